"""The trainee's way through an exam: the programme, each paper's briefing and desk, and the result."""

from typing import TYPE_CHECKING

from rich.text import Text
from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import VerticalScroll
from textual.widgets import Static

from grading.certification.programmes import Terms, programmes
from grading.score import Grade
from trainer.messages import pick
from trainer.records import exams
from trainer.records.sitting import Sitting
from trainer.speech.preferences import Preferences
from trainer.tui.briefing import briefing_of
from trainer.tui.desk.screen import DeskScreen
from trainer.tui.dialogs import Choice, Dialog
from trainer.tui.exam_words import tell_result, tell_terms, tell_time
from trainer.tui.instructor.office import Listing, Office, cell, verdict_cell
from trainer.tui.page import BACK, Page
from trainer.tui.trainees import choose_trainee

if TYPE_CHECKING:
    from trainer.tui.app import CambioApp


def open_exams(app: "CambioApp") -> None:
    """An exam is somebody's, so the name comes first."""
    if app.trainee:
        app.push_screen(ExamScreen(Office(app)))
    else:
        choose_trainee(app, lambda: open_exams(app))


class ExamScreen(Listing[Terms]):
    BINDINGS = [Binding("enter", "open", "office.key_sit"), Binding("r", "result", "office.key_result"), BACK]

    def heading(self) -> str:
        return self.t("menu.exam")

    def status(self) -> Text:
        return Page.status(self)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return action != "result" or bool(self.chosen and (last := self._last(self.chosen)) and last.finished)

    def read(self) -> tuple[str, list[Terms]]:
        return self.t("office.exam_rules"), programmes()

    def fill(self) -> None:
        """It opens on an exam that was interrupted, so that Enter does not begin another."""
        first = not self.table.columns
        super().fill()
        if first:
            with self.cambio.guarded():
                under_way = exams.under_way(self.store, self.cambio.trainee)
                self.table.move_cursor(row=next((at for at, each in enumerate(self.things) if each.id in under_way), 0))

    def headings(self) -> list[str]:
        return self.named("programme", "attempts", "verdict")

    def cells(self, thing: Terms) -> list[Text]:
        used, allowed = exams.attempts(self.store, self.cambio.trainee, thing)
        last = self._last(thing)
        return [
            cell(pick(thing.programme.title, self.lang), self.app.size.width - 34),
            cell(f"{used}/{allowed}"),
            verdict_cell(last.outcome.passed, last.tell_status(self.lang)) if last else cell(""),
        ]

    def details(self, thing: Terms) -> str:
        return tell_terms(self.store, self.cambio.trainee, thing, self.lang)

    def on_data_table_row_highlighted(self) -> None:
        self.refresh_bars()

    def open(self, thing: Terms) -> None:
        def begin(agreed: bool | None) -> None:
            if agreed:
                with self.cambio.guarded():
                    self._go_on(exams.begin_exam(self.store, self.cambio.trainee, thing.id).id)

        used, allowed = exams.attempts(self.store, self.cambio.trainee, thing)
        if (last := self._last(thing)) and not last.finished:
            self._offer_resumption(last.id)
        elif used >= allowed:
            self.app.push_screen(Dialog(self.heading(), self.t("exams.no_attempts", allowed=allowed)))
        else:
            words = f"{self.details(thing)}\n\n{self.t('office.exam_counts', name=self.cambio.trainee)}"
            options = {False: self.t("office.not_now"), True: self.t("office.begin")}
            self.app.push_screen(Choice(pick(thing.programme.title, self.lang), options, words), begin)

    def action_result(self) -> None:
        with self.cambio.guarded():
            if self.chosen and (last := self._last(self.chosen)):
                self._show_result(last.id)

    def _last(self, terms: Terms) -> exams.Exam | None:
        return exams.latest(self.store, self.cambio.trainee, terms)

    def _offer_resumption(self, exam_id: str) -> None:
        def decided(choice: str | None) -> None:
            with self.cambio.guarded():
                if choice == "leave":
                    exams.walk_out(self.store, exam_id)
                if choice:
                    self._go_on(exam_id)

        options = {"resume": self.t("office.resume"), "leave": self.t("office.walk_out")}
        self.app.push_screen(Choice(self.t("menu.exam"), options, self.t("office.interrupted")), decided)

    def _go_on(self, exam_id: str) -> None:
        programme = exams.find_exam(self.store, exam_id).terms.programme
        listening = programme.listening or Preferences.saved().listen_only
        sitting = exams.next_sitting(self.store, exam_id, self.lang, programme.voice, listening)
        if sitting is None:
            self._show_result(exam_id)
            return

        def played(grade: Grade | None) -> None:
            if grade:
                with self.cambio.guarded():
                    self._go_on(exam_id)

        def briefed(begin: bool | None) -> None:
            with self.cambio.guarded():
                if begin:
                    self.app.push_screen(DeskScreen(sitting), played)
                else:
                    self._show_result(exams.walk_out(self.store, exam_id).id)

        self.app.push_screen(PaperScreen(sitting, exams.find_exam(self.store, exam_id)), briefed)

    def _show_result(self, exam_id: str) -> None:
        exam = exams.find_exam(self.store, exam_id)
        self.app.push_screen(Dialog(exam.tell_status(self.lang), tell_result(exam, self.lang)))


class PaperScreen(Page[bool]):
    """A paper's briefing. Its clock has not started. Dismisses with False when the trainee walks out."""

    BINDINGS = [Binding("enter", "dismiss(True)", "choosing.key_begin"), Binding("escape", "leave", "office.key_leave")]
    DEFAULT_CSS = """
    PaperScreen #body { align-horizontal: center; }
    PaperScreen #body > * { max-width: 100; padding: 1 2 0 2; }
    """

    def __init__(self, sitting: Sitting, exam: exams.Exam) -> None:
        super().__init__()
        self._sitting, self._exam = sitting, exam

    def heading(self) -> str:
        return self.t("office.paper", number=(self._sitting.record.paper or 0) + 1, total=len(self._exam.papers))

    def body(self) -> ComposeResult:
        time_left = tell_time(self._sitting, self._exam, self.cambio.lang)
        yield Static(f"{time_left}\n{self.t('office.clock_starts')}", classes="quiet")
        yield VerticalScroll(Static(briefing_of(self._sitting.session, self.cambio.lang)))

    def action_leave(self) -> None:
        def decided(leave: bool | None) -> None:
            if leave:
                self.dismiss(False)

        options = {False: self.t("office.stay"), True: self.t("office.walk_out")}
        self.app.push_screen(Choice(self.t("menu.exam"), options), decided)
