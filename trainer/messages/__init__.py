"""What the screen says, in both languages.

Each `AREA.yaml` beside this file maps a name to its text in every language; `tr("AREA.name", lang)` reads it.
A placeholder may carry a format: `{at:clock}` for a time of day, `{state:term}` to look the value up as
`term_VALUE` in the same area, `{tool:codes.term}` in another. Decimal numbers get a comma in Portuguese.
"""

from collections.abc import Mapping
from functools import cache
from pathlib import Path
from string import Formatter
from typing import Any

from trainer.clock import hhmm

LANGUAGES = ("pt-BR", "en")
FOLDER = Path(__file__).parent

Text = dict[str, str]
"""One text in several languages, as data files give it."""

_language = "en"


def use_language(lang: str) -> None:
    """Set the language of messages that are raised far from any screen, such as a file's errors."""
    global _language
    _language = lang


@cache
def area(name: str) -> dict[str, Text]:
    from ruamel.yaml import YAML

    texts: dict[str, Text] = YAML(typ="safe").load((FOLDER / f"{name}.yaml").read_text(encoding="utf-8"))
    return texts


def tr(key: str, lang: str | None = None, /, **values: Any) -> str:
    name, _, entry = key.partition(".")
    return fill(area(name)[entry], lang or _language, values, terms=name)


def pick(text: Mapping[str, str], lang: str) -> str:
    """The text in `lang`, else in English, else in whatever language it has."""
    return text.get(lang) or text.get("en") or next(iter(text.values()), "")


def fill(text: Mapping[str, str], lang: str, values: Mapping[str, Any], terms: str = "happening") -> str:
    """Pick a language and put the values in. Values are inserted as they are, never read as templates."""
    parts = []
    for literal, field, spec, _ in Formatter().parse(pick(text, lang)):
        parts.append(literal)
        if field is not None:
            parts.append(_shown(values.get(field, "?"), spec or "", lang, terms))
    return "".join(parts)


def number(value: float, lang: str) -> str:
    written = f"{value:.3f}".rstrip("0").rstrip(".")
    return written if lang == "en" else written.replace(".", ",")


def _shown(value: Any, spec: str, lang: str, terms: str) -> str:
    if spec.rpartition(".")[2] == "term":
        return pick(area(spec.rpartition(".")[0] or terms).get(f"term_{value}", {"en": str(value)}), lang)
    if spec == "clock" and isinstance(value, int | float):
        return hhmm(value)
    if isinstance(value, float) and not spec:
        return number(value, lang)
    return str(value) if isinstance(value, str) or value is None else format(value, spec)
