"""A cabin during shunting: answer each move, set its points, and stop everything over points that were trailed."""

import re
from collections.abc import Iterator

from trainer.radio.acts import Act
from trainer.radio.calls import Party
from trainer.radio.exchange import Exchange
from trainer.radio.turns import Turn
from trainer.railway.events import Happening
from trainer.railway.station import kind_of
from trainer.roles.moves import Move, Urgency, say
from trainer.roles.post import Post
from trainer.roles.station.duty import StationDuty


def number_of(points: str) -> int | None:
    """Points as they are spoken of: 3 for 3a/b."""
    digits = re.match(r"\d+", points)
    return int(digits[0]) if digits else None


class ShuntPoints(StationDuty):
    """Slip: `mishears`, which repeats the wrong line."""

    STATES = ("sound", "trailed", "stopped", "repairing")
    TRANSITIONS = (
        ("trail", "*", "trailed"),
        ("stop", "trailed", "stopped"),
        ("begin_repair", "stopped", "repairing"),
        ("end_repair", ("trailed", "stopped", "repairing"), "sound"),
    )

    def __init__(self, post: Post) -> None:
        super().__init__(post)
        self._cabin = self.plan.get("cabin")
        self._unlogged: list[int] = []
        self._mending = False

    def hear(self, turn: Turn) -> None:
        super().hear(turn)
        refused = turn.kind == "challenged" and turn.concerns("announce_shunt")
        if turn.speaker == self.me and (turn.sends("stop_shunting") or refused) and self.fire("stop") and self._mending:
            self.fire("begin_repair")

    def see(self, happening: Happening) -> None:
        super().see(happening)
        kind, lever = kind_of(happening), happening.get("lever")
        if self._cabin is None or happening.get("cabin") != self._cabin:
            return
        if kind == "trailed":
            self._unlogged.append(lever)
            self.fire("trail")
        elif kind in ("repairing", "repaired"):
            self._mending = kind == "repairing"
            self.fire("begin_repair" if self._mending else "end_repair")
        elif kind == "logged" and lever in self._unlogged:
            self._unlogged.remove(lever)

    @property
    def _conductor(self) -> Party | None:
        shunting = (
            each for each in self.post.cast.values() if self._cabin and each.plan.get("shunts_at") == self._cabin
        )
        return next((each.party for each in shunting), None)

    def objects_to(self, order: Exchange) -> Move | None:
        target, shunt = order.act.get("track"), self.station.shunt
        if order.act.kind != "announce_shunt" or shunt is None or shunt.cabin != self._cabin:
            return None
        setting, frame = self.station.shunt_setting(target), self.station.frames[shunt.cabin]
        routes = [*self.station.block.commands.values(), *frame.locked.values()]
        barred = any(route.track in self.station.barring(target) for route in routes)
        if setting is None or barred or frame.trailed or self.station.open_against(target):
            return say(
                "interlocking.hint_refuse", self.cite("refuse"), order.sender, Act("challenge"), urgency=Urgency.REPLY
            )
        if slip := self.slipping("mishears"):
            near = self.layout.shunting_tracks(target)
            wrong = order.act.but(track=next((n for n in near[::-1] if n not in (target, shunt.track)), target))
            return Move("hints.read_back", "", (wrong,), order.sender, urgency=Urgency.REPLY, repeating=True, slip=slip)
        return None

    def moves(self) -> Iterator[Move]:
        if (conductor := self._conductor) is None or (shunt := self.station.shunt) is None:
            return
        frame = self.station.frames[shunt.cabin]
        if self.state == "trailed" and frame.trailed:
            stop = Act.of("stop_shunting", points=number_of(self.layout.cabins[shunt.cabin].points[min(frame.trailed)]))
            yield say("interlocking.hint_stop", self.cite("stop"), conductor, stop, urgency=Urgency.SAFETY)
        elif self.state == "stopped" and frame.trailed:
            yield self.work("repair", f"repair {min(frame.trailed)}")
        elif self._unlogged:
            yield self.work("log", f"log {self._unlogged[0]}")
        elif self.state == "sound" and self.agreement.stopped_at is not None:
            yield say("interlocking.hint_resume", self.cite("stop"), conductor, Act("resume_shunting"))
        elif (target := self.agreement.track) and not shunt.target:
            astray = frame.astray(self.station.shunt_setting(target) or {})
            if self.station.open_against(target) or any(map(frame.points_refusal, astray)):
                stop = Act("stop_shunting")
                yield say("interlocking.hint_refuse", self.cite("refuse"), conductor, stop, urgency=Urgency.SAFETY)
            elif astray:
                yield self.throw("shunt_points", astray)
