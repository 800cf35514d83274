"""What stands before a value, which all the readers of values look back at: its marker, and the value before it."""

from collections.abc import Collection
from typing import Any, NamedTuple

from trainer.radio.acts import Catalogue
from trainer.radio.phraseology import Phraseology
from trainer.radio.reading.thresholds import MARKER_REACH
from trainer.radio.reading.tokens import NO_TAGS, STOP, Token, detail

NUMBER = "number"
"""The type of a number that nothing explains."""
NUMERIC = ("integer", "km", "time", "signal", "train")

_BETWEEN_VALUES = frozenset({"RANGE", "AND", "OR", "LINK", "MARKER"})


class Found(NamedTuple):
    type: str
    field: str
    """Empty where nothing says which field of that type it is."""
    value: Any
    end: int


class Fields:
    """A rulebook's fields, with the words for them."""

    def __init__(self, phraseology: Phraseology, catalogue: Catalogue) -> None:
        self.types: dict[str, str] = {name: spec.type for name, spec in catalogue.fields.items()}
        self.words = {name: words for name, words in phraseology.fields.items() if name in self.types}
        self.closing = {words.follows: name for name, words in self.words.items() if words.follows}
        """For each field that opens a range, the one that closes it."""
        self.first = {kind: name for name, kind in reversed(self.types.items())}
        self.duration = next((name for name, words in self.words.items() if words.duration), "")

    def marker(self, done: list[Token], token: Token, types: Collection[str]) -> tuple[dict[str, str], int]:
        """The fields that the words before `token` announce, by type, and where in `done` those words start."""
        pause = token.pause
        for index in range(len(done) - 1, max(-1, len(done) - 1 - MARKER_REACH), -1):
            before = done[index]
            if pause == STOP or before.type:
                break
            fields = {self.types[name]: name for name in detail(before.tags, "before:") if self.types[name] in types}
            if fields and not (pause and "FILLER" in before.tags and "HESITATION" not in done[-1].tags):
                return fields, index
            if "LINK" not in before.tags and "HESITATION" not in before.tags:
                break
            pause = max(pause, before.pause)
        return {}, len(done)


def spend(done: list[Token], start: int) -> None:
    """Words that announced a value may be stepped over from now on, like an article."""
    for token in done[start:]:
        token.tags = (token.tags | {"FILLER", "MARKER"}) - {"DANGLING"}


def earlier(done: list[Token], token: Token) -> tuple[Token | None, frozenset[str]]:
    """The value just before `token`, and the tags of the words that join the two."""
    joint = NO_TAGS
    for before in done[: -MARKER_REACH - 1 : -1]:
        if token.pause == STOP:
            break
        if before.type:
            return before, joint
        if before.tags.isdisjoint(_BETWEEN_VALUES):
            break
        joint, token = joint | before.tags, before
    return None, NO_TAGS


def label(token: Token, kind: str, field: str, value: Any) -> None:
    """Make a token a value."""
    token.type, token.field, token.value, token.digits, token.parts = kind, field, value, "", ()
    kept = token.tags if "NAMED" in token.tags else NO_TAGS
    token.tags = kept | {"VALUE", f"{{{field or kind}}}", f"{{any_{kind}}}"}
