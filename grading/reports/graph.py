"""The geometry of a time-distance graph: time runs across, kilometres down. The template draws it."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from grading.reports.traffic import Traffic
from trainer.clock import hhmm

WIDTH, LEFT, RIGHT, TOP, BOTTOM = 900, 150, 24, 44, 34
LONGEST = 3 * 3600
"""Seconds on one graph. Longer traffic goes on in another."""
MOST_GRAPHS = 16
_STEPS = (60, 120, 300, 600, 900, 1800)
_LABEL_HEIGHT, _FLAG_WIDTH = 13, 19


class Tick(NamedTuple):
    at: float
    label: str
    strong: bool = False


class Box(NamedTuple):
    kind: str
    x: float
    y: float
    width: float
    height: float
    holder: str
    line: int | None
    during: str


class Trace(NamedTuple):
    train: str
    points: str
    x: float
    y: float
    """Where its name goes."""


class Flag(NamedTuple):
    """A finding, by its number in the report."""

    number: int
    severity: str
    time: int


@dataclass(frozen=True, slots=True)
class Graph:
    height: int
    times: list[Tick]
    places: list[Tick]
    boxes: list[Box]
    traces: list[Trace]
    flags: list[tuple[Flag, float, float]]
    """Each with the x of its moment, and of its number, which gives way to the one before."""
    reported: bool
    width, left, right, top = WIDTH, LEFT, WIDTH - RIGHT, TOP

    @property
    def bottom(self) -> int:
        return self.height - BOTTOM


def graphs(traffic: Traffic, flags: Sequence[Flag]) -> list[Graph]:
    """Empty when nothing was on the line, or when the traffic would need more than `MOST_GRAPHS`."""
    kms = [km for path in traffic.paths.values() for _, km in path]
    kms += [km for each in traffic.holdings for km in (each.band.span.low, each.band.span.high)]
    starts = range(traffic.start, max(traffic.end, traffic.start + 1), LONGEST)
    if not kms or len(starts) > MOST_GRAPHS:
        return []
    places = [place.km for place in traffic.line.places]
    low = max((km for km in places if km <= min(kms) + 0.05), default=places[0])
    high = min((km for km in places if km >= max(kms) - 0.05), default=places[-1])
    if low == high:
        low, high = (
            max((km for km in places if km < low), default=low),
            min((km for km in places if km > high), default=high),
        )
    ends = [max(min(start + LONGEST, traffic.end), start + 120) for start in starts]
    return [_Frame(traffic, start, end, low, high).graph(flags) for start, end in zip(starts, ends, strict=True)]


class _Frame:
    def __init__(self, traffic: Traffic, start: int, end: int, low: float, high: float) -> None:
        self.traffic, self.start, self.end, self.low, self.high = traffic, start, end, low, high
        self.places = [place for place in traffic.line.places if low <= place.km <= high]
        self.height = TOP + BOTTOM + min(420, 110 + 45 * len(self.places))

    def x(self, time: float) -> float:
        return round(LEFT + (time - self.start) / (self.end - self.start) * (WIDTH - LEFT - RIGHT), 1)

    def y(self, km: float) -> float:
        share = (min(max(km, self.low), self.high) - self.low) / (self.high - self.low)
        return round(TOP + 18 + share * (self.height - TOP - BOTTOM - 36), 1)

    def graph(self, flags: Sequence[Flag]) -> Graph:
        step = next((each for each in _STEPS if (self.end - self.start) / each <= 12), _STEPS[-1])
        times = [Tick(self.x(at), hhmm(at)) for at in range(-(-self.start // step) * step, self.end + 1, step)]
        places = [Tick(self.y(place.km), place.name, place.is_yard) for place in self.places]
        placed: list[tuple[Flag, float, float]] = []
        for flag in sorted((each for each in flags if self.start <= each.time <= self.end), key=lambda each: each.time):
            x = self.x(flag.time)
            placed.append((flag, x, max(x, placed[-1][2] + _FLAG_WIDTH) if placed else x))
        last = WIDTH - _FLAG_WIDTH / 2
        placed = [(f, x, min(at, last - _FLAG_WIDTH * (len(placed) - 1 - n))) for n, (f, x, at) in enumerate(placed)]
        return Graph(self.height, times, places, list(self._boxes()), self._traces(), placed, self.traffic.reported)

    def _boxes(self) -> Iterator[Box]:
        for each in self.traffic.holdings:
            if each.start <= self.end and each.end >= self.start:
                band, left, right = each.band, self.x(max(each.start, self.start)), self.x(min(each.end, self.end))
                top, bottom = self.y(band.span.low), self.y(band.span.high)
                size = round(max(right - left, 2), 1), round(max(bottom - top, 4), 1)
                line = band.span.line if self.traffic.line.lines > 1 else None
                yield Box(band.kind, left, top, *size, band.holder, line, f"{hhmm(each.start)}–{hhmm(each.end)}")

    def _traces(self) -> list[Trace]:
        traces: list[Trace] = []
        for train, path in self.traffic.paths.items():
            if path[0][0] > self.end or path[-1][0] < self.start:
                continue
            first = max(0, bisect_left(path, self.start, key=lambda fix: fix[0]) - 1)
            shown = path[first : bisect_right(path, self.end, key=lambda fix: fix[0]) + 1]
            points = " ".join(f"{self.x(time)},{self.y(km)}" for time, km in [shown[0], *shown])
            x, y = min(max(self.x(shown[0][0]), LEFT) + 3, WIDTH - RIGHT - 48), self.y(shown[0][1]) - 5
            while any(abs(x - other.x) < 48 and abs(y - other.y) < _LABEL_HEIGHT for other in traces):
                y += _LABEL_HEIGHT + 5
            traces.append(Trace(train, points, x, y))
        return traces
