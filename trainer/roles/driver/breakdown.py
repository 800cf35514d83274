"""The driver of a failed train (RO 2.6.2.3, 3.8.2, 3.8.3), and of the train sent to its rescue."""

from collections.abc import Iterator

from trainer.radio.acts import Act
from trainer.radio.turns import Turn
from trainer.railway.events import Happening
from trainer.roles.driver.cab import Aim, DriverDuty
from trainer.roles.moves import Move, do, say

SHORT_OF_TRAIN = 0.15
"""Kilometres short of the failed train at which its rescuer stops."""


class DriverBreakdown(DriverDuty):
    STATES = ("fit", "failed", "failure_reported", "rescue_asked", "repaired", "restart_asked")
    TRANSITIONS = (
        ("break_down", "fit", "failed"),
        ("report_in_yard", "failed", "failure_reported"),
        ("ask_for_rescue", ("failed", "failure_reported"), "rescue_asked"),
        ("repair", "failed", "fit"),
        ("repair", ("failure_reported", "rescue_asked"), "repaired"),
        ("ask_to_restart", "repaired", "restart_asked"),
        ("restart_authorised", ("repaired", "restart_asked"), "fit"),
    )

    def see(self, happening: Happening) -> None:
        if happening.subject == self.me.id and happening.kind in ("breakdown", "repaired"):
            self.fire("break_down" if happening.kind == "breakdown" else "repair")

    def hear(self, turn: Turn) -> None:
        if turn.speaker == self.me:
            if turn.sends("request_rescue") and turn.exchange and not turn.exchange.spec.lacking(turn.exchange.act):
                self.fire("ask_for_rescue")
            elif turn.sends("report_failure") and self.line.yard_at(self.train.km):
                self.fire("report_in_yard")
            elif turn.sends("request_restart", "request_departure"):
                self.fire("ask_to_restart")
        elif (
            turn.to == self.me
            and turn.kind == "confirmed"
            and turn.concerns("authorise_restart", "authorise_departure")
        ):
            self.fire("restart_authorised")

    def errand(self) -> Aim | None:
        act = self.in_force(self.talk.last("authorise_rescue", to=self.me.id))
        return act and Aim(
            "hints.run_to_failed_train", "1.7.5.3", round(act.get("km") - SHORT_OF_TRAIN * self.train.direction, 2)
        )

    def restraint(self) -> Aim | None:
        return None if self.state == "fit" else Aim("hints.stop_until_restart", "3.8.3.1")

    def moves(self) -> Iterator[Move]:
        if self.train.moving:
            return
        yard, failure = self.line.yard_at(self.train.km), Act.of("report_failure", train=self.me.name)
        if self.state == "failed" and yard:
            yield say("hints.report_failure", "1.7.5.5", self.controller, failure.but(at=yard.name))
        elif self.state == "failed":
            request = self.whereabouts("request_rescue").but(at=None, km=round(self.train.km, 1))
            yield say("hints.request_rescue", "3.8.2.1", self.controller, request)
        elif self.state == "rescue_asked" and not self.register.has_protected(self.me.id):
            yield do("hints.protect", "3.8.3.1", "protect")
        elif self.state == "repaired" and yard:
            onward = self.line.next_yard(yard.km, self.train.direction)
            request = Act.of("request_departure", train=self.me.name, from_=yard.name, to=onward and onward.name)
            yield say("hints.request_departure", "2.6.2.3", self.controller, request)
        elif self.state == "repaired":
            acts = (Act.of(kind, train=self.me.name) for kind in ("cancel_rescue", "request_restart"))
            yield say("hints.request_restart", "3.8.3.3", self.controller, *acts)
