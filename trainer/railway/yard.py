"""A yard: a fan of sidings off one lead, with hand points, clearance marks, cuts of wagons and a shunting engine.

Distances are metres from the first points, rising into the sidings. The engine faces away from them, so it
reverses in and draws forward out. Points number N, reversed, lead to siding N; all normal lead to the last.
"""

from dataclasses import dataclass, field

WAGON = 15
POINTS_APART = 32
MARK = 64
"""Where each siding's clearance mark stands."""
BUFFERS = 256
DRAWN_CLEAR = -8
"""Far enough out for the points to be thrown."""
LIMIT_BOARD = -200
BACK, FORWARD = 1, -1

CRAWL = 5
"""km/h: what a driver slows to for a coupling. This figure and those below are the project's own."""
GENTLE = 6
"""km/h above which a contact is a blow."""
CLOSE = 40
"""Metres within which a driver who has been told the distance crawls."""
ACCELERATION, BRAKING = 2, 4
"""km/h in a second."""


@dataclass(slots=True)
class Cut:
    siding: int
    near: float
    """Its end towards the points."""
    wagons: int
    braked: bool = True

    @property
    def fouls(self) -> bool:
        return self.near < MARK


@dataclass(slots=True)
class Yard:
    sidings: int
    cuts: list[Cut]
    rear: float
    """The end of the movement that leads when it reverses."""
    wagons: int = 0
    handbrake: bool = False
    """The parking brakes of the attached wagons."""
    reversed: set[int] = field(default_factory=set)
    ajar: set[int] = field(default_factory=set)
    """Points whose blades have not closed; throwing them again closes them."""
    way: int = BACK
    powered: bool = False
    speed: float = 0
    set_speed: int = 10
    brakes: bool = False

    @property
    def moving(self) -> bool:
        return self.powered or self.speed > 0

    @property
    def on_lead(self) -> bool:
        return self.rear <= 0

    @property
    def route(self) -> int:
        """The siding that the points lead to."""
        return min(self.reversed, default=self.sidings)

    @property
    def cut_ahead(self) -> Cut | None:
        return min((cut for cut in self.cuts if cut.siding == self.route), key=lambda cut: cut.near, default=None)

    @property
    def left(self) -> float:
        """To the wagons or the buffers."""
        return self._end() - self.rear

    @property
    def touching(self) -> Cut | None:
        return self.cut_ahead if self.left <= 0 else None

    @property
    def first_wagon(self) -> float:
        """The end of the attached wagons that is next to the engine."""
        return self.rear - self.wagons * WAGON

    @property
    def in_clear(self) -> bool:
        """The attached wagons could be left where they are."""
        return self.wagons > 0 and self.first_wagon >= MARK

    @property
    def fouling(self) -> Cut | None:
        """A cut on another siding that stands in the way of the route."""
        route, last = self.route, self.sidings
        beside = (cut for cut in self.cuts if cut.siding < route or (cut.siding, route) == (last, last - 1))
        return next((cut for cut in beside if cut.fouls), None)

    @property
    def open_blades(self) -> int | None:
        """The first points of the route that have not closed."""
        return min((points for points in self.ajar if points <= self.route), default=None)

    def wrong_points(self, siding: int) -> int | None:
        """The first points that lie against a move to `siding`."""
        return min(self.route, siding) if self.route != siding else None

    def run_one_second(self) -> None:
        wanted = self.set_speed if self.powered else 0
        self.speed = max(min(wanted, self.speed + ACCELERATION), self.speed - BRAKING)
        step = self.speed / 3.6
        self.rear = self.rear - step if self.way == FORWARD else min(self.rear + step, self._end())

    def _end(self) -> float:
        return self.cut_ahead.near if self.cut_ahead else BUFFERS

    def couple(self, cut: Cut) -> None:
        self.cuts.remove(cut)
        self.rear += cut.wagons * WAGON
        self.wagons, self.handbrake = self.wagons + cut.wagons, self.handbrake or cut.braked

    def uncouple(self) -> Cut:
        self.cuts.append(Cut(self.route, self.first_wagon, self.wagons, self.handbrake))
        self.rear, self.wagons, self.handbrake = self.first_wagon, 0, False
        return self.cuts[-1]


def points_at(number: int) -> int:
    return (number - 1) * POINTS_APART
