"""Stage 7: where the phraseology's patterns match among the tokens."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from trainer.radio.phraseology import Phraseology
from trainer.radio.reading import notation
from trainer.radio.reading.notation import Step
from trainer.radio.reading.thresholds import GAP_TOKENS, GAP_WORDS
from trainer.radio.reading.tokens import STOP, Token

_SILENT = frozenset({"FILLER", "HESITATION", "NOT"})
_LIGHT = _SILENT | {"VALUE", "NAME", "POLITE", "MODAL"}
_EDGE = frozenset({"NAME", "POLITE", "OVER", "HESITATION", "EDGE"})


@dataclass(frozen=True, slots=True, eq=False)
class Pattern:
    use: str
    """cue, hint, mention, mood or mark."""
    meaning: str
    steps: tuple[Step, ...]
    opens: bool
    closes: bool
    needs: tuple[frozenset[str], ...]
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
        order = 0
        for use, meaning, written in groups:
            for steps, opens, closes in (
                shape for each in written for shape in notation.shapes(each, phraseology.endings)
            ):
                order += 1
                for start, first in enumerate(steps):
                    needs = tuple(step.tags for step in steps[start + 1 :] if not step.optional)
                    pattern = Pattern(use, meaning, steps[start:], opens, closes, needs, order)
                    for tag in first.tags:
                        self._by_first[tag].append(pattern)
                    if not first.optional:
                        break
        self._starting: dict[frozenset[str], tuple[Pattern, ...]] = {}

    def find(self, tokens: list[Token]) -> list[Match]:
        present: set[str] = set()
        for token in tokens:
            present.update(token.tags, token.parts)
        found = []
        for index, token in enumerate(tokens):
            for pattern in self._patterns_from(token):
                for need in pattern.needs:
                    if need.isdisjoint(present):
                        break
                else:
                    if (not pattern.opens or opens_clause(tokens, index)) and (match := _match(pattern, tokens, index)):
                        found.append(match)
        return found

    def _patterns_from(self, token: Token) -> tuple[Pattern, ...]:
        if (patterns := self._starting.get(token.tags)) is None:
            tags = (*token.tags, *token.parts[:1])
            patterns = tuple({pattern: None for tag in tags for pattern in self._by_first.get(tag, ())})
            self._starting[token.tags] = patterns
        return patterns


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
    return Match(pattern, tuple(at), stretch) if not pattern.closes or closes_clause(tokens, at[-1]) else None


def _steps_taken(steps: tuple[Step, ...], step: int, token: Token) -> int:
    """The step after those that the token fulfils, or 0. A joined phrase may fulfil one for each of its words."""
    if not steps[step].tags.isdisjoint(token.tags):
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
    gap, words, commas = steps[step].gap, 0, 0
    for index in range(start, min(len(tokens), start + GAP_TOKENS)):
        token = tokens[index]
        hesitating = "HESITATION" in token.tags or "HESITATION" in tokens[index - 1].tags
        if token.pause == STOP or (token.pause and not gap and not hesitating):
            break
        commas += token.pause
        if commas and words:
            break
        if taken := _steps_taken(steps, step, token):
            return index, taken, index - start + 4 * (words + commas)
        announced = token.type and "MARKER" in tokens[start - 1].tags and index == start
        if token.tags.isdisjoint(_LIGHT if gap else _SILENT) and not announced:
            words += 1
            if not gap or words > GAP_WORDS or "BARRIER" in token.tags:
                break
    return None
