"""Trains, places, signals and numbers become value tokens, each with the field that its words announce."""

from trainer.radio.acts import Catalogue
from trainer.radio.phraseology import Phraseology
from trainer.radio.reading.context import Fields, Found, label
from trainer.radio.reading.places import read_place
from trainer.radio.reading.prefixes import PrefixReader
from trainer.radio.reading.quantities import QuantityReader
from trainer.radio.reading.senses import senses_of
from trainer.radio.reading.spelling import BROKEN_NUMBER, TWO_PLACES
from trainer.radio.reading.tokens import Token, detail
from trainer.railway.line import Line

_PLACES = frozenset({"PLACE", "HALF_PLACE", TWO_PLACES})
_STARTS = _PLACES | {"NAMED", "PREFIX", "SERIES", "LETTER", BROKEN_NUMBER}


class ValueReader:
    def __init__(self, phraseology: Phraseology, catalogue: Catalogue, line: Line) -> None:
        self._fields = Fields(phraseology, catalogue)
        self._prefixes = PrefixReader(self._fields, line.prefixes)
        self._quantities = QuantityReader(self._fields, self._prefixes, line)

    def read(self, tokens: list[Token]) -> list[Token]:
        done: list[Token] = []
        index = 0
        while index < len(tokens):
            token = tokens[index]
            if found := self._value(tokens, index, done):
                token.senses = senses_of(found, tokens, index)
                token.asked, index = tokens[found.end - 1].asked, found.end
                label(token, found.type, found.field, found.value)
            else:
                token.digits = ""
                index += 1
            done.append(token)
        return done

    def _value(self, tokens: list[Token], index: int, done: list[Token]) -> Found | None:
        tags = tokens[index].tags
        if tokens[index].digits:
            return self._quantities.read(tokens, index, done)
        if tags and tags.isdisjoint(_STARTS):
            return None
        if "NAMED" in tags:
            field, _, value = detail(tags, "named:")[0].partition("=")
            return Found(self._fields.types[field], field, int(value), index + 1)
        if BROKEN_NUMBER in tags:
            return self._quantities.broken(tokens, index, done)
        train = self._prefixes.lettered(tokens, index, done)
        if train or (tags and tags.isdisjoint(_PLACES)):
            return train
        return read_place(tokens, index, done, self._fields)
