"""Who may be where: authorities, occupations, and whether a stretch is free (RO 3.1.9, 3.2.3)."""

from dataclasses import dataclass, field
from typing import Literal, final

from trainer.railway.line import YARD_REACH, Line, Span


@final
@dataclass(slots=True)
class Authority:
    train: str
    start: float
    limit: float
    line: int | None
    order: int
    """The exchange that gave it."""
    kind: str = "departure"
    in_hand: bool = True
    """False while a ticket has been granted and the driver does not hold it yet."""

    @property
    def span(self) -> Span:
        return Span.between(self.start, self.limit, self.line)

    @property
    def direction(self) -> int:
        return 1 if self.limit >= self.start else -1


@dataclass(slots=True)
class Occupation:
    holder: str
    span: Span
    until: int | None
    order: int
    time_release: bool = False
    """Work between trains (RO 4.2.3): the stretch is free while the foreman reports it clear."""
    reported_clear: bool = False


@dataclass(slots=True)
class Whereabouts:
    """What is known of a train, which need not be the truth."""

    km: float | None = None
    line: int | None = None
    direction: int | None = None
    moving: bool = False


@dataclass(frozen=True, slots=True)
class Obstacle:
    kind: Literal["authority", "train", "occupation", "time_release", "hazard"]
    holder: str
    span: Span
    order: int = -1


@dataclass
class Block:
    line: Line
    authorities: list[Authority] = field(default_factory=list)
    occupations: dict[str, Occupation] = field(default_factory=dict)
    trains: dict[str, Whereabouts] = field(default_factory=dict)
    hazards: list[Obstacle] = field(default_factory=list)
    radio_spans: list[Span] = field(default_factory=list)
    """Stretches of an automatic line that are being worked by radio."""

    def of(self, train: str) -> list[Authority]:
        return [authority for authority in self.authorities if authority.train == train]

    def where(self, train: str) -> Whereabouts:
        return self.trains.setdefault(train, Whereabouts())

    def obstacles(self, span: Span, apart_from: str = "") -> list[Obstacle]:
        """Why `span` is not free. An occupation stands until it is handed back, whatever the time."""
        found = [
            Obstacle("authority", each.train, each.span, each.order)
            for each in self.authorities
            if each.span.overlaps(span) or (each.kind != "signal" and self.line.sections(each.span).overlaps(span))
        ]
        found += [
            Obstacle("time_release" if each.time_release else "occupation", each.holder, each.span, each.order)
            for each in self.occupations.values()
            if each.span.overlaps(span) and not (each.time_release and each.reported_clear)
        ]
        found += [
            Obstacle("train", prefix, Span(known.km, known.km, known.line))
            for prefix, known in self.trains.items()
            if known.km is not None and span.low <= known.km <= span.high
            if span.on(known.line) and not self.line.yard_at(known.km)
        ]
        found = [each for each in found if each.holder != apart_from]
        return found + [hazard for hazard in self.hazards if hazard.span.overlaps(span)]

    def needs_authority(self, km: float, line: int | None) -> bool:
        """Whether a train at `km` moves on somebody's word rather than on signals."""
        if self.line.working != "automatic":
            return self.line.working != "local"
        return any(span.holds(km, line) for span in self.radio_spans)

    def covers(self, train: str, km: float) -> bool:
        for each in self.authorities:
            if each.train == train and each.in_hand:
                if min(each.start, each.limit) - YARD_REACH <= km <= max(each.start, each.limit) + YARD_REACH:
                    return True
        return False

    def release(self, train: str, km: float) -> None:
        """The train has arrived at `km`: what lies behind it is given up."""
        for authority in self.of(train):
            if authority.kind == "limits":
                continue
            if (km - authority.limit) * authority.direction >= -YARD_REACH:
                self.authorities.remove(authority)
            elif authority.span.holds(km):
                authority.start = km

    def withdraw(self, order: int) -> None:
        self.authorities = [each for each in self.authorities if each.order != order]
        self.occupations = {holder: each for holder, each in self.occupations.items() if each.order != order}
