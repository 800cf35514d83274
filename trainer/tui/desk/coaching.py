"""Help in practice: hints on request, and findings as they arise."""

from rich.text import Text
from textual.binding import Binding

from grading.explanation import explain
from trainer.railway.events import Happening
from trainer.session.hints import hints
from trainer.session.log import Event
from trainer.tui import palette
from trainer.tui.debrief.contents import finding_line
from trainer.tui.desk.fittings import Fitting


class Hints(Fitting):
    """Each press goes one step further, until something happens."""

    KEYS = (Binding("f1", "hint", "desk.key_hint"),)
    IN_EXAMS = False
    _step = 0
    _steps: tuple[str, ...] = ()

    @property
    def holds_clock(self) -> bool:
        return self.display and len(self._steps) > 1

    def _current(self) -> tuple[str, ...]:
        steps = hints(self.desk.session, self.desk.cambio.lang)
        return tuple(self.desk.commands.localised(step) for step in steps if step)

    def action_hint(self) -> None:
        desk, steps = self.desk, self._current()
        if steps[:2] != self._steps[:2]:
            self._step = 0
        self._steps = steps
        if self._step < len(steps):
            self._step += 1
            desk.attempt(lambda: desk.session.mark("hint", step=self._step))
        self.add_class("section").border_title = Text(desk.t("desk.hint", step=self._step, steps=len(steps)))
        self.update(Text(steps[self._step - 1], palette.GREEN))
        self.display = True

    def logged(self, index: int, event: Event) -> None:
        if self.display and not (isinstance(event, Happening) and (event.get("marked") or not event.seen_by)):
            self.display, self._step = False, 0


class Coach(Fitting):
    """Writes each of the trainee's findings in the log, once."""

    IN_EXAMS = False

    def on_mount(self) -> None:
        self._told = {(each.rule, each.index) for each in self.desk.sitting.grader.findings}

    def caught_up(self) -> None:
        desk, setup, lang = self.desk, self.desk.session.setup, self.desk.cambio.lang
        for finding in desk.sitting.grader.findings:
            if finding.who == setup.trainee and (finding.rule, finding.index) not in self._told:
                self._told.add((finding.rule, finding.index))
                told = explain(finding, desk.session.events, setup.book, setup.line, lang)
                desk.transcript.add(Text(finding_line(told, lang), palette.SEVERITIES[finding.severity][1]))
