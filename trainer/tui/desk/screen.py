"""The desk: one sitting, played in real time. It knows no rulebook and no seat."""

import pkgutil
import time
from collections.abc import Callable, Sequence

from rich.console import Group
from rich.text import Text
from textual import events
from textual.app import ComposeResult
from textual.binding import Binding
from textual.widgets import Input

from grading.score import Grade
from trainer.clock import hhmmss
from trainer.errors import BadInput
from trainer.files.text import printable
from trainer.messages import pick
from trainer.radio.calls import Spoken
from trainer.railway.events import Happening
from trainer.records.database import StorageError
from trainer.records.sitting import Sitting
from trainer.session import narration
from trainer.session.log import Event
from trainer.session.script import waiting_time
from trainer.tui import pacing, palette
from trainer.tui.briefing import briefing_of, situation, titled
from trainer.tui.commands import Commands
from trainer.tui.desk.console import Console
from trainer.tui.desk.fittings import FITTINGS, Fitting
from trainer.tui.desk.stage import Stage
from trainer.tui.diagram import Diagram
from trainer.tui.dialogs import Choice, Dialog
from trainer.tui.page import Page, TitleBar, section

LONGEST_NOTES = 4000
LAST_MINUTES = 5
"""Of a paper, in which the time left stands out."""
REACTION = 0.7
"""Real seconds in which nobody has yet noticed what has come on the screen."""


def _last_fact(log: Sequence[Event], kind: str, fact: str) -> str:
    found = (each for each in reversed(log) if isinstance(each, Happening) and each.kind == kind)
    return next((str(each.get(fact, "")) for each in found), "")


class DeskScreen(Page[Grade | None]):
    """Dismisses with the grade, or with None when the session is left unfinished and can be resumed."""

    AUTO_FOCUS = "Line"
    BINDINGS = [
        Binding("f4", "wait", "desk.key_wait"),
        Binding("f5", "notepad", "desk.key_notepad"),
        Binding("f6", "help", "desk.key_help"),
        Binding("slash", "commands", "desk.key_commands"),
        Binding("enter", "go_on", "desk.key_go_on"),
        Binding("escape", "leave", "desk.key_leave"),
        Binding("f7", "pan(-1)", show=False, priority=True),
        Binding("f8", "pan(1)", show=False),
        Binding("f9", "zoom", show=False),
        Binding("pageup", "page(-1)", show=False, priority=True),
        Binding("pagedown", "page(1)", show=False, priority=True),
    ]

    def __init__(self, sitting: Sitting) -> None:
        super().__init__()
        self.sitting, self.session, self.exam = sitting, sitting.session, sitting.mode == "exam"
        lang = self.cambio.lang
        self.commands = Commands(self.session, lang)
        fittings = (pkgutil.resolve_name(f"trainer.tui.{name}")() for name in FITTINGS)
        self.fittings: list[Fitting] = [each for each in fittings if each.IN_EXAMS or not self.exam]
        prompt = "desk.placeholder_no_radio" if sitting.setup.book.medium else "desk.placeholder"
        self.console = Console(
            self.commands, self.t(prompt if sitting.setup.book.catalogue.acts else "desk.placeholder_no_talk")
        )
        self._notes = _last_fact(self.session.events, "note", "text")
        self.stage = Stage(sitting, self.commands, lang, self._notes)
        self.transcript, self.notepad = self.stage.transcript, self.stage.sidebar.notepad
        self._shown = 0
        self._called_at = 0.0
        """The real time at which the trainee was last given something new."""
        self._warned = -1
        """The length of the log when he was told that it is his turn."""
        self._begun: int | None = None
        self._grade: Grade | None = None
        self._done = False

    def heading(self) -> str:
        setup, lang = self.sitting.setup, self.cambio.lang
        return f"{narration.label(setup.trainee, setup, lang)} · {pick(setup.exercise.title, lang)}"

    def status(self) -> Text:
        mode = self.t(f"desk.mode_{self.sitting.mode}")
        sign = "■" if self.session.over else "‖" if self.is_mounted and self.clock_waits else "►"
        clock = (f"{sign} {hhmmss(self.session.now)}", "bold")
        return Text.assemble((f"{mode}  ", palette.QUIET), self._time_left() if self.exam else "", clock)

    def _time_left(self) -> Text:
        """In minutes and seconds, so that it is not taken for the time of day beside it."""
        left = self.sitting.seconds_left
        words = self.t("desk.time_left", minutes=left // 60, seconds=f"{left % 60:02}")
        return Text.assemble((words, f"bold reverse {palette.AMBER}" if left <= LAST_MINUTES * 60 else ""), "  ")

    def body(self) -> ComposeResult:
        yield self.stage
        yield from self.fittings
        yield section(self.console, "")

    def shown_keys(self) -> list[Binding]:
        fitted = [] if self.session.over else [key for each in self.fittings for key in each.KEYS if key.show]
        return sorted(fitted, key=lambda binding: binding.key) + super().shown_keys()

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        if action in ("wait", "notepad", "commands", "leave", "go_on"):
            return self.session.over == (action == "go_on")
        return True

    def on_mount(self) -> None:
        self.transcript.add(Text(self.t("desk.opening_exam" if self.exam else "desk.opening"), palette.QUIET))
        self.transcript.add(Text(situation(self.sitting.setup, self.cambio.lang)))
        self._catch_up(news=False)
        self.console.put(_last_fact(self.session.events[-2:], "paused", "draft"))
        self._clock = self.set_timer(pacing.BRISK, self.beat)
        self.run_worker(self.session.radio.reader.model, thread=True)  # loaded while the trainee reads

    @property
    def clock_waits(self) -> bool:
        if self.exam:
            return any(each.lagging for each in self.fittings)
        busy = self.console.line.value.strip() or self.notepad.has_focus or not self.is_active
        held = self.too_small or any(each.holds_clock for each in self.fittings)
        return bool(busy or held or pacing.waits_for_trainee(self.session))

    def beat(self) -> None:
        """The timer has run out: a second passes, unless the clock waits."""
        if self._done or self.session.over:
            return
        if not self.clock_waits:
            called = self.session.attention
            self.attempt(self.session.step)
            if self.session.attention and not called:
                self._called_at = time.monotonic()
        self._wind()

    def _wind(self) -> None:
        sound = any(each.sounding for each in self.fittings)
        unhurried = self.clock_waits or self.console.line.value
        self._clock.stop()
        length = pacing.REAL if unhurried else pacing.second_length(self.session, self.exam, sound)
        self._clock = self.set_timer(length, self.beat)
        self._show_status()

    def _show_status(self) -> None:
        self.query_one(TitleBar).show(self.heading(), self.status())

    def attempt(self, change: Callable[[], object]) -> bool:
        """Change the session and show what came of it. Returns False, with a message shown, when that fails."""
        if self._done:
            return False
        try:
            change()
            self._catch_up()
        except StorageError as fault:
            self._done, self.session.over = True, True
            self._close(self.t("desk.not_saved", problem=str(fault)), palette.RED)
        except BadInput as error:
            self.console.tell(f"✗ {error}")
        else:
            return True
        return False

    def send(self, text: str, spoken: Spoken | None = None, begun: int | None = None) -> bool:
        """Enter a call or a command as the trainee's. `begun` is when he began it, on the simulated clock."""

        def enter() -> None:
            if not spoken:
                self.commands.check(text)
            seconds = None if spoken else waiting_time(text)
            self.session.enter(text, begun, spoken) if seconds is None else self.session.wait(seconds)

        self.transcript.to_end()
        sent = self.attempt(enter)
        if sent and not self.exam:  # in an exam, entering things must not hold the clock back
            self._wind()
        self._show_status()
        return sent

    def _catch_up(self, news: bool = True) -> None:
        while self._shown < len(self.session.events):
            index, event = self._shown, self.session.events[self._shown]
            self._shown += 1
            self.stage.take(index, event)
            if not isinstance(event, Happening) and event.who == self.sitting.setup.trainee:
                self.console.history.append(self.commands.localised(event.text))
            for fitting in self.fittings if news else ():
                fitting.logged(index, event)
        self.stage.bring_up_to_date()
        if 0 <= self._warned < self._shown:
            self._warned = -1
            self.console.tell("")
        for fitting in self.fittings if news else ():
            fitting.caught_up()
        if self.session.over and not self._done:
            self._grade, self._done = self.sitting.finish(), True
            ending = self.t(f"desk.ended_{self.session.ending}")
            self._close(f"{ending} {self.t('desk.press_enter')}", palette.AMBER)

    def _close(self, words: str, colour: str) -> None:
        self.transcript.add(Text(words, f"bold {colour}"))
        self.transcript.to_end()
        self.console.line.placeholder, self.console.line.value = self.t("desk.press_enter"), ""
        self.console.line.disabled = self.notepad.disabled = True
        self.set_focus(None)
        self.refresh_bars()

    def on_input_changed(self, event: Input.Changed) -> None:
        self._begun = None if not event.value else self.session.now if self._begun is None else self._begun
        self._show_status()

    def on_console_entered(self, event: Console.Entered) -> None:
        """What is refused stays on the line, to be corrected."""
        with self.console.line.prevent(Input.Changed):
            self.console.put("")
            self.console.tell("")
            if event.text.strip() and not self.send(event.text, begun=self._begun) and not self._done:
                self.console.give_back(event.text)
            else:
                self._begun = None

    def on_diagram_picked(self, event: Diagram.Picked) -> None:
        """Offers what the seat can do with it; failing that, its name goes into the call being typed."""
        if self.session.over:
            return
        offers = {each.text: f"{each.text}  {each.help}" for each in self.commands.about(event.thing)}
        if offers and not self.console.line.value:
            self.app.push_screen(Choice(event.thing, offers), self._picked)
        else:
            self.console.line.insert_text_at_cursor(f"{event.thing} ")

    def _picked(self, command: str | None) -> None:
        if command:
            self.send(command)

    async def on_key(self, event: events.Key) -> None:
        for fitting in () if self.session.over else self.fittings:
            for binding in fitting.KEYS:
                if event.key in binding.key.split(","):
                    event.stop()
                    await fitting.run_action(binding.action)

    def action_wait(self) -> None:
        """A call that arrives just as the key is pressed is not skipped, and in practice nor is one's own turn."""
        if self.session.attention and time.monotonic() - self._called_at < REACTION:
            return
        if not self.exam and self._warned != len(self.session.events) and pacing.is_his_turn(self.session):
            self._warned = len(self.session.events)
            self.console.tell(self.t("desk.your_turn"))
        else:
            self.console.tell("")
            self.send("/wait")

    def action_commands(self) -> None:
        self.console.line.focus()
        self.console.put(self.console.line.value or "/")

    def action_notepad(self) -> None:
        self.notepad.display = True
        self.set_focus(self.console.line if self.notepad.has_focus else self.notepad)

    def on_descendant_blur(self) -> None:
        self._keep_notes()

    def _keep_notes(self) -> None:
        text = "\n".join(map(printable, self.notepad.text[:LONGEST_NOTES].split("\n")))
        if text != self._notes:
            self._notes = text
            self.attempt(lambda: self.session.mark("note", text=text))

    def action_help(self) -> None:
        keys = titled(self.t("desk.keys_title"), Text(self.t("desk.keys")))
        legend = titled(self.t("desk.legend_title"), Text(self.t("desk.legend")))
        words = Group(briefing_of(self.session, self.cambio.lang, glossary=not self.exam), keys, legend)
        self.app.push_screen(Dialog(self.heading(), words))

    def action_pan(self, sections: int) -> None:
        self.stage.diagram.pan(sections)

    def action_zoom(self) -> None:
        self.stage.diagram.zoom()

    def action_page(self, way: int) -> None:
        self.transcript.scroll_relative(y=way * max(self.transcript.size.height - 1, 1), animate=False)

    def action_go_on(self) -> None:
        self.dismiss(self._grade)

    def action_leave(self) -> None:
        if self.notepad.has_focus:
            self.action_notepad()
        elif self.console.completing:
            self.console.put("")
        else:
            names = ("stay", "end") if self.exam else ("stay", "pause", "end")
            words = self.t("desk.leaving_exam" if self.exam else "desk.leaving")
            options = {name: self.t(f"desk.leave_{name}") for name in names}
            self.app.push_screen(Choice(self.t("desk.leave"), options, words), self._leave)

    def _leave(self, how: str | None) -> None:
        if how in ("pause", "end"):
            self.put_away()
            if how == "end":
                self.attempt(self.session.end)
            if self._grade or not self._done:
                self._done = True
                self.dismiss(self._grade)

    def put_away(self) -> str:
        """The notes, the half-typed call and the time on the clock are kept for the resumption."""
        self._keep_notes()
        if not self.attempt(lambda: self.session.mark("paused", draft=self.console.line.value)):
            return ""
        return self.t("desk.kept_exam" if self.exam else "desk.kept", id=self.sitting.id)
