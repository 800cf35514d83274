"""YAML documents, validated against a model, with file and line in every error."""

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any, TypeVar

from pydantic import BaseModel, ConfigDict, TypeAdapter, ValidationError
from pydantic_core import ErrorDetails
from ruamel.yaml import YAML, events
from ruamel.yaml.error import MarkedYAMLError, YAMLError
from ruamel.yaml.nodes import MappingNode, SequenceNode

from trainer.errors import BadInput, nearest
from trainer.files.text import read_text
from trainer.messages import tr

MAX_BYTES = 1_000_000
MAX_DEPTH = 30
MAX_NODES = 200_000

T = TypeVar("T")
Location = Sequence[str | int]


class Model(BaseModel):
    """Base of everything that is written in YAML: frozen, and a mistyped key is an error."""

    model_config = ConfigDict(
        extra="forbid", frozen=True, populate_by_name=True, serialize_by_alias=True, defer_build=True
    )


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
        raise BadInput(tr("data.bad_yaml", problem=error.problem), path, mark.line + 1 if mark else 1) from error
    except (YAMLError, ValueError, TypeError) as error:
        raise BadInput(tr("data.bad_yaml", problem=str(error).partition("\n")[0]), path, 1) from error


def validate(data: Any, kind: type[T], path: Path) -> T:
    """`data`, which came from `path`, as a `kind`. Every error is listed, each with its line."""
    adapter = TypeAdapter(kind)
    try:
        return adapter.validate_python(data)
    except ValidationError as error:
        keys = set(_keys(adapter.json_schema()))
        first, *rest = (error_at(path, each["loc"], _cause(each, keys)) for each in error.errors()[:20])
        raise BadInput("\n".join([first.cause, *map(str, rest)]), path, first.line) from error


def error_at(path: Path, location: Location, cause: str) -> BadInput:
    """An error at the line where the keys and indexes of `location` lead, or as far as they can be followed."""
    node = YAML(typ="safe").compose(read_text(path, MAX_BYTES))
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


def _cause(error: ErrorDetails, keys: set[str]) -> str:
    last = str(error["loc"][-1]) if error["loc"] else "-"
    if error["type"] == "extra_forbidden":
        return unknown("key", last, keys)
    if error["type"] == "missing":
        return tr("data.missing_key", key=last)
    key = ".".join(map(str, error["loc"])) or "-"
    return tr("data.bad_value", key=key, problem=error["msg"].removeprefix("Value error, "))


def _keys(schema: dict[str, Any]) -> Iterable[str]:
    for part in (schema, *schema.get("$defs", {}).values()):
        yield from part.get("properties", ())


def _refuse_oversized(text: str, path: Path) -> None:
    """Measure the document from its events, so that nesting and aliases are refused before they are built."""
    count = 0
    opened: list[tuple[str | None, int]] = []
    sizes: dict[str | None, int] = {}
    for event in YAML(typ="safe").parse(text):
        count += sizes.get(event.anchor, 1) if isinstance(event, events.AliasEvent) else 1
        if isinstance(event, events.CollectionStartEvent):
            opened.append((event.anchor, count))
        elif isinstance(event, events.CollectionEndEvent):
            anchor, before = opened.pop()
            sizes[anchor] = count - before
        if len(opened) > MAX_DEPTH:
            raise BadInput(tr("data.too_deep", limit=MAX_DEPTH), path, event.start_mark.line + 1)
        if count > MAX_NODES:
            raise BadInput(tr("data.too_many_nodes", limit=MAX_NODES), path, event.start_mark.line + 1)
