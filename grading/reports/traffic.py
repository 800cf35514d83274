"""Where trains ran and who held which stretch, over time: the content of a time-distance graph."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from trainer.radio.calls import Party, Transmission
from trainer.radio.conversation import Conversation
from trainer.railway.events import Happening
from trainer.railway.line import Line
from trainer.roles.register import Register
from trainer.session.exercise import Setup
from trainer.session.log import Event
from trainer.session.picture import Band, Painter
from trainer.session.rulebook import Rulebook


@dataclass(slots=True)
class Holding:
    band: Band
    start: int
    end: int


@dataclass
class Traffic:
    line: Line
    start: int
    end: int
    reported: bool
    """Positions are only what was said on the radio."""
    paths: dict[str, list[tuple[int, float]]] = field(default_factory=dict)
    """Each train's times and kilometres."""
    holdings: list[Holding] = field(default_factory=list)
    _open: dict[tuple[object, ...], Holding] = field(default_factory=dict)

    def fix(self, train: str, time: int, km: float) -> None:
        path = self.paths.setdefault(train, [])
        if len(path) > 1 and path[-1][1] == path[-2][1] == km:
            path.pop()
        path.append((time, km))

    def hold(self, bands: Iterable[Band], time: int) -> None:
        """`bands` are all that stand at this moment."""
        standing = {(band.kind, band.span, band.holder): band for band in bands}
        for key in [key for key in self._open if key not in standing]:
            self._open.pop(key).end = time
        for key, band in standing.items():
            if key not in self._open:
                self._open[key] = Holding(band, time, self.end)
                self.holdings.append(self._open[key])


def of_session(setup: Setup, events: Sequence[Event]) -> Traffic:
    """As it truly was."""
    traffic = Traffic(setup.line, setup.start, events[-1].time if events else setup.start, reported=False)
    painter = Painter(setup)
    for index, event in enumerate(events):
        painter.feed(index, event)
        if isinstance(event, Happening) and {"km", "direction", "speed"} <= event.facts.keys():
            traffic.fix(event.subject, event.time, event.get("km"))
        traffic.hold(painter.truth().bands, event.time)
    for train in painter.truth().trains:
        traffic.fix(train.prefix, traffic.end, train.km)
    return traffic


def of_transcript(book: Rulebook, line: Line, parties: Iterable[Party], calls: Sequence[Transmission]) -> Traffic:
    """As it was reported: a train is placed whenever its driver speaks while his position is known."""
    traffic = Traffic(line, calls[0].time, calls[-1].time, reported=True)
    talk = Conversation(book.catalogue, parties, line)
    register = Register(line, talk, closed_cast=False)
    block = register.block
    for index, call in enumerate(calls):
        for turn in talk.hear(index, call):
            register.hear(turn)
        if (known := block.trains.get(call.who)) and known.km is not None:
            path = traffic.paths.get(call.who)
            if not (known.moving and path and path[-1][1] == known.km and not call.reading.acts):
                traffic.fix(call.who, call.time, known.km)
        bands = [Band("radio_block", span) for span in block.radio_spans]
        bands += [Band("occupation", each.span, each.holder) for each in block.occupations.values()]
        bands += [Band("hazard", each.span) for each in block.hazards]
        traffic.hold([*bands, *(Band("authority", each.span, each.train) for each in block.authorities)], call.time)
    return traffic
