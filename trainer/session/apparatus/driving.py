"""The cab: starting, stopping and protecting a train, and what can befall one."""

import re
from typing import Any

from trainer.errors import BadInput
from trainer.messages import number, tr
from trainer.railway.signalling import SHORT_OF_SIGNAL
from trainer.railway.trains import Train
from trainer.railway.world import Hazard, World
from trainer.roles.post import Member
from trainer.session.apparatus import Apparatus, Command, Panel, choose, folded
from trainer.session.exercise import Setup

TOP_SPEED = 100
PROTECTING = 40
"""Seconds that it takes to put the portable signals out."""


def read_speed(argument: str, top: int) -> int:
    typed = re.fullmatch(r"([0-9]{1,3}) ?(km/?h)?", argument.casefold())
    if not typed or not 0 < int(typed[1]) <= top:
        raise BadInput(tr("cab.bad_speed", top=top))
    return int(typed[1])


class Driving(Apparatus):
    COMMANDS = {
        "go": Command(("driver",), "cab.help_go", ("seguir", "partir")),
        "stop": Command(("driver",), "cab.help_stop", ("parar",)),
        "speed": Command(("driver",), "cab.help_speed", ("velocidade",)),
        "reverse": Command(("driver",), "cab.help_reverse", ("recuar",)),
        "protect": Command(("driver",), "cab.help_protect", ("proteger",)),
    }

    def __init__(self, world: World, setup: Setup, settings: dict[str, Any]) -> None:
        super().__init__(world, setup, settings)
        self._protecting: dict[str, int] = {}
        for member in self.cast.values():
            if member.role == "driver" and member.at is not None:
                km = self.line.km_of[member.at] if isinstance(member.at, str) else member.at
                direction = -1 if self.line.km_of.get(member.to or "", km) < km else 1
                world.place(
                    Train(member.id, km, member.line or self.line.usual_line(direction), direction, self.line.speed)
                )

    def offers(self, who: Member, name: str) -> bool:
        return who.id in self.world.trains and not who.plan.get("shunting")

    @property
    def busy(self) -> bool:
        return bool(self._protecting)

    def tick(self) -> None:
        self._protecting = {each: done for each, done in self._protecting.items() if not self.world.trains[each].moving}
        for prefix in [prefix for prefix, done in self._protecting.items() if done <= self.world.now]:
            del self._protecting[prefix]
            self.world.trains[prefix].protected = True
            self.world.note("protected", prefix, (prefix,))

    def do_go(self, who: Member, argument: str, reversing: bool = False) -> None:
        train = self.world.trains[who.id]
        way = -train.direction if reversing else train.direction
        target = self._point(argument, train.km, way)
        if train.failed or (self.line.electrified and train.line in self.world.dead_lines):
            self.refuse(who, "no_traction")
        elif train.speed and train.heading != way:
            self.refuse(who, "moving")
        elif target is None or (target - train.km) * way <= 0:
            self.refuse(who, "not_ahead" if not reversing else "not_behind")
        else:
            self.world.drive(train, target, reversing)

    def do_reverse(self, who: Member, argument: str) -> None:
        self.do_go(who, argument, reversing=True)

    def do_stop(self, who: Member, _argument: str) -> None:
        self.world.brake(self.world.trains[who.id])

    def do_speed(self, who: Member, argument: str) -> None:
        self.world.trains[who.id].set_speed = speed = read_speed(argument, TOP_SPEED)
        self.world.note("speed_set", who.id, (who.id,), to=speed)

    def do_protect(self, who: Member, _argument: str) -> None:
        if self.world.trains[who.id].moving:
            self.refuse(who, "moving")
        else:
            self._protecting.setdefault(who.id, self.world.now + PROTECTING)
            self.world.note("protecting", who.id)

    def _point(self, argument: str, km: float, way: int) -> float | None:
        """The kilometre that a place, a signal or `km 47,5` names. With nothing named, the next yard."""
        if not argument:
            return yard.km if (yard := self.line.next_yard(km, way)) else None
        if typed := re.fullmatch(r"(?:km ?)?([0-9]{1,4}(?:[.,][0-9]{1,3})?)", argument.casefold()):
            return float(typed[1].replace(",", "."))
        name = re.sub(r"^(sinal|signal|ate|para|to) ", "", folded(argument))
        aliases = {alias: place.name for place in self.line.places for alias in place.aliases}
        name = choose(name, (*self.line.km_of, *aliases, *self.line.signal), "place")
        if signal := self.line.signal.get(name):
            return signal.km - SHORT_OF_SIGNAL * way
        return self.line.km_of[aliases.get(name, name)]

    def arguments(self, who: Member, name: str) -> list[str]:
        train = self.world.trains[who.id]
        way = {"go": train.direction, "reverse": -train.direction}.get(name)
        if way is None:
            return []
        places = [place.name for place in self.line.places[::way] if (place.km - train.km) * way > 0]
        return places + [signal.id for signal in self.line.signals_ahead(train.km, train.line, way)[:3]]

    def panels(self, who: Member, lang: str) -> list[Panel]:
        if (train := self.world.trains.get(who.id)) is None or who.plan.get("shunting"):
            return []
        place = self.line.place_at(train.km)
        rows = [
            tr("cab.speed", lang, speed=round(train.speed), set=round(train.set_speed)),
            f"km {number(round(train.km, 2), lang)} {place.name if place else ''}".strip(),
        ]
        if self.line.lines > 1:
            rows.append(tr("cab.line", lang, line=train.line))
        colours: tuple[tuple[str, str], ...] = ()
        if sighted := self.world.signal_in_sight(train):
            metres = round(train.ahead(self.line.signal[sighted[0]].km) * 100) * 10
            rows.append(tr("cab.signal", lang, signal=sighted[0], aspect=sighted[1], metres=metres))
            colours = ((rows[-1], {"clear": "green", "caution": "yellow"}.get(sighted[1], "red")),)
        if train.failed or train.protected:
            rows.append(tr("cab.protected" if train.protected else "cab.failed", lang))
        return [Panel(tr("cab.title", lang, train=train.prefix), (tuple(rows),), colours)]

    def on_breakdown(self, train: str) -> None:
        self.world.trains[train].failed = True
        self.world.note("breakdown", train, (train,))

    def on_repaired(self, train: str) -> None:
        self.world.trains[train].failed = False
        self.world.note("repaired", train, (train,))

    def on_accident(self, train: str, cause: str) -> None:
        """The train itself is in an accident."""
        struck = self.world.trains[train]
        struck.speed, struck.target, struck.failed = 0, None, True
        self.world.note_train("stopped", struck)
        self.on_hazard(round(struck.km - 0.001 * struck.direction, 3), cause, struck.line)
        self.world.note_train("accident", struck, (train,), cause=cause)

    def on_hazard(self, km: float, cause: str, line: int | None = None) -> None:
        self.world.hazards.append(Hazard(km, line, cause))
        self.world.note("hazard", km=km, line=line, cause=cause)

    def on_hazard_removed(self) -> None:
        self.world.hazards.clear()
        self.world.note("hazard_removed", "", self.holders("controller"))
