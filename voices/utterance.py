"""One utterance through pyttsx3. Runs in a worker, and only once: a reused engine loses files or falls silent."""

import re
import threading
from typing import Any

import pyttsx3

ESPEAK_VARIANTS = ("m3", "f2", "m1", "m7", "f4", "m2", "m4", "f3")
LANGUAGE_NAMES = {"pt": "portug", "en": "english", "ro": "roman", "es": "spanish"}
"""For the voices that give their language only in their name."""


class Utterance:
    def __init__(self) -> None:
        self._engine = pyttsx3.init()

    def voices(self, lang: str) -> list[tuple[str, str]]:
        """The id and name of each voice for `lang`: those of its country, if there are any."""
        wanted, voices = lang.lower(), self._engine.getProperty("voices")
        family = wanted.partition("-")[0]
        found = (
            [voice for voice in voices if wanted in _languages(voice)]
            or [voice for voice in voices if any(tag.partition("-")[0] == family for tag in _languages(voice))]
            or [voice for voice in voices if LANGUAGE_NAMES.get(family, "?") in str(voice.name).lower()]
        )
        if found and self._engine.driver_name == "espeak":
            voice = min(found, key=lambda each: len(each.id))
            return [(f"{voice.id}+{variant}", f"{voice.name} {variant}") for variant in ESPEAK_VARIANTS]
        return [(voice.id, voice.name) for voice in found]

    def save(self, text: str, lang: str, voice: int, pace: int, path: str) -> bool:
        """False if there is no voice for `lang`, or it failed."""
        if not (voices := self.voices(lang)):
            return False
        done, errors = threading.Event(), []
        self._engine.connect("finished-utterance", lambda **_: done.set())
        self._engine.connect("error", lambda **error: errors.append(error))
        self._engine.setProperty("voice", voices[voice % len(voices)][0])
        self._engine.setProperty("rate", pace)
        # Brackets are markup to Windows' and macOS's synthesisers.
        self._engine.save_to_file(re.sub(r"[<>\[\]]", " ", text), path)
        self._engine.runAndWait()
        return not errors and done.wait(15)


def _languages(voice: Any) -> list[str]:
    return [str(tag).lower().replace("_", "-") for tag in voice.languages or ()]
