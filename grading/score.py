"""From findings and objectives to a score and a verdict."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Any, get_args

from grading.findings import Finding
from grading.grader import Grader
from grading.scene import Scene
from trainer import __version__
from trainer.radio.calls import Transmission
from trainer.railway.events import Happening
from trainer.session.exercise import Setup
from trainer.session.log import Event
from trainer.session.rulebook import Competence, Scoring

COMPETENCES: tuple[Competence, ...] = get_args(Competence)


@dataclass(frozen=True, slots=True)
class Grade:
    score: int
    passed: bool | None
    """None is "needs review"."""
    competences: dict[str, int]
    findings: tuple[Finding, ...]
    objectives: tuple[bool, ...] = ()
    """Whether each of the seat's objectives was met."""
    unread: tuple[int, ...] = ()
    """The person's calls that were not understood, as indexes into the log."""
    in_doubt: bool = False
    """An unread call could have changed the verdict."""
    version: str = __version__
    """The release whose rules gave it."""

    def to_json(self) -> dict[str, Any]:
        plain = {name: getattr(self, name) for name in ("score", "passed", "competences", "in_doubt", "version")}
        findings = [finding.to_json() for finding in self.findings]
        return {**plain, "findings": findings, "objectives": list(self.objectives), "unread": list(self.unread)}

    @classmethod
    def from_json(cls, stored: dict[str, Any]) -> "Grade":
        lists = {"objectives": tuple(stored["objectives"]), "unread": tuple(stored["unread"])}
        return cls(**{**stored, **lists, "findings": tuple(map(Finding.from_json, stored["findings"]))})


def points_lost(findings: Iterable[Finding], scoring: Scoring) -> int:
    """Minor findings are capped, so that form alone does not fail a safe trainee."""
    severities = [finding.severity for finding in findings]
    minor = min(severities.count("minor") * scoring.minor, scoring.minor_cap)
    return minor + severities.count("major") * scoring.major + severities.count("critical") * scoring.critical


def verdict(
    findings: Sequence[Finding],
    scoring: Scoring,
    objectives: Sequence[bool] = (),
    unread: Sequence[int] = (),
    in_doubt: bool = False,
) -> Grade:
    """A pass needs the objectives met, no critical finding, and the pass mark."""
    missed = round(scoring.objectives * objectives.count(False) / len(objectives)) if objectives else 0
    lost = points_lost(findings, scoring)
    score = max(0, 100 - lost - missed)
    by_competence = {name: points_lost((f for f in findings if f.competence == name), scoring) for name in COMPETENCES}
    by_competence["procedure"] += missed
    failed_anyway = any(finding.severity == "critical" for finding in findings) or 100 - lost < scoring.pass_mark
    passed = False if failed_anyway else None if in_doubt else all(objectives) and score >= scoring.pass_mark
    competences: dict[str, int] = {name: max(0, 100 - points) for name, points in by_competence.items()}
    return Grade(score, passed, competences, tuple(findings), tuple(objectives), tuple(unread), in_doubt)


def amend(grade: Grade, findings: Sequence[Finding], scoring: Scoring, settled: bool = False) -> Grade:
    """The grade with an instructor's list of findings; `settled` once its unread calls have been looked at."""
    amended = verdict(findings, scoring, grade.objectives, grade.unread, grade.in_doubt and not settled)
    return replace(amended, version=grade.version)


def grade_session(setup: Setup, events: Sequence[Event], grader: Grader | None = None) -> Grade:
    """The trainee's grade, from the log alone. A `grader` that followed it live saves reading it again."""
    if grader is None:
        grader = Grader(Scene.of(setup))
        for index, event in enumerate(events):
            grader.feed(index, event)
    grader.finish()
    who = setup.trainee
    met = {event.get("number") for event in events if isinstance(event, Happening) and event.kind == "objective"}
    objectives = [number in met for number in range(len(setup.objectives))]
    unread = grader.scene.unread.get(who, [])
    # A colleague does not act on what he did not understand, so in a drill such a call can only have cost an objective;
    # unless it may have been a permission, which is a fault or not whoever acts on it.
    last_call = next(
        (at for at in reversed(range(len(events))) if isinstance(e := events[at], Transmission) and e.who == who), None
    )
    in_doubt = not all(objectives) and any(turn.index == last_call and turn.call.reading.unread for turn in unread)
    specs = setup.book.catalogue.acts
    in_doubt |= any(specs[act.kind].risk == "permission" for turn in unread for act in turn.call.reading.unsure)
    findings = [finding for finding in grader.findings if finding.who == who]
    return verdict(findings, setup.book.scoring, objectives, [turn.index for turn in unread], in_doubt)
