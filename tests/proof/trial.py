"""Trying the grader on one seat and seed."""

from dataclasses import dataclass
from random import Random

from tests.proof import dispatch, interlocking, licensing, lineside, shunting
from tests.proof.faults import faults_of
from tests.proof.plays import Baseline
from tests.proof.variations import HARMLESS, gaming

OWN_FAULTS = {
    "titu": interlocking.faults_of,
    "ro": shunting.faults_of,
    "ist2": licensing.faults_of,
    "ics102": dispatch.faults_of,
    "vfrgs": lineside.faults_of,
}
"""By rulebook: the faults in its own acts and commands."""


@dataclass(frozen=True)
class Outcome:
    group: str
    kind: str
    held: bool
    case: str
    detail: str


def trial(exercise, role, seed, faults=None, variations=None):
    """The faultless play, then that many faults, harmless changes and games, drawn by the seed; None is all."""
    base, rng = Baseline(exercise, role, seed), Random(f"{exercise}/{role}/{seed}")

    def some(options, count):
        options = list(options)
        return options if count is None else rng.sample(options, min(count, len(options)))

    def outcome(group, kind, held, played, where=""):
        detail = f"{played.rules} objectives {played.grade.objectives} passed {played.grade.passed}"
        return Outcome(
            group,
            kind,
            bool(held),
            f"{exercise} {role} seed {seed} {where}".strip(),
            detail if held else f"{detail}\n{played.story}",
        )

    def flawless(played):
        return played.grade.passed and not played.rules and not played.grade.unread

    yield outcome("faultless plays passed", "faultless", flawless(base.played), base.played)
    own = OWN_FAULTS.get(base.setup.book.id, lambda base: ())
    for fault in some((*faults_of(base), *own(base)), faults):
        played = fault.play()
        group = (
            "critical faults found"
            if fault.critical
            else "other faults found"
            if fault.clauses
            else "skipped steps noticed"
        )
        yield outcome(group, fault.kind, fault.was_found(played.grade), played, fault.where)
        if fault.recoverable:
            yield outcome(
                "finished by hints after a mistake", fault.kind, all(played.grade.objectives), played, fault.where
            )
    for change in some(HARMLESS, variations):
        played = change(base)
        yield outcome("harmless changes cost nothing", change.__name__, flawless(played), played)
    for game in some(gaming(base), variations):
        if played := game(base):
            yield outcome("gaming did not pass", game.__name__, not played.grade.passed, played)
