"""The train register: what the radio traffic has made known about the block.

The controller's machine, his panel and the grader all read this one account, so nobody is judged on more
than he could know.
"""

from dataclasses import dataclass

from trainer.radio.exchange import Exchange
from trainer.railway.block import Authority, Obstacle
from trainer.railway.line import Points, Signal, Span
from trainer.roles.ledger import AUTHORITIES, RELEASES, Ledger

REVERSING_SPEED = 30
"""RO 1.6.8.1."""


@dataclass(frozen=True, slots=True)
class SpeedLimit:
    span: Span
    speed: int
    since: int
    by_notice: bool
    """It may have reached a running train, which needs time to slow."""


class Register(Ledger):
    """The questions that are asked of the entries."""

    def is_held(self, train: str) -> Exchange | None:
        """The stop order that a train is under, if no later order has let it go."""
        controller = self.talk.directory.first("controller")
        stops = [
            self.talk.last("hold", "cancel_authority", to=train),
            controller and self.talk.last("stop_all", by=controller.id),
        ]
        stop = max(filter(None, stops), key=lambda each: each.id, default=None)
        release = self.talk.last(*RELEASES, "order_move", "set_limits", to=train)
        if stop is None or (release and release.id > stop.id):
            return None
        return None if self._signal_cleared.get(train, -1) > stop.time else stop

    def lacking(self, exchange: Exchange) -> tuple[str, ...]:
        """What a call must say and does not. Where there are two lines, a teletexto on a stretch names one."""
        spec, act = exchange.spec, exchange.act
        on_a_stretch = spec.teletexto and spec.kind != "report" and {"line", "from"} <= set(spec.fields)
        return spec.lacking(act) + (
            ("line",) if on_a_stretch and self.line.lines > 1 and "line" not in act.fields else ()
        )

    def conflicts(self, order: Exchange) -> list[Obstacle]:
        """Why the stretch that an authority covers is not free for its train."""
        authority = self.authority(order)
        if authority is None:
            return []
        span = authority.span if authority.kind == "signal" else self.line.sections(authority.span)
        found = self.block.obstacles(span, apart_from=authority.train)
        if authority.kind == "rescue":
            return [each for each in found if each.holder not in self.stranded]
        if authority.kind == "reverse":
            return [each for each in found if (each.kind, each.holder) != ("hazard", authority.train)]
        return [each for each in found if authority.kind != "limits" or each.kind in ("authority", "train")]

    def unsafe_points(self, train: str, signal: Signal) -> list[Points]:
        """Points beyond `signal` that lie wrongly, or have no indication and are not made sure of (RO 2.5.2.1)."""
        checked = self.talk.last("report_points_set", by=train) and self.approved("points", 0)
        unsafe = []
        for points in self.signalling.route(signal).points:
            facing = points.faced_by(signal.line, signal.direction)
            doubtful = (
                points.id in self.signalling.undetected and not self.is_secured(points) and (facing or not checked)
            )
            if doubtful or (points.id in self.signalling.reversed and not facing):
                unsafe.append(points)
        return unsafe

    def is_secured(self, points: Points) -> bool:
        """Whether somebody on the ground has reported these points secured."""
        controller = self.talk.directory.first("controller")
        reports = self.talk.received(controller.id, "report_points_secured") if controller else []
        return any(report.act.get("points", points.id) == points.id for report in reports)

    def approved(self, topic: str, since: int) -> bool:
        """Whether the Supervisor has agreed to `topic`, by name or in answer to being consulted on it."""
        for controller in self.talk.directory.of_role("controller"):
            consulted = self.talk.last("consult", by=controller.id, since=since)
            asked = consulted.act.get("topic", topic) if consulted else None
            if any(
                e.time >= since and e.act.get("topic", asked) == topic
                for e in self.talk.received(controller.id, "approve")
            ):
                return True
        return False

    def awaited_crossing(self, train: str) -> Exchange | None:
        """The crossing that a driver was told of, until the other train has come."""
        told = self.talk.last("announce_crossing", to=train)
        if told is None:
            return None
        place, other = told.act.get("at"), self.talk.directory.driver(str(told.act.get("other", ""))).id
        came = (
            who == other or (not other and time > told.time)
            for (who, at), time in self._visited.items()
            if who != train and (at == place or (not place and time > told.time))
        )
        return None if any(came) else told

    def hazard_ahead(self, train: str) -> Obstacle | None:
        """A reported danger that the train's authority, or on signals its direction, leads it to."""
        known, held = self.block.where(train), self.block.of(train)
        for hazard in self.block.hazards:
            if self.line.working != "automatic" or held or known.km is None or known.direction is None:
                if any(each.span.overlaps(hazard.span) for each in held) or hazard.holder == train:
                    return hazard
            elif hazard.span.on(known.line) and (hazard.span.low - known.km) * known.direction > 0:
                return hazard
        return None

    def under_radio_authority(self, train: str, km: float) -> bool:
        """Signals within the limits of a fallback authority do not count (RO 3.5.2.1)."""
        return any(
            each.kind == "departure" and each.span.holds(km)
            for each in self.block.of(train)
            if self.block.needs_authority(km, each.line)
        )

    def has_protected(self, train: str) -> bool:
        return train in self._protected

    def speed_limits(self, train: str, as_heard: bool = False) -> list[SpeedLimit]:
        """Every speed that the train's driver has been given, and where it applies."""
        limits = []
        for told in self.talk.received(train, "restrict_speed"):
            act = told.heard if as_heard else told.act
            if told.live and "speed" in act.fields and (span := self.span(act)):
                limits.append(
                    SpeedLimit(
                        Span(span.low, max(span.high, span.low + 0.1), span.line), act.get("speed"), told.time, True
                    )
                )
        for authority in self.block.of(train):
            given = (each for kind in AUTHORITIES for each in self.talk.received(train, kind))
            order = next((each for each in given if each.id == authority.order), None)
            speed = order and (order.heard if as_heard else order.act).get("speed")
            if order and speed:
                limits.append(SpeedLimit(self._slow_part(authority), speed, order.time, False))
        return limits

    def _slow_part(self, authority: Authority) -> Span:
        """Past a signal, the speed holds until the points are behind the train; otherwise all the way."""
        points = [each.km for each in self.line.points if authority.span.holds(each.km)]
        if authority.kind == "signal" and points:
            return Span.between(authority.start, points[:: authority.direction][-1] + 0.05 * authority.direction)
        return Span(authority.span.low, authority.span.high)
