"""One call against the conversation so far: who it names, and which exchanges it could bear on."""

from typing import TYPE_CHECKING

from trainer.radio.acts import Act
from trainer.radio.calls import Party, Transmission
from trainer.radio.directory import DRIVER
from trainer.radio.exchange import Exchange
from trainer.radio.turns import Turn, TurnKind

if TYPE_CHECKING:
    from trainer.radio.conversation import Conversation

STOPS = ("hold", "cancel_authority", "stop_all")
"""Orders that take a permission away."""


class CallContext:
    def __init__(self, talk: "Conversation", index: int, call: Transmission, speaker: Party) -> None:
        self.talk, self.index, self.call, self.speaker = talk, index, call, speaker
        self.reading, self.specs = call.reading, talk.catalogue.acts
        others = (talk.directory.find(name) for name in self.reading.names if not talk.directory.means(name, speaker))
        self.named = list(dict.fromkeys(party for party in others if party and party != speaker))
        self.owed = [each for each in reversed(talk.recent) if each.receiver == speaker]
        self.mine = [each for each in reversed(talk.recent) if each.sender == speaker]
        self.done: list[Turn] = []

    def _turn(self, kind: TurnKind, to: Party | None, act: Act | None = None, exchange: Exchange | None = None) -> None:
        self.done.append(Turn(kind, self.index, self.call, self.speaker, to, act, exchange))
        if exchange and exchange.sender != self.speaker:
            exchange.replied, exchange.calls = True, 0

    def _touched(self, exchange: Exchange) -> bool:
        return any(turn.exchange is exchange for turn in self.done)

    def _originates(self, act: Act) -> bool:
        spec = self.specs[act.kind]
        return not spec.by or self.speaker.role in spec.by

    def _addressee(self, act: Act | None = None) -> Party | None:
        roles = self.specs[act.kind].to if act else ()
        directory, partner = self.talk.directory, self.talk.partner.get(self.speaker.id)
        if act and act.get("train") and self.speaker.role != DRIVER and (not roles or DRIVER in roles):
            return directory.driver(str(act.get("train")))
        named = [party for party in self.named if party.role in roles or not roles]
        if act and "train" in self.specs[act.kind].fields and "train" not in self.reading.doubts and partner:
            named = [party for party in named if party.role != DRIVER]  # one that it is not about is only spoken of
        if self.speaker.role == DRIVER:
            named = [party for party in named if party.role != DRIVER] if not roles else named
        if named:
            return named[0]
        if partner and (partner.role in roles or not roles):
            return partner
        for role in roles:
            holders = [party for party in directory.of_role(role) if party != self.speaker]
            if len(holders) == 1 or (holders and role != DRIVER):
                return holders[0]
        return None if roles else next((p for p in directory.parties.values() if p != self.speaker), None)

    def _awaiting_me(self, states: tuple[str, ...]) -> list[Exchange]:
        """My exchanges in these states with whoever this call is for."""
        waiting = [each for each in self.mine if each.state in states]
        if self.named and self.speaker.role != DRIVER:
            return [each for each in waiting if {each.receiver, each.intruder} & set(self.named)]
        latest = max(waiting, key=lambda each: each.touched, default=None)
        return [each for each in waiting if latest and each.receiver == latest.receiver]

    def _reopen(self, exchange: Exchange) -> None:
        exchange.fire("send_again")
        for name in exchange.wrong:
            exchange.echo.pop(name, None)
        exchange.wrong, exchange.echoed_at, exchange.repeat_asked = (), None, True
