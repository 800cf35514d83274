"""CSV in which people's text stays text."""

import csv
import io
import re
from collections.abc import Iterable, Sequence

Cell = str | int | None

_FORMULA = re.compile(r"\s*[=+\-@＝＋－＠]|[\t\r\n]")
_ALTERED = re.compile(r"0\d+|\d{12,}|\d+[eE][-+]?\d+|\d{1,4}[-/.]\d{1,2}(?:[-/.]\d{1,4})?")
"""Text that Excel would turn into a number or a date: an id with leading zeros, the class "2026/1"."""


def for_excel(rows: Iterable[Sequence[Cell]], lang: str) -> bytes:
    """Excel takes UTF-8 only with its mark, and splits at semicolons wherever the comma is the decimal sign."""
    guarded = (
        [f"'{cell}" if isinstance(cell, str) and _ALTERED.fullmatch(cell) else cell for cell in row] for row in rows
    )
    return _written(guarded, "," if lang == "en" else ";").encode("utf-8-sig")


def for_programs(rows: Iterable[Sequence[Cell]]) -> bytes:
    """Plain UTF-8 with commas, in which keys such as id numbers are exact."""
    return _written(rows, ",").encode("utf-8")


def _written(rows: Iterable[Sequence[Cell]], separator: str) -> str:
    """All text is quoted, so that a spreadsheet that splits at another separator finds no formula inside a cell."""
    text = io.StringIO()
    writer = csv.writer(text, delimiter=separator, quoting=csv.QUOTE_NONNUMERIC)
    for row in rows:
        writer.writerow(f"'{cell}" if isinstance(cell, str) and _FORMULA.match(cell) else cell for cell in row)
    return text.getvalue()
