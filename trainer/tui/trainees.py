"""Saying who is at the keyboard."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from rich.text import Text

from trainer.messages import tr

if TYPE_CHECKING:
    from trainer.tui.app import CambioApp


def current_trainee(app: "CambioApp") -> str:
    return app.trainee or tr("menu.nobody")


def choose_trainee(app: "CambioApp", then: Callable[[], object] = lambda: None) -> None:
    """Pick a name from the roll, or give a new one. `then` is called once there is a trainee."""
    from trainer.tui.dialogs import Choice, Question

    def named(name: str | None) -> None:
        if name:
            app.set_trainee(name)
            then()
        elif name is not None:
            ask_name()

    def ask_name() -> None:
        app.push_screen(Question(tr("menu.new_trainee"), tr("menu.ask_name"), longest=80), named)

    roll = {each.name: Text.assemble(each.name, (f"  {each.class_name}", "italic")) for each in app.store.trainees()}
    if roll:
        app.push_screen(Choice(tr("menu.trainee"), {"": Text(f"+ {tr('menu.new_trainee')}"), **roll}), named)
    else:
        ask_name()
