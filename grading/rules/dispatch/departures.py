"""The authority to depart (8.1, 8.3): who gives which part of it, and the driver who waits for all of it."""

from grading.rules.dispatch.following import Following
from trainer.radio.exchange import Exchange
from trainer.radio.turns import Turn
from trainer.railway.events import Happening
from trainer.railway.journeys import Call, Journey


class Departures(Following):
    def see(self, happening: Happening) -> None:
        if happening.kind == "signal_opened":
            self._let_through(happening.get("by"), self.territory.station_of(self.line.signal[happening.subject]))
        super().see(happening)

    def hear(self, turn: Turn) -> None:
        if word := turn.sends("authorise_restart"):
            self._by_word(word)
        order = turn.sends("authorise_pass_signal")
        journey = order and order.receiver and self.journeys.trains.get(order.receiver.id)
        if not order or not journey or "signal" not in order.act.fields:
            return
        who, named = turn.speaker.id, order.act.get("signal")
        facing = self.territory.next_signal(journey.km, journey.way)
        if facing is None or facing.id != named:
            self.fault("wrong_signal_authorised", who, ("order", order.id, "signal"), signal=named, train=journey.train)
        elif (place := self.territory.station_of(facing)) in self.journeys.occupied:
            self.fault("line_not_clear", who, ("order", order.id, "line"), place=place, train=journey.train)

    def _by_word(self, word: Exchange) -> None:
        """Words lift a stop that was given in words. They are no part of the authority to depart."""
        journey = word.receiver and self.journeys.trains.get(word.receiver.id)
        if not journey or not (call := journey.call):
            return
        who = word.sender.id
        if call.place in self.journeys.occupied and who == self.in_charge(call.place):
            self.fault("line_not_clear", who, ("order", word.id, "line"), place=call.place, train=journey.train)
        elif call.needs - call.given and not self.talk.last("hold", to=journey.train, by=who):
            self.fault("authority_by_word", who, ("order", word.id, "word"), train=journey.train)

    def _let_through(self, who: str | None, place: str | None) -> None:
        if place in self.journeys.occupied:
            self.fault("line_not_clear", who, ("not_clear", place), place=place)

    def judge(self, kind: str, happening: Happening, journey: Journey) -> None:
        call = journey.call
        if kind == "started" and call:
            self._started(journey, call)
        elif kind == "shown" and happening.get("sign") == "ready":
            if call and call.state != "finished":
                self.fault("service_not_finished", happening.get("by"), ("ready", call.due), train=journey.train)
        elif kind == "shown" and happening.get("sign") != "stop":
            self._waved_on(happening.get("by"), journey, happening.get("sign"))
        elif kind == "call" and journey.shown is None and journey.awaits_signal(happening.get("place")):
            self.fault("halted_train_not_signalled", self.in_charge(journey.halted_in), train=journey.train)
        elif kind == "left_yard" and not call and journey.shown != "pass" and (journey.halted_in or journey.shown):
            rule = "ran_past_stop_sign" if journey.shown == "stop" else "ran_through_unsignalled"
            self.fault(rule, journey.train, place=happening.get("at"), train=journey.train)

    def _started(self, journey: Journey, call: Call) -> None:
        train, missing = journey.train, call.needs - call.given
        if call.state == "cancelled":
            rule = "left_after_cancellation"
        elif missing:
            rule = "left_without_ready" if "ready" in missing else "left_without_departure_signal"
        elif (red := self.journeys.exit_at_stop(journey, call)) and not self.may_pass(train, red):
            rule = "left_against_exit_signal"
        elif journey.agent is None and call.state == "boarding":
            rule = "left_while_boarding"
        else:
            return
        self.fault(rule, train, ("left", call.due), index=self.scene.index - 1, place=call.place, train=train)

    def _waved_on(self, who: str, journey: Journey, sign: str) -> None:
        call, place = journey.call, self.talk.directory.parties[who].name
        exit_, signalling = self.territory.exit(place, journey.way), self.register.signalling
        closed = exit_ and (exit_.id in signalling.held or exit_.id in signalling.faults)
        key = "depart", call and call.due
        if place in self.journeys.occupied:
            self._let_through(who, place)
        elif exit_ and closed and not self.may_pass(journey.train, exit_):
            self.fault("waved_on_against_signal", who, key, signal=exit_.id, train=journey.train)
        elif call and sign == "depart" and (call.state != "finished" or "ready" in call.needs - call.given):
            self.fault("departure_signal_early", who, key, train=journey.train)
        elif bool(call) != (sign == "depart"):
            self.fault("wrong_portable_signal", who, key, train=journey.train)
