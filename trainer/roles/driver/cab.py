"""What a driver's duties share: his train, and the say that each has in where it goes."""

from dataclasses import dataclass

from trainer.messages import number
from trainer.radio.acts import Act
from trainer.radio.exchange import Exchange
from trainer.roles.post import Duty, Post


@dataclass(frozen=True, slots=True)
class Aim:
    """A point to stop at. With no kilometre: stay here, or stop at once."""

    why: str
    clause: str
    km: float | None = None
    name: str = ""
    """How `/go` names the point, where it has a name."""
    reversing: bool = False

    @property
    def argument(self) -> str:
        return self.name or f"km {number(self.km or 0, 'en')}"


@dataclass(frozen=True, slots=True, order=True)
class Pace:
    speed: int
    why: str = "hints.slow_down"
    clause: str = "1.5.9.2"


class DriverDuty(Duty):
    def __init__(self, post: Post) -> None:
        super().__init__(post)
        self.train, self.controller = post.world.trains[post.me.id], post.colleague("controller")

    def errand(self) -> Aim | None:
        """Where this duty sends the train. The first duty that has an errand decides."""
        return None

    def restraint(self) -> Aim | None:
        """A point that this duty will not let the train pass. The nearest of all holds."""
        return None

    def pace(self) -> Pace | None:
        """A speed that this duty will not let the train exceed just now. The lowest of all holds."""
        return None

    def in_force(self, order: Exchange | None) -> Act | None:
        """An order as the driver will carry it out, once he may."""
        if order is None or not order.live or not self.post.may_act_on(order):
            return None
        return order.heard if self.post.simulated else order.act

    def whereabouts(self, kind: str) -> Act:
        """An act that says where the train is: by the place it stands at, else by the kilometre."""
        place = self.line.place_at(self.train.km)
        km = None if place else round(self.train.km, 1)
        return Act.of(kind, train=self.me.name, line=self.train.line, at=place and place.name, km=km)

    def position(self) -> Act:
        act = self.whereabouts("report_position").but(motion="moving" if self.train.moving else "stopped")
        return act if self.line.lines > 1 else act.but(line=None)
