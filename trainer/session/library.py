"""The rulebooks, lines and exercises on this machine."""

from dataclasses import dataclass
from functools import lru_cache, partial
from pathlib import Path
from random import Random
from typing import Any, TypeVar

from trainer.clock import seconds_of
from trainer.errors import BadInput
from trainer.files.documents import Location, error_at, load, read_yaml, unknown, validate
from trainer.railway.codes import Codes
from trainer.railway.line import Line
from trainer.session import exercise as exercises
from trainer.session import folders, rulebook
from trainer.session.blame import blaming
from trainer.session.drawing import draw_names, harden, substitute
from trainer.session.exercise import Difficulty, Draw, Exercise, Setup
from trainer.session.overlay import overlaid
from trainer.session.references import check_references
from trainer.session.rulebook import Clause, Rulebook, RuleSpec
from trainer.session.sharing import borrowed_rules

T = TypeVar("T")
MAIN_BOOK = "ro"
"""Listed first."""


@dataclass(frozen=True)
class Entry:
    """An exercise in the library. Its id is its file's name."""

    id: str
    book: str
    path: Path
    heading: exercises.Heading


def read(path: Path, kind: type[T]) -> T:
    """A data file as a `kind`, read again only when it has changed."""
    stat = path.stat()
    loaded: T = _read(path, stat.st_mtime_ns, stat.st_size, kind)  # type: ignore[arg-type]
    return loaded


@lru_cache(maxsize=2048)
def _read(path: Path, _changed: int, _size: int, kind: Any) -> Any:
    return read_yaml(path) if kind is object else load(path, kind)


def merged(book: str, pattern: str, kind: type[T]) -> dict[str, T]:
    """The mappings in a rulebook's files that match `pattern`, as one. A railway's files give only what differs."""
    whole: dict[str, T] = overlaid(book, pattern, dict[str, kind])  # type: ignore[valid-type]
    return dict(whole)


def book_ids() -> list[str]:
    return sorted(folders.book_ids(), key=lambda book: book != MAIN_BOOK)


def book_heading(book: str) -> rulebook.Heading:
    if book not in folders.book_ids():
        raise BadInput(unknown("rulebook", book, folders.book_ids()))
    return overlaid(book, "rulebook.yaml", rulebook.Heading)


def load_book(book: str) -> Rulebook:
    from trainer.session.language import catalogue_of

    rules = borrowed_rules(book) | merged(book, "rules/*.yaml", RuleSpec)
    return Rulebook(**dict(book_heading(book)), id=book, catalogue=catalogue_of(book), rules=rules, codes=codes(book))


def codes(book: str) -> Codes:
    """A rulebook's hand signals and sound codes; empty where it has none."""
    return next((read(path, Codes) for path in folders.files(book, "codes.yaml")), Codes())


def clauses(book: str) -> dict[str, Clause]:
    return merged(book, "clauses/*.yaml", Clause)


def find_line(line_id: str, book: str | None = None) -> tuple[str, Line]:
    """A line by its file's name, and the id of its rulebook."""
    paths = {
        path.stem: (each, path)
        for each in ([book] if book else book_ids())
        for path in folders.files(each, "lines/*.yaml")
    }
    if line_id.casefold() not in paths:
        raise BadInput(unknown("line", line_id, paths))
    owner, path = paths[line_id.casefold()]
    return owner, read(path, Line)


def entries(only: str | None = None) -> list[Entry]:
    """Every exercise, or one rulebook's, by rulebook and level."""
    books = [only] if only else book_ids()
    found = [_entry(book, path) for book in books for path in folders.files(book, "drills/*.yaml")]
    return sorted(found, key=lambda entry: (books.index(entry.book), entry.heading.level))


def find(exercise_id: str) -> Entry:
    paths = {path.stem: (book, path) for book in book_ids() for path in folders.files(book, "drills/*.yaml")}
    if exercise_id not in paths:
        raise BadInput(unknown("exercise", exercise_id, paths))
    return _entry(*paths[exercise_id])


def _entry(book: str, path: Path) -> Entry:
    data = read(path, object)
    if isinstance(data, dict):
        data = {key: value for key, value in data.items() if key in exercises.Heading.model_fields}
    return Entry(path.stem, book, path, validate(data, exercises.Heading, path))


def prepare(entry: Entry, role: str, seed: int, lang: str, difficulty: Difficulty | None = None) -> Setup:
    """Draw an exercise for one seat. The draw depends on the seed alone, so every seat sees the same railway."""
    if role not in entry.heading.seats:
        raise BadInput(unknown("role", role, entry.heading.seats))
    with blaming(entry.path):
        return _drawn(entry, role, seed, lang, difficulty)


def _drawn(entry: Entry, role: str, seed: int, lang: str, difficulty: Difficulty | None) -> Setup:
    complain, rng = partial(error_at, entry.path), Random(f"{entry.id}/{seed}")
    data: Any = read(entry.path, object)
    try:
        _, line = find_line(entry.heading.line, entry.book)
    except BadInput as error:
        raise (error if error.file else complain(("line",), error.cause)) from None
    draw = validate({"draw": data.get("draw", {})}, dict[str, Draw], entry.path)["draw"]
    drawn = substitute({**data, "draw": {}}, draw_names(draw, line, rng, complain), complain)
    exercise, book = validate(drawn, Exercise, entry.path), load_book(entry.book)
    for location, what, name, valid in _references(exercise, line, book):
        if name not in valid:
            raise complain(location, unknown(what, str(name), valid))
    if not entry.path.is_relative_to(folders.SHIPPED):  # the tests check the shipped ones
        check_references(exercise, line, book, entry.path)
    if exercise.working:
        line = Line(**{**{name: getattr(line, name) for name in Line.model_fields}, "working": exercise.working})
    start = seconds_of(exercise.start) if exercise.start else rng.randrange(6 * 60, 17 * 60) * 60
    difficulty = difficulty or Difficulty()
    exercise = harden(exercise, line, difficulty, rng)
    return Setup(
        id=entry.id,
        exercise=exercise,
        line=line,
        book=book,
        role=role,
        seed=seed,
        lang=lang,
        start=start,
        difficulty=difficulty,
    )


def _references(exercise: Exercise, line: Line, book: Rulebook) -> list[tuple[Location, str, object, list[str]]]:
    """Each name that must exist: where it is written, what it names, and the valid names."""
    roles, places = list(book.roles), list(line.km_of)
    found: list[tuple[Location, str, object, list[str]]] = []
    for at, member in enumerate(exercise.cast):
        found.append((("cast", at, "role"), "role", member.role, roles))
        found += [
            (("cast", at, key), "place", place, places)
            for key in ("at", "to")
            if isinstance(place := getattr(member, key), str)
        ]
    for role, seat in exercise.seats.items():
        found.append((("seats", role), "role", role, roles))
        found.append((("seats", role, "party"), "party", seat.party, [m.id for m in exercise.cast if m.role == role]))
    for at, slip in enumerate(exercise.slips):
        found.append((("slips", at, "by"), "party", slip.by, [member.id for member in exercise.cast] + roles))
        if slip.on:
            found.append((("slips", at, "on"), "act", slip.on, list(book.catalogue.acts)))
    return found
