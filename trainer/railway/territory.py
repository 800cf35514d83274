"""A signalled line as its drivers must know it: block regimes, station limits, and who is on duty where."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from pydantic import Field

from trainer.files.documents import Model
from trainer.railway.line import Line, Place, Signal
from trainer.railway.world import SIGNAL_SIGHT

Regime = Literal["automatic", "automatic_advance", "interposed", "telephone"]
Sign = Literal["ready", "depart", "stop", "pass"]
"""Portable signals: service finished, departure, stop, and run through."""


class Particulars(Model):
    """A line's `particulars`."""

    regimes: dict[str, Regime] = Field(description="Each yard but the last, and the regime from it to the next.")
    advance_km: float = Field(default=1.0, gt=0, description="From an advance signal to its home signal.")
    train_km: float = Field(default=0.15, gt=0, description="The length of a train.")
    on_sight: int = Field(default=30, gt=0, description="The top speed of running on sight, km/h.")
    blue_lights: bool = Field(default=False, description="Home signals turn permissive at an unstaffed station.")
    horn_calls: bool = Field(default=False, description="A driver kept at a signal sounds the horn.")
    suburban_exempt: bool = Field(default=False, description="Suburban trains get no written notice of a speed limit.")
    level_table: bool = Field(default=False, description="Its table of warning distances is silent on gradients.")


@dataclass(frozen=True, slots=True)
class OnSight:
    """A stretch to be run on sight, from where the train stands."""

    until: float
    cause: Literal["automatic", "advance", "hidden_exit", "permissive"]


class Territory:
    def __init__(self, line: Line, staffed: Iterable[str]) -> None:
        self.line, self.staffed = line, frozenset(staffed)
        self.particulars = Particulars.model_validate(line.particulars)

    def regime(self, km: float) -> Regime:
        behind = [yard for yard in self.line.yards[:-1] if yard.km <= km] or self.line.yards[:1]
        return self.particulars.regimes[behind[-1].name]

    def next_signal(self, km: float, way: int) -> Signal | None:
        return next(iter(self.line.signals_ahead(km, self.line.usual_line(way), way)), None)

    def exit(self, place: str, way: int) -> Signal | None:
        signal = self.next_signal(self.line.km_of[place], way)
        return signal if signal and signal.kind == "exit" else None

    def home(self, place: str, way: int) -> Signal | None:
        before = self.line.next_yard(self.line.km_of[place], -way)
        ahead = self.line.signals_ahead(before.km, self.line.usual_line(way), way) if before else []
        return next((signal for signal in ahead if signal.kind == "home"), None)

    def station_of(self, signal: Signal) -> str | None:
        """The station whose home or exit signal this is."""
        ends = (self.home, self.exit)
        return next(
            (y.name for y in self.line.yards if signal in (end(y.name, signal.direction) for end in ends)), None
        )

    def station(self, km: float) -> Place | None:
        """The station whose limits, from one home signal to the other, hold `km`."""
        for yard in self.line.yards:
            low, high = (home.km if (home := self.home(yard.name, way)) else yard.km for way in (1, -1))
            if low <= km <= high:
                return yard
        return None

    def advance(self, km: float, way: int) -> float | None:
        """Where the advance signal stands, when the next main signal is a home signal that has one."""
        home = self.next_signal(km, way)
        if home is None or home.kind != "home" or self.regime(home.km) == "automatic":
            return None
        return home.km - self.particulars.advance_km * way

    def past_advance(self, km: float, way: int) -> bool:
        advance = self.advance(km, way)
        return advance is not None and (km - advance) * way > 0

    def after_unplanned_stop(self, km: float, way: int) -> OnSight | None:
        """None where the train resumes as it ran before (ICS 102, 3.1)."""
        station, signal, advance = self.station(km), self.next_signal(km, way), self.advance(km, way)
        if station and station.name in self.staffed:
            return None
        main = signal.km if signal else self.line.yards[::way][-1].km
        if self.regime(km) in ("automatic", "automatic_advance"):
            following = main if advance is None or self.past_advance(km, way) else advance
            return OnSight(following + self.particulars.train_km * way, "automatic")
        return OnSight(main, "advance") if self.past_advance(km, way) else None

    def signs_to_leave(self, place: str, way: int, with_agent: bool) -> set[Sign]:
        """The portable signals that make up the authority to depart (8.1, 8.3.3)."""
        by_telephone = self.regime(self.line.km_of[place] + 0.01 * way) == "telephone"
        signs: set[Sign] = {"ready"} if with_agent else set()
        if place in self.staffed and (by_telephone or self.exit(place, way) is None):
            signs.add("depart")
        return signs

    def hidden_exit(self, place: str, km: float, way: int) -> OnSight | None:
        signal = self.exit(place, way)
        return OnSight(signal.km, "hidden_exit") if signal and (signal.km - km) * way > SIGNAL_SIGHT else None
