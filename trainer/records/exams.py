"""Exams on record: attempts, the papers in turn, time allowed, and walking out."""

import json
from dataclasses import asdict, dataclass
from functools import cached_property, partial
from random import Random, SystemRandom
from typing import Any, NamedTuple

from grading.certification.outcome import Outcome, judge
from grading.certification.programmes import Paper, Terms, draw_papers, find_programme
from trainer.errors import BadInput
from trainer.messages import tr
from trainer.records.limits import check_file_names
from trainer.records.rows import Filter, SessionRecord, dumps, name_key, new_id, stamp
from trainer.records.school import Instructor, required
from trainer.records.sitting import Sitting, close_as_it_stands
from trainer.records.store import Store
from trainer.session import library

LONGEST_PAPER = 600
"""Minutes: the most that an exercise may last."""


class Grant(NamedTuple):
    at: str
    author: str
    reason: str
    minutes: int
    attempts: int
    key: str


@dataclass
class Exam:
    """One attempt, as the records stood when it was read."""

    store: Store
    id: str
    trainee: str
    started: str
    finished: str | None
    walked_out: bool
    terms: Terms
    papers: list[Paper]
    certificate: str | None

    @cached_property
    def sessions(self) -> list[SessionRecord | None]:
        """For each paper, the first session that was begun for it."""
        begun = {record.paper: record for record in self.store.sessions(Filter(exam=self.id))}
        return [begun.get(number) for number in range(len(self.papers))]

    @cached_property
    def outcome(self) -> Outcome:
        return judge(self.terms, self.papers, self.sessions, self.walked_out) if self.finished else Outcome("open")

    @property
    def seconds(self) -> int:
        """Time is counted on the papers' own clocks, so that the logs prove it and a power cut costs none."""
        return sum(record.seconds for record in self.sessions if record)

    @cached_property
    def extra_minutes(self) -> int:
        given = grants(self.store, self.trainee, self.terms.id)
        return sum(each.minutes for each in given if not self.finished or each.at <= self.finished)

    @property
    def seconds_left(self) -> int:
        return 60 * (self.terms.programme.minutes + self.extra_minutes) - self.seconds

    @property
    def minutes_left(self) -> int:
        return self.seconds_left // 60

    def reasons(self, lang: str) -> list[str]:
        return [tr(f"exams.why_{reason}", lang, paper=paper) for reason, paper in self.outcome.reasons]

    def tell_status(self, lang: str) -> str:
        certified = self.certificate and self.outcome.status == "passed"
        return tr("exams.status", lang, status="certified" if certified else self.outcome.status)

    def tell_scores(self) -> str:
        return " ".join(str(each.score) if each and each.finished else "-" for each in self.sessions)

    def to_json(self, lang: str) -> dict[str, Any]:
        papers = [
            {**asdict(paper), "session": r and r.id, "score": r and r.score, "resumed": r.resumed if r else 0}
            for paper, r in zip(self.papers, self.sessions, strict=True)
        ]
        plain = ("trainee", "started", "finished", "walked_out", "extra_minutes", "certificate")
        head = {"exam": self.id, "programme": self.terms.id, "rulebook": self.terms.book, "status": self.outcome.status}
        return head | {name: getattr(self, name) for name in plain} | {"reasons": self.reasons(lang), "papers": papers}


def exams(store: Store, trainee: str | None = None, programme: str | None = None) -> list[Exam]:
    """Oldest first."""
    who = None if trainee is None else name_key(trainee)
    return _read(store, "t.key = coalesce(?, t.key) AND e.programme = coalesce(?, e.programme)", who, programme)


def latest(store: Store, trainee: str, terms: Terms) -> Exam | None:
    return next(reversed(exams(store, trainee, terms.id)), None)


def under_way(store: Store, trainee: str) -> dict[str, Terms]:
    """The programmes of his unfinished exams, by id, on the terms on which they were begun."""
    return {each.terms.id: each.terms for each in exams(store, trainee) if not each.finished}


def find_exam(store: Store, exam_id: str) -> Exam:
    """By its id, or the start of it."""
    start = exam_id.strip().lower()
    found = _read(store, "e.id >= ? AND e.id < ?", start, f"{start}~") if start.isalnum() else []
    if len(found) != 1:
        raise BadInput(tr("exams.no_exam", id=start[:40]))
    return found[0]


def grants(store: Store, trainee: str, programme: str) -> list[Grant]:
    sql = (
        "SELECT at, author, reason, minutes, attempts, g.key FROM grants g JOIN trainees t ON t.id = g.trainee"
        " WHERE t.key = ? AND programme = ? ORDER BY at"
    )
    return list(map(Grant._make, store.rows(sql, name_key(trainee), programme)))


def grant(
    store: Store, trainee: str, programme: str, by: Instructor, reason: str, minutes: int = 0, attempts: int = 0
) -> None:
    """Extra time holds for every later paper of the programme; an extra attempt is used once."""
    if not (0 <= minutes <= LONGEST_PAPER and 0 <= attempts <= 10 and minutes + attempts):
        raise BadInput(tr("exams.bad_grant", most=LONGEST_PAPER))
    check_file_names(programme)
    row = {"id": new_id(), "trainee": store.trainee(trainee).id, "programme": find_programme(programme).id}
    row |= {"at": stamp(), "reason": required(reason, "reason"), "minutes": minutes, "attempts": attempts}
    with store.writing() as db:
        db.table("grants").insert(by.signed(row))


def attempts(
    store: Store, trainee: str, terms: Terms, up_to: str | None = None, key: str | None = None
) -> tuple[int, int]:
    """Attempts used and allowed, before the exam `up_to`. A certificate starts the count again, for its renewal.

    With `key`, only the grants that it signed count.
    """
    used, since = 0, ""
    for exam in exams(store, trainee, terms.id):
        if exam.id == up_to:
            break
        used, since = (0, exam.started) if exam.certificate else (used + 1, since)
    given = [each for each in grants(store, trainee, terms.id) if each.at > since and key in (None, each.key)]
    return used, terms.programme.attempts + sum(each.attempts for each in given)


def begin_exam(store: Store, trainee: str, programme: str, rng: Random | None = None) -> Exam:
    """The trainee's open exam in this programme, else a new attempt. It counts from this moment."""
    with store.writing() as db:
        who = store.enrol(required(trainee, "name"))
        earlier = exams(store, who.name, programme)
        if unfinished := [exam for exam in earlier if not exam.finished]:
            return unfinished[0]
        terms = find_programme(programme)
        check_file_names(terms.id, terms.book, *(name for pool in terms.programme.pools for name in pool.exercises))
        used, allowed = attempts(store, who.name, terms)
        if used >= allowed:
            raise BadInput(tr("exams.no_attempts", allowed=allowed))
        papers = [asdict(paper) for paper in draw_papers(terms.programme, rng or SystemRandom())]
        row = {"id": new_id(), "trainee": who.id, "programme": terms.id, "started": stamp(), "walked_out": False}
        db.table("exams").insert(row | {"terms": terms.model_dump_json(), "papers": dumps(papers)})
        return find_exam(store, str(row["id"]))


def next_sitting(store: Store, exam_id: str, lang: str, voice: bool = False, listening: bool = False) -> Sitting | None:
    """The paper that was interrupted, else the next one. None when the exam is over, which is then put on record."""
    exam = advance(store, exam_id)
    if exam.finished:
        return None
    programme = exam.terms.programme
    number, record = next((at, each) for at, each in enumerate(exam.sessions) if not (each and each.finished))
    if (programme.voice and not voice) or (programme.listening and not listening):
        raise BadInput(tr("exams.needs_sound"))
    if record:
        return Sitting.resume(store, record.id)
    paper = exam.papers[number]
    setup = library.prepare(library.find(paper.exercise), programme.role, paper.seed, lang)
    minutes = min(setup.exercise.minutes + exam.extra_minutes, exam.minutes_left, LONGEST_PAPER)
    setup = setup.model_copy(update={"exercise": setup.exercise.model_copy(update={"minutes": minutes})})
    return Sitting.start(
        store, setup, exam.trainee, "exam", voice=voice, listening=listening, exam=exam.id, paper=number
    )


def advance(store: Store, exam_id: str) -> Exam:
    """Close the exam if a paper was left, all are done, or the time is up."""
    exam = find_exam(store, exam_id)
    begun = [record for record in exam.sessions if record]
    if not exam.finished and all(record.finished for record in begun):
        # Leaving a paper whose work is all done, without waiting for the last word, is not walking out.
        left = any(each.ending == "left" and not _all_met(store, each.id) for each in begun)
        if left or len(begun) == len(exam.papers) or exam.minutes_left < 1:
            return _close(store, exam, walked_out=left)
    return exam


def walk_out(store: Store, exam_id: str) -> Exam:
    """Give the exam up. It counts as an attempt, and what was played is graded as it stands."""
    with store.writing():
        exam = advance(store, exam_id)
        if exam.finished:
            return exam
        for record in filter(None, exam.sessions):
            close_as_it_stands(store, record.id)
        return _close(store, exam, walked_out=True)


def _all_met(store: Store, session_id: str) -> bool:
    return all(store.grades(session_id)[0].grade.objectives)


def _close(store: Store, exam: Exam, walked_out: bool) -> Exam:
    with store.writing() as db:
        db.table("exams").update(exam.id, {"finished": stamp(), "walked_out": walked_out})
    return find_exam(store, exam.id)


def _parsed(terms: str, papers: str) -> tuple[Terms, list[Paper]]:
    return Terms.model_validate_json(terms), [Paper(**paper) for paper in json.loads(papers)]


def _read(store: Store, where: str, *values: str | None) -> list[Exam]:
    rows = store.rows(
        "SELECT e.id, t.name, started, finished, walked_out, terms, papers, c.id FROM exams e"
        " JOIN trainees t ON t.id = e.trainee LEFT JOIN certificates c ON c.exam = e.id"
        f" WHERE {where} ORDER BY started, e.rowid",
        *values,
    )
    return [
        Exam(
            store,
            exam_id,
            name,
            started,
            finished,
            bool(left),
            *store.decoded(partial(_parsed, terms, papers)),
            certificate,
        )
        for exam_id, name, started, finished, left, terms, papers, certificate in rows
    ]
