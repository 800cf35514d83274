"""The one error of this package. It carries no wording: the caller tells the user what to do, in their language."""

from typing import Literal

Kind = Literal[
    "no_portaudio",
    "no_microphone",
    "no_loudspeaker",
    "microphone_lost",
    "no_synthesiser",
    "no_model",
    "bad_model",
    "no_vosk_model",
    "no_library",
    "download",
    "disk",
    "crashed",
    "unreadable",
    "not_audio",
    "too_long",
]


class VoiceFault(Exception):
    def __init__(self, kind: Kind, detail: object = "") -> None:
        self.kind = kind
        self.detail = " ".join(str(detail).split())[:200]
        super().__init__(kind, self.detail)
