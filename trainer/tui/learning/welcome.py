"""The first run: language, name, role, and the offer of a guided exchange.

The engine is imported only at the role step, so that the first question shows at once.
"""

from rich.text import Text
from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Vertical
from textual.suggester import SuggestFromList
from textual.widgets import Input, Static
from textual.widgets.option_list import Option

from trainer.messages import LANGUAGES, tr
from trainer.settings import save_settings
from trainer.tui import palette
from trainer.tui.home import WORDMARK
from trainer.tui.page import Menu, Page

STEPS = ("language", "name", "role", "guide")


class WelcomeScreen(Page[None]):
    BINDINGS = [
        Binding("down", "move", "learning.key_move", key_display="↑↓"),
        Binding("enter", "confirm", "learning.key_confirm"),
        Binding("escape", "skip", "learning.key_skip"),
    ]
    DEFAULT_CSS = """
    WelcomeScreen #body { align: center middle; }
    WelcomeScreen #card { width: 72; max-width: 100%; height: auto; max-height: 100%; }
    WelcomeScreen #wordmark { text-align: center; margin-bottom: 1; }
    WelcomeScreen #question { padding: 0 1; margin-bottom: 1; }
    WelcomeScreen Menu { height: auto; max-height: 12; }
    WelcomeScreen Input, WelcomeScreen Input:focus { border: round $panel; background: $background; }
    """

    def __init__(self, step: str = STEPS[0]) -> None:
        super().__init__()
        self._step = step

    def heading(self) -> str:
        return self.t("learning.welcome")

    def status(self) -> Text:
        return Text(self.t("learning.step", step=STEPS.index(self._step) + 1, steps=len(STEPS)), palette.QUIET)

    def body(self) -> ComposeResult:
        with Vertical(id="card"):
            yield Static(Text(WORDMARK, f"bold {palette.AMBER}"), id="wordmark")
            yield Static(id="question", markup=False)
            yield Menu()
            yield Input(max_length=80)

    def on_mount(self) -> None:
        self._ask(self._step)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return action != "move" or self._step != "name"

    def _ask(self, step: str) -> None:
        app, menu, line = self.cambio, self.query_one(Menu), self.query_one(Input)
        with app.guarded():
            question, options, usual = self._question(step)
            self._step = step
            self.query_one("#question", Static).update(question)
            menu.set_options(Option(words, key) for key, words in options.items())
            menu.highlighted = list(options).index(usual) if usual in options else 0
            menu.display, line.display = bool(options), not options
            self.set_focus(menu if options else line)
            self.refresh_bars()

    def _question(self, step: str) -> tuple[str, dict[str, Text], str]:
        """The words, the answers to choose from, and the usual one."""
        app = self.cambio
        if step == "language":
            names = {lang: Text(tr("choosing.this_language", lang)) for lang in LANGUAGES}
            return self.t("choosing.language"), names, app.lang
        if step == "name":
            with app.guarded():
                roll = [each.name for each in app.store.trainees()]
                self.query_one(Input).suggester = SuggestFromList(roll, case_sensitive=False)
            return self.t("menu.ask_name"), {}, ""
        if step == "guide":
            offers = {name: Text(self.t(f"learning.{name}_guide")) for name in ("take", "skip")}
            return self.t("learning.ask_guide"), offers, "take"
        from trainer.learning.courses import first_roles
        from trainer.learning.seats import FIRST_ROLE

        roles = {
            role: Text.assemble((name, "bold"), (f"\n{about}".rstrip(), f"not bold {palette.QUIET}"))
            for role, (name, about) in first_roles(app.lang).items()
        }
        return self.t("learning.ask_role"), roles, FIRST_ROLE

    def on_input_submitted(self, event: Input.Submitted) -> None:
        if event.value.strip():
            self.cambio.set_trainee(event.value)
            if self.cambio.trainee:
                self._ask("role")

    def on_option_list_option_selected(self, event: Menu.OptionSelected) -> None:
        app, answer = self.cambio, event.option_id or ""
        if self._step == "language":
            app.set_language(answer)
            self._ask("name")
        elif self._step == "role":
            from trainer.learning.seats import choose_course
            from trainer.session.library import MAIN_BOOK

            with app.guarded():
                choose_course(app.trainee, MAIN_BOOK, answer)
                self._ask("guide")
        elif app.screen is self:
            from trainer.learning.progress import Progress
            from trainer.tui.learning.lesson import begin_guided

            self.dismiss()
            if answer == "take":
                with app.guarded():
                    first = Progress.of(app.store, app.trainee).course.lessons[0]
                    app.call_later(begin_guided, app, first)  # the desk's result goes to whoever opens it

    def action_skip(self) -> None:
        with self.cambio.guarded():
            save_settings(welcomed=True)
        self.dismiss()
