"""The office: which route it commands and when, and when it releases one."""

from typing import Any

from grading.rules.station.watching import StationWatcher
from grading.scene import Scene
from trainer.railway.events import Happening
from trainer.railway.locking import ROMAN, Route
from trainer.railway.station import Run, route_facts, route_of

GRACE = 30
"""Seconds by which a command may come before its time: the timetable gives whole minutes."""
LATE = 180
"""Seconds after its time, with nothing in its way, from which a command is late."""
DANGEROUS = ("occupied_line", "exit_against_train")
REFUSED = {
    "opposing": "opposing_entries_tried",
    "track_taken": "taken_line_tried",
    "routes_cross": "crossing_routes_tried",
    "approach_busy": "second_command_tried",
    "signal_off": "block_tried_with_signal_off",
}
"""By the locking that stopped the crank. Finding hand points out of place is what the block is for, and is no fault."""


class Commands(StationWatcher):
    def __init__(self, scene: Scene) -> None:
        super().__init__(scene)
        self._given: dict[str, tuple[str, int]] = {}
        """By approach: the key of its latest command."""
        self._possible: dict[tuple[str, str], int] = {}
        """By train and move: since when its command has been due, with the block free to give it."""
        self._cancelling: set[tuple[str, int]] = set()
        """Commands whose signal the office itself put back ahead of the train."""

    def see(self, happening: Happening) -> None:
        super().see(happening)
        free = [due for due in self.station.due() if not self.station.command_refusal(due.route)]
        self._possible = {
            key: max(due.at, self._possible.get(key, happening.time))
            for due in free
            for key in [(due.run.train, due.route.move)]
        }

    def on_command(self, happening: Happening) -> None:
        route = route_of(happening)
        key = self._given[route.approach] = "command", self.scene.index
        run = self.station.train_for(route)
        if wrong := self._wrong_with(route, run):
            self.fault(wrong[0], happening.subject, key, train=run and run.train, **route_facts(route), **wrong[1])

    def _wrong_with(self, route: Route, run: Run | None) -> tuple[str, dict[str, Any]] | None:
        """The gravest thing wrong with a command."""
        if route.move == "entry" and self.station.obstructed(route.track):
            return "occupied_line", {}
        if run is None:
            return "command_for_no_train", {}
        if wrong := self._wrong_with_entry(route, run) if route.move == "entry" else self._wrong_with_exit(run):
            return wrong
        late = self.scene.now - self._possible.get((run.train, route.move), self.scene.now)
        return ("command_late", {"minutes": late // 60}) if late > LATE else None

    def _wrong_with_entry(self, route: Route, run: Run) -> tuple[str, dict[str, Any]] | None:
        if (ahead := run.expected - self.scene.now) > self.layout.entry_lead + GRACE:
            return "entry_too_early", {"minutes": round(ahead / 60, 1), "lead": self.layout.entry_lead // 60}
        ends = [self.layout.approaches[name] for name in (run.origin, run.destination) if name]
        through = next((end.through_track for end in ends if end.through_track), None) if len(ends) == 2 else None
        if any(route.track not in end.roads for end in ends):
            return "line_without_exit", {"to": run.destination}
        for rule, track in (("not_the_through_line", through), ("not_the_booked_line", run.booked_track)):
            if track and track != route.track and self._could_take(Route("entry", route.approach, track)):
                return rule, {"right": ROMAN[track]}
        return None

    def _could_take(self, route: Route) -> bool:
        return self.station.available(route.track) and not self.station.command_refusal(route)

    def _wrong_with_exit(self, run: Run) -> tuple[str, dict[str, Any]] | None:
        if other := self.station.awaited(run):
            return "exit_against_train", {"other": other.train}
        if other := self.station.ahead_of(run):
            return "exit_out_of_turn", {"other": other.train}
        if (ahead := run.leaves - self.scene.now) > self.layout.exit_lead + GRACE:
            return "exit_too_early", {"minutes": round(ahead / 60, 1), "lead": self.layout.exit_lead // 60}
        short = self.layout.short_stop is not None and run.departs - run.arrives <= self.layout.short_stop
        return ("exit_before_entry_signal", {}) if short and run.outside else None

    def on_signal(self, happening: Happening) -> None:
        name = happening.get("approach")
        own = happening.subject == self.office and happening.get("position") == "normal"
        if own and not self.station.frame(name).road_open(name) and not self._is_void(route_of(happening)):
            self._cancelling.add(self._given[name])

    def on_release(self, happening: Happening) -> None:
        who, route = happening.subject, route_of(happening)
        name, frame = route.approach, self.station.frame(route.approach)
        faulty = self.found(who, self._given[name])
        executed = frame.locked.get(name) == route and name not in frame.freed
        shown = executed and (frame.signal_off(name) or name in frame.spent)
        if run := self.station.moving(name):
            self.fault("early_release", who, ("release", self._given[name]), train=run.train)
        elif faulty and faulty.rule in DANGEROUS and not shown:
            self.fault("command_taken_back", who, self._given[name], softens=True, **route_facts(route))
        elif executed and not faulty and name not in self.station.passed_at:
            if self._given[name] in self._cancelling or not self._is_void(route):
                run = self.station.train_for(route)
                self.fault("command_cancelled", who, train=run and run.train, **route_facts(route))

    def _is_void(self, route: Route) -> bool:
        """Its signal was put back, its train is gone, or its line has been fouled since."""
        return self.station.is_idle(route) or (route.move == "entry" and self.station.obstructed(route.track))

    def on_jammed(self, happening: Happening) -> None:
        if (tried := happening.get("tried")) not in ("command", "release"):
            return
        who, route, reason = happening.subject, route_of(happening), happening.get("reason")
        if tried == "release" and (run := self.station.moving(route.approach)):
            self.fault("early_release", who, ("release", self._given[route.approach]), train=run.train)
        elif rule := REFUSED.get("signal_off" if tried == "release" else reason):
            self.fault(rule, who, (rule, route, self._given.get(route.approach)), **route_facts(route))
