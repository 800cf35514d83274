"""The rules at hand: a search of clause summaries and the glossary."""

from collections.abc import Collection

from rich.text import Text
from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import VerticalScroll
from textual.widgets import Input, Static

from trainer.learning.reference import LONGEST_QUERY, Article, look_up
from trainer.learning.seats import seat_of
from trainer.messages import pick
from trainer.tui import palette
from trainer.tui.app import CambioApp
from trainer.tui.page import Menu, Page, section


def open_rules(app: CambioApp) -> "RulesScreen":
    return RulesScreen(seat_of(app.store, app.trainee)[0])


class RulesScreen(Page[None]):
    AUTO_FOCUS = "Input"
    BINDINGS = [
        Binding("down", "move(1)", "learning.key_move", key_display="↑↓"),
        Binding("up", "move(-1)", show=False),
        Binding("pagedown", "move(10)", show=False),
        Binding("pageup", "move(-10)", show=False),
        Binding("escape,f3", "dismiss", "menu.key_back"),
    ]
    DEFAULT_CSS = """
    RulesScreen #body { align-horizontal: center; }
    RulesScreen #body > * { max-width: 100; }
    RulesScreen Input, RulesScreen Input:focus { border: round $panel; background: $background; padding: 0 1; }
    RulesScreen Menu { height: 1fr; max-height: 100%; text-wrap: nowrap; text-overflow: ellipsis; }
    RulesScreen VerticalScroll { height: 8; padding: 0 1; }
    """

    def __init__(self, book: str, first: Collection[str] = ()) -> None:
        """The clauses in `first` head the list until something is typed."""
        super().__init__()
        self._book, self._first = book, first
        self._found: list[Article] = []

    def heading(self) -> str:
        return f"{self.t('menu.rules')} · {self._book.upper()}"

    def body(self) -> ComposeResult:
        menu = Menu()
        menu.can_focus = False
        yield Input(placeholder=self.t("learning.search"), max_length=LONGEST_QUERY)
        yield menu
        with VerticalScroll(can_focus=False):
            yield Static(id="article")

    def on_mount(self) -> None:
        self._search("")

    def on_input_changed(self, event: Input.Changed) -> None:
        self._search(event.value)

    def _search(self, query: str) -> None:
        lang, menu = self.cambio.lang, self.query_one(Menu)
        with self.cambio.guarded():
            self._found = look_up(query, self._book, lang)
        if not query.strip():
            self._found.sort(key=lambda each: each.term or each.number not in self._first)
        menu.set_options(Text(each.heading(lang)) for each in self._found)
        menu.highlighted = 0
        if not self._found:
            self._show("", Text(self.t("learning.no_match", query=query[:40])))

    def _show(self, title: str, words: Text) -> None:
        section(self.query_one(VerticalScroll), title)
        self.query_one("#article", Static).update(words)

    def on_option_list_option_highlighted(self) -> None:
        if self._found:
            article, lang = self._found[self.query_one(Menu).highlighted or 0], self.cambio.lang
            words = Text.assemble(pick(article.summary, lang), "\n", (self.t("learning.paraphrase"), palette.QUIET))
            self._show(f"{article.book.upper()} {article.heading(lang)}", words)

    def action_move(self, rows: int) -> None:
        menu = self.query_one(Menu)
        menu.highlighted = (menu.highlighted or 0) + rows
