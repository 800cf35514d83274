"""Faults of the hands, which a transcript shows only when somebody owns up to them.

Somebody who owns up to a fault, or is reproached for one, does not pass unseen: no rule may have caught it.
"""

from collections.abc import Mapping
from typing import Any

from grading.scene import Watcher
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
        elif role == "driver" and turn.kind in ("remark", "sent") and turn.act:
            if "ran_through" in reading.marks or turn.act.kind == "report_position":
                self._speed(who, {**reading.loose, **turn.act.fields})
        ran_past = role == "driver" and "ran_through" in reading.marks and not reading.acts
        if (ran_past or "admission" in reading.marks) and all(
            each.kind != "read_back" for each in self.talk.last_turns[who]
        ):
            self.doubt(who, "owned_up", turn.index)
        if "reproach" in reading.marks and turn.to:
            self.doubt(turn.to.id, "reproached", turn.index)

    def _speed(self, train: str, said: Mapping[str, Any]) -> None:
        speed, km = said.get("speed", 0), said.get("km")
        for limit in self.register.speed_limits(train):
            if km is not None and limit.span.holds(km) and speed > limit.speed:
                self.fault("too_fast", train, ("speed", limit.since), speed=speed, limit=limit.speed, km=km)
