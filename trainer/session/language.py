"""A rulebook's acts and phraseology, loaded from its folders, and the radio that they make on a line."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache, partial
from pathlib import Path
from typing import Any

from trainer.errors import BadInput
from trainer.files.documents import error_at, load, unknown
from trainer.messages import tr
from trainer.radio.acts import Catalogue
from trainer.radio.phraseology import Phraseology, merged, without_wordings
from trainer.radio.proofreading import faults
from trainer.radio.reading import Reader
from trainer.radio.reading.lexicon import everyday_words
from trainer.radio.reading.tokens import split
from trainer.radio.speaker import Speaker
from trainer.railway.line import Line
from trainer.session import folders
from trainer.session.sharing import loans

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


_radios: dict[tuple[int, str, str], tuple[Phraseology, Radio]] = {}


def catalogue_of(book_id: str) -> Catalogue:
    lent = []
    for loan in loans(book_id):
        files = _stamped(folders.files(loan.lender, "acts/*.yaml"))
        loan.check("acts", "act", dict(_catalogue(files).acts))
        lent.append((files, loan.taken.acts))
    return _catalogue(_stamped(folders.files(book_id, "acts/*.yaml")), tuple(lent))


def languages_of(book_id: str) -> list[str]:
    """The languages that a rulebook has phraseology in, its own first."""
    found = {path.parent.name for path in folders.files(book_id, "phraseology/*/*.yaml")}
    return sorted(found, key=lambda lang: (lang == "en", lang))


def radio_for(book_id: str, catalogue: Catalogue, line: Line, lang: str) -> Radio:
    """The radio in `lang`, or in the rulebook's own language where it has no phraseology in that one.

    `catalogue` may be a stored session's, so the phraseology is proofread against today's.
    """
    languages = languages_of(book_id)
    if not languages:
        raise BadInput(tr("language.no_phraseology", book=book_id))
    lang = lang if lang in languages else languages[0]
    whole, parts = _phraseology_of(book_id, lang)
    key = (id(whole), catalogue.model_dump_json(), line.model_dump_json())
    if key not in _radios:
        today = catalogue_of(book_id)
        for path, part in parts.items():
            for location, cause in faults(part, whole, today, own=path.parents[2].name == book_id):
                raise error_at(path, location, cause)
        phraseology = _phraseology_of(book_id, lang, line.channel)[0]
        changed = not all(path.is_relative_to(folders.SHIPPED) for path in parts)
        base = _shipped_reader(book_id, catalogue, line, lang) if changed else None
        reader, speaker = Reader(phraseology, catalogue, line, book_id, base), Speaker(whole, catalogue, line)
        _radios[key] = whole, Radio(reader, speaker, phraseology, lang)  # held, so that its id is not reused
    return _radios[key][1]


def _shipped_reader(book_id: str, catalogue: Catalogue, line: Line, lang: str) -> Reader:
    """Where a call reads otherwise without a railway's own files, it is in the railway's own words."""
    whole = _phraseology_of(book_id, lang, only_shipped=True)
    channels = {"", *(part.channel for part in whole[1].values())}
    channel = line.channel if line.channel in channels else ""
    return Reader(_phraseology_of(book_id, lang, channel, only_shipped=True)[0], catalogue, line)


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
def _catalogue(files: Stamped, lent: tuple[tuple[Stamped, tuple[str, ...]], ...] = ()) -> Catalogue:
    parts = {path: load(path, Catalogue) for path, _ in files}
    fields = {name: spec for part in parts.values() for name, spec in part.fields.items()}
    acts = {kind: _catalogue(lender).acts[kind] for lender, kinds in lent for kind in kinds}
    acts |= {kind: act for part in parts.values() for kind, act in part.acts.items()}
    used = {name for act in acts.values() for name in act.fields}
    fields = {name: spec for each, _ in lent for name, spec in _catalogue(each).fields.items() if name in used} | fields
    for path, part in parts.items():
        for kind, act in part.acts.items():
            for name in act.fields:
                if name not in fields:
                    raise error_at(path, ("acts", kind, "fields"), unknown("key", name, fields))
    return Catalogue(fields=fields, acts=acts)


@cache
def _part(path: Path, _changed: int) -> Phraseology:
    return load(path, Phraseology)


def _phraseology_of(
    book_id: str, lang: str, channel: str | None = None, only_shipped: bool = False
) -> tuple[Phraseology, dict[Path, Phraseology]]:
    """As it is heard on a channel; with None, all of it."""
    parts: dict[Path, Phraseology] = {}
    seen: set[Path] = set()
    unspoken: set[Path] = set()

    def add(path: Path, spoken: bool = True) -> None:
        if path in seen:
            return
        seen.add(path)
        if not spoken:
            unspoken.add(path)
        part = _part(*_stamped([path])[0])
        for name in (*part.include, *part.understands):
            book, _, rest = name.partition("/")
            included = (
                folders.files(book, f"phraseology/{rest}.yaml", only_shipped)
                if rest and ".." not in name and "**" not in name
                else []
            )
            if not included:
                raise error_at(
                    path, ("include" if name in part.include else "understands",), tr("language.no_include", name=name)
                )
            for each in included:
                add(each, spoken and name in part.include)
        parts[path] = part

    for path in folders.files(book_id, f"phraseology/{lang}/*.yaml", only_shipped):
        add(path)
    merge = _merged if channel is None else partial(_on_channel, channel)
    return merge(_stamped(parts), frozenset(unspoken)), parts


def _on_channel(channel: str, files: Stamped, unspoken: frozenset[Path]) -> Phraseology:
    """A channel shares the book's words, but has only the acts and mentions that its own files name: "recue" is one
    order in a yard and another on the line."""
    own = tuple(file for file in files if channel and _part(*file).channel == channel)
    if channel and not own:
        raise BadInput(unknown("key", channel, {_part(*file).channel for file in files} - {""}))
    heard = _merged((*(file for file in files if not _part(*file).channel), *own), unspoken)
    if not own:
        return heard
    named = _merged(own, unspoken)
    return heard.model_copy(
        update={"acts": {kind: heard.acts[kind] for kind in named.acts}, "mentions": named.mentions}
    )


@cache
def _merged(files: Stamped, unspoken: frozenset[Path]) -> Phraseology:
    whole: dict[str, Any] = {}
    for file in files:
        part = _part(*file).model_dump(exclude_unset=True)
        whole = merged(whole, without_wordings(part) if file[0] in unspoken else part)
    return Phraseology.model_validate(whole)
