"""The line-by-line desk in an exam: the clock runs by itself, and nothing helps."""

import time
from collections.abc import Iterator

from trainer.clock import hhmm
from trainer.errors import BadInput
from trainer.messages import tr
from trainer.railway.events import Happening
from trainer.records.database import StorageError
from trainer.records.sitting import Sitting
from trainer.session.script import waiting_time
from trainer.tui import pacing
from trainer.tui.plain.desk import PlainDesk, print_briefing
from trainer.tui.plain.lines import Leaving, say
from trainer.tui.plain.live import LivePrompt

WARNINGS = (600, 300, 60)
"""Seconds left at which the time is told unasked."""
REACTION = 2.0
"""Real seconds in which a screen reader has not yet got far into a new call."""
PANELS_EVERY = 5
"""Seconds. A moving train changes its panel every second, which would leave a screen reader no time for the calls."""
TYPING = 3
"""Characters a second: it dates the start of a call where the first key cannot be seen."""


class ExamDesk(PlainDesk):
    WITHHELD = ("hint", "rule", "pause")

    def __init__(self, sitting: Sitting, lang: str) -> None:
        super().__init__(sitting, lang)
        self._left = sitting.seconds_left
        """When the time was last looked at."""
        self._asked_at = self._session.now
        self._begun: int | None = None
        self._stirred, self._panels_at = False, self._session.now
        """Whether more than a train's position has changed since the panels were last told, and when that was."""
        self._called_at = -REACTION
        self._lines, self._leaving_at = 0, -1
        """How many lines have been entered, and which of them would confirm walking out."""

    def brief(self) -> None:
        """With all that was said before a crash, so that it is heard out before the clock starts."""
        self._help("")
        say()
        self._tell(recap=True)

    def run(self) -> bool:
        session = self._session
        say(tr("plain.exam_begun", self._lang))
        self._live = LivePrompt(self._beat, pacing.REAL, self._sitting.store.close)
        while not session.over:
            self._asked_at, self._begun = session.now, None
            try:
                text = self._live.ask()
                self._lines += 1
                if not session.over:
                    self._enter(text)
                    self._tell()
            except Leaving:
                self._sitting.finish() if session.over else session.mark("paused")
                raise
            except StorageError:
                raise
            except BadInput as error:
                say(error)
        self._sitting.finish()
        return True

    def _beat(self) -> float | None:
        session = self._session
        draft, called = self._live.draft, session.attention
        self._begun = None if not draft else session.now if self._begun is None else self._begun
        try:
            session.step()
        except StorageError as fault:
            self._live.interrupt([f"{fault} {tr('desk.press_enter', self._lang)}"])
            raise
        if session.attention and not called:
            self._called_at = time.monotonic()
        self._stirred |= any(not isinstance(e, Happening) or e.kind != "position" for e in session.events[self._told :])
        news = list(self._news(panels=False))
        if news or (self._stirred and session.now >= self._panels_at + PANELS_EVERY):
            news += super()._news()
            self._stirred, self._panels_at = False, session.now
        self._live.interrupt([*news, tr("desk.press_enter", self._lang)] if session.over else news)
        if session.over:
            return None
        return pacing.REAL if draft else pacing.second_length(session, exam=True, sound=False)

    def _news(self, recap: bool = False, panels: bool = True) -> Iterator[str]:
        yield from super()._news(recap, panels)
        before, self._left = self._left, self._sitting.seconds_left
        if self._session.over:
            yield tr(f"desk.ended_{self._session.ending}", self._lang)
        elif any(self._left <= mark < before for mark in WARNINGS):
            yield self._time_left()

    def _time_left(self) -> str:
        minutes, seconds = divmod(self._sitting.seconds_left, 60)
        return tr("plain.time_left", self._lang, minutes=minutes, seconds=seconds)

    def _play(self, text: str) -> None:
        """An empty line skips nothing: with no word of whose turn it is, a stray Enter could fail the paper."""
        session = self._session
        if not text:
            say(self._time_left())
        elif (seconds := waiting_time(text)) is None:
            guessed = max(self._asked_at, session.now - len(text) // TYPING)
            session.enter(text, guessed if self._live.draft is None else self._begun)
            if text.startswith("/"):  # what comes of it may take a while, and silence would sound like a fault
                say(tr("plain.done", self._lang))
        elif session.attention and time.monotonic() - self._called_at < REACTION:
            self._called_at = -REACTION
            say(tr("plain.not_skipped", self._lang))
        else:
            session.wait(seconds)
            say(hhmm(session.now))

    def _look(self, argument: str) -> None:
        super()._look(argument)
        say(self._time_left())

    def _help(self, _argument: str) -> None:
        print_briefing(self._session, self._lang, exam=True)

    def _end(self, argument: str) -> None:
        if self._leaving_at == self._lines:
            super()._end(argument)
        else:
            self._leaving_at = self._lines + 1
            say(f"{tr('desk.leaving_exam', self._lang)} {tr('plain.end_again', self._lang)}")
