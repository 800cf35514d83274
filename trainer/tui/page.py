"""What every full screen has: a title bar, a bar of keys, and a notice when the terminal is too small."""

from typing import TYPE_CHECKING, Any, TypeVar, cast

from rich.style import Style
from rich.text import Text
from textual import events
from textual.app import ComposeResult
from textual.await_complete import AwaitComplete
from textual.binding import Binding
from textual.containers import Vertical
from textual.message import Message
from textual.screen import Screen
from textual.widget import Widget
from textual.widgets import OptionList, Static

from trainer.messages import tr
from trainer.tui import palette

if TYPE_CHECKING:
    from trainer.tui.app import CambioApp

T = TypeVar("T")
SMALLEST = (60, 18)
KEY_NAMES = {"escape": "Esc", "enter": "Enter", "slash": "/", "tab": "Tab", "left": "←", "right": "→"}
BACK = Binding("escape", "dismiss", "menu.key_back")


class Menu(OptionList):
    """A list to choose from. Give it `Text`, never a string: a string would be read as markup."""


class TitleBar(Widget):
    title = ""
    status = Text()

    def show(self, title: str, status: Text) -> None:
        if (title, status) != (self.title, self.status):
            self.title, self.status = title, status
            self.refresh()

    def render(self) -> Text:
        left = Text.assemble(("Câmbio", f"bold {palette.AMBER}"), f" · {self.title}" if self.title else "")
        left.truncate(max(self.size.width - self.status.cell_len - 2, 1), overflow="ellipsis", pad=True)
        return Text.assemble(left, "  ", self.status, no_wrap=True)


class KeyBar(Widget):
    """The screen's keys, each of which can be clicked."""

    ALLOW_SELECT = False

    def render(self) -> Text:
        page = cast("Page[Any]", self.screen)
        keys = [
            Text.assemble(
                (binding.key_display or KEY_NAMES.get(key, key.upper()), f"bold {palette.AMBER}"),
                f" {page.t(binding.description)}",
                style=Style.from_meta({"key": key}),
            )
            for binding in page.shown_keys()
            for key in binding.key.split(",")[:1]
        ]
        spare = self.size.width - sum(key.cell_len for key in keys)
        return Text(" " * max(1, min(3, spare // max(len(keys) - 1, 1))), no_wrap=True).join(keys)

    def on_click(self, event: events.Click) -> None:
        if key := event.style.meta.get("key"):
            self.app.simulate_key(key)


class Layer(Screen[T]):
    def dismiss(self, result: T | None = None) -> AwaitComplete:
        """Textual closes whichever screen is on top, so that a double click would close the one below as well.
        The home screen has nothing below it, and stays."""
        closable = self.app.screen is self and len(self.app.screen_stack) > 1
        return super().dismiss(result) if closable else AwaitComplete()

    async def on_prune(self, event: Message) -> None:
        """Textual stops a screen's workers only after its widgets are gone, so one that ended just then would crash."""
        self.workers.cancel_node(self)


class Page(Layer[T]):
    """Subclasses give `body`, `heading` and BINDINGS, in which each description is a message key."""

    BINDINGS = [BACK]

    @property
    def cambio(self) -> "CambioApp":
        return cast("CambioApp", self.app)

    @property
    def too_small(self) -> bool:
        return self.app.size.width < SMALLEST[0] or self.app.size.height < SMALLEST[1]

    def t(self, key: str, /, **values: Any) -> str:
        return tr(key, self.cambio.lang, **values)

    def heading(self) -> str:
        return ""

    def status(self) -> Text:
        """The right end of the title bar."""
        return Text(self.cambio.trainee[:30], palette.QUIET)

    def body(self) -> ComposeResult:
        yield from ()

    def put_away(self) -> str:
        """The application is closing: save what is not saved yet. Returns words to leave on the terminal."""
        return ""

    def shown_keys(self) -> list[Binding]:
        """`check_action` hides a key."""
        own = (each for each in self.BINDINGS if isinstance(each, Binding) and each.show)
        return [each for each in own if self.check_action(each.action.partition("(")[0], ())]

    def compose(self) -> ComposeResult:
        title = TitleBar()
        title.show(self.heading(), self.status())
        yield title
        with Vertical(id="body"):
            yield from self.body()
        yield KeyBar()
        yield Static(id="too-small", markup=False)

    def refresh_bars(self) -> None:
        self.query_one(TitleBar).show(self.heading(), self.status())
        self.query_one(KeyBar).refresh()

    def on_resize(self) -> None:
        for cover in self.query("#too-small").results(Static):
            cover.display = self.too_small
            if self.too_small:
                cover.update(self.t("menu.too_small", width=self.app.size.width, height=self.app.size.height))


def section(widget: Widget, title: str) -> Widget:
    """The widget, under a rule that carries its title."""
    widget.add_class("section").border_title = Text(f" {title} " if title else "")
    return widget
