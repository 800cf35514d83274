"""A role's course: its lessons in order, and how each has gone."""

from rich.text import Text
from textual.app import ComposeResult
from textual.binding import Binding
from textual.widgets import Static

from trainer.learning.account import tell_course, tell_lesson
from trainer.learning.advice import advise
from trainer.learning.courses import Lesson
from trainer.messages import pick
from trainer.tui import palette
from trainer.tui.learning.lesson import open_lesson
from trainer.tui.learning.page import CHANGE_COURSE, CoursePage
from trainer.tui.learning.progress import bar
from trainer.tui.page import BACK, Menu, section

SIGNS = {
    "new": ("○", palette.QUIET),
    "tried": ("✗", palette.RED),
    "aided": ("~", palette.AMBER),
    "passed": ("✓", palette.GREEN),
}


class CourseScreen(CoursePage):
    BINDINGS = [Binding("enter", "open", "menu.key_open"), CHANGE_COURSE, BACK]
    DEFAULT_CSS = """
    CourseScreen #body { align-horizontal: center; }
    CourseScreen #body > * { max-width: 100; }
    CourseScreen #done { padding: 0 1; margin: 1 0; }
    CourseScreen Menu { height: 1fr; max-height: 100%; text-wrap: nowrap; text-overflow: ellipsis; }
    CourseScreen #rule { height: 6; padding: 0 1; }
    """

    def heading(self) -> str:
        return self.t("menu.course")

    def body(self) -> ComposeResult:
        yield Static(id="done")
        yield Menu()
        yield section(Static(id="rule", markup=False), self.t("learning.the_rule"))

    def fill(self) -> None:
        progress, lang, menu = self.progress, self.cambio.lang, self.query_one(Menu)
        lessons, advised = progress.course.lessons, advise(progress, lang).lesson
        done = Text.assemble(bar(progress.lessons_done / len(lessons), 20), "  ", tell_course(progress, lang))
        self.query_one("#done", Static).update(done)
        menu.set_options(self._row(lesson, lesson is advised) for lesson in lessons)
        menu.highlighted = advised.number - 1

    def _row(self, lesson: Lesson, advised: bool) -> Text:
        lang, status = self.cambio.lang, self.progress.status(lesson)
        title = Text(lesson.title(lang))
        title.truncate(min(self.app.size.width, 100) - 36, overflow="ellipsis", pad=True)
        told = tell_lesson(self.progress, lesson, lang) * (status != "new")
        mark = (f"◄ {self.t('learning.advised')}" * advised, palette.AMBER)
        return Text.assemble(
            SIGNS[status], f" {lesson.number:2} ", title, " ", (told + " " * bool(told), "italic"), mark
        )

    @property
    def _chosen(self) -> Lesson:
        return self.progress.course.lessons[self.query_one(Menu).highlighted or 0]

    def on_option_list_option_highlighted(self) -> None:
        self.query_one("#rule", Static).update(pick(self._chosen.rule, self.cambio.lang))

    def on_option_list_option_selected(self) -> None:
        self.action_open()

    def action_open(self) -> None:
        open_lesson(self.cambio, self._chosen)
