"""The terminal, the pipes and the arguments, whatever their encoding."""

import codecs
import io
import os
import sys
from contextlib import suppress

from trainer.files.text import legible

_PLAINER = {"“": '"', "”": '"', "‘": "'", "’": "'", "–": "-", "—": "-", "…": "...", "→": "->", "✓": "+", "✗": "x"}


def set_encodings() -> None:
    """Files and pipes get UTF-8 under any locale. A terminal keeps its own encoding, and gets what it can show."""
    codecs.register_error("plainer", _plainer)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="plainer")
    if isinstance(sys.stdin, io.TextIOWrapper):
        sys.stdin.reconfigure(encoding=None if sys.stdin.isatty() else "utf-8-sig", errors="surrogateescape")
    # A path keeps the bytes by which the system knows it.
    sys.argv[:] = [each if each.isascii() or os.path.lexists(each) else legible(each) for each in sys.argv]


def discard_output() -> None:
    """Python flushes standard output as it exits, which would fail again."""
    with suppress(OSError):
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def _plainer(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    return "".join(_PLAINER.get(char, "?") for char in error.object[error.start : error.end]), error.end
