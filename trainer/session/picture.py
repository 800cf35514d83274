"""The line at one moment, for a diagram: as a seat knows it, or as it truly was. Read from the log alone."""

from dataclasses import dataclass
from typing import Literal

from trainer.radio.calls import Transmission
from trainer.radio.conversation import Conversation
from trainer.railway.events import Happening
from trainer.railway.line import Line, Span
from trainer.railway.signalling import Signalling
from trainer.railway.trains import Train
from trainer.roles.register import Register
from trainer.session.exercise import Setup
from trainer.session.log import Event


@dataclass(frozen=True, slots=True)
class TrainMark:
    prefix: str
    km: float
    line: int
    direction: int
    moving: bool
    own: bool = False


@dataclass(frozen=True, slots=True)
class Band:
    kind: Literal["authority", "occupation", "radio_block", "restriction", "hazard"]
    span: Span
    holder: str = ""
    """A train's prefix, or a foreman's id."""
    until: int | None = None
    speed: int | None = None


@dataclass(frozen=True, slots=True)
class Picture:
    line: Line
    time: int
    trains: tuple[TrainMark, ...]
    bands: tuple[Band, ...]
    aspects: dict[str, str]
    """By signal; only those that the viewer can see."""
    points: dict[int, str]
    """normal, reverse or undetected."""


class Painter:
    """Follows a log, live or stored, and draws the line as it stands."""

    def __init__(self, setup: Setup) -> None:
        self._setup, self._line = setup, setup.line
        parties = (member.party for member in setup.exercise.cast)
        self._talk = Conversation(setup.book.catalogue, parties, setup.line)
        self._register = Register(setup.line, self._talk, closed_cast=True)
        self._trains: dict[str, Train] = {}
        self._fixed_at: dict[str, int] = {}
        self._signalling = Signalling(setup.line, self._trains)
        self._dangers: list[tuple[Band, Happening]] = []
        self._sighted: dict[str, str] = {}
        self._time = setup.start

    def feed(self, index: int, event: Event) -> None:
        self._time = event.time
        if isinstance(event, Transmission):
            for turn in self._talk.hear(index, event):
                self._register.hear(turn)
        elif isinstance(event, Happening):
            self._register.see(event)
            self._signalling.follow(event)
            self._see(event)

    def _see(self, event: Happening) -> None:
        if "direction" in event.facts and "speed" in event.facts:
            target = event.get("target") if event.kind == "started" else None
            self._trains[event.subject] = Train(
                event.subject, event.get("km"), event.get("line"), event.get("direction"), 0, event.get("speed"), target
            )
            self._fixed_at[event.subject] = event.time
        if event.kind == "restriction":
            span = Span.between(event.get("km"), event.get("to_km"), event.get("line"))
            self._dangers.append((Band("restriction", span, speed=event.get("speed")), event))
        elif event.kind == "hazard":
            self._dangers.append((Band("hazard", Span(event.get("km"), event.get("km"), event.get("line"))), event))
        elif event.kind == "hazard_removed":
            self._dangers = [each for each in self._dangers if each[0].kind != "hazard"]
        elif event.subject == self._setup.trainee and event.kind in ("signal_sighted", "passed_signal"):
            self._sighted = {event.get("signal"): event.get("aspect")} if event.kind == "signal_sighted" else {}

    def truth(self, time: int | None = None) -> Picture:
        """`time` may be a little after the last event; moving trains are carried on at their speed."""
        time = self._time if time is None else time
        trains = tuple(self._mark(prefix, time) for prefix in self._trains)
        return Picture(self._line, time, trains, (*self._bands(), *(band for band, _ in self._dangers)), *self._panel())

    def seen(self, time: int | None = None) -> Picture:
        """What the trainee's seat knows. A controller without track circuits has only what was reported."""
        time, me, block = self._time if time is None else time, self._setup.trainee, self._register.block
        if self._setup.role != "controller":
            here = self._trains.get(me)
            post = next(member.at for member in self._setup.exercise.cast if member.id == me)
            km = here.km if here else self._line.km_of.get(str(post))
            yard = None if km is None else self._line.yard_at(km)
            near = [p for p, t in self._trains.items() if p == me or (yard and self._line.yard_at(t.km) is yard)]
            if self._line.working == "local" and self._line.in_view:
                near = list(self._trains)
            own = tuple(band for band in self._bands() if band.holder == me and self._repeated(band))
            return Picture(
                self._line, time, tuple(self._mark(prefix, time) for prefix in near), own, dict(self._sighted), {}
            )
        if self._line.working in ("automatic", "local"):
            trains = tuple(self._mark(prefix, time) for prefix in self._trains)
        else:
            trains = tuple(
                TrainMark(prefix, known.km, known.line or 1, known.direction or 1, known.moving)
                for prefix, known in block.trains.items()
                if known.km is not None
            )
        known_dangers = [band for band, event in self._dangers if event.is_seen_by(me)]
        reported = [Band("hazard", hazard.span) for hazard in block.hazards]
        return Picture(self._line, time, trains, (*self._bands(), *known_dangers, *reported), *self._panel())

    def _repeated(self, band: Band) -> bool:
        """A receiver's diagram shows an order only once he has repeated it, so that it cannot be copied off there."""
        return not any(
            each.open and each.receiver and each.receiver.id == band.holder and each.is_order and not each.understood
            for each in self._talk.recent
        )

    def _mark(self, prefix: str, time: int) -> TrainMark:
        train = self._trains[prefix]
        km = train.km + train.direction * train.speed * (time - self._fixed_at[prefix]) / 3600
        return TrainMark(prefix, km, train.line, train.direction, train.moving, prefix == self._setup.trainee)

    def _bands(self) -> list[Band]:
        block = self._register.block
        bands = [Band("radio_block", span) for span in block.radio_spans]
        bands += [Band("occupation", each.span, each.holder, each.until) for each in block.occupations.values()]
        return bands + [Band("authority", each.span, each.train) for each in block.authorities]

    def _panel(self) -> tuple[dict[str, str], dict[int, str]]:
        signalling = self._signalling
        lie = {
            each.id: "undetected"
            if each.id in signalling.undetected
            else "reverse"
            if each.id in signalling.reversed
            else "normal"
            for each in self._line.points
        }
        return {signal.id: signalling.aspect(signal) for signal in self._line.signals}, lie
