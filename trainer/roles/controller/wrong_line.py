"""The controller takes a train round a closed line, keeping the safety distance from opposing trains (RO 2.7.3)."""

from collections.abc import Iterator

from trainer.radio.acts import Act
from trainer.railway.events import Happening
from trainer.railway.line import Signal, Span
from trainer.roles.controller.desk import ControllerDuty
from trainer.roles.moves import Move, do, say
from trainer.roles.notices import Notice, notice_of
from trainer.roles.post import Member, Post

CLEAR_OF_POINTS = 0.2


class ControllerWrongLine(ControllerDuty):
    STATES = ("both_lines", "diverting", "restoring")
    TRANSITIONS = (("line_closed", "*", "diverting"), ("diverted_train_is_back", "diverting", "restoring"))

    def __init__(self, post: Post) -> None:
        super().__init__(post)
        self._closure: Notice | None = None
        self._diverted: Member | None = None

    def see(self, happening: Happening) -> None:
        if happening.kind == "line_closed" and (closure := notice_of(happening, self.register)):
            self._closure, self._diverted = closure, next(iter(self.bound_for(closure.span)), None)
            self.fire("line_closed")
        elif (
            self._closure
            and self._diverted
            and (happening.kind, happening.subject) == ("entered_yard", self._diverted.id)
        ) and happening.get("at") == self._far_yard(self._closure.span)[0]:
            self.fire("diverted_train_is_back")

    def _far_yard(self, span: Span) -> tuple[str, float, int]:
        """Where the diverted train rejoins its line: name, kilometre, and that train's direction."""
        way = 1 if span.line == 1 else -1
        km = span.high if way > 0 else span.low
        return next(yard.name for yard in self.line.yards if yard.km == km), km, way

    def _signal(self, km: float, line: int, way: int, kind: str) -> list[Signal]:
        fitting = [
            s for s in self.line.signals if (s.line, s.direction, s.kind) == (line, way, kind) and abs(s.km - km) < 1
        ]
        return fitting[:1]

    def moves(self) -> Iterator[Move]:
        if self._closure is None or self._diverted is None:
            return
        span, diverted = self._closure.span, self._diverted
        place, far, way = self._far_yard(span)
        closed, near = span.line or 1, span.low + span.high - far
        home, exit_ = (self._signal(far, 3 - closed, -way, kind) for kind in ("home", "exit"))
        entry, rejoining = self._signal(near, closed, way, "exit"), self._signal(far, 3 - closed, way, "home")
        crossovers = [points for points in self.line.points if span.holds(points.km)]
        if self.state == "restoring":
            yield from self.closing([*entry, *rejoining], "hints.restore_route", "2.7.3.1")
            for points in crossovers:
                clear = all(abs((known.km or 0) - points.km) > CLEAR_OF_POINTS for known in self.block.trains.values())
                if points.id in self.panel.reversed and clear:
                    yield do("hints.restore_route", "2.7.3.1", f"points {points.id} normal")
            yield from self.reopening([*home, *exit_], "hints.restore_route", "2.7.3.1")
            return
        opposing = self.bound_for(Span(span.low, span.high, 3 - closed))
        opposing = [driver for driver in opposing if driver is not diverted]
        untold = [
            d for d in opposing if not ((told := self.register.awaited_crossing(d.id)) and told.state == "agreed")
        ]
        yield from self.closing([*exit_, *(home if untold else [])], "hints.two_signals", "2.7.3.2")
        for driver in untold:
            crossing = Act.of("announce_crossing", train=driver.id, at=place, other=diverted.id)
            yield say("hints.tell_crossing", "2.7.3.3", driver.party, crossing, at=self.post.began + driver.starts)
        if not untold:
            yield from self.reopening(home, "hints.release_to_next_signal", "2.7.3.3")
        unset = [points for points in crossovers if points.id not in self.panel.reversed]
        if unset:
            yield do("hints.set_route", "2.7.3.4", f"points {unset[0].id} reverse")
        elif self._closure.was_told(diverted.id, self.register):
            if names := [signal.id for signal in (*rejoining, *entry) if signal.id in self.panel.held]:
                yield do("hints.set_route", "2.7.3.4", f"open {' '.join(names)}")
