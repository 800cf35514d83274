"""A programme: what an exam for one role under one rulebook asks. Its id is its file's name."""

from dataclasses import dataclass
from pathlib import Path
from random import Random

from pydantic import Field

from trainer.errors import BadInput
from trainer.files.documents import Model, error_at, unknown
from trainer.messages import Text, tr
from trainer.session import folders, library


class Pool(Model):
    title: Text
    exercises: tuple[str, ...] = Field(min_length=1, description="An exam draws one of these.")


class Programme(Model):
    title: Text
    role: str
    pools: tuple[Pool, ...] = Field(min_length=1, max_length=50)
    clauses: tuple[str, ...] = Field(min_length=1, description="Every exam must train these, whatever it draws.")
    pass_mark: int = Field(default=85, ge=0, le=100, description="For each paper, not for their mean.")
    minutes: int = Field(ge=1, le=1440, description="The time limit for all the papers together.")
    attempts: int = Field(default=3, ge=1)
    valid_months: int = Field(default=24, ge=1, le=600)
    voice: bool = Field(default=False, description="The trainee must speak the calls.")
    listening: bool = Field(default=False, description="Colleagues are heard, and their words are not shown.")


class Terms(Model):
    """A programme as an exam keeps it, so that editing the file never changes a past result."""

    id: str
    book: str
    programme: Programme


@dataclass(frozen=True, slots=True)
class Paper:
    exercise: str
    seed: int


def programmes() -> list[Terms]:
    return [Terms(id=name, book=book, programme=library.read(path, Programme)) for name, (book, path) in _all().items()]


def find_programme(programme_id: str) -> Terms:
    """Raises BadInput, with file and line, unless any draw from its pools makes a whole exam."""
    known = _all()
    if programme_id not in known:
        raise BadInput(tr("exams.no_programme", name=programme_id[:80], known=", ".join(known) or "-"))
    book, path = known[programme_id]
    return Terms(id=programme_id, book=book, programme=check_programme(book, path))


def check_programme(book: str, path: Path) -> Programme:
    programme = library.read(path, Programme)
    own = [each.stem for each in folders.files(book, "drills/*.yaml")]
    covered: set[str] = set()
    for number, pool in enumerate(programme.pools):
        trained = []
        for place, name in enumerate(pool.exercises):
            where = ("pools", number, "exercises", place)
            if name not in own or (entry := library.find(name)).book != book:
                raise error_at(path, where, unknown("exercise", name, own))
            if programme.role not in entry.heading.seats:
                raise error_at(path, where, unknown("role", programme.role, entry.heading.seats))
            trained.append(set(entry.heading.clauses))
        covered |= set.intersection(*trained)
    for place, clause in enumerate(programme.clauses):
        if clause not in covered:
            raise error_at(path, ("clauses", place), tr("exams.not_covered", clause=clause))
    return programme


def draw_papers(programme: Programme, rng: Random) -> list[Paper]:
    return [Paper(rng.choice(pool.exercises), rng.randrange(10**6, 10**9)) for pool in programme.pools]


def _all() -> dict[str, tuple[str, Path]]:
    return {path.stem: (book, path) for book in library.book_ids() for path in folders.files(book, "programmes/*.yaml")}
