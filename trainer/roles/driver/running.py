"""Driving: go where the orders send the train, stop short of whatever forbids it, and keep to the lowest speed."""

from collections.abc import Iterator
from functools import cached_property

from trainer.radio.acts import Act
from trainer.radio.exchange import Exchange
from trainer.railway.events import Happening
from trainer.railway.line import Span
from trainer.roles.driver.cab import Aim, DriverDuty, Pace
from trainer.roles.moves import Move, Urgency, do, say
from trainer.roles.register import REVERSING_SPEED

LOOK_AHEAD = 0.6
"""Kilometres before a restriction at which the driver slows for it."""
NEAR_ENOUGH = 0.02


class Running(DriverDuty):
    STATES = ("standing", "running")
    TRANSITIONS = (("start", "standing", "running"), ("stop", "running", "standing"))

    @cached_property
    def _duties(self) -> list[DriverDuty]:
        return [duty for duty in self.post.duties if isinstance(duty, DriverDuty)]

    def see(self, happening: Happening) -> None:
        if happening.subject == self.me.id and happening.kind in ("started", "stopped"):
            self.fire("start" if happening.kind == "started" else "stop")

    def restraint(self) -> Aim | None:
        return Aim("hints.stop_as_ordered", "1.1.5.2q") if self.register.is_held(self.me.id) else None

    def objects_to(self, order: Exchange) -> Move | None:
        if order.spec.teletexto and self.state == "running" and not (order.confirmed and self.post.simulated):
            refusal = Act("challenge"), self.position()
            return say("hints.not_while_moving", "1.4.2.2", order.sender, *refusal, urgency=Urgency.REPLY)
        return None

    def moves(self) -> Iterator[Move]:
        asked = self.talk.last("ask_position", to=self.me.id)
        if asked and asked.state == "sent":
            yield say("hints.give_position", "1.1.5.2p", asked.sender, self.position())
        if self.plan.get("shunting") or self.train.failed:
            return  # a shunting engine moves on the shunter's word alone
        train, aim = self.train, self._aim()
        way = -train.direction if aim.reversing else train.direction
        if aim.km is None or (aim.km - train.km) * way <= (0 if train.moving else NEAR_ENOUGH):
            if train.target is not None:
                yield do(aim.why, aim.clause, "stop", urgency=Urgency.EMERGENCY)
            return
        pace = min([Pace(self._speed(aim, way)), *filter(None, (duty.pace() for duty in self._duties))])
        speed = pace.speed
        if train.set_speed > speed:
            yield do(pace.why, pace.clause, f"speed {speed}", urgency=Urgency.SAFETY)
        elif train.target is None or abs(train.target - aim.km) > NEAR_ENOUGH:
            overshooting = train.target is not None and train.ahead(train.target) > train.ahead(aim.km)
            if overshooting or not (train.line in self.world.dead_lines or (train.speed and train.heading != way)):
                command = f"{'reverse' if aim.reversing else 'go'} {aim.argument}"
                yield do(aim.why, aim.clause, command, urgency=Urgency.SAFETY if overshooting else Urgency.ROUTINE)
        elif train.set_speed < speed:
            yield do("hints.resume_speed", "1.5.10.4", f"speed {speed}")

    def _aim(self) -> Aim:
        aim = next(filter(None, (duty.errand() for duty in self._duties)), None) or Aim(
            "hints.stop_no_authority", "3.2.3"
        )
        for limit in filter(None, (duty.restraint() for duty in self._duties)):
            if limit.km is None:
                return limit
            if aim.km is not None and not aim.reversing and (limit.km - aim.km) * self.train.direction < 0:
                aim = limit
        return aim

    def _speed(self, aim: Aim, way: int) -> int:
        ahead = Span.between(self.train.km, self.train.km + LOOK_AHEAD * way, self.train.line)
        told = self.register.speed_limits(self.me.id, as_heard=self.post.simulated)
        limits = [limit.speed for limit in told if limit.span.overlaps(ahead)]
        return min([self.line.speed, *limits, *([REVERSING_SPEED] if aim.reversing else [])])
