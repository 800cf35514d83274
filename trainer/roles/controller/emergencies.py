"""An SOS (RO 3.8.1.2): answer it first, stop the trains at risk (2.8.2), have the power cut (2.8.1)."""

from collections.abc import Iterator
from dataclasses import replace

from trainer.radio.acts import Act
from trainer.radio.exchange import Exchange
from trainer.radio.turns import Turn
from trainer.roles.controller.desk import ControllerDuty
from trainer.roles.moves import Move, Urgency, say
from trainer.roles.post import Post


class ControllerEmergencies(ControllerDuty):
    STATES = ("normal", "sos_heard", "protecting")
    TRANSITIONS = (("sos", "*", "sos_heard"), ("answer", "sos_heard", "protecting"))

    def __init__(self, post: Post) -> None:
        super().__init__(post)
        self._call: Exchange | None = None

    def hear(self, turn: Turn) -> None:
        if call := turn.sends("sos", "report_hazard"):
            if self._call is None or self._call.index != call.index:
                self._call = call
                self.fire("sos")
        elif (
            self._call
            and turn.speaker == self.me
            and turn.to == self._call.sender
            and turn.kind not in ("unread", "chatter", "queried")
        ):
            self.fire("answer")

    def moves(self) -> Iterator[Move]:
        call = self._call
        if call is None:
            return
        caller, train = call.sender, call.sender.name
        if self.state == "sos_heard":
            if call.state == "sent" and (lacking := call.spec.lacking(call.act)):
                asking = say("hints.ask_sos_place", "3.8.1.1", caller, Act("say_again"), urgency=Urgency.EMERGENCY)
                yield replace(asking, missing=lacking)
            elif call.state != "queried":
                received = Act.of("answer_sos", train=train) if call.act.kind == "sos" else Act("acknowledge")
                orders = [
                    Act.of(kind, train=train)
                    for kind in ("hold", "protect_train")
                    if caller.role == "driver" and self.block.hazards
                ]
                yield say("hints.answer_sos", "3.8.1.2", caller, received, *orders, urgency=Urgency.EMERGENCY)
            return
        if any(
            each.open and each.sender == self.me and each.state == "sent" and self.post.now - each.time < 20
            for each in self.talk.recent
        ):
            return  # the channel is kept free for the read-back
        for driver in self.drivers:
            hazard = self.register.hazard_ahead(driver.id)
            if hazard and hazard.holder != driver.id and not self.register.is_held(driver.id) and self.path(driver):
                yield say(
                    "hints.stop_train_at_risk",
                    "2.8.2.3",
                    driver.party,
                    Act.of("hold", train=driver.id),
                    urgency=Urgency.EMERGENCY,
                )
        danger = self.talk.last("report_hazard", by=caller.id)
        if danger and danger.act.get("cause") == "wire" and self.block.hazards:
            asked = self.talk.last("request_power_cut", by=self.me.id, since=danger.time)
            if asked is None or asked.spec.lacking(asked.act):
                span = self.block.hazards[-1].span
                cut = Act.of("request_power_cut", line=span.line or 1, km=round(span.low + 0.01, 1), cause="wire")
                yield say("hints.cut_power", "2.8.1.2", self.post.colleague("supervisor"), cut, urgency=Urgency.SAFETY)
