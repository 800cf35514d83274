"""A call as the model sees it. A value is only its type and company, so nothing is learnt from a name or a number."""

from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple
from zlib import crc32

from trainer.radio.reading.phrases.cues import Cue
from trainer.radio.reading.thresholds import CACHED_WORDS, LONGEST_WORD
from trainer.radio.reading.tokens import Token, fold

_GROUPS = ("before:", "after:", "choice:", "role:", "dangling:")
"""The tags that are shown to the model, beside the classes."""


class Word(NamedTuple):
    text: str
    """In lower case, and empty for a value."""
    meant: str
    """Folded, with its spelling mended."""
    signs: tuple[str, ...]
    """Everything else that is known of it: `pause:1`, `class:NOT`, `type:place`, `cue:hold`."""


def words_of(domain: str, tokens: Sequence[Token], cues: Sequence[Cue | None]) -> tuple[Word, ...]:
    """An opening word that names the rulebook, then one for each token. `cues` are the phraseology's, by token."""
    last = {_same(token): index for index, token in enumerate(tokens) if token.type}
    first = {_same(token): index for index, token in reversed(list(enumerate(tokens))) if token.type}
    words = [Word("", "", ("start", f"book:{domain}"))]
    for index, (token, cue) in enumerate(zip(tokens, cues, strict=True)):
        signs = [f"book:{domain}", f"pause:{token.pause}", *("asked",) * token.asked, *_cue_signs(cue)]
        if token.type:
            signs += [f"type:{token.type}", f"field:{token.field}", f"shape:{_shape(token)}"]
            signs += ["said:before"] * (first[_same(token)] < index) + ["said:again"] * (last[_same(token)] > index)
            words.append(Word("", "", tuple(signs)))
        else:
            text = token.word if token.parts else token.raw.lower()[:LONGEST_WORD]
            words.append(Word(text, token.word, (*signs, *_classes(token.tags))))
    return tuple(words)


def _same(token: Token) -> object:
    return "".join(filter(str.isdigit, str(token.value))) if token.type == "train" else token.value


def _shape(token: Token) -> str:
    if token.value is None:
        return "broken"
    if token.type == "train":
        return "digits" if str(token.value).isdigit() else "prefix"
    return "fraction" if isinstance(token.value, float) and not token.value.is_integer() else "whole"


def _cue_signs(cue: Cue | None) -> Iterator[str]:
    if cue and cue.kind:
        yield f"cue:{cue.kind}"
        yield f"cue:is {cue.withheld or ('part' if cue.host else 'hint' if cue.hint else 'said')}"


@lru_cache(maxsize=CACHED_WORDS)
def _classes(tags: frozenset[str]) -> tuple[str, ...]:
    return tuple(sorted(f"class:{tag}" for tag in tags if tag.isupper() or tag.startswith(_GROUPS)))


def spelling_signs(word: Word) -> list[str]:
    """The word itself, as typed and as mended, and its runs of three letters."""
    typed = fold(word.text)
    whole = dict.fromkeys(f"word:{each}" for each in (word.text, typed, word.meant, *typed.split()) if each)
    runs = (f"^{typed}$"[at : at + 3] for at in range(len(typed)) if " " not in typed)
    return [*whole, *(f"run:{each}" for each in runs)]


def key_of(word: str) -> int:
    """Word vectors are found by a checksum of the folded word."""
    return crc32(word.encode())


def vector_rows(word: Word, rows: Mapping[int, int]) -> list[int]:
    """The word's vector, or one for each word of a phrase. A mistyped word has that of the word meant."""
    for spelling in (fold(word.text), word.meant):
        if found := [rows[key] for key in map(key_of, spelling.split()) if key in rows]:
            return found
    return []
