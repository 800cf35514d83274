"""Self-contained HTML pages: no scripts, nothing fetched, and everybody's text escaped."""

from collections.abc import Sequence
from datetime import datetime
from functools import cache, partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from grading.explanation import Explanation, advice, explain_all
from grading.reports import traffic
from grading.reports.graph import Flag, graphs
from grading.score import Grade
from trainer import __version__
from trainer.clock import hhmmss
from trainer.errors import BadInput
from trainer.messages import pick, tr
from trainer.session import narration
from trainer.session.exercise import Setup
from trainer.session.library import clauses
from trainer.session.log import Event

if TYPE_CHECKING:
    from grading.transcripts.audited import Audited


@cache
def environment() -> Environment:
    loader = FileSystemLoader(Path(__file__).parent / "templates")
    made = Environment(loader=loader, autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True)
    made.filters["clock"] = hhmmss
    return made


def render(template: str, lang: str, **values: Any) -> str:
    """In a template, `t` gives a text of `messages/report.yaml`, and `term` a verdict, severity or competence."""
    return (
        environment()
        .get_template(f"{template}.html")
        .render(
            lang=lang,
            t=lambda key, /, **filled: tr(key if "." in key else f"report.{key}", lang, **filled),
            term=lambda name: tr("debrief.verdict", lang, verdict=name),
            word=lambda name: tr("report.word", lang, word=name),
            pick=partial(pick, lang=lang),
            version=__version__,
            made=datetime.now().strftime("%Y-%m-%d %H:%M"),
            **values,
        )
    )


def clause_texts(book: str) -> dict[str, Any]:
    """A session outlives its rulebook's folder; its report then gives the clauses' numbers alone."""
    try:
        return clauses(book)
    except BadInput:
        return {}


def session_page(setup: Setup, events: Sequence[Event], grade: Grade | None, lang: str, **record: Any) -> str:
    """`record` is what only the store knows: see the head of `session.html`."""
    findings = explain_all(grade.findings if grade else (), events, setup.book, setup.line, lang)
    rows = [(at, row) for at, event in enumerate(events) if (row := narration.row(event, setup, lang, truth=True))]
    return render(
        "session",
        lang,
        setup=setup,
        grade=grade,
        findings=findings,
        rows=rows,
        advice=advice(events, setup.trainee, lang),
        graphs=graphs(traffic.of_session(setup, events), _flags(findings)),
        numbers=_numbers(findings),
        labels={member.id: narration.label(member.id, setup, lang) for member in setup.exercise.cast},
        clauses=clause_texts(setup.book.id),
        **record,
    )


def audit_page(audited: "Audited") -> str:
    people = audited.people.values()
    findings = [each for person in people for each in person.findings]
    reported = traffic.of_transcript(audited.book, audited.line, [each.party for each in people], audited.calls)
    return render(
        "audit",
        audited.lang,
        audited=audited,
        graphs=graphs(reported, _flags(findings)),
        numbers=_numbers(findings),
        unread=set(audited.unread),
        labels={who: person.who for who, person in audited.people.items()},
        understood=partial(narration.understood, catalogue=audited.book.catalogue, lang=audited.lang),
        clauses=clause_texts(audited.book.id),
    )


def _flags(findings: Sequence[Explanation]) -> list[Flag]:
    return [Flag(number, each.finding.severity, each.time) for number, each in enumerate(findings, 1)]


def _numbers(findings: Sequence[Explanation]) -> dict[int, list[Flag]]:
    """The findings that stand beside each event."""
    beside: dict[int, list[Flag]] = {}
    for each, flag in zip(findings, _flags(findings), strict=True):
        beside.setdefault(each.finding.index, []).append(flag)
    return beside
