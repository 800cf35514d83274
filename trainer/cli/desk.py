"""Opening the trainer: at the home screen, at an exercise, or at an unfinished session."""

import codecs
import os
import sys
from collections.abc import Callable
from typing import TYPE_CHECKING

import click

from trainer.cli.options import language_option
from trainer.errors import BadInput
from trainer.messages import tr
from trainer.settings import chosen_trainee, read_settings

if TYPE_CHECKING:
    from trainer.records.rows import SessionRecord
    from trainer.records.store import Store
    from trainer.tui.app import CambioApp

plain_option = click.option("--plain", is_flag=True, help="Line by line, for screen readers and slow links.")
trainee_option = click.option("--trainee", metavar="NAME", help="Whose session it is. Default: the last one chosen.")


def wants_plain(asked: bool) -> bool:
    """`--plain` may stand before the command too, and is taken for granted without a UTF-8 terminal to draw on."""
    before = click.get_current_context().find_root().params.get("plain")
    on_terminal = all(stream.isatty() for stream in (sys.stdin, sys.stdout, sys.stderr))
    can_draw = on_terminal and os.environ.get("TERM") != "dumb" and codecs.lookup(sys.stdout.encoding).name == "utf-8"
    return asked or bool(before) or not can_draw


def open_home(lang: str, plain: bool) -> None:
    first_run = not {"trainee", "welcomed"} & read_settings().keys()
    if wants_plain(plain):
        from trainer.tui.plain.menu import PlainMenu

        PlainMenu(lang).run(first_run)
    else:
        run_app(lang, opening=_welcome if first_run else None)


def _welcome(app: "CambioApp") -> None:
    from trainer.tui.learning.welcome import WelcomeScreen

    app.push_screen(WelcomeScreen())


def run_app(lang: str, trainee: str | None = None, opening: Callable[["CambioApp"], object] | None = None) -> None:
    os.environ.setdefault("TEXTUAL_DISABLE_KITTY_KEY", "1")  # with that protocol, dead keys lose their accents
    from trainer.tui.app import CambioApp

    app = CambioApp(lang, trainee, opening)
    app.run()
    if app.failure:
        raise app.failure
    if app.return_code:
        sys.exit(app.return_code)


@click.command("play")
@click.argument("exercise")
@click.option("--role", help="The seat to take. Default: you are asked.")
@click.option("--seed", type=click.IntRange(0, 10**12), help="Fixes prefixes, places and slips. Default: a new one.")
@trainee_option
@plain_option
@language_option
def play_command(
    exercise: str, role: str | None, seed: int | None, trainee: str | None, plain: bool, lang: str
) -> None:
    """Go straight to the briefing of an exercise. `cambio list` names them."""
    from trainer.session import library

    entry = library.find(exercise)
    library.prepare(entry, role or next(iter(entry.heading.seats)), seed or 0, lang)  # bad input ends here, as status 2
    if wants_plain(plain):
        from trainer.tui.plain.menu import PlainMenu

        PlainMenu(lang, trainee).play(entry, role, seed)
    else:
        run_app(lang, trainee, lambda app: app.brief(exercise, role, seed))


def _latest_unfinished(store: "Store", trainee: str, lang: str) -> "SessionRecord":
    """Never another's: on a shared computer that would put one trainee's work on another's record."""
    if own := store.unfinished(trainee):
        return own[0]
    if store.open_exams(trainee):
        raise BadInput(tr("choosing.exam_to_resume", lang))
    words = tr("choosing.nothing_of_theirs" if trainee else "choosing.nothing_to_resume", lang, name=trainee[:80])
    if others := list(dict.fromkeys(each.trainee for each in store.unfinished() if each.trainee)):
        words += f" {tr('choosing.others_to_resume', lang, names=', '.join(others[:5]))}"
    raise BadInput(words)


@click.command("resume")
@click.argument("session", required=False)
@trainee_option
@plain_option
@language_option
def resume_command(session: str | None, trainee: str | None, plain: bool, lang: str) -> None:
    """Go on with an unfinished session. Default: the trainee's latest. A SESSION goes on as whoever began it."""
    from trainer.records.rows import name_key
    from trainer.records.store import Store

    with Store.open() as store:
        record = store.session(session) if session else _latest_unfinished(store, chosen_trainee(trainee), lang)
    if trainee is not None and name_key(trainee) != name_key(record.trainee):
        raise BadInput(tr("choosing.not_theirs", lang, id=record.id, name=trainee[:80]))
    if record.finished:
        raise BadInput(tr("records.already_finished", lang, id=record.id))
    if record.exam:
        raise BadInput(tr("choosing.resume_by_exam", lang))
    if wants_plain(plain):
        from trainer.tui.plain.menu import PlainMenu

        PlainMenu(lang, record.trainee).resume(record.id)
    else:
        from trainer.tui.history import resume

        run_app(lang, record.trainee, lambda app: resume(app, record.id))
