"""A text as words and figures, each with the pause that came before it."""

import re
import unicodedata
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from dataclasses import field as field_of
from functools import lru_cache
from typing import Any

from trainer.files.text import unaccented
from trainer.radio.reading.thresholds import CACHED_WORDS

COMMA, STOP = 1, 2
NO_TAGS: frozenset[str] = frozenset()
TRAIN = "train"
"""The field for the train that an act is about."""
UNKNOWN = "{unknown}"
"""The tag of a word that the phraseology does not know, spelt as patterns write it."""

_PIECE = re.compile(r"(\s*)(?:([^\W\d_]+(?:'[^\W\d_]+)?)|([0-9]+(?:[.,:][0-9]+)*)|(\.{2,}|\?+|\S))")
_APOSTROPHES = str.maketrans("’‘`´", "''''")
_SIGNS = {"+": "+", "→": ">", ">": ">", "@": "@", "&": "&"}


@dataclass(slots=True, eq=False)
class Token:
    raw: str
    word: str
    """Folded, and with its spelling mended."""
    pause: int = 0
    glued: bool = False
    """No space parts it from the token before: the 103 of UG103."""
    asked: bool = False
    """A question mark follows."""
    tags: frozenset[str] = NO_TAGS
    """Its word, its classes (in capitals), and what it does for fields and roles (`before:line`, `{to}`)."""
    exact: bool = False
    parts: tuple[str, ...] = ()
    """The words of a phrase that was joined into one token."""
    digits: str = ""
    type: str = ""
    """For a value, the type of its field."""
    field: str = ""
    value: Any = None
    """None in a token with a type: a value was said and cannot be trusted."""
    senses: Mapping[str, Any] = field_of(default_factory=dict)
    """For a value, what it is worth in a field of each type that it could have."""
    start: int = 0
    """Where in the text it begins."""
    clause: int = 0
    sentence: int = 0


fold = lru_cache(maxsize=CACHED_WORDS)(unaccented)


def split(text: str) -> list[Token]:
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text.translate(_APOSTROPHES))
    tokens: list[Token] = []
    pause, apart, initial = 0, True, False
    for piece in _PIECE.finditer(text.rstrip()):
        (space, word, figure, sign), start = piece.groups(""), piece.end(1)
        if word or sign in _SIGNS:
            if initial and len(word) == 1:
                pause = 0
            folded = fold(word) or _SIGNS.get(sign, "")
            tokens.append(Token(word or sign, folded, pause, not (space or apart), start=start))
        elif figure:
            for index, digits in enumerate(_figures(figure)):
                before = COMMA if index else 0 if initial else pause
                tokens.append(Token(digits, digits, before, not (space or apart or index), digits=digits, start=start))
        else:
            apart = True
            if sign == "." and tokens and not pause and len(tokens[-1].raw) == 1 and _spelt(tokens):
                initial = True
            if sign.startswith("??") and (space or not tokens):
                tokens.append(Token(sign, "??", pause))
            elif sign[0] == "?" and tokens:
                tokens[-1].asked = True
            pause = max(pause, _pause(sign, bool(space)))
            continue
        pause, apart, initial = 0, False, False
    return tokens


def _spelt(tokens: list[Token]) -> bool:
    """Whether the last token is a letter of its own, as in S.O.S., and not the end of "35A" or "km/h"."""
    last = tokens[-1]
    return not last.digits and not last.glued and last.raw.isupper()


def _pause(sign: str, spaced: bool) -> int:
    if sign in (".", "!", ";") or sign[0] == "?":
        return STOP
    return COMMA if sign[0] in ",:.()[]—" or (spaced and sign in "-–") else 0


def _figures(figure: str) -> Iterator[str]:
    """ "47,5" and "08:15:30" are one figure; "1,0,3" is three."""
    pieces = re.split("[.,:]", figure)
    if len(pieces) <= 2:
        yield figure
    elif figure.count(":") == 2 and len(pieces) == 3:
        yield figure.rpartition(":")[0]
    else:
        yield from pieces


def number_clauses(tokens: list[Token]) -> None:
    clause = sentence = 0
    for token in tokens:
        clause += token.pause > 0
        sentence += token.pause == STOP
        token.clause, token.sentence = clause, sentence


def tags_at(tokens: list[Token], index: int) -> frozenset[str]:
    """The tags of a token that goes on from the one before with no pause; none past the end."""
    return tokens[index].tags if index < len(tokens) and not tokens[index].pause else NO_TAGS


@lru_cache(maxsize=CACHED_WORDS)
def detail(tags: frozenset[str], prefix: str) -> tuple[str, ...]:
    """What follows `prefix` in each tag that has it: the fields of `before:`, the letter of `letter:`."""
    return tuple(sorted(tag[len(prefix) :] for tag in tags if tag.startswith(prefix)))
