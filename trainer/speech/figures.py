"""The numbers of a spoken call. Its punctuation is the recogniser's invention, so no value may turn on it unasked."""

from collections.abc import Iterator

from trainer.radio.acts import Catalogue
from trainer.session.language import Radio
from trainer.speech.mending import Words, bare, ending, text_of
from voices.recogniser import Word


class Figures:
    def __init__(self, radio: Radio, catalogue: Catalogue) -> None:
        self._reader, self._catalogue = radio.reader, catalogue
        numbers, speech = radio.phraseology.numbers, radio.phraseology.speech
        self._numbers = {said for wordings in numbers.values() for said in wordings}
        self._digits = {said for digit in range(10) for said in numbers.get(digit, ())}
        self._articles = set(numbers.get(1, ()))
        self._point, self._joints = speech.point, {speech.conjunction, speech.point}

    def meaning(self, words: Words) -> object:
        reading = self._reader.read(text_of(words))
        prefixes = [name for name in reading.names if any(map(str.isdigit, name.name))]
        return reading.acts, reading.loose, reading.doubts, prefixes

    def joined(self, words: Words) -> Words:
        """Without the pauses that break a number, as in "quinze, zero cinco" or "dois, nove, cinco"."""
        for at in self._pauses(words):
            whole = _unpaused(words, at)
            spelt = {bare(words[at]), bare(words[at + 1])} <= self._digits
            if (spelt and self.meaning(whole) == self.meaning(words)) or self._flaws(whole) < self._flaws(words):
                words = whole
        return words

    def doubts(self, words: Words) -> list[str]:
        """Numbers that found no place in the acts, and those that would read as well, but otherwise, with no pause."""
        split = [
            bare(words[at])
            for at in self._pauses(words)
            if self.meaning(whole := _unpaused(words, at)) != self.meaning(words) and not self._flaws(whole)
        ]
        return self._idle(words) + split

    def _pauses(self, words: Words) -> list[int]:
        """The words after which a number is paused."""
        said = [bare(word) for word in words] + [""]

        def goes_on(at: int) -> bool:
            return said[at] in self._numbers or (said[at] in self._joints and said[at + 1] in self._numbers)

        return [at for at, word in enumerate(words) if ending(word) and said[at] in self._numbers and goes_on(at + 1)]

    def _flaws(self, words: Words) -> int:
        reading = self._reader.read(text_of(words))
        return len(reading.doubts) + reading.unread + len(self._idle(words))

    def _idle(self, words: Words) -> list[str]:
        reading, meaning = self._reader.read(text_of(words)), self.meaning(words)
        if not reading.acts:
            return []
        room = {name for act in reading.acts for name in self._catalogue.acts[act.kind].fields if act.get(name) is None}
        stray = (room - {"train"}) & reading.loose.keys()
        places: dict[str, set[int]] = {}
        for start, end in self._runs(words):
            places.setdefault(" ".join(map(bare, words[start:end])), set()).update(range(start, end))

        def idle(said: str, taken: set[int]) -> bool:
            rest = tuple(Word(ending(word)) if at in taken else word for at, word in enumerate(words))
            if stray and stray - self._reader.read(text_of(rest)).loose.keys():
                return True
            article = said in self._articles and not any(at and bare(words[at - 1]) == self._point for at in taken)
            return not article and self.meaning(rest) == meaning

        return [said for said, taken in places.items() if idle(said, taken)]

    def _runs(self, words: Words) -> Iterator[tuple[int, int]]:
        start = 0
        for at, word in enumerate((*words, Word(""))):
            number = bare(word) in self._numbers
            if not number or ending(word):
                if at + number > start:
                    yield start, at + number
                start = at + 1


def _unpaused(words: Words, at: int) -> Words:
    return (*words[:at], Word(bare(words[at]), words[at].confidence), *words[at + 1 :])
