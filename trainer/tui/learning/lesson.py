"""A lesson: a few lines on the rule, and its model exchange to watch or hear."""

from asyncio import sleep
from dataclasses import replace

from rich.text import Text
from textual import work
from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Horizontal
from textual.widgets import Static

from trainer.learning.courses import Lesson
from trainer.learning.demonstration import Step, demonstration
from trainer.learning.tutor import guided_sitting
from trainer.messages import pick
from trainer.session.apparatus import Panel
from trainer.speech.preferences import Preferences
from trainer.tui import palette
from trainer.tui.app import CambioApp
from trainer.tui.choices import new_seed
from trainer.tui.commands import Commands
from trainer.tui.desk.sidebar import PanelView
from trainer.tui.diagram import Diagram, uses_the_line
from trainer.tui.learning.page import SoundingPage
from trainer.tui.page import BACK, section
from trainer.tui.trainees import choose_trainee
from trainer.tui.transcript import Transcript

CHARACTERS_A_SECOND = 28
"""The pace at which the model goes on by itself: an easy read."""
TALL = 32
"""Rows from which there is room for the line diagram."""


def open_lesson(app: CambioApp, lesson: Lesson, why: str = "") -> None:
    with app.guarded():
        app.push_screen(LessonScreen(lesson, app.lang, why))


def begin_guided(app: CambioApp, lesson: Lesson) -> None:
    if not app.trainee:
        return choose_trainee(app, lambda: begin_guided(app, lesson))
    with app.guarded():
        app.sit(guided_sitting(app.store, app.trainee, lesson, new_seed(), app.lang))
    return None


class LessonScreen(SoundingPage):
    BINDINGS = [
        Binding("enter", "practise", "learning.key_practise"),
        Binding("g", "guided", "learning.key_guided"),
        Binding("right,space", "step", "learning.key_step", priority=True),
        Binding("s", "hear", "learning.key_hear"),
        Binding("m", "hush", "learning.key_hush"),
        BACK,
    ]
    DEFAULT_CSS = """
    LessonScreen #why, LessonScreen #rule, LessonScreen PanelView { padding: 0 1; }
    LessonScreen #why { color: $accent; }
    LessonScreen Horizontal { height: 1fr; }
    LessonScreen Transcript { width: 1fr; }
    LessonScreen PanelView { display: none; width: 29; margin-left: 1; }
    """

    def __init__(self, lesson: Lesson, lang: str, why: str = "") -> None:
        super().__init__()
        self._lesson, self._why = lesson, why
        session, self._steps = demonstration(lesson, lang)
        self._commands, self._diagram = Commands(session, lang), Diagram(session.setup, lang)
        self.transcript, self._has_line = Transcript(), uses_the_line(session.setup)
        self._told, self._aloud = 0, bool(Preferences.saved().speak)

    def heading(self) -> str:
        return self.t("learning.lesson", number=self._lesson.number, title=self._lesson.title(self.cambio.lang))

    def body(self) -> ComposeResult:
        if self._why:
            yield Static(self._why, id="why", markup=False)
        rule = Static(pick(self._lesson.rule, self.cambio.lang), id="rule", markup=False)
        yield section(rule, self.t("learning.the_rule"))
        yield section(self._diagram, "")
        with Horizontal():
            yield self.transcript
            yield PanelView(Panel("", ((),)))

    def on_mount(self) -> None:
        self.call_after_refresh(self._go_on)

    def on_resize(self) -> None:
        self._diagram.display = self._has_line and self.app.size.height >= TALL

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        shown = {"hear": not self._aloud, "hush": self._aloud, "step": self._told < len(self._steps)}
        return shown.get(action, True)

    def _go_on(self) -> None:
        """The next step is shown at once, so that no key is lost however fast they come."""
        self._play_from(self._tell_next())

    @work(exclusive=True)
    async def _play_from(self, step: Step | None) -> None:
        while step:
            if self._aloud and step.sound:
                self._aloud = await self.play(step.sound) and self._aloud
            else:
                await sleep(1 + len(step.why + step.row.text) / CHARACTERS_A_SECOND)
            step = self._tell_next()
        self._aloud = False
        self.refresh_bars()

    def _tell_next(self) -> Step | None:
        if self._told == len(self._steps):
            return None
        step, row = self._steps[self._told], self._steps[self._told].row
        self._told += 1
        if step.why:
            self.transcript.add(Text(f"▸ {step.why}", palette.GREEN))
        if row.own:
            row = replace(row, who=self.t("learning.model_seat", who=row.who), text=self._commands.localised(row.text))
        self.transcript.add_row(row)
        if self._told == len(self._steps):
            self.transcript.add(Text(self.t("learning.model_ended"), f"bold {palette.AMBER}"))
        section(self.transcript, self.t("learning.model", step=self._told, steps=len(self._steps)))
        self._diagram.show(step.picture)
        view = self.query_one(PanelView)
        view.display = step.drawing is not None
        view.show(step.drawing or view.panel)
        self.refresh_bars()
        return step

    def action_step(self) -> None:
        self.player.hush()
        self.transcript.to_end()
        self._go_on()

    def action_hear(self) -> None:
        """From the beginning."""
        self._aloud, self._told = True, 0
        self.transcript.clear()
        self._go_on()

    def action_hush(self) -> None:
        self._aloud = False
        self.player.hush()
        self.refresh_bars()

    def action_practise(self) -> None:
        app = self.cambio
        self.dismiss()
        app.brief(self._lesson.entry.id, self._lesson.role, mode="lesson")

    def action_guided(self) -> None:
        app = self.cambio
        self.dismiss()
        begin_guided(app, self._lesson)
