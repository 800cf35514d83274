"""The driver of a service train inside a BO (RO 3.6.3.2): the controller's limits first, then the foreman's orders."""

from collections.abc import Iterator

from trainer.radio.acts import Act
from trainer.radio.exchange import Exchange
from trainer.radio.turns import Turn
from trainer.roles.driver.cab import Aim, DriverDuty
from trainer.roles.moves import Move, Urgency, say


class DriverService(DriverDuty):
    STATES = ("standing_by", "ordered", "limits_asked", "under_foreman")
    TRANSITIONS = (
        ("foreman_orders", "standing_by", "ordered"),
        ("ask_limits", ("standing_by", "ordered"), "limits_asked"),
        ("limits_confirmed", ("standing_by", "ordered", "limits_asked"), "under_foreman"),
    )

    def hear(self, turn: Turn) -> None:
        if turn.speaker == self.me and turn.sends("request_limits"):
            self.fire("ask_limits")
        elif turn.to == self.me and turn.kind == "confirmed" and turn.exchange:
            if turn.concerns("order_move"):
                self.fire("foreman_orders")
            elif turn.concerns("set_limits"):
                self.fire("limits_confirmed")

    def errand(self) -> Aim | None:
        act = self.in_force(self.talk.last("order_move", to=self.me.id))
        km = act and self.register.km(act, "to")
        if self.state != "under_foreman" or act is None or km is None or not self.block.covers(self.me.id, km):
            return None
        back = self.train.reversing if self.train.moving else (km - self.train.km) * self.train.direction < 0
        return Aim("hints.obey_foreman", "3.6.3.2", km, "" if "km" in act.fields else act.get("to"), reversing=back)

    def objects_to(self, order: Exchange) -> Move | None:
        km = self.register.km(order.act, "to") if order.act.kind == "order_move" else None
        if km is not None and self.state == "under_foreman" and not self.block.covers(self.me.id, km):
            return say("hints.beyond_limits", "3.6.3.2", order.sender, Act("challenge"), urgency=Urgency.REPLY)
        return None

    def moves(self) -> Iterator[Move]:
        if self.state == "ordered":
            yield say("hints.request_limits", "3.6.3.2", self.controller, Act.of("request_limits", train=self.me.name))
