"""Exams as the instructor sees them: each attempt, extra time, and signing off."""

from rich.text import Text
from textual.binding import Binding

from grading.certification.programmes import programmes
from trainer.errors import BadInput
from trainer.messages import pick
from trainer.records.certificates import obstacles, save_page, sign_off, tell_exam
from trainer.records.exams import Exam, exams, grant
from trainer.records.rows import Filter, local
from trainer.records.school import Instructor
from trainer.tui.dialogs import Choice, Dialog
from trainer.tui.instructor.forms import Answers, Field
from trainer.tui.instructor.office import Listing, cell, verdict_cell
from trainer.tui.instructor.sessions import PAGE, SessionsScreen
from trainer.tui.page import BACK


class AttemptsScreen(Listing[Exam]):
    BINDINGS = [
        Binding("enter", "open", "office.key_papers"),
        Binding("s", "sign", "office.key_sign"),
        Binding("g", "grant", "office.key_grant"),
        BACK,
    ]

    def heading(self) -> str:
        return self.t("office.exams")

    def read(self) -> tuple[str, list[Exam]]:
        every = exams(self.store)
        latest = every[::-1][: 2 * PAGE]
        return self.t("office.showing", first=int(bool(latest)), last=len(latest), total=len(every)), latest

    def headings(self) -> list[str]:
        return self.named("date", "trainee", "programme", "verdict", "scores")

    def cells(self, thing: Exam) -> list[Text]:
        return [
            cell(local(thing.started)[:10]),
            cell(thing.trainee, max(self.app.size.width - 64, 12)),
            cell(thing.terms.id, 16),
            verdict_cell(thing.outcome.passed, thing.tell_status(self.lang)),
            cell(thing.tell_scores()),
        ]

    def details(self, thing: Exam) -> str:
        return "\n".join(tell_exam(thing, self.lang, papers=False))

    def open(self, thing: Exam) -> None:
        self.app.push_screen(SessionsScreen(self.office, Filter(exam=thing.id)))

    def action_sign(self) -> None:
        if (exam := self.chosen) is None:
            return

        def save() -> None:
            self.office.save(f"certificate-{exam.id[:8]}.html", lambda path: save_page(self.store, exam.id, path))

        def sign(by: Instructor) -> None:
            sign_off(self.store, exam.id, by, self.lang)
            save()

        def decided(agreed: bool | None) -> None:
            if agreed:
                with self.cambio.guarded():
                    self.office.as_instructor(sign)

        with self.cambio.guarded():
            title, words = self.t("office.sign"), "\n".join(tell_exam(exam, self.lang))
            if exam.certificate:
                save()
            elif obstacles(exam, self.lang):
                self.app.push_screen(Dialog(self.t("exams.cannot_sign"), words))
            else:
                options = {True: self.t("office.sign_it"), False: self.t("office.not_now")}
                self.app.push_screen(Choice(title, options, words), decided)

    def action_grant(self) -> None:
        def ask(by: Instructor) -> None:
            def accept(given: Answers) -> None:
                minutes, attempts = (given[name].strip() or "0" for name in ("minutes", "attempts"))
                if not all(each.isdecimal() and len(each) < 6 for each in (minutes, attempts)):
                    raise BadInput(self.t("office.whole_numbers"))
                grant(
                    self.store, given["trainee"], given["programme"], by, given["reason"], int(minutes), int(attempts)
                )
                told = self.t("exams.granted", trainee=given["trainee"], minutes=minutes, attempts=attempts)
                self.notify(told, markup=False)

            exam, trainees = self.chosen, {each.name: each.name for each in self.store.trainees()}
            titles = {each.id: pick(each.programme.title, self.lang) for each in programmes()}
            fields = {
                "trainee": Field("instructor.trainee", exam.trainee if exam else "", trainees),
                "programme": Field("instructor.programme", exam.terms.id if exam else "", titles),
                "minutes": Field("instructor.minutes", "0"),
                "attempts": Field("instructor.attempts", "0"),
                "reason": Field("office.reason"),
            }
            self.office.ask("office.grant", fields, accept)

        with self.cambio.guarded():
            self.office.as_instructor(ask)
