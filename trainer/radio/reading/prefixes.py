"""Trains as values: letters and digits, typed or spelt, or digits alone."""

from trainer.radio.reading.context import Fields, Found, spend
from trainer.radio.reading.numerals import digit_run, whole
from trainer.radio.reading.spelling import BROKEN_NUMBER
from trainer.radio.reading.tokens import COMMA, STOP, Token, detail, tags_at
from trainer.railway.line import Prefixes


class PrefixReader:
    def __init__(self, fields: Fields, prefixes: Prefixes) -> None:
        self._fields, self._digits, self._letters = fields, prefixes.digits, len(prefixes.train or prefixes.service)
        self._own = {prefix.upper() for prefix in (prefixes.train, prefixes.service) if prefix}
        self._series = {letters.upper() for letters in prefixes.series}
        self._numbered = not prefixes.train
        self._field = fields.first.get("train", "")

    def lettered(self, tokens: list[Token], index: int, done: list[Token]) -> Found | None:
        """Letters that the line does not use are kept as said; too few or too many digits cannot be trusted."""
        token = tokens[index]
        if self._field and token.raw.upper() in self._series and (number := whole(tokens, index + 1)):
            return Found("train", self._field, token.raw.upper() + number, index + 2)
        letters, end = self._letters_at(tokens, index)
        if not letters or not self._field:
            return None
        own = letters in self._own
        if not whole(tokens, end, COMMA):
            broken = own and BROKEN_NUMBER in tags_at(tokens, end)
            return Found("train", self._field, None, end + broken) if broken or "PREFIX" in token.tags else None
        if not own and any("FILLER" in each.tags or detail(each.tags, "before:") for each in tokens[index:end]):
            return None
        digits, end = self._digits_at(tokens, end)
        complete = self._fits(digits)
        if not complete and not own:
            return None
        markers, start = self._fields.marker(done, token, ("train",))
        spend(done, start)
        return Found("train", markers.get("train", self._field), letters + digits if complete else None, end)

    def numbered(self, tokens: list[Token], index: int, field: str = "") -> Found | None:
        """A train said by its digits. With no word to announce `field`, two digits must stand as a name does."""
        digits, end = self._digits_at(tokens, index, STOP)
        as_a_name = index == 0 or tokens[index].pause or not tokens[index - 1].tags.isdisjoint(("ROLE", "SELF"))
        if self._field and self._fits(digits) and (field or len(digits) > (1 if as_a_name else 2)):
            return Found("train", field or self._field, digits, end)
        return None

    def _fits(self, digits: str) -> bool:
        return 0 < len(digits) <= self._digits if self._numbered else len(digits) == self._digits

    def _letters_at(self, tokens: list[Token], index: int) -> tuple[str, int]:
        token = tokens[index]
        written = token.raw.isupper() or any(each.glued for each in tokens[index + 1 : index + 2])
        foreign = written and not token.exact and len(token.raw) == self._letters and token.raw.isalpha()
        if "PREFIX" in token.tags or foreign:
            return token.raw.upper(), index + 1
        spelt = tokens[index : index + self._letters]
        letters = "".join(detail(each.tags, "letter:")[0] for each in spelt if "LETTER" in each.tags)
        return letters * (len(letters) == self._letters), index + self._letters

    def _digits_at(self, tokens: list[Token], index: int, pause: int = COMMA) -> tuple[str, int]:
        """Groups of digits, until there are enough: "1, 0, 3", "one fifteen"."""
        digits = ""
        while len(digits) < self._digits and (more := whole(tokens, index, COMMA if digits else pause)):
            typed = self._numbered and len(digits) > 1 and "NUMBER" not in tokens[index].tags and len(more) > 1
            if digits and (typed or (len(more) > 1 and (tokens[index].pause or _measures(tokens, index)))):
                break
            digits, index = digits + more, index + 1
        extra = whole(tokens, index)
        if len(extra) == 1 and "ARTICLE" not in tokens[index].tags and not _measures(tokens, index):
            return digits + extra, index + 1
        return digits, index


def _measures(tokens: list[Token], index: int) -> bool:
    """Whether the number here has a unit of its own, so that it is no part of the prefix before it."""
    unit = tags_at(tokens, index + 1 if len(tokens[index].digits) > 1 else digit_run(tokens, index)[1])
    return "HOURS" in unit or bool(detail(unit, "after:"))
