"""A rulebook's acts and phraseology, loaded from its folders, and the radio that they make on a line."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from trainer.errors import BadInput
from trainer.files.documents import error_at, load, unknown
from trainer.messages import tr
from trainer.radio.acts import Catalogue
from trainer.radio.phraseology import Phraseology, merged
from trainer.radio.proofreading import faults
from trainer.radio.reading import Reader
from trainer.radio.reading.lexicon import everyday_words
from trainer.radio.reading.tokens import split
from trainer.radio.speaker import Speaker
from trainer.railway.line import Line
from trainer.session import folders

SAMPLE_TEXTS = 200
"""Enough rows to tell a language by."""


@dataclass(frozen=True, slots=True)
class Radio:
    reader: Reader
    speaker: Speaker
    phraseology: Phraseology
    lang: str

    def vocabulary(self) -> list[str]:
        """Every word that the reader knows on this line, for a recogniser's grammar."""
        return self.reader.vocabulary()


_radios: dict[tuple[int, int, str], tuple[Catalogue, Radio]] = {}


def catalogue_of(book_id: str) -> Catalogue:
    return _catalogue(_stamped(folders.files(book_id, "acts/*.yaml")))


def languages_of(book_id: str) -> list[str]:
    """The languages that a rulebook has phraseology in, its own first."""
    found = {path.parent.name for path in folders.files(book_id, "phraseology/*/*.yaml")}
    return sorted(found, key=lambda lang: (lang == "en", lang))


def radio_for(book_id: str, catalogue: Catalogue, line: Line, lang: str) -> Radio:
    """The radio in `lang`, or in the rulebook's own language where it has no phraseology in that one."""
    languages = languages_of(book_id)
    if not languages:
        raise BadInput(tr("language.no_phraseology", book=book_id))
    lang = lang if lang in languages else languages[0]
    phraseology, parts = _phraseology_of(book_id, lang)
    key = (id(phraseology), id(catalogue), line.model_dump_json())
    if key not in _radios:
        for path, part in parts.items():
            for location, cause in faults(part, phraseology, catalogue, own=path.parents[2].name == book_id):
                raise error_at(path, location, cause)
        reader, speaker = Reader(phraseology, catalogue, line), Speaker(phraseology, catalogue, line)
        _radios[key] = catalogue, Radio(reader, speaker, phraseology, lang)  # held, so that its id is not reused
    return _radios[key][1]


def detect_language(texts: Iterable[str], book_id: str) -> str:
    """The language, among the rulebook's, that knows most of the words."""
    words = [token.word for _, text in zip(range(SAMPLE_TEXTS), texts, strict=False) for token in split(text[:1000])]

    def known(lang: str) -> int:
        vocabulary = everyday_words(_phraseology_of(book_id, lang)[0])
        return sum(word in vocabulary for word in words)

    return max(languages_of(book_id), key=known, default="en")


Stamped = tuple[tuple[Path, int], ...]


def _stamped(paths: Iterable[Path]) -> Stamped:
    """Files with their times of change, so that an edited one is loaded again."""
    return tuple((path, path.stat().st_mtime_ns) for path in paths)


@cache
def _catalogue(files: Stamped) -> Catalogue:
    parts = {path: load(path, Catalogue) for path, _ in files}
    fields = {name: spec for part in parts.values() for name, spec in part.fields.items()}
    for path, part in parts.items():
        for kind, act in part.acts.items():
            for name in act.fields:
                if name not in fields:
                    raise error_at(path, ("acts", kind, "fields"), unknown("key", name, fields))
    return Catalogue(fields=fields, acts={kind: act for part in parts.values() for kind, act in part.acts.items()})


@cache
def _part(path: Path, _changed: int) -> Phraseology:
    return load(path, Phraseology)


def _phraseology_of(book_id: str, lang: str) -> tuple[Phraseology, dict[Path, Phraseology]]:
    parts: dict[Path, Phraseology] = {}
    seen: set[Path] = set()

    def add(path: Path) -> None:
        if path in seen:
            return
        seen.add(path)
        part = _part(*_stamped([path])[0])
        for name in part.include:
            book, _, rest = name.partition("/")
            included = (
                folders.files(book, f"phraseology/{rest}.yaml")
                if rest and ".." not in name and "**" not in name
                else []
            )
            if not included:
                raise error_at(path, ("include",), tr("language.no_include", name=name))
            for each in included:
                add(each)
        parts[path] = part

    for path in folders.files(book_id, f"phraseology/{lang}/*.yaml"):
        add(path)
    return _merged(_stamped(parts)), parts


@cache
def _merged(files: Stamped) -> Phraseology:
    whole: dict[str, Any] = {}
    for file in files:
        whole = merged(whole, _part(*file).model_dump(exclude_unset=True))
    return Phraseology.model_validate(whole)
