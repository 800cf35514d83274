"""A dialog of several fields, which stays open until its answers are accepted."""

from collections.abc import Callable, Mapping
from typing import NamedTuple, TypeVar

from rich.text import Text
from textual.app import ComposeResult
from textual.containers import Horizontal
from textual.widgets import Button, Input, Label, Select, Static

from trainer.errors import BadInput
from trainer.messages import tr
from trainer.tui import palette
from trainer.tui.dialogs import Dialog

T = TypeVar("T")
Answers = dict[str, str]


class Field(NamedTuple):
    label: str
    """A message key."""
    value: str = ""
    options: Mapping[str, str] | None = None
    """Each answer and its label, where the field is a choice."""
    secret: bool = False


class Form(Dialog[T]):
    """Dismisses with what `accept` returns. If that raises BadInput, it says why and keeps what can be seen."""

    AUTO_FOCUS = "Input, Select"
    DEFAULT_CSS = """
    Form .field { height: 1; }
    Form Label { width: 18; color: $text-muted; }
    Form .field:focus-within Label { color: $accent; text-style: bold; }
    Form Button { margin: 1 0 0 18; }
    Form #problem { display: none; margin-top: 1; color: $error; }
    """

    def __init__(
        self, title: str, fields: Mapping[str, Field], accept: Callable[[Answers], T], words: str = ""
    ) -> None:
        super().__init__(title, words)
        self._fields, self._accept = fields, accept

    def controls(self) -> ComposeResult:
        for name, field in self._fields.items():
            control: Input | Select[str]
            if field.options:
                options = [(Text(label), value) for value, label in field.options.items()]
                chosen = field.value if field.value in field.options else options[0][1]
                control = Select(options, value=chosen, allow_blank=False, id=name, compact=True)
            else:
                control = Input(field.value, password=field.secret, max_length=2000, id=name, compact=True)
                # Set here because the stylesheet, which outranks DEFAULT_CSS, frames a dialog's input in three rows.
                control.styles.border, control.styles.background = ("none", palette.RULE), palette.SURFACE
            yield Horizontal(Label(tr(field.label), markup=False), control, classes="field")
        yield Button(tr("office.accept"), compact=True, variant="primary")
        yield Static(id="problem", markup=False)

    def on_input_submitted(self, event: Input.Submitted) -> None:
        event.stop()
        if event.input.id == list(self._fields)[-1]:
            self.on_button_pressed()
        else:
            self.focus_next()

    def on_button_pressed(self) -> None:
        answers = {name: str(self.query_one(f"#{name}").value) for name in self._fields}  # type: ignore[attr-defined]
        try:
            self.dismiss(self._accept(answers))
        except BadInput as error:
            # What cannot be seen cannot be mended, so it is typed again.
            for hidden in reversed([each for each in self.query(Input) if each.password]):
                hidden.focus().clear()
            problem = self.query_one("#problem", Static)
            problem.update(str(error))
            problem.display = True
            self.call_after_refresh(problem.scroll_visible, animate=False)
