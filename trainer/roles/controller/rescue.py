"""The controller and a train stopped out on the line: rescue and restart (RO 3.8.3), reversing (3.7.2.1)."""

from collections.abc import Iterator

from trainer.radio.acts import Act
from trainer.radio.exchange import Exchange
from trainer.radio.turns import Turn
from trainer.roles.controller.desk import ControllerDuty
from trainer.roles.moves import Move, say
from trainer.roles.post import Post

RESCUE_SPEED = 20
"""Our figure for the restricted speed of RO 1.7.5.3."""
ANSWERS = ("authorise_rescue", "authorise_restart", "authorise_reverse")


class ControllerRescue(ControllerDuty):
    STATES = ("normal", "rescue_asked", "rescue_sent", "restart_asked", "reversal_asked")
    TRANSITIONS = (
        ("request_rescue", "*", "rescue_asked"),
        ("authorise_rescue", "rescue_asked", "rescue_sent"),
        ("request_restart", "*", "restart_asked"),
        ("authorise_restart", "restart_asked", "normal"),
        ("request_reverse", "*", "reversal_asked"),
        ("authorise_reverse", "reversal_asked", "normal"),
    )

    def __init__(self, post: Post) -> None:
        super().__init__(post)
        self._request: Exchange | None = None

    def hear(self, turn: Turn) -> None:
        if request := turn.sends("request_rescue", "request_restart", "request_reverse"):
            self._request = request
            self.fire(request.act.kind)
        elif ((request := turn.sends("report_signal")) and request.act.get("state") == "passed") or (
            (request := turn.sends("request_departure")) and request.sender.id in self.register.stranded
        ):
            self._request = request
            self.fire("request_restart")
        elif turn.kind == "confirmed" and (order := turn.concerns(*ANSWERS)):
            self.fire(order.act.kind)
        elif turn.kind == "confirmed" and turn.concerns("authorise_departure"):
            if self._request and turn.to == self._request.sender:
                self.fire("authorise_restart")

    def moves(self) -> Iterator[Move]:
        request = self._request
        if request is None or request.spec.lacking(request.act):
            return
        train, known = request.sender.id, self.block.where(request.sender.id)
        if self.state == "rescue_asked" and known.km is not None:
            if not self.talk.last("protect_train", to=train, since=request.time) and request.state == "sent":
                acts = Act("acknowledge"), Act.of("protect_train", train=train)
                yield say("hints.answer_rescue", "3.8.3.1", request.sender, *acts)
            for rescuer in (driver for driver in self.drivers if driver.plan.get("rescue")):
                order = Act.of(
                    "authorise_rescue",
                    train=rescuer.id,
                    km=round(known.km, 1),
                    speed=RESCUE_SPEED,
                    line=self.line_field(known.line),
                )
                yield say("hints.send_rescue", "3.8.3.2", rescuer.party, order)
        elif self.state == "restart_asked" and not self.register.hazard_ahead(train):
            held = self.block.of(train)
            limit = self.line.place_at(held[-1].limit) if held and held[-1].kind != "signal" else None
            if not (held and self.block.obstacles(held[-1].span, apart_from=train)):
                yield say(
                    "hints.authorise_restart",
                    "3.8.3.4",
                    request.sender,
                    Act.of("authorise_restart", train=train, to=limit and limit.name),
                )
        elif self.state == "reversal_asked" and known.km is not None:
            yield from self.consulting("reverse", request.time, "3.7.2.1")
            back = self.line.next_yard(known.km, -(known.direction or 1))
            if back and self.register.approved("reverse", request.time):
                order = Act.of("authorise_reverse", train=train, to=back.name, speed=RESCUE_SPEED)
                yield say("hints.authorise_reverse", "3.7.2.1", request.sender, order)
