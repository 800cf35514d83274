"""Playing an exercise in every seat over many seeds, to show that it can be passed and that silence cannot."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from grading.explanation import explain
from grading.score import grade_session
from trainer.errors import BadInput, nearest
from trainer.files.documents import Location, error_at, unknown
from trainer.messages import LANGUAGES, area, pick, tr
from trainer.railway.events import Happening
from trainer.session import library
from trainer.session.cues import matches
from trainer.session.exercise import Cue, Setup
from trainer.session.references import RADIO_EVENTS, check_references, cues_of
from trainer.session.script import demonstrate
from trainer.session.session import Session


@dataclass
class Proof:
    entry: library.Entry
    seeds: int
    errors: list[BadInput] = field(default_factory=list)
    warnings: list[BadInput] = field(default_factory=list)
    _unmatched: dict[Location, str] = field(default_factory=dict)
    _matched: set[Location] = field(default_factory=set)

    def run(self) -> None:
        """Seeds count from 1, and the languages take turns. A seat is played no further than its first failure."""
        for role in self.entry.heading.seats:
            for seed in range(1, self.seeds + 1):
                setup = library.prepare(self.entry, role, seed, LANGUAGES[(seed - 1) % len(LANGUAGES)])
                check_references(setup.exercise, setup.line, setup.book, self.entry.path)
                if faults := [*self._faultless(setup), *self._silent(setup)]:
                    play = f"cambio demo {setup.id} --role {role} --seed {seed} --lang {setup.lang}"
                    self.errors += [error_at(self.entry.path, at, f"{cause} ({play})") for at, cause in faults]
                    break
        for at, cause in self._unmatched.items():
            if at not in self._matched and not self.errors:
                self.warnings.append(error_at(self.entry.path, at, tr("authoring.never_matched", why=cause)))

    def _faultless(self, setup: Setup) -> Iterator[tuple[Location, str]]:
        session = Session(setup)
        for _ in demonstrate(session):
            pass
        grade = grade_session(setup, session.events)
        happened = [
            {**event.facts, "event": event.kind, "subject": event.subject}
            for event in session.events
            if isinstance(event, Happening)
        ]
        reasons = {at: reason for at, cue in cues_of(setup.exercise) if (reason := self._miss(at, cue, happened))}
        for objective, met in zip(setup.objectives, grade.objectives, strict=True):
            if not met:
                at = ("objectives", setup.exercise.objectives.index(objective))
                why = next((text for cue, text in reasons.items() if cue[:2] == at), tr("authoring.check_the_cue"))
                yield at, tr("authoring.not_met", role=setup.role, text=pick(objective.text, setup.lang), why=why)
        for finding in grade.findings:
            text = explain(finding, session.events, setup.book, setup.line, setup.lang).text
            yield ("seats", setup.role), tr("authoring.faulted", role=setup.role, rule=finding.rule, text=text)

    def _silent(self, setup: Setup) -> Iterator[tuple[Location, str]]:
        session = Session(setup)
        session.run(setup.exercise.minutes * 60)
        session.end("time")
        if grade_session(setup, session.events).passed is not False:
            yield ("seats", setup.role), tr("authoring.silence_passes", role=setup.role)

    def _miss(self, at: Location, cue: Cue, happened: list[dict[str, Any]]) -> str:
        """Why a cue on a happening matched nothing. Empty when it did, or when it is a cue on the radio."""
        events = cue["event"] if isinstance(cue["event"], list) else [cue["event"]]
        if any(event in (*RADIO_EVENTS, "did") for event in events) or any(matches(cue, each) for each in happened):
            self._matched.add(at)
            return ""
        alike = [each for each in happened if each["event"] in events]
        keys = {key for each in alike for key in each}
        if not alike:
            texts = (name for name in area("happening") if not name.startswith("term_"))
            kinds = {*texts, *RADIO_EVENTS, "did", *(each["event"] for each in happened)}
            if any(str(event) in kinds for event in events):
                return tr("authoring.never_happens", event=", ".join(map(str, events)))
            reason = unknown("event", str(cue["event"]), kinds)
        elif stray := [key for key in cue if key not in keys]:
            reason = unknown("key", stray[0], keys)
        else:
            seen = {", ".join(f"{key}: {each.get(key)}" for key in cue) for each in alike}
            wanted = ", ".join(f"{key}: {value}" for key, value in cue.items())
            return tr("authoring.came_nearest", seen=nearest(wanted, seen, 1)[0])
        self._unmatched.setdefault(at, reason)
        return reason
