"""Labelled calls, as they are kept on disk. tests/radio/calls/README.md describes the formats."""

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import NamedTuple

from trainer.files.documents import read_yaml
from trainer.radio.acts import Act, Catalogue, Value
from trainer.railway.line import Place
from trainer.session.language import Radio, catalogue_of, radio_for
from trainer.session.library import find_line

CANONICAL = "canonical"
"""The style of calls whose reading the tests pin down. They are labelled with every field, and taught more often."""
_CLAUSE = re.compile(r"\[([^\[\]|]+)\|([^\[\]|]+)\]")
_ROW = re.compile(r"^\d\d:\d\d\S* [^:]+: (.+)$", re.MULTILINE)


class Clause(NamedTuple):
    act: Act
    mood: str = ""
    start: int = 0
    end: int = 0
    """Where its words stand in the text, if that is known."""


@dataclass(frozen=True, slots=True)
class LabelledCall:
    line: str
    lang: str
    style: str
    text: str
    clauses: tuple[Clause, ...] = ()
    whole: bool = True
    """Every act, mood and field is labelled. Otherwise only these acts are known to be there, and `absent` not."""
    absent: tuple[str, ...] = ()

    @property
    def radio(self) -> Radio:
        return radio_on(self.line, self.lang)

    @property
    def catalogue(self) -> Catalogue:
        return _catalogue_on(self.line)

    @property
    def places(self) -> tuple[Place, ...]:
        return _found(self.line)[1].places


_found = cache(find_line)


@cache
def _catalogue_on(line_id: str) -> Catalogue:
    return catalogue_of(_found(line_id)[0])


@cache
def radio_on(line_id: str, lang: str) -> Radio:
    book, line = _found(line_id)
    return radio_for(book, _catalogue_on(line_id), line, lang)


def calls_in(path: Path) -> list[LabelledCall]:
    """Those of a file, or of every file in a folder."""
    readers = {".txt": _marked_calls, ".yaml": _conversations, ".jsonl": _listed_calls}
    files = sorted(path.rglob("*")) if path.is_dir() else [path]
    return [call for file in files if file.suffix in readers for call in readers[file.suffix](file)]


def unmarked(text: str) -> str:
    return _CLAUSE.sub(r"\1", text)


def _marked_calls(path: Path) -> Iterator[LabelledCall]:
    heading: list[str] = []
    for row in filter(None, map(str.strip, path.read_text(encoding="utf-8").splitlines())):
        if row.startswith("#"):
            heading = row.split()[1:]
        else:
            line, lang, style = heading
            yield LabelledCall(line, lang, style, unmarked(row), tuple(_clauses(row, line)))


def _conversations(path: Path) -> Iterator[LabelledCall]:
    for case in read_yaml(path).values():
        for row in _ROW.findall(case["text"]):
            clauses = tuple(_clauses(row, case["line"]))
            yield LabelledCall(case["line"], case["lang"], "conversation", unmarked(row), clauses)


def _listed_calls(path: Path) -> Iterator[LabelledCall]:
    for case in map(json.loads, path.read_text(encoding="utf-8").splitlines()):
        clauses = tuple(Clause(Act.from_json(act)) for act in case["acts"])
        style = case.get("style", "tidy")
        yield LabelledCall(case["line"], case["lang"], style, case["text"], clauses, False, tuple(case["not"]))


def _clauses(row: str, line_id: str) -> Iterator[Clause]:
    fields = _catalogue_on(line_id).fields
    for match in _CLAUSE.finditer(row):
        head, *pairs = re.split(r" (\w+)=", match[2].strip())
        mood, _, kind = head.rpartition(" ")
        written = zip(pairs[::2], pairs[1::2], strict=True)
        values = {name: _typed(text.strip(' "'), fields[name].type) for name, text in written}
        start = len(unmarked(row[: match.start()]))
        yield Clause(Act(kind, values), mood, start, start + len(match[1]))


def _typed(text: str, kind: str) -> Value:
    if kind not in ("integer", "km") or not text.replace(".", "", 1).isdigit():
        return text
    return float(text) if kind == "km" or "." in text else int(text)
