"""The progress screen: lessons, trend, readiness for the exam, and each clause."""

from collections.abc import Iterator

from rich.console import Group
from rich.table import Table
from rich.text import Text
from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import VerticalScroll
from textual.widgets import Static

from trainer.learning import account
from trainer.learning.reference import name_clause
from trainer.messages import pick
from trainer.records.overview import sparkline
from trainer.tui import palette
from trainer.tui.briefing import titled
from trainer.tui.learning.page import CHANGE_COURSE, CoursePage
from trainer.tui.learning.ways import practise
from trainer.tui.page import BACK

STATES = {
    "weak": ("✗", palette.RED),
    "due": ("!", palette.AMBER),
    "learning": ("~", palette.BLUE),
    "firm": ("✓", palette.GREEN),
}
SCORES_DRAWN = 40


def bar(share: float, width: int) -> Text:
    full = round(share * width)
    return Text.assemble(("━" * full, palette.GREEN), ("┈" * (width - full), palette.RULE))


class ProgressScreen(CoursePage):
    BINDINGS = [
        Binding("enter", "practise", "learning.key_practise"),
        Binding("down", "scroll", "learning.key_scroll", key_display="↑↓"),
        CHANGE_COURSE,
        BACK,
    ]
    DEFAULT_CSS = """
    ProgressScreen #body { align-horizontal: center; }
    ProgressScreen VerticalScroll { max-width: 100; padding: 1 2 0 2; }
    """

    def heading(self) -> str:
        return self.t("menu.progress")

    def body(self) -> ComposeResult:
        with VerticalScroll():
            yield Static(id="account")

    def fill(self) -> None:
        progress, lang = self.progress, self.cambio.lang
        done = bar(progress.lessons_done / len(progress.course.lessons), 20)
        head = Text.assemble(done, "  ", account.tell_course(progress, lang), "\n")
        drawn = sparkline(progress.scores[-SCORES_DRAWN:])
        trend = Text.assemble((drawn, palette.BLUE), "  " * bool(drawn), account.tell_trend(progress, lang))
        clauses = self._clauses() if progress.clauses else Text(self.t("learning.no_mastery"))
        parts = (titled(self.t("learning.trend"), trend), *self._exams(), titled(self.t("learning.mastery"), clauses))
        self.query_one("#account", Static).update(Group(head, *parts))

    def _exams(self) -> Iterator[Group]:
        lang = self.cambio.lang
        for exam in self.progress.readiness:
            subjects = Table.grid(padding=(0, 3))
            cells = [
                Text.assemble(("✓ ", palette.GREEN) if met else "○ ", pick(pool.title, lang))
                for pool, met in exam.pools
            ]
            for at in range(0, len(cells), 2):
                subjects.add_row(*cells[at : at + 2])
            words = Text(account.tell_readiness(exam, lang), palette.GREEN if exam.ready else "")
            yield titled(self.t("learning.readiness", title=pick(exam.terms.programme.title, lang)), words, subjects)

    def _clauses(self) -> Table:
        lang, grid = self.cambio.lang, Table.grid(padding=(0, 1))
        for each in account.worst_first(self.progress):
            sign, colour = STATES[each.state]
            name = name_clause(self.progress.course.book, each.clause, lang)
            grid.add_row(Text(sign, colour), Text(f"{name} "), Text(account.tell_mastery(each, lang), colour))
        return grid

    def action_practise(self) -> None:
        with self.cambio.guarded():
            practise(self.cambio)
