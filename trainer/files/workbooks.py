"""Excel workbooks, as rows of text."""

import io
import warnings
import zipfile
from datetime import datetime, time, timedelta
from pathlib import Path
from typing import Any

from trainer.clock import hhmmss
from trainer.errors import BadInput
from trainer.messages import tr

MAX_UNPACKED = 100_000_000
MAX_ELEMENTS = 2_000_000
"""Of XML, in all its parts. A row of a transcript takes nine."""
MAX_ROWS = 200_000
MAX_COLUMNS = 64
"""Columns further right are not read."""
_EXCEL_ROWS = 1_048_576

Cells = tuple[int, list[str]]
"""A row's number, counted from 1, and its cells."""


def is_workbook(data: bytes) -> bool:
    return data.startswith(b"PK\x03\x04")


def read_sheets(data: bytes, path: Path) -> dict[str, list[Cells]]:
    """The rows that hold something, for each visible sheet. Formulas give the value that was last saved."""
    from openpyxl import load_workbook

    try:
        _refuse_oversized(data, path)
        with warnings.catch_warnings(action="ignore"):  # about styles and extensions, which we do not read
            workbook = load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
            return {sheet.title: _rows(sheet, path) for sheet in workbook.worksheets if sheet.sheet_state == "visible"}
    except BadInput:
        raise
    except Exception as error:  # a damaged workbook makes openpyxl raise almost anything
        raise BadInput(tr("files.bad_workbook", problem=str(error)[:120]), path) from error


def _refuse_oversized(data: bytes, path: Path) -> None:
    """By counting bytes, which takes a moment where parsing them would take minutes."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED:
            raise BadInput(tr("files.too_big_unpacked", limit=MAX_UNPACKED // 1_000_000), path)
        elements = 0
        for member in archive.infolist():
            part = archive.read(member)
            if part.lstrip(b"\xef\xbb\xbf\xff\xfe\0 \t\r\n").startswith(b"<"):
                elements += part.count(b"<") - part.count(b"</")
    if elements > MAX_ELEMENTS:
        raise BadInput(tr("files.too_many_elements", limit=MAX_ELEMENTS), path)


def _rows(sheet: Any, path: Path) -> list[Cells]:
    sheet.reset_dimensions()  # some programs write a wrong size
    rows: list[Cells] = []
    for number, values in enumerate(sheet.iter_rows(max_col=MAX_COLUMNS, values_only=True), 1):
        if values.count(None) < len(values):
            rows.append((number, ["" if value is None else _text(value) for value in values]))
        if len(rows) > MAX_ROWS or number > _EXCEL_ROWS:
            raise BadInput(tr("files.too_many_rows", limit=MAX_ROWS), path, number)
    return rows


def _text(value: object) -> str:
    """Excel keeps times as fractions of a day, so they come back a hair short of their second."""
    if isinstance(value, datetime):
        return (value + timedelta(seconds=0.5)).isoformat(" ", "seconds")
    if isinstance(value, time):
        return hhmmss(value.hour * 3600 + value.minute * 60 + value.second + round(value.microsecond / 1e6))
    if isinstance(value, timedelta):
        return hhmmss(round(value.total_seconds()))
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    return str(value).replace("_x000D_", " ")
