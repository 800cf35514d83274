"""Where things go along a schematic diagram, and which stretch of the line it shows."""

from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from trainer.railway.line import YARD_REACH, Line
from trainer.session.exercise import Setup

MARGIN = 3
"""Columns beyond the first and the last place."""
YARD_ROOM = 9


@dataclass(frozen=True, slots=True)
class Window:
    """From one yard to another, by their places in `Line.yards`."""

    first: int
    last: int

    @property
    def sections(self) -> int:
        return self.last - self.first

    def kilometres(self, line: Line) -> tuple[float, float]:
        """At an end of the line it takes in whatever lies beyond the last yard."""
        everything = [each.km for group in (line.places, line.signals, line.points) for each in group]
        low = min(everything) if self.first == 0 else line.yards[self.first].km
        return low, max(everything) if self.last == len(line.yards) - 1 else line.yards[self.last].km

    def moved(self, line: Line, by: int = 0, sections: int | None = None) -> "Window":
        size = max(1, min(self.sections if sections is None else sections, len(line.yards) - 1))
        first = max(0, min(self.first + by, len(line.yards) - 1 - size))
        return Window(first, first + size)


class Scale:
    """Signals crowd around yards, so each thing first gets the room for its label; distance shares out the rest."""

    def __init__(self, line: Line, window: Window, width: int, signals: bool = True) -> None:
        self.low, self.high = window.kilometres(line)
        things = [(place.km, "yard", YARD_ROOM) for place in line.yards]
        things += [(place.km, f"signals {n}", 2) for place in line.yards for n in (1, 2)]
        if signals:
            things += [(signal.km, f"signals {signal.line}", len(signal.id) + 3) for signal in line.signals]
            things += [(points.km, "points", len(str(points.id)) + 3) for points in line.points]
        tight = {self.low: 0.0}
        last_in_row: dict[str, float] = {}
        for km, row, room in sorted(thing for thing in things if self.low <= thing[0] <= self.high):
            column = tight.get(km, max(tight.values()) + 1)
            tight[km] = max(column, last_in_row[row] + room / 2) if row in last_in_row else column
            last_in_row[row] = tight[km] + room / 2
        tight.setdefault(self.high, max(tight.values()) + 1)
        room = width - 1 - 2 * MARGIN
        spare = room - tight[self.high]
        self.fits = spare >= 0
        self._kms = list(tight)
        self._columns = [
            MARGIN
            + (at + spare * (km - self.low) / (self.high - self.low) if self.fits else at * room / (room - spare))
            for km, at in tight.items()
        ]

    def holds(self, km: float) -> bool:
        return self.low - 0.25 <= km <= self.high + 0.25

    def column(self, km: float) -> int:
        km = max(self.low, min(km, self.high))
        after = min(bisect_right(self._kms, km), len(self._kms) - 1)
        (km0, km1), (at0, at1) = self._kms[after - 1 : after + 1], self._columns[after - 1 : after + 1]
        return int(at0 + (at1 - at0) * (km - km0) / (km1 - km0) + 0.5)


def stretch_of(setup: Setup) -> Window:
    """The sections that an exercise's cast and their work reach."""
    line = setup.line
    named = [[each.at, each.to, each.plan] for each in setup.exercise.cast]
    return _around(line, list(_kilometres(named, line)) or [line.yards[0].km, line.yards[-1].km])


def _around(line: Line, kms: list[float]) -> Window:
    first = max((n for n, yard in enumerate(line.yards) if yard.km <= min(kms) + YARD_REACH), default=0)
    last = min(
        (n for n, yard in enumerate(line.yards) if yard.km >= max(kms) - YARD_REACH), default=len(line.yards) - 1
    )
    return Window(first, last).moved(line)


def _kilometres(value: Any, line: Line) -> Iterator[float]:
    if isinstance(value, dict | list):
        for each in value.values() if isinstance(value, dict) else value:
            yield from _kilometres(each, line)
    elif isinstance(value, str) and value in line.km_of:
        yield line.km_of[value]
    elif isinstance(value, float) and line.places[0].km <= value <= line.places[-1].km:
        yield value


def legible(line: Line, stretch: Window, width: int, focus: float | None) -> Window:
    """As much of `stretch` as can be drawn with its labels, around the kilometre `focus`."""
    if focus is not None:
        stretch = _around(line, [focus, line.yards[stretch.first].km, line.yards[stretch.last].km])
    for size in range(stretch.sections, 0, -1):
        windows = [Window(first, first + size) for first in range(stretch.first, stretch.last - size + 1)]
        best = windows[0] if focus is None else min(windows, key=lambda w: _distance(line, w, focus))
        if Scale(line, best, width).fits:
            break
    return best


def _distance(line: Line, window: Window, km: float) -> tuple[bool, float]:
    low, high = window.kilometres(line)
    return not low <= km <= high, abs((low + high) / 2 - km)
