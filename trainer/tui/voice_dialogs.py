"""The two questions that the voice bar asks: whether to download, and whether it heard right."""

import re
from collections.abc import Iterable

from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Horizontal, Vertical, VerticalScroll
from textual.content import Content
from textual.screen import ModalScreen
from textual.widgets import Button, Static

from trainer.messages import tr
from trainer.tui.page import Layer


class VoiceQuestion(Layer[str], ModalScreen[str]):
    """Dismissed with the choice. Escape gives the last one, and F2 `again` where that is offered."""

    DEFAULT_CSS = """
    VoiceQuestion { align: center middle; }
    VoiceQuestion > Vertical {
        width: 76; max-width: 100%; height: auto; padding: 1 2; border: round $accent; background: $surface;
    }
    VoiceQuestion VerticalScroll { height: auto; max-height: 14; }
    VoiceQuestion Static { margin-bottom: 1; }
    VoiceQuestion Horizontal { height: auto; align-horizontal: center; }
    VoiceQuestion Button { margin: 0 1; min-width: 10; }
    """
    AUTO_FOCUS = "Button"
    BINDINGS = [
        Binding("escape", "decline", show=False),
        Binding("f2", "again", show=False),
        Binding("left", "app.focus_previous", show=False),
        Binding("right", "app.focus_next", show=False),
    ]

    def __init__(self, title: str, paragraphs: Iterable[Content], choices: tuple[str, ...]) -> None:
        super().__init__()
        self._heading, self._paragraphs, self._choices = title, list(paragraphs), choices

    def compose(self) -> ComposeResult:
        keys = {"again": " (F2)", self._choices[-1]: " (Esc)"}
        with Vertical() as box:
            box.border_title = self._heading
            yield VerticalScroll(*map(Static, self._paragraphs))
            with Horizontal():
                for choice in self._choices:
                    yield Button(tr(f"voice.choice_{choice}") + keys.get(choice, ""), id=choice, compact=True)

    def on_button_pressed(self, event: Button.Pressed) -> None:
        event.stop()
        self.dismiss(event.button.id)

    def action_decline(self) -> None:
        self.dismiss(self._choices[-1])

    def action_again(self) -> None:
        if "again" in self._choices:
            self.dismiss("again")


def download_offer(names: str, megabytes: int) -> VoiceQuestion:
    offer = Content(tr("voice.offer", names=names, megabytes=megabytes))
    return VoiceQuestion(tr("voice.offer_title"), [offer], ("download", "later"))


def confirmation(text: str, unsure: Iterable[str], account: list[str], tip: bool) -> VoiceQuestion:
    said = Content.styled(text, "bold")
    for word in unsure:
        said = said.highlight_regex(re.compile(rf"(?<!\w){re.escape(word)}(?!\w)", re.IGNORECASE), style="reverse")
    note = " ".join([tr("voice.confirm_note"), *[tr("voice.confirm_tip")] * tip])
    paragraphs = [said, Content("\n".join(account)), Content.styled(note, "dim")]
    return VoiceQuestion(tr("voice.confirm_title"), paragraphs, ("send", "again", "edit", "discard"))
