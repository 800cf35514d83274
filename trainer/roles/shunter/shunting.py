"""The shunter at work (RO 4.3.1): brief the driver, set and check the route, call the engine in and out, and see to
couplings and parking brakes. His plan's `jobs` are `{collect: SIDING}` and `{leave: SIDING}`, in order."""

from collections.abc import Iterator
from dataclasses import replace

from trainer.radio.acts import Act
from trainer.radio.calls import Party
from trainer.radio.turns import Turn
from trainer.railway.events import Happening
from trainer.railway.yard import BACK, CLOSE, DRAWN_CLEAR, FORWARD, Yard
from trainer.roles.moves import Move, Urgency, do, say
from trainer.roles.post import Duty, Post
from trainer.roles.shunter.calling import by_radio, by_sign
from trainer.roles.shunting import SIGNS, Orders

UNDER_WAY = 9
"""Seconds into a run at which a colleague may halt it for reasons of his own."""
INWARD, OUTWARD = {"halt_in": "stop"}, {"halt_out": "stop", "slow_out": "slow"}
"""The slips by which he does so, or slows it, each with its order."""
SECOND_THOUGHTS = 25
"""Seconds after which a colleague sees for himself that his signal was not understood."""


class ShunterShunting(Duty):
    STATES = ("route_unchecked", "route_checked", "setting_back", "closing_up", "drawing_out")
    TRANSITIONS = (
        ("throw_points", "route_checked", "route_unchecked"),
        ("check_route", "route_unchecked", "route_checked"),
        ("set_back", "*", "setting_back"),
        ("come_near", "setting_back", "closing_up"),
        ("draw_out", "*", "drawing_out"),
        ("halt", ("setting_back", "closing_up", "drawing_out"), "route_unchecked"),
    )

    def __init__(self, post: Post) -> None:
        super().__init__(post)
        self._orders = Orders()
        self._jobs: list[tuple[str, int]] = [item for job in self.plan.get("jobs", ()) for item in job.items()]
        self._takes_away = bool(self._jobs) and self._jobs[-1][0] == "collect"
        self._left_in = 0
        """The siding of the cut that he last parted with, or has to push clear."""
        self._count_due, self._set_off, self._signs_given = False, 0, post.began // 60

    @property
    def _driver(self) -> Party:
        return next(member.party for member in self.post.cast.values() if member.plan.get("shunting"))

    def hear(self, turn: Turn) -> None:
        if "jobs" in self.plan:
            self._orders.hear(turn)
            self._count_due &= turn.speaker != self.me

    def see(self, happening: Happening) -> None:
        if "jobs" not in self.plan:
            return
        self._orders.see(happening)
        self._signs_given += happening.kind in SIGNS
        kind, siding = happening.kind.removeprefix("shunting."), happening.get("siding")
        if kind == happening.kind:
            return
        steps = {"points": "throw_points", "checked": "check_route", "near": "come_near", "stopped": "halt"}
        if kind in steps:
            self.fire(steps[kind])
        if kind == "started":
            self._set_off = happening.time
            self.fire("set_back" if happening.get("way") == BACK else "draw_out")
        elif kind == "progress":
            self._count_due = True
        elif kind == "checked" and (fouled := happening.get("fouled_by")) and self._jobs[:1] != [("leave", fouled)]:
            self._jobs.insert(0, ("leave", fouled))
            self._left_in = fouled
        elif kind == "coupled" and self._jobs[:1] == [("collect", siding)]:
            self._jobs.pop(0)
        elif kind == "uncoupled":
            self._left_in = siding
            if self._jobs[:1] == [("leave", siding)] and happening.get("clear"):
                self._jobs.pop(0)
            elif not self._jobs and self._takes_away:
                self._jobs.append(("collect", siding))

    def _goal(self, yard: Yard) -> tuple[str, int]:
        """What is to be done next, and in which siding; when the jobs are done, to draw out."""
        task, siding = self._jobs[0] if self._jobs else ("out", 0)
        return ("collect", self._left_in) if task == "leave" and not yard.wagons else (task, siding)

    def moves(self) -> Iterator[Move]:
        if "jobs" not in self.plan or "yard" not in self.world.parts:
            return
        yard, orders = self.world.parts["yard"], self._orders
        if orders.danger:
            move = self._order("stop", yard, Urgency.EMERGENCY) if orders.stopped_at < orders.danger.time else None
        elif self.state in ("route_unchecked", "route_checked"):
            move = self._at_rest(yard)
        else:
            move = self._on_the_move(yard)
        if move:
            hesitates = self.post.simulated and orders.puzzled and not yard.moving
            yield replace(move, at=max(self.post.starts, orders.signed_at + SECOND_THOUGHTS if hesitates else 0))

    def _order(self, meaning: str, yard: Yard, urgency: Urgency = Urgency.ROUTINE) -> Move | None:
        if not self._orders.by_hand:
            return by_radio(meaning, self._driver, yard.left, urgency)
        danger = self._orders.danger is not None or self._orders.spoken is not None
        return by_sign(meaning, self.post, self.world.parts["signing"], self._signs_given, urgency, danger)

    def _as_a_slip(self, slip: str, meaning: str, yard: Yard) -> Move | None:
        """An order that the job does not need, so that no driver can learn a drill by heart."""
        move = self._order(meaning, yard, Urgency.SAFETY) if self.post.slips.armed(slip, self.me) else None
        return move and replace(move, slip=slip)

    def _on_the_move(self, yard: Yard) -> Move | None:
        orders, (task, siding) = self._orders, self._goal(yard)
        if not yard.powered:
            return None
        if orders.way != yard.way:
            return None if orders.stopped_at >= self._set_off else self._order("stop", yard, Urgency.SAFETY)
        if self.state == "drawing_out":
            far_enough = yard.rear <= DRAWN_CLEAR or (not yard.on_lead and yard.route == siding)
        else:
            far_enough = yard.route != siding or (task == "leave" and yard.in_clear)
        if far_enough or (orders.by_hand and orders.spoken):
            return self._order("stop", yard, Urgency.SAFETY)
        if self.post.now - self._set_off >= UNDER_WAY:
            for slip, meaning in (OUTWARD if self.state == "drawing_out" else INWARD).items():
                if unneeded := self._as_a_slip(slip, meaning, yard):
                    return unneeded
        if self.state == "closing_up" and orders.warned_at is None:
            return self._order("slow", yard, Urgency.SAFETY)
        counting = self.state != "drawing_out" and self._count_due and not orders.by_hand
        return self._order("count", yard, Urgency.SAFETY) if counting else None

    def _at_rest(self, yard: Yard) -> Move | None:
        orders, (task, siding) = self._orders, self._goal(yard)
        here = not yard.on_lead and yard.route == siding
        if untold := [job for job in self._jobs if job[1] not in orders.briefed and not orders.by_hand]:
            acts = [Act.of(f"brief_{task}", siding=siding) for task, siding in untold]
            if len(acts) == 1 and self._jobs[0] == ("leave", self._left_in) and not yard.wagons:
                acts = [Act.of("brief_collect", siding=self._left_in)]
            return say("shunting.why_brief", "4.3.1.3", self._driver, *acts)
        if work := self._ground_work(yard, task if here else ""):
            if orders.by_hand and not yard.brakes and (braking := self._order("apply_brakes", yard)):
                return None if orders.state == "braked" else braking
            return work
        if orders.state == "braked" and not yard.brakes and self.post.simulated:
            return None
        if orders.state == "braked":
            return (
                self._order("release_brakes", yard) if orders.by_hand else self._call(yard, BACK if here else FORWARD)
            )
        if yard.brakes and orders.sign == "release_brakes" and self.post.simulated:
            return None
        if not yard.on_lead:
            return self._call(yard, BACK if here else FORWARD)
        if task == "out":
            return None
        if number := yard.wrong_points(siding) or (self.state == "route_checked" and yard.open_blades):
            lie = "reverse" if number == siding else "normal"
            return do("shunting.why_points", "4.3.1.4", f"points {number} {lie}")
        if self.state == "route_unchecked":
            return do("shunting.why_check", "4.3.1.4", "check")
        return (self._as_a_slip("brake_test", "apply_brakes", yard) if orders.by_hand else None) or self._call(
            yard, BACK
        )

    def _ground_work(self, yard: Yard, task: str) -> Move | None:
        if task == "collect" and yard.touching:
            return do("shunting.why_couple", "4.3.1.5", "couple")
        leaving = task == "leave" and yard.in_clear
        if (leaving and not yard.handbrake) or (not yard.wagons and yard.touching and not yard.touching.braked):
            return do("shunting.why_secure", "4.3.1.6", "handbrake on")
        if leaving:
            return do("shunting.why_uncouple", "4.3.1.6", "uncouple")
        return do("shunting.why_unbrake", "4.3.1.5", "handbrake off") if yard.handbrake else None

    def _call(self, yard: Yard, way: int) -> Move | None:
        orders = self._orders
        if orders.way == way and not (orders.spoken and (orders.by_hand or not orders.spoken.live)):
            return None
        if way == BACK and yard.left <= CLOSE and orders.by_hand and self.world.parts["signing"].gestures_for("slow"):
            return self._order("slow", yard)
        return self._order("reverse" if way == BACK else "proceed", yard)
