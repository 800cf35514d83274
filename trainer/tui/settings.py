"""The settings screen. Each change is saved at once."""

from rich.text import Text
from textual.app import ComposeResult
from textual.binding import Binding
from textual.widgets import Static

from trainer.messages import LANGUAGES
from trainer.speech.preferences import Preferences
from trainer.tui.app import CambioApp
from trainer.tui.page import BACK, Menu, Page

SWITCHES = ("speak", "listen_only", "keep_audio")
"""Fields of the voice preferences."""
ROWS = ("language", *SWITCHES)


class SettingsScreen(Page[None]):
    BINDINGS = [Binding("enter", "change", "choosing.key_change"), BACK]
    DEFAULT_CSS = """
    SettingsScreen #body { align: center middle; }
    SettingsScreen Menu, SettingsScreen #about { width: 64; max-width: 100%; height: auto; }
    SettingsScreen #about { height: 5; padding: 0 1; margin-top: 1; }
    """

    def __init__(self, _app: CambioApp) -> None:
        super().__init__()
        self._voice = Preferences.saved()

    def heading(self) -> str:
        return self.t("menu.settings")

    def body(self) -> ComposeResult:
        yield Menu()
        yield Static(id="about", classes="quiet section", markup=False)

    def on_mount(self) -> None:
        self._fill(0)

    def _fill(self, row: int) -> None:
        switches = ("choosing.switched_on" if getattr(self._voice, n) else "choosing.switched_off" for n in SWITCHES)
        values = map(self.t, ("choosing.this_language", *switches))
        menu = self.query_one(Menu)
        menu.set_options(Text(f"{self.t(f'choosing.{n}'):34}{value}") for n, value in zip(ROWS, values, strict=True))
        menu.highlighted = row
        self.refresh_bars()

    def on_option_list_option_highlighted(self, event: Menu.OptionHighlighted) -> None:
        self.query_one("#about", Static).update(self.t(f"choosing.{ROWS[event.option_index]}_about"))

    def on_option_list_option_selected(self) -> None:
        self.action_change()

    def action_change(self) -> None:
        row = self.query_one(Menu).highlighted or 0
        if (name := ROWS[row]) == "language":
            self.cambio.set_language(LANGUAGES[LANGUAGES.index(self.cambio.lang) - 1])
        else:
            turned_on = not getattr(self._voice, name)
            changes = {name: turned_on}
            if (name, turned_on) in (("listen_only", True), ("speak", False)):  # there is no listening without sound
                changes = {"speak": turned_on, "listen_only": turned_on}
            with self.cambio.guarded():
                changed = self._voice.but(**changes)
                changed.save()
                self._voice = changed
        self._fill(row)
