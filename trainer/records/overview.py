"""A class at a glance, clause against trainee, and one trainee's trend."""

import re
from dataclasses import dataclass
from statistics import fmean
from typing import Any, NamedTuple

from trainer.records.rows import Filter, SessionRecord, Trainee
from trainer.records.store import RANKS, Store

RECENT = 5
"""How many of the latest sessions say where a trainee stands now."""
_BARS = "▁▂▃▄▅▆"
"""Short of a full block, so that one row's line does not run into the next."""


class Cell(NamedTuple):
    sessions: int
    """Those that trained the clause or had a finding under it."""
    faulted: int
    worst: str
    """A severity; empty when none was faulted."""

    @property
    def clean(self) -> int:
        """The percentage of those sessions with no finding under the clause."""
        return 100 * (self.sessions - self.faulted) // self.sessions

    @property
    def text(self) -> str:
        return f"{self.clean}%{'!' if self.worst == 'critical' else ''}"


@dataclass(frozen=True, slots=True)
class Standing:
    trainee: Trainee
    sessions: int
    passed: int
    scores: list[int]
    """Oldest first."""
    ready: bool
    """The latest `RECENT` sessions played in person were all passed, without hints or a rewind."""
    cells: dict[str, Cell]

    @property
    def recent(self) -> int | None:
        return round(fmean(self.scores[-RECENT:])) if self.scores else None

    @property
    def weakest(self) -> list[str]:
        """The clauses with findings, the most often faulted first."""
        faulted = {clause: cell for clause, cell in self.cells.items() if cell.faulted}
        return sorted(faulted, key=lambda each: (faulted[each].clean, -RANKS.index(faulted[each].worst)))

    def to_json(self) -> dict[str, Any]:
        head = {"trainee": self.trainee.name, "class": self.trainee.class_name}
        figures = {name: getattr(self, name) for name in ("sessions", "passed", "recent", "ready", "weakest")}
        return head | figures | {"clauses": {clause: cell._asdict() for clause, cell in self.cells.items()}}


class ClassView(NamedTuple):
    clauses: list[str]
    """In the rulebook's order."""
    standings: list[Standing]

    @property
    def hardest(self) -> list[str]:
        """The clauses, those that the class faults most often first."""
        faults = dict.fromkeys(self.clauses, 0)
        for standing in self.standings:
            for clause, cell in standing.cells.items():
                faults[clause] += cell.faulted
        return sorted(faults, key=lambda clause: -faults[clause])


def class_view(store: Store, book: str, class_name: str | None = None) -> ClassView:
    """Everybody on the roll, or one class, under one rulebook. Overrides are applied."""
    standings = [standing_of(store, each, book) for each in store.trainees(class_name)]
    return ClassView(sorted({clause for each in standings for clause in each.cells}, key=_numerically), standings)


def standing_of(store: Store, trainee: Trainee, book: str) -> Standing:
    by_clause = store.rows(
        "SELECT clause, count(*), sum(severity > 0), max(severity) FROM results"
        " WHERE book = ? AND trainee = ? GROUP BY clause",
        book,
        trainee.id,
    )
    played = store.rows(
        "SELECT score, verdict = 'passed', hints = 0 AND retry_of IS NULL, scripted FROM sessions"
        " WHERE trainee = ? AND book = ? AND score IS NOT NULL ORDER BY started",
        trainee.id,
        book,
    )
    cells = {clause: Cell(count, faulted, RANKS[worst]) for clause, count, faulted, worst in by_clause}
    latest = [passed and unaided for _, passed, unaided, scripted in played if not scripted][-RECENT:]
    scores, passes = [row[0] for row in played], sum(row[1] for row in played)
    return Standing(trainee, len(played), passes, scores, len(latest) == RECENT and all(latest), cells)


def trend(store: Store, trainee: str, book: str | None = None) -> list[SessionRecord]:
    """A trainee's graded sessions, oldest first."""
    records = store.sessions(Filter(trainee=store.trainee(trainee).name, book=book))
    return [record for record in reversed(records) if record.finished]


def sparkline(scores: list[int]) -> str:
    """On a fixed scale from 0 to 100, so that two trainees' lines can be compared."""
    return "".join(_BARS[min(max(score, 0), 100) * (len(_BARS) - 1) // 100] for score in scores)


def _numerically(clause: str) -> list[str]:
    return [part.zfill(6) for part in re.findall(r"\d+|[^\d.]+", clause)]
