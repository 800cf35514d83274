"""The home screen: a table of entries, each imported only when it is chosen."""

import pkgutil
from asyncio import to_thread
from typing import NamedTuple

from rich.text import Text
from textual import work
from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Vertical
from textual.screen import Screen
from textual.widgets import Static

from trainer.tui import palette
from trainer.tui.page import Menu, Page


class Entry(NamedTuple):
    label: str
    """A message key. The same key with `_about` says what the entry is for."""
    opens: str
    """`module:name` under `trainer.tui`. It is called with the app, and returns a screen to push, or None."""
    note: str = ""
    """The same, for a function that gives a few words to show beside the label, or None to hide the entry."""


PRACTISE = Entry("menu.practise", "learning.ways:practise")
ENTRIES = (
    Entry("menu.resume", "history:resume_latest", note="history:latest_unfinished"),
    PRACTISE,
    Entry("menu.course", "learning.course:CourseScreen"),
    Entry("menu.quizzes", "learning.quiz:QuizzesScreen"),
    Entry("menu.progress", "learning.progress:ProgressScreen"),
    Entry("menu.rules", "learning.rules:open_rules"),
    Entry("menu.exercises", "catalogue:CatalogueScreen"),
    Entry("menu.history", "history:HistoryScreen"),
    Entry("menu.exam", "instructor.exams:open_exams"),
    Entry("menu.instructor", "instructor.home:InstructorScreen"),
    Entry("menu.trainee", "trainees:choose_trainee", note="trainees:current_trainee"),
    Entry("menu.settings", "settings:SettingsScreen"),
)
WORDMARK = """\
╭─╴ ╭^╮ ╭┬╮ ┌╮  ╷ ╭─╮
│   ├─┤ │││ ├┴╮ │ │ │
╰─╴ ╵ ╵ ╵ ╵ └─╯ ╵ ╰─╯"""
LABEL_WIDTH = 24


class HomeScreen(Page[None]):
    BINDINGS = [Binding("enter", "choose", "menu.key_open"), Binding("q", "app.quit", "menu.key_quit")]
    DEFAULT_CSS = """
    HomeScreen #body { align: center middle; }
    HomeScreen #card { width: 78; max-width: 100%; height: auto; max-height: 100%; }
    HomeScreen #wordmark { text-align: center; margin-bottom: 1; }
    HomeScreen Menu { height: auto; max-height: 12; text-wrap: nowrap; text-overflow: ellipsis; }
    HomeScreen #about { height: 5; padding: 0 1; }
    """

    _entries: tuple[Entry, ...] = ()
    _opened = False
    _notes: dict[Entry, str | None] = {}
    _why = ""
    """The reason for the lesson that is advised."""

    def body(self) -> ComposeResult:
        with Vertical(id="card"):
            yield Static(id="wordmark")
            yield Menu()
            yield Static(id="about", classes="quiet section", markup=False)

    def on_mount(self) -> None:
        self._fill({})

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return action != "choose" or not self._passing_through

    @property
    def _passing_through(self) -> bool:
        """A command asked for another screen, which is still loading: a menu shown now would not answer."""
        return bool(self.cambio.opening) and not self._opened

    def on_screen_resume(self) -> None:
        self.call_after_refresh(self._bring_up_to_date)

    def _bring_up_to_date(self) -> None:
        """The records are read after the first paint, so that the menu does not wait for them."""
        notes: dict[Entry, str | None] = {}
        with self.cambio.guarded():
            for entry in (each for each in ENTRIES if each.note):
                notes[entry] = pkgutil.resolve_name(f"trainer.tui.{entry.note}")(self.cambio)
        self._why = ""
        if not self._opened and self.cambio.opening:
            self._opened = True
            with self.cambio.guarded():
                self.cambio.opening(self.cambio)
        self._fill(notes)
        if self.is_active and self.cambio.trainee:
            self._advise()

    @work(exclusive=True)
    async def _advise(self) -> None:
        """In a thread, imports and all: it reads every exercise of the course, and the keys must not wait."""
        trainee, lang = self.cambio.trainee, self.cambio.lang
        lesson, self._why = await to_thread(
            lambda: pkgutil.resolve_name("trainer.tui.learning.ways:suggestion")(trainee, lang)
        )
        self._fill({**self._notes, PRACTISE: lesson})

    def _fill(self, notes: dict[Entry, str | None]) -> None:
        menu, before, self._notes = self.query_one(Menu), self._entries, notes
        chosen = before[menu.highlighted] if menu.highlighted else None
        self._entries = tuple(each for each in ENTRIES if not each.note or notes.get(each) is not None)
        menu.set_options(
            Text.assemble(self.t(each.label).ljust(LABEL_WIDTH), " ", (notes.get(each) or "", "italic"))
            for each in self._entries
        )
        menu.highlighted = self._entries.index(chosen) if chosen in self._entries else 0
        menu.visible = self.query_one("#about").visible = not self._passing_through
        self.set_focus(menu if menu.visible else None)
        tagline = (self.t("menu.opening" if self._passing_through else "menu.tagline"), palette.QUIET)
        self.query_one("#wordmark", Static).update(Text.assemble((WORDMARK, f"bold {palette.AMBER}"), "\n", tagline))
        self.refresh_bars()

    def on_option_list_option_highlighted(self) -> None:
        entry = self._entries[self.query_one(Menu).highlighted or 0]
        self.query_one("#about", Static).update(self._why * (entry is PRACTISE) or self.t(f"{entry.label}_about"))

    def on_option_list_option_selected(self, event: Menu.OptionSelected) -> None:
        with self.cambio.guarded():
            opened = pkgutil.resolve_name(f"trainer.tui.{self._entries[event.option_index].opens}")(self.cambio)
            if isinstance(opened, Screen):
                self.app.push_screen(opened)

    def action_choose(self) -> None:
        self.query_one(Menu).action_select()
