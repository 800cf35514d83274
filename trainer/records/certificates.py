"""Signing an exam off, and checking a certificate against the records."""

import hashlib
import re
from dataclasses import dataclass, field
from datetime import date, datetime
from pathlib import Path
from typing import Any, Literal

from grading.certification.certificate import (
    LARGEST,
    Certificate,
    CertifiedSession,
    is_certificate,
    issue,
    months_after,
    read_signed,
)
from grading.certification.signing import canonical, fingerprint
from trainer.errors import BadInput
from trainer.files.text import read_bytes
from trainer.files.writing import write_bytes
from trainer.messages import pick, tr
from trainer.radio.calls import Transmission
from trainer.records.casebook import OVERRIDES, Case, history
from trainer.records.database import StorageError
from trainer.records.exams import Exam, attempts, find_exam, grants
from trainer.records.rows import SessionRecord, local, new_id, tidy
from trainer.records.school import Instructor, school_of
from trainer.records.store import Store

Status = Literal["valid", "altered", "sessions_changed", "other_key", "unknown_key", "expired"]
SessionState = Literal["intact", "regraded", "changed", "absent", "missing"]
_ATTESTED = ("id", "exercise", "book", "role", "seed", "mode", "scripted", "voice", "listening", "started", "finished")


@dataclass(frozen=True, slots=True)
class Verification:
    status: Status
    certificate: Certificate | None = None
    fingerprint: str | None = None
    sessions: dict[str, SessionState] = field(default_factory=dict)

    def tell(self, lang: str) -> list[str]:
        lines = [tr(f"certificate.status_{self.status}", lang)]
        if self.certificate:
            lines.append(tidy(tr("certificate.summary", lang, **self.certificate.model_dump(mode="json"))))
            lines.append(f"{tr('certificate.key', lang)}: {self.fingerprint}")
        return lines + [
            f"{tidy(each)}: {tr(f'certificate.session_{state}', lang)}" for each, state in self.sessions.items()
        ]

    def to_json(self) -> dict[str, Any]:
        return {
            "valid": None if self.status == "unknown_key" else self.status == "valid",
            "status": self.status,
            "key": self.fingerprint,
            "sessions": self.sessions,
            "certificate": self.certificate and self.certificate.model_dump(mode="json"),
        }


def obstacles(exam: Exam, lang: str) -> list[str]:
    """Why the exam cannot be signed off now. Only time and attempts that this school granted count here."""
    if not exam.finished:
        return [tr("exams.still_open", lang)]
    store, programme, school = exam.store, exam.terms.programme, school_of(exam.store)
    key = school.key if school else ""
    found = exam.reasons(lang)
    for number, record in enumerate(exam.sessions, 1):
        if record and record.pending:
            found.append(tr("exams.why_pending", lang, paper=number, count=record.pending))
        if record and programme.voice and _mostly_typed(Case(store, record)):
            found.append(tr("exams.why_no_voice", lang, paper=number))
    extra = sum(each.minutes for each in grants(store, exam.trainee, exam.terms.id) if each.key == key)
    # A paper's clock stops at the first look round after its time is up, a few seconds late.
    if exam.seconds // 60 > programme.minutes + extra:
        found.append(tr("exams.why_over_time", lang))
    used, allowed = attempts(store, exam.trainee, exam.terms, exam.id, key)
    if used >= allowed:
        found.append(tr("exams.no_attempts", lang, allowed=allowed))
    return found


def sign_off(store: Store, exam_id: str, by: Instructor, lang: str) -> Certificate:
    with store.writing() as db:
        exam, school = find_exam(store, exam_id), school_of(store)
        if exam.certificate:
            raise BadInput(tr("exams.already_signed", id=exam.certificate))
        if (why := obstacles(exam, lang)) or not (school and exam.finished):
            raise BadInput("\n- ".join([tr("exams.cannot_sign", lang), *why]))
        cases = [Case(store, record) for record in exam.sessions if record]
        who, programme, book = store.trainee(exam.trainee), exam.terms.programme, cases[0].setup.book
        certificate = Certificate(
            id=new_id(),
            school=school.name,
            instructor=by.name,
            trainee=who.name,
            id_number=who.id_number,
            programme=exam.terms.id,
            title=pick(programme.title, lang),
            rulebook=book.id,
            rulebook_title=pick(book.title, lang),
            role=programme.role,
            role_name=pick(book.roles[programme.role].name, lang),
            clauses=list(programme.clauses),
            pass_mark=programme.pass_mark,
            voice=programme.voice,
            listening=programme.listening,
            exam=exam.id,
            attempt=attempts(store, who.name, exam.terms, exam.id)[0] + 1,
            extra_minutes=exam.extra_minutes,
            issued=date.today(),
            expires=months_after(_day(exam.finished), programme.valid_months),
            sessions=[_certified(case, lang) for case in cases],
        )
        page = issue(certificate, by.key, lang).decode()
        db.table("certificates").insert({"id": certificate.id, "trainee": who.id, "exam": exam.id, "page": page})
    return certificate


def tell_exam(exam: Exam, lang: str, papers: bool = True) -> list[str]:
    """An attempt in full, for the instructor who is to sign it."""
    programme = exam.terms.programme
    lines = [f"{exam.trainee} · {pick(programme.title, lang)} · {local(exam.started)} · {exam.tell_status(lang)}"]
    for number, (paper, record) in enumerate(zip(exam.papers, exam.sessions, strict=True) if papers else (), 1):
        told = [record.id[:8], record.score, record.tell_verdict(lang), record.tell_notes(lang)] if record else []
        lines.append("  ".join([f"{number}. {paper.exercise}", *(str(each) for each in told if each is not None)]))
    lines.append(tr("exams.time_used", lang, used=exam.seconds // 60, allowed=programme.minutes + exam.extra_minutes))
    for each in grants(exam.store, exam.trainee, exam.terms.id):
        lines.append(tr("exams.grant_line", lang, **each._replace(at=local(each.at))._asdict()))
    if exam.certificate:
        return [*lines, tr("exams.already_signed", lang, id=exam.certificate)]
    return lines + (obstacles(exam, lang) or [tr("exams.can_sign", lang)])


def save_page(store: Store, exam_id: str, path: Path | None = None) -> Path:
    found = store.rows("SELECT id, page FROM certificates WHERE exam = ?", exam_id)
    if not found:
        raise BadInput(tr("exams.no_certificate"))
    ((number, page),) = found
    write_bytes(path := path or Path(f"certificate-{number}.html"), page.encode())
    return path


def find_page(store: Store, name: str) -> bytes:
    """A certificate on record with that number, else the file of that name."""
    if page := store.value("SELECT page FROM certificates WHERE id = ?", tidy(name).lower()):
        return str(page).encode()
    if re.fullmatch(r"[0-9a-fA-F]{16}", name):
        raise BadInput(tr("certificate.unknown", id=name))
    data = read_bytes(Path(name), LARGEST)
    if not is_certificate(data):
        raise BadInput(tr("certificate.not_one"), name)
    return data


def verify(store: Store, page: bytes, key: str | None = None, today: date | None = None) -> Verification:
    """`key` is the school's fingerprint. Default: that of the school on this computer."""
    signed = read_signed(page)
    if signed is None:
        return Verification("altered")
    certificate, signer, school = signed[0], fingerprint(signed[1]), school_of(store)
    expected = key or (school and school.fingerprint)
    kept = bool(store.value("SELECT 1 FROM exams WHERE id = ?", certificate.exam))
    sessions = {each.session: _state(store, certificate, each, kept) for each in certificate.sessions}
    faults: dict[Status, object] = {
        "other_key": expected and _bare(expected) != _bare(signer),
        "sessions_changed": {"changed", "missing"} & set(sessions.values()),
        "unknown_key": not expected,
        "expired": (today or date.today()) > certificate.expires,
    }
    return Verification(next((name for name, holds in faults.items() if holds), "valid"), certificate, signer, sessions)


def digest(store: Store, record: SessionRecord) -> str:
    """Over the stored forms, not today's models, so that no later release changes it."""
    content = {
        "session": {name: getattr(record, name) for name in (*_ATTESTED, "exam", "paper", "version")},
        "setup": store.setup_json(record.id),
        "events": store.events_json(record.id),
        "grade": store.first_grade_json(record.id),
        "reviews": sorted(each for each in history(store, record.id) if each.kind in (*OVERRIDES, "uphold")),
    }
    return hashlib.sha256(canonical(content)).hexdigest()


def _certified(case: Case, lang: str) -> CertifiedSession:
    record = case.record
    return CertifiedSession(
        session=record.id,
        exercise=record.exercise,
        title=pick(case.setup.exercise.title, lang),
        date=_day(record.started),
        score=case.grade.score,
        overrides=sum(review.kind in OVERRIDES for review in case.reviews),
        resumed=record.resumed,
        version=case.grade.version,
        digest=digest(case.store, record),
    )


def _state(store: Store, certificate: Certificate, certified: CertifiedSession, exam_kept: bool) -> SessionState:
    if not store.value("SELECT 1 FROM sessions WHERE id = ?", certified.session):
        return "missing" if exam_kept else "absent"
    record, owner = store.session(certified.session), store.identify(certificate.trainee, certificate.id_number)
    try:
        grade = store.grade(record.id)
        if not (grade and owner and owner.name == record.trainee) or digest(store, record) != certified.digest:
            return "changed"
    except StorageError:
        return "changed"
    if (grade.score, grade.passed, record.score, record.passed) == (certified.score, True) * 2:
        return "intact"
    return "regraded" if grade.version != certified.version else "changed"


def _mostly_typed(case: Case) -> bool:
    """A call or two may be typed when the recogniser fails; an exam by voice is still one that was spoken."""
    calls = [each for each in case.events if isinstance(each, Transmission) and each.who == case.setup.trainee]
    return 2 * sum(call.spoken is None for call in calls) > len(calls)


def _day(stored: str) -> date:
    return datetime.fromisoformat(stored).astimezone().date()


def _bare(printed: str) -> str:
    return re.sub(r"[\s:-]", "", printed).upper()
