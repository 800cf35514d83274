"""The briefing: the situation, the objectives, the seat's commands and how to talk."""

from rich.console import Group, RenderableType
from rich.table import Table
from rich.text import Text
from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import VerticalScroll
from textual.widgets import Static

from trainer.learning.levels import level_names, levels, saved_level
from trainer.learning.reference import abbreviations
from trainer.messages import pick, tr
from trainer.records.rows import Mode
from trainer.records.sitting import Sitting
from trainer.session import library
from trainer.session.exercise import Setup
from trainer.session.session import Session
from trainer.settings import save_settings
from trainer.speech.preferences import Preferences
from trainer.tui import palette
from trainer.tui.app import CambioApp
from trainer.tui.choices import new_seed, seat_names
from trainer.tui.commands import Commands
from trainer.tui.dialogs import Choice
from trainer.tui.page import BACK, Page
from trainer.tui.trainees import choose_trainee


def open_briefing(app: CambioApp, exercise: str, role: str | None, seed: int | None, mode: Mode) -> None:
    """Asks first for whatever is not known yet: the trainee's name, and the seat."""
    entry = library.find(exercise)
    seats = seat_names(entry, app.lang)

    def seated(seat: str | None) -> None:
        if seat:
            app.brief(exercise, seat, seed, mode)

    if not app.trainee:
        choose_trainee(app, lambda: app.brief(exercise, role, seed, mode))
    elif role is None and len(seats) > 1:
        app.push_screen(Choice(tr("choosing.which_seat"), seats), seated)
    else:
        app.push_screen(
            BriefingScreen(entry, role or next(iter(seats)), new_seed() if seed is None else seed, app.lang, mode)
        )


def titled(title: str, *parts: RenderableType) -> Group:
    return Group(Text(title, f"bold {palette.BLUE}"), *parts, Text())


def columns(*rows: tuple[str | Text, str | Text]) -> Table:
    """A sign or a name on the left, and words that wrap beside it."""
    grid = Table.grid(padding=(0, 1))
    grid.add_column(max_width=32)
    for left, right in rows:
        grid.add_row(Text.assemble(left), Text.assemble(right))
    return grid


def situation(setup: Setup, lang: str) -> str:
    return pick(setup.exercise.seats[setup.role].briefing, lang).strip()


def briefing_of(session: Session, lang: str, glossary: bool = False) -> Group:
    """What changes from one exercise to the next comes first: a small terminal shows no more without scrolling."""
    setup = session.setup
    talking = pick(setup.book.talking, lang) or tr("choosing.talking", lang)
    commands = ((Text(f"{each.usage} ", palette.AMBER), each.help) for each in Commands(session, lang).offers())
    objectives = (
        (Text("✓", palette.GREEN) if number in session.agenda.met else "○", pick(each.text, lang))
        for number, each in enumerate(setup.objectives)
    )
    terms = abbreviations(situation(setup, lang), setup.book.id, lang) if glossary else []
    return Group(
        titled(tr("choosing.situation", lang), Text(situation(setup, lang)), *(Text(t, palette.QUIET) for t in terms)),
        titled(tr("debrief.objectives", lang), columns(*objectives)),
        titled(tr("choosing.commands", lang), columns(*commands)),
        titled(tr("choosing.how_to_talk", lang), Text(talking)),
    )


class BriefingScreen(Page[None]):
    BINDINGS = [
        Binding("enter", "begin", "choosing.key_begin"),
        Binding("d", "next_difficulty", "choosing.key_difficulty"),
        Binding("down", "read_on", "learning.key_scroll", key_display="↑↓"),
        BACK,
    ]
    DEFAULT_CSS = """
    BriefingScreen #body { align-horizontal: center; }
    BriefingScreen #body > * { max-width: 100; padding: 0 2; }
    BriefingScreen #terms { margin: 1 0; }
    """

    def __init__(self, entry: library.Entry, role: str, seed: int, lang: str, mode: Mode = "practice") -> None:
        super().__init__()
        self._entry, self._mode, self._difficulty = entry, mode, saved_level()
        self._setup = library.prepare(entry, role, seed, lang, levels()[self._difficulty].settings)
        self._words = briefing_of(Session(self._setup), lang, glossary=mode != "exam")

    def heading(self) -> str:
        return pick(self._setup.exercise.title, self.cambio.lang)

    def body(self) -> ComposeResult:
        yield Static(self._terms(), id="terms")
        with VerticalScroll():
            yield Static(self._words)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return action != "read_on" or any(pane.max_scroll_y for pane in self.query(VerticalScroll))

    def on_resize(self) -> None:
        self.call_after_refresh(self.refresh_bars)

    def action_read_on(self) -> None:
        self.query_one(VerticalScroll).scroll_down()

    def _terms(self) -> Text:
        setup = self._setup
        level = level_names(self.cambio.lang)[self._difficulty]
        terms = self.t("choosing.terms", line=setup.line.name, difficulty=level, seed=setup.seed)
        old = f"\n{self.t('choosing.historical_book')}" if setup.book.historical else ""
        seat = pick(setup.book.roles[setup.role].name, self.cambio.lang)
        joint = " · " if len(seat + terms) + 7 <= min(self.app.size.width, 100) else "\n"
        return Text.assemble((seat, "bold"), (f"{joint}{terms}", palette.QUIET), (old, palette.AMBER))

    def action_next_difficulty(self) -> None:
        names, setup = list(levels()), self._setup
        name = names[(names.index(self._difficulty) + 1) % len(names)]
        with self.cambio.guarded():
            self._setup = library.prepare(self._entry, setup.role, setup.seed, setup.lang, levels()[name].settings)
            self._difficulty = name
            self.query_one("#terms", Static).update(self._terms())
            save_settings(difficulty=name)

    def action_begin(self) -> None:
        app = self.cambio
        with app.guarded():
            listening = Preferences.saved().listen_only
            sitting = Sitting.start(app.store, self._setup, app.trainee, self._mode, listening=listening)
            self.dismiss()
            app.sit(sitting)
