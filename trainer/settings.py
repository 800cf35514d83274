"""Saved settings: one JSON object in `CAMBIO_HOME`. Keys that this release does not know are kept."""

import json
import locale
import os
from typing import Any

from trainer.errors import BadInput
from trainer.files.text import read_text
from trainer.files.writing import replacing
from trainer.home import home
from trainer.messages import LANGUAGES, tr

MAX_BYTES = 1_000_000


def read_settings() -> dict[str, Any]:
    path = home() / "settings.json"
    try:
        saved = json.loads(read_text(path, MAX_BYTES).rstrip() or "{}") if path.exists() else {}
    except (OSError, ValueError, RecursionError) as error:
        raise BadInput(tr("data.bad_settings", problem=str(error)), path, getattr(error, "lineno", None)) from error
    if not isinstance(saved, dict):
        raise BadInput(tr("data.bad_settings", problem=type(saved).__name__), path, 1)
    return saved


def save_settings(**changes: Any) -> None:
    """Change these keys, all or nothing."""
    path = home() / "settings.json"
    text = json.dumps(read_settings() | changes, ensure_ascii=False, indent=2)
    with replacing(path) as draft:
        path.parent.mkdir(parents=True, exist_ok=True)
        draft.write_text(text, encoding="utf-8")


def chosen_trainee(given: str | None) -> str:
    """The one given, else the last one chosen. Empty when nobody has been."""
    return str(read_settings().get("trainee") or "") if given is None else given


def default_language() -> str:
    """The saved setting, else pt-BR under a Portuguese locale, else English."""
    if (saved := read_settings().get("lang")) in LANGUAGES:
        return str(saved)
    named = next(filter(None, map(os.environ.get, ("LC_ALL", "LC_MESSAGES", "LANG"))), None)
    return "pt-BR" if (named or locale.getlocale()[0] or "").lower().startswith(("pt", "portuguese")) else "en"
