"""Reading a bundle as untrusted data: every part is checked, and every session graded again, before any is stored."""

import hashlib
import json
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache
from itertools import pairwise
from pathlib import Path
from typing import Any

from pydantic import TypeAdapter, ValidationError
from pydantic_core import from_json

from grading.certification.certificate import read_signed
from grading.certification.programmes import Paper, Terms, programmes
from grading.explanation import explain
from grading.findings import Finding
from grading.score import Grade, grade_session
from trainer import __version__
from trainer.errors import BadInput
from trainer.messages import tr
from trainer.records import recordings
from trainer.records.archives import Archive
from trainer.records.bundles import layout
from trainer.records.bundles.layout import Label, Manifest, PackedSession, PackedTrainee
from trainer.records.limits import is_file_name
from trainer.records.rows import dumps
from trainer.records.school import is_genuine
from trainer.records.setups import read_setup
from trainer.records.sitting import CannotReplay, reproduce, summary
from trainer.session import library, log, narration
from trainer.session.exercise import Setup
from trainer.session.log import Event
from trainer.session.picture import Painter

LATEST = 3 * 24 * 3600
"""No session's clock gets this far."""
_PLAIN_NAME = re.compile(r"\w[\w .-]{0,99}")
_CONTROL = re.compile(r"(?<!\\)(?:\\\\)*\\u001b|[\x80-\x9f]")
"""A terminal's control code, in JSON. A backslash that somebody typed is doubled there, and starts none."""
_HARMFUL = re.compile(r"\{\w*(?:![rsa])?:[^{}\"]*\d{3}|" + _CONTROL.pattern)
"""That, or a placeholder padded to a huge width. A log and a grade hold what was typed, and are never templates."""


@dataclass(frozen=True, slots=True)
class Vetted:
    """What this computer makes of a session."""

    columns: dict[str, Any]
    trained: tuple[str, ...]
    claimed: Grade | None = None
    recomputed: Grade | None = None
    """Only where it differs from the claimed grade."""
    flags: tuple[str, ...] = ()


class Bundle(Archive):
    def __init__(self, path: Path) -> None:
        super().__init__(path, "bundle")
        self._parts: dict[str, Any] = {}
        self._books: dict[str, dict[str, Any] | None] = {}
        self._release = __version__

    def manifest(self) -> Manifest:
        with self._suspecting("manifest.json"):
            data = self._json("manifest.json", layout.LARGEST_MANIFEST)
            label = Label.model_validate(data)
        if label.format > layout.FORMAT:
            raise BadInput(tr("bundles.newer", release=label.release), self.path)
        self._release = label.release
        with self._suspecting("manifest.json"):
            manifest = Manifest.model_validate(data)
            named = [each for trainee in manifest.trainees for each in trainee.sessions]
            _insist(len(named) == len(set(named)), "a session is listed twice")
            for trainee in manifest.trainees:
                self._vet_trainee(trainee)
        return manifest

    def session(self, session_id: str) -> PackedSession:
        with self._suspecting(name := f"sessions/{session_id}.json"):
            packed = PackedSession.model_validate(self._json(name, layout.LARGEST_MEMBER))
            _insist(packed.id == session_id and (packed.finished is None) == (packed.grade is None), "id or grade")
            for review in packed.reviews:
                genuine = review.kind == "dispute" or is_genuine(review.model_dump())
                _insist(genuine and review.session == packed.id and packed.finished, "a review's signature")
                if review.kind == "add":
                    finding = _typed(Finding, Finding.from_json(json.loads(review.finding)))
                    _insist(0 <= finding.index < len(packed.events) and finding.consequence is None, "a finding")
            return packed

    def setup_json(self, packed: PackedSession) -> dict[str, Any]:
        return {**packed.setup, "book": self._part(packed.book), "line": self._part(packed.line)}

    def vet(self, packed: PackedSession, owner: PackedTrainee) -> Vetted:
        with self._suspecting(f"sessions/{packed.id}.json"):
            _insist(not _HARMFUL.search(dumps(packed.setup)), "control codes")
            _insist(not _CONTROL.search(dumps([packed.events, packed.grade])), "control codes")
            setup = read_setup(self.setup_json(packed))
            _insist(is_file_name(setup.book.id) and is_file_name(setup.id), "a name")
            _insist(all(map(_PLAIN_NAME.fullmatch, (setup.role, setup.lang))), "a name")
            _insist(type(packed.setup["seed"]) is int, "the seed")
            _insist(setup.role in setup.book.roles and setup.trainee, "the role")
            events = [_typed(type(event), event) for event in map(log.from_json, packed.events)]
            times = [0, setup.start, *(event.time for event in events), LATEST]
            _insist(all(before <= after for before, after in pairwise(times)), "the times")
            _read_through(setup, events)
            exam = next((each for each in owner.exams if each.id == packed.exam), None)
            _insist(exam or not packed.exam, "the exam")
            flags = self._exam_flags(setup, events, exam.terms) if exam else self._rule_flags(setup)
            columns, trained = summary(setup, events), setup.exercise.clauses
            if packed.grade is None:
                return Vetted(columns, trained, flags=flags)
            claimed, grade = _typed(Grade, Grade.from_json(packed.grade)), grade_session(setup, events)
            if _essence(claimed) == _essence(grade):
                _read_findings(setup, events, claimed)
                return Vetted(columns, trained, claimed, flags=flags)
            _insist(0 <= claimed.score <= 100, "the score")
            _read_findings(setup, events, grade)
            differs = "mismatch" if claimed.version == grade.version else "regraded"
            return Vetted(columns, trained, claimed, grade, (differs, *flags))

    def _vet_trainee(self, trainee: PackedTrainee) -> None:
        for exam in trainee.exams:
            TypeAdapter(list[Paper]).validate_python(papers := json.loads(exam.papers), strict=False)
            _insist(all(set(paper) == {"exercise", "seed"} for paper in papers), "an exam's papers")
            _insist(not _HARMFUL.search(dumps([json.loads(exam.terms), papers])), "control codes")
            _insist(Terms.model_validate_json(exam.terms).id == exam.programme, "an exam's programme")
        _insist(all(is_genuine(grant.model_dump()) for grant in trainee.grants), "a grant's signature")
        for each in trainee.certificates:
            signed = read_signed(each.page.encode())
            _insist(signed and (signed[0].id, signed[0].exam) == (each.id, each.exam), "a certificate's signature")
            _insist(any(exam.id == each.exam for exam in trainee.exams), "a certificate's exam")
        sessions = set(trainee.sessions)
        for name in trainee.recordings:
            _insist((named := recordings.NAME.fullmatch(name)) and named[1] in sessions, "a recording's name")
            self.read(name, layout.LARGEST_MEMBER)

    def _rule_flags(self, setup: Setup) -> tuple[str, ...]:
        """A log that is graded by softened rules agrees with its grade, so the rules are compared as well."""
        book = setup.book.id
        if book not in self._books:
            self._books[book] = _strictness(library.load_book(book)) if book in library.book_ids() else None
        return () if self._books[book] == _strictness(setup.book) else ("other_rules",)

    def _exam_flags(self, setup: Setup, events: Sequence[Event], terms: str) -> tuple[str, ...]:
        """The engine runs only a setup that this computer draws too, so it never runs a stranger's."""
        try:
            own = library.prepare(library.find(setup.id), setup.role, setup.seed, setup.lang)
        except BadInput:
            return ("other_rules",)
        ours, theirs = (each.model_dump(mode="json", exclude={"exercise": {"minutes"}}) for each in (own, setup))
        if ours != theirs or Terms.model_validate_json(terms) not in programmes():
            return ("other_rules",)
        try:
            reproduce(setup, events, trusted=False)
        except CannotReplay:
            return ("not_reproduced",)
        return ()

    def _part(self, digest: str) -> Any:
        if digest not in self._parts:
            data = self.read(f"parts/{digest}.json", layout.LARGEST_MEMBER)
            part = from_json(data, allow_inf_nan=False)
            _insist(hashlib.sha256(data).hexdigest() == digest and not _HARMFUL.search(dumps(part)), digest)
            self._parts[digest] = part
        return self._parts[digest]

    def _json(self, name: str, limit: int) -> Any:
        """This parser refuses deep nesting, half a character and NaN, all of which Python's own lets in."""
        return from_json(self.read(name, limit), allow_inf_nan=False)

    @contextmanager
    def _suspecting(self, name: str) -> Iterator[None]:
        """A forged log can make the grader fail in any way at all, and each means the same: it is not to be stored."""
        try:
            yield
        except Exception as error:
            if isinstance(error, BadInput) and error.file:
                raise
            problem = error.errors()[0] if isinstance(error, ValidationError) else None
            cause = f"{'.'.join(map(str, problem['loc']))}: {problem['msg']}" if problem else error
            refusal = self.damaged(f"{name}: {cause}")
            if self._release != __version__:
                advice = tr("bundles.other_release", release=self._release, own=__version__)
                refusal = BadInput(f"{refusal.cause} {advice}", self.path)
            raise refusal from error


def _insist(holds: object, what: str) -> None:
    if not holds:
        raise ValueError(what)


def _typed(kind: Any, value: Any) -> Any:
    """`value`, if its fields are of the types that they are declared with."""
    adapter = _adapter(kind)
    adapter.validate_python(adapter.dump_python(value, warnings="error"))
    return value


@cache
def _adapter(kind: Any) -> TypeAdapter[Any]:
    return TypeAdapter(kind)


def _read_through(setup: Setup, events: Sequence[Event]) -> None:
    """A log that cannot be told or drawn is refused now, rather than when an instructor opens it."""
    painter = Painter(setup)
    for index, event in enumerate(events):
        painter.feed(index, event)
        narration.row(event, setup, setup.lang, truth=True)
        painter.truth()


def _read_findings(setup: Setup, events: Sequence[Event], grade: Grade) -> None:
    for finding in grade.findings:
        explain(finding, events, setup.book, setup.line, setup.lang)


def _essence(grade: Grade) -> Any:
    return json.loads(dumps(grade.to_json() | {"version": ""}))


def _strictness(book: Any) -> dict[str, Any]:
    severities = {name: rule.severity for name, rule in book.rules.items()}
    return {"scoring": book.scoring, "watchers": book.watchers, "severities": severities}
