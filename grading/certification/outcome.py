"""Whether an exam was passed, and if not, why."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, Protocol

from grading.certification.programmes import Paper, Terms


class Played(Protocol):
    """What the records say of a paper's session."""

    @property
    def exercise(self) -> str: ...
    @property
    def seed(self) -> str: ...
    @property
    def book(self) -> str: ...
    @property
    def role(self) -> str: ...
    @property
    def mode(self) -> str: ...
    @property
    def scripted(self) -> bool: ...
    @property
    def voice(self) -> bool: ...
    @property
    def listening(self) -> bool: ...
    @property
    def hints(self) -> int: ...
    @property
    def score(self) -> int | None: ...
    @property
    def verdict(self) -> str: ...


@dataclass(frozen=True, slots=True)
class Outcome:
    status: Literal["open", "passed", "failed", "review"]
    reasons: tuple[tuple[str, int], ...] = ()
    """Why it is not a pass: a term of `messages/exams.yaml`, and the paper's number from 1 (0 for the whole exam)."""

    @property
    def passed(self) -> bool | None:
        return {"passed": True, "failed": False}.get(self.status)


def judge(terms: Terms, papers: Sequence[Paper], played: Sequence[Played | None], walked_out: bool) -> Outcome:
    """Of an exam that has ended. Each paper must pass by itself: a good mean does not make up for an unsafe one."""
    reasons = [("walked_out", 0)] if walked_out else []
    pools = terms.programme.pools
    if len(papers) != len(pools) or any(
        paper.exercise not in pool.exercises for paper, pool in zip(papers, pools, strict=True)
    ):
        reasons.append(("other_papers", 0))
    for number, (paper, session) in enumerate(zip(papers, played, strict=True), 1):
        if reason := _shortfall(terms, paper, session):
            reasons.append((reason, number))
    kinds = {reason for reason, _ in reasons}
    return Outcome("passed" if not kinds else "review" if kinds == {"needs_review"} else "failed", tuple(reasons))


def _shortfall(terms: Terms, paper: Paper, session: Played | None) -> str | None:
    programme = terms.programme
    if session is None or session.score is None:
        return "not_sat"
    asked = (terms.book, programme.role, paper.exercise, str(paper.seed), "exam")
    shortfalls = {
        "scripted": session.scripted,
        "other_paper": (session.book, session.role, session.exercise, session.seed, session.mode) != asked,
        "hints": session.hints > 0,
        "no_voice": programme.voice and not session.voice,
        "no_listening": programme.listening and not session.listening,
        "failed": session.verdict == "failed",
        "needs_review": session.verdict != "passed",
        "under_mark": session.score < programme.pass_mark,
    }
    return next((reason for reason, holds in shortfalls.items() if holds), None)
