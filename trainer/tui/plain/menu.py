"""The menus of the plain mode."""

from collections.abc import Callable
from contextlib import suppress

from trainer.errors import BadInput
from trainer.learning.levels import level_names, levels, saved_level
from trainer.messages import LANGUAGES, pick, tr, use_language
from trainer.records.reviews import dispute
from trainer.records.rows import Mode, SessionRecord, local
from trainer.records.sitting import CannotReplay, Sitting, close_as_it_stands
from trainer.records.store import Store
from trainer.session import library
from trainer.settings import chosen_trainee, save_settings
from trainer.tui import choices
from trainer.tui.debrief.contents import Debrief
from trainer.tui.plain.debrief import print_log, print_result
from trainer.tui.plain.desk import PlainDesk
from trainer.tui.plain.learning import PlainLearning
from trainer.tui.plain.lines import Leaving, ask, choose, say


class PlainMenu:
    def __init__(self, lang: str, trainee: str | None = None) -> None:
        self.lang, self.store = lang, Store.open()
        self.trainee = chosen_trainee(trainee)

    def run(self, first_run: bool = False) -> None:
        say(f"Câmbio. {tr('menu.tagline')}.")
        with suppress(Leaving):
            if first_run:
                PlainLearning(self).welcome()
            while chosen := choose(self.trainee or "Câmbio", self._entries()):
                try:
                    chosen()
                except BadInput as error:
                    say(error)

    def play(self, entry: library.Entry, role: str | None, seed: int | None) -> None:
        with suppress(Leaving):
            self.start(entry, role, seed)

    def resume(self, session_id: str) -> None:
        with suppress(Leaving):
            self._resume(session_id)

    def _entries(self) -> dict[Callable[[], object], str]:
        entries: dict[Callable[[], object], str] = {}
        if unfinished := self.store.unfinished(self.trainee):
            entries[lambda: self._resume(unfinished[0].id)] = f"{tr('menu.resume')}: {self._name(unfinished[0])}"
        try:
            entries |= PlainLearning(self).entries()
        except BadInput as error:  # a faulty course file must not shut the rest of the menu
            say(error)
        return entries | {
            self._exercises: tr("menu.exercises"),
            self._history: tr("menu.history"),
            self._exam: tr("menu.exam") + f": {tr('exams.term_open')}" * bool(self.store.open_exams(self.trainee)),
            self.choose_trainee: tr("menu.trainee"),
            self._difficulty: tr("plain.difficulty", name=level_names(self.lang)[saved_level()]),
            self.choose_language: tr("choosing.language"),
        }

    def _name(self, record: SessionRecord) -> str:
        return ", ".join(choices.describe(self.store, record, self.lang))

    def choose_trainee(self) -> None:
        roll = {each.name: each.name for each in self.store.trainees()}
        name = choose(tr("menu.trainee"), {"": tr("menu.new_trainee"), **roll}) if roll else ""
        if name is not None and (name := name or ask(f"{tr('menu.ask_name')} ")):
            self.trainee = self.store.enrol(name).name
            save_settings(trainee=self.trainee)

    def _difficulty(self) -> None:
        if name := choose(tr("choosing.key_difficulty").capitalize(), level_names(self.lang)):
            save_settings(difficulty=name)

    def choose_language(self) -> None:
        if lang := choose(tr("choosing.language"), {each: tr("choosing.this_language", each) for each in LANGUAGES}):
            self.lang = lang
            use_language(lang)
            save_settings(lang=lang)

    def _exercises(self) -> None:
        if not self.trainee:
            self.choose_trainee()
        entries = library.entries()
        books = {
            book: pick(heading.title, self.lang) + f" ({tr('choosing.historical')})" * heading.historical
            for book in dict.fromkeys(entry.book for entry in entries)
            for heading in [library.book_heading(book)]
        }
        book = choose(tr("choosing.key_book").capitalize(), books) if len(books) > 1 else next(iter(books), None)
        best = choices.best_results(self.store, self.trainee)
        labels = {}
        for entry in (each for each in entries if each.book == book):
            played = [record for (name, _), record in best.items() if name == entry.id]
            result = f" {_result(max(played, key=choices.merit))}" if played else ""
            level = tr("plain.level", level=entry.heading.level)
            labels[entry.id] = f"{pick(entry.heading.title, self.lang)}, {level}.{result}"
        if labels and (chosen := choose(tr("menu.exercises"), labels)):
            self.start(library.find(chosen), None, None)

    def _exam(self) -> None:
        """An exam is somebody's, so the name comes first."""
        from trainer.tui.plain.exams import PlainExams

        if not self.trainee:
            self.choose_trainee()
        if self.trainee:
            PlainExams(self.store, self.trainee, self.lang).run()

    def _history(self) -> None:
        records = choices.own_sessions(self.store, self.trainee, 20)
        if not records:
            say(tr("choosing.no_sessions"))
        elif record := choose(
            tr("menu.history"), {r: f"{local(r.started)} {self._name(r)}. {_result(r)}" for r in records}
        ):
            self._debrief(record.id) if record.finished else self._resume(record.id)

    def start(self, entry: library.Entry, role: str | None, seed: int | None, mode: Mode = "practice") -> None:
        seats = choices.seat_names(entry, self.lang)
        role = role or (choose(tr("choosing.which_seat"), seats) if len(seats) > 1 else next(iter(seats)))
        if role:
            level = levels()[saved_level()].settings
            setup = library.prepare(entry, role, choices.new_seed() if seed is None else seed, self.lang, level)
            self.sit(Sitting.start(self.store, setup, self.trainee, mode))

    def _resume(self, session_id: str) -> None:
        try:
            sitting = Sitting.resume(self.store, session_id)
        except CannotReplay as error:
            if choose(str(error), {True: tr("choosing.grade_as_it_stands"), False: tr("choosing.leave_it")}):
                close_as_it_stands(self.store, session_id)
                self._debrief(session_id)
        else:
            self.sit(sitting)

    def sit(self, sitting: Sitting) -> None:
        if PlainDesk(sitting, self.lang).run():
            self._debrief(sitting.id)

    def _debrief(self, session_id: str) -> None:
        debrief = Debrief(self.store, session_id, self.lang)
        print_result(debrief)
        names = ["log", *(["key_retry", "dispute"] if debrief.findings else []), "key_again"]
        findings = {number: told.text for number, told in enumerate(debrief.findings)}
        while chosen := choose(tr("plain.what_now"), {name: tr(f"result.{name}").capitalize() for name in names}):
            if chosen == "log":
                print_log(debrief)
            elif chosen == "key_again":
                return self.start(library.find(debrief.record.exercise), debrief.record.role, None)
            elif (number := choose(tr("result.findings", count=len(findings)), findings)) is not None:
                finding = debrief.findings[number].finding
                if chosen == "key_retry":
                    return self.sit(Sitting.retry_from(self.store, session_id, finding.index))
                if reason := ask(f"{tr('result.ask_reason')} "):
                    dispute(self.store, session_id, finding, reason)
                    say(tr("result.disputed"))
        return None


def _result(record: SessionRecord) -> str:
    if record.score is None:
        return f"{tr('choosing.unfinished').capitalize()}."
    return f"{tr('debrief.verdict', verdict=record.passed)}, {record.score}."
