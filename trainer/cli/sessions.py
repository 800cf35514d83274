"""`cambio sessions`, `replay`, `class` and `trend`: reading the records."""

from typing import TYPE_CHECKING

import click

from trainer.cli.instructing import check_class, open_store, print_table, with_filters
from trainer.cli.options import json_option, language_option, print_json
from trainer.clock import hhmmss
from trainer.messages import tr

if TYPE_CHECKING:
    from trainer.records.casebook import Case
    from trainer.records.replay import Step
    from trainer.records.rows import Filter, SessionRecord
    from trainer.records.store import Store


@click.command("sessions")
@click.option("--limit", type=click.IntRange(1, 10**9), metavar="N", help="Only the latest N.")
@language_option
@json_option
@with_filters
def sessions_command(store: "Store", only: "Filter", limit: int | None, lang: str, as_json: bool) -> None:
    """List the stored sessions, oldest first."""
    records = store.sessions(only, limit or -1)[::-1]
    if as_json:
        print_json([record.to_json() for record in records])
    else:
        _print_sessions(records, lang)


@click.command("replay")
@click.argument("session")
@click.option("--step", "stepwise", is_flag=True, help="Wait for a key after each step.")
@language_option
@json_option
def replay_command(session: str, stepwise: bool, lang: str, as_json: bool) -> None:
    """Go through a session as it truly was, with each finding at its place.

    SESSION is an id from `cambio sessions`, or the start of one.
    """
    from trainer.records.casebook import Case
    from trainer.records.replay import steps, tell_line

    case = Case.of(open_store(), session)
    if as_json:
        grades = [{"kind": kind, "at": at, **grade.to_json()} for kind, at, grade in case.store.grades(session)]
        reviews = [review._asdict() for review in case.reviews]
        told = [step.to_json() for step in steps(case, lang)]
        print_json(case.record.to_json() | {"steps": told, "grades": grades, "reviews": reviews})
        return
    _print_sessions([case.record], lang)
    click.echo()
    before = ""
    for step in steps(case, lang):
        _print_step(step, lang)
        if step.row.kind != "sight" and (line := tell_line(step.picture, lang)) != before:
            click.secho(f"{'':15}≡ {(before := line)}", dim=True)
        if stepwise:
            click.pause("")
    if case.record.finished:
        _print_history(case, lang)


@click.command("class")
@click.argument("name", required=False)
@click.option("--rulebook", "book", default="ro", show_default=True, metavar="ID", help="The rulebook.")
@click.option("--clauses", type=click.IntRange(1), default=6, show_default=True, help="How many clauses to show.")
@language_option
@json_option
def class_command(name: str | None, book: str, clauses: int, lang: str, as_json: bool) -> None:
    """Show who is ready and who is weak at what: clause against trainee.

    With no NAME, everybody. The clauses faulted most often come first; --json has them all.
    """
    from trainer.records.overview import class_view, sparkline

    store = open_store()
    check_class(store, name)
    _check_book(store, book)
    view = class_view(store, book, name)
    if as_json:
        print_json([standing.to_json() for standing in view.standings])
        return
    shown = view.hardest[:clauses]
    rows = [
        (
            each.trainee.name,
            f"{each.passed}/{each.sessions}",
            each.recent,
            sparkline(each.scores[-8:]),
            tr("instructor.is_ready" if each.ready else "instructor.not_ready"),
            *(each.cells[clause].text if clause in each.cells else None for clause in shown),
        )
        for each in view.standings
    ]
    print_table(("trainee", "passes", "recent", "trend", "ready", *shown), rows)
    if shown:
        click.secho(f"\n{tr('instructor.class_legend')}", dim=True)


@click.command("trend")
@click.argument("trainee")
@click.option("--rulebook", "book", metavar="ID", help="Only under this rulebook.")
@language_option
@json_option
def trend_command(trainee: str, book: str | None, lang: str, as_json: bool) -> None:
    """Show one trainee's scores over time."""
    from trainer.records.overview import sparkline, trend

    store = open_store()
    _check_book(store, book)
    records = trend(store, trainee, book)
    if as_json:
        print_json([record.to_json() for record in records])
        return
    _print_sessions(records, lang)
    click.echo(f"\n{sparkline([record.score or 0 for record in records[-70:]])}")


def _check_book(store: "Store", book: str | None) -> None:
    from trainer.session import folders

    if book and book not in folders.book_ids() and not store.value("SELECT 1 FROM sessions WHERE book = ?", book):
        from trainer.errors import BadInput
        from trainer.files.documents import unknown

        raise BadInput(unknown("rulebook", book, folders.book_ids()))


def _print_sessions(records: "list[SessionRecord]", lang: str) -> None:
    from trainer.records.rows import local

    rows = [
        (r.id[:8], local(r.started), r.trainee, r.exercise, r.role, r.score, r.tell_verdict(lang), r.tell_notes(lang))
        for r in records
    ]
    print_table(("session", "date", "trainee", "exercise", "role", "score", "verdict", "notes"), rows)


def _print_step(step: "Step", lang: str) -> None:
    from trainer.records.replay import tell_charge

    row, margin = step.row, " " * 15
    click.echo(f"{step.index + 1:>4} {hhmmss(row.time)}  {f'{row.who}: ' if row.who else '· '}{row.text}")
    if row.own and row.understood:
        click.secho(f"{margin}↳ {row.understood}", dim=True)
    if step.audio:
        click.echo(f"{margin}♪ {step.audio}")
    for charge, told in step.findings:
        head, *rest = tell_charge(charge, told, lang)
        click.secho(f"{margin}✗ {head}", fg=None if charge.dismissed else "red")
        for line in rest:
            click.echo(f"{margin}  {line}")
    for item in step.items:
        click.secho(f"{margin}? {item.tell(lang)}", fg="yellow")


def _print_history(case: "Case", lang: str) -> None:
    from trainer.records.replay import tell_history, tell_objectives

    click.echo("\n".join(["", *tell_objectives(case, lang), "", *tell_history(case, lang)]))
