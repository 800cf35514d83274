"""Stage 4: trains, places, signals and numbers become value tokens, each with the field that its words announce."""

from collections import defaultdict
from typing import Any

from trainer.radio.acts import Catalogue
from trainer.radio.phraseology import Phraseology
from trainer.radio.reading import numerals
from trainer.radio.reading.numerals import whole
from trainer.radio.reading.spelling import BROKEN_NUMBER, TWO_PLACES
from trainer.radio.reading.thresholds import MARKER_REACH
from trainer.radio.reading.tokens import COMMA, NO_TAGS, STOP, Token, detail, tags_at
from trainer.railway.line import Line

NUMBER = "number"
"""The type of a number that nothing explains."""

_STARTS = frozenset({"PLACE", "HALF_PLACE", "NAMED", "PREFIX", "LETTER", TWO_PLACES, BROKEN_NUMBER})
_NUMERIC = ("integer", "km", "time", "signal", "train")
_JOINS = frozenset({"RANGE", "AND", "OR"})

Found = tuple[str, str, Any, int]
"""Type, field, value, and the index after it."""


def label(token: Token, kind: str, field: str, value: Any) -> None:
    token.type, token.field, token.value, token.digits, token.parts = kind, field, value, "", ()
    kept = token.tags if "NAMED" in token.tags else NO_TAGS
    token.tags = kept | {"VALUE", f"{{{field or kind}}}", f"{{any_{kind}}}"}


class ValueReader:
    def __init__(self, phraseology: Phraseology, catalogue: Catalogue, line: Line) -> None:
        self._prefixes = line.prefixes
        self._own = {prefix.upper() for prefix in (line.prefixes.train, line.prefixes.service) if prefix}
        self._types = {name: spec.type for name, spec in catalogue.fields.items()}
        self._words = {name: words for name, words in phraseology.fields.items() if name in self._types}
        self._closes = {words.follows: name for name, words in self._words.items() if words.follows}
        self._first: dict[str, str] = defaultdict(str)
        for name, kind in reversed(self._types.items()):
            self._first[kind] = name
        self._duration = next((name for name, words in self._words.items() if words.duration), "")

    def read(self, tokens: list[Token]) -> list[Token]:
        done: list[Token] = []
        index = 0
        while index < len(tokens):
            token = tokens[index]
            found = None
            if token.digits:
                found = self._number(tokens, index, done)
            elif not token.tags or not token.tags.isdisjoint(_STARTS):
                found = self._train(tokens, index, done) or self._named(tokens, index, done)
            if found:
                kind, field, value, end = found
                token.asked = tokens[end - 1].asked
                beside = done[-1:] + done[-2:-1] * bool(done and "NUMBER_AND" in done[-1].tags) + tokens[end : end + 1]
                broken = kind in _NUMERIC and kind != "train" and any(BROKEN_NUMBER in each.tags for each in beside)
                label(token, kind, field, None if broken else value)
                index = end
            else:
                token.digits = ""
                index += 1
            done.append(token)
        return done

    def _marker(self, done: list[Token], token: Token, types: tuple[str, ...]) -> tuple[dict[str, str], int]:
        """The fields that the words before a value announce, by type, and where those words start."""
        pause = token.pause
        for index in range(len(done) - 1, max(-1, len(done) - 1 - MARKER_REACH), -1):
            before = done[index]
            if pause == STOP or before.type:
                break
            fields = {self._types[name]: name for name in detail(before.tags, "before:") if self._types[name] in types}
            if fields and not (pause and "FILLER" in before.tags and "HESITATION" not in done[-1].tags):
                return fields, index
            if "LINK" not in before.tags and "HESITATION" not in before.tags:
                break
            pause = max(pause, before.pause)
        return {}, len(done)

    def _use(self, done: list[Token], start: int) -> None:
        """Words that announced a value carry no more meaning than an article."""
        for token in done[start:]:
            token.tags = (token.tags | {"FILLER", "MARKER"}) - {"DANGLING"}

    def _earlier(self, done: list[Token], token: Token) -> tuple[Token | None, frozenset[str]]:
        """The value just before this one, and the tags of the word that joins the two."""
        between = NO_TAGS
        for before in done[: -MARKER_REACH - 1 : -1]:
            if token.pause == STOP:
                break
            if before.type:
                return before, between
            if before.tags.isdisjoint(_JOINS) and "LINK" not in before.tags and "MARKER" not in before.tags:
                break
            between, token = between | before.tags, before
        return None, NO_TAGS

    def _named(self, tokens: list[Token], index: int, done: list[Token]) -> Found | None:
        token = tokens[index]
        if "NAMED" in token.tags:
            field, _, value = detail(token.tags, "named:")[0].partition("=")
            return self._types[field], field, int(value), index + 1
        if BROKEN_NUMBER in token.tags:
            fields = [*detail(tags_at(tokens, index + 1), "after:"), *self._marker(done, token, ("km",))[0].values()]
            return (self._types[fields[0]], fields[0], None, index + 1) if fields else None
        if "LETTER" in token.tags and "PLACE" not in token.tags:
            return None
        markers, start = self._marker(done, token, ("place",))
        field, names = markers.get("place", ""), detail(token.tags, "place:")
        if not names and TWO_PLACES not in token.tags:
            # "até Parada", or a name that is not on this line: a limit was said, and it cannot be told which.
            foreign = not token.tags and token.raw.istitle() and bool(field) and bool(self._words[field].follows)
            half = "HALF_PLACE" in token.tags and bool(field) and "FILLER" in done[start].tags
            if not foreign and not (half and "SURE" in done[start].tags):
                return None
        self._use(done, start)
        earlier, joint = self._earlier(done, token)
        if any("HEADING" in each.tags for each in done[-2:]):
            return "heading", "", names[0] if names else "", index + 1
        if earlier and earlier.type == "place":
            field = self._second_place(earlier, field, joint, token)
        return "place", field, names[0] if len(names) == 1 else None, index + 1

    def _second_place(self, earlier: Token, field: str, joint: frozenset[str], token: Token) -> str:
        """The field of a place that comes straight after another: the end of a range, or one more of a list."""
        if field and not self._words[field].follows:
            return field
        closing = field or next((name for name in self._closes.values() if self._types[name] == "place"), "")
        if not closing or "OR" in joint:
            return field or earlier.field
        opening = self._words[closing].follows
        if (not earlier.field and (field or not token.pause)) or (
            earlier.field != closing and "AND" not in joint and not field and not token.pause
        ):
            label(earlier, "place", opening, earlier.value)
        return closing if earlier.field == opening else field or earlier.field

    def _train(self, tokens: list[Token], index: int, done: list[Token]) -> Found | None:
        token, size = tokens[index], len(self._prefixes.train)
        if not size:
            return None
        letters, end = "", index
        if "PREFIX" in token.tags or (not token.exact and len(token.raw) == size and token.raw.isalpha()):
            letters, end = token.raw.upper(), index + 1
        else:
            while len(letters) < size and end < len(tokens) and "LETTER" in tokens[end].tags:
                letters, end = letters + detail(tokens[end].tags, "letter:")[0], end + 1
        if len(letters) != size:
            return None
        own = letters in self._own
        if not whole(tokens, end, COMMA):
            return ("train", self._first["train"], None, end) if "PREFIX" in token.tags else None
        if not own and any("FILLER" in each.tags or detail(each.tags, "before:") for each in tokens[index:end]):
            return None
        digits, end = self._train_digits(tokens, end)
        if len(digits) != self._prefixes.digits and not own:
            return None
        value = letters + digits if len(digits) == self._prefixes.digits else None
        return "train", self._train_field(done, token), value, end

    def _train_field(self, done: list[Token], token: Token) -> str:
        markers, start = self._marker(done, token, ("train",))
        self._use(done, start)
        return markers.get("train", self._first["train"])

    def _train_digits(self, tokens: list[Token], index: int) -> tuple[str, int]:
        digits, wanted = "", self._prefixes.digits
        while len(digits) < wanted and (more := whole(tokens, index, COMMA)):
            if digits and tokens[index].pause and len(more) > 1:
                break
            digits, index = digits + more, index + 1
        extra = whole(tokens, index)
        if len(extra) == 1 and "ARTICLE" not in tokens[index].tags:
            unit = tags_at(tokens, numerals.digit_run(tokens, index)[1])
            if not detail(unit, "after:") and "HOURS" not in unit:
                return digits + extra, index + 1
        return digits, index

    def _number(self, tokens: list[Token], index: int, done: list[Token]) -> Found | None:
        token = tokens[index]
        markers, start = self._marker(done, token, _NUMERIC)
        earlier, joint = self._earlier(done, token)
        if earlier and earlier.type == "km" and "RANGE" in joint and ":" not in token.digits:
            markers.pop("time", None)
        elif "time" in markers and "VAGUE" in done[start].tags and numerals.is_lone(tokens, index):
            del markers["time"]
        found = self._explained(tokens, index, markers)
        if found:
            if earlier and earlier.type == found[0] == "time" and "RANGE" in joint:
                return "time", self._closes.get(earlier.field, found[1]), found[2], found[3]
            if found[1] in markers.values():
                self._use(done, start)
            return found
        digits, end = numerals.digit_run(tokens, index)
        if end == index + 1 and not token.tags.isdisjoint(("ARTICLE", "DIGIT_ONLY", "HALF")):
            return None
        if earlier and earlier.type == "km" and ("RANGE" in joint or "AND" in joint or not (joint or token.pause)):
            value, end = numerals.kilometre(tokens, index)
            return "km", self._closes.get(earlier.field, earlier.field), value, end
        unit = detail(tags_at(tokens, end), "maybe:")
        if unit and digits and not (end + 1 < len(tokens) and tokens[end + 1].digits and not tokens[end + 1].pause):
            return self._types[unit[0]], unit[0], int(digits), end + 1
        if digits and self._first["train"]:
            number, after = self._train_digits(tokens, index) if self._prefixes.train else (digits, end)
            if len(number) == self._prefixes.digits or (not self._prefixes.train and 1 < len(number) <= 4):
                return "train", self._first["train"], number, after
        if earlier and earlier.type == "integer" and digits and "RANGE" not in joint - {"RANGE"} * ("AND" in joint):
            return "integer", earlier.field, int(digits), end
        amount, end = numerals.kilometre(tokens, index)
        return NUMBER, "", int(amount) if amount.is_integer() else amount, end

    def _explained(self, tokens: list[Token], index: int, markers: dict[str, str]) -> Found | None:
        """A number whose field is given by its unit, by the words before it, or by its form."""
        token = tokens[index]
        digits, end = numerals.digit_run(tokens, index)
        unit = tags_at(tokens, end)
        counted = self._words[markers["integer"]] if "integer" in markers else None
        time = numerals.clock(tokens, index) if self._first["time"] else None
        if "time" in markers and time and time[1] > end + 1 and "MINUTES" in unit:
            return "time", markers["time"], time[0], time[1]
        if fields := detail(unit, "after:"):
            field = next((name for name in fields if name in markers.values()), fields[0])
            if self._types[field] == "km":
                return "km", field, numerals.kilometre(tokens, index)[0], end + 1
            return self._types[field], field, int(digits) if digits else None, end + 1
        if "km" in markers:
            return "km", markers["km"], *numerals.kilometre(tokens, index)
        if "signal" in markers or (tags_at(tokens, end) >= {"LETTER"} and self._lettered(tokens, end)):
            return self._signal(tokens, index, markers)
        if self._duration and "NAMED_HOUR" not in token.tags and (hours := numerals.duration(tokens, index)):
            lasting = counted is not None and counted.duration
            if lasting or (
                "time" not in markers and token.digits.isdigit() and token.digits[0] != "0" and hours[0] < 5 * 60
            ):
                return "integer", self._duration, *hours
        article = end == index + 1 and "ARTICLE" in token.tags
        if time and (time[2] or ("time" in markers and not (article and time[1] == end))):
            if time[2] or time[1] > end or len(digits) != 3 or "train" not in markers:
                return "time", markers.get("time", self._first["time"]), time[0], time[1]
        if "train" in markers and digits and not article:
            number, after = self._train_digits(tokens, index) if self._prefixes.train else (digits, end)
            if len(number) == self._prefixes.digits or (not self._prefixes.train and len(number) <= 4):
                return "train", markers["train"], number, after
        if counted and digits and not (counted.duration and (article or len(digits) > 2)):
            return (
                "integer",
                markers["integer"],
                int(digits),
                end + bool(detail(unit, "maybe:") and counted.after and not whole(tokens, end + 1)),
            )
        return None

    def _lettered(self, tokens: list[Token], index: int) -> bool:
        """Whether a figure with a letter stuck to it is a signal (35A), and not a time (9h) or a length."""
        letter = tokens[index]
        ordinary = "HOURS" in letter.tags or "METRES" in letter.tags or detail(letter.tags, "maybe:")
        return (
            bool(self._first["signal"])
            and letter.glued
            and not ordinary
            and not whole(tokens, index + 1) * tokens[min(index + 1, len(tokens) - 1)].glued
        )

    def _signal(self, tokens: list[Token], index: int, markers: dict[str, str]) -> Found | None:
        digits, end = numerals.digit_run(tokens, index)
        if not digits or (end == index + 1 and "ARTICLE" in tokens[index].tags):
            return None
        if "LETTER" in tags_at(tokens, end):
            letter = tokens[end]
            preposition = "FILLER" in letter.tags and not letter.glued and not letter.raw.isupper()
            following = tags_at(tokens, end + 1)
            if not preposition or (letter.word == "a" and not whole(tokens, end + 1) and "PLACE" not in following):
                digits, end = digits + detail(letter.tags, "letter:")[0], end + 1
        return "signal", markers.get("signal", self._first["signal"]), digits, end
