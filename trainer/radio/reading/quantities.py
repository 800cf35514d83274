"""Numbers as values. What a number is comes from its unit, else from its marker, else from its form and company."""

from trainer.radio.reading import numerals
from trainer.radio.reading.context import NUMBER, NUMERIC, Fields, Found, earlier, label, spend
from trainer.radio.reading.numerals import digit_run, whole
from trainer.radio.reading.prefixes import PrefixReader
from trainer.radio.reading.thresholds import LONGEST_UNMARKED_DURATION
from trainer.radio.reading.tokens import Token, detail, tags_at
from trainer.railway.line import Line, Span

Markers = dict[str, str]
"""The fields that the words before a number announce, by type."""

_SOMETIMES_A_WORD = frozenset({"ARTICLE", "DIGIT_ONLY", "HALF"})


def _on_the_hour(time: Token) -> bool:
    return str(time.value).endswith(":00") and ":" not in time.raw


class QuantityReader:
    def __init__(self, fields: Fields, prefixes: PrefixReader, line: Line) -> None:
        self._fields, self._prefixes = fields, prefixes
        self._extent = Span(line.places[0].km - 1, line.places[-1].km + 1)

    def read(self, tokens: list[Token], index: int, done: list[Token]) -> Found | None:
        token = tokens[index]
        markers, start = self._fields.marker(done, token, NUMERIC)
        before, joint = earlier(done, token)
        if before is None and 0 < start < len(done) and done[start - 1].type == NUMBER and "km" in markers:
            before, joint = done[start - 1], done[start].tags
        if "time" in markers:
            in_a_range = before and before.type == "km" and "RANGE" in joint and ":" not in token.digits
            in_a_range = in_a_range and before and before.field in self._fields.closing and not done[start].pause
            if in_a_range or ("VAGUE" in done[start].tags and numerals.is_lone(tokens, index)):
                del markers["time"]
        found = self._by_unit(tokens, index, markers) or self._relative(tokens, index, markers)
        if found is None and done and "PLUS" in done[-1].tags and done[-1].pause and len(whole(tokens, index)) == 3:
            return Found(NUMBER, "", int(token.digits), index + 1)  # metres, and no prefix
        if found is None and "METRES" in tags_at(tokens, index + 1):
            return None
        found = found or self._bare_range(tokens, index, before, joint)
        if not (found := found or self._by_marker(tokens, index, markers)):
            return self._unannounced(tokens, index, before, joint)
        if found.field in markers.values():
            spend(done, start)
        if before and before.type == found.type == "time" and "RANGE" in joint:
            return found._replace(field=self._fields.closing.get(before.field, found.field))
        return found

    def broken(self, tokens: list[Token], index: int, done: list[Token]) -> Found | None:
        """A mistyped number, where its unit or marker shows which value was lost."""
        markers, _ = self._fields.marker(done, tokens[index], NUMERIC)
        names = [*detail(tags_at(tokens, index + 1), "after:"), *markers.values()]
        return Found(self._fields.types[names[0]], names[0], None, index + 1) if names else None

    def _bare_range(self, tokens: list[Token], index: int, before: Token | None, joint: frozenset[str]) -> Found | None:
        """ "do 58 ao 59": two numbers that nothing explains, and that both lie on the line, are kilometres."""
        opening = self._fields.first.get("km")
        if not (before and before.type == NUMBER and opening in self._fields.closing):
            return None
        if joint.isdisjoint(("RANGE", f"before:{self._fields.closing[opening]}")):
            return None
        km, end = numerals.kilometre(tokens, index)
        if ":" in tokens[index].digits or not all(self._extent.holds(each or 0) for each in (before.value, km)):
            return None
        label(before, "km", opening, float(before.value))
        return Found("km", self._fields.closing[opening], km, end)

    def _by_unit(self, tokens: list[Token], index: int, markers: Markers) -> Found | None:
        digits, end = digit_run(tokens, index)
        names = detail(tags_at(tokens, end), "after:")
        if not names:
            return None
        if "time" in self._fields.first and (time := numerals.clock(tokens, index)) and time.end > end + 1:
            if "time" in markers or time.plain:  # "cinco minutos para as nove"
                return Found("time", markers.get("time", ""), time.value, time.end)
        field = next((name for name in names if name in markers.values()), names[0])
        if self._fields.types[field] == "km":
            return Found("km", field, numerals.kilometre(tokens, index)[0], end + 1)
        part = None if digits or ":" in tokens[index].digits else numerals.kilometre(tokens, index)[0]  # 1,5 wagons
        whole_only = field == self._fields.duration
        return Found(self._fields.types[field], field, int(digits) if digits else None if whole_only else part, end + 1)

    def _relative(self, tokens: list[Token], index: int, markers: Markers) -> Found | None:
        """ "Half past nine" is a time with no marker, though "half" alone is no value."""
        if "time" not in self._fields.first or tokens[index].tags.isdisjoint(_SOMETIMES_A_WORD):
            return None
        time = numerals.clock(tokens, index) if numerals.from_the_hour(tokens, index) else None
        return Found("time", markers.get("time", ""), time.value, time.end) if time else None

    def _by_marker(self, tokens: list[Token], index: int, markers: Markers) -> Found | None:
        digits, end = digit_run(tokens, index)
        if "km" in markers:
            return Found("km", markers["km"], *numerals.kilometre(tokens, index))
        article = end == index + 1 and "ARTICLE" in tokens[index].tags
        if "signal" in markers or self._has_a_letter(tokens, end):
            return self._signal(tokens, digits, end, markers) if digits and not article else None
        if timed := self._timed(tokens, index, markers, article):
            return timed
        if "train" in markers and not article and (train := self._prefixes.numbered(tokens, index, markers["train"])):
            return train
        if "integer" in markers and digits:
            words = self._fields.words[markers["integer"]]
            if not (words.duration and (article or len(digits) > 2)):
                unit = f"maybe:{markers['integer']}" in tags_at(tokens, end) and not whole(tokens, end + 1)
                return Found("integer", markers["integer"], int(digits), end + unit)
        return None

    def _timed(self, tokens: list[Token], index: int, markers: Markers, article: bool) -> Found | None:
        """A length of time or a time of day: "2 horas" is the one after "por" and the other after "às"."""
        token, duration = tokens[index], self._fields.duration
        if duration and "NAMED_HOUR" not in token.tags and (hours := numerals.duration(tokens, index)):
            unmarked = "time" not in markers and token.digits.isdigit() and not token.digits.startswith("0")
            unmarked = unmarked and not any(each.field == "at" for each in tokens[max(0, index - 2) : index])
            if markers.get("integer") == duration or (unmarked and hours[0] <= LONGEST_UNMARKED_DURATION):
                return Found("integer", duration, *hours)
        field = markers.get("time") or self._fields.first.get("time")
        if not field or not (time := numerals.clock(tokens, index)):
            return None
        if time.plain or ("time" in markers and not (article and time.end == index + 1)):
            return Found("time", field, time.value, time.end)
        return None

    def _has_a_letter(self, tokens: list[Token], index: int) -> bool:
        """Whether the letter stuck to a figure makes it a signal (35A), and not a time (9h) or a length (50m)."""
        tags = tags_at(tokens, index)
        if "LETTER" not in tags or not tokens[index].glued or "signal" not in self._fields.first:
            return False
        runs_on = index + 1 < len(tokens) and tokens[index + 1].glued
        return not (runs_on or "HOURS" in tags or "METRES" in tags or detail(tags, "maybe:"))

    def _signal(self, tokens: list[Token], digits: str, end: int, markers: Markers) -> Found:
        if "LETTER" in tags_at(tokens, end):
            token = tokens[end]
            letter = detail(token.tags, "letter:")[0]
            # The "a" of "sinal 35 a 10 km/h" is a preposition; that of "sinal 35 a, linha 1" is not.
            preposition = "FILLER" in token.tags and not token.glued and not token.raw.isupper()
            leads_on = whole(tokens, end + 1) or "PLACE" in tags_at(tokens, end + 1)
            if not preposition or (letter == "A" and not leads_on):
                digits, end = digits + letter, end + 1
        return Found("signal", markers.get("signal") or self._fields.first["signal"], digits, end)

    def _unannounced(
        self, tokens: list[Token], index: int, before: Token | None, joint: frozenset[str]
    ) -> Found | None:
        token = tokens[index]
        digits, end = digit_run(tokens, index)
        if end == index + 1 and not token.tags.isdisjoint(_SOMETIMES_A_WORD):
            # An article never stands before another small word: "a um de Japeri" is a number.
            lone = "ARTICLE" in token.tags and not tags_at(tokens, end).isdisjoint(("OF", "SURE", "AND"))
            return Found(NUMBER, "", int(digits), end) if lone else None
        beside = not (joint or token.pause) and len(digits) < 3  # a longer one is the prefix that signs the call
        if before and before.type == "km" and ("RANGE" in joint or "AND" in joint or beside):
            return Found("km", self._fields.closing.get(before.field, before.field), *numerals.kilometre(tokens, index))
        amount, km_end = numerals.kilometre(tokens, index)
        if "km" in self._fields.first and any("PLUS" in each.tags for each in tokens[index:km_end]):
            return Found("km", self._fields.first["km"], amount, km_end)
        if digits:
            units = detail(tags_at(tokens, end), "maybe:")
            if units and not (end + 1 < len(tokens) and tokens[end + 1].digits and not tokens[end + 1].pause):
                return Found(self._fields.types[units[0]], units[0], int(digits), end + 1)
            if train := self._prefixes.numbered(tokens, index):
                return train
            if before and before.type == "time" and not joint and len(digits) == 2 and _on_the_hour(before):
                before.value = None  # "às quinze, zero cinco": the number may be its minutes
            if before and before.type == "integer" and joint.isdisjoint(("RANGE", "OF")):
                return Found("integer", before.field, int(digits), end)
            time = numerals.clock(tokens, index) if "time" in self._fields.first else None
            if time and time.value and (time.end > end or len(digits) == 4):
                return Found("time", "", time.value, time.end)
        elif "time" in self._fields.first and not self._extent.holds(amount):
            if (time := numerals.clock(tokens, index)) and time.value:  # "7.52"
                return Found("time", "", time.value, time.end)
        return Found(NUMBER, "", int(amount) if amount.is_integer() else amount, km_end)
