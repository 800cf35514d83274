"""The driver at a signal that stays at stop: the horn, the blue light, and the authority to pass it."""

from collections.abc import Iterator

from trainer.radio.acts import Act
from trainer.radio.calls import Name
from trainer.radio.exchange import Exchange
from trainer.radio.turns import Turn
from trainer.railway.events import Happening
from trainer.railway.line import Signal
from trainer.railway.signalling import SHORT_OF_SIGNAL
from trainer.roles.dispatch.cab import JourneyDuty
from trainer.roles.dispatch.knowledge import HORN_LEAD, alerts
from trainer.roles.driver.cab import Aim
from trainer.roles.moves import Move, Urgency, do, say

TOO_LONG = 45
"""Seconds after which a signal has stayed at stop for abnormally long. The book gives no figure."""


class RedSignal(JourneyDuty):
    STATES = ("on_signals", "facing_stop", "hooted", "reported")
    TRANSITIONS = (
        ("signal_forbids", "*", "facing_stop"),
        ("horn", "facing_stop", "hooted"),
        ("report", ("facing_stop", "hooted"), "reported"),
        ("signal_clears", "*", "on_signals"),
    )
    _hooted = 0

    def see(self, happening: Happening) -> None:
        if happening.subject != self.me.id:
            return
        if happening.kind in ("signal_sighted", "passed_signal"):
            self.fire("signal_forbids" if self.journey.red else "signal_clears")
        elif happening.kind == "codes.horn" and happening.get("meaning") == "call_for_signal":
            self._hooted = happening.time
            self.fire("horn")

    def hear(self, turn: Turn) -> None:
        told, red = alerts(self.talk, turn), self.journey.red
        if told and red and turn.speaker == self.me and told.act.get("signal", red.id) == red.id:
            self.fire("report")

    def _may_pass(self, signal: Signal) -> bool:
        sight = self.journey.on_sight
        if signal.id in self.journeys.blue:
            return sight is not None and sight.cause == "permissive"
        return self.authorised_past(signal)

    def restraint(self) -> Aim | None:
        signal = self.journey.red
        if signal is None or self._may_pass(signal):
            return None
        why, clause = ("stop_at_blue", "A.3.1.1.2") if signal.id in self.journeys.blue else ("stop_at_red", "C.2")
        return Aim(f"dispatch.{why}", clause, signal.km - SHORT_OF_SIGNAL * self.journey.way, signal.id)

    def objects_to(self, order: Exchange) -> Move | None:
        red = self.journey.red
        if order.act.kind == "authorise_pass_signal" and red and order.act.get("signal") != red.id:
            acts = Act("challenge"), self._report(red)
            return say("hints.order_does_not_fit", "C.2", order.sender, *acts, urgency=Urgency.REPLY)
        return None

    def _report(self, signal: Signal) -> Act:
        return Act.of("report_signal", train=self.me.name, signal=signal.id, state="stop")

    def moves(self) -> Iterator[Move]:
        journey, territory = self.journey, self.journeys.territory
        signal, hoots = journey.red, territory.particulars.horn_calls
        if signal is None or self.train.moving or self._may_pass(signal):
            return
        place = territory.station_of(signal) or ""
        waited = max(journey.since, journey.red_since) + TOO_LONG
        if journey.call:
            if hoots and self.state != "on_signals" and self._hooted < journey.call.due - HORN_LEAD - 15:
                yield do("dispatch.hoot_at_exit", "A.3.2.1", "horn oo", at=journey.call.due - HORN_LEAD)
        elif self.line.yard_at(self.train.km):
            return
        elif place not in territory.staffed:
            yield from self._ask_control(signal, journey.since)
        elif self.state != "reported" and self.plan.get("hoots"):
            yield do("dispatch.hoot_at_home", "A.3.1.1.1", "horn oo", at=max(waited, self._hooted + 15))
        elif self.state != "reported":
            station = self.talk.directory.find(Name("station_controller", place))
            yield say("dispatch.alert_station", "A.3.1.1.1", station, self._report(signal), at=waited)

    def _ask_control(self, signal: Signal, since: int) -> Iterator[Move]:
        acts = [self._report(signal)] if self.state != "reported" else []
        if not self.talk.last("ask_unstaffed", by=self.me.id, since=since):
            acts.append(Act.of("ask_unstaffed", at=self.journeys.territory.station_of(signal)))
        if acts and self.controller:
            yield say("dispatch.ask_control", "A.3.1.1.3", self.controller, *acts)
