"""The trains of a station's timetable. They obey its signals, and meet whatever the route holds."""

from typing import Any

from pydantic import Field

from trainer.clock import hhmm
from trainer.files.documents import Model
from trainer.messages import tr
from trainer.railway.locking import ROMAN, Route
from trainer.railway.station import Run, route_facts
from trainer.railway.world import World
from trainer.roles.post import Member
from trainer.session.apparatus import Panel, settings_of
from trainer.session.apparatus.interlocking.fitting import StationApparatus
from trainer.session.exercise import Setup

STAGE = 45
"""Seconds from the signal until the tail is off the level crossing, and from there until it is off the last points."""
SIGHTING = 90
"""Seconds for which a train is in sight before it reaches the entry signal."""
STEP = 0.35
"""Kilometres that a train covers in a stage, on the diagram."""


class Booking(Model):
    train: str
    origin: str | None = Field(default=None, alias="from", description="None for a train that starts here.")
    to: str | None = None
    track: int
    arrives: int = Field(default=0, ge=0, description="Minutes into the session.")
    departs: int = Field(default=0, ge=0)


class Timetable(Model):
    trains: tuple[Booking, ...] = ()


class Traffic(StationApparatus):
    def __init__(self, world: World, setup: Setup, settings: dict[str, Any]) -> None:
        super().__init__(world, setup, settings)
        self._km = self.line.km_of[self.layout.place]
        self._untidy: list[tuple[Run, Route]] = []
        """Finished moves whose levers are not all back yet."""
        for each in settings_of(Timetable, "interlocking.traffic", settings).trains:
            for name in filter(None, (each.origin, each.to)) if each.origin or each.to else ("",):
                self.known(name, self.layout.approaches)
                self.known(each.track, self.layout.approaches[name].roads)
            arrives, departs = (
                setup.start + 60 * minutes for minutes in (each.arrives, max(each.arrives, each.departs))
            )
            place = {} if each.origin or not each.to else self._place("exit", each.to, 0, moving=False)
            times = {"arrives": arrives, "departs": departs}
            self.note("booked", each.train, (), from_=each.origin, to=each.to, track=each.track, **times, **place)

    @property
    def busy(self) -> bool:
        return any(self._next(run) for run in self.station.runs.values())

    @property
    def in_motion(self) -> bool:
        return any(run.in_route for run in self.station.runs.values())

    def tick(self) -> None:
        for run in self.station.runs.values():
            if (step := self._next(run)) and step[1] <= self.world.now:
                self._advance(run, step[0])
        for run, route in [each for each in self._untidy if self._is_tidy(each[1])]:
            self._untidy.remove((run, route))
            self.note("done", run.train, (), **route_facts(route))

    def _signalled(self, run: Run) -> Route | None:
        """The route whose signal is off for this train. The pedal puts the arm back behind the first to pass."""
        name = run.approach or ""
        route = self.station.frame(name).locked.get(name)
        fresh = self.station.frame(name).signal_off(name) and name not in self.station.passed_at
        return route if route and fresh and route.move == run.move and self.station.train_for(route) is run else None

    def _next(self, run: Run) -> tuple[str, int] | None:
        """The stage that a train will reach by itself, and when."""
        if run.move is None:
            return None
        if run.in_route:
            last = "stabled" if run.move == "entry" else "gone"
            return {"starting": "past_signal", "past_signal": "past_crossing"}.get(run.stage, last), run.since + STAGE
        if run.move == "exit":
            return ("starting", run.leaves) if self._signalled(run) else None
        if run.stage == "waiting":
            first = self.station.train_for(Route("entry", run.origin or "", run.booked_track)) is run
            return ("approaching", max(run.expected - 2 * STAGE - SIGHTING, run.since + STAGE)) if first else None
        if self._signalled(run):
            return "past_signal", run.since + (SIGHTING if run.stage == "approaching" else 0)
        return ("held", run.since + SIGHTING) if run.stage == "approaching" else None

    def _advance(self, run: Run, stage: str) -> None:
        move, name = run.move, run.approach
        assert move and name
        signalled = self._signalled(run) if stage == "past_signal" and move == "entry" else None
        route = signalled or Route(move, name, run.track or run.booked_track)
        steps = {"approaching": 4, "held": 2, "past_signal": 2, "past_crossing": 1, "stabled": 0}
        if move == "exit":
            steps = {"starting": 0, "past_signal": 1, "past_crossing": 2, "gone": 4}
        facts: dict[str, Any] = (
            route_facts(route) if stage not in ("approaching", "held") else {"move": move, "approach": name}
        )
        facts |= self._place(move, name, steps[stage], moving=stage not in ("held", "stabled", "gone"))
        facts |= {"signal": self.layout.signal(route)}
        if stage == "past_crossing":
            facts["barrier"] = self.layout.approaches[name].barrier
            if self.station.frame(name).road_open(name):
                crossing = {"barrier": facts["barrier"], "approach": name, "harm": True}
                self.note("road_open", run.train, self.watching(name), **crossing)
        if obstacle := self._obstacle(run, route, stage):
            self.note("crashed", run.train, self.cast, obstacle=obstacle, accident=True)
            return
        self.note(stage, run.train, self.watching(name), **facts)
        if stage in ("stabled", "gone"):
            self._untidy.append((run, route))

    def _obstacle(self, run: Run, route: Route, stage: str) -> str | None:
        station, shunt = self.station, self.station.shunt
        if run.in_route and shunt and shunt.target and route.track in station.barring(shunt.target):
            return "shunt"
        if stage == "stabled" and station.obstructed(route.track, apart_from=run):
            return "vehicles"
        return "opposing_train" if stage == "gone" and station.awaited(run) else None

    def _place(self, move: str, approach: str, steps: int, moving: bool) -> dict[str, Any]:
        side = self.layout.approaches[approach].side
        motion = {"direction": -side if move == "entry" else side, "speed": round(STEP * 3600 / STAGE) * moving}
        return {"km": round(self._km + side * steps * STEP, 3), "line": 1, **motion}

    def _is_tidy(self, route: Route) -> bool:
        """The frame is back at rest after a move, or has been taken up for the next one."""
        name, frame, shunt = route.approach, self.station.frame(route.approach), self.station.shunt
        if name in frame.locked:
            return name not in self.station.passed_at and name not in frame.spent
        shunting = shunt is not None and shunt.target is not None and shunt.cabin == frame.cabin
        at_rest = shunting or not frame.reversed & set(self.layout.setting(route))
        return at_rest and self.layout.approaches[name].barrier not in frame.closed

    def on_train_late(self, train: str, minutes: int) -> None:
        self.known(train, self.station.runs)
        run = self.station.runs[train]
        if run.outside and run.stage == "waiting":
            self.note("late", train, self.office, minutes=minutes, expected=run.expected + minutes * 60)

    def on_wagons_left(self, track: int) -> None:
        self.known(track, self.layout.tracks)
        self.note("wagons", "", self.cast, track=track, roman=ROMAN[track])

    def panels(self, who: Member, lang: str) -> list[Panel]:
        runs = list(self.station.runs.values())
        if who.id in self.office:
            title, rows = "timetable", [self._booked(run) for run in runs if run.move]
        else:
            title, rows = "outside", []
        rows += [
            f"{run.train} {tr(f'interlocking.stage_{run.stage}', lang)}"
            for run in runs
            if run.stage != "waiting" and run.approach and who.id in self.watching(run.approach)
        ]
        return [Panel(tr(f"interlocking.panel_{title}", lang), (tuple(rows[:9]) or ("·",),))] if runs else []

    def _booked(self, run: Run) -> str:
        coming = f"{run.origin:.1} {hhmm(run.expected)}{'*' if run.delay else ' '}" if run.origin else " " * 8
        going = f"{hhmm(run.leaves)} {run.destination:.1}" if run.destination else ""
        return f"{run.train} {coming}{ROMAN[run.track or run.booked_track]:^3} {going}"
