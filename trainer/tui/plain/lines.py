"""Asking, one line at a time. Nothing here moves the cursor or uses colour."""

import shutil
import sys
import textwrap
from collections.abc import Mapping
from typing import TypeVar

from trainer.files.text import legible
from trainer.messages import tr
from trainer.session.apparatus import folded

T = TypeVar("T")


class Leaving(Exception):
    """Ctrl-C, or the end of the input."""


def say(words: object = "") -> None:
    """A terminal would break a long line inside a word, and a screen reader would then read the halves."""
    lines = str(words).split("\n")
    if sys.stdout.isatty():
        width = max(shutil.get_terminal_size().columns - 1, 20)
        lines = [textwrap.fill(line, width, break_long_words=False, break_on_hyphens=False) for line in lines]
    print(*lines, sep="\n", flush=True)


def ask(prompt: str = "") -> str:
    try:
        return legible(input(f"{prompt}> ")).strip()
    except (EOFError, KeyboardInterrupt):
        say()
        raise Leaving from None


def choose(title: str, options: Mapping[T, str]) -> T | None:
    """By number, or by words that only one option has. An empty line is None."""
    say(f"\n{title}")
    numbered = {str(number): answer for number, answer in enumerate(options, 1)}
    for number, answer in numbered.items():
        say(f"{number}. {options[answer]}")
    while typed := ask(tr("plain.which")):
        named = [answer for answer, label in options.items() if folded(typed) in folded(label)]
        if typed in numbered:
            return numbered[typed]
        if len(named) == 1 and not typed.isdigit():
            return named[0]
        say(tr("plain.no_such_choice", count=len(options)))
    return None
