"""Taking a departure back (8.2): the one who sees the danger, the driver, and the agent's emergency brake."""

from grading.rules.dispatch.following import Following
from grading.scene import Scene
from trainer.railway.events import Happening
from trainer.railway.journeys import Call, Journey, cancelling

REACTION = 20
"""Seconds within which a danger is answered, and an unheeded cancellation with the brake."""


class Cancellations(Following):
    def __init__(self, scene: Scene) -> None:
        super().__init__(scene)
        self._danger: dict[str, tuple[int, int]] = {}
        self._unheeded: dict[str, tuple[int, int]] = {}
        """By train: the time, and the place in the log."""
        self._speed: dict[str, int] = {}

    def judge(self, kind: str, happening: Happening, journey: Journey) -> None:
        train, call, moment = journey.train, journey.call, (happening.time, self.scene.index)
        driven = "direction" in happening.facts and happening.get("speed") >= max(self._speed.get(train, 0), 1)
        if "direction" in happening.facts:
            self._speed[train] = happening.get("speed")
        if call is None:
            return
        if kind == "danger":
            self._danger[train] = moment
        elif kind == "unheeded":
            self._unheeded[train] = moment
            self.fault("cancellation_unheeded", train, ("left", call.due), train=train)
        elif kind == "boarded":
            self._by_halves(journey, call)
        elif kind == "brake" and not call.emergency:
            self.fault("needless_brake", happening.get("by"), train=train)
        if driven or (cancelling(happening) and journey.moving):
            self._overdue(journey, call, happening.time, kind)

    def _overdue(self, journey: Journey, call: Call, now: int, kind: str) -> None:
        train = journey.train
        if call.state == "endangered" and now - max(self._danger[train][0], journey.since) > REACTION:
            index = self._danger[train][1]
            self.fault("not_cancelled", call.witness, ("cancel", index), index=index, train=train)
        braked = "brake" in call.alarms.get(journey.agent or "", ())
        if call.unheeded and not braked and kind not in ("shown", "sounded"):
            if now - self._unheeded[train][0] > REACTION:
                index = self._unheeded[train][1]
                self.fault("brake_not_pulled", journey.agent, ("brake", index), index=index, train=train)

    def _by_halves(self, journey: Journey, call: Call) -> None:
        """A station controller cancels with whistle and flag together; an agent's flag is only an addition."""
        means, by_agent = call.alarms.get(call.witness, set()), call.witness == journey.agent
        whole = "sound" in means if by_agent else means == {"sound", "flag"}
        stopped_otherwise = call.given and not journey.moving
        if call.witness and (means or stopped_otherwise) and not whole:
            rule = "agent_cancelled_by_halves" if by_agent else "station_cancelled_by_halves"
            rule = "braked_without_cancelling" if "brake" in means else rule
            index = self._danger[journey.train][1]
            if not self.found(call.witness, ("cancel", index)):
                self.fault(rule, call.witness, ("cancel", index), index=index)

    def finish(self) -> None:
        for journey in self.journeys.trains.values():
            if journey.call and journey.call.emergency:
                self._by_halves(journey, journey.call)
