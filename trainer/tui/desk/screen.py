"""The desk: one sitting, played in real time. It knows no rulebook and no seat."""

import pkgutil
import time
from collections.abc import Callable, Iterable
from dataclasses import replace

from rich.console import Group
from rich.text import Text
from textual import events
from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Vertical
from textual.widgets import Input

from grading.score import Grade
from trainer.clock import hhmmss
from trainer.errors import BadInput
from trainer.messages import pick
from trainer.radio.calls import Spoken
from trainer.railway.events import Happening
from trainer.records.database import StorageError
from trainer.records.sitting import Sitting
from trainer.session import narration
from trainer.session.log import Event
from trainer.session.picture import Painter
from trainer.session.script import waiting_time
from trainer.tui import pacing, palette
from trainer.tui.briefing import briefing_of, titled
from trainer.tui.commands import Commands
from trainer.tui.desk.console import Console
from trainer.tui.desk.fittings import FITTINGS, Fitting
from trainer.tui.desk.sidebar import Sidebar
from trainer.tui.diagram import Diagram
from trainer.tui.dialogs import Choice, Dialog
from trainer.tui.page import Page, TitleBar, section
from trainer.tui.transcript import Transcript

LONGEST_NOTES = 4000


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
    DEFAULT_CSS = """
    DeskScreen #stage { height: 1fr; }
    DeskScreen #stage > Sidebar { dock: right; }
    DeskScreen Transcript { width: 1fr; }
    """

    def __init__(self, sitting: Sitting, seconds_left: float | None = None, fittings: Iterable[Fitting] = ()) -> None:
        """`seconds_left` is an exam's limit in real time. `fittings` are added to those that every desk has."""
        super().__init__()
        self.sitting, self.session, self.exam = sitting, sitting.session, sitting.mode == "exam"
        lang, setup = self.cambio.lang, sitting.setup
        self.commands = Commands(self.session, lang)
        usual = (pkgutil.resolve_name(f"trainer.tui.{name}")() for name in FITTINGS)
        self.fittings: list[Fitting] = [each for each in (*usual, *fittings) if each.IN_EXAMS or not self.exam]
        self.transcript, self.diagram = Transcript(), Diagram(setup, lang)
        self.console = Console(self.commands, self.t("desk.placeholder"))
        self._notes = self._last_marked("note", "text")
        self.sidebar = Sidebar(self.session, lang, self._notes)
        self.transcript.can_focus = False
        self._painter, self._shown = Painter(setup), 0
        self._deadline = None if seconds_left is None else time.monotonic() + seconds_left
        self._begun: int | None = None
        self._caller = ""
        self._spot: float | None = None
        self._grade: Grade | None = None
        self._closed = False

    def _last_marked(self, kind: str, fact: str) -> str:
        marks = (each for each in reversed(self.session.events) if isinstance(each, Happening) and each.kind == kind)
        return next((str(each.get(fact, "")) for each in marks), "")

    def heading(self) -> str:
        setup, lang = self.sitting.setup, self.cambio.lang
        return f"{narration.label(setup.trainee, setup, lang)} · {pick(setup.exercise.title, lang)}"

    def status(self) -> Text:
        mode = self.t(f"desk.mode_{self.sitting.mode}")
        if self._deadline is not None:
            mode += f" {self.t('desk.time_left', left=hhmmss(max(self._deadline - time.monotonic(), 0)))}"
        sign = "■" if self.session.over else "‖" if self.is_mounted and self.clock_waits else "►"
        return Text.assemble((f"{mode}  ", palette.QUIET), (f"{sign} {hhmmss(self.session.now)}", "bold"))

    def body(self) -> ComposeResult:
        with Vertical(id="stage"):
            yield section(self.diagram, self.t("desk.diagram", line=self.sitting.setup.line.name))
            yield section(self.transcript, self.t("desk.radio"))
            yield self.sidebar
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
        self._catch_up(news=False)
        self.console.put(self._last_marked("paused", "draft"))
        self._clock = self.set_timer(pacing.BRISK, self._beat)

    def on_resize(self) -> None:
        self._arrange()

    def _arrange(self) -> None:
        """Apparatus comes first: where it would not fit under the diagram, the sidebar takes the whole height."""
        (width, height), notepad = self.app.size, self.sidebar.notepad
        spare = height - 5 - self.diagram.get_content_height() - self.sidebar.panel_rows
        tall, margin = spare < 4, 38 if width >= 110 else 29
        self.sidebar.styles.width = margin
        self.sidebar.styles.margin = (0 if tall else self.diagram.get_content_height() + 1, 0, 0, 0)
        self.diagram.styles.width = width - margin if tall else width
        notepad.display = spare >= 16 or notepad.has_focus or (bool(notepad.text) and spare >= 7)

    @property
    def clock_waits(self) -> bool:
        if self.exam:
            return False
        busy = self.console.line.value.strip() or self.sidebar.notepad.has_focus or not self.is_active
        held = self.too_small or any(each.holds_clock for each in self.fittings)
        return bool(busy or held or pacing.waits_for_trainee(self.session))

    def _beat(self) -> None:
        if self._closed or self.session.over:
            return
        if self._deadline is not None and time.monotonic() >= self._deadline:
            self.attempt(lambda: self.session.end("time"))
        elif not self.clock_waits:
            self.attempt(self.session.step)
        self._wind()

    def _wind(self) -> None:
        sound = any(each.sounding for each in self.fittings)
        unhurried = self.clock_waits or self.console.line.value
        self._clock.stop()
        length = pacing.REAL if unhurried else pacing.second_length(self.session, self.exam, sound)
        self._clock = self.set_timer(length, self._beat)
        self._show_status()

    def _show_status(self) -> None:
        self.query_one(TitleBar).show(self.heading(), self.status())

    def attempt(self, change: Callable[[], object]) -> bool:
        """Change the session and show what came of it. Returns False, with a message shown, when that fails."""
        if self._closed:
            return False
        try:
            change()
            self._catch_up()
        except StorageError as fault:
            self._closed, self.session.over = True, True
            self._close(self.t("desk.not_saved", problem=str(fault)), palette.RED)
        except BadInput as error:
            self.console.complain(str(error))
        else:
            return True
        return False

    def send(self, text: str, spoken: Spoken | None = None, begun: int | None = None) -> bool:
        """Enter a call or a command as the trainee's. `begun` is when he began it, on the simulated clock."""

        def enter() -> None:
            seconds = None if spoken else waiting_time(text)
            self.session.enter(text, begun, spoken) if seconds is None else self.session.wait(seconds)

        self.transcript.to_end()
        sent = self.attempt(enter)
        if sent and not self.exam:  # in an exam, entering things must not hold the clock back
            self._wind()
        return sent

    def _catch_up(self, news: bool = True) -> None:
        while self._shown < len(self.session.events):
            index, event = self._shown, self.session.events[self._shown]
            self._shown += 1
            self._painter.feed(index, event)
            self._show(event)
            for fitting in self.fittings if news else ():
                fitting.logged(index, event)
        picture = self._painter.seen(self.session.now)
        self.diagram.show(
            picture, next((each.km for each in picture.trains if each.prefix == self._caller), self._spot)
        )
        self.sidebar.bring_up_to_date()
        self._arrange()
        for fitting in self.fittings if news else ():
            fitting.caught_up()
        if self.session.over and not self._closed:
            self._grade, self._closed = self.sitting.finish(), True
            ending = self.t(f"desk.ended_{self._last_marked('ended', 'reason')}")
            self._close(f"{ending} {self.t('desk.press_enter')}", palette.AMBER)

    def _show(self, event: Event) -> None:
        setup = self.sitting.setup
        if (row := narration.row(event, setup, self.cambio.lang)) is None:
            return
        if isinstance(event, Happening):
            signal = setup.line.signal.get(event.subject)
            if km := signal.km if signal else event.get("km") or setup.line.km_of.get(event.get("from")):
                self._caller, self._spot = "", km
        elif row.own:
            row = replace(row, who=self.t("desk.you"), text=self.commands.localised(row.text))
            self.console.history.append(row.text)
        else:
            self._caller = event.who
            if self.sitting.record.listening:
                row = replace(row, who=self.t("desk.radio"), text=self.t("desk.listen"))
        self.transcript.add_row(row, understood=row.own)

    def _close(self, words: str, colour: str) -> None:
        self.transcript.add(Text(words, f"bold {colour}"))
        self.transcript.to_end()
        self.console.line.placeholder, self.console.line.value = self.t("desk.press_enter"), ""
        self.console.line.disabled = self.sidebar.notepad.disabled = True
        self.set_focus(None)
        self.refresh_bars()

    def on_input_changed(self, event: Input.Changed) -> None:
        self._begun = None if not event.value else self.session.now if self._begun is None else self._begun
        self._show_status()

    def on_console_entered(self, event: Console.Entered) -> None:
        self.console.put("")
        if event.text.strip() and not self.send(event.text, begun=self._begun) and not self._closed:
            with self.console.line.prevent(Input.Changed):
                self.console.put(event.text)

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
        self.send("/wait")

    def action_commands(self) -> None:
        self.console.line.focus()
        self.console.put(self.console.line.value or "/")

    def action_notepad(self) -> None:
        notepad = self.sidebar.notepad
        notepad.display = True
        self.set_focus(self.console.line if notepad.has_focus else notepad)

    def on_descendant_blur(self) -> None:
        self._keep_notes()

    def _keep_notes(self) -> None:
        if (text := self.sidebar.notepad.text[:LONGEST_NOTES]) != self._notes:
            self._notes = text
            self.attempt(lambda: self.session.mark("note", text=text))

    def action_help(self) -> None:
        keys = titled(self.t("desk.keys_title"), Text(self.t("desk.keys")))
        legend = titled(self.t("desk.legend_title"), Text(self.t("desk.legend")))
        words = Group(briefing_of(self.session, self.cambio.lang), keys, legend)
        self.app.push_screen(Dialog(self.heading(), words))

    def action_pan(self, sections: int) -> None:
        self.diagram.pan(sections)

    def action_zoom(self) -> None:
        self.diagram.zoom()

    def action_page(self, way: int) -> None:
        self.transcript.scroll_relative(y=way * max(self.transcript.size.height - 1, 1), animate=False)

    def action_go_on(self) -> None:
        self.dismiss(self._grade)

    def action_leave(self) -> None:
        if self.sidebar.notepad.has_focus:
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
            if self._grade or not self._closed:
                self._closed = True
                self.dismiss(self._grade)

    def put_away(self) -> None:
        """The notes, the half-typed call and the time on the clock are kept for the resumption."""
        self._keep_notes()
        self.attempt(lambda: self.session.mark("paused", draft=self.console.line.value))
