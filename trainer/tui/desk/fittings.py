"""What can be fitted to the desk without the desk knowing it: voice, the rule search, a lesson's guide."""

from typing import TYPE_CHECKING, ClassVar, cast

from textual.binding import Binding
from textual.widgets import Static

from trainer.session.log import Event

if TYPE_CHECKING:
    from trainer.tui.desk.screen import DeskScreen

FITTINGS: tuple[str, ...] = (
    "desk.coaching:Coach",
    "desk.coaching:Hints",
    "learning.fittings:Guide",
    "learning.fittings:Rules",
    "voice:VoiceBar",
)
"""`module:Class` under `trainer.tui`, for each fitting that every desk has."""


class Fitting(Static):
    """A strip above the input, hidden until it sets `display`."""

    DEFAULT_CSS = "Fitting { display: none; height: auto; padding: 0 1; }"
    KEYS: ClassVar[tuple[Binding, ...]] = ()
    """Keys of the desk that run this fitting's actions. Each description is a message key."""
    IN_EXAMS: ClassVar[bool] = True

    def __init__(self) -> None:
        super().__init__(markup=False)

    @property
    def desk(self) -> "DeskScreen":
        return cast("DeskScreen", self.screen)

    @property
    def holds_clock(self) -> bool:
        """In practice the clock waits while this is true."""
        return False

    @property
    def lagging(self) -> bool:
        """The machine is taking time that is not the trainee's. The clock waits, even in an exam."""
        return False

    @property
    def sounding(self) -> bool:
        """Calls are being spoken aloud, so they take their real time."""
        return False

    def logged(self, index: int, event: Event) -> None:
        """A new event is on record and on the screen. Those from before a resumption are not repeated."""

    def caught_up(self) -> None:
        """The desk has shown all that has happened, after an input or a second of the clock."""
