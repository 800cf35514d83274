"""Help in practice: hints on request, and findings as they arise."""

from rich.text import Text
from textual.binding import Binding

from trainer.railway.events import Happening
from trainer.session.hints import hints
from trainer.session.log import Event
from trainer.tui import palette
from trainer.tui.debrief.contents import NewFindings, finding_line
from trainer.tui.desk.fittings import Fitting
from trainer.tui.page import section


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
        section(self, desk.t("desk.hint", step=self._step, steps=len(steps)))
        self.update(Text(steps[self._step - 1], palette.GREEN))
        self.display = True

    def logged(self, index: int, event: Event) -> None:
        if self.display and not (isinstance(event, Happening) and (event.get("marked") or not event.seen_by)):
            self.display, self._step = False, 0

    def caught_up(self) -> None:
        if self.display and self._current()[:2] != self._steps[:2]:
            self.display, self._step = False, 0


class Coach(Fitting):
    """Writes each of the trainee's findings in the log, once."""

    IN_EXAMS = False

    def on_mount(self) -> None:
        self._findings = NewFindings(self.desk.sitting, self.desk.cambio.lang)

    def caught_up(self) -> None:
        for told in self._findings.take():
            colour = palette.SEVERITIES[told.finding.severity][1]
            self.desk.transcript.add(Text(finding_line(told, self.desk.cambio.lang), colour))
