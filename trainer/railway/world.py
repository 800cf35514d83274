"""The railway as it truly is. It records unsafe movements and what comes of them; it does not prevent them."""

from dataclasses import dataclass
from typing import Any

from trainer.railway.block import Block
from trainer.railway.events import EVERYONE, Happening
from trainer.railway.line import Line, Span
from trainer.railway.signalling import PROCEED, Signalling
from trainer.railway.trains import Train

SIGNAL_SIGHT = 0.8
HAZARD_SIGHT = 0.35
TRAIN_SIGHT = 0.2
"""Kilometres at which a driver sees each. Two trains at line speed, head on, need more than this to stop."""
TOUCHING = 0.02
POSITION_EVERY = 15
"""Seconds between logged positions of a moving train."""

NEARLY_SLOW_ENOUGH = 10
"""Km/h above a restriction within which a driver has at least slowed for it."""


@dataclass(frozen=True, slots=True)
class Hazard:
    km: float
    line: int | None
    cause: str


@dataclass(frozen=True, slots=True)
class Restriction:
    span: Span
    speed: int


class World:
    def __init__(self, line: Line, block: Block, now: int) -> None:
        self.line, self.block, self.now = line, block, now
        self.trains: dict[str, Train] = {}
        self.signalling = Signalling(line, self.trains)
        self.hazards: list[Hazard] = []
        self.restrictions: list[Restriction] = []
        self.dead_lines: set[int] = set()
        """Lines whose traction power is off."""
        self.parts: dict[str, Any] = {}
        """Further mechanics that a rulebook's apparatus adds, by name."""
        self.pending: list[Happening] = []
        """What has happened and is not in the log yet."""
        self._once: set[tuple[object, ...]] = set()
        self._in_sight: dict[str, tuple[str, str, bool]] = {}

    def note(self, kind: str, subject: str = "", seen_by: tuple[str, ...] = (), /, **facts: Any) -> None:
        known = {name.rstrip("_"): value for name, value in facts.items() if value is not None}
        self.pending.append(Happening(self.now, kind, subject, known, seen_by))
        self.signalling.follow(self.pending[-1])

    def note_train(self, kind: str, train: Train, seen_by: tuple[str, ...] = (), /, **facts: Any) -> None:
        place = self.line.place_at(train.km)
        state = {"km": round(train.km, 3), "line": train.line, "direction": train.heading, "speed": round(train.speed)}
        self.note(kind, train.prefix, seen_by, **{**state, "at": place and place.name, **facts})

    def note_once(self, key: object, kind: str, train: Train, seen_by: tuple[str, ...] = (), /, **facts: Any) -> bool:
        """Note it unless it was noted before for this train and key."""
        if (kind, train.prefix, key) in self._once:
            return False
        self._once.add((kind, train.prefix, key))
        self.note_train(kind, train, seen_by, **facts)
        return True

    def place(self, train: Train) -> None:
        self.trains[train.prefix] = train
        self.note_train("placed", train)

    def drive(self, train: Train, target: float, reversing: bool = False) -> None:
        standing = not train.moving
        train.target, train.reversing, train.protected = target, reversing, False
        self._look_at_signal(train)
        if standing:
            self.note_train("started", train, target=target, reversing=reversing)

    def brake(self, train: Train) -> None:
        never_moved = train.moving and not train.speed
        train.target = None
        if never_moved:
            self.note_train("stopped", train, (train.prefix,))

    def tick(self) -> None:
        self.now += 1
        for train in self.trains.values():
            if train.moving:
                self._move(train)
            if self.line.signals and (train.moving or self.now % 3 == 0):
                self._look_at_signal(train)

    def _move(self, train: Train) -> None:
        before, yard_before = train.km, self.line.yard_at(train.km)
        if train.failed or (self.line.electrified and train.line in self.dead_lines):
            train.target = None
        ends = self.line.yards[0].km, self.line.yards[-1].km
        in_sight = self._in_sight.get(train.prefix)
        signal = self.line.signal[in_sight[0]] if in_sight else None
        # The aspect is read before the step, since the train's own passing puts the signal back to stop.
        aspect = self.signalling.aspect(signal) if signal and train.ahead(signal.km) < 0.05 else "clear"
        train.run_one_second()
        train.km = min(max(train.km, ends[0]), ends[1])
        if signal and train.ahead(signal.km) <= 0:
            late = self._in_sight.get(train.prefix, ("", "", False))[2]
            seen = () if aspect in PROCEED else (train.prefix,)
            self.note_train("passed_signal", train, seen, signal=signal.id, aspect=aspect, late=late)
        self._pass_points(train, before)
        yard = self.line.yard_at(train.km)
        if yard is not yard_before:
            self._change_yard(train, entered=yard is not None, name=(yard or yard_before or self.line.yards[0]).name)
        self._watch_limits(train, before, in_yard=yard is not None)
        self._meet_dangers(train, before, in_yard=yard is not None)
        if not train.moving:
            self.note_train("stopped", train, (train.prefix,))
            train.reversing = False
        elif self.now % POSITION_EVERY == 0:
            self.note_train("position", train)

    def _pass_points(self, train: Train, before: float) -> None:
        for points in self.line.points:
            if (points.km - before) * train.heading > 0 >= train.ahead(points.km):
                if points.id in self.signalling.reversed and points.faced_by(train.line, train.heading):
                    train.line = 3 - train.line
                self.note_train("passed_points", train, points=points.id)

    def _change_yard(self, train: Train, entered: bool, name: str) -> None:
        self.note_train("entered_yard" if entered else "left_yard", train, at=name)
        for other in self.trains.values():
            if entered and other is not train and self.line.yard_at(other.km) is self.line.yard_at(train.km):
                self.note("met", other.prefix, (other.prefix,), other=train.prefix, at=name)
                self.note("met", train.prefix, (), other=other.prefix, at=name)

    def _watch_limits(self, train: Train, before: float, in_yard: bool) -> None:
        for restriction in self.restrictions:
            if restriction.span.holds(train.km, train.line) and not restriction.span.holds(before, train.line):
                span = restriction.span
                facts = {"limit": restriction.speed, "slowed": train.speed <= restriction.speed + NEARLY_SLOW_ENOUGH}
                self.note_train("entered_restriction", train, low=span.low, high=span.high, **facts)
        if not in_yard and self.block.needs_authority(train.km, train.line):
            if self.block.covers(train.prefix, train.km):
                return
            authority = next(reversed(self.block.of(train.prefix)), None)
            limit = authority and self.line.place_at(authority.limit)
            self.note_once(authority and authority.order, "overrun", train, limit=limit and limit.name)

    def _meet_dangers(self, train: Train, before: float, in_yard: bool) -> None:
        # A yard has tracks enough for trains to stand side by side.
        others = [] if in_yard else [each for each in self.trains.values() if self._shares_section(each, train)]
        if not others and not self.hazards:
            return
        swept = Span.between(before, train.km + TOUCHING * train.heading, train.line)
        for hazard in self.hazards:
            facts = {"cause": hazard.cause, "hazard_km": hazard.km, "hazard_line": hazard.line}
            if 0 < train.ahead(hazard.km) <= HAZARD_SIGHT:
                self.note_once(hazard, "hazard_sighted", train, (train.prefix,), **facts)
            if swept.holds(hazard.km, hazard.line) and self.note_once(hazard, "struck", train, (EVERYONE,), **facts):
                train.speed, train.target, train.failed = 0, None, True
        for other in others:
            if self.block.needs_authority(train.km, train.line) and not other.protected:
                section = self.line.sections(Span(train.km, train.km))
                self.note_once((other.prefix, section), "conflict", train, other=other.prefix)
            if 0 < train.ahead(other.km) <= TRAIN_SIGHT:
                self.note_once(other.prefix, "train_sighted", train, (train.prefix,), other=other.prefix)
            if swept.holds(other.km) and self.note_once(
                other.prefix, "collision", train, (EVERYONE,), other=other.prefix
            ):
                for each in (train, other):
                    each.speed, each.target, each.failed = 0, None, True

    def _shares_section(self, other: Train, train: Train) -> bool:
        if other is train or other.line != train.line or self.line.yard_between(other.km, train.km):
            return False
        return not self.line.yard_at(other.km)

    def look_at_signals(self) -> None:
        for train in self.trains.values():
            self._look_at_signal(train)

    def signal_in_sight(self, train: Train) -> tuple[str, str] | None:
        """The next signal and its aspect, as the driver last saw them."""
        seen = self._in_sight.get(train.prefix)
        return seen and seen[:2]

    def _look_at_signal(self, train: Train) -> None:
        signal = next(iter(self.line.signals_ahead(train.km, train.line, train.heading)), None)
        if signal is None or train.ahead(signal.km) > SIGNAL_SIGHT:
            self._in_sight.pop(train.prefix, None)
            return
        aspect = self.signalling.aspect(signal)
        last_id, last_aspect, _ = self._in_sight.get(train.prefix, ("", "", False))
        if (last_id, last_aspect) == (signal.id, aspect):
            return
        # A signal that drops within braking distance, plus ten seconds to react, cannot be blamed on the driver.
        too_close = train.speed > 0 and train.ahead(signal.km) < train.braking_distance + train.speed / 360
        self._in_sight[train.prefix] = signal.id, aspect, last_id == signal.id and last_aspect in PROCEED and too_close
        if aspect not in PROCEED or (last_id == signal.id and last_aspect not in PROCEED):
            self.note("signal_sighted", train.prefix, (train.prefix,), signal=signal.id, aspect=aspect, km=signal.km)
