"""`cambio next`, `progress`, `quiz` and `rule`."""

from contextlib import suppress
from typing import TYPE_CHECKING

import click

from trainer.cli.desk import plain_option, run_app, wants_plain
from trainer.cli.options import json_option, language_option, print_json
from trainer.errors import BadInput
from trainer.messages import pick, tr
from trainer.settings import chosen_trainee

if TYPE_CHECKING:
    from trainer.learning.progress import Progress

MOST_TOLD = 8
"""Matches printed in full; the rest are only named."""

trainee_option = click.option("--trainee", metavar="NAME", help="Default: the last one chosen.")
role_option = click.option("--role", help="Default: that of the course last chosen or played.")
book_option = click.option("--rulebook", help="Default: that of the course last chosen or played.")


def _progress(trainee: str | None, book: str | None, role: str | None) -> "Progress":
    from trainer.learning.progress import Progress
    from trainer.records.store import Store

    with Store.open() as store:
        return Progress.of(store, chosen_trainee(trainee), book, role)


@click.command("next")
@trainee_option
@role_option
@book_option
@json_option
@language_option
def next_command(trainee: str | None, role: str | None, rulebook: str | None, as_json: bool, lang: str) -> None:
    """Say what a trainee should practise now, and why. Someone with no record gets the first lesson."""
    from trainer.learning.advice import advise, quiz_to_take

    progress = _progress(trainee, rulebook, role)
    advice, quiz = advise(progress, lang), quiz_to_take(progress)
    if as_json:
        print_json(advice.to_json(lang) | {"quiz": quiz})
        return
    lesson = advice.lesson
    click.secho(f"{lesson.title(lang)} ({progress.course.full_name(lang)})", bold=True)
    click.echo(f"{advice.why}\n  cambio play {lesson.entry.id} --role {lesson.role}")
    if quiz:
        click.echo(f"{tr('learning.quiz_due', lang, quiz=tr(f'quiz.{quiz}', lang))}")
        click.echo(f"  cambio quiz {quiz} --rulebook {progress.course.book}")


@click.command("progress")
@trainee_option
@role_option
@book_option
@json_option
@language_option
def progress_command(trainee: str | None, role: str | None, rulebook: str | None, as_json: bool, lang: str) -> None:
    """Show a trainee's lessons, trend, readiness for the exam, and mastery of each clause."""
    from trainer.learning.account import account

    progress = _progress(trainee, rulebook, role)
    if as_json:
        print_json(progress.to_json(lang))
    else:
        click.echo("\n".join(account(progress, lang)))


@click.command("quiz")
@click.argument("kind")
@click.option("--seed", type=click.IntRange(0, 10**12), help="Fixes the questions. Default: a new one.")
@trainee_option
@book_option
@plain_option
@language_option
def quiz_command(
    kind: str, seed: int | None, trainee: str | None, rulebook: str | None, plain: bool, lang: str
) -> None:
    """Take a two-minute drill: hands, horn, headcodes, aspects, copying or readback."""
    from trainer.files.documents import unknown
    from trainer.learning.quizzes.rounds import KINDS, Round
    from trainer.learning.seats import seat_of
    from trainer.records.store import Store
    from trainer.tui.choices import new_seed

    if kind not in KINDS:
        raise BadInput(unknown("entry", kind, KINDS))
    with Store.open() as store:
        name = chosen_trainee(trainee)
        round_ = Round(store, name, seat_of(store, name, rulebook)[0], kind, lang, new_seed() if seed is None else seed)
        if wants_plain(plain):
            from trainer.tui.plain.lines import Leaving
            from trainer.tui.plain.quiz import take_round

            with suppress(Leaving):
                take_round(round_)
        else:
            from trainer.tui.learning.quiz import QuizScreen

            run_app(lang, name, lambda app: app.push_screen(QuizScreen(round_)))


@click.command("rule")
@click.argument("query", nargs=-1)
@click.option("--rulebook", help="Default: the first that has a match, the RO first.")
@json_option
@language_option
def rule_command(query: tuple[str, ...], rulebook: str | None, as_json: bool, lang: str) -> None:
    """Look up a clause by its number, or clauses and glossary by words. With no query, list them all.

    The summaries are this project's paraphrases: the rulebook itself decides.
    """
    from trainer.learning.reference import look_up
    from trainer.session import library

    if rulebook:
        library.book_heading(rulebook)
    asked, books = " ".join(query), [rulebook] if rulebook else library.book_ids()
    if not (found := next(filter(None, (look_up(asked, book, lang) for book in books)), None)):
        raise BadInput(tr("learning.no_match", lang, query=asked[:60]))
    if as_json:
        print_json([each.to_json(lang) for each in found])
        return
    for place, article in enumerate(found):
        click.secho(f"{article.book.upper()} {article.heading(lang)}", bold=bool(query) and place < MOST_TOLD)
        if query and place < MOST_TOLD:
            click.echo(click.wrap_text(pick(article.summary, lang), initial_indent="  ", subsequent_indent="  "))
    click.echo(f"\n{tr('learning.paraphrase', lang)}")
