"""Checking a railway's files where they lie, with everything that they refer to."""

import os
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from string import Formatter
from typing import Any

from grading.certification.programmes import check_programme
from grading.scene import Watcher
from trainer.authoring.proof import Proof
from trainer.errors import BadInput
from trainer.files.documents import Location, Mistakes, error_at, load, read_yaml, unknown, validate
from trainer.learning.courses import check_course
from trainer.learning.levels import levels
from trainer.learning.quizzes.aspects import Aspects
from trainer.learning.reference import articles
from trainer.messages import LANGUAGES, fill, tr
from trainer.plugins import plugin
from trainer.railway.line import Line
from trainer.roles.post import Duty
from trainer.session import folders, language, library
from trainer.session.apparatus import Apparatus
from trainer.session.blame import blaming
from trainer.session.exercise import Heading
from trainer.session.references import understood_by
from trainer.speech.vocabulary import Hints

MAX_FILES = 2000


@dataclass
class Checked:
    path: Path
    errors: list[BadInput] = field(default_factory=list)
    warnings: list[BadInput] = field(default_factory=list)
    seats: list[str] = field(default_factory=list)
    """For an exercise, those that were played."""


def files_in(target: Path) -> list[Path]:
    """A file, the YAML files under a folder, or the file of the exercise with this id."""
    if target.is_dir():
        found: list[Path] = []
        for folder, inner, names in os.walk(target):
            inner[:] = [name for name in inner if not name.startswith(".")]
            found += [Path(folder, name) for name in names if re.search(r"\.ya?ml(\.txt)?$", name, re.IGNORECASE)]
            if len(found) > MAX_FILES:
                raise BadInput(tr("authoring.too_many_files", limit=MAX_FILES), target)
        if not found:
            raise BadInput(tr("authoring.no_files"), target)
        return sorted(found)
    return [target] if target.exists() or target.suffix or len(target.parts) > 1 else [library.find(target.name).path]


def check_file(path: Path, seeds: int) -> Checked:
    checked = Checked(path)
    try:
        root, book, kind = _place_of(path.absolute().resolve())
        with _laid_over(root), blaming(path):
            data = read_yaml(path)
            if path.suffix != ".yaml":
                raise BadInput(tr("authoring.wrong_suffix"), path, 1)
            _File(checked, book, data, seeds).check(kind)
    except BadInput as error:
        found = error.errors if isinstance(error, Mistakes) else [error]
        checked.errors += [each if each.file else BadInput(each.cause, path, 1) for each in found]
    return checked


def _place_of(path: Path) -> tuple[Path | None, str, str]:
    """The root, the rulebook and the kind of a file, from where it lies. One that lies elsewhere is an exercise."""
    if path.name == "difficulties.yaml":
        return path.parent, "", path.name
    books = folders.book_ids()
    for folder in path.parents[:3]:
        if folder.name in books or (folder / "rulebook.yaml").is_file():
            return folder.parent, folder.name, path.relative_to(folder).parts[0]
    if path.parent.name in ("drills", "lines", "rules", "clauses", "programmes", "acts"):
        raise BadInput(tr("authoring.wrong_place", kind=path.parent.name, books=", ".join(books)), path, 1)
    return None, "", "drills"


@contextmanager
def _laid_over(root: Path | None) -> Iterator[None]:
    """A folder is checked as if it were in use."""
    before = os.environ.get("CAMBIO_EXERCISES", "")
    if root and root not in [each.resolve() for each in folders.roots()]:
        os.environ["CAMBIO_EXERCISES"] = f"{before}{os.pathsep}{root}"
    try:
        yield
    finally:
        os.environ["CAMBIO_EXERCISES"] = before


@dataclass
class _File:
    checked: Checked
    book: str
    data: Any
    seeds: int

    @property
    def path(self) -> Path:
        return self.checked.path

    def check(self, kind: str) -> None:
        checks: dict[str, Callable[[], object]] = {
            "drills": self._exercise,
            "lines": self._line,
            "rules": self._rules,
            "clauses": lambda: library.clauses(self.book),
            "programmes": lambda: check_programme(self.book, self.path),
            "courses": lambda: check_course(self.book, self.path),
            "glossary.yaml": lambda: articles(self.book),
            "aspects.yaml": lambda: load(self.path, Aspects),
            "acts": self._radio,
            "phraseology": self._phraseology,
            "hearing": lambda: load(self.path, Hints),
            "rulebook.yaml": self._rulebook,
            "codes.yaml": lambda: library.codes(self.book),
            "difficulties.yaml": levels,
            "shared.yaml": lambda: library.load_book(self.book),
            "authoring.yaml": lambda: understood_by(self.book),
        }
        known = {*checks, *(each.name for each in folders.SHIPPED.glob("*/*"))}
        if kind not in known:
            raise BadInput(tr("authoring.not_read", why=unknown("subfolder", kind, known)), self.path, 1)
        checks.get(kind, lambda: None)()

    def _fault(self, at: Location, cause: str) -> None:
        self.checked.errors.append(error_at(self.path, at, cause))

    def _exercise(self) -> None:
        data = self.data
        head = {key: data[key] for key in Heading.model_fields if key in data} if isinstance(data, dict) else data
        heading = validate(head, Heading, self.path)
        try:
            self.book = self.book or library.find_line(heading.line)[0]
        except BadInput as error:
            raise (error if error.file else error_at(self.path, ("line",), error.cause)) from None
        self._clauses(("clauses",), heading.clauses)
        self._texts(data, ())
        proof = Proof(library.Entry(self.path.stem, self.book, self.path, heading), self.seeds)
        proof.run()
        self.checked.errors += proof.errors
        self.checked.warnings += proof.warnings
        self.checked.seats = list(heading.seats)

    def _clauses(self, at: Location, cited: tuple[str, ...]) -> None:
        for number, clause in enumerate(cited):
            if clause not in (known := library.clauses(self.book)):
                self._fault((*at, number), unknown("clause", clause, known))

    def _texts(self, data: Any, at: tuple[str | int, ...]) -> None:
        """A text is a mapping by language. One language is enough: the other falls back on it."""
        if isinstance(data, dict) and at[-1:] in (("title",), ("summary",), ("briefing",), ("text",), ("risk",)):
            for lang in data:
                if lang not in LANGUAGES:
                    self._fault((*at, lang), unknown("language", str(lang), LANGUAGES))
        elif isinstance(data, dict | list):
            for key, value in data.items() if isinstance(data, dict) else enumerate(data):
                self._texts(value, (*at, key))

    def _line(self) -> None:
        line = validate(self.data, Line, self.path)
        if line.id != self.path.stem or line.id != line.id.casefold():
            self._fault(("id",), tr("authoring.line_id", id=line.id.casefold()))
        if not 2 <= line.prefixes.digits <= 5:
            self._fault(("prefixes", "digits"), tr("authoring.digits"))
        names = [place.name for place in line.places]
        for at, name in enumerate(names):
            if name in names[:at]:
                self._fault(("places", at), tr("authoring.same_id", id=name))
        for at, signal in enumerate(line.signals):
            if not 1 <= signal.line <= line.lines:
                self._fault(("signals", at), unknown("line", str(signal.line), map(str, range(1, line.lines + 1))))
        self._radio(line)

    def _rules(self) -> None:
        rules = library.load_book(self.book).rules
        self._texts(self.data, ())
        for name, own in (self.data or {}).items():
            self._clauses((name, "clauses"), rules[name].clauses if "clauses" in own else ())
            for key in ("text", "risk"):
                for lang, text in own.get(key, {}).items():
                    try:
                        fill({lang: text}, lang, {each: 1 for _, each, _, _ in Formatter().parse(text) if each})
                    except ValueError as error:
                        self._fault((name, key, lang), tr("authoring.braces", problem=str(error)))

    def _phraseology(self) -> None:
        if self.path.resolve().parent.parent.name != "phraseology":
            raise BadInput(tr("authoring.no_language_folder"), self.path, 1)
        self._radio()

    def _radio(self, line: Line | None = None) -> None:
        catalogue = language.catalogue_of(self.book)
        lines = [line] if line else [library.read(each, Line) for each in folders.files(self.book, "lines/*.yaml")[:1]]
        for each in lines:
            for lang in language.languages_of(self.book):
                language.radio_for(self.book, catalogue, each, lang)

    def _rulebook(self) -> None:
        book = library.book_heading(self.book)
        named: list[tuple[Location, str, tuple[str, ...], type]] = [
            (("watchers",), "grading.rules", book.watchers, Watcher),
            (("apparatus",), "trainer.session.apparatus", book.apparatus, Apparatus),
            *((("roles", role, "duties"), "trainer.roles", spec.duties, Duty) for role, spec in book.roles.items()),
        ]
        for at, package, names, base in named:
            for number, name in enumerate(names):
                try:
                    plugin(package, name, base)
                except BadInput as error:
                    self._fault((*at, number), error.cause)
