"""A session and its grade, printed for a person to read."""

from collections.abc import Sequence

import click

from grading.explanation import advice, explain
from grading.score import Grade
from trainer.clock import hhmmss
from trainer.messages import pick, tr
from trainer.session.exercise import Setup
from trainer.session.log import Event
from trainer.session.narration import row

COLOURS = {True: "green", False: "red", None: "yellow"}


def print_debrief(session_id: str, setup: Setup, events: Sequence[Event], grade: Grade, lang: str) -> None:
    for each in filter(None, (row(event, setup, lang, truth=True) for event in events)):
        click.secho(
            f"{hhmmss(each.time)} {each.who + ': ' if each.who else '· '}{each.text}",
            dim=each.kind == "sight",
            bold=each.own,
        )
    click.secho(
        f"\n{tr('debrief.verdict', lang, verdict=grade.passed)} · {grade.score}/100 · {session_id}",
        fg=COLOURS[grade.passed],
        bold=True,
    )
    click.echo(" · ".join(f"{tr(f'debrief.term_{name}', lang)} {score}" for name, score in grade.competences.items()))
    for objective, met in zip(setup.objectives, grade.objectives, strict=True):
        click.echo(f"  {'✓' if met else '✗'} {pick(objective.text, lang)}")
    for finding in grade.findings:
        told = explain(finding, events, setup.book, setup.line, lang)
        click.secho(f"\n{hhmmss(told.time)} [{tr(f'debrief.term_{finding.severity}', lang)}] {told.text}", bold=True)
        details = {"said": told.said, "due": told.due, "clause": ", ".join(finding.clauses)}
        for name, text in details.items():
            if text:
                click.echo(f"  {tr(f'debrief.{name}', lang)}: {text}")
        if told.outcome:
            click.echo(f"  {told.outcome}")
    for index in grade.unread:
        if unread := row(events[index], setup, lang):
            click.echo(f"\n{tr('debrief.not_understood', lang)}: {hhmmss(unread.time)} {unread.text}")
    for line in advice(events, setup.trainee, lang):
        click.echo(f"\n{line}")
