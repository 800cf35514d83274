"""The points at a station's entry, where a pointsman shows each train whether and how it may come in."""

from typing import Any, Literal

from trainer.errors import BadInput
from trainer.files.documents import Model
from trainer.messages import tr
from trainer.railway.events import Happening
from trainer.railway.lineside import Mark
from trainer.railway.world import World
from trainer.roles.post import Member
from trainer.session import signs
from trainer.session.apparatus import Command, Panel, settings_of
from trainer.session.apparatus.lineside.fitting import Fitting
from trainer.session.exercise import Setup
from trainer.session.figure import figure

POINTS = 0.3
"""Kilometres from the station's centre."""
CLEARING = 75
"""Seconds that it takes to clear a blocked road, once the train is waiting for it."""


class Road(Model):
    train: str
    road: Literal["free", "blocked", "crossing"]


class Settings(Model):
    roads: tuple[Road, ...] = ()


class Entry(Fitting):
    """A pointsman stands `at` a station, on the side of the `from` of his plan. A road not listed is free."""

    COMMANDS = {"gesture": Command(("pointsman",), "lineside.help_gesture", ("gesto",))}

    def __init__(self, world: World, setup: Setup, settings: dict[str, Any]) -> None:
        super().__init__(world, setup, settings)
        roads = settings_of(Settings, "lineside.entry", settings).roads
        self._roads = {self.train(each.train).prefix: each.road for each in roads}
        self._clears: dict[tuple[str, str], int] = {}
        for who in self.holders("pointsman"):
            member, km_of = self.cast[who], self.line.km_of
            if member.at not in km_of or member.plan.get("from") not in km_of.keys() - {member.at}:
                raise BadInput(tr("lineside.bad_pointsman"))
            facing = 1 if km_of[str(member.at)] > km_of[member.plan["from"]] else -1
            self._put_away(who, km_of[str(member.at)] - POINTS * facing, facing)

    def _put_away(self, who: str, km: float, facing: int) -> None:
        self.lineside.marks[who] = Mark(km, facing, "nobody", "stop", owner=who)

    @property
    def busy(self) -> bool:
        return bool(self._clears)

    def see(self, happening: Happening) -> None:
        kind, prefix, who = happening.kind, happening.subject, happening.get("mark")
        if kind == "left_yard":
            for member in (self.cast[each] for each in self.holders("pointsman")):
                facing = self.lineside.marks[member.id].facing
                if (member.plan["from"], facing) == (happening.get("at"), happening.get("direction")):
                    road = self._roads.get(prefix, "free")
                    self.world.note(
                        "lineside.expected", prefix, (member.id,), owner=member.id, road=road, from_=happening.get("at")
                    )
        elif who not in self.holders("pointsman"):
            return
        elif kind == "lineside.held" and self._roads.get(prefix) == "blocked":
            self._clears[prefix, who] = happening.time + CLEARING
        elif kind == "lineside.passed":
            self._put_away(who, self.lineside.marks[who].km, self.lineside.marks[who].facing)
            self.world.note("lineside.came_in", prefix, (who,), owner=who)

    def tick(self) -> None:
        for prefix, who in [key for key, time in self._clears.items() if time <= self.world.now]:
            del self._clears[prefix, who]
            self.world.note("lineside.road_cleared", prefix, (who,), owner=who)

    def do_gesture(self, who: Member, argument: str) -> None:
        """A gesture that the code lacks leaves the points without a signal, and that stops a train too."""
        gesture, mark = signs.read_gesture(argument), self.lineside.marks[who.id]
        meaning = self.meaning_of(gesture)
        mark.look, mark.gesture, mark.meaning = "hand", gesture, meaning or "stop"
        self.world.note("lineside.shown", who.id, (who.id,), tool=gesture.tool, meaning=meaning or None)

    def arguments(self, who: Member, name: str) -> list[str]:
        return self.gestures()

    def panels(self, who: Member, lang: str) -> list[Panel]:
        if who.role != "pointsman":
            return []
        mark = self.lineside.marks[who.id]
        rows = [
            tr(
                "lineside.train_row",
                lang,
                train=prefix,
                metres=int(round(train.ahead(mark.km) * 1000, -1)),
                speed=round(train.speed),
            )
            for prefix, train in self.world.trains.items()
            if mark in self.lineside.in_sight(train)
        ]
        title = tr("lineside.points_title", lang, light=self.signing.light)
        view = Panel(title, (tuple(rows) or (tr("lineside.no_train", lang),),))
        return [view, figure(mark.gesture, self.signing.light, lang)]
