"""Disputes and overrides. Each adds a line to the session's history; no grade is ever replaced."""

from dataclasses import replace
from typing import Any

from grading.findings import Finding
from grading.score import Grade
from trainer.errors import BadInput
from trainer.files.documents import unknown
from trainer.messages import tr
from trainer.records.casebook import Case, Item, ReviewKind
from trainer.records.limits import MOST_REVIEWS
from trainer.records.rows import Filter, SessionRecord, dumps, new_id, stamp
from trainer.records.school import Instructor, required
from trainer.records.store import Store
from trainer.session import library
from trainer.session.rulebook import Severity


def queue(store: Store, only: Filter | None = None, limit: int = -1) -> list[tuple[SessionRecord, Item]]:
    """What waits for a person, newest session first. `limit` counts sessions."""
    records = store.sessions(replace(only or Filter(), pending=True), limit)
    return [(record, item) for record in records for item in Case(store, record).items]


def dispute(store: Store, session_id: str, finding: int | Finding, reason: str) -> None:
    """The trainee's objection. It changes no grade: it puts the finding in the queue."""
    case = Case.of(store, session_id)
    _enter(case, None, "dispute", case.charge(finding).key, reason)


def dismiss(store: Store, session_id: str, finding: int | Finding, by: Instructor, reason: str) -> Grade:
    case = Case.of(store, session_id)
    return _enter(case, by, "dismiss", case.charge(finding).key, reason)


def uphold(store: Store, session_id: str, finding: int | Finding, by: Instructor, reason: str) -> Grade:
    """The finding stands: this answers a dispute, or takes back a dismissal."""
    case = Case.of(store, session_id)
    return _enter(case, by, "uphold", case.charge(finding).key, reason)


def add_finding(
    store: Store, session_id: str, index: int, clause: str, severity: Severity, by: Instructor, reason: str
) -> Grade:
    """A finding of the instructor's own, beside the event at `index`. The reason is its text."""
    case = Case.of(store, session_id)
    if not 0 <= index < len(case.events):
        raise BadInput(tr("review.no_event", count=len(case.events)))
    book = case.setup.book
    clauses = {*library.clauses(book.id), *(each for rule in book.rules.values() for each in rule.clauses)}
    if (clause := clause.strip()) not in clauses:
        raise BadInput(unknown("clause", clause, sorted(clauses)))
    values = {"text": required(reason, "reason"), "by": by.name}
    finding = Finding(case.setup.trainee, "instructor", (clause,), severity, "procedure", index, values)
    return _enter(case, by, "add", f"call:{index}", reason, dumps(finding.to_json()))


def credit(store: Store, session_id: str, objective: int, by: Instructor, reason: str) -> Grade:
    """Count a missed objective (from 1) as met, as when a sound call was not understood."""
    case = Case.of(store, session_id)
    missed = [number for number, met in enumerate(case.grade.objectives, 1) if not met]
    if objective not in missed:
        raise BadInput(tr("review.no_objective", missed=", ".join(map(str, missed)) or "-"))
    return _enter(case, by, "credit", f"objective:{objective}", reason)


def settle(store: Store, session_id: str, by: Instructor, reason: str, index: int | None = None) -> Grade:
    """Take the session's items out of the queue, or only those at one event, leaving the findings as they are."""
    case = Case.of(store, session_id)
    chosen = [item for item in case.items if index in (None, item.event)]
    if not chosen:
        raise BadInput(tr("review.no_item"))
    with store.writing():
        return [_enter(case, by, "settle", item.subject, reason) for item in chosen][-1]


def _enter(case: Case, by: Instructor | None, kind: ReviewKind, subject: str, reason: str, finding: str = "") -> Grade:
    store, record = case.store, case.record
    row: dict[str, Any] = {"id": new_id(), "session": record.id, "at": stamp(), "kind": kind, "subject": subject}
    row |= {"reason": required(reason, "reason"), "finding": finding}
    with store.writing() as db:
        if store.value("SELECT count(*) FROM reviews WHERE session = ?", record.id) >= MOST_REVIEWS:
            raise BadInput(tr("records.too_many_reviews", limit=MOST_REVIEWS))
        db.table("reviews").insert(
            by.signed(row) if by else row | {"author": record.trainee, "key": "", "signature": ""}
        )
        changed = Case(store, record)
        changed.bring_up_to_date()
    return changed.grade
