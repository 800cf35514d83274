"""What a bundle holds: `manifest.json`, `parts/HASH.json`, `sessions/ID.json` and `recordings/`, in a zip file.

Keys that this release does not know are ignored. A change that an older release must not ignore raises `FORMAT`.
"""

from datetime import datetime
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BaseModel, Field

from trainer.records.casebook import ReviewKind
from trainer.records.limits import LONGEST_NAME, LONGEST_TEXT, MOST_REVIEWS, is_file_name
from trainer.records.rows import Mode, stamp, tidy

FORMAT = 1
LARGEST_MANIFEST = 200_000_000
LARGEST_MEMBER = 30_000_000
"""Bytes, for a session, a rulebook or a recording. An hour's log has about 300,000."""
MOST_EVENTS = 100_000


def _moment(text: str) -> str:
    moment = datetime.fromisoformat(text)
    if not (1971 <= moment.year <= 2999) or stamp(moment) != text:
        raise ValueError("not a time as records keep it")
    return text


def _printable(text: str) -> str:
    if tidy(text) != text:
        raise ValueError("not one line of printable text")
    return text


def _file_name(text: str) -> str:
    if not is_file_name(text):
        raise ValueError("not the name of a file")
    return text


Id = Annotated[str, Field(pattern=r"^[0-9a-f]{16}$")]
Hash = Annotated[str, Field(pattern=r"^[0-9a-f]{64}$")]
Moment = Annotated[str, AfterValidator(_moment)]
Words = Annotated[str, Field(max_length=LONGEST_TEXT), AfterValidator(_printable)]
Name = Annotated[str, Field(max_length=LONGEST_NAME), AfterValidator(_printable)]
FileName = Annotated[str, AfterValidator(_file_name)]
Count = Annotated[int, Field(ge=0, le=1000)]


class Signed(BaseModel):
    id: Id
    at: Moment
    author: Words
    """A name, but records may hold one of this length from before names were limited, and it is signed."""
    reason: Words
    key: Name
    signature: Name


class PackedReview(Signed):
    session: Id
    kind: ReviewKind
    subject: Name
    finding: str


class PackedGrant(Signed):
    programme: FileName
    minutes: Count
    attempts: Count


class PackedExam(BaseModel):
    id: Id
    programme: FileName
    started: Moment
    finished: Moment | None
    walked_out: bool
    terms: str
    papers: str


class PackedCertificate(BaseModel):
    id: Id
    exam: Id
    page: str


class PackedAnswer(BaseModel):
    id: Id
    book: FileName
    time: Moment
    kind: Name
    clause: Name
    correct: bool


class PackedTrainee(BaseModel):
    name: Name
    class_name: Name
    id_number: Name
    email: Name
    sessions: list[Id]
    recordings: list[str]
    exams: list[PackedExam]
    grants: list[PackedGrant]
    certificates: list[PackedCertificate]
    answers: list[PackedAnswer]


class Label(BaseModel):
    """Read first, and the same in every format."""

    kind: Literal["cambio-bundle"]
    format: int
    release: Name


class Manifest(Label):
    made: Moment
    trainees: list[PackedTrainee]


class Circumstances(BaseModel):
    """The columns of a session that cannot be read off its setup or its log."""

    id: Id
    mode: Mode
    scripted: bool
    voice: bool
    listening: bool
    started: Moment
    finished: Moment | None
    retry_of: Id | None
    exam: Id | None
    paper: Count | None
    version: Name


class PackedSession(Circumstances):
    book: Hash
    line: Hash
    setup: dict[str, Any]
    events: list[dict[str, Any]] = Field(max_length=MOST_EVENTS)
    grade: dict[str, Any] | None
    """The first grade. The current one is worked out again from the log and the reviews."""
    reviews: list[PackedReview] = Field(max_length=MOST_REVIEWS)
