"""Slips of typing: the known word that an unknown one was meant to be."""

import re
from collections import Counter, defaultdict
from collections.abc import Mapping

from rapidfuzz import process
from rapidfuzz.distance import OSA

from trainer.radio.reading import thresholds as limit

TWO_PLACES = "?place"
BROKEN_NUMBER = "?number"


class Speller:
    def __init__(
        self,
        sounds: Mapping[str, str],
        words: Mapping[str, frozenset[str]],
        places: set[str],
        numbers: set[str],
        never: set[str],
    ) -> None:
        """`places` and `numbers` are those among `words`; nothing is mended into a word of `never`."""
        self._sounds = sounds
        self._sound = re.compile("|".join(map(re.escape, sorted(sounds, key=len, reverse=True))) or "$^")
        self._words, self._places, self._numbers, self._never = words, places, numbers, never
        self._by_initial: dict[str, list[str]] = defaultdict(list)
        for word in words:
            self._by_initial[self._key(word[:2])[:1]].append(word)
        self._keys: dict[str, dict[str, list[str]]] = {}

    def mend(self, word: str) -> str | None:
        """The word meant, `TWO_PLACES`, `BROKEN_NUMBER`, or None when nothing is near enough."""
        if not 3 <= len(word) <= limit.LONGEST_WORD:
            return None
        key = self._key(word)
        initial = self._key(word[:2])[:1]
        slips = dict.fromkeys(self._sounding(key[:1]).get(key, ()), 0)
        for other, distance, _ in process.extract(
            word, self._by_initial.get(initial, ()), scorer=OSA.distance, score_cutoff=2, limit=None
        ):
            if self._allowed(word, other, distance):
                slips.setdefault(other, distance)
        for place in self._places:
            distance = OSA.distance(key, self._key(place), score_cutoff=2)
            if place[-1] == word[-1] or place[0] == word[0] or not distance:
                if distance <= self._place_slips(word, place):
                    slips[place] = min(distance, slips.get(place, distance))
        return self._best({other: count for other, count in slips.items() if other not in self._never})

    def _best(self, slips: dict[str, int]) -> str | None:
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
        votes = Counter(map(self._meaning, best))
        return max(best, key=lambda other: (votes[self._meaning(other)], len(self._meaning(other)), len(other)))

    def _meaning(self, word: str) -> frozenset[str]:
        return self._words[word] - {word}

    def _allowed(self, word: str, other: str, distance: int) -> bool:
        if distance == 2:
            return min(len(word), len(other)) >= limit.TWO_SLIPS_FROM - 1 and len(other) >= limit.TWO_SLIPS_FROM
        if min(len(word), len(other)) >= limit.ONE_SLIP_FROM:
            return True
        doubled = len(word) > len(other) and re.sub(r"(.)\1", r"\1", word) == re.sub(r"(.)\1", r"\1", other)
        return len(word) >= limit.LOST_LETTER_FROM and (
            len(other) > len(word) or doubled or sorted(word) == sorted(other)
        )

    def _place_slips(self, word: str, place: str) -> int:
        shorter = min(len(word), len(place))
        return (shorter >= limit.PLACE_ONE_SLIP_FROM) + (shorter >= limit.PLACE_TWO_SLIPS_FROM)

    def _key(self, word: str) -> str:
        return self._sound.sub(lambda match: self._sounds[match[0]], word)

    def _sounding(self, initial: str) -> dict[str, list[str]]:
        """The words with this first sound, by how they sound; worked out when first needed."""
        if initial not in self._by_initial:
            return {}
        if initial not in self._keys:
            keys = defaultdict(list)
            for word in self._by_initial[initial]:
                if len(word) >= limit.LOST_LETTER_FROM:
                    keys[self._key(word)].append(word)
            self._keys[initial] = keys
        return self._keys[initial]
