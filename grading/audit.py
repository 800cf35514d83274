"""Grading a transcript of anybody's radio traffic."""

from collections.abc import Sequence
from dataclasses import dataclass

from grading.findings import Finding
from grading.grader import Grader
from grading.scene import Scene
from grading.score import Grade, verdict
from trainer.radio.calls import Party, Transmission
from trainer.railway.line import Line
from trainer.session.rulebook import Rulebook


@dataclass(frozen=True, slots=True)
class Audit:
    findings: list[Finding]
    unread: list[int]
    """Indexes of the calls that were not understood, or that hint at a fault, and so were not judged."""
    people: dict[str, Grade]


def audit(book: Rulebook, line: Line, parties: Sequence[Party], calls: Sequence[Transmission]) -> Audit:
    """Each call's `who` is a party's id. A driver's `name` is his prefix in capitals."""
    grader = Grader(scene := Scene(book, line, parties, drill=False))
    for index, call in enumerate(calls):
        grader.feed(index, call)
    grader.finish()
    findings = grader.findings
    own: dict[str, list[Finding]] = {party.id: [] for party in parties}
    for finding in findings:
        own[finding.who].append(finding)
    doubted = {who for who, _ in scene.doubts.values()}
    unread = {who: [turn.index for turn in turns] for who, turns in scene.unread.items()}
    people = {who: verdict(each, book.scoring, (), unread.get(who, ()), who in doubted) for who, each in own.items()}
    deciding = {index for who, index in scene.doubts.values() if people[who].passed is None}
    return Audit(findings, sorted(deciding.union(*unread.values())), people)
