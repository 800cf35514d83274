"""The input line, with its history and the completion of commands."""

from dataclasses import dataclass

from rich.text import Text
from textual import events
from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Horizontal, Vertical
from textual.message import Message
from textual.widgets import Input, Static

from trainer.files.text import printable
from trainer.session.session import LONGEST_CALL
from trainer.tui import palette
from trainer.tui.commands import Commands, Offer
from trainer.tui.page import Menu


class Line(Input):
    def _on_paste(self, event: events.Paste) -> None:
        """Several lines become one. Past the limit of a call only enough is kept for it to be refused."""
        event.prevent_default().stop()
        self.replace(printable(event.text[: LONGEST_CALL * 2]), *self.selection)


class Console(Vertical):
    BINDINGS = [Binding("up", "step(-1)"), Binding("down", "step(1)"), Binding("tab", "complete")]
    DEFAULT_CSS = """
    Console { height: auto; }
    Console Menu { display: none; height: auto; max-height: 6; text-wrap: nowrap; text-overflow: ellipsis; }
    Console Horizontal { height: 1; }
    Console #prompt { width: 3; padding: 0 1; color: $accent; text-style: bold; }
    Console Line, Console Line:focus { width: 1fr; background: $background; background-tint: transparent; }
    Console #notice { display: none; padding: 0 1; max-height: 6; color: $warning; }
    """

    @dataclass
    class Entered(Message):
        text: str

    def __init__(self, commands: Commands, placeholder: str) -> None:
        super().__init__()
        self.history: list[str] = []
        self.line = Line(placeholder=placeholder, max_length=LONGEST_CALL * 3, compact=True, select_on_focus=False)
        self.line.cursor_blink = False  # a blinking cursor would keep an idle desk drawing
        self._commands, self._menu, self._notice = commands, Menu(), Static(id="notice", markup=False)
        self._menu.can_focus = False
        self._offers: list[Offer] = []
        self._back, self._draft = 0, ""

    def compose(self) -> ComposeResult:
        yield self._notice
        yield self._menu
        with Horizontal():
            yield Static("▸", id="prompt")
            yield self.line

    @property
    def completing(self) -> bool:
        return bool(self._offers)

    def put(self, text: str) -> None:
        self.line.value = text
        self.line.cursor_position = len(text)

    def give_back(self, text: str) -> None:
        """What was refused, to be corrected. A command comes selected, so that typing on replaces it."""
        self.put(text)
        if text.startswith("/"):
            self.line.select_all()

    def tell(self, words: str) -> None:
        """Shown until the text is next changed."""
        self._offer([])
        self._notice.update(words)
        self._notice.display = bool(words)

    def on_input_changed(self, event: Input.Changed) -> None:
        self._notice.display = False
        recalled = self._back and event.value == self.history[-self._back]
        self._offer([] if recalled else self._commands.complete(event.value))

    def _offer(self, offers: list[Offer]) -> None:
        if offers != self._offers:
            self._offers, width = offers, max((len(each.usage) for each in offers), default=0) + 2
            self._menu.set_options(
                Text.assemble((each.text, palette.AMBER), f" {each.argument}".ljust(width - len(each.text)), each.help)
                for each in offers
            )
            self._menu.display = bool(offers)

    def on_input_submitted(self, event: Input.Submitted) -> None:
        event.stop()
        if self._offers and self._menu.highlighted is not None:
            self._take(self._offers[self._menu.highlighted])
        elif self._offers and event.value == "/":
            self._menu.highlighted = 0
        else:
            self._back = 0
            self.post_message(self.Entered(event.value))

    def on_option_list_option_selected(self, event: Menu.OptionSelected) -> None:
        self._take(self._offers[event.option_index])

    def _take(self, offer: Offer) -> None:
        """A whole command is entered; one that wants an argument is begun."""
        self._menu.highlighted = None
        if not offer.argument:
            self.put(offer.text)
            self.post_message(self.Entered(offer.text))
        elif " " not in self.line.value:
            self.put(f"{offer.text} ")
        else:
            self.post_message(self.Entered(self.line.value))

    def action_complete(self) -> None:
        if self._offers:
            offer = self._offers[self._menu.highlighted or 0]
            if not (offer.argument and " " in self.line.value):
                self.put(offer.text + " " * bool(offer.argument))

    def action_step(self, way: int) -> None:
        """Through the completions while there are some, else through what was entered before."""
        if self._offers:
            self._menu.action_cursor_down() if way > 0 else self._menu.action_cursor_up()
        elif 0 <= self._back - way <= len(self.history):
            self._draft = self._draft if self._back else self.line.value
            self._back -= way
            self.put(self.history[-self._back] if self._back else self._draft)
