"""A cabin: barrier, points, route crank, signal; then signal, barrier, route crank, points."""

from collections.abc import Iterator

from trainer.machines import StateMachine
from trainer.radio.turns import Turn
from trainer.railway.events import Happening
from trainer.railway.locking import Route
from trainer.railway.station import BEFORE_CROSSING, kind_of
from trainer.roles.moves import Move, Urgency
from trainer.roles.post import Post
from trainer.roles.station.duty import StationDuty


class Passage(StateMachine):
    """One approach, through the passage of one train."""

    STATES = ("at_rest", "route_locked", "signal_off", "train_passed", "signal_back")
    TRANSITIONS = (
        ("locked", "at_rest", "route_locked"),
        ("signal_reverse", "route_locked", "signal_off"),
        ("past_signal", "signal_off", "train_passed"),
        ("signal_normal", ("signal_off", "train_passed"), "signal_back"),
        ("unlocked", ("route_locked", "signal_back"), "at_rest"),
    )


class CabinWorking(StationDuty):
    """Its states are those of the passages. Slips: `forgets_signal`, and `hasty_points` after an early release."""

    def __init__(self, post: Post) -> None:
        super().__init__(post)
        cabin = self.plan.get("cabin", "")
        self._passages = {name: Passage() for name in self.layout.approaches_of(cabin)}
        self._told: set[str] = set()
        """Signals that the office has asked to have put back."""
        self._hand: int | None = None
        self._shunted = False
        """The points lie as the last shunt left them, and stay so until a route needs them."""

    def hear(self, turn: Turn) -> None:
        super().hear(turn)
        # The cabins share one telephone line, so whoever has the lever takes the call.
        if turn.kind == "read_back" and (order := turn.concerns("restore_signal")):
            self._told.add(order.heard.get("signal"))
        elif turn.speaker == self.me and turn.kind == "read_back" and (order := turn.concerns("restore_points")):
            self._hand = order.heard.get("points")

    def see(self, happening: Happening) -> None:
        super().see(happening)
        passage, kind = self._passages.get(happening.get("approach")), kind_of(happening)
        if kind == "signal":
            kind = f"signal_{happening.get('position')}"
            self._told.discard(happening.get("signal"))
        elif kind == "hand_normal":
            self._hand = None
        elif kind in ("shunting", "unlocked") and happening.get("cabin") == self.plan.get("cabin"):
            self._shunted = kind == "shunting"
        if passage and any(kind == trigger for trigger, _, _ in Passage.TRANSITIONS):
            passage.fire(kind)

    def moves(self) -> Iterator[Move]:
        if self._hand in self.station.block.hand_astray:
            yield self.work("hand", f"hand {self._hand}")
        for name, passage in self._passages.items():
            route = self.station.frame(name).locked.get(name)
            if move := self._guard_road(name) or (self._with(route, passage.state) if route else self._at_rest(name)):
                yield move

    def _guard_road(self, name: str) -> Move | None:
        frame, run = self.station.frame(name), self.station.moving(name)
        coming = frame.signal_off(name) and name not in self.station.passed_at
        if frame.road_open(name) and (coming or (run and run.stage in BEFORE_CROSSING)):
            return self.work("close_again", f"barrier {self.layout.approaches[name].barrier} close", 0, Urgency.SAFETY)
        return None

    def _with(self, route: Route, state: str) -> Move | None:
        name, frame, signal = route.approach, self.station.frame(route.approach), self.layout.signal(route)
        local, run = self.layout.is_local(name), self.station.moving(name)
        void = name in frame.freed or (local and self.station.is_idle(route))
        unlock = f"route {self.layout.crank(route)[0]} normal"
        if state == "route_locked":
            if void:
                return self.work("unlock", unlock)
            return (
                None if self._shunt_bars(route) else self._close(name) or self.work("signal", f"lever {signal} reverse")
            )
        if state == "signal_off":
            return self.work("void", f"lever {signal} normal") if not run and (void or signal in self._told) else None
        if state == "train_passed":
            slip = self.slipping("forgets_signal")
            if slip and signal not in self._told:
                return self._open(name)
            return self.work("signal_back", f"lever {signal} normal", 0, Urgency.ANSWER, slip)
        free = (local or name in frame.freed) and (not run or (not local and self.slipping("hasty_points")))
        return self._open(name) or (self.work("unlock", unlock) if free else None)

    def _at_rest(self, name: str) -> Move | None:
        frame, route, at = self.station.frame(name), self.station.block.commands.get(name), 0
        if self.station.moving(name):
            slip = self.slipping("hasty_points")
            return self._open(name) or (self._tidy(name, slip) if slip else None)
        if self.layout.is_local(name):
            due = [each for each in self.station.due() if each.route.approach == name]
            first = min(
                (each for each in due if not self.station.command_refusal(each.route)),
                key=lambda each: each.at,
                default=None,
            )
            route, at = (first.route, first.at) if first else (None, 0)
        if (route is None or at > self.post.now) and (move := self._open(name) or self._tidy(name)):
            return move
        if route is None or self._shunt_bars(route) or frame.trailed & set(self.layout.setting(route)):
            return None
        if move := self._close(name, at):
            return move
        if astray := frame.astray(self.layout.setting(route)):
            return self.throw("points", astray, at)
        crank, throw = self.layout.crank(route)
        return self.work("lock", f"route {crank} {throw}", at)

    def _shunt_bars(self, route: Route) -> bool:
        target = self.agreement.wanted or (self.station.shunt and self.station.shunt.target)
        return bool(target and route.track in self.station.barring(target))

    def _close(self, name: str, at: int = 0) -> Move | None:
        barrier = self.layout.approaches[name].barrier
        return self.work("close", f"barrier {barrier} close", at) if self.station.frame(name).road_open(name) else None

    def _open(self, name: str) -> Move | None:
        barrier, run = self.layout.approaches[name].barrier, self.station.moving(name)
        if barrier in self.station.frame(name).closed and not (run and run.stage in BEFORE_CROSSING):
            return self.work("open", f"barrier {barrier} open")
        return None

    def _tidy(self, name: str, slip: str = "") -> Move | None:
        frame, shunt = self.station.frame(name), self.station.shunt
        if shunt and shunt.cabin == frame.cabin and (self._shunted or shunt.target or self.agreement.track):
            return None
        own = {lever for road in self.layout.approaches[name].roads.values() for lever in road.setting}
        back = {lever: False for lever in sorted(frame.reversed & own) if not frame.points_refusal(lever)}
        return self.throw("tidy", back, slip=slip) if back else None
