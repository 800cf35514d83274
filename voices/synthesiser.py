"""Text to sound, with the system's own voices."""

import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from voices.audio import RATE, Samples, read_audio, resampled, silence
from voices.faults import VoiceFault
from voices.worker import Worker

LONGEST_UTTERANCE = 300


@dataclass(frozen=True, slots=True)
class Voice:
    number: int = 0
    """Which of the language's voices, counted round."""
    pitch: float = 1.0
    pace: int = 165
    """Words a minute."""


class Synthesiser:
    """The process for the next utterance is always started ahead of it."""

    def __init__(self, lang: str) -> None:
        self._lang = lang
        self.worker = Worker("voices.utterance:Utterance", fault="no_synthesiser", patience=30)

    def voices(self) -> list[str]:
        return [name for _, name in self.worker.call("voices", self._lang)]

    def say(self, text: str, voice: Voice) -> Samples:
        if not any(map(str.isalnum, text)):  # it would write no file, which looks like a missing voice
            return silence(0)
        with tempfile.TemporaryDirectory(prefix="cambio-", ignore_cleanup_errors=True) as folder:
            path = Path(folder) / "call.wav"
            # Only espeak has a pitch setting. Played faster, any voice is higher, so it is asked to speak slower.
            if not self._once("save", text, self._lang, voice.number, round(voice.pace / voice.pitch), str(path)):
                raise VoiceFault("no_synthesiser", self._lang)
            try:
                return resampled(read_audio(path, LONGEST_UTTERANCE), RATE * voice.pitch, RATE)
            except VoiceFault as fault:
                raise VoiceFault("no_synthesiser", fault.detail) from fault

    def _once(self, method: str, *arguments: Any) -> Any:
        result = self.worker.call(method, *arguments)
        self.worker.close()
        self.worker.start()
        return result
