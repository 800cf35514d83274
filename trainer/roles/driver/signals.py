"""The driver at a signal that forbids him (RO 2.6.2, 2.6.3.4, 2.6.5.1), and waiting for a crossing (1.1.5.2n)."""

from collections.abc import Iterator

from trainer.radio.acts import Act
from trainer.radio.exchange import Exchange
from trainer.radio.turns import Turn
from trainer.railway.events import Happening
from trainer.railway.signalling import PROCEED, SHORT_OF_SIGNAL
from trainer.roles.driver.cab import Aim, DriverDuty
from trainer.roles.moves import Move, Urgency, say
from trainer.roles.post import Post

WAIT_AT_STOP = 40
"""Seconds that a driver gives a signal at stop to clear before he calls."""


class DriverSignals(DriverDuty):
    STATES = ("on_signals", "facing_stop", "reported", "passed_at_stop", "passing_reported")
    TRANSITIONS = (
        ("signal_forbids", ("on_signals", "reported"), "facing_stop"),
        ("report", "facing_stop", "reported"),
        ("signal_clears", ("facing_stop", "reported"), "on_signals"),
        ("pass_with_authority", ("facing_stop", "reported"), "on_signals"),
        ("pass_without_authority", ("on_signals", "facing_stop", "reported"), "passed_at_stop"),
        ("report", "passed_at_stop", "passing_reported"),
        ("restart_authorised", ("passed_at_stop", "passing_reported"), "on_signals"),
    )

    def __init__(self, post: Post) -> None:
        super().__init__(post)
        self._signal, self._aspect, self._since = "", "", 0

    def see(self, happening: Happening) -> None:
        if happening.subject != self.me.id:
            return
        if happening.kind == "signal_sighted" and self.state not in ("passed_at_stop", "passing_reported"):
            self._signal, self._aspect = happening.get("signal"), happening.get("aspect")
            self.fire("signal_clears" if self._aspect in PROCEED else "signal_forbids")
        elif happening.kind == "passed_signal" and happening.get("aspect") not in PROCEED:
            self._signal = happening.get("signal")
            self.fire("pass_with_authority" if self._may_pass() else "pass_without_authority")
        if happening.kind in ("stopped", "signal_sighted"):
            self._since = happening.time

    def hear(self, turn: Turn) -> None:
        if turn.speaker == self.me and (told := turn.sends("report_signal", "request_pass_signal")):
            owned_up = self.state != "passed_at_stop" or told.act.get("state") == "passed"
            if owned_up and told.act.get("signal", self._signal) == self._signal:
                self.fire("report")
        elif (
            turn.to == self.me
            and turn.kind == "confirmed"
            and turn.concerns("authorise_restart", "authorise_pass_signal")
        ):
            self.fire("restart_authorised")

    def _may_pass(self) -> bool:
        """An authority is for the signal that it names and no other. Under radio block the signals do not count."""
        orders = (self.in_force(order) for order in self.talk.received(self.me.id, "authorise_pass_signal"))
        if any(act and act.get("signal") == self._signal for act in orders):
            return True
        return self.register.under_radio_authority(self.me.id, self.line.signal[self._signal].km)

    def restraint(self) -> Aim | None:
        if self.state in ("passed_at_stop", "passing_reported"):
            return Aim("hints.stop_after_passing", "2.6.3.4")
        stops = []
        if self.state != "on_signals" and not self._may_pass():
            km = self.line.signal[self._signal].km - SHORT_OF_SIGNAL * self.train.direction
            stops.append(Aim("hints.stop_at_signal", "2.6.2.1", km, self._signal))
        crossing = self.register.awaited_crossing(self.me.id) if self.line.working == "automatic" else None
        if crossing and (place := crossing.act.get("at")):
            stops.append(Aim("hints.wait_for_crossing", "1.1.5.2n", self.line.km_of[place], place))
        return min(stops, key=lambda aim: self.train.ahead(aim.km or 0), default=None)

    def objects_to(self, order: Exchange) -> Move | None:
        standing_at = self.state in ("facing_stop", "reported")
        if order.act.kind == "authorise_pass_signal" and standing_at:
            if (order.act.get("signal"), order.act.get("line", self.train.line)) != (self._signal, self.train.line):
                acts = Act("challenge"), self._report()
                return say("hints.order_does_not_fit", "1.1.5.1g", order.sender, *acts, urgency=Urgency.REPLY)
        return None

    def _report(self) -> Act:
        state = "passed" if self.state == "passed_at_stop" else self._aspect
        return Act.of("report_signal", train=self.me.name, signal=self._signal, state=state)

    def moves(self) -> Iterator[Move]:
        if self.train.moving:
            return
        if (asked := self.talk.last("check_points", to=self.me.id)) and not self.talk.last(
            "report_points_set", by=self.me.id, since=asked.time
        ):
            lying = Act.of("report_points_set", train=self.me.name, points=asked.act.get("points"))
            yield say("hints.confirm_points", "2.5.2.1", asked.sender, lying)
        if self.state == "passed_at_stop":
            yield say("hints.report_passing", "2.6.3.4", self.controller, self._report(), urgency=Urgency.SAFETY)
        elif self.state == "facing_stop" and not self._may_pass() and self._has_to_pass():
            at = max(self._since, self.post.starts) + (WAIT_AT_STOP if self._aspect == "stop" else 0)
            yield say("hints.report_signal", "2.6.2.1", self.controller, self._report(), at=at)

    def _has_to_pass(self) -> bool:
        """The signal stands between the train and its destination, and nobody has said why it should wait."""
        km, destination = self.line.signal[self._signal].km, self.post.member.to
        by_radio = self.talk.last("establish_radio_block", to=self.me.id) and self.block.needs_authority(
            km, self.train.line
        )
        if not destination or by_radio or self.register.awaited_crossing(self.me.id):
            return False
        return (self.line.km_of[destination] - km) * self.train.direction > 0
