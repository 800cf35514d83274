"""Temporary speed limits: what a written notice says of one, and how far before it the warning board stands."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from pydantic import Field

from trainer.files.documents import Model
from trainer.railway.line import Span


@dataclass(frozen=True, slots=True)
class Limit:
    """A limit as it is, or as a notice gives it. None is a box left blank, or for `convel` a line without it."""

    speed: int
    km: float
    to_km: float
    signed: bool | None = None
    convel: bool | None = None

    @classmethod
    def of(cls, facts: Mapping[str, Any]) -> "Limit":
        low, high = sorted((facts["km"], facts["to_km"]))
        return cls(facts["speed"], low, high, facts.get("signed"), facts.get("convel"))

    @property
    def span(self) -> Span:
        return Span(self.km, self.to_km)

    def entry(self, way: int) -> float:
        return self.km if way > 0 else self.to_km

    def covers(self, true: "Limit") -> bool:
        """A driver who kept to this would keep to `true`."""
        return self.speed <= true.speed and self.km <= true.km and self.to_km >= true.to_km

    def leaves_blank(self, true: "Limit") -> bool:
        return self.signed is None or (self.convel is None and true.convel is not None)


class Correction(Model):
    at_least: int = Field(gt=0, description="The gradient, in whole mm/m.")
    metres: int = Field(gt=0)


class WarningTable(Model):
    """`tables.warning` of a rulebook."""

    distances: dict[int, dict[int, int]] = Field(description="Metres, by the limit and then by the speed before it.")
    falling: tuple[Correction, ...] = Field(description="Added; the steepest that applies.")
    rising: tuple[Correction, ...] = Field(description="Taken off.")
    shortest: int

    def distance(self, before: int, limit: int, gradient: int = 0) -> int | None:
        """`gradient` is positive where the train climbs. None where the table has no such cell."""
        level = self.distances.get(limit, {}).get(before)
        if level is None:
            return None
        steps = self.rising if gradient > 0 else self.falling
        change = max((step.metres for step in steps if abs(gradient) >= step.at_least), default=0)
        return max(level - change if gradient > 0 else level + change, self.shortest)

    def allowed(self, before: int, limit: int, gradient: int, level_table: bool) -> tuple[int, int]:
        """The least and the most metres. Where a line's own table is silent on gradients, either reading will do."""
        readings = [self.distance(before, limit, each) or 0 for each in (gradient, 0 if level_table else gradient)]
        return min(readings), max(readings)
