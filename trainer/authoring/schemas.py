"""JSON Schemas of the files that authors write, for editors' completion."""

import json
from pathlib import Path
from typing import Any

from pydantic import TypeAdapter

from grading.certification.programmes import Programme
from trainer.errors import BadInput
from trainer.files.writing import write_bytes
from trainer.messages import tr
from trainer.radio.acts import Catalogue
from trainer.radio.phraseology import Phraseology
from trainer.railway.line import Line
from trainer.session.exercise import Exercise
from trainer.session.rulebook import Clause, Heading, RuleSpec

_DRAWN = {"type": "string", "pattern": r"^\$(\{\w+\}|\w+)$", "description": "A name from `draw`."}
_DIALECT = "https://json-schema.org/draft/2020-12/schema"


def schemas() -> dict[str, dict[str, Any]]:
    kinds: dict[str, tuple[Any, Any]] = {
        "exercise": (Exercise, _or_drawn),
        "line": (Line, None),
        "programme": (Programme, None),
        "acts": (Catalogue, None),
        "phraseology": (Phraseology, _or_one_text),
        "rules": (dict[str, RuleSpec], _optional),
        "clauses": (dict[str, Clause], _optional),
        "rulebook": (Heading, _optional),
    }
    return {
        name: {"$schema": _DIALECT, **_widened(TypeAdapter(kind).json_schema(), widen or (lambda part: part))}
        for name, (kind, widen) in kinds.items()
    }


def write_schemas(folder: Path) -> list[Path]:
    make_folder(folder)
    texts = {
        folder / f"{name}.json": json.dumps(each, ensure_ascii=False, indent=1) for name, each in schemas().items()
    }
    for path, text in texts.items():
        write_bytes(path, text.encode())
    return list(texts)


def make_folder(folder: Path) -> None:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise BadInput(tr("data.cannot_save", problem=error.strerror), folder) from error


def _widened(schema: Any, widen: Any) -> Any:
    """`schema` with `widen` applied to each schema inside it, innermost first."""
    if not isinstance(schema, dict):
        return schema
    inner = dict(schema)
    for key in inner.keys() & {"properties", "$defs"}:
        inner[key] = {name: _widened(part, widen) for name, part in inner[key].items()}
    for key in inner.keys() & {"anyOf", "prefixItems"}:
        inner[key] = [_widened(part, widen) for part in inner[key]]
    for key in inner.keys() & {"items", "additionalProperties"}:
        inner[key] = _widened(inner[key], widen)
    return widen(inner)


def _or_drawn(part: dict[str, Any]) -> dict[str, Any]:
    takes_any_text = part.get("type") in (None, "string") and not part.keys() & {"enum", "pattern"}
    return part if takes_any_text or "$defs" in part else _either(part, _DRAWN)


def _or_one_text(part: dict[str, Any]) -> dict[str, Any]:
    return _either(part, {"type": "string"}) if part.get("items") == {"type": "string"} else part


def _optional(part: dict[str, Any]) -> dict[str, Any]:
    """A railway's file gives only what differs from the shipped one."""
    return {key: value for key, value in part.items() if key != "required"}


def _either(part: dict[str, Any], other: dict[str, Any]) -> dict[str, Any]:
    return {**{key: part[key] for key in part.keys() & {"description", "default"}}, "anyOf": [part, other]}
