"""The one shared radio channel: how long calls take, and the words that a move goes out in."""

from random import Random

from trainer.radio.acts import Act
from trainer.radio.calls import Message, Party, Transmission
from trainer.radio.conversation import Conversation
from trainer.radio.speaker import Speaker
from trainer.roles.moves import Move

CHARACTERS_A_SECOND = 13
"""Unhurried radio speech, with prefixes spelt out."""


class Channel:
    def __init__(self, speaker: Speaker, talk: Conversation, seed: int) -> None:
        self._speaker, self._talk, self._seed = speaker, talk, seed
        self.free_at = 0
        self.heard_out = 0
        """When the last call to the trainee ends."""
        self._failed: set[str] = set()

    def busy(self, now: int) -> bool:
        return now < self.free_at

    def occupy(self, call: Transmission, for_trainee: bool) -> None:
        self.free_at = max(self.free_at, call.time + duration(call))
        if for_trainee:
            self.heard_out = self.free_at

    def fail(self, who: str, failed: bool) -> None:
        (self._failed.add if failed else self._failed.discard)(who)

    def has_failed(self, who: str) -> bool:
        return who in self._failed

    def word(self, move: Move, speaker: Party, place_in_log: int) -> str:
        """The wording depends on the seed and the place in the log alone, so asking for a hint changes nothing."""
        if move.command:
            return f"/{move.command}"
        specs = self._talk.catalogue.acts
        ordering = not move.repeating and any(
            specs[act.kind].readback in ("required", "on_request") for act in move.acts
        )
        message = Message(
            tuple(map(self._with_whole_prefix, move.acts)),
            speaker=None if move.slip == "transposed" or move.brief else speaker.radio_name,
            addressee=move.to.radio_name if move.to and not move.brief else None,
            repeating=move.repeating,
            asks_readback=ordering,
            missing=move.missing,
            guess=move.guess and self._with_whole_prefix(move.guess),
        )
        return self._speaker.say(message, Random(self._seed * 100_003 + place_in_log))

    def _with_whole_prefix(self, act: Act) -> Act:
        """Colleagues say the letters, though the call that they repeat had the digits alone."""
        train = str(act.get("train", ""))
        return act.but(train=self._talk.directory.driver(train).name) if train.isdigit() else act


def duration(call: Transmission) -> int:
    if call.spoken and call.begun is not None:
        return 0  # a call spoken at the desk is logged as it ends, so it has taken its time already
    return min(2 + len(call.text) // CHARACTERS_A_SECOND, 25)
