"""Asking, one line at a time. Nothing here moves the cursor or uses colour."""

from collections.abc import Mapping
from typing import TypeVar

from trainer.files.text import legible
from trainer.messages import tr
from trainer.session.apparatus import folded

T = TypeVar("T")


class Leaving(Exception):
    """Ctrl-C, or the end of the input."""


def ask(prompt: str = "") -> str:
    try:
        return legible(input(f"{prompt}> ")).strip()
    except (EOFError, KeyboardInterrupt):
        print()
        raise Leaving from None


def choose(title: str, options: Mapping[T, str]) -> T | None:
    """By number, or by words that only one option has. An empty line is None."""
    print(f"\n{title}")
    numbered = {str(number): answer for number, answer in enumerate(options, 1)}
    for number, answer in numbered.items():
        print(f"{number}. {options[answer]}")
    while typed := ask(tr("plain.which")):
        named = [answer for answer, label in options.items() if folded(typed) in folded(label)]
        if typed in numbered:
            return numbered[typed]
        if len(named) == 1 and not typed.isdigit():
            return named[0]
        print(tr("plain.no_such_choice", count=len(options)))
    return None
