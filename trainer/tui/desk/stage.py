"""What the seat sees: the diagram, the radio log and the sidebar, laid out for the size of the terminal."""

from dataclasses import replace

from textual.app import ComposeResult
from textual.containers import Vertical

from trainer.messages import pick, tr
from trainer.railway.events import Happening
from trainer.records.sitting import Sitting
from trainer.session import narration
from trainer.session.log import Event
from trainer.session.picture import Painter
from trainer.tui.commands import Commands
from trainer.tui.desk.sidebar import Sidebar
from trainer.tui.diagram import Diagram
from trainer.tui.page import section
from trainer.tui.transcript import Transcript

ROOMY = (100, 32)
"""From this size up, each part has a frame of its own."""


class Stage(Vertical):
    DEFAULT_CSS = """
    Stage { height: 1fr; }
    Stage > Sidebar { dock: right; }
    Stage > Transcript { width: 1fr; }
    """

    def __init__(self, sitting: Sitting, commands: Commands, lang: str, notes: str) -> None:
        super().__init__()
        self._sitting, self._commands, self._lang = sitting, commands, lang
        self.diagram, self.transcript = Diagram(sitting.setup, lang), Transcript()
        self.sidebar = Sidebar(sitting.session, lang, notes)
        self.transcript.can_focus = False
        self._painter = Painter(sitting.setup)
        self._watched: str | float | None = None
        """The train that last called, or the kilometre at which something last happened."""

    def compose(self) -> ComposeResult:
        yield section(self.diagram, f"{self._sitting.setup.line.name} · F7 « » F8 · F9 zoom")
        yield section(
            self.transcript, pick(self._sitting.setup.book.medium, self._lang) or tr("desk.radio", self._lang)
        )
        yield self.sidebar

    def take(self, index: int, event: Event) -> None:
        self._painter.feed(index, event)
        setup = self._sitting.setup
        if (row := narration.row(event, setup, self._lang)) is None:
            return
        if isinstance(event, Happening):
            signal = setup.line.signal.get(event.subject)
            km = signal.km if signal else event.get("km") or setup.line.km_of.get(event.get("from"))
            self._watched = km or self._watched
        elif row.own:
            row = replace(row, who=tr("desk.you", self._lang), text=self._commands.localised(row.text))
        elif self._sitting.record.listening:
            row = replace(row, who=tr("desk.radio", self._lang), text=tr("desk.listen", self._lang))
        elif event.who in self._sitting.session.world.trains:
            self._watched = event.who
        self.transcript.add_row(row, understood=row.own)

    def bring_up_to_date(self) -> None:
        picture = self._painter.seen(self._sitting.session.now)
        spot = None if isinstance(self._watched, str) else self._watched
        self.diagram.show(picture, next((each.km for each in picture.trains if each.prefix == self._watched), spot))
        self.sidebar.bring_up_to_date()
        self._fit()

    def on_resize(self) -> None:
        self._fit()

    def _fit(self) -> None:
        """Apparatus comes first: where it would not fit under the diagram, the sidebar takes the whole height."""
        (width, height), sidebar = self.app.size, self.sidebar
        roomy = width >= ROOMY[0] and height >= ROOMY[1]
        frame, side = (2, 38) if roomy else (1, 29)
        top = self.diagram.get_content_height() + frame if self.diagram.display else 0
        spare = height - 3 - frame - top - sum(rows + frame for rows in sidebar.panel_heights)
        tall = spare < 4
        self.screen.set_class(roomy, "roomy")
        sidebar.styles.width, sidebar.styles.margin = side, (0 if tall else top, 0, 0, 0)
        sidebar.styles.height = max(self.size.height - (0 if tall else top), 1)
        self.diagram.styles.width = width - side if tall else width
        notepad = sidebar.notepad
        notepad.display = spare >= 16 or notepad.has_focus or (bool(notepad.text) and spare >= 7)
