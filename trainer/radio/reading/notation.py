"""The notation of phrases and patterns in phraseology files: `a|b`, `(optional)`, `stem+ending`, `CLASS`, `..`, `&`."""

import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import permutations, product
from typing import NamedTuple

from trainer.radio.reading.tokens import fold

_CLASS = re.compile(r"[A-Z][A-Z_]+")
_WORDS = re.compile(r"[^\W\d_]+(?:'[^\W\d_]+)?|[0-9]+|[+>@&]")

SIGNS = ("..", "&", "^", "$", "?")

Endings = Mapping[str, Sequence[str]]


class Step(NamedTuple):
    """One word of a pattern: any token with one of these tags."""

    tags: frozenset[str]
    optional: bool
    gap: bool
    """Other words may come before it."""


class Shape(NamedTuple):
    steps: tuple[Step, ...]
    opens: bool
    closes: bool
    asks: bool


def is_class(name: str) -> bool:
    return name.isupper() and _CLASS.fullmatch(name) is not None


def words_of(text: str) -> tuple[str, ...]:
    return tuple(_WORDS.findall(text))


def forms(item: str, endings: Endings) -> list[str]:
    """Every spelling that `a|b|stem+ending` stands for. An ending that is not in the table raises KeyError."""
    found: list[str] = []
    for option in item.split("|"):
        stem, _, ending = option.partition("+")
        found += [stem + each.strip("-") for each in endings[ending]] if stem and ending else [option]
    return found


def spellings(phrase: str, endings: Endings) -> Iterator[tuple[str, ...]]:
    """Every run of words that a phrase stands for, accents kept."""
    if phrase.isalpha():
        yield (phrase,)
        return
    items = [forms(item.strip("()"), endings) + [""] * item.startswith("(") for item in phrase.split()]
    for choice in product(*items):
        if words := words_of(" ".join(choice)):
            yield words


def shapes(pattern: str, endings: Endings) -> Iterator[Shape]:
    """A pattern, once for each order of its `&` parts."""
    for order in permutations(pattern.split(" & ")):
        items = " .. ".join(order).split()
        steps, gap = [], False
        for item in items:
            if item == "..":
                gap = True
            elif item not in SIGNS:
                options = forms(item.strip("()"), endings)
                tags = frozenset(each if each[:1] == "{" or is_class(each) else fold(each) for each in options)
                steps.append(Step(tags, item.startswith("("), gap))
                gap = gap and item.startswith("(")
        yield Shape(tuple(steps), items[0] == "^", items[-1] == "$", items[-1] == "?")


def patterns_words(pattern: str, endings: Endings) -> Iterator[str]:
    """The literal words and the classes that a pattern names."""
    for item in pattern.split():
        if item not in SIGNS:
            yield from forms(item.strip("()"), endings)
