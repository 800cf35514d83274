"""The voice settings: the `voice` object of the saved settings."""

from pathlib import Path
from typing import Any, Literal, Self

from pydantic import BaseModel, Field, ValidationError

from trainer.errors import BadInput
from trainer.home import home
from trainer.messages import tr
from trainer.settings import read_settings, save_settings
from voices.models import Engine


class Preferences(BaseModel, frozen=True, extra="allow"):
    recogniser: Literal["whisper", "vosk"] = "whisper"
    size: Literal["tiny", "base", "small"] = "small"
    vosk_models: dict[str, str] = Field(default={}, description="A model folder of the user's own, by language.")
    microphone: str = ""
    loudspeaker: str = ""
    pause: float = Field(default=1.5, ge=0, le=10, description="Seconds of silence that end a call; 0 for F2 only.")
    speak: bool | None = Field(default=None, description="None until chosen, or until the trainee first speaks.")
    listen_only: bool = False
    keep_audio: bool = True

    @classmethod
    def saved(cls) -> Self:
        try:
            return cls.model_validate(read_settings().get("voice", {}))
        except ValidationError as error:
            first = error.errors()[0]
            problem = f"{'.'.join(map(str, ('voice', *first['loc'])))}: {first['msg']}"
            raise BadInput(tr("data.bad_settings", problem=problem), home() / "settings.json") from error

    def but(self, **changes: Any) -> Self:
        """A copy with the changes that are not None."""
        given = {name: value for name, value in changes.items() if value is not None}
        return self.model_validate(self.model_dump(exclude_unset=True) | given)

    def choosing(
        self, lang: str, recogniser: str | None = None, size: str | None = None, model: str | None = None
    ) -> Self:
        """A size implies Whisper, and a model folder Vosk. Vosk named with no folder means the official model."""
        own = {each: folder for each, folder in self.vosk_models.items() if each != lang or recogniser != "vosk"}
        implied = "vosk" if model else "whisper" if size else None
        return self.but(recogniser=recogniser or implied, size=size, vosk_models=own | ({lang: model} if model else {}))

    def save(self) -> None:
        save_settings(voice=self.model_dump(exclude_unset=True))

    def engine(self, lang: str) -> Engine:
        folder = self.vosk_models.get(lang)
        return Engine(self.recogniser, lang, self.size, Path(folder) if folder else None)
