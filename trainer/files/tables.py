"""Tables as people save them, in CSV or xlsx: any separator, a title above the headings, empty rows."""

import csv
import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from trainer.errors import BadInput
from trainer.files.documents import unknown
from trainer.files.text import decode, fold, read_bytes
from trainer.files.workbooks import MAX_ROWS, Cells, is_workbook, read_sheets
from trainer.messages import tr

MAX_BYTES = 20_000_000
TITLE_ROWS = 50
"""How far down the headings may be."""
SEPARATORS = "\t;,|"

_INVISIBLE = re.compile(r"[\u00ad\u200b-\u200f\u202a-\u202e\u2060-\u2069\x1b\x7f-\x84\x86-\x9f]")
_DECLARED = re.compile(r'"?sep=(.)"?[;,\t]*', re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class Record:
    line: int
    """Where it starts in the file, counted from 1."""
    cells: dict[str, str]
    """Every column of the layout; empty where the file has none."""


@dataclass(frozen=True)
class Layout:
    """The columns that are wanted of a table."""

    headings: Mapping[str, str]
    """Each column's headings, folded, with commas between them. The earlier heading wins when a file has two."""
    required: tuple[str, ...]
    prose: str = ""
    """A column that may hold the separator without quotes, as long as it comes last."""
    headless: Callable[[Sequence[str]], bool] = lambda _: False
    """Whether a row is data with the required columns in their order, in a table that has no headings."""

    def columns_in(self, cells: Sequence[str]) -> dict[str, int] | None:
        """Where each column is, if these cells are the headings. A remark in brackets is ignored."""
        folded = [fold(cell[:80].partition("(")[0]) for cell in cells]
        found: dict[str, int] = {}
        for name, headings in self.headings.items():
            if present := [folded.index(each) for each in headings.split(", ") if each in folded]:
                found[name] = present[0]
        return found if found.keys() >= set(self.required) else None


def clean(text: str) -> str:
    """On one line, with single spaces and no invisible characters."""
    return " ".join((text if text.isascii() and "\x1b" not in text else _visible(text)).split())


def read_table(path: Path, layout: Layout, sheet: str | None = None) -> list[Record]:
    data = read_bytes(path, MAX_BYTES)
    if is_workbook(data):
        records = from_sheets(read_sheets(data, path), layout, path, sheet)
    else:
        records = from_text(decode(data, path), layout, path)
    if records is None:
        raise no_headings(layout, path)
    return records


def no_headings(layout: Layout, path: Path) -> BadInput:
    wanted = "; ".join(" / ".join(layout.headings[name].split(", ")[:2]) for name in layout.required)
    return BadInput(tr("files.no_headings", headings=wanted, rows=TITLE_ROWS), path, 1)


def from_sheets(sheets: dict[str, list[Cells]], layout: Layout, path: Path, sheet: str | None) -> list[Record] | None:
    """The one sheet that holds such a table; None when none does."""
    chosen = {name: rows for name, rows in sheets.items() if sheet is None or fold(name) == fold(sheet)}
    if sheet is not None and not chosen:
        raise BadInput(unknown("sheet", sheet, sheets), path)
    starts = {name: start for name, rows in chosen.items() if (start := _start(rows[:TITLE_ROWS], layout))}
    if len(starts) > 1:
        raise BadInput(tr("files.several_sheets", sheets=", ".join(starts)), path)
    for name, (line, columns) in starts.items():
        return list(_records((row for row in chosen[name] if row[0] >= line), columns, layout, path, ""))
    return None


def from_text(text: str, layout: Layout, path: Path) -> list[Record] | None:
    """None when the text is not such a table."""
    lines = text.split("\n")
    top = [(number, line[:2000]) for number, line in enumerate(lines[:TITLE_ROWS], 1)]
    declared = _DECLARED.fullmatch(lines[0].strip(" "))
    found = []
    for separator in declared[1].replace('"', ",") if declared else SEPARATORS:
        rows = [(at, next(csv.reader([line], delimiter=separator, skipinitialspace=True))) for at, line in top]
        if start := _start(rows, layout):
            found.append((*start, separator))
    if not found:
        return None
    line, columns, separator = min(found, key=lambda each: (each[0], -len(each[1])))
    return list(_records(_split(lines, line, separator, path), columns, layout, path, separator))


def _visible(text: str) -> str:
    return unicodedata.normalize("NFC", _INVISIBLE.sub("", text))


def _start(rows: Iterable[Cells], layout: Layout) -> tuple[int, dict[str, int]] | None:
    """The table's first line, and its columns. A title may look like headings, so the fullest row is taken."""
    best: tuple[int, dict[str, int]] | None = None
    for line, cells in rows:
        if (columns := layout.columns_in(cells)) and (best is None or len(columns) > len(best[1])):
            best = line, columns
        elif best is None and layout.headless([clean(cell) for cell in cells]):
            return line, {name: at for at, name in enumerate(layout.required)}
    return best


def _split(lines: list[str], first: int, separator: str, path: Path) -> Iterator[Cells]:
    """Strictly, because a quote that is never closed would swallow the rows after it."""
    mark = re.escape(separator)
    padding = re.compile(f'(?<=") +(?={mark}|$)|(?:^|(?<={mark})) +(?=")')
    source = ((padding.sub("", line) if '"' in line else line) + "\n" for line in lines[first - 1 :])
    reader = csv.reader(source, delimiter=separator, strict=True)
    line = first
    try:
        for cells in reader:
            yield line, cells
            line = first + reader.line_num
    except csv.Error as error:
        raise BadInput(tr("files.bad_csv", problem=str(error)), path, line) from error


def _records(
    rows: Iterable[Cells], columns: dict[str, int], layout: Layout, path: Path, separator: str
) -> Iterator[Record]:
    width, count = 0, 0
    headings: list[str] | None = None
    for line, cells in rows:
        while cells and not cells[-1].strip():
            cells.pop()
        if not width:
            headings = cells if layout.columns_in(cells) else None
            width = len(headings or columns)
        if not cells or cells == headings:
            continue
        if separator and len(cells) > width:
            if columns.get(layout.prose) != width - 1:
                raise BadInput(tr("files.extra_cells", count=len(cells), width=width, separator=separator), path, line)
            cells = [*cells[: width - 1], separator.join(cells[width - 1 :])]
        if (count := count + 1) > MAX_ROWS:
            raise BadInput(tr("files.too_many_rows", limit=MAX_ROWS), path, line)
        found = {name: clean(cells[at]) for name, at in columns.items() if at < len(cells)}
        if any(char.isalnum() or char == "?" for text in found.values() for char in text):
            yield Record(line, dict.fromkeys(layout.headings, "") | found)
