"""The run between stations: what the driver knows of the line, the speed recorder, and stops that nobody planned."""

from typing import Any

from trainer.messages import tr
from trainer.railway.events import Happening
from trainer.railway.journeys import Journey, Journeys
from trainer.railway.speed_limits import WarningTable
from trainer.railway.territory import Territory
from trainer.railway.trains import Train
from trainer.railway.world import World
from trainer.roles.post import Member
from trainer.session.apparatus import Panel
from trainer.session.apparatus.dispatch.fitting import Fitting
from trainer.session.exercise import Setup

RECORDER_SLACK = 2
"""km/h over each multiple of ten at which the recorder marks a rising speed."""
RESETTING = 35
"""Seconds for which a train stands before a pulled brake is reset."""


class Running(Fitting):
    def __init__(self, world: World, setup: Setup, settings: dict[str, Any]) -> None:
        super().__init__(world, setup, settings)
        staffed = (self.cast[who].name for who in self.holders("station_controller"))
        world.parts["journeys"] = Journeys(Territory(self.line, staffed))
        self._before = {prefix: (train.km, train.speed) for prefix, train in world.trains.items()}
        self._alarms: dict[str, float] = {}
        self._braked: set[str] = set()
        agents = {self.cast[who].plan["train"]: who for who in self.holders("train_agent")}
        for prefix in world.trains:
            driver = self.cast[prefix]
            plan = {"suburban": bool(driver.plan.get("suburban")), "calls": list(driver.plan.get("calls", ()))}
            world.note("dispatch.train", prefix, to=driver.to, agent=agents.get(prefix), **plan)

    @property
    def busy(self) -> bool:
        return bool(self._braked)

    def see(self, happening: Happening) -> None:
        self.journeys.see(happening)
        if happening.kind in ("dispatch.alarm", "dispatch.brake"):
            self._braked.add(happening.subject)

    def tick(self) -> None:
        for prefix, train in self.world.trains.items():
            journey, (km, speed) = self.journeys.trains[prefix], self._before[prefix]
            self._before[prefix] = train.km, train.speed
            if (train.speed - RECORDER_SLACK) // 10 > max((speed - RECORDER_SLACK) // 10, 0):
                self.world.note_train("position", train)
            if train.km != km:
                self._landmarks(journey, train, km)
            if prefix in self._alarms and train.speed and train.ahead(self._alarms[prefix]) <= train.braking_distance:
                del self._alarms[prefix]
                train.failed = True
                self.tell("alarm", journey)
            elif prefix in self._braked and not journey.moving and self.world.now >= journey.since + RESETTING:
                self._braked.remove(prefix)
                train.failed = False
                self.tell("reset", journey)

    def _landmarks(self, journey: Journey, train: Train, before: float) -> None:
        """Advance signals and boards are always seen. Running slowly, the driver also sees his tail clear things."""
        territory, way = self.journeys.territory, journey.way

        def passed(kind: str, km: float | None, **facts: Any) -> None:
            if km is not None and (km - before) * way > 0 >= (km - train.km) * way:
                self.world.note_train(f"dispatch.{kind}", train, (train.prefix,), **facts)

        passed("advance_passed", territory.advance(before, way))
        if train.set_speed <= territory.particulars.on_sight:
            tail = territory.particulars.train_km * way
            if signal := territory.next_signal(before, way):
                passed("head_passed", signal.km, signal=signal.id)
            if signal := territory.next_signal(before - tail, way):
                passed("tail_passed", signal.km + tail, signal=signal.id)
            if advance := territory.advance(before - tail, way):
                passed("tail_passed_advance", advance + tail)
        if (limit := self.journeys.limit) and limit.signed:
            table: WarningTable = self.world.parts["warning_table"]
            site = self.journeys.site
            metres = self.journeys.boards.get(way) or table.distance(
                site["before"], limit.speed, site["gradient"] * way
            )
            passed("warning_passed", limit.entry(way) - (metres or 0) / 1000 * way, limit=limit.speed)
        if limit and train.set_speed <= limit.speed:
            passed("limit_left", limit.entry(-way) + territory.particulars.train_km * way)
        if journey.on_sight:
            passed("sight_ends", journey.on_sight.until)

    def panels(self, who: Member, lang: str) -> list[Panel]:
        journey = self.journeys.trains.get(who.id)
        if journey is None or journey.call:
            return []
        territory, km = self.journeys.territory, self.world.trains[who.id].km
        rows = [tr("dispatch.regime", lang, regime=territory.regime(km))]
        if station := territory.station(km):
            staffed = "staffed" if station.name in territory.staffed else "unstaffed"
            rows += [tr("dispatch.within", lang, place=station.name), tr(f"dispatch.term_{staffed}", lang)]
        else:
            rows.append(
                tr("dispatch.past_advance" if territory.past_advance(km, journey.way) else "dispatch.open", lang)
            )
        if journey.red and journey.red.id in self.journeys.blue:
            rows.append(tr("dispatch.blue_lit", lang))
        return [Panel(tr("dispatch.line_title", lang), (tuple(rows),))]

    def on_unplanned_stop(self, train: str, before: str, metres: int) -> None:
        """A passenger pulls the alarm, and the train comes to rest this far short of a station."""
        self._alarms[train] = self.line.km_of[before] - metres / 1000 * self.world.trains[train].direction
