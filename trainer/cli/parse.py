"""`cambio parse`: how transmissions are understood."""

import codecs
import sys
from collections.abc import Iterator
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from trainer.cli.options import json_option, language_option, print_json
from trainer.errors import BadInput
from trainer.files.text import STDIN, legible, read_bytes
from trainer.messages import pick, tr

if TYPE_CHECKING:
    from trainer.radio.acts import Catalogue
    from trainer.radio.calls import Reading

MAX_LINE = 1_000_000


@click.command("parse")
@click.option("--line", "line_id", required=True, metavar="LINE", help="The line whose places and prefixes are meant.")
@json_option
@language_option
def parse_command(line_id: str, as_json: bool, lang: str) -> None:
    """Show how transmissions are understood.

    Reads standard input, one transmission a line, and prints one line for each:

    \b
      echo "UG101 autorizado até Magé" | cambio parse --line guapimirim --lang pt-BR
    """
    from trainer.session.language import catalogue_of, radio_for
    from trainer.session.library import find_line

    book_id, line = find_line(line_id)
    catalogue = catalogue_of(book_id)
    reader = radio_for(book_id, catalogue, line, lang).reader
    if sys.stdin.isatty():
        click.echo(tr("language.prompt"), err=True)
    for text in _transmissions():
        reading = reader.read(text)
        if as_json:
            print_json(_as_json(reading))
        else:
            click.echo(_described(reading, catalogue, lang))


def _transmissions() -> Iterator[str]:
    """Lines as they come, so that a program can hold a dialogue; in UTF-8, UTF-16 or Windows-1252."""
    stream = sys.stdin.buffer
    for number, raw in enumerate(iter(lambda: stream.readline(MAX_LINE + 1), b"")):
        if len(raw) > MAX_LINE:
            raise BadInput(tr("files.long_line", limit=MAX_LINE // 1_000_000), STDIN, number + 1)
        if number == 0 and raw.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
            yield from (raw + read_bytes(Path(STDIN), 20 * MAX_LINE)).decode("utf-16", errors="replace").splitlines()
            return
        for line in raw.removeprefix(codecs.BOM_UTF8).splitlines() or [b""]:
            yield legible(line.decode("utf-8", "surrogateescape"))


def _as_json(reading: "Reading") -> dict[str, Any]:
    from trainer.radio.calls import UNSTATED

    return {
        "acts": [act.to_json() for act in reading.acts],
        "names": [asdict(name) for name in reading.names],
        "speaker": asdict(reading.speaker) if reading.speaker else None,
        "loose": dict(reading.loose),
        "doubts": list(reading.doubts),
        "unread": reading.unread,
        "marks": sorted(reading.marks),
        **{name: [act.to_json() for act in getattr(reading, name)] for name in UNSTATED},
    }


def _described(reading: "Reading", catalogue: "Catalogue", lang: str) -> str:
    parts = [catalogue.describe(act, lang) for act in reading.acts]
    parts += [tr("session.on_condition", act=catalogue.describe(act, lang)) for act in reading.conditional]
    if reading.unsure:
        parts += [tr("session.perhaps", act=catalogue.describe(act, lang)) for act in reading.unsure]
    elif reading.unread:
        parts.append(tr("language.unread"))
    elif reading.loose:
        parts.append(tr("language.loose", values=catalogue.describe_values(reading.loose, lang)))
    if reading.doubts:
        names = ", ".join(pick(catalogue.fields[name].name, lang) for name in reading.doubts)
        parts.append(tr("language.doubts", fields=names))
    return " · ".join(parts) or tr("language.no_act")
