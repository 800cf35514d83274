"""Small questions asked over a screen. Esc answers None."""

from collections.abc import Mapping
from typing import TypeVar

from rich.console import RenderableType
from rich.text import Text
from textual import events
from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import VerticalScroll
from textual.screen import ModalScreen
from textual.widgets import Input, Static

from trainer.messages import tr
from trainer.tui.page import Layer, Menu

T = TypeVar("T")


class Dialog(Layer[T | None], ModalScreen[T | None]):
    """By itself, something to read."""

    BINDINGS = [Binding("escape", "dismiss")]

    def __init__(self, title: str, words: RenderableType = "") -> None:
        super().__init__()
        self._title, self._words = title, words

    def compose(self) -> ComposeResult:
        controls = list(self.controls())
        with VerticalScroll(id="dialog", can_focus=not controls) as frame:
            frame.border_title = Text(self._title)
            if self._words:
                yield Static(self._words, id="words", markup=False)
            yield from controls

    def controls(self) -> ComposeResult:
        yield from ()

    def on_resize(self) -> None:
        self.call_after_refresh(self._name_keys)

    def _name_keys(self) -> None:
        for frame in self.query("#dialog"):
            scrolls = f"↑↓ {tr('learning.key_scroll')}   " * (frame.can_focus and frame.max_scroll_y > 0)
            frame.border_subtitle = f"{scrolls}Esc {tr('menu.key_back')}"

    def on_click(self, event: events.Click) -> None:
        if event.widget is self:
            self.dismiss(None)


class Choice(Dialog[T]):
    def __init__(self, title: str, options: Mapping[T, str | Text], words: str = "") -> None:
        """`options` maps each answer to its label."""
        super().__init__(title, words)
        self._options = options

    def controls(self) -> ComposeResult:
        yield Menu(*(Text.assemble(label) for label in self._options.values()))

    def on_option_list_option_selected(self, event: Menu.OptionSelected) -> None:
        self.dismiss(list(self._options)[event.option_index])


class Question(Dialog[str]):
    """Asks for a line of text."""

    def __init__(self, title: str, words: str, longest: int = 200) -> None:
        super().__init__(title, words)
        self._longest = longest

    def controls(self) -> ComposeResult:
        yield Input(max_length=self._longest)

    def on_input_submitted(self, event: Input.Submitted) -> None:
        if event.value.strip():
            self.dismiss(event.value.strip())
