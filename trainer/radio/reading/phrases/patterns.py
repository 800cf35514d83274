"""Where the phraseology's patterns match among the tokens."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from functools import reduce
from operator import or_
from typing import NamedTuple

from trainer.radio.phraseology import Phraseology
from trainer.radio.reading import notation
from trainer.radio.reading.notation import Step
from trainer.radio.reading.thresholds import GAP_TOKENS, GAP_WORDS
from trainer.radio.reading.tokens import STOP, UNKNOWN, Token

_SILENT = frozenset({"FILLER", "HESITATION", "NOT"})
_LIGHT = _SILENT | {"VALUE", "NAME", "POLITE", "MODAL"}
_UNKNOWN = frozenset({UNKNOWN})
_EDGE = frozenset({"NAME", "POLITE", "OVER", "HESITATION", "EDGE"})


@dataclass(frozen=True, slots=True, eq=False)
class Pattern:
    use: str
    """cue, hint, mention, mood or mark."""
    meaning: str
    steps: tuple[Step, ...]
    opens: bool
    closes: bool
    asks: bool
    needs: int
    """A bit for each word that must follow the first: most patterns are ruled out by this alone."""
    order: int


class Match(NamedTuple):
    pattern: Pattern
    at: tuple[int, ...]
    stretch: int
    """How much was stepped over."""


def opens_clause(tokens: list[Token], index: int) -> bool:
    return index == 0 or tokens[index].pause > 0 or not tokens[index - 1].tags.isdisjoint(_EDGE)


def closes_clause(tokens: list[Token], index: int) -> bool:
    return index + 1 == len(tokens) or tokens[index + 1].pause > 0 or not tokens[index + 1].tags.isdisjoint(_EDGE)


class Matcher:
    def __init__(self, phraseology: Phraseology, acts: Iterable[str]) -> None:
        groups = [("mention", "", phraseology.mentions)]
        for kind in acts:
            groups += [("cue", kind, phraseology.acts[kind].cues), ("hint", kind, phraseology.acts[kind].hints)]
        groups += [("mood", mood, written) for mood, written in phraseology.moods.items()]
        groups += [("mark", mark, written) for mark, written in phraseology.marks.items()]
        self._by_first: dict[str, list[Pattern]] = defaultdict(list)
        self._bits: dict[str, int] = defaultdict(int)
        wanted: dict[frozenset[str], int] = {}
        order = 0
        for use, meaning, written in groups:
            for steps, opens, closes, asks in (
                shape for each in written for shape in notation.shapes(each, phraseology.endings)
            ):
                order += 1
                for start, first in enumerate(steps):
                    required = {step.tags for step in steps[start + 1 :] if not step.optional}
                    needs = sum(wanted.setdefault(tags, 1 << len(wanted)) for tags in required)
                    pattern = Pattern(use, meaning, steps[start:], opens, closes, asks, needs, order)
                    for tag in first.tags:
                        self._by_first[tag].append(pattern)
                    if not first.optional:
                        break
        for tags, bit in wanted.items():
            for tag in tags:
                self._bits[tag] |= bit
        self._known: dict[frozenset[str], tuple[int, tuple[Pattern, ...]]] = {}

    def find(self, tokens: list[Token]) -> list[Match]:
        entries = [self._known.get(token.tags) or self._learn(token) for token in tokens]
        found, present = [], 0
        for index in range(len(tokens) - 1, -1, -1):
            bits, patterns = entries[index]
            present |= bits
            for pattern in patterns:
                possible = pattern.needs & present == pattern.needs
                if possible and (not pattern.opens or opens_clause(tokens, index)):
                    found.append(_match(pattern, tokens, index))
        return [match for match in reversed(found) if match]

    def _learn(self, token: Token) -> tuple[int, tuple[Pattern, ...]]:
        """The needs that a token meets, and the patterns that can start at it."""
        tags = token.tags or _UNKNOWN
        bits = reduce(or_, (self._bits.get(tag, 0) for tag in (*tags, *token.parts)), 0)
        starting = (pattern for tag in (*tags, *token.parts[:1]) for pattern in self._by_first.get(tag, ()))
        self._known[token.tags] = bits, tuple(dict.fromkeys(starting))
        return self._known[token.tags]


def _match(pattern: Pattern, tokens: list[Token], start: int) -> Match | None:
    steps = pattern.steps
    step = _steps_taken(steps, 0, tokens[start])
    if not step:
        return None
    at, stretch = [start], 0
    while step < len(steps):
        if reached := _reach(steps, step, tokens, at[-1] + 1):
            index, step, cost = reached
            at.append(index)
            stretch += cost
        elif steps[step].optional:
            step += 1
        else:
            return None
    if pattern.asks and not _is_asked(tokens, at[-1]):
        return None
    return Match(pattern, tuple(at), stretch) if not pattern.closes or closes_clause(tokens, at[-1]) else None


def _is_asked(tokens: list[Token], index: int) -> bool:
    """Whether a question mark ends the clause, or nothing but names and values come between the two."""
    for token in tokens[index : index + GAP_TOKENS]:
        if token is not tokens[index] and (token.pause == STOP or token.tags.isdisjoint(_LIGHT)):
            break
        if token.asked:
            return True
    return False


def _steps_taken(steps: tuple[Step, ...], step: int, token: Token) -> int:
    """The step after those that the token fulfils, or 0. A joined phrase may fulfil one for each of its words."""
    if not steps[step].tags.isdisjoint(token.tags or _UNKNOWN):
        return step + 1
    for part in token.parts:
        while step < len(steps) and part not in steps[step].tags and steps[step].optional:
            step += 1
        if step == len(steps) or part not in steps[step].tags:
            return 0
        step += 1
    return step if token.parts else 0


def _reach(steps: tuple[Step, ...], step: int, tokens: list[Token], start: int) -> tuple[int, int, int] | None:
    """The first token from `start` that fulfils the step, the step after, and the cost of getting there."""
    gap, words, commas, joins = steps[step].gap, 0, 0, 0
    for index in range(start, min(len(tokens), start + GAP_TOKENS)):
        token = tokens[index]
        hesitating = "HESITATION" in token.tags or "HESITATION" in tokens[index - 1].tags
        if token.pause == STOP or (token.pause and not gap and not hesitating):
            break
        commas += token.pause
        joins += "AND" in token.tags
        if commas and words:
            break
        if taken := _steps_taken(steps, step, token):
            return index, taken, index - start + 4 * (words + commas) + 2 * joins
        announced = token.type and "MARKER" in tokens[start - 1].tags and index == start
        if token.tags.isdisjoint(_LIGHT if gap else _SILENT) and not announced:
            words += 1
            if not gap or words > GAP_WORDS or "BARRIER" in token.tags:
                break
    return None
