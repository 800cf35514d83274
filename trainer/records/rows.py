"""What the store hands out, and the forms in which it keeps times, names and JSON."""

import json
import re
import secrets
import unicodedata
from contextlib import suppress
from dataclasses import dataclass
from datetime import UTC, date, datetime
from typing import Any, Literal, NamedTuple

from trainer.errors import BadInput
from trainer.files.text import printable, unaccented
from trainer.messages import tr

Mode = Literal["practice", "exam", "lesson"]
Verdict = Literal["passed", "failed", "review", "unfinished"]
VERDICTS: dict[bool | None, Verdict] = {True: "passed", False: "failed", None: "review"}


def stamp(moment: datetime | None = None) -> str:
    """A moment as it is stored: UTC, in a form that sorts."""
    return (moment or datetime.now(UTC)).astimezone(UTC).isoformat(timespec="milliseconds").replace("+00:00", "Z")


def local(stored: str) -> str:
    """A stored moment on this computer's clock, to the minute. A damaged one is shown as it is."""
    try:
        return datetime.fromisoformat(stored).astimezone().strftime("%Y-%m-%d %H:%M")
    except ValueError:
        return tidy(stored)


def day_of(typed: str) -> date:
    """2026-03-31, or day first as Brazilians write it."""
    for form in ("%Y-%m-%d", "%d/%m/%Y"):
        with suppress(ValueError):
            if 1971 <= (day := datetime.strptime(typed.strip(), form).date()).year <= 2999:
                return day
    raise BadInput(tr("records.bad_day", typed=tidy(typed)[:40]))


def new_id() -> str:
    """Random, so that records made on different computers do not collide."""
    return secrets.token_hex(8)


def dumps(value: Any) -> str:
    return json.dumps(value, ensure_ascii=False, separators=(",", ":"))


def tidy(text: str) -> str:
    """One line of printable text."""
    return " ".join(printable(unicodedata.normalize("NFC", text)).split())


def name_key(name: str) -> str:
    """Names that differ only in case, accents, spacing or the shape of an apostrophe are one trainee's."""
    return unaccented(re.sub("[’‘´`ʼ]", "'", tidy(name)))


class Trainee(NamedTuple):
    id: int
    name: str
    class_name: str
    id_number: str
    email: str


class SessionRecord(NamedTuple):
    """A line of the session list. Score and verdict are the current ones, overrides included."""

    id: str
    trainee: str
    """Empty when the session was played under no name."""
    class_name: str
    exercise: str
    book: str
    role: str
    seed: str
    lang: str
    mode: Mode
    scripted: bool
    voice: bool
    listening: bool
    started: str
    finished: str | None
    ending: str
    """done, time, accident or left."""
    seconds: int
    """On the simulated clock."""
    score: int | None
    verdict: Verdict
    hints: int
    resumed: int
    retry_of: str | None
    exam: str | None
    paper: int | None
    version: str
    """The release that it was played on."""
    imported: str | None
    flags: str
    """What the import found, separated by spaces."""
    amended: bool
    pending: int
    """How many of its items wait in the review queue."""

    @property
    def passed(self) -> bool | None:
        return {"passed": True, "failed": False}.get(self.verdict)

    def tell_verdict(self, lang: str) -> str:
        return tr(f"instructor.verdict_{self.verdict}", lang)

    def tell_notes(self, lang: str) -> str:
        noted = ("pending", "flags", "amended", "exam", "scripted", "voice", "retry_of", "resumed", "hints")
        return ", ".join(tr(f"instructor.note_{name}", lang) for name in noted if getattr(self, name))

    def to_json(self) -> dict[str, Any]:
        plain = self._asdict()
        head = {"session": plain.pop("id"), "class": plain.pop("class_name"), "rulebook": plain.pop("book")}
        switches = {name: bool(plain[name]) for name in ("scripted", "voice", "listening", "amended")}
        return head | plain | switches | {"passed": self.passed, "seed": int(self.seed), "flags": self.flags.split()}


@dataclass(frozen=True, slots=True)
class Filter:
    """Which sessions. What is None does not narrow the list."""

    trainee: str | None = None
    class_name: str | None = None
    exercise: str | None = None
    book: str | None = None
    role: str | None = None
    mode: str | None = None
    verdict: str | None = None
    exam: str | None = None
    since: date | None = None
    until: date | None = None
    """Days on this computer's clock, both included."""
    pending: bool = False


class Result(NamedTuple):
    """A finished session, clause by clause."""

    session: SessionRecord
    trained: tuple[str, ...]
    faulted: dict[str, str]
    """Each clause with a finding, and the worst severity."""

    @property
    def time(self) -> datetime:
        return datetime.fromisoformat(self.session.finished or self.session.started)


class Answer(NamedTuple):
    """One answer in a two-minute drill."""

    time: datetime
    kind: str
    clause: str
    right: bool
