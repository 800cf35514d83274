"""The two-minute drills: the list of them, and a round of one."""

from math import ceil
from typing import Literal

from rich.text import Text
from textual import work
from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Horizontal, Vertical, VerticalScroll
from textual.widgets import Input, Static
from textual.widgets.option_list import Option

from trainer.learning.advice import quiz_to_take
from trainer.learning.quizzes.rounds import Round, kinds_of
from trainer.learning.sound import Sound
from trainer.session.apparatus import Panel
from trainer.speech.preferences import Preferences
from trainer.tui import palette
from trainer.tui.briefing import columns
from trainer.tui.choices import new_seed
from trainer.tui.desk.sidebar import PanelView
from trainer.tui.learning.page import CHANGE_COURSE, CoursePage, SoundingPage
from trainer.tui.page import BACK, Menu
from trainer.tui.trainees import choose_trainee


class QuizzesScreen(CoursePage):
    BINDINGS = [Binding("enter", "open", "choosing.key_begin"), CHANGE_COURSE, BACK]
    DEFAULT_CSS = """
    QuizzesScreen #body { align: center middle; }
    QuizzesScreen #body > * { width: 72; max-width: 100%; height: auto; }
    QuizzesScreen #about { margin-top: 1; padding: 0 1; }
    """

    def heading(self) -> str:
        return self.t("menu.quizzes")

    def body(self) -> ComposeResult:
        yield Menu()
        yield Static(id="about", classes="quiet section", markup=False)

    def fill(self) -> None:
        menu, wanted = self.query_one(Menu), quiz_to_take(self.progress)
        kinds, before = kinds_of(self.progress.course.book, self.cambio.lang), menu.highlighted
        menu.set_options(Option(self._label(kind, kind == wanted), kind) for kind in kinds)
        menu.highlighted = kinds.index(wanted) if wanted in kinds else before or 0
        self.query_one("#about", Static).update(self.t("quiz.counted" if kinds else "quiz.none"))

    def _label(self, kind: str, wanted: bool) -> Text:
        mark = (f"  ◄ {self.t('learning.quiz_wanted')}" * wanted, palette.AMBER)
        about = (self.t(f"quiz.{kind}_about"), f"not bold {palette.QUIET}")
        return Text.assemble((self.t(f"quiz.{kind}"), "bold"), mark, "\n", about)

    def on_option_list_option_selected(self) -> None:
        self.action_open()

    def action_open(self) -> None:
        app, option = self.cambio, self.query_one(Menu).highlighted_option
        if not app.trainee:
            choose_trainee(app, self.action_open)
        elif option and option.id:
            with app.guarded():
                book = self.progress.course.book
                app.push_screen(QuizScreen(Round(app.store, app.trainee, book, option.id, app.lang, new_seed())))


class QuizScreen(SoundingPage):
    """A right answer goes straight on. A wrong one is explained, and the clock waits."""

    BINDINGS = [
        Binding("1", "pick(0)", "quiz.key_pick", key_display="1-9"),
        *(Binding(str(place + 1), f"pick({place})", show=False) for place in range(1, 9)),
        Binding("enter", "answer", "quiz.key_answer"),
        Binding("enter", "go_on", "quiz.key_go_on"),
        Binding("enter", "again", "quiz.key_again"),
        Binding("escape", "stop", "quiz.key_stop"),
        BACK,
    ]
    DEFAULT_CSS = """
    QuizScreen #body { align-horizontal: center; }
    QuizScreen VerticalScroll { max-width: 100; padding: 1 1 0 1; }
    QuizScreen Horizontal, QuizScreen #asked, QuizScreen Menu { height: auto; }
    QuizScreen #asked { width: 1fr; }
    QuizScreen PanelView { width: 28; margin: 0 1; }
    QuizScreen #heard, QuizScreen #prompt { padding: 0 1; margin-bottom: 1; }
    QuizScreen #prompt { text-style: bold; }
    QuizScreen #verdict { padding: 0 1; margin-top: 1; }
    QuizScreen Input, QuizScreen Input:focus { border: round $panel; background: $background; }
    """

    def __init__(self, round_: Round) -> None:
        super().__init__()
        self.round = round_
        self._stage: Literal["asking", "correcting", "over"] = "asking"
        self._aloud = bool(Preferences.saved().speak)

    def heading(self) -> str:
        return self.t(f"quiz.{self.round.kind}")

    def status(self) -> Text:
        left, round_ = ceil(self.round.seconds_left), self.round
        clock = f"{left // 60}:{left % 60:02}" if left or self._stage != "asking" else self.t("quiz.last")
        return Text.assemble((f"✓ {round_.right}/{len(round_.results)}  ", palette.QUIET), (clock, "bold"))

    def body(self) -> ComposeResult:
        with VerticalScroll(can_focus=False):
            with Horizontal():
                yield PanelView(Panel("", ((),)))
                with Vertical(id="asked"):
                    yield Static(id="heard")
                    yield Static(id="prompt", markup=False)
                    yield Menu()
                    yield Input(max_length=40)
            yield Static(id="verdict")

    def on_mount(self) -> None:
        self.set_interval(1, self.refresh_bars)
        self._ask()

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        asking, over = self._stage == "asking", self._stage == "over"
        able = {"pick": asking and bool(self.round.question.options), "answer": asking, "stop": not over}
        return (able | {"go_on": self._stage == "correcting", "again": over, "dismiss": over}).get(action, True)

    def _ask(self, verdict: str = "") -> None:
        if not self.round.seconds_left:
            return self.action_stop()
        question, self._stage = self.round.ask(), "asking"
        menu, line, view = self.query_one(Menu), self.query_one(Input), self.query_one(PanelView)
        self.query_one(Horizontal).display, view.display = True, question.panel is not None
        view.show(question.panel or view.panel)
        self._show_heard(not (question.fleeting and self._aloud))
        fleeting = f"\n{self.t('quiz.fleeting')}" * (question.fleeting and not self._aloud)
        self.query_one("#prompt", Static).update(
            Text.assemble(question.prompt, (fleeting, f"not bold {palette.QUIET}"))
        )
        menu.set_options(columns((Text(str(n), palette.AMBER), words)) for n, words in enumerate(question.options, 1))
        menu.highlighted, line.value = 0, ""
        menu.display, line.display = bool(question.options), not question.options
        menu.disabled = line.disabled = False
        self.set_focus(menu if question.options else line)
        self._tell(Text(verdict, palette.GREEN))
        if self._aloud and question.sound:
            self._sound(question.sound)
        return None

    @work(exclusive=True)
    async def _sound(self, sound: Sound) -> None:
        if not await self.play(sound):
            self._aloud = False
            self._show_heard(True)

    def _show_heard(self, shown: bool) -> None:
        lines, heard = self.round.question.lines, self.query_one("#heard", Static)
        hidden = self.t("quiz.by_ear") if self._aloud else "…"
        heard.display = bool(lines)
        heard.update(columns(*((Text(f"{who}:", f"bold {palette.BLUE}"), w if shown else hidden) for who, w in lines)))

    def _tell(self, words: Text) -> None:
        self.query_one("#verdict", Static).update(words)
        self.refresh_bars()

    def _take(self, given: str) -> None:
        if self._stage != "asking":
            return None
        with self.cambio.guarded():
            right = self.round.answer(given)
            self.player.hush()
            if right:
                return self._ask(f"✓ {self.t('quiz.last_right')}")
            self._stage = "correcting"
            self._show_heard(True)
            self._hold()
            self._tell(Text.assemble((f"✗ {self.t('quiz.wrong')} ", f"bold {palette.RED}"), self.round.correction()))
        return None

    def _hold(self) -> None:
        self.query_one(Menu).disabled = self.query_one(Input).disabled = True
        self.set_focus(None)

    def on_input_changed(self, event: Input.Changed) -> None:
        if event.value and self.round.question.fleeting and self._stage == "asking":
            self._show_heard(False)

    def on_input_submitted(self, event: Input.Submitted) -> None:
        if event.value.strip():
            self._take(event.value)

    def on_option_list_option_selected(self, event: Menu.OptionSelected) -> None:
        self.action_pick(event.option_index)

    def action_pick(self, place: int) -> None:
        for option in self.round.question.options[place : place + 1]:
            self.query_one(Menu).highlighted = place
            self._take(option)

    def action_go_on(self) -> None:
        self._ask()

    def action_stop(self) -> None:
        self.player.hush()
        if not self.round.results:
            self.dismiss()
            return
        self._stage, self.query_one(Horizontal).display = "over", False
        self.round.stop()
        self._hold()
        tally, *rest = self.round.summary()
        self._tell(
            Text("\n\n").join([Text(tally, "bold"), *map(Text, rest), Text(self.t("quiz.counted"), palette.QUIET)])
        )

    def action_again(self) -> None:
        app, last = self.cambio, self.round
        with app.guarded():
            self.round = Round(app.store, app.trainee, last.book, last.kind, app.lang, new_seed())
            self._ask()
