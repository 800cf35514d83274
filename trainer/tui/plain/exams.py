"""The trainee's way through an exam, line by line: the programme, each paper, and the result."""

from grading.certification.programmes import Terms, programmes
from trainer.errors import BadInput
from trainer.messages import pick, tr
from trainer.records import exams
from trainer.records.sitting import Sitting
from trainer.records.store import Store
from trainer.tui.exam_words import tell_result, tell_terms, tell_time
from trainer.tui.plain.exam_desk import ExamDesk
from trainer.tui.plain.lines import Leaving, choose, say


class PlainExams:
    def __init__(self, store: Store, trainee: str, lang: str) -> None:
        self._store, self._trainee, self._lang = store, trainee, lang

    def run(self) -> None:
        """An exam that was interrupted comes first in the list."""
        under_way = exams.under_way(self._store, self._trainee)
        offered = under_way | {each.id: each for each in programmes() if each.id not in under_way}
        say(f"\n{tr('office.exam_rules')}")
        if chosen := choose(tr("menu.exam"), {name: self._label(terms) for name, terms in offered.items()}):
            self._open(offered[chosen])

    def _label(self, terms: Terms) -> str:
        title = f"{pick(terms.programme.title, self._lang)}."
        if (last := exams.latest(self._store, self._trainee, terms)) is None:
            return title
        used, allowed = exams.attempts(self._store, self._trainee, terms)
        return f"{title} {last.tell_status(self._lang)}. {tr('plain.attempts', used=used, allowed=allowed)}"

    def _open(self, terms: Terms) -> None:
        last = exams.latest(self._store, self._trainee, terms)
        if last and not last.finished:
            return self._offer_resumption(last)
        used, allowed = exams.attempts(self._store, self._trainee, terms)
        say(f"\n{tell_terms(self._store, self._trainee, terms, self._lang)}")
        options = {"not_now": tr("office.not_now")}
        if _needs_sound(terms):
            say(tr("plain.needs_sound"))
        elif used >= allowed:
            say(tr("exams.no_attempts", allowed=allowed))
        else:
            say(tr("office.exam_counts", name=self._trainee))
            options["begin"] = tr("office.begin")
        if last:
            options["result"] = tr("office.key_result").capitalize()
        chosen = choose(pick(terms.programme.title, self._lang), options) if len(options) > 1 else None
        if chosen == "begin":
            self._go_on(exams.begin_exam(self._store, self._trainee, terms.id).id)
        elif chosen == "result" and last:
            say(f"\n{tell_result(last, self._lang)}")
        return None

    def _offer_resumption(self, exam: exams.Exam) -> None:
        if _needs_sound(exam.terms):
            raise BadInput(tr("plain.needs_sound"))
        options = {"resume": tr("office.resume"), "leave": tr("office.walk_out")}
        if chosen := choose(tr("office.interrupted"), options):
            if chosen == "leave":
                exams.walk_out(self._store, exam.id)
            self._go_on(exam.id)

    def _go_on(self, exam_id: str) -> None:
        try:
            while sitting := exams.next_sitting(self._store, exam_id, self._lang):
                if not self._sit(sitting, exams.find_exam(self._store, exam_id)):
                    return say(tr("desk.kept_exam"))
        except Leaving:
            say(tr("desk.kept_exam"))
            raise
        return say(f"\n{tell_result(exams.find_exam(self._store, exam_id), self._lang)}")

    def _sit(self, sitting: Sitting, exam: exams.Exam) -> bool:
        """False when the trainee goes back from the briefing, which leaves the exam interrupted."""
        say(f"\n{tr('office.paper', number=(sitting.record.paper or 0) + 1, total=len(exam.papers))}")
        desk = ExamDesk(sitting, self._lang)
        desk.brief()
        options = {"begin": tr("plain.start_clock"), "leave": tr("office.walk_out")}
        chosen = choose(tell_time(sitting, exam, self._lang), options)
        if chosen == "begin":
            desk.run()
        elif chosen == "leave":
            exams.walk_out(self._store, exam.id)
        return chosen is not None


def _needs_sound(terms: Terms) -> bool:
    return terms.programme.voice or terms.programme.listening
