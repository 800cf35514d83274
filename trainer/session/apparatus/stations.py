"""Two staffed stations and the section between them: the timetable, what the agents see, and the notices they get."""

from typing import Any

from trainer.clock import hhmm
from trainer.errors import BadInput
from trainer.messages import tr
from trainer.railway.line import Span
from trainer.railway.world import Hazard, Restriction, World
from trainer.roles.licensing.traffic import AGENTS
from trainer.roles.post import Member
from trainer.session.apparatus import Apparatus, Panel
from trainer.session.exercise import Setup

RESTRICTED = 0.1
"""Kilometres on each side of the point that a speed restriction names."""
LEFT_BEHIND = 1.0
"""Kilometres short of the station at which a divided train loses its tail."""


class Stations(Apparatus):
    """A driver's `starts` is his time in the timetable, and his plan's `running` is `late` or `here` (a special).

    The setting `last` lists the train that last came in at each station: `agent`, `train` and `minutes` ago.
    """

    def __init__(self, world: World, setup: Setup, settings: dict[str, Any]) -> None:
        super().__init__(world, setup, settings)
        self._agent_at = {str(self.cast[agent].at): agent for agent in self.holders(*AGENTS)}
        self._drivers = [self.cast[train] for train in world.trains]
        if len(self._agent_at) != 2 or any({each.at, each.to} != set(self._agent_at) for each in self._drivers):
            raise BadInput(tr("licensing.bad_cast"))
        self._started: dict[str, int] = {}
        self._out: set[str] = set()
        self._arrived: set[str] = set()
        self._divided: set[str] = set()
        for place, agent in self._agent_at.items():
            world.note("licensing.station", agent, at=place)
        for each in self._drivers:
            ends = {"origin": self._agent_at[str(each.at)], "target": self._agent_at[str(each.to)]}
            due = setup.start + each.starts
            world.note("licensing.timetable", each.id, **ends, due=due, running=each.plan.get("running"))
        for last in settings.get("last", ()):
            time = setup.start - 60 * last["minutes"]
            world.note("licensing.last_train", last["train"], (last["agent"],), agent=last["agent"], time=time)

    def tick(self) -> None:
        for driver in self._drivers:
            train, origin, target = self.world.trains[driver.id], str(driver.at), str(driver.to)
            yard = self.line.yard_at(train.km)
            if driver.id in self._arrived:
                continue
            if train.moving:
                self._started.setdefault(driver.id, self.world.now - 1)
            if yard is None and driver.id not in self._out:
                self._out.add(driver.id)
                self._show("left", driver, origin, time=self._started[driver.id])
            elif yard and not train.moving and yard.name == target:
                self._arrive(driver)
            elif yard and not train.moving and yard.name == origin and self._started.pop(driver.id, None):
                if driver.id in self._out:
                    self._show("returned", driver, origin)
                self._out.discard(driver.id)

    def _arrive(self, driver: Member) -> None:
        self._arrived.add(driver.id)
        self._show("arrived", driver, str(driver.to), incomplete=driver.id in self._divided or None)
        if driver.id in self._divided:
            train = self.world.trains[driver.id]
            self._obstruct(round(train.km - LEFT_BEHIND * train.direction, 1), "vehicles")

    def _show(self, kind: str, driver: Member, place: str, **facts: Any) -> None:
        agent = self._agent_at[place]
        self.world.note(f"licensing.{kind}", driver.id, (agent,), **{"agent": agent, "time": self.world.now, **facts})

    def _obstruct(self, km: float, cause: str) -> None:
        self.world.hazards.append(Hazard(km, 1, cause))
        self.world.note("hazard", km=km, line=1, cause=cause)

    def panels(self, who: Member, lang: str) -> list[Panel]:
        waiting = [each for each in self._drivers if who.id == each.id or (who.role in AGENTS and each.at == who.at)]
        rows = tuple(
            f"{each.id} {hhmm(self.setup.start + each.starts)} "
            + (tr(f"licensing.running_{each.plan['running']}", lang) if "running" in each.plan else "")
            for each in waiting
            if each.id not in self._started
        )
        return [Panel(tr("licensing.timetable_title", lang), (rows,))] if rows else []

    def on_obstruction(self, agent: str, km: float) -> None:
        self._obstruct(km, "landslide")
        self.world.note("licensing.obstruction", agent, (agent,), km=km)

    def on_line_cleared(self, agent: str) -> None:
        self.world.hazards.clear()
        self.world.note("hazard_removed")
        made_whole = next(iter(self._divided & self._arrived), None)
        self._divided -= self._arrived
        self.world.note("licensing.line_cleared", agent, (agent,), train=made_whole)

    def on_caution(self, agent: str, km: float, speed: int) -> None:
        span = Span(round(km - RESTRICTED, 3), round(km + RESTRICTED, 3))
        self.world.restrictions.append(Restriction(span, speed))
        self.world.note("licensing.caution", agent, (agent,), km=km, speed=speed)

    def on_no_water(self, agent: str) -> None:
        self.world.note("licensing.no_water", agent, (agent,))

    def on_divided(self, train: str) -> None:
        self._divided.add(train)

    def on_held(self, train: str) -> None:
        self.world.note("licensing.held", train, (train, self._agent_at[str(self.cast[train].at)]))

    def on_ready(self, train: str) -> None:
        self.world.note("licensing.ready", train, (train, self._agent_at[str(self.cast[train].at)]))
