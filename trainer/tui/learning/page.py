"""What the learning screens share: the course that they are about, and sound."""

from asyncio import to_thread
from functools import cached_property

from rich.text import Text
from textual.binding import Binding

from trainer.errors import BadInput
from trainer.learning.courses import all_courses
from trainer.learning.progress import Progress
from trainer.learning.seats import choose_course
from trainer.learning.sound import Player, Sound
from trainer.speech.faults import advice
from trainer.tui import palette
from trainer.tui.app import CambioApp
from trainer.tui.dialogs import Choice
from trainer.tui.page import Page
from voices.faults import VoiceFault

CHANGE_COURSE = Binding("c", "change_course", "learning.key_course")


class CoursePage(Page[None]):
    """Subclasses give `fill`, which is called whenever the screen comes to the front."""

    def __init__(self, app: CambioApp) -> None:
        super().__init__()
        self.progress = Progress.of(app.store, app.trainee)

    def status(self) -> Text:
        return Text(self.progress.course.full_name(self.cambio.lang), palette.QUIET)

    def fill(self) -> None:
        raise NotImplementedError

    def on_screen_resume(self) -> None:
        app = self.cambio
        with app.guarded():
            self.progress = Progress.of(app.store, app.trainee)
            self.fill()
            self.refresh_bars()

    def action_change_course(self) -> None:
        app = self.cambio

        def chosen(seat: tuple[str, str] | None) -> None:
            if seat:
                with app.guarded():
                    choose_course(app.trainee, *seat)
                self.on_screen_resume()

        with app.guarded():
            app.push_screen(Choice(self.t("learning.which_course"), all_courses(app.lang)), chosen)


class SoundingPage(Page[None]):
    @cached_property
    def player(self) -> Player:
        return Player()

    async def play(self, sound: Sound) -> bool:
        """Returns False, with the reason shown, where there is no sound to be had."""
        try:
            await to_thread(self.player.play, sound)
        except (VoiceFault, BadInput) as fault:
            words = advice(fault) if isinstance(fault, VoiceFault) else str(fault)
            self.notify(words, severity="warning", timeout=10, markup=False)
            return False
        return True

    def on_unmount(self) -> None:
        self.player.close()
