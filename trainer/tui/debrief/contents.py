"""What a debrief says, read from the records, for the full screen and the plain mode alike."""

from grading.explanation import Explanation, advice, explain
from grading.score import Grade
from trainer.errors import BadInput
from trainer.messages import pick, tr
from trainer.radio.calls import Transmission
from trainer.records.store import Store
from trainer.session import library, narration
from trainer.session.picture import Painter, Picture
from trainer.tui import palette


def finding_line(told: Explanation, lang: str) -> str:
    finding = told.finding
    severity = tr(f"debrief.term_{finding.severity}", lang)
    return f"{palette.SEVERITIES[finding.severity][0]} {severity}: {told.text} ({', '.join(finding.clauses)})"


class Debrief:
    def __init__(self, store: Store, session_id: str, lang: str) -> None:
        self.record, self.lang = store.session(session_id), lang
        self.setup, self.events = store.setup(session_id), store.events(session_id)
        if (grade := store.grade(session_id)) is None:
            raise BadInput(tr("result.unfinished", lang))
        self.grade: Grade = grade
        book, line = self.setup.book, self.setup.line
        self.findings = [explain(finding, self.events, book, line, lang) for finding in grade.findings]
        self.advice = advice(self.events, self.setup.trainee, lang)
        self.unread = [call for at in dict.fromkeys(grade.unread) if isinstance(call := self.events[at], Transmission)]
        self._clauses = library.clauses(book.id)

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
        own = told.said_by == self.setup.trainee
        who = narration.label(told.said_by, self.setup, lang) if told.said_by else tr("result.happened", lang)
        parts = [
            (tr("desk.you", lang) if own else who, told.said),
            (tr("debrief.due", lang), told.due),
            (tr("result.outcome", lang), told.outcome),
        ]
        for number in told.finding.clauses:
            if clause := self._clauses.get(number):
                parts.append((number, f"{pick(clause.title, lang)}. {pick(clause.summary, lang).strip()}"))
        return [(label, words) for label, words in parts if words]

    def log(self) -> list[tuple[narration.Row | None, list[Explanation]]]:
        """Each event as it truly was, with the findings that stand beside it."""
        return [
            (
                narration.row(event, self.setup, self.lang, truth=True),
                [e for e in self.findings if e.finding.index == n],
            )
            for n, event in enumerate(self.events)
        ]

    def picture(self, index: int) -> Picture:
        """The line as it truly was just after an event."""
        painter = Painter(self.setup)
        for number, event in enumerate(self.events[: index + 1]):
            painter.feed(number, event)
        return painter.truth()
