"""A shunt: the engine's controls, and the shunter's work on the ground."""

import re
from typing import Any

from pydantic import Field

from trainer.errors import BadInput
from trainer.files.documents import Model
from trainer.messages import tr
from trainer.railway.events import EVERYONE
from trainer.railway.world import World
from trainer.railway.yard import BACK, DRAWN_CLEAR, FORWARD, LIMIT_BOARD, MARK, Cut, Yard, points_at
from trainer.roles.post import Member
from trainer.session.apparatus import Apparatus, Command, Panel, folded, settings_of
from trainer.session.apparatus.driving import read_speed
from trainer.session.exercise import Setup
from trainer.session.yard_plan import cab_panel, yard_panel

TOP_SPEED = 40
WRECKING = 12
"""km/h above which a contact is an accident."""
PROGRESS_EVERY = 6
"""Seconds."""
BOARD_SIGHT = 50
_SWITCH = {
    **dict.fromkeys(("on", "apply", "aplicar", "aplica", "apertar"), True),
    **dict.fromkeys(("off", "release", "soltar", "solta", "aliviar"), False),
}


class CutLayout(Model):
    siding: int = Field(ge=1, le=3)
    at: int = Field(ge=40, le=200, description="Metres from the first points; the clearance marks are at 64.")
    wagons: int = Field(ge=1, le=3)


class Layout(Model):
    sidings: int = Field(default=3, ge=2, le=3)
    cuts: tuple[CutLayout, ...] = ()
    engine_at: int = Field(default=-30, ge=-120, le=-10)
    wagons: int = Field(default=0, ge=0, le=4, description="Attached at the start.")
    reversed: tuple[int, ...] = ()
    ajar: tuple[int, ...] = ()
    by_hand: bool = Field(default=False, description="There is no radio.")
    briefed: tuple[int, ...] = Field(default=(), description="Sidings that the driver has been told of in person.")


class Shunting(Apparatus):
    COMMANDS = {
        "go": Command(("driver",), "shunting.help_go", ("avançar", "seguir", "puxar", "forward")),
        "reverse": Command(("driver",), "shunting.help_reverse", ("recuar", "back")),
        "stop": Command(("driver",), "cab.help_stop", ("parar",)),
        "speed": Command(("driver",), "cab.help_speed", ("velocidade",)),
        "brakes": Command(("driver",), "shunting.help_brakes", ("freios",)),
        "points": Command(("shunter",), "shunting.help_points", ("amv", "chave")),
        "check": Command(("shunter",), "shunting.help_check", ("conferir",)),
        "couple": Command(("shunter",), "shunting.help_couple", ("engatar",)),
        "uncouple": Command(("shunter",), "shunting.help_uncouple", ("desengatar",)),
        "handbrake": Command(("shunter",), "shunting.help_handbrake", ("freio-manual", "freio")),
    }

    def __init__(self, world: World, setup: Setup, settings: dict[str, Any]) -> None:
        super().__init__(world, setup, settings)
        layout = settings_of(Layout, "shunting", settings)
        sidings = [*(cut.siding for cut in layout.cuts), *(points + 1 for points in (*layout.reversed, *layout.ajar))]
        if not all(0 < siding <= layout.sidings for siding in sidings):
            raise BadInput(tr("shunting.bad_layout"))
        engines = [member.id for member in self.cast.values() if member.plan.get("shunting")]
        if len(engines) != 1 or engines[0] not in world.trains or len(self.holders("shunter")) != 1:
            raise BadInput(tr("shunting.bad_cast"))
        self._engine, self._shunter = engines[0], self.holders("shunter")
        jobs = self.cast[self._shunter[0]].plan.get("jobs", [])
        known = [{task: siding} for task in ("collect", "leave") for siding in range(1, layout.sidings + 1)]
        if not isinstance(jobs, list) or any(job not in known for job in jobs):
            raise BadInput(tr("shunting.bad_jobs", last=layout.sidings))
        self._crew = (self._engine, *self._shunter)
        cuts = [Cut(cut.siding, cut.at, cut.wagons) for cut in layout.cuts]
        self._yard = world.parts["yard"] = Yard(layout.sidings, cuts, layout.engine_at, layout.wagons)
        self._yard.reversed, self._yard.ajar = set(layout.reversed), set(layout.ajar)
        self._by_hand, self._checked, self._started = layout.by_hand, False, 0
        self._noted: set[str] = set()
        self._note("laid_out", by_hand=layout.by_hand, briefed=list(layout.briefed))

    @property
    def busy(self) -> bool:
        return self._yard.moving

    @property
    def in_motion(self) -> bool:
        return self._yard.moving

    def offers(self, who: Member, name: str) -> bool:
        return who.id in self._crew and super().offers(who, name)

    def _note(self, kind: str, seen_by: tuple[str, ...] = (), /, **facts: Any) -> None:
        yard = self._yard
        state = {"way": yard.way, "speed": round(yard.speed), "left": round(yard.left), "powered": yard.powered}
        place = {"rear": round(yard.rear), "siding": yard.route, "wagons": yard.wagons}
        self.world.note(f"shunting.{kind}", self._engine, seen_by, **{**state, **place, **facts})

    def _once(self, kind: str, seen_by: tuple[str, ...]) -> None:
        """Once in a run."""
        if kind not in self._noted:
            self._noted.add(kind)
            self._note(kind, seen_by)

    def _turn_down(self, who: Member, reason: str) -> None:
        self.world.note("shunting.refused", who.id, (who.id,), reason=reason)

    def tick(self) -> None:
        yard, before = self._yard, self._yard.rear
        if not yard.moving:
            return
        yard.run_one_second()
        self._set_back(before) if yard.way == BACK else self._draw_out(before)
        if not yard.moving:
            self._note("stopped", self._crew)
            if yard.way == FORWARD and yard.on_lead:
                self._note("drawn_out", loaded=yard.wagons > 0)
        elif (self.world.now - self._started) % PROGRESS_EVERY == 0:
            counting = yard.way == BACK and yard.powered and not self._by_hand
            self._note("progress", self._shunter if counting else (), closing=yard.way == BACK or None)

    def _set_back(self, before: float) -> None:
        yard = self._yard
        if before <= 0 < yard.rear:
            self._note("entered", **self._route())
        if yard.open_blades and before <= points_at(yard.open_blades) < yard.rear:
            self._wreck("derailment")
        elif yard.fouling and before <= yard.fouling.near < yard.rear:
            self._wreck("collision")
        elif yard.left <= 0:
            self._note("contact", self._crew, against="wagons" if yard.cut_ahead else "buffers")
            if yard.speed > WRECKING:
                self._wreck("collision")
            yard.powered, yard.speed = False, 0
        elif yard.left <= 14 + 10 * yard.speed / 3.6:  # ten seconds to warn the driver and for him to slow
            self._once("near", self._shunter)
        if yard.in_clear and yard.first_wagon - (yard.rear - before) < MARK and not yard.cut_ahead:
            self._once("in_clear", self._shunter)

    def _draw_out(self, before: float) -> None:
        yard = self._yard
        if yard.rear <= DRAWN_CLEAR < before:
            self._note("off_points", self._shunter)
        if yard.rear <= LIMIT_BOARD:
            self._note("past_board", self._crew)
            yard.powered, yard.speed = False, 0
        elif yard.rear <= LIMIT_BOARD + BOARD_SIGHT + 8 * max(yard.speed - 10, 0) / 3.6:
            self._once("board", self._crew)

    def _wreck(self, cause: str) -> None:
        train = self.world.trains[self._engine]
        self.world.note_train("struck", train, (EVERYONE,), cause=cause, hazard_km=train.km, hazard_line=train.line)

    def _route(self) -> dict[str, Any]:
        yard = self._yard
        return {"checked": self._checked, "fouled_by": yard.fouling and yard.fouling.siding, "ajar": yard.open_blades}

    def do_go(self, who: Member, argument: str) -> None:
        self._start(who, argument, FORWARD)

    def do_reverse(self, who: Member, argument: str) -> None:
        self._start(who, argument, BACK)

    def _start(self, who: Member, argument: str, way: int) -> None:
        yard = self._yard
        if argument:
            raise BadInput(tr("shunting.no_argument"))
        if yard.moving and yard.way != way:
            self._turn_down(who, "moving")
        elif yard.brakes or (way == BACK and yard.left <= 0):
            self._note("tried", way=way)
            self._turn_down(who, "brakes" if yard.brakes else "against")
        elif not yard.powered:
            yard.way, yard.powered, self._started = way, True, self.world.now
            self._noted.clear()
            self._note("started", self._crew, handbrake=yard.handbrake)

    def do_stop(self, _who: Member, _argument: str) -> None:
        if self._yard.powered:
            self._yard.powered = False
            self._note("braking")
            if not self._yard.moving:
                self._note("stopped", self._crew)

    def do_speed(self, who: Member, argument: str) -> None:
        self._yard.set_speed = speed = read_speed(argument, TOP_SPEED)
        self._note("speed_set", (who.id,), to=speed)

    def do_brakes(self, who: Member, argument: str) -> None:
        self._yard.brakes = applied = _switch(argument)
        if applied:
            self.do_stop(who, "")
        self._note("brakes", self._crew, state="applied" if applied else "released")

    def do_points(self, who: Member, argument: str) -> None:
        yard = self._yard
        typed = re.fullmatch(r"([0-9]) ?(?:(n|normal)|(r|revers[aeo]|reversed|invertid[ao]))?", folded(argument))
        if not typed or not 0 < (number := int(typed[1])) < yard.sidings:
            raise BadInput(tr("shunting.bad_points", last=yard.sidings - 1))
        if not yard.on_lead:
            return self._turn_down(who, "on_points")
        reverse = bool(typed[3]) or (not typed[2] and number not in yard.reversed)
        yard.reversed = yard.reversed | {number} if reverse else yard.reversed - {number}
        yard.ajar.discard(number)
        self._checked = False
        return self._note("points", (who.id,), number=number, lie="reverse" if reverse else "normal")

    def do_check(self, who: Member, _argument: str) -> None:
        self._checked = True
        self._note("checked", (who.id,), **self._route())

    def do_couple(self, who: Member, _argument: str) -> None:
        if self._yard.moving or (cut := self._yard.touching) is None:
            return self._turn_down(who, "moving" if self._yard.moving else "not_touching")
        self._yard.couple(cut)
        return self._note("coupled", self._crew)

    def do_uncouple(self, who: Member, _argument: str) -> None:
        yard = self._yard
        if yard.moving or not yard.wagons:
            return self._turn_down(who, "moving" if yard.moving else "no_wagons")
        if yard.first_wagon <= points_at(yard.sidings - 1):
            return self._turn_down(who, "on_points")
        cut = yard.uncouple()
        return self._note("uncoupled", self._crew, wagons=cut.wagons, braked=cut.braked, clear=not cut.fouls)

    def do_handbrake(self, who: Member, argument: str) -> None:
        yard, applied = self._yard, _switch(argument)
        if yard.moving or not (yard.wagons or yard.touching):
            return self._turn_down(who, "moving" if yard.moving else "no_wagons")
        if yard.wagons:
            yard.handbrake = applied
        elif yard.touching:
            yard.touching.braked = applied
        return self._note("handbrake", (who.id,), state="applied" if applied else "released")

    def arguments(self, who: Member, name: str) -> list[str]:
        lang = self.setup.lang
        if name == "points":
            lies = tr("shunting.lies", lang).split()
            return [f"{number} {lie}" for number in range(1, self._yard.sidings) for lie in lies]
        return tr("shunting.switch", lang).split() if name in ("brakes", "handbrake") else []

    def panels(self, who: Member, lang: str) -> list[Panel]:
        if who.id not in self._crew:
            return []
        return [cab_panel(self._yard, who.id, lang) if who.id == self._engine else yard_panel(self._yard, lang)]

    def on_radio_found_dead(self) -> None:
        """The shunter learns what a `radio_failure` has done."""
        if not self._by_hand:
            self._by_hand = True
            self._note("radio_dead", self._shunter)

    def on_person_on_track(self) -> None:
        self._note("person", self._shunter)

    def on_danger_over(self) -> None:
        self._note("all_clear", self._shunter)

    def on_fixed_signal_clears(self) -> None:
        self._note("signal_clears", (self._engine,))


def _switch(argument: str) -> bool:
    if folded(argument) not in _SWITCH:
        raise BadInput(tr("shunting.bad_switch"))
    return _SWITCH[folded(argument)]
