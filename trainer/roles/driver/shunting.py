"""The driver of a shunting engine: he moves on the shunter's word or signal alone, and stops when it fails
(RO 4.3.1.7, 4.3.1.13)."""

from collections.abc import Iterator
from dataclasses import replace

from trainer.radio.turns import Turn
from trainer.railway.codes import Signing
from trainer.railway.events import Happening
from trainer.railway.yard import BACK, CRAWL, Yard
from trainer.roles.moves import Move, Urgency, do
from trainer.roles.post import Duty, Post
from trainer.roles.shunting import SILENCE, Orders

STEADY = 10
"""km/h."""
WATCHING = 2
"""Seconds that a colleague takes to read a signal."""


class DriverShunting(Duty):
    STATES = ("standing", "moving", "stopping")
    TRANSITIONS = (
        ("start", ("standing", "stopping"), "moving"),
        ("brake", "moving", "stopping"),
        ("halt", ("moving", "stopping"), "standing"),
    )

    def __init__(self, post: Post) -> None:
        super().__init__(post)
        self._orders = Orders()

    def hear(self, turn: Turn) -> None:
        if self.plan.get("shunting"):
            self._orders.hear(turn)

    def see(self, happening: Happening) -> None:
        if self.plan.get("shunting"):
            self._orders.see(happening)
            steps = {"shunting.started": "start", "shunting.braking": "brake", "shunting.stopped": "halt"}
            if happening.kind in steps:
                self.fire(steps[happening.kind])

    def moves(self) -> Iterator[Move]:
        if not self.plan.get("shunting") or "yard" not in self.world.parts:
            return
        yard, signing = self.world.parts["yard"], self.world.parts["signing"]
        if self.state == "moving":
            yield from self._on_the_move(yard, signing)
        elif self.state == "standing":
            wait = self._orders.since + WATCHING if self.post.simulated else 0
            yield from (replace(move, at=max(move.at, wait)) for move in self._at_rest(yard, signing))

    def _top_speed(self, yard: Yard, signing: Signing) -> int:
        orders = self._orders
        if orders.warned_at is not None:
            return CRAWL
        book = signing.codes.figures.get("propelling" if orders.way == BACK and yard.wagons else "pulling", 40)
        told: int = orders.spoken.act.get("speed", book) if orders.spoken else book
        return max(min(book, told), 1)

    def _on_the_move(self, yard: Yard, signing: Signing) -> Iterator[Move]:
        orders = self._orders
        if orders.way != yard.way:
            yield do("shunting.why_stop", "4.3.1.7", "stop", urgency=Urgency.EMERGENCY)
            return
        if yard.set_speed > (top := self._top_speed(yard, signing)):
            yield do("shunting.why_slow", "1.5.3.1", f"speed {top}", urgency=Urgency.SAFETY)
        if orders.silent_from is not None:
            yield do(
                "shunting.why_silence", "4.3.1.13", "stop", urgency=Urgency.SAFETY, at=orders.silent_from + SILENCE
            )

    def _at_rest(self, yard: Yard, signing: Signing) -> Iterator[Move]:
        orders, codes = self._orders, signing.codes
        if orders.puzzled or orders.silence(self.post.now) >= SILENCE:
            if asking := codes.sound_for("awaiting_orders"):
                yield do("shunting.why_ask", "4.3.1.13", f"horn {asking.sounded}")
        elif orders.state == "braked":
            if not yard.brakes:
                yield do("shunting.why_apply", "4.3.2.4", "brakes on")
        elif yard.brakes:
            if orders.way or orders.sign == "release_brakes":
                yield do("shunting.why_release", "4.3.2.4", "brakes off")
        elif orders.way and (orders.spoken is None or self.post.may_act_on(orders.spoken)):
            yield from self._set_off(yard, signing)

    def _set_off(self, yard: Yard, signing: Signing) -> Iterator[Move]:
        orders, top = self._orders, self._top_speed(yard, signing)
        answer = signing.codes.answer_to(orders.meaning)
        if orders.way == BACK and yard.left <= 0:
            return
        if answer and orders.spoken is None and not orders.confirmed:
            yield do("shunting.why_answer", answer.clause, f"horn {answer.sounded}")
        elif not min(top, STEADY) <= yard.set_speed <= top:
            yield do("shunting.why_speed", "1.5.3.1", f"speed {min(top, STEADY)}")
        elif orders.way == BACK:
            yield do("shunting.why_reverse", "4.3.1.7", "reverse")
        else:
            yield do("shunting.why_forward", "4.3.1.7", "go")
