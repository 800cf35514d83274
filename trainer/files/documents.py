"""YAML documents, validated against a model, with file and line in every error."""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache
from pathlib import Path
from typing import Any, TypeVar

from pydantic import BaseModel, ConfigDict, TypeAdapter, ValidationError
from pydantic_core import ErrorDetails
from ruamel.yaml import YAML, events
from ruamel.yaml.error import MarkedYAMLError
from ruamel.yaml.nodes import MappingNode, SequenceNode

from trainer.errors import BadInput, nearest
from trainer.files.text import read_text
from trainer.messages import tr

MAX_BYTES = 1_000_000
MAX_DEPTH = 30
MAX_NODES = 50_000
_LETTERS_A_NODE = 50
"""A long text counts as several values, or aliases could repeat it without bound."""

_WANTED = {
    **dict.fromkeys(("dict", "model"), "mapping"),
    **dict.fromkeys(("tuple", "list"), "list"),
    **{"string": "text", "int": "integer", "float": "number", "bool": "switch"},
}
"""pydantic's names for types, as terms of `messages/data.yaml`."""

_PASTED_SPACE = re.compile(r"^[ -]*([\w-]+:)?\xa0", re.MULTILINE)
"""It looks like a space and comes with text from web pages, but YAML takes it for a letter."""

T = TypeVar("T")
Location = Sequence[str | int]


class Model(BaseModel):
    """Base of everything that is written in YAML: frozen, and a mistyped key is an error."""

    model_config = ConfigDict(
        extra="forbid",
        frozen=True,
        populate_by_name=True,
        serialize_by_alias=True,
        defer_build=True,
        allow_inf_nan=False,
    )


class Mistakes(BadInput):
    """Several errors at once. It reads as the first, followed by the others."""

    def __init__(self, errors: Sequence[BadInput]) -> None:
        self.errors = list(errors)
        super().__init__("\n".join([errors[0].cause, *map(str, errors[1:])]), errors[0].file, errors[0].line)


def unknown(what: str, name: str, valid: Iterable[str]) -> str:
    """The message for a name that does not exist; `what` is a term of `messages/data.yaml`."""
    return tr("data.unknown", what=what, name=name[:80], nearest=", ".join(nearest(name, valid)) or "-")


def load(path: Path, kind: type[T]) -> T:
    return validate(read_yaml(path), kind, path)


def read_yaml(path: Path) -> Any:
    text = read_text(path, MAX_BYTES)
    try:
        _refuse_oversized(text, path)
        return YAML(typ="safe").load(text)
    except MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        line = mark.line + 1 if mark else 1
        if pasted := _PASTED_SPACE.search(text):
            raise BadInput(tr("data.no_break_space"), path, text.count("\n", 0, pasted.end()) + 1) from error
        raise BadInput(_syntax_cause(error), path, line) from error
    except BadInput:
        raise
    except Exception as error:  # tags and odd scalars reach the library's constructors, which raise what they like
        raise BadInput(tr("data.bad_yaml", problem=str(error).partition("\n")[0]), path, 1) from error


def validate(data: Any, kind: type[T], path: Path) -> T:
    """`data`, which came from `path`, as a `kind`. Every error is listed, each with its line."""
    adapter = TypeAdapter(kind)
    try:
        return adapter.validate_python(data)
    except ValidationError as error:
        schema = adapter.json_schema()
        # A value that fits no member of a union fails once for each; one message for the value is enough.
        errors = {_written(data, each): each for each in reversed(error.errors()[:40])}
        found = [error_at(path, at, _cause(each, at, schema)) for at, each in reversed(errors.items())]
        raise Mistakes(sorted(found, key=lambda each: each.line or 0)) from error


def error_at(path: Path, location: Location, cause: str) -> BadInput:
    """An error at the line where the keys and indexes of `location` lead, or as far as they can be followed."""
    node = _composed(read_text(path, MAX_BYTES))
    line = 0
    for step in location:
        if isinstance(node, MappingNode):
            for key, value in node.value:
                if key.value == str(step):
                    node, line = value, key.start_mark.line
        elif isinstance(node, SequenceNode) and isinstance(step, int) and step < len(node.value):
            node = node.value[step]
            line = node.start_mark.line
    return BadInput(cause, path, line + 1)


@lru_cache(maxsize=4)
def _composed(text: str) -> Any:
    return YAML(typ="safe").compose(text)


def _syntax_cause(error: MarkedYAMLError) -> str:
    problem = str(error.problem or error.context)[:200]
    if "duplicate key" in problem:
        return tr("data.bad_yaml", problem=problem.partition(" with value")[0])
    return tr("data.bad_yaml", problem=problem) + tr("data.yaml_advice")


def _written(data: Any, error: ErrorDetails) -> tuple[str | int, ...]:
    """An error's location without the names of types that pydantic puts in it."""
    steps: list[str | int] = []
    for step in error["loc"]:
        if (isinstance(data, dict) and step in data) or (isinstance(data, list) and step in range(len(data))):
            data = data[step]  # type: ignore[index]
            steps.append(step)
    return (*steps, error["loc"][-1]) if error["type"] == "missing" else tuple(steps)


def _cause(error: ErrorDetails, location: Location, schema: dict[str, Any]) -> str:
    last, kind = str(location[-1]) if location else "-", error["type"]
    if kind == "extra_forbidden":
        return unknown("key", last, _keys_at(schema, location[:-1]))
    if kind == "missing":
        return tr("data.missing_key", key=last)
    if error["input"] is None and kind.endswith("_type"):
        return tr("data.no_value", key=".".join(map(str, location))) if location else tr("data.empty_file")
    key, value = ".".join(map(str, location)) or "-", str(error["input"])[:40]
    if wanted := _WANTED.get(kind.partition("_")[0]) if kind.endswith(("_type", "_parsing", "_float")) else None:
        return tr("data.wrong_type", key=key, value=value, wanted=wanted)
    if kind == "literal_error":
        return tr("data.not_among", key=key, value=value, valid=error["ctx"]["expected"].replace(" or ", ", "))
    return tr("data.bad_value", key=key, problem=error["msg"].removeprefix("Value error, "))


def _keys_at(schema: dict[str, Any], location: Location) -> list[str]:
    """The keys that a JSON Schema allows in the mapping at `location`."""

    def opened(part: Any) -> list[dict[str, Any]]:
        if not isinstance(part, dict):
            return []
        if "$ref" in part:
            return opened(schema["$defs"][part["$ref"].rpartition("/")[2]])
        return [part, *(each for member in part.get("anyOf", ()) for each in opened(member))]

    parts = opened(schema)
    for step in location:
        inner = (p.get("properties", {}).get(step) or p.get("items") or p.get("additionalProperties") for p in parts)
        parts = [each for part in inner for each in opened(part)]
    return [key for part in parts for key in part.get("properties", ())]


def _refuse_oversized(text: str, path: Path) -> None:
    """Measure the document from its events, so that nesting and aliases are refused before they are built."""
    count = 0
    opened: list[tuple[str | None, int]] = []
    sizes: dict[str | None, int] = {}
    for event in YAML(typ="safe").parse(text):
        if isinstance(event, events.AliasEvent) and any(anchor == event.anchor for anchor, _ in opened):
            raise BadInput(tr("data.holds_itself"), path, event.start_mark.line + 1)
        if isinstance(event, events.ScalarEvent):
            sizes[event.anchor] = 1 + len(event.value) // _LETTERS_A_NODE
        count += sizes.get(event.anchor, 1) if isinstance(event, events.AliasEvent | events.ScalarEvent) else 1
        if isinstance(event, events.CollectionStartEvent):
            opened.append((event.anchor, count))
        elif isinstance(event, events.CollectionEndEvent):
            anchor, before = opened.pop()
            sizes[anchor] = count - before
        if len(opened) > MAX_DEPTH:
            raise BadInput(tr("data.too_deep", limit=MAX_DEPTH), path, event.start_mark.line + 1)
        if count > MAX_NODES:
            raise BadInput(tr("data.too_many_nodes", limit=MAX_NODES), path, event.start_mark.line + 1)
