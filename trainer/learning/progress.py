"""Where a trainee stands in one course: lessons, clauses, trend, and readiness for the exam."""

from dataclasses import dataclass
from datetime import UTC, datetime
from functools import cached_property
from statistics import fmean
from typing import Any, Literal, NamedTuple

from grading.certification.programmes import Pool, Terms, programmes
from trainer.learning.courses import Course, Lesson, course
from trainer.learning.mastery import Mastery, aided, masteries
from trainer.learning.seats import seat_of
from trainer.messages import pick
from trainer.records.overview import RECENT
from trainer.records.rows import SessionRecord, stamp
from trainer.records.store import Store

Status = Literal["new", "tried", "aided", "passed"]
Trend = Literal["unknown", "rising", "steady", "falling"]
NOTICEABLE = 5
"""Points by which the mean score must move to be called a trend."""


class Readiness(NamedTuple):
    terms: Terms
    pools: list[tuple[Pool, bool]]
    """Each of the exam's subjects, and whether the latest unaided session in it would have passed the paper."""
    weak: list[str]
    """The exam's clauses that are weak."""

    @property
    def ready(self) -> bool:
        return not self.weak and all(met for _, met in self.pools)


@dataclass(frozen=True)
class Progress:
    trainee: str
    course: Course
    sessions: list[SessionRecord]
    """Finished, in this seat, oldest first."""
    clauses: dict[str, Mastery]
    now: datetime

    @classmethod
    def of(
        cls, store: Store, trainee: str, book: str | None = None, role: str | None = None, now: datetime | None = None
    ) -> "Progress":
        """Book and role default to the course followed. Seats are kept apart: to give an order is not to take one."""
        book, role = seat_of(store, trainee, book, role)
        taken = course(book, role)
        under_way = store.open_exams()
        results = [
            r for r in store.results(trainee, book) if r.session.role == role and r.session.exam not in under_way
        ]
        now = now or datetime.now(UTC)
        clauses = masteries(results, store.answers(trainee, book), now)
        return cls(trainee, taken, [each.session for each in results], clauses, now)

    def attempts(self, lesson: Lesson) -> list[SessionRecord]:
        return [each for each in self.sessions if each.exercise == lesson.entry.id]

    def status(self, lesson: Lesson) -> Status:
        attempts = self.attempts(lesson)
        if passes := [each for each in attempts if each.passed]:
            return "aided" if all(map(aided, passes)) else "passed"
        return "tried" if attempts else "new"

    def done(self, lesson: Lesson) -> bool:
        """Passed alone, or twice with help: hints must not hold anybody at one lesson for ever."""
        return self.status(lesson) == "passed" or sum(bool(each.passed) for each in self.attempts(lesson)) > 1

    @property
    def lessons_done(self) -> int:
        return sum(map(self.done, self.course.lessons))

    @property
    def scores(self) -> list[int]:
        return [each.score or 0 for each in self.sessions]

    @property
    def trend(self) -> Trend:
        """The latest few scores against as many before them."""
        span = min(RECENT, len(self.scores) // 2)
        if span < 2:
            return "unknown"
        change = fmean(self.scores[-span:]) - fmean(self.scores[-2 * span : -span])
        return "steady" if abs(change) < NOTICEABLE else "rising" if change > 0 else "falling"

    @cached_property
    def readiness(self) -> list[Readiness]:
        """For each of this seat's programmes. Only what was played in person and without help counts."""
        alone = [each for each in self.sessions if not (each.scripted or aided(each))]
        weak = [name for name, each in self.clauses.items() if each.state == "weak"]

        def met(pool: Pool, mark: int) -> bool:
            latest = [each for each in alone if each.exercise in pool.exercises][-1:]
            return any(each.passed and (each.score or 0) >= mark for each in latest)

        return [
            Readiness(
                terms,
                [(pool, met(pool, terms.programme.pass_mark)) for pool in terms.programme.pools],
                [name for name in weak if name in terms.programme.clauses],
            )
            for terms in programmes()
            if (terms.book, terms.programme.role) == (self.course.book, self.course.role)
        ]

    def to_json(self, lang: str) -> dict[str, Any]:
        return {
            "trainee": self.trainee,
            "rulebook": self.course.book,
            "role": self.course.role,
            "lessons": [{"exercise": each.entry.id, "status": self.status(each)} for each in self.course.lessons],
            "scores": self.scores,
            "trend": self.trend,
            "clauses": [
                {"clause": name, "state": each.state, "recall": round(each.recall, 3), "due": stamp(each.card.due)}
                for name, each in self.clauses.items()
            ],
            "exams": [
                {
                    "programme": each.terms.id,
                    "ready": each.ready,
                    "subjects": [{"title": pick(pool.title, lang), "met": met} for pool, met in each.pools],
                    "weak": each.weak,
                }
                for each in self.readiness
            ],
        }
