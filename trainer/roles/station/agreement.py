"""What a shunting conductor and a cabin have settled by word. Duties and the grader each follow it."""

from trainer.radio.exchange import Exchange
from trainer.radio.turns import Turn
from trainer.railway.events import Happening
from trainer.railway.station import kind_of

ANSWERED = ("repeated", "incomplete", "misread", "agreed", "let_stand")
"""A bare "understood" is an answer too."""


class Agreement:
    def __init__(self) -> None:
        self.announced: Exchange | None = None
        """The move that the conductor has announced and has not finished."""
        self.stopped_at: int | None = None
        """When the cabin stopped the shunting."""
        self._closed: Exchange | None = None
        """The last move that was made or stopped. Repeating its words does not bring it back."""

    @property
    def track(self) -> int | None:
        """The line that the cabin has agreed to, as it heard it."""
        answered = self.announced and self.announced.state in ANSWERED
        return self.announced.heard.get("track") if self.announced and answered else None

    @property
    def wanted(self) -> int | None:
        """The line of a move that is agreed, or is waiting for the cabin's answer."""
        waiting = self.announced and self.announced.state == "sent"
        return self.announced.act.get("track") if self.announced and waiting else self.track

    def hear(self, turn: Turn) -> None:
        if turn.kind in ("sent", "resent") and turn.concerns("announce_shunt"):
            self.announced = turn.exchange
        elif turn.sends("stop_shunting"):
            self._close()
            self.stopped_at = turn.time
        elif turn.sends("resume_shunting"):
            self.stopped_at = None
        elif turn.kind == "read_back" and turn.concerns("announce_shunt") and turn.exchange is not self._closed:
            self.announced, self.stopped_at = turn.exchange, None

    def see(self, happening: Happening) -> None:
        if kind_of(happening) == "shunted":
            self._close()

    def _close(self) -> None:
        self._closed, self.announced = self.announced or self._closed, None
