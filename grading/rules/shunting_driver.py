"""The driver in a shunt: no move without an order, a stop when told or when the radio goes quiet, shunting speed,
and the horn codes (RO 1.5.3.1, 2.3, 4.3.1.7, 4.3.1.13). The allowances are this project's own."""

from collections.abc import Hashable
from typing import Any

from grading.scene import Scene, Watcher
from trainer.radio.turns import Turn
from trainer.railway.events import Happening
from trainer.railway.yard import BACK, GENTLE
from trainer.roles.shunting import SIGNS, SILENCE, Orders

REACTION = 10
"""Seconds to read an order and type the command."""
TIME_TO_SLOW = 3
"""A warning this many seconds before a contact leaves the blow to the driver."""
ANSWER_WITHIN = 60
RUNNING = tuple(f"shunting.{kind}" for kind in ("progress", "in_clear", "off_points", "braking", "contact"))
"""What shows the speed of a run. Its landmarks count, since the stop that follows them ends an order to slow."""


def driver_was_warned(orders: Orders, now: int) -> bool:
    """Whether a blow is the driver's doing rather than the shunter's."""
    warned = orders.warned_at is not None and (now - orders.warned_at >= TIME_TO_SLOW or orders.obeyed_at is None)
    from_rest = orders.warned_at is not None and orders.warned_at <= (orders.obeyed_at or 0)
    return warned or from_rest or orders.way != BACK or orders.silence(now) >= SILENCE


class ShuntingDriver(Watcher):
    def __init__(self, scene: Scene) -> None:
        super().__init__(scene)
        self._orders, self._codes = Orders(), scene.book.codes
        self._engine = ""
        self._run, self._set_off = 0, 0
        self._braked = False
        self._owes_horn: tuple[int, int] | None = None
        """The time and the index at which a silent radio stopped him."""

    def hear(self, turn: Turn) -> None:
        if self._engine:
            self._orders.hear(turn)
            if turn.speaker.role == "shunter":
                self._owes_horn = None

    def see(self, happening: Happening) -> None:
        kind = happening.kind
        if kind == "shunting.laid_out":
            self._engine = happening.subject
        if kind == "codes.horn" and happening.subject != self._engine and not happening.get("meaning"):
            self.fault("horn_unknown", happening.subject, blasts=happening.get("blasts"))
        if not self._engine:
            return
        if kind in ("shunting.started", "shunting.tried"):
            self._started(happening)
        elif kind in RUNNING:
            self._running(happening)
        elif kind == "shunting.brakes":
            self._braked = happening.get("state") == "applied"
            if not self._braked and self._orders.state == "braked":
                self._fault("shunt_brakes_released")
        elif kind == "shunting.past_board":
            if self._orders.stopped_at < self._set_off:  # else he ignored the shunter's stop as well as the board
                self.acquit(self._engine, ("shunt", self._run))
            self._fault("shunt_past_board", ("board", self._run))
        elif kind == "codes.horn" and happening.subject == self._engine:
            self._horn(happening)
        elif kind in SIGNS:
            self._judge_silence()
        self._orders.see(happening)

    def _fault(self, rule: str, key: Hashable = None, /, **values: Any) -> None:
        """One run that should not have been made, or gone on, is one finding."""
        slot = key or ("shunt", self._run)
        if not self.found(self._engine, slot):
            self.fault(rule, self._engine, slot, train=self._engine, **values)

    def _started(self, start: Happening) -> None:
        orders, self._run, self._set_off = self._orders, self.scene.index, start.time
        if start.get("way") != orders.way:
            self._fault("shunt_wrong_way" if orders.way else "shunt_without_order")
        elif orders.silence(start.time) >= SILENCE + REACTION:
            self._fault("shunt_without_order")
        elif start.kind == "shunting.started" and orders.spoken is None and not orders.confirmed:
            if answer := self._codes.answer_to(orders.meaning):
                self._fault(f"horn_missing_{orders.meaning}", ("horn", orders.since), blasts=answer.blasts)

    def _running(self, run: Happening) -> None:
        orders, now, speed = self._orders, run.time, run.get("speed")
        under_power = run.get("powered") or run.kind == "shunting.braking"
        if under_power and run.get("way") != orders.way and now - orders.since > REACTION:
            self._fault("shunt_stop_ignored")
        elif under_power and orders.silence(now) > SILENCE + REACTION:
            self._fault("shunt_silence_ignored", seconds=orders.silence(now))
        elif run.kind == "shunting.contact" and speed > GENTLE and driver_was_warned(orders, now):
            self.acquit(self._engine, ("slow", self._run))
            self._fault("shunt_hard_contact", speed=speed)
        elif under_power and orders.warned_at and now - orders.warned_at > REACTION + 2 and speed > GENTLE:
            self._fault("shunt_slow_ignored", ("slow", self._run), speed=speed)
        limit = self._codes.figures.get("propelling" if run.get("way") == BACK and run.get("wagons") else "pulling")
        if limit and speed > limit:
            self._fault("shunt_too_fast", ("speed", self._run), speed=speed, limit=limit)
        if run.kind == "shunting.braking" and orders.silent_from is not None:
            self._owes_horn = max(now, orders.silent_from + SILENCE), self.scene.index

    def _horn(self, horn: Happening) -> None:
        code, orders = self._codes.read_blasts(horn.get("blasts")), self._orders
        if code and code.meaning == "awaiting_orders":
            self._owes_horn = None
            return
        false_alarm = code and code.meaning == "alarm" and not orders.danger
        if code is None or false_alarm or (code.answers == "reverse" and orders.way != BACK):
            self._fault("horn_wrong", ("horn", orders.since), blasts=horn.get("blasts"))

    def _judge_silence(self) -> None:
        if self._owes_horn and self.scene.now - self._owes_horn[0] > ANSWER_WITHIN:
            self.fault("shunt_no_horn", self._engine, "no_horn", index=self._owes_horn[1])
        self._owes_horn = None

    def finish(self) -> None:
        self._judge_silence()
        if self._orders.state == "braked" and not self._braked and self.scene.now - self._orders.since > ANSWER_WITHIN:
            self._fault("shunt_brakes_not_applied", "not_applied")
