"""Asking for a line while a real clock runs."""

import sys
import threading
import time
from collections.abc import Callable, Iterable
from contextlib import suppress

from trainer.files.text import legible
from trainer.tui.plain.lines import ask, say


class LivePrompt:
    """`beat` returns the real seconds until it is next due, or None to stop the clock.

    It is called in another thread, but only while `ask` waits, so that the two never work at once. A beat that fell
    due in between is made up for: neither entering lines nor suspending the program holds the clock back.
    """

    def __init__(self, beat: Callable[[], float | None], first: float, tidy_up: Callable[[], object]) -> None:
        """`tidy_up` is called in the beats' thread as it ends."""
        self._beat, self._tidy_up = beat, tidy_up
        self._due: float | None = time.monotonic() + first
        self._fault: Exception | None = None
        self._line_buffer = _line_buffer()

    @property
    def draft(self) -> str | None:
        """What has been typed on the line so far. None where only the terminal knows."""
        return legible(self._line_buffer()) if self._line_buffer else None

    def ask(self) -> str:
        """Raises what a beat raised."""
        answered = threading.Event()
        clock = threading.Thread(target=self._run, args=(answered,), daemon=True)
        clock.start()
        try:
            line = ask()
        finally:
            answered.set()
            clock.join()
            if self._fault:
                raise self._fault
        return line

    def interrupt(self, lines: Iterable[str]) -> None:
        """For a beat to say something. The half-typed line is not lost, and is shown again below."""
        if words := "\n".join(lines):
            say(f"\n{words}")
            print(f"> {self.draft or ''}", end="", flush=True)

    def _run(self, answered: threading.Event) -> None:
        try:
            while self._due is not None and not answered.wait(max(self._due - time.monotonic(), 0)):
                length = self._beat()
                self._due = None if length is None else self._due + length
        except Exception as fault:
            self._fault = fault
        finally:
            self._tidy_up()


def _line_buffer() -> Callable[[], str] | None:
    """Once readline is imported, `input` edits through it. Windows has none, and libedit keeps the line before."""
    if sys.platform != "win32" and sys.stdin.isatty() and sys.stdout.isatty():
        with suppress(ImportError):
            import readline

            if "libedit" not in (readline.__doc__ or ""):
                return readline.get_line_buffer
    return None
