"""The fireman of a light engine, who leaves it on foot with a signal."""

import re
from typing import Any

from trainer.errors import BadInput
from trainer.messages import tr
from trainer.railway.codes import Gesture
from trainer.railway.lineside import Mark
from trainer.railway.world import World
from trainer.roles.post import Member
from trainer.session import signs
from trainer.session.apparatus import Command, Panel, folded
from trainer.session.apparatus.lineside.fitting import FURTHEST, RUNS, Fitting, read_errand
from trainer.session.exercise import Setup
from trainer.session.figure import figure

_WAYS = {1: ("tras", "atras", "back", "behind", "rear"), -1: ("frente", "adiante", "ahead", "forward")}


class Flagman(Fitting):
    COMMANDS = {
        "gesture": Command(("fireman",), "lineside.help_gesture", ("gesto",)),
        "run": Command(("fireman",), "lineside.help_run", ("correr",)),
        "return": Command(("fireman",), "lineside.help_return", ("voltar",)),
    }

    def __init__(self, world: World, setup: Setup, settings: dict[str, Any]) -> None:
        super().__init__(world, setup, settings)
        if len(firemen := self.holders("fireman")) != 1:
            raise BadInput(tr("lineside.one_of", role="fireman"))
        self._who = firemen[0]
        self._engine = self.train(self.cast[self._who].plan.get("train"))
        self._left_at: float | None = None
        """The kilometre at which he got down; None while he is aboard."""
        self._behind = self._goal = 0
        """Metres from there; negative is ahead of the engine."""
        self._gesture: Gesture | None = None

    @property
    def busy(self) -> bool:
        return self._behind != self._goal

    def _stations(self) -> dict[str, int]:
        """The station at each end of the section, with 1 for the one behind."""
        km, way = self._engine.km if self._left_at is None else self._left_at, self._engine.direction
        ends = {side: self.line.next_yard(km, -side * way) for side in (-way, way)}
        return {yard.name: side for side, yard in ends.items() if yard}

    def _note(self, kind: str, **facts: Any) -> None:
        self.world.note(f"lineside.{kind}", self._who, (self._who, self._engine.prefix), **facts)

    def tick(self) -> None:
        if self._left_at is None:
            return
        if self.busy:
            self._behind += max(-RUNS, min(RUNS, self._goal - self._behind))
            if self._goal and not self.busy:
                self.world.note("lineside.in_position", self._who, (self._who,), metres=abs(self._behind))
        if self._behind == self._goal == 0 and self._engine.km == self._left_at:
            self._left_at = None
            self._note("aboard")
        if self._left_at is not None and self._gesture and (meaning := self.meaning_of(self._gesture)):
            way = self._engine.direction
            km, facing = self._left_at - way * self._behind / 1000, way if self._behind > 0 else -way
            self.lineside.marks[self._who] = Mark(km, facing, "hand", meaning, self._gesture, owner=self._who)
        else:
            self.lineside.marks.pop(self._who, None)

    def do_gesture(self, who: Member, argument: str) -> None:
        self._gesture = gesture = signs.read_gesture(argument)
        self.world.note(
            "lineside.shown", who.id, (who.id,), tool=gesture.tool, meaning=self.meaning_of(gesture) or None
        )

    def do_run(self, who: Member, argument: str) -> None:
        stations = self._stations()
        ways = {word: name for name, side in stations.items() for word in _WAYS[side]}
        said = re.sub(r"[a-z]+$", lambda word: ways.get(word[0], word[0]), folded(argument))
        rest, station, metres = read_errand(said, stations)
        if rest or not metres:
            raise BadInput(tr("lineside.bad_errand", most=FURTHEST, stations=", ".join(stations)))
        if self._left_at is None and self._engine.moving:
            return self.turn_down(who, "moving")
        self._left_at = self._engine.km if self._left_at is None else self._left_at
        self._goal = metres * stations[station]
        return self._note("set_off", towards=station, metres=metres, behind=self._goal)

    def do_return(self, who: Member, argument: str) -> None:
        if argument:
            raise BadInput(tr("lineside.no_argument"))
        if not self._goal:
            return self.turn_down(who, "not_out")
        self._goal, self._gesture = 0, None
        return self.world.note("lineside.returning", who.id, (who.id,))

    def arguments(self, who: Member, name: str) -> list[str]:
        errands = [f"{metres} {station}" for station in self._stations() for metres in range(100, 900, 100)]
        return {"gesture": self.gestures(), "run": errands}.get(name, [])

    def panels(self, who: Member, lang: str) -> list[Panel]:
        if who.id != self._who:
            return []
        side = next((name for name, sign in self._stations().items() if sign * self._behind > 0), "")
        rows = (
            (tr("lineside.aboard_row", lang, speed=round(self._engine.speed)),)
            if self._left_at is None
            else (tr("lineside.out_row", lang, metres=abs(self._behind)), f"→ {side}" if side else "")
        )
        title = tr("lineside.engine_title", lang, train=self._engine.prefix, light=self.signing.light)
        return [Panel(title, (rows,)), figure(self._gesture, self.signing.light, lang)]
