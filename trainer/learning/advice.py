"""What to practise now, and why."""

from collections.abc import Iterator
from datetime import datetime, timedelta
from typing import Any, NamedTuple

from trainer.learning.courses import Lesson
from trainer.learning.mastery import Mastery
from trainer.learning.progress import Progress
from trainer.learning.reference import name_clause
from trainer.messages import pick, tr

SAME_SITTING = timedelta(hours=12)


class Advice(NamedTuple):
    lesson: Lesson
    reason: str
    """first, habit, fault, unfinished, unaided, review, onward, exam, ready or upkeep."""
    why: str
    clause: str = ""

    def to_json(self, lang: str) -> dict[str, Any]:
        lesson = self.lesson
        head = {"exercise": lesson.entry.id, "role": lesson.role, "why": self.why, "rulebook": lesson.entry.book}
        return head | {"title": lesson.title(lang), "reason": self.reason, "clause": self.clause or None}


def advise(progress: Progress, lang: str) -> Advice:
    """Faults come first, then the lesson in hand, then reviews and new lessons by turns, then the exam's subjects."""
    return next(_Adviser(progress, lang).in_order())


def quiz_to_take(progress: Progress) -> str | None:
    """A two-minute drill that went badly, or whose clause is due again."""
    quizzed = [each for each in progress.clauses.values() if each.reviews[-1].quiz]
    wanting = [each for each in quizzed if each.reviews[-1].faulted and each.state == "weak"]
    return next((each.reviews[-1].quiz for each in (*wanting, *(e for e in quizzed if e.state == "due"))), None)


class _Adviser:
    def __init__(self, progress: Progress, lang: str) -> None:
        self._progress, self._course, self._lang = progress, progress.course, lang

    def in_order(self) -> Iterator[Advice]:
        if not self._progress.sessions:
            yield self._say(self._course.lessons[0], "first")
        yield from self._remedies()
        yield from self._lesson_in_hand()
        onward = self._next_lesson()
        yield from self._reviews(onward)
        if onward:
            yield self._say(onward, "onward", done=self._progress.lessons_done, lessons=len(self._course.lessons))
        yield from self._exam_subjects()
        stalest = min(self._course.lessons, key=lambda lesson: self._progress.attempts(lesson)[-1].started)
        yield self._say(stalest, "ready" if any(each.ready for each in self._progress.readiness) else "upkeep")

    def _say(self, lesson: Lesson, reason: str, clause: str = "", **values: object) -> Advice:
        named = f"“{name_clause(self._course.book, clause, self._lang)}”" if clause else ""
        why = tr(f"learning.why_{reason}", self._lang, clause=named, role=self._course.name(self._lang), **values)
        return Advice(lesson, reason, why, clause)

    def _remedies(self) -> Iterator[Advice]:
        """One fault is tried again where it happened; a habit goes to the lesson that is about it."""
        failing = (each for each in self._progress.clauses.values() if each.failing)
        for each in sorted(failing, key=lambda each: (-each.lapses, -each.faults, not self._about(each))):
            where = self._course.lesson(each.at_desk[-1].exercise)
            if each.faults > 1 and (lesson := self._about(each) or where):
                yield self._say(lesson, "habit", each.clause, faults=each.faults, sessions=len(each.at_desk))
            elif where:
                yield self._say(where, "fault", each.clause)

    def _about(self, mastery: Mastery) -> Lesson | None:
        """It must train the clause too, or passing it would never clear the fault."""
        return next((each for each in self._course.lessons if mastery.clause in {*each.focus} & {*each.clauses}), None)

    def _lesson_in_hand(self) -> Iterator[Advice]:
        latest = self._progress.sessions[-1]
        if (lesson := self._course.lesson(latest.exercise)) and not self._progress.done(lesson):
            yield self._say(lesson, "unaided" if latest.passed else "unfinished")

    def _next_lesson(self) -> Lesson | None:
        """The first still to do after the last one passed; those skipped come round at the end."""
        passed = (self._course.lesson(each.exercise) for each in reversed(self._progress.sessions) if each.passed)
        reached = next((lesson.number for lesson in passed if lesson), 0)
        lessons = self._course.lessons
        return next((each for each in (*lessons[reached:], *lessons[:reached]) if not self._progress.done(each)), None)

    def _reviews(self, onward: Lesson | None) -> Iterator[Advice]:
        """Of what the next lesson would not review anyway; and never twice running while there is one."""
        *earlier, latest = self._progress.sessions
        just_reviewed = any(each.passed and each.exercise == latest.exercise for each in earlier)
        if onward and just_reviewed and self._progress.now - datetime.fromisoformat(latest.started) < SAME_SITTING:
            return
        due = {
            name: each
            for name, each in self._progress.clauses.items()
            if each.state == "due" and not (onward and name in onward.clauses)
        }
        known = [each for each in self._course.lessons if self._progress.done(each) and due.keys() & each.clauses]
        if known:
            lesson = max(known, key=lambda each: len(due.keys() & each.clauses))
            faintest = min((due[name] for name in lesson.clauses if name in due), key=lambda each: each.recall)
            days = (faintest.now - faintest.reviews[-1].time).days
            yield self._say(lesson, "review", faintest.clause, days=days)

    def _exam_subjects(self) -> Iterator[Advice]:
        for exam in self._progress.readiness:
            for pool in (pool for pool, met in exam.pools if not met):
                lessons = filter(None, map(self._course.lesson, pool.exercises))
                for lesson in sorted(lessons, key=lambda each: len(self._progress.attempts(each))):
                    mark = exam.terms.programme.pass_mark
                    yield self._say(lesson, "exam", subject=pick(pool.title, self._lang), mark=mark)
