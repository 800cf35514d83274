"""A signal at stop: not passing it, the blue light, and calling attention to it (Annex 1, 3.1 and 3.2)."""

from typing import Any

from grading.rules.dispatch.following import Following
from grading.scene import Scene
from trainer.radio.acts import Act
from trainer.radio.turns import Turn
from trainer.railway.events import Happening
from trainer.railway.journeys import Journey
from trainer.railway.line import Signal
from trainer.railway.signalling import PROCEED
from trainer.roles.dispatch.knowledge import HORN_LEAD, alerts, orders_past

ALERT_WITHIN = 150
"""Seconds at a home signal after which the station must have been alerted."""
HORN_GAP = 35
"""The longest pause that is still "of the order of 15 seconds", with typing allowed for."""
HORN_SLACK = 25
"""Seconds on either side of the half minute before departure."""


class RedSignals(Following):
    def __init__(self, scene: Scene) -> None:
        super().__init__(scene)
        self._hoots: dict[str, list[int]] = {}
        self._radioed: dict[str, int] = {}

    def hear(self, turn: Turn) -> None:
        told = alerts(self.talk, turn)
        if told and (journey := self.journeys.trains.get(turn.speaker.id)):
            self._radioed.setdefault(journey.train, turn.call.begun or turn.time)
            if journey.red and (named := told.act.get("signal", journey.red.id)) != journey.red.id:
                self.fault(
                    "wrong_signal_reported", journey.train, ("order", told.id), said=named, signal=journey.red.id
                )

    def judge(self, kind: str, happening: Happening, journey: Journey) -> None:
        train = journey.train
        if kind == "codes.horn" and journey.stands_at(journey.red):
            if happening.get("meaning") == "call_for_signal":
                self._hoots.setdefault(train, []).append(happening.time)
            elif self.territory.particulars.horn_calls:
                self.fault("wrong_horn", train, ("horn", journey.red_since), index=self.scene.index - 1)
        elif kind in ("signal_sighted", "started"):
            self._waited(journey)
            self._hoots.pop(train, None)
            self._radioed.pop(train, None)
        elif kind == "passed_signal" and happening.get("aspect") not in PROCEED and not happening.get("late"):
            self._passed(journey, self.line.signal[happening.get("signal")])

    def _passed(self, journey: Journey, signal: Signal) -> None:
        train, place = journey.train, self.territory.station_of(signal)
        values: dict[str, Any] = {"signal": signal.id, "place": place, "train": train}
        failed_blue = self.territory.particulars.blue_lights and place not in self.territory.staffed
        if signal.id in self.journeys.blue:
            if not (journey.on_sight and journey.on_sight.cause == "permissive"):
                self.fault("no_stop_at_permissive", train, **values)
        elif failed_blue and signal.kind == "home":
            if not any(order.sender.role == "controller" for order in orders_past(self.talk, train, signal)):
                self.fault("passed_without_control", train, **values)
            elif not self.talk.last("confirm_unstaffed", to=train, since=journey.red_since):
                self.fault("unstaffed_not_confirmed", train, due=[Act("ask_unstaffed")], **values)
        elif not self.may_pass(train, signal):
            self.fault("passed_at_stop", train, **values)

    def _waited(self, journey: Journey) -> None:
        """The wait at a signal is over, or the session is."""
        signal, train, now = journey.red, journey.train, self.scene.now
        if signal is None or journey.moving or not self.territory.particulars.horn_calls:
            return
        hoots, key = self._hoots.get(train, []), ("horn", journey.red_since)
        if journey.call:
            due = journey.call.due - HORN_LEAD
            if (hoots or now > due + HORN_SLACK) and not any(abs(time - due) <= HORN_SLACK for time in hoots):
                self.fault("exit_horn_mistimed" if hoots else "no_horn_at_exit", train, key, signal=signal.id)
        elif signal.kind == "home" and self.territory.station_of(signal) in self.territory.staffed:
            radioed = self._radioed.get(train, now)
            if min(radioed, *hoots, now) - max(journey.since, journey.red_since) > ALERT_WITHIN:
                self.fault("station_not_alerted", train, key, signal=signal.id)
            elif train not in self._radioed and hoots:
                if max(later - time for time, later in zip(hoots, [*hoots[1:], now], strict=True)) > HORN_GAP:
                    self.fault("horn_not_repeated", train, key, signal=signal.id)

    def finish(self) -> None:
        for journey in self.journeys.trains.values():
            self._waited(journey)
