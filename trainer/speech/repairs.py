"""Texts one slip away from a call whose form is broken: a prefix of two digits, a line with no number."""

from collections.abc import Iterator

from trainer.radio.calls import Reading
from trainer.railway.line import Line
from trainer.session.language import Radio
from trainer.speech import thresholds as limit
from trainer.speech.mending import Words, bare, ending, likeness, text_of
from trainer.speech.vocabulary import Hints
from voices.recogniser import Word


class Repairer:
    def __init__(self, radio: Radio, line: Line, hints: Hints) -> None:
        self._reader, self._swallowed = radio.reader, hints.swallowed
        numbers = radio.phraseology.numbers
        self._digits = [said for digit in range(10) for said in numbers.get(digit, ()) if " " not in said]
        self._lines = radio.phraseology.speech.digits[1:3]
        self._codes = [code for code in (line.prefixes.train, line.prefixes.service) if len(code) > 1]

    def repairs(self, words: Words, draft: Words = ()) -> list[Words]:
        """Those that mend the form, `draft` among them. Only the sound can tell which, if any, was said."""
        before = self._faults(words)
        if not before:
            return []
        found = {text_of(each): each for each in (*self._edits(words), draft) if each and self._faults(each) < before}
        return list(found.values())

    def _faults(self, words: Words) -> int:
        reading = self._reader.read(text_of(words))
        halves = sum(len(code) == 1 and any(each.endswith(code) for each in self._codes) for code in _codes(words))
        return len(reading.doubts) + (halves if _unlettered(reading) else 0) + 9 * reading.unread

    def _edits(self, words: Words) -> Iterator[Words]:
        lost_line = "line" in self._reader.read(text_of(words)).doubts
        numeric = [bare(word) in self._digits for word in words]
        for at, word in enumerate(words):
            before, after, stop = words[:at], words[at + 1 :], ending(word)
            beside = any(numeric[max(at - 1, 0) : at + 2])
            for digit in self._swallowed if numeric[at] else self._lines * lost_line:
                yield (*before, Word(word.text.removesuffix(stop), word.confidence), Word(digit + stop), *after)
                if numeric[at] and not (at and numeric[at - 1]):
                    yield (*before, Word(digit), word, *after)
            if beside and not numeric[at] and len(bare(word)) > 2:
                near = (digit for digit in self._digits if likeness(digit, bare(word)) >= limit.DIGIT_LIKE)
                if digit := max(near, key=lambda digit: likeness(digit, bare(word)), default=""):
                    yield (*before, Word(digit + stop), *after)
            for code in self._codes:
                if bare(word) == code[-1].casefold():
                    yield (*before, Word(code + stop), *after)


def _codes(words: Words) -> list[str]:
    return [bare(word).upper() for word in words]


def _unlettered(reading: Reading) -> bool:
    trains = [act.get("train") for act in reading.acts] + [reading.loose.get("train")]
    return "train" in reading.doubts or any(str(train).isdigit() for train in trains)
