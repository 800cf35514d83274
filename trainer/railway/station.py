"""An interlocked station at one moment. It changes only by following the log, so the grader can keep its own."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from trainer.railway.block_fields import BlockFields
from trainer.railway.events import Happening
from trainer.railway.lever_frame import LeverFrame
from trainer.railway.locking import ROMAN, Layout, Movement, Route, Setting

AREA = "interlocking."
"""What the kind of each of its happenings starts with."""
BEFORE_CROSSING = ("starting", "past_signal")
IN_ROUTE = (*BEFORE_CROSSING, "past_crossing")


@dataclass(slots=True, eq=False)
class Run:
    """One train's call at the station. Its times are the booked ones."""

    train: str
    origin: str | None
    destination: str | None
    booked_track: int
    arrives: int
    departs: int
    move: Movement | None
    """The move that it is making or waiting for; None when it has no more to make."""
    track: int | None = None
    """The line that it is on, or is running into."""
    delay: int = 0
    stage: str = "waiting"
    """waiting, approaching, held, or one of IN_ROUTE."""
    since: int = 0

    @property
    def approach(self) -> str | None:
        return self.origin if self.move == "entry" else self.destination if self.move else None

    @property
    def expected(self) -> int:
        return self.arrives + self.delay

    @property
    def leaves(self) -> int:
        return max(self.departs, self.expected)

    @property
    def in_route(self) -> bool:
        return self.stage in IN_ROUTE

    @property
    def outside(self) -> bool:
        """It has yet to pass the entry signal."""
        return self.move == "entry" and not self.in_route

    @property
    def still_to_leave(self) -> bool:
        return self.destination is not None and self.move is not None


@dataclass(slots=True)
class Shunt:
    """A shunting engine at one cabin's end of the station."""

    cabin: str
    track: int
    target: int | None = None
    """The line that it is moving to."""
    since: int = 0


@dataclass(frozen=True, slots=True)
class Due:
    run: Run
    route: Route
    at: int


def route_facts(route: Route) -> dict[str, Any]:
    return {"move": route.move, "approach": route.approach, "track": route.track, "roman": ROMAN[route.track]}


def route_of(happening: Happening) -> Route:
    return Route(happening.get("move"), happening.get("approach"), happening.get("track"))


def kind_of(happening: Happening) -> str:
    """A station happening's own name; empty for any other."""
    return happening.kind.removeprefix(AREA) if happening.kind.startswith(AREA) else ""


class Station:
    def __init__(self, layout: Layout) -> None:
        self.layout, self.block = layout, BlockFields(layout)
        self.frames = {cabin: LeverFrame(layout, cabin) for cabin in layout.cabins}
        self.runs: dict[str, Run] = {}
        self.wagons: set[int] = set()
        self.shunt: Shunt | None = None
        self.passed_at: dict[str, int] = {}
        """By approach: when a train passed the signal of the route that is still locked."""

    def frame(self, approach: str) -> LeverFrame:
        return self.frames[self.layout.approaches[approach].cabin]

    def command_refusal(self, route: Route) -> str | None:
        return self.block.command_refusal(route, self.frame(route.approach).signal_off(route.approach))

    def moving(self, approach: str) -> Run | None:
        """The train that is running over this approach's route."""
        return next((run for run in self.runs.values() if run.in_route and run.approach == approach), None)

    def train_for(self, route: Route) -> Run | None:
        """The train that would take a route."""
        if route.move == "entry":
            coming = [run for run in self.runs.values() if run.outside and run.origin == route.approach]
            return min((run for run in coming if not self.held_back(run)), key=lambda run: run.arrives, default=None)
        bound = [run for run in self.runs.values() if run.still_to_leave and run.destination == route.approach]
        here = [run for run in bound if self._track_of(run) == route.track]
        return min(here, key=lambda run: run.departs, default=None)

    def _track_of(self, run: Run) -> int:
        entry = self.block.commands.get(run.origin or "")
        commanded = entry.track if entry and entry.move == "entry" and self.train_for(entry) is run else None
        return run.track or commanded or run.booked_track

    def held_back(self, run: Run) -> bool:
        """The single line that it comes by is booked to a departure first."""
        return any(
            other is not run and other.still_to_leave and other.destination == run.origin
            for other in self.runs.values()
            if other.departs < run.arrives
        )

    def awaited(self, run: Run) -> Run | None:
        """An opposing train that must be in before `run` leaves."""
        opposing = (each for each in self.runs.values() if each.move == "entry" and each.origin == run.destination)
        return next((each for each in opposing if each is not run and each.arrives <= run.departs), None)

    def ahead_of(self, run: Run) -> Run | None:
        """A train that is booked to leave the same way first."""
        alike = (each for each in self.runs.values() if each.still_to_leave and each.destination == run.destination)
        return next((each for each in alike if each.departs < run.departs), None)

    def obstructed(self, track: int, apart_from: Run | None = None) -> bool:
        if track in self.wagons or (self.shunt and track in (self.shunt.track, self.shunt.target)):
            return True
        return any(run.track == track and run is not apart_from for run in self.runs.values())

    def available(self, track: int) -> bool:
        entering = any(route.move == "entry" and route.track == track for route in self.block.commands.values())
        return not (entering or self.obstructed(track) or track in self.block.taken)

    def track_for(self, run: Run) -> int | None:
        """Its booked line, or else a free one that serves it, and for choice one that no other train is booked to."""
        ends = [self.layout.approaches[name].roads for name in (run.origin, run.destination) if name]
        free = [track for track in self.layout.tracks if self.available(track) and all(track in end for end in ends)]
        booked = {other.booked_track for other in self.runs.values() if other.outside}
        return min(free, key=lambda track: (track != run.booked_track, track in booked), default=None)

    def due(self) -> Iterator[Due]:
        """The commands that the timetable calls for next, each with its earliest time. The block may refuse one."""
        for run in self.runs.values():
            if run.outside and run.origin and run.origin not in self.block.commands:
                track = self.track_for(run)
                if track and self.train_for(route := Route("entry", run.origin, track)) is run:
                    yield Due(run, route, run.expected - self.layout.entry_lead)
            elif run.still_to_leave and run.destination and run.track and run.destination not in self.block.commands:
                if not (self.awaited(run) or self.ahead_of(run) or self.moving(run.destination)):
                    yield Due(run, Route("exit", run.destination, run.track), run.leaves - self.layout.exit_lead)

    def is_idle(self, route: Route) -> bool:
        """No train has used this route, and none will."""
        frame = self.frame(route.approach)
        current = frame.locked.get(route.approach) == route and route.approach not in frame.freed
        if self.moving(route.approach) or (current and route.approach in self.passed_at):
            return False
        return (current and route.approach in frame.spent) or self.train_for(route) is None

    def left_off(self) -> dict[str, int]:
        """Signal levers still reversed behind a train, with the time at which it passed."""
        return {
            self.layout.signal(self.frame(approach).locked[approach]): time
            for approach, time in self.passed_at.items()
            if self.frame(approach).signal_off(approach)
        }

    def cleared(self) -> list[Route]:
        """The routes whose signal levers are over."""
        locked = (route for frame in self.frames.values() for route in frame.locked.values())
        return [route for route in locked if self.frame(route.approach).signal_off(route.approach)]

    def shunt_setting(self, target: int) -> Setting | None:
        return self.layout.shunt_setting(self.shunt.cabin, self.shunt.track, target) if self.shunt else None

    def barring(self, target: int) -> set[int]:
        return self.layout.barring(self.shunt.track, target) if self.shunt else set()

    def open_against(self, target: int) -> Route | None:
        """A route that forbids a shunt to this line: its signal is off, or its train is still on it."""
        for name in self.layout.approaches:
            route, run = self.frame(name).locked.get(name), self.moving(name)
            if run and run.move and run.track:
                route = Route(run.move, name, run.track)
            if route and route.track in self.barring(target) and (run or self.frame(name).signal_off(name)):
                return route
        return None

    def under_wheels(self, cabin: str, lever: int) -> str | None:
        """The train that is running over a lever's points, or about to; empty for a shunt, None for nothing."""
        for name in self.layout.approaches_of(cabin):
            if (
                (run := self.moving(name))
                and run.track
                and lever in self.layout.setting(Route("entry", name, run.track))
            ):
                return run.train
        shunt = self.shunt
        shunting = shunt and shunt.cabin == cabin and shunt.target and lever in (self.shunt_setting(shunt.target) or ())
        return "" if shunting else None

    def follow(self, happening: Happening) -> None:
        kind, get = kind_of(happening), happening.get
        if frame := self.frames.get(get("cabin")):
            self._follow_frame(kind, happening, frame)
        if run := self.runs.get(happening.subject):
            self._follow_train(kind, happening, run)
        if kind == "booked":
            times = get("track"), get("arrives"), get("departs")
            run = self.runs[happening.subject] = Run(happening.subject, get("from"), get("to"), *times, "entry")
            if run.origin is None:
                run.move, run.track = "exit", run.booked_track
                self.block.taken.add(run.booked_track)
        elif kind == "command":
            self.block.commands[get("approach")] = route_of(happening)
        elif kind == "release":
            del self.block.commands[get("approach")]
            self.frame(get("approach")).release(get("approach"))
        elif kind == "wagons":
            self.wagons.add(get("track"))
        elif kind in ("hand_astray", "hand_normal"):
            (self.block.hand_astray.add if kind == "hand_astray" else self.block.hand_astray.discard)(get("points"))
        elif kind in ("engine", "shunting", "shunted"):
            self.shunt = Shunt(get("cabin"), get("track"), get("target"), happening.time)

    def _follow_frame(self, kind: str, happening: Happening, frame: LeverFrame) -> None:
        get = happening.get
        if kind == "points":
            frame.move_points(get("lever"), get("position") == "reverse")
        elif kind in ("barrier", "barrier_lifted"):
            frame.move_barrier(get("barrier"), get("position") == "close")
        elif kind == "signal":
            frame.move_signal(get("signal"), get("position") == "reverse")
            if get("move") == "exit" and get("position") == "normal":
                self.block.taken.discard(get("track"))
        elif kind == "locked":
            frame.lock(route_of(happening))
            if get("move") == "entry":
                self.block.taken.add(get("track"))
        elif kind == "unlocked":
            frame.unlock(get("approach"))
            self.passed_at.pop(get("approach"), None)
        elif kind in ("trailed", "repaired"):
            (frame.trailed.add if kind == "trailed" else frame.trailed.discard)(get("lever"))

    def _follow_train(self, kind: str, happening: Happening, run: Run) -> None:
        if kind == "late":
            run.delay += happening.get("minutes") * 60
        elif kind in ("approaching", "held", *IN_ROUTE):
            run.stage, run.since, run.track = kind, happening.time, happening.get("track")
            approach = happening.get("approach")
            if kind == "past_signal" and approach in self.frame(approach).locked:
                self.passed_at[approach] = happening.time
        elif kind == "stabled":
            run.stage, run.since, run.move = "waiting", happening.time, "exit" if run.destination else None
        elif kind == "gone":
            run.stage, run.move, run.track = "waiting", None, None
            for other in self.runs.values():
                if other.stage == "waiting" and other.outside and other.origin == run.destination:
                    other.since = happening.time
