"""The shunter in a shunt: briefing, identification, route, parking brakes, the count-down and his signals
(RO 4.3.1.3 to 4.3.1.15, 4.3.2.4, 2.3.4.4). The allowances are this project's own."""

from collections.abc import Hashable
from typing import Any

from grading.rules.shunting_driver import driver_was_warned
from grading.scene import Scene, Watcher
from trainer.radio.exchange import same
from trainer.radio.turns import Turn
from trainer.railway.events import Happening
from trainer.railway.yard import BACK, DRAWN_CLEAR, FORWARD, GENTLE
from trainer.roles.shunting import SIGNS, SILENCE, Orders, distance_called

STOP_WITHIN = 15
"""Seconds from a danger to the stop: to the first key of a call, or to the last of a gesture."""
LEEWAY = 8
"""Metres, half a wagon, by which a distance may be overstated, on top of a tenth."""
LOOKED = 3
"""Seconds by which the distance that he calls may be older than his call."""


class ShuntingGround(Watcher):
    def __init__(self, scene: Scene) -> None:
        super().__init__(scene)
        self._orders = Orders()
        self._engine, self._shunter = "", ""
        self._distances: list[tuple[int, int]] = []
        self._state: Happening | None = None
        """The latest word of the movement."""
        self._identified: set[str] = set()
        self._radio_failed = False
        self._gap: int | None = None
        """When the count-down broke off, until his next call shows whether he was already typing it."""
        self._danger: tuple[Happening, int] | None = None
        self._cut = 0
        """Counts the cuts that the engine has moved away from."""

    def _fault(self, rule: str, key: Hashable, /, **values: Any) -> None:
        self.fault(rule, self._shunter, key, train=self._engine, **values)

    def hear(self, turn: Turn) -> None:
        if not self._engine:
            return
        speaker, reading, begun = turn.speaker, turn.call.reading, turn.call.begun or turn.time
        own_prefix = speaker.id == self._engine and any(
            same("train", act.get("train", ""), speaker.name) for act in reading.acts
        )
        if own_prefix or any(self.talk.directory.means(name, speaker) for name in reading.names):
            self._identified.add(speaker.id)
        if speaker.id == self._shunter:
            if self._gap is not None and begun <= self._gap + SILENCE:
                self.acquit(self._shunter, ("gap", self._gap))
            self._gap = None
            if turn.act and turn.kind in ("sent", "remark") and (said := distance_called(turn.act)):
                self._distance(turn, said, begun)
        self._orders.hear(turn)
        self._judge_danger()

    def _distance(self, turn: Turn, said: int, begun: int) -> None:
        seen = [left for time, left in self._distances if time > begun - LOOKED]
        before = next((left for time, left in reversed(self._distances) if time <= begun - LOOKED), 0)
        truth = max([before, *seen])
        if self._orders.way != FORWARD and said > truth + LEEWAY + truth // 10:
            key = ("order", turn.exchange.id, "metres") if turn.exchange else ("metres", self._orders.since)
            self._fault("shunt_distance_wrong", key, said=said, left=self._distances[-1][1])

    def see(self, happening: Happening) -> None:
        kind, orders = happening.kind, self._orders
        if kind == "shunting.laid_out":
            shunter = self.talk.directory.first("shunter")
            self._engine, self._shunter = happening.subject, shunter.id if shunter else ""
        if not self._engine:
            return
        if kind in ("radio_failure", "radio_restored"):
            self._radio_failed = kind == "radio_failure"
        elif kind in SIGNS and not happening.get("meaning"):
            self._fault("shunt_signal_unknown", ("signal", self.scene.index))
        elif kind in SIGNS and self._cannot_be_meant(happening.get("meaning")):
            self._fault("shunt_signal_misgiven", ("signal", self.scene.index))
        elif kind.startswith("shunting.") and "left" in happening.facts:
            self._state = happening
            self._distances.append((happening.time, happening.get("left")))
            self._movement(kind.removeprefix("shunting."), happening)
            self._wagons(kind.removeprefix("shunting."), happening)
        moving_order = orders.way
        orders.see(happening)
        if orders.danger is happening and moving_order:
            self._danger = happening, self.scene.index
        self._judge_danger(over=kind == "shunting.all_clear")

    def _cannot_be_meant(self, meaning: str) -> bool:
        """A signal of the code that no shunter could want just then, so he has made one for another."""
        way, state = {"proceed": FORWARD, "reverse": BACK}.get(meaning), self._state
        if state is None or way == self._orders.way:
            return False
        if state.get("powered"):
            return meaning == "release_brakes" or way == -state.get("way")
        return (way == FORWARD and state.get("rear") <= DRAWN_CLEAR) or (way == BACK and state.get("left") <= 0)

    def _movement(self, kind: str, event: Happening) -> None:
        orders, now = self._orders, event.time
        if orders.way != event.get("way"):
            return  # the driver answers for a move that was not ordered
        if kind == "started":
            self._started(event)
        elif kind == "entered":
            self._entered(event)
        elif kind == "board":
            self._fault("shunt_not_stopped", ("board", now))
        elif kind == "contact" and (event.get("speed") > GENTLE or event.get("against") == "buffers"):
            if event.get("against") == "buffers" and event.get("speed") <= GENTLE:
                self._fault("shunt_not_stopped", ("buffers", now))
            elif not driver_was_warned(orders, now):
                self._fault("shunt_no_warning", ("contact", now), speed=event.get("speed"))
        if kind in ("progress", "braking", "contact") and orders.silence(now) >= SILENCE and not self._radio_failed:
            self._gap = orders.silent_from
            self._fault("shunt_count_broken", ("gap", self._gap), seconds=SILENCE)

    def _started(self, start: Happening) -> None:
        orders = self._orders
        if orders.danger and orders.since >= orders.danger.time:
            self._fault("shunt_ordered_into_danger", ("danger", orders.danger.time))
        if not orders.briefed:
            self._fault("shunt_not_briefed", "briefing", siding=start.get("siding"))
        if start.get("handbrake"):
            self._fault("shunt_handbrake_on", ("dragged", self._cut))
        for who in (self._shunter, self._engine) if orders.spoken else ():
            if who not in self._identified and "shunt_unidentified" in self.scene.book.rules:
                for owner, key in [slot for slot, found in self.scene.findings.items() if found.rule == "unidentified"]:
                    if owner == who:
                        self.acquit(who, key)  # one slip is one finding
                self.fault("shunt_unidentified", who, "shunt_unidentified")

    def _entered(self, route: Happening) -> None:
        siding, key = route.get("siding"), ("route", route.time)
        unbriefed = siding not in self._orders.briefed
        if route.get("fouled_by"):
            self._fault("shunt_mark_fouled", key, siding=route.get("fouled_by"))
        elif route.get("ajar"):
            self._fault("shunt_points_ajar", key, points=route.get("ajar"))
        elif not route.get("checked"):
            self._fault(
                "shunt_wrong_route" if unbriefed and self._orders.briefed else "shunt_unchecked", key, siding=siding
            )
        if unbriefed and route.get("checked"):
            self._fault("shunt_not_briefed", "briefing", siding=siding)

    def _wagons(self, kind: str, event: Happening) -> None:
        """A cut is at fault from the moment it is left so; putting it right before the engine moves clears that."""
        unbraked, foul, siding = ("unbraked", self._cut), ("foul", self._cut), event.get("siding")
        if kind == "started":
            self._cut += 1
        elif kind == "coupled":
            self.acquit(self._shunter, unbraked)
            self.acquit(self._shunter, foul)
        elif kind == "uncoupled":
            if not event.get("braked"):
                self._fault("shunt_cut_unbraked", unbraked, siding=siding)
            if not event.get("clear"):
                self._fault("shunt_cut_foul", foul, siding=siding)
        elif kind == "handbrake" and not event.get("wagons"):
            if event.get("state") == "applied":
                self.acquit(self._shunter, unbraked)
            else:
                self._fault("shunt_cut_unbraked", unbraked, siding=siding)

    def _judge_danger(self, over: bool = False) -> None:
        if self._danger is None:
            return
        (danger, index), stopped = self._danger, self._orders.stopped_at
        given = stopped >= danger.time
        if given or over:
            self._danger = None
            if (stopped if given else self.scene.now) - danger.time > STOP_WITHIN:
                rule = "shunt_danger_not_stopped" if danger.kind == "shunting.person" else "shunt_alarm_not_passed_on"
                self._fault(rule, ("danger", danger.time), index=index)

    def finish(self) -> None:
        self._judge_danger(over=True)
