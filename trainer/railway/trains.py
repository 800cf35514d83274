"""A train that accelerates, runs and brakes for the point that its driver names."""

from dataclasses import dataclass
from math import sqrt

ACCELERATION = 2.2
"""km/h gained in a second."""
BRAKING = 2.9
"""km/h lost in a second: about 0.8 m/s²."""


@dataclass(slots=True)
class Train:
    prefix: str
    km: float
    line: int
    direction: int
    """The way that the cab faces."""
    set_speed: float
    speed: float = 0.0
    target: float | None = None
    """Where the driver means to stop; None while standing or braking to a stand."""
    reversing: bool = False
    failed: bool = False
    protected: bool = False

    @property
    def heading(self) -> int:
        return -self.direction if self.reversing else self.direction

    @property
    def moving(self) -> bool:
        return self.speed > 0 or self.target is not None

    @property
    def braking_distance(self) -> float:
        return self.speed**2 / (2 * BRAKING * 3600)

    def ahead(self, km: float) -> float:
        """Kilometres to `km` in the direction of travel; negative when it lies behind."""
        return (km - self.km) * self.heading

    def run_one_second(self) -> None:
        left = 0.0 if self.target is None else max(self.ahead(self.target), 0.0)
        # The curve is planned with some braking in hand, so that whole-second steps still stop on the mark.
        wanted = min(self.set_speed, sqrt(2 * 0.8 * BRAKING * 3600 * left))
        self.speed = max(min(wanted, self.speed + ACCELERATION), self.speed - BRAKING, 0.0)
        step = self.speed / 3600
        if self.target is not None and left <= step and self.speed <= 3 * BRAKING and self.ahead(self.target) >= 0:
            self.km, self.speed = self.target, 0.0
        else:
            self.km += step * self.heading
        if self.speed == 0:
            self.target = None
