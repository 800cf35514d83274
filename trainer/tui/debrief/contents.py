"""What a debrief says, read from the records, for the full screen and the plain mode alike."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cached_property

from grading.explanation import Explanation, advice, explain, explain_all
from grading.findings import SEVERITIES
from grading.score import Grade
from trainer.errors import BadInput
from trainer.messages import pick, tr
from trainer.radio.calls import Transmission
from trainer.railway.events import Action, Happening
from trainer.records.sitting import Sitting
from trainer.records.store import Store
from trainer.session import library, narration
from trainer.session.log import Event
from trainer.session.picture import Painter, Picture
from trainer.session.session import Session
from trainer.tui import palette
from trainer.tui.commands import Commands


def finding_line(told: Explanation, lang: str, sign: bool = True) -> str:
    finding = told.finding
    words = f"{tr(f'debrief.term_{finding.severity}', lang)}: {told.text} ({', '.join(finding.clauses)})"
    return f"{palette.SEVERITIES[finding.severity][0]} {words}" if sign else words


class NewFindings:
    """Hands out each of the trainee's findings once, as a session goes on."""

    def __init__(self, sitting: Sitting, lang: str) -> None:
        self._sitting, self._lang = sitting, lang
        self._told = {(each.rule, each.index, each.severity) for each in sitting.grader.findings}

    def take(self) -> Iterator[Explanation]:
        """A finding that grows worse is new again; one that is softened is not."""
        setup, events = self._sitting.setup, self._sitting.session.events
        for each in self._sitting.grader.findings:
            as_bad = {(each.rule, each.index, worse) for worse in SEVERITIES[SEVERITIES.index(each.severity) :]}
            if each.who == setup.trainee and self._told.isdisjoint(as_bad):
                self._told.add((each.rule, each.index, each.severity))
                yield explain(each, events, setup.book, setup.line, self._lang)


class Debrief:
    def __init__(self, store: Store, session_id: str, lang: str) -> None:
        self.record, self.lang = store.session(session_id), lang
        self.setup, self.events = store.setup(session_id), store.events(session_id)
        if (grade := store.grade(session_id)) is None:
            raise BadInput(tr("result.unfinished", lang))
        self.grade: Grade = grade
        book, line = self.setup.book, self.setup.line
        self.findings = explain_all(grade.findings, self.events, book, line, lang)
        self.advice = advice(self.events, self.setup.trainee, lang)
        self.unread = [call for at in dict.fromkeys(grade.unread) if isinstance(call := self.events[at], Transmission)]
        self._folder, self._clauses = store.folder, library.clauses(book.id)

    @cached_property
    def _spelt(self) -> Callable[[str], str]:
        """Commands are logged under their English names. A record that no longer plays keeps those."""
        try:
            return Commands(Session(self.setup), self.lang).localised
        except BadInput:
            return str

    def _row(self, event: Event) -> narration.Row | None:
        row = narration.row(event, self.setup, self.lang, truth=True)
        return replace(row, text=self._spelt(row.text)) if row and row.own and row.kind == "action" else row

    @property
    def verdict(self) -> str:
        return tr("debrief.verdict", self.lang, verdict=self.grade.passed)

    @property
    def reason(self) -> str:
        """Why the verdict is what it is."""
        grade, mark = self.grade, self.setup.book.scoring.pass_mark
        if grade.passed is not False:
            why = "passed" if grade.passed else "in_doubt"
        elif any(finding.severity == "critical" for finding in grade.findings):
            why = "critical"
        else:
            why = "below_mark" if all(grade.objectives) else "objectives"
        return tr(f"result.why_{why}", self.lang, mark=mark)

    @property
    def objectives(self) -> list[tuple[bool, str]]:
        texts = (pick(each.text, self.lang) for each in self.setup.objectives)
        return list(zip(self.grade.objectives, texts, strict=False))

    def particulars(self, told: Explanation) -> list[tuple[str, str]]:
        """A finding's labelled parts: the words that caused it, a correct call, the outcome and the clauses."""
        lang = self.lang
        if command := self._command_behind(told.finding.index):
            told = replace(told, said=command.text, said_by=command.who)
        own = told.said_by == self.setup.trainee
        who = narration.label(told.said_by, self.setup, lang) if told.said_by else tr("result.happened", lang)
        event = self.events[told.finding.index]
        audio = event.spoken.audio if isinstance(event, Transmission) and event.spoken else None
        parts = [
            (tr("desk.you", lang) if own else who, self._spelt(told.said) if own else told.said),
            (tr("result.recording", lang), str(self._folder / audio) if audio else ""),
            (tr("debrief.due", lang), self._spelt(told.due)),
            (tr("result.outcome", lang), told.outcome),
        ]
        for number in told.finding.clauses:
            if clause := self._clauses.get(number):
                parts.append((number, f"{pick(clause.title, lang)}. {pick(clause.summary, lang).strip()}"))
        return [(label, words) for label, words in parts if words]

    def _command_behind(self, index: int) -> Action | None:
        """The trainee's command, where this event is what came of it at once."""
        cause = next((each for each in reversed(self.events[: index + 1]) if not isinstance(each, Happening)), None)
        here = self.setup.trainee, self.events[index].time
        return cause if isinstance(cause, Action) and (cause.who, cause.time) == here else None

    def log(self) -> list[tuple[narration.Row | None, list[Explanation]]]:
        """Each event as it truly was, with the findings that stand beside it."""
        return [
            (self._row(event), [each for each in self.findings if each.finding.index == n])
            for n, event in enumerate(self.events)
        ]

    def picture(self, index: int) -> Picture:
        """The line as it truly was just after an event."""
        painter = Painter(self.setup)
        for number, event in enumerate(self.events[: index + 1]):
            painter.feed(number, event)
        return painter.truth()
