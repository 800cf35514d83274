"""The levels of difficulty, from `difficulties.yaml`."""

from pydantic import Field

from trainer.files.documents import Model, error_at
from trainer.messages import Text, pick, tr
from trainer.session import folders, library
from trainer.session.exercise import Difficulty
from trainer.settings import read_settings

USUAL = "normal"


class Level(Model):
    name: Text
    settings: Difficulty = Field(default_factory=Difficulty)


def levels() -> dict[str, Level]:
    """Easiest first. The last folder that has the file decides."""
    path = [path for root in folders.roots() if (path := root / "difficulties.yaml").is_file()][-1]
    found = library.read(path, dict[str, Level])
    if USUAL not in found:
        raise error_at(path, (), tr("data.missing_key", key=USUAL))
    return found


def level_names(lang: str) -> dict[str, str]:
    return {key: pick(level.name, lang) for key, level in levels().items()}


def saved_level() -> str:
    saved = str(read_settings().get("difficulty"))
    return saved if saved in levels() else USUAL
