"""The recognition models: which there are, where they are kept, and what a choice of recogniser needs."""

import os
from dataclasses import dataclass
from pathlib import Path

from platformdirs import user_cache_path

from voices.faults import VoiceFault


@dataclass(frozen=True, slots=True)
class Model:
    name: str
    megabytes: int
    """To download."""
    revision: str = ""
    """The commit of `openai/NAME` that was measured. Vosk's models have none."""

    @property
    def folder(self) -> Path:
        """It exists only once the model is whole."""
        return models_folder() / self.name


WHISPER = {
    "tiny": Model("whisper-tiny", 154, "169d4a4341b33bc18d8881c4b69c2e104e1cc0af"),
    "base": Model("whisper-base", 293, "e37978b90ca9030d5170a5c07aadb050351a65bb"),
    "small": Model("whisper-small", 970, "973afd24965f72e36ca33b3055d56a652f456b4d"),
}
DRAFTERS = {"small": "base"}
VOSK = {"pt": Model("vosk-model-small-pt-0.3", 31), "en": Model("vosk-model-small-en-us-0.15", 40)}


def models_folder() -> Path:
    """Models can be fetched again, so they go in the user's cache, where every `CAMBIO_HOME` shares them."""
    chosen = os.environ.get("CAMBIO_MODELS")
    return Path(chosen).expanduser() if chosen else user_cache_path("cambio", appauthor=False) / "models"


@dataclass(frozen=True, slots=True)
class Engine:
    """A choice of recogniser, for one language."""

    name: str
    lang: str
    size: str = "small"
    folder: Path | None = None
    """A Vosk model of the user's own."""

    @property
    def streams(self) -> bool:
        """It gives partial text while a call is spoken."""
        return self.name == "vosk"

    def models(self) -> list[Model]:
        if self.name == "whisper":
            return [WHISPER[size] for size in (self.size, DRAFTERS.get(self.size)) if size]
        if self.folder:
            return []
        if model := VOSK.get(self.lang.partition("-")[0]):
            return [model]
        raise VoiceFault("no_vosk_model", self.lang)

    def missing(self) -> list[Model]:
        return [model for model in self.models() if not model.folder.is_dir()]

    def folders(self) -> list[Path]:
        return [model.folder for model in self.models()] or [self.folder or Path()]
