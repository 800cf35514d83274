"""`cambio review`: the queue, disputes and overrides."""

from typing import TYPE_CHECKING, Any

import click

from trainer.cli.instructing import by_option, instructor, open_store, print_table, reason_option, with_filters
from trainer.cli.options import json_option, language_option, print_json
from trainer.messages import tr

if TYPE_CHECKING:
    from trainer.records.rows import Filter
    from trainer.records.store import Store

session_argument = click.argument("session")


@click.group("review")
@language_option
def review_command(lang: str) -> None:
    """Work through the review queue: dispute, dismiss or add findings.

    `cambio replay SESSION` numbers the findings, events and objectives. Overrides ask for the school's passphrase, or
    take it from CAMBIO_PASSPHRASE. The first grade is kept, and every change is on record.
    """


@review_command.command("queue")
@language_option
@json_option
@with_filters
def queue_command(store: "Store", only: "Filter", lang: str, as_json: bool) -> None:
    """List what needs a person: calls not understood, disputed findings, doubtful imports."""
    from trainer.records.reviews import queue

    items = [
        {
            "session": record.id,
            "trainee": record.trainee,
            "exercise": record.exercise,
            "kind": item.kind,
            "item": item.subject,
            "event": None if item.event is None else item.event + 1,
            "text": item.tell(lang),
        }
        for record, item in queue(store, only)
    ]
    if as_json:
        print_json(items)
    else:
        rows = [(str(each["session"])[:8], each["trainee"], each["event"], each["text"]) for each in items]
        print_table(("session", "trainee", "event", "what"), rows)


@review_command.command("dispute")
@session_argument
@click.argument("finding", type=int)
@reason_option
@language_option
@json_option
def dispute_command(session: str, finding: int, reason: str, lang: str, as_json: bool) -> None:
    """As the trainee, ask an instructor to look at a finding."""
    from trainer.records.reviews import dispute

    store = open_store()
    dispute(store, session, finding, reason)
    _print_result(store, session, lang, as_json)


@review_command.command("dismiss")
@session_argument
@click.argument("finding", type=int)
@by_option
@reason_option
@language_option
@json_option
def dismiss_command(session: str, finding: int, by: str, reason: str, lang: str, as_json: bool) -> None:
    """Strike a finding from the grade."""
    from trainer.records.reviews import dismiss

    store = open_store()
    dismiss(store, session, finding, instructor(store, by), reason)
    _print_result(store, session, lang, as_json)


@review_command.command("uphold")
@session_argument
@click.argument("finding", type=int)
@by_option
@reason_option
@language_option
@json_option
def uphold_command(session: str, finding: int, by: str, reason: str, lang: str, as_json: bool) -> None:
    """Let a disputed finding stand, or bring a dismissed one back."""
    from trainer.records.reviews import uphold

    store = open_store()
    uphold(store, session, finding, instructor(store, by), reason)
    _print_result(store, session, lang, as_json)


@review_command.command("add")
@session_argument
@click.option("--event", type=int, required=True, metavar="N", help="The event that it stands beside.")
@click.option("--clause", required=True, metavar="NUMBER", help="The clause that was broken.")
@click.option("--severity", type=click.Choice(["minor", "major", "critical"]), required=True, help="How bad it was.")
@by_option
@reason_option
@language_option
@json_option
def add_command(
    session: str, event: int, clause: str, severity: Any, by: str, reason: str, lang: str, as_json: bool
) -> None:
    """Add a finding that the grader missed. The reason is its text."""
    from trainer.records.reviews import add_finding

    store = open_store()
    add_finding(store, session, event - 1, clause, severity, instructor(store, by), reason)
    _print_result(store, session, lang, as_json)


@review_command.command("credit")
@session_argument
@click.argument("objective", type=int)
@by_option
@reason_option
@language_option
@json_option
def credit_command(session: str, objective: int, by: str, reason: str, lang: str, as_json: bool) -> None:
    """Count a missed objective as met, as when a sound call was not understood."""
    from trainer.records.reviews import credit

    store = open_store()
    credit(store, session, objective, instructor(store, by), reason)
    _print_result(store, session, lang, as_json)


@review_command.command("settle")
@session_argument
@click.option("--event", type=int, metavar="N", help="Only what waits at this event.")
@by_option
@reason_option
@language_option
@json_option
def settle_command(session: str, event: int | None, by: str, reason: str, lang: str, as_json: bool) -> None:
    """Take a session's items out of the queue, leaving its findings as they are."""
    from trainer.records.reviews import settle

    store = open_store()
    settle(store, session, instructor(store, by), reason, None if event is None else event - 1)
    _print_result(store, session, lang, as_json)


def _print_result(store: "Store", session: str, lang: str, as_json: bool) -> None:
    record = store.session(session)
    if as_json:
        print_json(record.to_json())
    else:
        verdict = record.tell_verdict(lang)
        click.echo(tr("instructor.now", id=record.id[:8], score=record.score, verdict=verdict, pending=record.pending))
