"""The class view: clause against trainee."""

from datetime import date

from rich.text import Text
from textual.binding import Binding

from trainer.messages import pick
from trainer.records.overview import Cell, Standing, class_view, sparkline
from trainer.records.rows import Filter
from trainer.session import folders
from trainer.tui import palette
from trainer.tui.instructor.forms import Answers, Field
from trainer.tui.instructor.office import Listing, Office, cell
from trainer.tui.instructor.sessions import SessionsScreen
from trainer.tui.page import BACK

MOST_TRAINEES = 100
"""A longer roll is seen class by class."""
WEAK, SHAKY = 60, 85
"""Percentages of clean sessions under which a cell is red, and amber."""


class ClassScreen(Listing[Standing]):
    BINDINGS = [
        Binding("enter", "open", "office.key_trend"),
        Binding("c", "choose", "office.key_class"),
        Binding("right", "slide(1)", "office.key_clauses", key_display="← →", priority=True),
        Binding("left", "slide(-1)", show=False, priority=True),
        Binding("r", "report", "office.key_report"),
        BACK,
    ]

    def __init__(self, office: Office) -> None:
        super().__init__(office)
        latest = self.store.sessions(limit=1)
        self._book = latest[0].book if latest else "ro"
        many = len(self.store.trainees()) > MOST_TRAINEES
        self._class = next(iter(self.store.classes()), None) if many else None
        self._clauses: list[str] = []
        self._first = 0

    def heading(self) -> str:
        return self.t("office.class")

    @property
    def _shown(self) -> list[str]:
        """As many clauses as fit, the most often faulted first."""
        room, shown = self.app.size.width - 46, []
        for clause in self._clauses[self._first :]:
            if (room := room - max(len(clause), 5) - 2) < 0:
                break
            shown.append(clause)
        return shown

    def read(self) -> tuple[str, list[Standing]]:
        view = class_view(self.store, self._book, self._class)
        self._clauses = view.hardest
        ready = self.t("office.ready", ready=sum(each.ready for each in view.standings), total=len(view.standings))
        head = " · ".join([self._class or self.t("office.any"), self._book, ready])
        return f"{head}\n{self.t('office.class_legend')}", view.standings

    def headings(self) -> list[str]:
        return [*self.named("trainee", "passes", "recent", "trend"), *self._shown]

    def cells(self, thing: Standing) -> list[Text]:
        return [
            cell(f"{'✓' if thing.ready else ' '} {thing.trainee.name}", 18, palette.GREEN if thing.ready else ""),
            cell(f"{thing.passed}/{thing.sessions}"),
            cell(thing.recent),
            cell(sparkline(thing.scores[-8:]), style=palette.BLUE),
            *(_clause_cell(thing.cells.get(clause)) for clause in self._shown),
        ]

    def details(self, thing: Standing) -> str:
        from trainer.session import library

        known = library.clauses(self._book) if thing.weakest and self._book in folders.book_ids() else {}
        lines = [
            self.t(
                "office.weak_at",
                clause=each,
                title=pick(known[each].title, self.lang) if each in known else "",
                **thing.cells[each]._asdict(),
            )
            for each in thing.weakest[:3]
        ]
        return "\n".join([thing.trainee.name, *(lines or [self.t("debrief.no_findings")])])

    def open(self, thing: Standing) -> None:
        self.app.push_screen(SessionsScreen(self.office, Filter(trainee=thing.trainee.name, book=self._book)))

    def action_slide(self, way: int) -> None:
        step = max(len(self._shown), 1)
        if (first := max(self._first + way * step, 0)) < len(self._clauses):
            self._first = first
            self.fill()

    def action_choose(self) -> None:
        def accept(answers: Answers) -> None:
            self._class, self._book, self._first = answers["class"] or None, answers["book"], 0

        with self.cambio.guarded():
            classes = {"": self.t("office.any")} | {name: name for name in self.store.classes()}
            books = {book: book for book in (self._book, *folders.book_ids())}
            fields = {
                "class": Field("instructor.class", self._class or "", classes),
                "book": Field("instructor.rulebook", self._book, books),
            }
            self.office.ask("office.class", fields, accept)

    def action_report(self) -> None:
        from trainer.records.reports import class_report

        name = f"class-{date.today()}.html"
        self.office.save_page(name, lambda: class_report(self.store, self._class, self._book, self.lang))


def _clause_cell(found: Cell | None) -> Text:
    if found is None:
        return cell("·", style=palette.QUIET)
    bad = found.clean < WEAK or found.worst == "critical"
    return cell(found.text, style=palette.RED if bad else palette.AMBER if found.clean < SHAKY else palette.GREEN)
