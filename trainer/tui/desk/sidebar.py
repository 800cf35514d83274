"""The column beside the log: what the seat sees of its apparatus, the objectives and the notepad."""

from rich.text import Text
from textual.app import ComposeResult
from textual.containers import Vertical, VerticalScroll
from textual.widgets import Static, TextArea

from trainer.messages import pick, tr
from trainer.session.apparatus import Panel
from trainer.session.session import Session
from trainer.tui import palette
from trainer.tui.briefing import columns
from trainer.tui.page import section

FRAME_SECONDS = 0.35


class PanelView(Static):
    """One piece of apparatus. Its timer runs only while there is something to animate."""

    def __init__(self, panel: Panel) -> None:
        super().__init__()
        self.panel, self._frame = panel, 0

    def on_mount(self) -> None:
        self._timer = self.set_interval(FRAME_SECONDS, self.next_frame, pause=True)
        self._draw()

    def show(self, panel: Panel) -> None:
        if panel != self.panel:
            self.panel = panel
            if self.is_mounted:
                self._draw()

    def next_frame(self) -> None:
        self._frame += 1
        self._draw()

    def _draw(self) -> None:
        frames = self.panel.frames
        self._timer.resume() if len(frames) > 1 else self._timer.pause()
        rows = frames[self._frame % len(frames)]
        text = Text("\n".join([*rows, *[""] * (max(map(len, frames)) - len(rows))]))
        for piece, colour in self.panel.colours:
            text.highlight_words([piece], palette.NAMED.get(colour, colour))
        section(self, self.panel.title)
        self.update(text)


class Sidebar(Vertical):
    DEFAULT_CSS = """
    Sidebar { padding-left: 1; }
    .roomy Sidebar { padding-left: 0; }
    Sidebar #panels { height: auto; }
    Sidebar PanelView { padding-left: 1; }
    Sidebar #objectives { height: 1fr; padding-left: 1; }
    Sidebar TextArea, Sidebar TextArea:focus {
        height: 1fr; min-height: 4; max-height: 10; padding: 0 0 0 1; border: none; background: $background;
    }
    Sidebar TextArea:focus { border-title-color: $accent; }
    """

    def __init__(self, session: Session, lang: str, notes: str) -> None:
        super().__init__()
        self._session, self._lang = session, lang
        self._views: list[PanelView] = []
        self._met: set[int] | None = None
        self.notepad = TextArea(notes, placeholder=tr("desk.notepad_empty", lang), highlight_cursor_line=False)
        self.notepad.cursor_blink = False

    def compose(self) -> ComposeResult:
        yield Vertical(id="panels")
        with VerticalScroll(id="objectives", can_focus=False):
            yield Static()
        yield section(self.notepad, tr("desk.notepad", self._lang))

    @property
    def panel_heights(self) -> list[int]:
        return [max(map(len, view.panel.frames)) for view in self._views]

    def bring_up_to_date(self) -> None:
        session = self._session
        panels = session.controls.panels(session.trainee.member, self._lang)
        while len(self._views) > len(panels):
            self._views.pop().remove()
        for view, panel in zip(self._views, panels, strict=False):
            view.show(panel)
        for panel in panels[len(self._views) :]:
            self._views.append(PanelView(panel))
            self.query_one("#panels").mount(self._views[-1])
        if session.agenda.met != self._met:
            self._met = met = set(session.agenda.met)
            rows = (
                (Text("✓", palette.GREEN), Text(words, palette.QUIET)) if n in met else ("○", words)
                for n, words in enumerate(pick(each.text, self._lang) for each in session.agenda.objectives)
            )
            title = f"{tr('debrief.objectives', self._lang)} {len(met)}/{len(session.agenda.objectives)}"
            section(self.query_one("#objectives"), title)
            self.query_one("#objectives Static", Static).update(columns(*rows))
