"""What a controller's duties share: the trains that he is responsible for, his panel, and his Supervisor."""

from collections.abc import Iterable, Iterator

from trainer.radio.acts import Act
from trainer.railway.line import Signal, Span
from trainer.roles.moves import Move, Urgency, do, say
from trainer.roles.post import Duty, Member, Post


class ControllerDuty(Duty):
    def __init__(self, post: Post) -> None:
        super().__init__(post)
        self.drivers = [member for member in post.cast.values() if member.id in post.world.trains]
        self.panel = post.register.signalling

    def path(self, driver: Member) -> Span | None:
        """What the timetable still has a train run over."""
        known = self.block.where(driver.id)
        if (
            known.km is None
            or driver.to is None
            or (self.line.km_of[driver.to] - known.km) * (known.direction or 1) <= 0
        ):
            return None
        return Span.between(known.km, self.line.km_of[driver.to], known.line)

    def bound_for(self, span: Span) -> list[Member]:
        return [driver for driver in self.drivers if (path := self.path(driver)) and path.overlaps(span)]

    def line_field(self, line: int | None) -> int | None:
        """The line is named only where there are two."""
        return line if self.line.lines > 1 else None

    def closing(self, signals: Iterable[Signal], why: str, clause: str) -> Iterator[Move]:
        if names := [signal.id for signal in signals if signal.id not in self.panel.held]:
            yield do(why, clause, f"close {' '.join(names)}", urgency=Urgency.SAFETY)

    def reopening(self, signals: Iterable[Signal], why: str, clause: str) -> Iterator[Move]:
        usual = (signal for signal in signals if signal.line == self.line.usual_line(signal.direction))
        if names := [signal.id for signal in usual if signal.id in self.panel.held]:
            yield do(why, clause, f"open {' '.join(names)}")

    def consulting(self, topic: str, since: int, clause: str) -> Iterator[Move]:
        asked = self.talk.last("consult", by=self.me.id, since=since)
        if asked is None or (asked.act.get("topic") != topic and not self.register.approved(topic, since)):
            yield say(
                f"hints.consult_{topic}", clause, self.post.colleague("supervisor"), Act.of("consult", topic=topic)
            )
