"""The application: who is at the keyboard, in which language, and the way from briefing to desk to debrief.

Only the home screen is imported at launch. Everything else is imported when it is first opened.
"""

import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cached_property
from typing import TYPE_CHECKING

from rich.text import Text
from textual.app import App
from textual.binding import Binding
from textual.theme import Theme

from trainer.errors import BadInput
from trainer.messages import use_language
from trainer.settings import chosen_trainee, save_settings
from trainer.tui import palette
from trainer.tui.home import HomeScreen
from trainer.tui.page import Page

if TYPE_CHECKING:
    from grading.score import Grade
    from trainer.records.rows import Mode
    from trainer.records.sitting import Sitting
    from trainer.records.store import Store

THEME = Theme(
    name="cambio",
    primary=palette.BLUE,
    accent=palette.AMBER,
    warning=palette.AMBER,
    error=palette.RED,
    success=palette.GREEN,
    foreground=palette.INK,
    background=palette.PAPER,
    surface=palette.SURFACE,
    panel=palette.RULE,
    variables={"quiet": palette.QUIET},
)


class CambioApp(App[None]):
    TITLE = "Câmbio"
    CSS_PATH = "cambio.tcss"
    ENABLE_COMMAND_PALETTE = False
    BINDINGS = [Binding("ctrl+c,ctrl+q", "quit", show=False, priority=True)]
    failure: Exception | None = None

    def __init__(
        self, lang: str, trainee: str | None = None, opening: Callable[["CambioApp"], object] | None = None
    ) -> None:
        """`opening` is called once the home screen is up, to go straight to somewhere else."""
        super().__init__(ansi_color="NO_COLOR" in os.environ)  # without it, Textual draws in greys of its own
        self.lang, self.opening = lang, opening
        self.trainee = chosen_trainee(trainee or None)
        """Empty until somebody gives a name."""
        use_language(lang)
        self.register_theme(THEME)
        self.theme = THEME.name

    def get_default_screen(self) -> HomeScreen:
        return HomeScreen(id="_default")

    @cached_property
    def store(self) -> "Store":
        """Raises BadInput when the records cannot be opened: use it under `guarded`."""
        from trainer.records.store import Store

        return Store.open()

    @contextmanager
    def guarded(self) -> Iterator[None]:
        """Bad input or a storage fault ends the block with a message, and the application goes on."""
        try:
            yield
        except BadInput as error:
            self.notify(str(error), severity="error", timeout=12, markup=False)

    def set_language(self, lang: str) -> None:
        self.lang = lang
        use_language(lang)
        with self.guarded():
            save_settings(lang=lang)

    def set_trainee(self, name: str) -> None:
        with self.guarded():
            self.trainee = self.store.enrol(name).name
            save_settings(trainee=self.trainee)

    def brief(self, exercise: str, role: str | None = None, seed: int | None = None, mode: "Mode" = "practice") -> None:
        """Briefing, desk, debrief, and back. With no role the trainee is asked; with no seed one is drawn."""
        from trainer.tui.briefing import open_briefing

        with self.guarded():
            open_briefing(self, exercise, role, seed, mode)

    def sit(self, sitting: "Sitting") -> None:
        """The desk, and the debrief unless the session is left paused."""
        from trainer.tui.desk.screen import DeskScreen

        def left(grade: "Grade | None") -> None:
            if grade:
                self.debrief(sitting.id)

        self.push_screen(DeskScreen(sitting), left)

    def debrief(self, session_id: str) -> None:
        from trainer.tui.debrief.screen import DebriefScreen

        with self.guarded():
            self.push_screen(DebriefScreen(self.store, session_id, self.lang))

    def _fatal_error(self) -> None:
        """Textual would print a trace with every local variable, a passphrase too. `run_app` reports it instead."""
        self.failure = self._exception
        self.panic()

    async def action_quit(self) -> None:
        partings = [screen.put_away() for screen in self.screen_stack if isinstance(screen, Page)]
        self.exit(message=Text("\n".join(filter(None, partings))) or None)
