"""Faults of the hands, which a transcript shows only when somebody owns up to them."""

from grading.scene import Watcher
from trainer.radio.acts import Act
from trainer.radio.turns import Turn


class Admissions(Watcher):
    def hear(self, turn: Turn) -> None:
        if self.scene.drill:
            return
        who, role, reading = turn.speaker.id, turn.speaker.role, turn.call.reading
        ordering = turn.act is not None and turn.act.kind in ("authorise_departure", "authorise_reverse", "order_move")
        if role == "shunter" and "unchecked" in reading.marks and ordering and turn.act:
            self.fault("shunt_unchecked", who, siding=turn.act.get("line", "?"))
        elif role == "driver" and "unordered" in reading.marks and turn.to and turn.to.role == "shunter":
            self.fault("shunt_without_order", who, train=who)
        elif role == "driver" and turn.kind == "remark" and turn.act and "ran_through" in reading.marks:
            self._speed(who, turn.act)

    def _speed(self, train: str, act: Act) -> None:
        speed, km = act.get("speed", 0), act.get("km")
        for limit in self.register.speed_limits(train):
            if km is not None and limit.span.holds(km) and speed > limit.speed:
                self.fault("too_fast", train, speed=speed, limit=limit.speed, km=km)
