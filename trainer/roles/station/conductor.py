"""The shunting conductor: tell the cabin, have its answer, look at the points, and only then signal to move."""

from collections.abc import Iterator
from dataclasses import replace

from trainer.radio.acts import Act
from trainer.radio.turns import Turn
from trainer.railway.events import Happening
from trainer.railway.locking import ROMAN
from trainer.railway.station import kind_of
from trainer.roles.moves import Move, say
from trainer.roles.post import Post
from trainer.roles.station.duty import StationDuty

BETWEEN_MOVES = 30
ASK_AGAIN = 60
LEFT_STANDING = 300
"""Seconds after which a conductor who was stopped, and has heard no more, asks again."""


class Conductor(StationDuty):
    """Its plan lists the `tracks` to go to. Slip: `ignores_signals`, which asks for a move against a route."""

    STATES = ("ready", "announced", "moving", "stopped")
    TRANSITIONS = (
        ("announce", ("ready", "stopped"), "announced"),
        ("refuse", "announced", "ready"),
        ("signal", ("ready", "announced", "stopped"), "moving"),
        ("arrive", "moving", "ready"),
        ("stop", ("ready", "announced"), "stopped"),
        ("resume", "stopped", "ready"),
    )

    def __init__(self, post: Post) -> None:
        super().__init__(post)
        self._tracks: list[int] = list(self.plan.get("tracks", ()))
        self._not_before = post.starts

    def hear(self, turn: Turn) -> None:
        super().hear(turn)
        if turn.kind in ("sent", "resent", "read_back") and turn.exchange and turn.exchange is self.agreement.announced:
            self.fire("announce")
        elif turn.kind == "challenged" and turn.concerns("announce_shunt") and self.fire("refuse"):
            self._not_before = turn.time + ASK_AGAIN
        elif turn.sends("stop_shunting"):
            self.fire("stop")
        elif turn.sends("resume_shunting") and self.fire("resume"):
            self._not_before = turn.time

    def see(self, happening: Happening) -> None:
        super().see(happening)
        if kind_of(happening) == "shunting":
            self.fire("signal")
        elif kind_of(happening) == "shunted" and self.fire("arrive"):
            self._not_before = happening.time + BETWEEN_MOVES
            if self._tracks[:1] == [happening.get("track")]:
                self._tracks.pop(0)
            if self.agreement.stopped_at is not None:
                self.fire("stop")

    def moves(self) -> Iterator[Move]:
        if not self._tracks or (shunt := self.station.shunt) is None or self.state == "moving":
            return
        target, order = self._tracks[0], self.agreement.announced
        if self.state == "announced" and order and order.live and order.act.get("track") == target:
            astray = self.station.frames[shunt.cabin].astray(self.station.shunt_setting(target) or {})
            # A simulated conductor trusts the cabin's word about the signals.
            safe = self.post.simulated or not self.station.open_against(target)
            if self.agreement.track == target and not order.open and not astray and safe:
                yield self.work("shunt", f"shunt {ROMAN[target]}")
            return
        cabin = self.keeper(shunt.cabin)
        stopped = self.agreement.stopped_at
        at = self._not_before if self.state != "stopped" or stopped is None else stopped + LEFT_STANDING
        move = say(
            "interlocking.hint_announce", self.cite("shunt"), cabin, Act.of("announce_shunt", track=target), at=at
        )
        if not self.station.open_against(target):
            yield move
        elif slip := self.slipping("ignores_signals"):
            yield replace(move, slip=slip)
