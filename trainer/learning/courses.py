"""A course: one role's drills in order of difficulty, each with a few lines on its rule."""

from dataclasses import dataclass
from pathlib import Path

from pydantic import Field

from trainer.errors import BadInput
from trainer.files.documents import Model, error_at, unknown
from trainer.messages import Text, pick, tr
from trainer.session import folders, library


class LessonSpec(Model):
    exercise: str
    rule: Text = Field(description="A few lines on the rule, for this seat.")
    focus: tuple[str, ...] = Field(default=(), description="Whoever keeps failing one of these clauses is sent here.")


class Syllabus(Model):
    """`courses/ROLE.yaml`."""

    about: Text = Field(default={}, description="One line on what this role does.")
    lessons: tuple[LessonSpec, ...] = Field(min_length=1)


@dataclass(frozen=True, slots=True)
class Lesson:
    number: int
    entry: library.Entry
    role: str
    rule: Text
    focus: tuple[str, ...] = ()

    @property
    def clauses(self) -> tuple[str, ...]:
        return self.entry.heading.clauses

    def title(self, lang: str) -> str:
        return pick(self.entry.heading.title, lang)


@dataclass(frozen=True, slots=True)
class Course:
    book: str
    role: str
    lessons: tuple[Lesson, ...]

    def name(self, lang: str) -> str:
        return role_name(self.book, self.role, lang)

    def full_name(self, lang: str) -> str:
        return course_name(self.book, self.role, lang)

    def lesson(self, exercise: str) -> Lesson | None:
        return next((each for each in self.lessons if each.entry.id == exercise), None)


def role_name(book: str, role: str, lang: str) -> str:
    spec = library.book_heading(book).roles.get(role)
    return pick(spec.name, lang) if spec else role


def course_name(book: str, role: str, lang: str) -> str:
    historical = f" ({tr('choosing.historical', lang)})" * library.book_heading(book).historical
    return f"{role_name(book, role, lang)} · {book.upper()}{historical}"


def first_roles(lang: str) -> dict[str, tuple[str, str]]:
    """Those that a newcomer is offered, each with its name and what it does: the main rulebook's."""
    book = library.MAIN_BOOK
    return {
        role: (pick(spec.name, lang), pick(library.read(path, Syllabus).about, lang))
        for role, spec in library.book_heading(book).roles.items()
        for path in folders.files(book, f"courses/{role}.yaml")
    }


def all_courses(lang: str) -> dict[tuple[str, str], str]:
    """The name of each, by book and role."""
    return {(book, role): course_name(book, role, lang) for book in library.book_ids() for role in roles_of(book)}


def roles_of(book: str) -> list[str]:
    """The roles that have drills, and so a course."""
    seats = {seat for entry in library.entries(book) for seat in entry.heading.seats}
    return [role for role in library.book_heading(book).roles if role in seats]


def course(book: str, role: str) -> Course:
    """The lessons of the role's file, then its other drills by level: a new drill needs no entry to be taught."""
    drills = {entry.id: entry for entry in library.entries(book) if role in entry.heading.seats}
    if not drills or role not in library.book_heading(book).roles:
        raise BadInput(unknown("role", role, roles_of(book)))
    syllabus = next((check_course(book, path) for path in folders.files(book, f"courses/{role}.yaml")), None)
    listed = {spec.exercise: spec for spec in syllabus.lessons} if syllabus else {}
    rest = [LessonSpec(exercise=name, rule=each.heading.summary) for name, each in drills.items() if name not in listed]
    lessons = (
        Lesson(number, drills[spec.exercise], role, spec.rule, spec.focus)
        for number, spec in enumerate([*listed.values(), *rest], 1)
    )
    return Course(book, role, tuple(lessons))


def check_course(book: str, path: Path) -> Syllabus:
    """Raises BadInput, with file and line, for a lesson that the file's role cannot play."""
    playable = [entry.id for entry in library.entries(book) if path.stem in entry.heading.seats]
    syllabus = library.read(path, Syllabus)
    for at, spec in enumerate(syllabus.lessons):
        if spec.exercise not in playable:
            raise error_at(path, ("lessons", at, "exercise"), unknown("exercise", spec.exercise, playable))
    return syllabus
