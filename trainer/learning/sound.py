"""Hearing a model exchange or a drill's question, away from the desk."""

from functools import cached_property
from threading import Event as Flag
from typing import TYPE_CHECKING, NamedTuple

from trainer.learning.levels import levels, saved_level
from trainer.speech.preferences import Preferences

if TYPE_CHECKING:
    from voices.devices import Loudspeaker
    from voices.synthesiser import Synthesiser


class Sound(NamedTuple):
    """Words as a synthesiser should say them, or the blasts of a horn."""

    words: str = ""
    lang: str = ""
    voice: int = 0
    blasts: str = ""


class Player:
    """The audio libraries are loaded with the first sound."""

    def __init__(self) -> None:
        self._synthesisers: dict[str, Synthesiser] = {}
        self._stop = Flag()

    @cached_property
    def _loudspeaker(self) -> "Loudspeaker":
        from voices.devices import Loudspeaker

        return Loudspeaker(Preferences.saved().loudspeaker)

    def play(self, sound: Sound) -> None:
        """Returns when it has ended or is hushed. Raises VoiceFault."""
        from trainer.speech.speaking import voice_of
        from voices.effects import horn, over_the_radio
        from voices.synthesiser import Synthesiser

        stop = self._stop = Flag()
        if sound.blasts:
            samples = horn(blast == "-" for blast in sound.blasts if not blast.isspace())
        else:
            if sound.lang not in self._synthesisers:
                self._synthesisers[sound.lang] = Synthesiser(sound.lang)
            said = self._synthesisers[sound.lang].say(sound.words, voice_of(sound.voice))
            samples = over_the_radio(said, levels()[saved_level()].settings.noise)
        if not stop.is_set():
            self._loudspeaker.play(samples, stop)

    def hush(self) -> None:
        self._stop.set()

    def close(self) -> None:
        self.hush()
        for synthesiser in self._synthesisers.values():
            synthesiser.worker.retire()
        if "_loudspeaker" in vars(self):
            self._loudspeaker.worker.retire()
