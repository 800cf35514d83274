"""What learning adds to the desk: the rule search, and the guide of a first exchange."""

from rich.text import Text
from textual.binding import Binding

from trainer.learning import tutor
from trainer.radio.calls import Transmission
from trainer.session.log import Event
from trainer.session.script import ready_move
from trainer.tui import palette
from trainer.tui.desk.fittings import Fitting
from trainer.tui.learning.rules import RulesScreen
from trainer.tui.page import section


class Rules(Fitting):
    """An exam is sat without the book."""

    KEYS = (Binding("f3", "look_up", "learning.key_rules"),)
    IN_EXAMS = False

    def action_look_up(self) -> None:
        setup = self.desk.session.setup
        self.app.push_screen(RulesScreen(setup.book.id, setup.exercise.clauses))


class Guide(Fitting):
    """Shown only in a session that was begun with it."""

    IN_EXAMS = False
    _prompt: tutor.Prompt | None = None

    @property
    def holds_clock(self) -> bool:
        return bool(self.display and self._prompt and self._prompt.example and ready_move(self.desk.session))

    def on_mount(self) -> None:
        if tutor.is_guided(self.desk.session):
            self.display = True
            self.caught_up()

    def logged(self, index: int, event: Event) -> None:
        desk = self.desk
        if self.display and isinstance(event, Transmission) and event.who == desk.session.setup.trainee:
            remarks = tutor.remarks(desk.session, event, self._prompt, desk.cambio.lang)
            parts = (Text(f"✓ {w}", palette.GREEN) if good else Text(f"! {w}", palette.AMBER) for good, w in remarks)
            desk.transcript.add(Text(" ").join(parts))

    def caught_up(self) -> None:
        desk = self.desk
        self.display = self.display and not desk.session.over
        if not self.display or (prompt := tutor.prompt(desk.session, desk.cambio.lang)) == self._prompt:
            return
        self._prompt = prompt
        section(self, desk.t("tutor.title", topic=prompt.topic))
        if prompt.example:
            example = (desk.commands.localised(prompt.example), f"bold {palette.GREEN}")
            self.update(Text.assemble(prompt.words, " ", (prompt.how, palette.QUIET), "\n", example))
        else:
            self.update(Text(f"{prompt.words} {desk.t('tutor.skip')}"))
