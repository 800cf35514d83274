"""Automatic block: aspects (RO 2.2.1), points, and the routes that they make."""

from collections.abc import Mapping
from dataclasses import dataclass

from trainer.railway.events import Happening
from trainer.railway.line import Line, Points, Signal, Span
from trainer.railway.trains import Train

PROCEED = ("clear", "caution")
SHORT_OF_SIGNAL = 0.03
"""Kilometres before a signal at which a train stops for it."""


@dataclass(frozen=True, slots=True)
class Route:
    """What a signal protects: the stretch up to the next signal."""

    span: Span
    points: tuple[Points, ...]
    next_signal: Signal | None


class Signalling:
    def __init__(self, line: Line, trains: Mapping[str, Train]) -> None:
        self.line, self._trains = line, trains
        self.held = {signal.id for signal in line.signals if line.usual_line(signal.direction) != signal.line}
        """Signals that the controller keeps at stop. Those against the usual direction start so."""
        self.faults: dict[str, str] = {}
        """What a faulty signal shows: stop, dark or missing."""
        self.reversed: set[int] = set()
        self.undetected: set[int] = set()
        """Points that have lost their indication."""
        self.secured: set[int] = set()
        self._routes: dict[tuple[str, frozenset[int]], Route] = {}

    def follow(self, happening: Happening) -> None:
        """Take in a logged change. The live railway, a replay and the grader all keep their signalling this way."""
        kind, name = happening.kind, happening.subject
        if kind in ("signal_closed", "signal_opened"):
            (self.held.add if kind == "signal_closed" else self.held.discard)(name)
        elif kind == "signal_fault":
            self.faults[name] = happening.get("state")
        elif kind == "signal_mended":
            self.faults.pop(name, None)
        elif kind == "points_moved":
            (self.reversed.add if happening.get("position") == "reverse" else self.reversed.discard)(int(name))
        elif kind in ("points_fault", "points_secured"):
            (self.undetected if kind == "points_fault" else self.secured).add(int(name))

    def aspect(self, signal: Signal) -> str:
        """clear, caution, stop, dark or missing."""
        if signal.id in self.faults:
            return self.faults[signal.id]
        if not self._may_clear(signal):
            return "stop"
        following = self.route(signal).next_signal
        return "clear" if following and following.id not in self.faults and self._may_clear(following) else "caution"

    def route(self, signal: Signal) -> Route:
        key = signal.id, frozenset(self.reversed)
        if key not in self._routes:
            self._routes[key] = route_of(self.line, signal, self.reversed)
        return self._routes[key]

    def _may_clear(self, signal: Signal) -> bool:
        if signal.id in self.held:
            return False
        route = self.route(signal)
        for points in route.points:
            set_against = points.id in self.reversed and not points.faced_by(signal.line, signal.direction)
            if set_against or points.id in self.undetected:
                return False
        section = self.line.sections(route.span) if signal.kind == "exit" else route.span
        for train in self._trains.values():
            in_yard = signal.kind == "home" and self.line.yard_at(train.km)  # it has a track of its own there
            if route.span.holds(train.km, train.line) and not in_yard:
                return False
            opposing = train.direction != signal.direction and section.holds(train.km, train.line)
            if opposing and not self.line.yard_at(train.km):
                return False  # RO 3.3.2.3: the direction of a section turns only when it is empty
        return True


def route_of(line: Line, signal: Signal, reversed_points: set[int]) -> Route:
    """The route from `signal` with the points as they lie."""

    def next_on(track: int) -> Signal | None:
        return next(iter(line.signals_ahead(signal.km, track, signal.direction)), None)

    following = next_on(signal.line)
    end = following.km if following else line.yards[:: signal.direction][-1].km
    points = tuple(each for each in line.points if Span.between(signal.km, end).holds(each.km))
    track = signal.line
    if any(each.id in reversed_points and each.faced_by(track, signal.direction) for each in points):
        track = 3 - track
        following = next_on(track)
        end = following.km if following else end
    return Route(Span.between(signal.km, end, track), points, following)


def access_signals(line: Line, span: Span) -> list[Signal]:
    """The controlled signals that let a train into `span`: the exit signals at its two ends."""
    sections = line.sections(span)
    exits = [each for each in line.signals if each.kind == "exit" and sections.holds(each.km, each.line)]
    rising, falling = ([each for each in exits if each.direction == way] for way in (1, -1))
    return [each for each in rising if each.km - sections.low < 1] + [e for e in falling if sections.high - e.km < 1]
