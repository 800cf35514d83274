"""Slips of typing: the known word that an unknown one was meant to be."""

import re
from collections import Counter, defaultdict
from collections.abc import Mapping

from rapidfuzz import process
from rapidfuzz.distance import OSA

from trainer.radio.reading import thresholds as limit
from trainer.radio.reading.tokens import UNKNOWN

TWO_PLACES = "?place"
BROKEN_NUMBER = "?number"

_VOWELS = set("aeiou")
_IDLE = frozenset({"SERVICE", "CHATTER", "LINK", UNKNOWN})
"""Classes of words that have no part in any act."""


def _undoubled(word: str) -> str:
    return re.sub(r"(.)\1", r"\1", word)


def _within(word: str, others: list[str], slips: int) -> list[tuple[str, int, int]]:
    return process.extract(word, others, scorer=OSA.distance, score_cutoff=slips, limit=None)


class Speller:
    def __init__(
        self,
        sounds: Mapping[str, str],
        words: Mapping[str, frozenset[str]],
        places: set[str],
        numbers: set[str],
    ) -> None:
        """`places` and `numbers` are those among `words`."""
        self._sounds = sounds
        self._sound = re.compile("|".join(map(re.escape, sorted(sounds, key=len, reverse=True))) or "$^")
        self._words, self._places, self._numbers = words, places, numbers
        self._by_initial: dict[str, list[str]] = defaultdict(list)
        for word in words:
            for initial in {word[0], self._key(word[:2])[:1]}:
                self._by_initial[initial].append(word)
        self._keys: dict[str, list[str]] = {}
        self._place_keys = {place: self._key(place) for place in places}

    def mend(self, word: str) -> str | None:
        """The word meant, `TWO_PLACES`, `BROKEN_NUMBER`, or None when nothing is near enough."""
        if not 3 <= len(word) <= limit.LONGEST_WORD:
            return None
        key = self._key(word)
        slips: dict[str, float] = {}
        for initial in {word[0], key[:1]} & self._by_initial.keys():
            others = self._by_initial[initial]
            if initial not in self._keys:
                self._keys[initial] = [self._key(other) for other in others]
            # A word that sounds the same is nearer than one a slip away; one a slip from sounding so is farther.
            for _, distance, index in _within(key, self._keys[initial], 1):
                other = others[index]
                if len(other) >= limit.LOST_LETTER_FROM and (not distance or self._spelt_by_ear(word, other)):
                    idle = not self._meaning(other) - _IDLE  # "patiu" is "partiu" sooner than "pátio"
                    slips[other] = distance * 1.5 or float(idle)
            for other, distance, _ in _within(word, others, 2):
                if self._allowed(word, other, distance):
                    slips[other] = min(distance, slips.get(other, distance))
        for place, sound in self._place_keys.items():
            distance = OSA.distance(key, sound, score_cutoff=2)
            if distance <= self._place_slips(word, place) * (place[-1] == word[-1] or place[0] == word[0]):
                slips[place] = min(distance, slips.get(place, distance))
        return self._best(word, slips)

    def _best(self, word: str, slips: dict[str, float]) -> str | None:
        if not slips:
            return None
        least = min(slips.values())
        best = sorted(other for other, count in slips.items() if count == least)
        if places := [other for other in best if other in self._places]:
            near = [each for each in slips if each in self._places and slips[each] <= least + limit.PLACE_MARGIN]
            meanings = {self._meaning(each) for each in near}
            return places[0] if len(meanings) == 1 else TWO_PLACES
        if all(other in self._numbers for other in best):
            return BROKEN_NUMBER
        best = [other for other in best if other not in self._numbers]
        best = [other for other in best if self._meaning(other) - _IDLE] or best
        # Letters are swapped, left out or doubled more often than a stray one is put in.
        best = [other for other in best if _undoubled(other) == _undoubled(word) or len(other) >= len(word)] or best
        best = [other for other in best if sorted(other) == sorted(word)] or best
        votes = Counter(map(self._meaning, best))
        return max(best, key=lambda other: (votes[self._meaning(other)], len(self._meaning(other)), len(other)))

    def _spelt_by_ear(self, word: str, other: str) -> bool:
        return min(len(word), len(other)) >= limit.SOUND_AND_SLIP_FROM and word[:-1] != other[:-1]

    def _meaning(self, word: str) -> frozenset[str]:
        return self._words[word] - {word}

    def _allowed(self, word: str, other: str, distance: int) -> bool:
        if distance == 2:
            return min(len(word), len(other)) >= limit.TWO_SLIPS_FROM - 1 and len(other) >= limit.TWO_SLIPS_FROM
        if word[:-1] == other[:-1] and {word[-1], other[-1]} <= _VOWELS:
            return False  # another person or tense of the verb, not a slip: "esqueci", "esquece"
        if min(len(word), len(other)) >= limit.ONE_SLIP_FROM:
            return True
        doubled = len(word) > len(other) and _undoubled(word) == _undoubled(other)
        return len(word) >= limit.LOST_LETTER_FROM and (
            len(other) > len(word) or doubled or sorted(word) == sorted(other)
        )

    def _place_slips(self, word: str, place: str) -> int:
        shorter = min(len(word), len(place))
        return (shorter >= limit.PLACE_ONE_SLIP_FROM) + (shorter >= limit.PLACE_TWO_SLIPS_FROM)

    def _key(self, word: str) -> str:
        return self._sound.sub(lambda match: self._sounds[match[0]], word)
