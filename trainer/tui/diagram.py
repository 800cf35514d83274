"""The line diagram: it follows what matters until the viewer pans or zooms it."""

from dataclasses import dataclass

from rich.text import Text
from textual import events
from textual.message import Message
from textual.widget import Widget

from trainer.session.exercise import Setup
from trainer.session.picture import Picture
from trainer.tui.scale import Window, legible, stretch_of
from trainer.tui.schematic import Schematic


def uses_the_line(setup: Setup) -> bool:
    """False where the only engines are shunting: they never leave the yard, so there is nothing to draw."""
    engines = [member for member in setup.exercise.cast if member.role == "driver"]
    return not engines or not all(member.plan.get("shunting") for member in engines)


class Diagram(Widget):
    ALLOW_SELECT = False
    DEFAULT_CSS = "Diagram { height: auto; padding: 0 1; }"

    @dataclass
    class Picked(Message):
        thing: str
        """A signal's id, the number of a set of points, a place's name or a train's prefix."""

    def __init__(self, setup: Setup, lang: str) -> None:
        super().__init__()
        self._line, self._lang, self._stretch = setup.line, lang, stretch_of(setup)
        plan = next(member.plan for member in setup.exercise.cast if member.id == setup.trainee)
        self._site = (plan["km"], plan.get("line", 1)) if "km" in plan else None
        self.display = uses_the_line(setup)
        self._picture: Picture | None = None
        self._focus_km: float | None = None
        self._chosen: Window | None = None

    @property
    def window(self) -> Window:
        return self._chosen or legible(self._line, self._stretch, max(self.size.width, 20), self._focus_km)

    def show(self, picture: Picture, focus: float | None = None) -> None:
        """`focus` is the kilometre to keep in view where the whole stretch does not fit. Default: the own train."""
        own = next((train.km for train in picture.trains if train.own), None)
        focus = next((km for km in (own, focus, *(train.km for train in picture.trains)) if km is not None), None)
        before, self._picture = self._picture, picture
        if before is None or (_content(before), self._focus_km) != (_content(picture), focus):
            self._focus_km = focus
            self.refresh()

    def pan(self, sections: int) -> None:
        self._chosen = self.window.moved(self._line, sections)
        self.refresh()

    def zoom(self) -> None:
        """Closer by one section; from the closest to the whole line; and from there back to following."""
        window, whole = self.window, len(self._line.yards) - 1
        if self._chosen and window.sections == whole:
            self._chosen = None
        elif window.sections > 1:
            self._chosen = window.moved(self._line, sections=window.sections - 1)
        else:
            self._chosen = Window(0, whole)
        self.refresh()

    def get_content_height(self, *_: object) -> int:
        return 3 + 2 * self._line.lines

    def render(self) -> Text:
        if self._picture is None or self.size.width < 20:
            return Text()
        return Schematic(self._picture, self.window, self.size.width, self._lang, self._site).text()

    def on_click(self, event: events.Click) -> None:
        if thing := event.style.meta.get("thing"):
            self.post_message(self.Picked(thing))

    def on_mouse_scroll_down(self, event: events.MouseScrollDown) -> None:
        event.stop()
        self.pan(1)

    def on_mouse_scroll_up(self, event: events.MouseScrollUp) -> None:
        event.stop()
        self.pan(-1)


def _content(picture: Picture) -> object:
    return picture.trains, picture.bands, picture.aspects, picture.points
