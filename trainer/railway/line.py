"""A line as data: its places, block sections, signals and points."""

from bisect import bisect_left, bisect_right
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Any, Literal, Self, final

from pydantic import Field, model_validator

from trainer.files.documents import Model
from trainer.railway.locking import Layout

Direction = Literal[1, -1]
"""1 runs with rising kilometres."""

YARD_REACH = 0.25
"""A train within this many kilometres of a yard's centre is in the yard, clear of the sections on both sides."""


@final
class Place(Model):
    name: str
    km: float
    tracks: int = Field(default=0, ge=0, description="Running tracks of a yard; 0 for a halt.")
    aliases: tuple[str, ...] = Field(default=(), description="Other names that people type or say.")
    sounds_like: tuple[str, ...] = Field(default=(), description="Spellings that a recogniser's lexicon has.")
    pronounce: dict[str, str] = Field(default={}, description="Spelling for the synthesiser, by language.")

    @model_validator(mode="after")
    def _can_be_said(self) -> Self:
        if not all(any(map(str.isalnum, name)) for name in (self.name, *self.aliases, *self.sounds_like)):
            raise ValueError("each name of a place needs a letter or a digit")
        return self

    @property
    def is_yard(self) -> bool:
        return self.tracks > 0


class Signal(Model):
    id: str
    km: float
    line: int
    direction: Direction
    kind: Literal["exit", "home", "automatic"]


class Points(Model):
    """A crossover between lines 1 and 2."""

    id: int
    km: float
    facing: bool = Field(description="Whether trains in their line's usual direction meet the blades first.")

    def faced_by(self, line: int, direction: int) -> bool:
        return self.facing == (direction == (1 if line == 1 else -1))


class Prefixes(Model):
    train: str = ""
    service: str = ""
    digits: int = 3
    series: tuple[str, ...] = Field(default=(), description="Letters that any number may follow: S1, NP12.")


@final
@dataclass(frozen=True, slots=True)
class Span:
    """A stretch of one line, or of every line when `line` is None."""

    low: float
    high: float
    line: int | None = None

    @classmethod
    def between(cls, one: float, other: float, line: int | None = None) -> "Span":
        return cls(one, other, line) if one <= other else cls(other, one, line)

    def on(self, line: int | None) -> bool:
        return self.line is None or line is None or self.line == line

    def overlaps(self, other: "Span") -> bool:
        """Spans that only touch, as two sections do at a yard, do not overlap."""
        return self.on(other.line) and self.low < other.high and other.low < self.high

    def holds(self, km: float, line: int | None = None) -> bool:
        return self.on(line) and self.low <= km <= self.high


class Line(Model):
    id: str
    name: str
    working: Literal["radio", "ticket", "automatic", "local"] = Field(description="How trains are normally kept apart.")
    lines: int = Field(default=1, ge=1, le=2)
    speed: int = Field(default=50, gt=0, description="Line speed, km/h.")
    electrified: bool = False
    in_view: bool = Field(default=True, description="Under local working: whether everybody sees the whole line.")
    prefixes: Prefixes = Prefixes()
    channel: str = Field(default="", description="A radio channel with phraseology of its own, such as shunting.")
    places: tuple[Place, ...] = Field(min_length=2)
    signals: tuple[Signal, ...] = ()
    points: tuple[Points, ...] = ()
    particulars: dict[str, Any] = Field(default={}, description="What a rulebook's own apparatus asks of the line.")
    interlocking: Layout | None = Field(default=None, description="A station worked from lever frames.")

    @model_validator(mode="after")
    def _places_in_order(self) -> Self:
        for before, after in pairwise(self.places):
            if after.km <= before.km:
                raise ValueError(f"places must be listed by rising km: {after.name} follows {before.name}")
        if len(self.yards) < 2:
            raise ValueError("a line needs two yards (places with tracks)")
        return self

    @cached_property
    def yards(self) -> tuple[Place, ...]:
        return tuple(place for place in self.places if place.is_yard)

    @cached_property
    def _yard_kms(self) -> list[float]:
        return [yard.km for yard in self.yards]

    @cached_property
    def km_of(self) -> dict[str, float]:
        return {place.name: place.km for place in self.places}

    @cached_property
    def signal(self) -> dict[str, Signal]:
        return {signal.id: signal for signal in self.signals}

    def yard_at(self, km: float) -> Place | None:
        kms = self._yard_kms
        at = bisect_left(kms, km - YARD_REACH)
        return self.yards[at] if at < len(kms) and kms[at] <= km + YARD_REACH else None

    def yard_between(self, one: float, other: float) -> bool:
        """Whether a yard parts two points that are out on the line."""
        return bisect_left(self._yard_kms, one) != bisect_left(self._yard_kms, other)

    def place_at(self, km: float) -> Place | None:
        return next((place for place in self.places if abs(place.km - km) <= YARD_REACH), None)

    def next_yard(self, km: float, direction: int) -> Place | None:
        """The first yard ahead, leaving out the one that `km` is in."""
        return next((yard for yard in self.yards[::direction] if (yard.km - km) * direction > YARD_REACH), None)

    def sections(self, span: Span) -> Span:
        """`span` widened to whole block sections, which run from yard to yard."""
        kms = self._yard_kms
        low = kms[max(bisect_right(kms, span.low + YARD_REACH) - 1, 0)]
        high = kms[min(bisect_left(kms, span.high - YARD_REACH), len(kms) - 1)]
        return Span(low, high, span.line)

    def usual_line(self, direction: int) -> int:
        return 2 if self.lines > 1 and direction < 0 else 1

    def signals_ahead(self, km: float, line: int, direction: int) -> list[Signal]:
        """The signals that face a train from `km` on, nearest first."""
        return [signal for signal in self._facing.get((line, direction), ()) if (signal.km - km) * direction > 0]

    @cached_property
    def _facing(self) -> dict[tuple[int, int], list[Signal]]:
        facing: dict[tuple[int, int], list[Signal]] = {}
        for signal in sorted(self.signals, key=lambda each: each.km * each.direction):
            facing.setdefault((signal.line, signal.direction), []).append(signal)
        return facing
