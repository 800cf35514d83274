"""A finished session with its reviews: which findings stand, what the grade is now, and what waits for a person."""

import json
from collections import Counter
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal, NamedTuple

from grading.findings import Finding
from grading.score import Grade, amend
from trainer.errors import BadInput
from trainer.messages import tr
from trainer.records.rows import SessionRecord
from trainer.records.store import Store
from trainer.session.exercise import Setup
from trainer.session.log import Event

ReviewKind = Literal["dispute", "dismiss", "uphold", "add", "credit", "settle"]
OVERRIDES = ("dismiss", "add", "credit")


class Review(NamedTuple):
    """One line of a session's history. All but a trainee's dispute are signed with a school's key."""

    id: str
    session: str
    at: str
    kind: ReviewKind
    author: str
    reason: str
    subject: str
    """A finding's key, `objective:N`, or the subject of the item that it settles."""
    finding: str
    """For `add`: the finding, as JSON."""
    key: str
    signature: str


class Item(NamedTuple):
    """Something in the queue."""

    kind: Literal["unread", "dispute", "foreign", "flag"]
    subject: str
    event: int | None
    """Its place in the log."""
    text: str
    """The call, the reason that was given, or the flag's name."""

    def tell(self, lang: str) -> str:
        return tr(
            f"review.flag_{self.text}" if self.kind == "flag" else f"review.item_{self.kind}", lang, text=self.text
        )


class Charge(NamedTuple):
    number: int
    """From 1. It stays the same whatever is dismissed or added."""
    key: str
    finding: Finding
    dismissed: bool


def history(store: Store, session_id: str) -> list[Review]:
    sql = f"SELECT {', '.join(Review._fields)} FROM reviews WHERE session = ? ORDER BY rowid"
    return list(map(Review._make, store.rows(sql, store.session(session_id).id)))


@dataclass
class Case:
    """A reading of the records at one moment: make another after a change."""

    store: Store
    record: SessionRecord

    @classmethod
    def of(cls, store: Store, session_id: str) -> "Case":
        return cls(store, store.session(session_id))

    @cached_property
    def setup(self) -> Setup:
        return self.store.setup(self.record.id)

    @cached_property
    def events(self) -> list[Event]:
        return self.store.events(self.record.id)

    @cached_property
    def reviews(self) -> list[Review]:
        return history(self.store, self.record.id)

    @cached_property
    def machine_grades(self) -> list[Grade]:
        """The first grade, then the one recomputed on import where that differs."""
        grades = [each.grade for each in self.store.grades(self.record.id) if each.kind != "amended"]
        if not grades:
            raise BadInput(tr("review.unfinished", id=self.record.id))
        return grades

    @cached_property
    def charges(self) -> list[Charge]:
        """The grader's findings, then the instructors'. A key names rule and event, so it outlives a regrading."""
        seen: Counter[str] = Counter()
        keyed = []
        for finding in self.machine_grades[-1].findings:
            seen[name := f"{finding.rule}@{finding.index}"] += 1
            keyed.append((f"{name}.{seen[name]}", finding))
        keyed += [(each.id, Finding.from_json(json.loads(each.finding))) for each in self.reviews if each.kind == "add"]
        rulings = {each.subject: each.kind for each in self.reviews if each.kind in ("dismiss", "uphold")}
        return [Charge(at, key, finding, rulings.get(key) == "dismiss") for at, (key, finding) in enumerate(keyed, 1)]

    def charge(self, which: int | Finding) -> Charge:
        for charge in self.charges:
            if which in (charge.number, charge.finding) or (
                isinstance(which, Finding) and which.to_json() == charge.finding.to_json()
            ):
                return charge
        raise BadInput(tr("review.no_finding", id=self.record.id, count=len(self.charges)))

    @cached_property
    def grade(self) -> Grade:
        """With every override applied."""
        base = self.machine_grades[-1]
        if all(each.kind == "dispute" for each in self.reviews):
            return base
        credited = {each.subject for each in self.reviews if each.kind == "credit"}
        met = tuple(done or f"objective:{number}" in credited for number, done in enumerate(base.objectives, 1))
        standing = sorted((each.finding for each in self.charges if not each.dismissed), key=lambda each: each.index)
        settled = (bool(credited) and all(met)) or not any(item.kind == "unread" for item in self.items)
        return amend(replace(base, objectives=met), standing, self.setup.book.scoring, settled)

    @cached_property
    def items(self) -> list[Item]:
        """What waits for an instructor. Only this school's word settles a doubt about where a record came from."""
        if not self.record.finished:
            return []
        own = self.store.value("SELECT key FROM school")
        waiting = {
            f"call:{index}": Item("unread", f"call:{index}", index, self.store.text_of(self.record.id, index))
            for index in self.machine_grades[-1].unread
        }
        waiting |= {f"flag:{flag}": Item("flag", f"flag:{flag}", None, flag) for flag in self._doubtful_flags()}
        place = {charge.key: charge.finding.index for charge in self.charges}
        for review in self.reviews:
            if review.kind == "dispute":
                if review.subject in place:
                    waiting[review.subject] = Item("dispute", review.subject, place[review.subject], review.reason)
                continue
            if review.key == own or not review.subject.startswith(("flag:", "review:")):
                waiting.pop(review.subject, None)
            if review.key != own and review.kind in OVERRIDES:
                subject, text = f"review:{review.id}", f"{review.author}: {review.reason}"
                waiting[subject] = Item("foreign", subject, place.get(review.subject, place.get(review.id)), text)
        return list(waiting.values())

    def bring_up_to_date(self) -> None:
        """Write what the reviews come to into the lists, keeping every earlier grade."""
        current = self.store.grade(self.record.id)
        with self.store.writing():
            if current is None or current.to_json() != self.grade.to_json():
                self.store.add_grade(self.record.id, "amended", self.grade, self.setup.exercise.clauses)
            self.store.change(self.record.id, pending=len(self.items))

    def _doubtful_flags(self) -> list[str]:
        """Another release's grade needs a person only if the verdict turns; other rules, only in an exam."""
        harmless = {
            "regraded": self.machine_grades[0].passed == self.machine_grades[-1].passed,
            "other_rules": not self.record.exam,
        }
        return [flag for flag in self.record.flags.split() if not harmless.get(flag)]
