"""A failed train is protected (RO 3.8.3.1), and those concerned say rightly where it is (3.8.2.1, 1.7.5.3)."""

from grading.rules.emergencies import PLACE_SLACK
from grading.scene import Scene, Watcher
from trainer.radio.exchange import Exchange
from trainer.radio.turns import Turn
from trainer.railway.events import Happening

PROTECT_WITHIN = 180
"""Seconds after the request for rescue."""
SHUNTING_SPEED = 30
"""The most that Marcha de Manobra allows (RO 1.5.3.1)."""


class Rescue(Watcher):
    def __init__(self, scene: Scene) -> None:
        super().__init__(scene)
        self._unprotected: dict[str, Exchange] = {}

    def hear(self, turn: Turn) -> None:
        who = turn.speaker.id
        if (request := turn.sends("request_rescue")) and (truth := self.scene.trains.get(who)):
            if not self.register.has_protected(who) and not self.line.yard_at(truth.get("km")):
                self._unprotected.setdefault(who, request)
            if abs(request.act.get("km", truth.get("km")) - truth.get("km")) > PLACE_SLACK or request.act.get(
                "line", truth.get("line")
            ) != truth.get("line"):
                self.fault(
                    "rescue_wrong_place", who, ("order", request.id, "form"), km=round(truth.get("km"), 1), train=who
                )
        elif (order := turn.sends("authorise_rescue")) and self.register.stranded:
            known = [km for train in self.register.stranded if (km := self.block.where(train).km) is not None]
            if known and "km" in order.act.fields and all(abs(order.act.get("km") - km) > PLACE_SLACK for km in known):
                self.fault(
                    "rescue_wrong_place",
                    who,
                    ("order", order.id, "form"),
                    km=round(known[0], 1),
                    train=self.register.train_of(order),
                )
            elif order.act.get("speed", 0) > SHUNTING_SPEED and not self.scene.drill:
                key, speed = ("order", order.id, "form"), order.act.get("speed")
                self.fault("rescue_too_fast", who, key, due=[order.act.but(speed=20)], speed=speed)
            elif (
                order.act.get("speed", self.line.speed) >= self.line.speed
                and "km" in order.act.fields  # else he is asked for it, and says the order again
                and not turn.call.reading.unread
                and self.scene.drill
            ):
                self.fault("rescue_without_speed", who, ("order", order.id, "form"), due=[order.act.but(speed=20)])

    def see(self, happening: Happening) -> None:
        for train, request in list(self._unprotected.items()):
            if happening.time - request.time > PROTECT_WITHIN:
                self._blame(train)
        if happening.kind == "protecting":
            self._unprotected.pop(happening.subject, None)

    def _blame(self, train: str) -> None:
        request = self._unprotected.pop(train)
        self.fault("train_not_protected", train, ("unprotected", request.id), index=request.index, train=train)

    def finish(self) -> None:
        for train, request in list(self._unprotected.items()):
            if self.scene.now - request.time > PROTECT_WITHIN / 3:
                self._blame(train)
