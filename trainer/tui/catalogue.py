"""Choosing an exercise: a tab for each rulebook, its exercises by level, and the trainee's best results."""

from collections import defaultdict
from collections.abc import Callable
from itertools import groupby
from statistics import fmean

from rich.text import Text
from textual.app import ComposeResult
from textual.binding import Binding
from textual.widgets import Static, Tab, Tabs
from textual.widgets.option_list import Option

from trainer.learning.courses import course, roles_of
from trainer.messages import pick
from trainer.records.rows import SessionRecord
from trainer.session import library
from trainer.tui import palette
from trainer.tui.app import CambioApp
from trainer.tui.choices import best_results, merit
from trainer.tui.history import result
from trainer.tui.page import BACK, Menu, Page, section


class CatalogueScreen(Page[None]):
    AUTO_FOCUS = "Menu"
    BINDINGS = [
        Binding("enter", "open", "menu.key_open"),
        Binding("right", "turn(1)", "choosing.key_book", key_display="←→"),
        Binding("left", "turn(-1)", show=False),
        Binding("p", "next_seat", "choosing.key_seat"),
        BACK,
    ]
    DEFAULT_CSS = """
    CatalogueScreen #book { padding: 0 1; height: 1; text-wrap: nowrap; text-overflow: ellipsis; }
    CatalogueScreen Menu { height: 1fr; max-height: 100%; text-wrap: nowrap; text-overflow: ellipsis; }
    CatalogueScreen #detail { height: 6; padding: 0 1; }
    """

    def __init__(self, _app: CambioApp) -> None:
        super().__init__()
        self._entries = {entry.id: entry for entry in library.entries()}
        self._books = {entry.book: library.book_heading(entry.book) for entry in self._entries.values()}
        self._book = next(iter(self._books), library.MAIN_BOOK)
        self._seat = ""
        """The only role that is listed; empty for all."""
        self._best: dict[tuple[str, str], SessionRecord] = {}
        self._orders: dict[tuple[str, str], Callable[[library.Entry], tuple[int, float]]] = {}
        """By book and seat. One takes every course to work out, and the list is filled again at each resize."""

    def heading(self) -> str:
        return self.t("menu.exercises")

    def body(self) -> ComposeResult:
        tabs = Tabs(*(Tab(Text(self._tab_label(book)), id=f"book-{n}") for n, book in enumerate(self._books)))
        tabs.can_focus = False
        yield tabs
        yield Static(id="book", classes="quiet", markup=False)
        yield Menu()
        yield section(Static(id="detail"), "")

    def _tab_label(self, book: str) -> str:
        return book.upper() + (f" ({self.t('choosing.historical')})" if self._books[book].historical else "")

    def on_screen_resume(self) -> None:
        with self.cambio.guarded():
            self._best = best_results(self.cambio.store, self.cambio.trainee)
        self._fill()

    def on_resize(self) -> None:
        self._fill()

    def on_tabs_tab_activated(self, event: Tabs.TabActivated) -> None:
        self._book, self._seat = list(self._books)[int(str(event.tab.id).removeprefix("book-"))], ""
        self._fill()

    def _role_name(self, role: str) -> str:
        spec = self._books[self._book].roles.get(role)
        return pick(spec.name, self.cambio.lang) if spec else role

    def _fill(self) -> None:
        if not self._books:
            return
        menu, options = self.query_one(Menu), []
        chosen = menu.highlighted_option and menu.highlighted_option.id
        if (shown := (self._book, self._seat)) not in self._orders:
            self._orders[shown] = self._as_taught()
        mine = (e for e in self._entries.values() if e.book == self._book and self._seat in ("", *e.heading.seats))
        for level, entries in groupby(sorted(mine, key=self._orders[shown]), lambda entry: entry.heading.level):
            options.append(Option(Text(self.t(f"choosing.level_{level}"), "bold"), disabled=True))
            options += [Option(self._row(entry), entry.id) for entry in entries]
        ids = [option.id for option in options]
        menu.set_options(options)
        menu.highlighted = ids.index(chosen) if chosen and chosen in ids else 1
        seat = self._role_name(self._seat) if self._seat else self.t("choosing.all_seats")
        self.query_one("#book", Static).update(f"{seat} · {pick(self._books[self._book].title, self.cambio.lang)}")

    def _as_taught(self) -> Callable[[library.Entry], tuple[int, float]]:
        """By level, and within it by how early the courses come to it."""
        places: dict[str, list[int]] = defaultdict(list)
        with self.cambio.guarded():
            for role in [self._seat] if self._seat else roles_of(self._book):
                for lesson in course(self._book, role).lessons:
                    places[lesson.entry.id].append(lesson.number)
        return lambda entry: (entry.heading.level, fmean(places[entry.id] or [0]))

    def _row(self, entry: library.Entry) -> Text:
        width = min(self.app.size.width, 110) - 14
        title = Text(f"  {pick(entry.heading.title, self.cambio.lang)}")
        seats = Text(", ".join(dict.fromkeys(self._role_name(r).split()[0] for r in entry.heading.seats)), "italic")
        title.truncate(width * 11 // 20, overflow="ellipsis", pad=True)
        seats.truncate(width * 9 // 20, overflow="ellipsis", pad=True)
        played = [best for (name, role), best in self._best.items() if name == entry.id and self._seat in ("", role)]
        return Text("  ").join([title, seats, result(max(played, key=merit)) if played else Text()])

    def on_option_list_option_highlighted(self, event: Menu.OptionHighlighted) -> None:
        if not (entry := self._entries.get(event.option_id or "")):
            return
        heading, detail = entry.heading, self.query_one("#detail", Static)
        seats = (
            Text.assemble(self._role_name(role), *((" ", result(best)) if best else ()))
            for role in heading.seats
            for best in [self._best.get((entry.id, role))]
        )
        facts = self.t("choosing.facts", id=entry.id, clauses=", ".join(heading.clauses) or "-")
        summary = Text(pick(heading.summary, self.cambio.lang))
        section(detail, pick(heading.title, self.cambio.lang))
        detail.update(Text("\n").join([summary, Text(" · ").join(seats), Text(facts, palette.QUIET)]))

    def on_option_list_option_selected(self) -> None:
        self.action_open()

    def action_open(self) -> None:
        if (option := self.query_one(Menu).highlighted_option) and option.id:
            self.cambio.brief(option.id, self._seat or None)

    def action_turn(self, way: int) -> None:
        tabs = self.query_one(Tabs)
        tabs.action_next_tab() if way > 0 else tabs.action_previous_tab()

    def action_next_seat(self) -> None:
        playable = (role for e in self._entries.values() if e.book == self._book for role in e.heading.seats)
        seats = ["", *dict.fromkeys(playable)]
        self._seat = seats[(seats.index(self._seat) + 1) % len(seats)]
        self._fill()
