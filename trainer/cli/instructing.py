"""Options and output that the instructor's commands share."""

import os
import shutil
import sys
import unicodedata
from collections.abc import Callable, Sequence
from functools import wraps
from typing import TYPE_CHECKING, Any

import click

from trainer.errors import BadInput
from trainer.messages import tr

if TYPE_CHECKING:
    from trainer.records.school import Instructor
    from trainer.records.store import Store

Command = Callable[..., None]
NARROWEST = 16
"""On a terminal, a table's widest columns are cut down to this, and no further, to keep each row on one line."""
_FILTERS = (
    click.option("--trainee", metavar="NAME", help="Only this trainee's."),
    click.option("--class", "class_name", metavar="NAME", help="Only this class's."),
    click.option("--exercise", metavar="ID", help="Only this exercise."),
    click.option("--rulebook", "book", metavar="ID", help="Only under this rulebook."),
    click.option("--role", metavar="ROLE", help="Only in this seat."),
    click.option("--mode", type=click.Choice(["practice", "lesson", "exam"]), help="Only of this kind."),
    click.option("--verdict", type=click.Choice(["passed", "failed", "review", "unfinished"]), help="Only these."),
    click.option("--since", metavar="DAY", help="From this day on: 2026-03-31 or 31/03/2026."),
    click.option("--until", metavar="DAY", help="Up to and including this day."),
)

by_option = click.option("--by", required=True, metavar="NAME", help="The instructor's name, for the record.")
reason_option = click.option("--reason", required=True, metavar="TEXT", help="Why, for the record.")


def open_store() -> "Store":
    """The records, closed again when the command ends."""
    from trainer.records.store import Store

    return click.get_current_context().with_resource(Store.open())


def with_filters(command: Command) -> Command:
    """Adds the options that choose sessions, and passes `store` and `only` in their place."""

    @wraps(command)
    def filtered(since: str | None, until: str | None, **options: Any) -> None:
        from trainer.records.rows import Filter, day_of

        named = {name: options.pop(name) for name in ("trainee", "class_name", "exercise", "book", "role")}
        days: dict[str, Any] = {"since": since and day_of(since), "until": until and day_of(until)}
        only = Filter(**named, **days, mode=options.pop("mode"), verdict=options.pop("verdict"))
        store = open_store()
        if only.trainee:
            store.trainee(only.trainee)
        check_class(store, only.class_name)
        command(store=store, only=only, **options)

    for option in reversed(_FILTERS):
        filtered = option(filtered)
    return filtered


def check_class(store: "Store", class_name: str | None) -> None:
    if class_name is not None and not store.trainees(class_name):
        raise BadInput(tr("instructor.no_class", name=class_name[:80], known=", ".join(store.classes()) or "-"))


def passphrase(prompt: str = "passphrase", variable: str = "CAMBIO_PASSPHRASE", twice: bool = False) -> str:
    """Never an option: a command line is kept in the shell's history, and other users can see it."""
    if given := os.environ.get(variable):
        return given
    if not sys.stdin.isatty():
        raise BadInput(tr("instructor.no_terminal", variable=variable))
    again = tr("instructor.again") if twice else False
    return str(click.prompt(tr(f"instructor.{prompt}"), hide_input=True, confirmation_prompt=again, err=True))


def instructor(store: "Store", name: str) -> "Instructor":
    from trainer.records.school import school_of, unlock

    return unlock(store, name, passphrase() if school_of(store) else "")


def print_table(headings: Sequence[str], rows: Sequence[Sequence[object]]) -> None:
    """Headings are names in `messages/instructor.yaml`, or texts as they stand where there is none."""
    from trainer.messages import area

    if not rows:
        click.echo(tr("instructor.nothing"))
        return
    head = [tr(f"instructor.{name}") if name in area("instructor") else name for name in headings]
    cells = [head, *(["-" if cell in (None, "") else str(cell) for cell in row] for row in rows)]
    widths = [max(map(_width, column)) for column in zip(*cells, strict=True)]
    if sys.stdout.isatty():
        room = shutil.get_terminal_size().columns - 2 * len(widths)
        while sum(widths) > room and (widest := max(widths[:-1], default=0)) > NARROWEST:
            widths[widths.index(widest)] -= 1
    lines = ["  ".join(map(_fitted, row, widths)).rstrip() for row in cells]
    click.echo("\n".join([click.style(lines[0], bold=True), *lines[1:]]))


def _fitted(text: str, width: int) -> str:
    while _width(text) > width:
        text = text[: min(width, len(text) - 1) - 1] + "…"
    return text + " " * (width - _width(text))


def _width(text: str) -> int:
    return len(text) if text.isascii() else sum(1 + (unicodedata.east_asian_width(each) in "WF") for each in text)
