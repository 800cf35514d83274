"""The driver who meets danger: stop, SOS (RO 3.8.1), and set back only when authorised (3.7.2)."""

from collections.abc import Iterator

from trainer.radio.acts import Act
from trainer.radio.turns import Turn
from trainer.railway.events import Happening
from trainer.roles.driver.cab import Aim, DriverDuty
from trainer.roles.moves import Move, Urgency, do, say
from trainer.roles.post import PATIENCE, Post


class DriverEmergencies(DriverDuty):
    STATES = ("normal", "danger_seen", "reported", "reversal_asked")
    TRANSITIONS = (
        ("danger", "normal", "danger_seen"),
        ("sos", "danger_seen", "reported"),
        ("ask_to_reverse", ("danger_seen", "reported"), "reversal_asked"),
        ("move_authorised", ("danger_seen", "reported", "reversal_asked"), "normal"),
    )

    def __init__(self, post: Post) -> None:
        super().__init__(post)
        self._danger = Act("report_hazard")

    def see(self, happening: Happening) -> None:
        if happening.subject != self.me.id:
            return
        if happening.kind in ("hazard_sighted", "accident"):
            km, line = (
                happening.get("hazard_km", happening.get("km")),
                happening.get("hazard_line", happening.get("line")),
            )
            self._danger = Act.of("report_hazard", cause=happening.get("cause"), line=line, km=round(km, 1))
            self.fire("danger")
        elif happening.kind == "train_sighted" and not self.plan.get("rescue"):
            self._danger = Act.of("report_hazard", cause="collision")
            self.fire("danger")
        elif happening.kind == "gang_endangered":
            self._danger = Act.of("report_hazard", cause="person")
            self.fire("danger")

    def hear(self, turn: Turn) -> None:
        if turn.speaker == self.me and turn.sends("sos", "report_hazard"):
            sos = self.talk.last("sos", by=self.me.id)
            known = any(hazard.span.on(self._danger.get("line")) for hazard in self.block.hazards)
            if known and not (sos and sos.spec.lacking(sos.act)):
                self.fire("sos")
        elif turn.speaker == self.me and turn.sends("request_reverse"):
            self.fire("ask_to_reverse")
        elif (
            turn.to == self.me and turn.kind == "confirmed" and turn.concerns("authorise_reverse", "authorise_restart")
        ):
            self.fire("move_authorised")

    def errand(self) -> Aim | None:
        order = self.talk.last("authorise_reverse", "authorise_departure", "authorise_restart", to=self.me.id)
        act = self.in_force(order)
        if act is None or act.kind != "authorise_reverse":
            return None
        return Aim(
            "hints.set_back",
            "3.7.2.1",
            self.register.km(act, "to"),
            "" if "km" in act.fields else act.get("to"),
            reversing=True,
        )

    def restraint(self) -> Aim | None:
        return None if self.state == "normal" else Aim("hints.stop_for_danger", "1.1.5.2l")

    def moves(self) -> Iterator[Move]:
        sent = self.talk.last("sos", by=self.me.id)
        awaiting_answer = sent and sent.state == "sent" and self.post.now - sent.time < PATIENCE
        if self.state == "danger_seen" and self.train.target is None and not awaiting_answer:
            sos = Act.of("sos", train=self.me.name, line=self.train.line, km=round(self.train.km, 1))
            same_spot = self._danger.get("line", self.train.line) == self.train.line
            danger = self._danger.but(line=None, km=None) if same_spot else self._danger
            yield say("hints.send_sos", "3.8.1.1", None, sos, danger, urgency=Urgency.EMERGENCY)
        if self.train.moving or self.state == "normal":
            return
        told = self.talk.last("protect_train", to=self.me.id)
        if told and not self.register.has_protected(self.me.id):
            yield do("hints.protect", "3.8.3.1", "protect")
        elif self.state == "reported" and self.plan.get("returns") and told and self.train.protected:
            back = self.line.next_yard(self.train.km, -self.train.direction)
            request = Act.of("request_reverse", train=self.me.name, to=back and back.name)
            yield say("hints.request_reverse", "3.7.2.1", self.controller, request)
