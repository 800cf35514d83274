"""Every lost point explained: what was said, what was due, the clause, and what came or could have come of it."""

from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cache, partial
from random import Random
from typing import Any

from grading.findings import Finding, shown
from trainer.errors import BadInput
from trainer.messages import fill, tr
from trainer.radio.calls import Message, Transmission
from trainer.railway.events import Action, Happening
from trainer.railway.line import Line
from trainer.session.language import Radio, radio_for
from trainer.session.log import Event
from trainer.session.narration import tell
from trainer.session.rulebook import Rulebook


@dataclass(frozen=True, slots=True)
class Explanation:
    finding: Finding
    time: int
    text: str
    said: str
    """The words or the action that it stands beside, or what happened at that moment."""
    said_by: str
    """A party's id; empty for a happening."""
    due: str
    """A correct call or action; empty when none is known."""
    outcome: str
    """What came of it, or else what could have."""

    def to_json(self) -> dict[str, Any]:
        """A finding as the commands print it."""
        finding = self.finding
        head = {
            "who": finding.who,
            "rule": finding.rule,
            "clauses": list(finding.clauses),
            "severity": finding.severity,
        }
        return {
            **head,
            "text": self.text,
            "competence": finding.competence,
            "said": self.said,
            "due": self.due,
            "outcome": self.outcome,
        }


def explain(finding: Finding, events: Sequence[Event], book: Rulebook, line: Line, lang: str) -> Explanation:
    """A finding whose rule is not in the book, as an instructor's own, gives its words in `values["text"]`."""
    return explain_all([finding], events, book, line, lang)[0]


def explain_all(
    findings: Iterable[Finding], events: Sequence[Event], book: Rulebook, line: Line, lang: str
) -> list[Explanation]:
    """Looks the phraseology up once, and only if a finding needs it."""
    radio = cache(partial(radio_for, book.id, book.catalogue, line, lang))
    return [_explain(finding, events, book, radio, lang) for finding in findings]


def _explain(
    finding: Finding, events: Sequence[Event], book: Rulebook, radio: Callable[[], Radio], lang: str
) -> Explanation:
    rule, event = book.rules.get(finding.rule), events[finding.index]
    values = {name: shown(value, book.catalogue, lang) for name, value in finding.values.items()}
    text = fill(rule.text, lang, values) if rule else str(values.get("text", finding.rule))
    if finding.consequence is not None and isinstance(harm := events[finding.consequence], Happening):
        outcome = tr("debrief.came_of_it", lang, what=tell(harm, lang))
    else:
        outcome = fill(rule.risk, lang, values) if rule else ""
    said, said_by = (tell(event, lang), "") if isinstance(event, Happening) else (event.text, event.who)
    return Explanation(finding, event.time, text, said, said_by, _due(finding, events, book, radio, lang), outcome)


def _due(finding: Finding, events: Sequence[Event], book: Rulebook, radio: Callable[[], Radio], lang: str) -> str:
    event = events[finding.index]
    own = isinstance(event, Transmission | Action) and event.who == finding.who
    if own and isinstance(event, Transmission | Action) and event.model and event.model != event.text:
        return event.model
    if finding.due:
        return _worded(finding, book, radio, lang)
    inputs = events[finding.index :: -1] if isinstance(event, Happening) else [event] if own else []
    last = next((each for each in inputs if isinstance(each, Transmission | Action) and each.who == finding.who), None)
    if last is None or last.model is None or last.model == last.text:
        return ""
    return last.model or tr("debrief.nothing_was_due", lang)


def _worded(finding: Finding, book: Rulebook, find_radio: Callable[[], Radio], lang: str) -> str:
    """A stored session outlives its phraseology: an act that nobody can say any more is described instead."""
    with suppress(BadInput):
        radio = find_radio()
        if all(act.kind in radio.phraseology.acts for act in finding.due):
            repeating = finding.competence == "readback" and book.catalogue.acts[finding.due[0].kind].kind != "reply"
            return radio.speaker.say(Message(finding.due, repeating=repeating), Random(0))
    return "; ".join(book.catalogue.describe(act, lang) for act in finding.due)


def advice(events: Sequence[Event], who: str, lang: str) -> list[str]:
    """Good habits that the rulebook does not ask for. They cost no points."""
    calls = [event for event in events if isinstance(event, Transmission) and event.who == who and event.reading.acts]
    without_over = sum("over" not in call.reading.marks for call in calls)
    return (
        [tr("debrief.advice_over", lang, count=without_over, total=len(calls))] if without_over * 2 > len(calls) else []
    )
