"""`cambio list`, `demo` and `run`."""

from contextlib import closing
from pathlib import Path

import click

from trainer.cli.options import json_option, language_option, print_json
from trainer.errors import BadInput
from trainer.messages import pick, tr

MAX_SCRIPT_BYTES = 2_000_000
MAX_SCRIPT_INPUTS = 10_000

role_option = click.option("--role", help="The seat to take. Default: the exercise's first.")
seed_option = click.option(
    "--seed", type=int, default=1, show_default=True, help="Varies prefixes, places, times and slips."
)


@click.command("list")
@click.option("--rulebook", help="Only this rulebook's exercises.")
@json_option
@language_option
def list_command(rulebook: str | None, as_json: bool, lang: str) -> None:
    """List the exercises, with their levels and seats."""
    from trainer.session import library

    if rulebook:
        library.book_heading(rulebook)
    entries = [entry for entry in library.entries() if rulebook in (None, entry.book)]
    if as_json:
        print_json(
            [
                {
                    "id": entry.id,
                    "title": pick(entry.heading.title, lang),
                    "rulebook": entry.book,
                    "roles": list(entry.heading.seats),
                    "clauses": list(entry.heading.clauses),
                    "level": entry.heading.level,
                    "line": entry.heading.line,
                }
                for entry in entries
            ]
        )
        return
    width = max((len(entry.id) for entry in entries), default=0)
    for book in dict.fromkeys(entry.book for entry in entries):
        heading = library.book_heading(book)
        click.secho(
            pick(heading.title, lang) + (tr("session.historical", lang) if heading.historical else ""), bold=True
        )
        for entry in (each for each in entries if each.book == book):
            title, seats = pick(entry.heading.title, lang), ", ".join(entry.heading.seats)
            click.echo(f"  {entry.id:{width}}  {entry.heading.level}  {title}  [{seats}]")


@click.command("demo")
@click.argument("exercise")
@role_option
@seed_option
@language_option
def demo_command(exercise: str, role: str | None, seed: int, lang: str) -> None:
    """Print a faultless script for a seat, as the role's own machine plays it.

    Give it to `cambio run` with the same role, seed and language.
    """
    from trainer.session import library
    from trainer.session.blame import blaming
    from trainer.session.script import demonstrate
    from trainer.session.session import Session

    entry = library.find(exercise)
    setup = library.prepare(entry, role or next(iter(entry.heading.seats)), seed, lang)
    click.echo(f"# {pick(entry.heading.title, lang)}: --role {setup.role} --seed {seed} --lang {lang}")
    with blaming(entry.path):
        for line in demonstrate(Session(setup)):
            click.echo(line)


@click.command("run")
@click.argument("exercise")
@role_option
@seed_option
@click.option("--script", required=True, metavar="FILE", help="One input a line; - is standard input.")
@click.option("--trainee", metavar="NAME", help="Whose session it is.")
@json_option
@language_option
def run_command(
    exercise: str, role: str | None, seed: int, script: str, trainee: str | None, as_json: bool, lang: str
) -> None:
    """Play a script without the desk, store the session, and print its grade.

    A line that starts with / is an action (/wait 60, /go Magé), one with # a comment, any other a transmission.
    After each line time runs until you are addressed, see something new, or all is quiet. A line that starts
    with +N is entered N seconds after the one before. /say FILE sends a recording as your call.
    A scripted session counts as practice only.
    """
    from grading.explanation import explain_all
    from trainer.cli.debrief import print_debrief
    from trainer.clock import hhmmss
    from trainer.files.text import read_text
    from trainer.radio.calls import Transmission
    from trainer.records.sitting import Sitting
    from trainer.records.store import Store
    from trainer.session import library
    from trainer.session.blame import blaming
    from trainer.session.script import play, read_script
    from trainer.speech.dictation import Dictation

    entry = library.find(exercise)
    setup = library.prepare(entry, role or next(iter(entry.heading.seats)), seed, lang)
    lines = read_script(read_text(Path(script), MAX_SCRIPT_BYTES))
    if len(lines) > MAX_SCRIPT_INPUTS:
        raise BadInput(tr("files.too_many_inputs", limit=MAX_SCRIPT_INPUTS), script, lines[MAX_SCRIPT_INPUTS].number)
    with blaming(entry.path):
        sitting = Sitting.start(Store.open(), setup, trainee, scripted=True)
        try:
            with closing(Dictation(sitting.session, sitting.id, Path(script).parent)) as dictation:
                play(sitting.session, lines, script, dictation.enter)
        finally:
            grade = sitting.finish()
    events = sitting.session.events
    if not as_json:
        print_debrief(sitting.id, setup, events, grade, lang)
        return
    print_json(
        {
            "session": sitting.id,
            "score": grade.score,
            "passed": grade.passed,
            "competences": grade.competences,
            "objectives": [
                {"text": pick(each.text, lang), "met": met}
                for each, met in zip(setup.objectives, grade.objectives, strict=True)
            ],
            "findings": [each.to_json() for each in explain_all(grade.findings, events, setup.book, setup.line, lang)],
            "transcript": [
                {"time": hhmmss(e.time), "who": e.who, "text": e.text} for e in events if isinstance(e, Transmission)
            ],
        }
    )
