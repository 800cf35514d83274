"""A cabin: the order of its work, the level crossing, and levers tried against the locking."""

from grading.rules.station.watching import StationWatcher
from grading.scene import Scene
from trainer.radio.turns import Turn
from trainer.railway.events import Happening
from trainer.railway.locking import Route
from trainer.railway.station import BEFORE_CROSSING, kind_of, route_of

SLOW = 180
"""Seconds from a command to its signal, with nothing in the way, after which a waiting train is the cabin's doing."""
LEFT_OVER = 300
"""Seconds for which points may stay reversed behind a route."""
TO_CLOSE_AGAIN = 30
"""Seconds to close a barrier that somebody else has lifted."""
TRIED = {"points": "points_tried", "lock": "crank_tried", "unlock": "unlock_tried", "signal": "signal_tried"}
FREEING = ("shunted", "repaired", "stabled", "gone")
"""Happenings that a cabin may have had to wait for."""


class Levers(StationWatcher):
    def __init__(self, scene: Scene) -> None:
        super().__init__(scene)
        self._round = dict.fromkeys(self.layout.approaches, 0)
        """By approach: routes taken down so far. A slip counts once in each."""
        self._commanded: dict[str, int] = {}
        self._free_since = 0
        self._lifted: dict[str, int] = {}
        self._told: set[str] = set()
        self._unlocked: dict[str, tuple[Route, int, int]] = {}
        """By approach, until its next command: the route taken down, when, and where in the log."""

    def _road_key(self, approach: str) -> tuple[str, str, int]:
        return "road", approach, self._round[approach]

    def see(self, happening: Happening) -> None:
        super().see(happening)
        if kind_of(happening) in FREEING:
            self._free_since = happening.time

    def heard(self, turn: Turn) -> None:
        if order := turn.sends("restore_signal"):
            self._told.add(order.act.get("signal"))

    def on_command(self, happening: Happening) -> None:
        self._commanded[happening.get("approach")] = happening.time
        self._unlocked.pop(happening.get("approach"), None)

    def on_points(self, happening: Happening) -> None:
        who, cabin, lever = happening.subject, happening.get("cabin"), happening.get("lever")
        if (train := self.station.under_wheels(cabin, lever)) is not None:
            rule = "points_under_train" if train else "points_under_shunt"
            self.fault(rule, who, train=train, points=happening.get("points"))
        elif happening.get("position") == "reverse" and not self.agreement.wanted:
            for name in self.layout.approaches_of(cabin):
                if (route := self.station.block.commands.get(name)) and self.layout.setting(route).get(lever):
                    self._barrier_first("barrier_not_first", who, name)

    def on_locked(self, happening: Happening) -> None:
        self._barrier_first("barrier_not_first", happening.subject, happening.get("approach"))

    def _barrier_first(self, rule: str, who: str, name: str) -> None:
        if self.station.frame(name).road_open(name) and name not in self._lifted:
            self.fault(rule, who, self._road_key(name), barrier=self.layout.approaches[name].barrier)

    def on_signal(self, happening: Happening) -> None:
        who, route, signal = happening.subject, route_of(happening), happening.get("signal")
        name, run = route.approach, self.station.train_for(route)
        if happening.get("position") == "reverse":
            self._told.discard(signal)
            self._barrier_first("signal_before_barrier", who, name)
            waiting = run and (run.stage == "held" or (run.move == "exit" and happening.time > run.leaves))
            if run and waiting and happening.time - max(self._commanded[name], self._free_since) > SLOW:
                self.fault("route_slow", who, train=run.train)
        elif run and name not in self.station.passed_at and not self._reason_to_stop(route, signal):
            self.fault("signal_back_early", who, train=run.train, signal=signal)

    def _reason_to_stop(self, route: Route, signal: str) -> bool:
        station, frame, run = self.station, self.station.frame(route.approach), self.station.train_for(route)
        fouled = station.obstructed(route.track, apart_from=run) or (station.shunt and station.shunt.target)
        opposed = route.move == "exit" and run and station.awaited(run)
        withdrawn = signal in self._told or route.approach in frame.freed
        return bool(fouled or opposed or withdrawn or frame.road_open(route.approach))

    def on_barrier(self, happening: Happening) -> None:
        who, name, barrier = happening.subject, happening.get("approach"), happening.get("barrier")
        self._lifted.pop(name, None)
        if happening.get("position") == "close":
            return
        run, off = self.station.moving(name), self.station.frame(name).signal_off(name)
        if run and run.stage in BEFORE_CROSSING:
            self.fault("road_open_to_train", who, self._road_key(name), train=run.train, barrier=barrier)
        elif off and name not in self.station.passed_at:
            self.fault("signal_before_barrier", who, self._road_key(name), barrier=barrier)
        elif off:
            self.fault("barrier_before_signal_back", who, barrier=barrier)

    def on_barrier_lifted(self, happening: Happening) -> None:
        self._lifted[happening.get("approach")] = happening.time

    def on_approaching(self, happening: Happening) -> None:
        if self.station.frame(happening.get("approach")).signal_off(happening.get("approach")):
            self.on_past_signal(happening)

    def on_past_signal(self, happening: Happening) -> None:
        name = happening.get("approach")
        if name not in self._lifted and self.station.frame(name).road_open(name):
            self.on_road_open(happening)

    def on_road_open(self, happening: Happening) -> None:
        name = happening.get("approach")
        if name not in self._lifted or happening.time - self._lifted[name] > TO_CLOSE_AGAIN:
            train, barrier = happening.subject, self.layout.approaches[name].barrier
            self.fault("road_open_to_train", self.keeper(name), self._road_key(name), train=train, barrier=barrier)

    def on_unlocked(self, happening: Happening) -> None:
        name = happening.get("approach")
        barrier, run = self.layout.approaches[name].barrier, self.station.moving(name)
        if barrier in self.station.frame(name).closed and name in self.station.passed_at and not run:
            self.fault("barrier_left_closed", happening.subject, barrier=barrier)
        self._round[name] += 1
        self._lifted.pop(name, None)
        if name not in self.station.block.commands:
            self._unlocked[name] = route_of(happening), happening.time, self.scene.index

    def check_times(self) -> None:
        for name, (route, time, index) in list(self._unlocked.items()):
            left = sorted(self.station.frame(name).reversed & set(self.layout.setting(route)))
            shunting = self.station.shunt and self.station.shunt.cabin == self.station.frame(name).cabin
            if not left or shunting:
                del self._unlocked[name]
            elif self.scene.now - time > LEFT_OVER:
                del self._unlocked[name]
                self.fault("points_left_reversed", self.keeper(name), ("left", index), index=index, levers=left)

    def on_jammed(self, happening: Happening) -> None:
        who, lever, tried = happening.subject, happening.get("lever"), happening.get("tried")
        if tried not in TRIED:
            return
        key = tried, None if tried == "points" else lever, sum(self._round.values())
        if tried == "points" and (train := self.station.under_wheels(happening.get("cabin"), lever)):
            self.fault("points_tried_under_train", who, (*key, train), train=train, lever=lever)
        else:
            self.fault(TRIED[tried], who, key, lever=lever)
