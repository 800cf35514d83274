"""`cambio audit`: grading a transcript of anybody's radio traffic."""

from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING

import click

from trainer.cli.options import FileName, given_language, json_option, language_option, print_json
from trainer.clock import hhmmss
from trainer.errors import BadInput
from trainer.messages import pick, tr

if TYPE_CHECKING:
    from grading.transcripts.audited import Audited, Person

_COLOURS = {True: "green", False: "red", None: "yellow", "minor": None, "major": "yellow", "critical": "red"}


@click.command("audit")
@click.argument("file", type=FileName(allow_dash=True, readable=False))
@click.option("--line", "line_id", required=True, metavar="LINE", help="The line that the traffic was on.")
@click.option("--sheet", metavar="NAME", help="The sheet of a workbook, when several hold a transcript.")
@click.option("--html", type=FileName(), metavar="FILE", help="Also write a printable report.")
@json_option
@language_option
def audit_command(file: Path, line_id: str, sheet: str | None, html: Path | None, as_json: bool, lang: str) -> None:
    """Grade a transcript of anybody's radio traffic.

    FILE is text with one transmission a line, or a CSV or .xlsx with columns for time, speaker and text;
    - is standard input. Without --lang, the language is detected from the file.

    \b
      08:00:05 UG101: Controlador, aqui UG101, em Suruí. Solicito partida para Magé.
      08:00:16 CCO: UG101, aqui Controlador. Autorizado de Suruí até Magé. Repita.
    """
    from grading.transcripts.audited import audit_file

    audited = audit_file(file, line_id, given_language(), sheet)
    if html:
        _write_page(audited, html)
    if as_json:
        print_json(audited.to_json())
    else:
        click.echo("\n".join(_report(audited)))


def _write_page(audited: "Audited", path: Path) -> None:
    from grading.reports.pages import audit_page
    from trainer.files.writing import write_bytes

    if path.resolve() == audited.path.resolve():
        raise BadInput(tr("report.would_overwrite"), path)
    write_bytes(path.absolute(), audit_page(audited).encode())
    click.echo(tr("report.written", audited.lang, path=str(path)), err=True)


def _report(audited: "Audited") -> Iterator[str]:
    lang, calls = audited.lang, audited.calls
    yield click.style(f"{audited.path.name} · {audited.line.name}", bold=True)
    span = {"first": hhmmss(calls[0].time), "last": hhmmss(calls[-1].time)}
    yield tr(
        "audit.summary", lang, calls=len(calls), findings=len(audited.findings), unread=len(audited.unread), **span
    )
    for person in audited.people.values():
        yield ""
        yield from _person(person, audited)
    yield ""
    yield click.style(tr("debrief.not_understood", lang), bold=True) if audited.unread else tr("audit.all_read", lang)
    for index in audited.unread:
        row = audited.rows[index]
        yield _wrapped(f"{tr('audit.row', lang, row=row.line)}, {row.label}: {row.text}", 2)
    if audited.notes:
        yield click.style(tr("audit.ignored", lang), bold=True)
        yield from (_wrapped(f"{tr('audit.row', lang, row=row)}: {text}", 2) for row, text in audited.notes.items())


def _person(person: "Person", audited: "Audited") -> Iterator[str]:
    lang, grade = audited.lang, person.grade
    verdict = click.style(tr("debrief.verdict", lang, verdict=grade.passed), fg=_COLOURS[grade.passed], bold=True)
    role = audited.book.roles.get(person.party.role)
    name = click.style(" / ".join(person.labels), bold=True)
    yield f"{name} ({pick(role.name, lang) if role else person.party.role}): {verdict}, {grade.score}/100"
    if grade.passed is None:
        yield _wrapped(tr("audit.in_doubt", lang), 2)
    for each in person.findings:
        finding, row = each.finding, audited.rows[each.finding.index]
        severity = click.style(tr("debrief.verdict", lang, verdict=finding.severity), fg=_COLOURS[finding.severity])
        clauses = f"{tr('debrief.clause', lang)} {', '.join(finding.clauses)}"
        yield f"  {tr('audit.row', lang, row=row.line)} · {hhmmss(each.time)} · {severity} · {clauses}"
        yield _wrapped(each.text, 4)
        yield _wrapped(f"{tr('debrief.said', lang)} ({row.label}): {each.said}", 4)
        if each.due:
            yield _wrapped(f"{tr('debrief.due', lang)}: {each.due}", 4)
        if each.outcome:
            yield _wrapped(each.outcome, 4)


def _wrapped(text: str, indent: int) -> str:
    import shutil
    import textwrap

    width = min(max(shutil.get_terminal_size().columns, 40), 110) - 1
    return textwrap.fill(text[:2000], width, initial_indent=" " * indent, subsequent_indent=" " * (indent + 2))
