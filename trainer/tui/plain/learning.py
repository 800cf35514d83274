"""Self-paced practice in the plain mode: the first run, the course, its lessons, drills and progress."""

from collections.abc import Callable
from contextlib import closing, suppress
from typing import TYPE_CHECKING

from trainer.learning import account
from trainer.learning.advice import advise
from trainer.learning.courses import Lesson, all_courses, first_roles
from trainer.learning.demonstration import demonstration
from trainer.learning.progress import Progress
from trainer.learning.quizzes.rounds import Round, kinds_of
from trainer.learning.seats import choose_course, followed
from trainer.learning.sound import Player
from trainer.learning.tutor import guided_sitting
from trainer.messages import pick, tr
from trainer.session.library import MAIN_BOOK
from trainer.settings import save_settings
from trainer.speech.faults import advice
from trainer.tui.choices import new_seed
from trainer.tui.commands import Commands
from trainer.tui.plain.lines import ask, choose, say
from trainer.tui.plain.quiz import take_round
from trainer.tui.plain.rules import print_rules
from voices.faults import VoiceFault

if TYPE_CHECKING:
    from trainer.tui.plain.menu import PlainMenu


class PlainLearning:
    def __init__(self, menu: "PlainMenu") -> None:
        self._menu = menu

    @property
    def _progress(self) -> Progress:
        return Progress.of(self._menu.store, self._menu.trainee)

    def entries(self) -> dict[Callable[[], object], str]:
        menu, practise = self._menu, tr("menu.practise")
        if followed(menu.store, menu.trainee):
            now = advise(self._progress, menu.lang)
            practise += f": {now.lesson.title(menu.lang)}. {now.why}"
        return {
            self._practise: practise,
            self._course: tr("menu.course"),
            self._quizzes: tr("menu.quizzes"),
            self._account: tr("menu.progress"),
            self._rules: tr("menu.rules"),
        }

    def welcome(self) -> None:
        say(f"\n{tr('learning.welcome')}.")
        self._menu.choose_language()
        save_settings(welcomed=True)
        self._enrol()

    def _enrol(self) -> None:
        menu = self._menu
        if not menu.trainee:
            menu.choose_trainee()
        roles = {role: ". ".join(words) for role, words in first_roles(menu.lang).items()}
        if role := choose(tr("learning.ask_role"), roles):
            choose_course(menu.trainee, MAIN_BOOK, role)
            if choose(tr("learning.ask_guide"), {True: tr("learning.take_guide"), False: tr("learning.skip_guide")}):
                self._guided(self._progress.course.lessons[0])

    def _practise(self) -> None:
        if followed(self._menu.store, self._menu.trainee):
            self._lesson(advise(self._progress, self._menu.lang).lesson)
        else:
            self._enrol()

    def _course(self) -> None:
        progress, lang = self._progress, self._menu.lang
        lessons = progress.course.lessons
        labels = {each.number: f"{each.title(lang)}: {account.tell_lesson(progress, each, lang)}." for each in lessons}
        title = f"{progress.course.full_name(lang)}. {account.tell_course(progress, lang)}"
        if number := choose(title, {**labels, -1: tr("learning.key_course").capitalize()}):
            if number > 0:
                self._lesson(lessons[number - 1])
            elif seat := choose(tr("learning.which_course"), all_courses(lang)):
                choose_course(self._menu.trainee, *seat)
                self._course()

    def _lesson(self, lesson: Lesson) -> None:
        lang = self._menu.lang
        say(f"\n{tr('learning.lesson', number=lesson.number, title=lesson.title(lang))}\n{pick(lesson.rule, lang)}")
        ways = {name: tr(f"learning.plain_{name}") for name in ("practise", "guided", "read", "hear")}
        while (way := choose(tr("plain.what_now"), ways)) in ("read", "hear"):
            with suppress(KeyboardInterrupt):
                self._model(lesson, aloud=way == "hear")
        if way == "guided":
            self._guided(lesson)
        elif way:
            self._menu.start(lesson.entry, lesson.role, None, "lesson")

    def _guided(self, lesson: Lesson) -> None:
        menu = self._menu
        menu.sit(guided_sitting(menu.store, menu.trainee, lesson, new_seed(), menu.lang))

    def _model(self, lesson: Lesson, aloud: bool) -> None:
        session, steps = demonstration(lesson, self._menu.lang)
        commands, drawn = Commands(session, self._menu.lang), ""
        with closing(Player()) as player:
            for row, why, sound, _, drawing in steps:
                if why:
                    say(tr("learning.plain_why", why=why))
                who = tr("learning.model_seat", who=row.who) if row.own else row.who
                say(f"{who}{': ' * bool(who)}{commands.localised(row.text)}")
                if drawing and drawing.description != drawn:
                    say(drawn := drawing.description)
                try:
                    if aloud and sound:
                        player.play(sound)
                except VoiceFault as fault:
                    aloud = False
                    say(advice(fault))

    def _quizzes(self) -> None:
        menu, book = self._menu, self._progress.course.book
        kinds = {kind: f"{tr(f'quiz.{kind}')}. {tr(f'quiz.{kind}_about')}" for kind in kinds_of(book, menu.lang)}
        if not kinds:
            say(tr("quiz.none"))
        while kinds and (kind := choose(tr("menu.quizzes"), kinds)):
            take_round(Round(menu.store, menu.trainee, book, kind, menu.lang, new_seed()))

    def _account(self) -> None:
        say("\n".join(["", *account.account(self._progress, self._menu.lang)]))

    def _rules(self) -> None:
        book = self._progress.course.book
        while query := ask(tr("learning.plain_query")):
            print_rules(query, book, self._menu.lang)
