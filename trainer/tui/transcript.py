"""A scrolling log of calls, actions and sights, wrapped to its width."""

from rich.text import Text
from textual.geometry import Size
from textual.scroll_view import ScrollView
from textual.strip import Strip

from trainer.clock import hhmm
from trainer.messages import tr
from trainer.session.narration import Row
from trainer.tui import palette

INDENT = 6


class Transcript(ScrollView):
    """It keeps to the newest line unless the reader has scrolled back."""

    DEFAULT_CSS = "Transcript { height: 1fr; padding: 0 0 0 1; overflow-x: hidden; overflow-y: scroll; }"

    def __init__(self, follow: bool = True) -> None:
        super().__init__()
        self.entries: list[tuple[str, Text]] = []
        """What stands in the margin, and the words beside it."""
        self._lines: list[Text] = []
        self._wrapped_to, self._follow = 0, follow

    def add_row(self, row: Row, understood: bool = False) -> None:
        if row.kind == "sight":
            words = Text(f"◆ {row.text}", f"italic {palette.LILAC}")
        else:
            speaker = (f"{row.who}: ", f"bold {palette.AMBER if row.own else palette.BLUE}")
            words = Text.assemble(speaker, (row.text, "italic" if row.kind == "action" else ""))
        self.add(words, hhmm(row.time))
        if understood and row.understood:
            self.add(Text(f"↳ {tr('desk.read_as', words=row.understood)}", palette.QUIET))

    def add(self, words: Text, margin: str = "") -> None:
        self.entries.append((margin, words))
        if self._wrapped_to:
            self._lines += self._wrap(margin, words)
            self._grown()

    def clear(self) -> None:
        self.entries, self._lines = [], []
        self.to_end()

    def to_end(self) -> None:
        self._follow = True
        self._grown()

    def _wrap(self, margin: str, words: Text) -> list[Text]:
        lines = words.wrap(self.app.console, max(self._wrapped_to - INDENT - 1, 8))
        return [
            Text.assemble((("" if n else margin).ljust(INDENT), palette.QUIET), line) for n, line in enumerate(lines)
        ]

    def _grown(self) -> None:
        self.virtual_size = Size(self._wrapped_to, len(self._lines))
        if self._follow:
            self.scroll_end(animate=False, immediate=True, x_axis=False)
        self.refresh()

    def watch_scroll_y(self, old_value: float, new_value: float) -> None:
        super().watch_scroll_y(old_value, new_value)
        self._follow = new_value >= self.max_scroll_y

    def on_resize(self) -> None:
        if (width := self.scrollable_content_region.width) != self._wrapped_to:
            self._wrapped_to = width
            self._lines = [line for entry in self.entries for line in self._wrap(*entry)]
        self._grown()

    def render_line(self, y: int) -> Strip:
        number = y + self.scroll_offset.y
        line = self._lines[number] if number < len(self._lines) else Text()
        strip = Strip(line.render(self.app.console)).adjust_cell_length(self.size.width)
        return strip.apply_style(self.rich_style)
