"""The driver and the guard: signals obeyed, starts, whistles and the signals that a train carries
(V.F.R.G.S. 8 to 11, 23 to 35, 37, 44). The allowances are this project's own."""

from collections.abc import Hashable
from typing import Any

from grading.scene import Scene, Watcher
from trainer.railway.events import Happening
from trainer.railway.lineside import REACTION, RUNNING, WALKING
from trainer.roles.lineside.lookout import Lookout

SLACK = 20
"""Metres by which the run at a walking pace may fall short: the cab shows the kilometre to ten."""
START_WITHIN, FORGOTTEN = 180, 600
"""Seconds for which a guard may leave his train on the open line with nothing to hold it, and after which it is
a danger."""
RECKLESS = 1.25
"""Times the line speed."""
MOVES = ("position", "lineside.quickened", "lineside.passed")


class Running(Watcher):
    def __init__(self, scene: Scene) -> None:
        super().__init__(scene)
        self._looks: dict[str, Lookout] = {}
        self._failed: set[str] = set()
        self._free_since: dict[str, int] = {}
        """By train: since when it has waited on the open line for nothing but its guard."""
        self._excused_until: dict[str, int] = {}
        """By train: it met a green too late to have slowed for it yet."""
        self._overran: dict[str, Happening] = {}
        """By train: the stop signal that it passed through no fault of its driver's, and has yet to stop for."""
        self._owed_whistle: dict[str, Happening] = {}
        """By train: the last mark that it passed in silence. A whistle that was being typed then still counts."""

    def see(self, happening: Happening) -> None:
        if happening.kind == "lineside.crewed":
            self._looks[happening.subject] = Lookout(happening.subject, self.scene.book.codes)
        if look := self._looks.get(happening.subject):
            self._judge(look, happening)
        for each in self._looks.values():
            self._waiting(each, happening.time)
            each.see(happening)
            if each.state != "stopped_on_line" or each.sees("stop") or each.train in self._failed:
                self._free_since.pop(each.train, None)
            elif each.member("guard"):
                self._free_since.setdefault(each.train, happening.time)
        if look and happening.kind in MOVES:
            self._pace(look, happening)

    def _fault(self, rule: str, look: Lookout, key: Hashable = None, /, who: str | None = None, **values: Any) -> None:
        self.fault(rule, who or look.train, key, train=look.train, **values)

    def _waiting(self, look: Lookout, now: int) -> None:
        if now - (since := self._free_since.get(look.train, now)) > START_WITHIN:
            rule = "train_forgotten" if now - since > FORGOTTEN else "start_delayed"
            self._fault(rule, look, ("delayed", since), who=look.member("guard"), minutes=(now - since) // 60)

    def _judge(self, look: Lookout, event: Happening) -> None:
        kind = event.kind.removeprefix("lineside.")
        if kind in ("sighted", "withdrawn", "passed"):
            self._mark(look, kind, event)
        elif kind == "started":
            self._started(look, event)
        elif kind == "stopped":
            self._overran.pop(look.train, None)
            if look.sees("stop") and look.member("brakesmen") and not look.brakes_called:
                self._fault("brakes_not_called", look, ("brakes", event.time))
        elif kind == "right_away" and look.state != "released":
            if look.state == "at_station":
                self._fault("started_before_bell", look, who=look.member("guard"))
            elif look.sees("stop"):
                self._fault("started_against_signal", look, who=look.member("guard"))
        elif kind == "codes.horn":
            self._whistle(look, event)
        elif kind in ("failed", "repaired"):
            self._failed = self._failed | {look.train} if kind == "failed" else self._failed - {look.train}

    def _mark(self, look: Lookout, kind: str, event: Happening) -> None:
        name, meaning = event.get("mark"), event.get("meaning")
        if (owed := look.whistles.get(name)) and (kind == "passed" or owed.get("meaning") == "stop"):
            rule = "no_warning_whistle" if owed.get("cattle") else "no_whistle"
            self._fault(
                "no_whistle_at_unlit" if owed.get("semaphore") else rule,
                look,
                ("whistle", name),
                km=owed.get("mark_km"),
            )
            self._owed_whistle[look.train] = event if kind == "passed" else owed
        if kind != "passed":
            return
        if event.get("late"):
            self._excused_until[look.train] = event.time + 3 * REACTION
            if meaning == "stop":
                self._overran[look.train] = event
        elif meaning == "stop":
            seen = look.ahead[name]
            rule = "passed_unlit" if seen.get("semaphore") == "unlit" else "passed_stop"
            self._fault("passed_without_signal" if seen.get("nobody") else rule, look, km=event.get("mark_km"))

    def _pace(self, look: Lookout, event: Happening) -> None:
        speed = event.get("speed")
        worst = self.found(look.train, "line_speed")
        if speed > (worst.values["speed"] if worst else self.line.speed + 2):
            rule = "far_above_line_speed" if speed > self.line.speed * RECKLESS else "above_line_speed"
            self._fault(rule, look, "line_speed", speed=speed, limit=self.line.speed)
        if event.time < self._excused_until.get(look.train, 0):
            return
        if overran := self._overran.pop(look.train, None):
            self._fault("passed_stop", look, km=overran.get("mark_km"))
        at_green = event.kind == "lineside.passed" and event.get("meaning") == "caution"
        if speed > WALKING and (at_green or look.caution_left(event.get("km")) > SLACK):
            key = ("caution", look.caution_from)
            if not (before := self.found(look.train, key)) or before.values["speed"] <= RUNNING < speed:
                rule = "caution_ignored" if speed > RUNNING else "caution_too_fast"
                self._fault(rule, look, key, speed=speed, km=look.caution_from)

    def _started(self, look: Lookout, start: Happening) -> None:
        if not look.may_start(start.time):
            self._fault("restarted_unordered" if look.state == "stopped_on_line" else "left_unordered", look)
        if look.fireman_out:
            self._fault("fireman_left_behind", look)
        if look.brakes_called and look.member("brakesmen"):
            self._fault("brakes_not_released", look)
        if look.notice and start.get("at"):
            for end, who in (("head", look.train), ("tail", look.member("guard") or look.train)):
                self._carried(look, end, who, (end, start.get("at")))

    def _carried(self, look: Lookout, end: str, who: str, key: Hashable) -> None:
        """A book may give a missing signal a rule of its own, `missing_MEANING`. One end is one finding."""
        rules = self.scene.book.rules
        lacking = [
            own if (own := f"missing_{code.meaning}") in rules else "train_unannounced" for code in look.unshown(end)
        ]
        if lacking:
            self._fault(min(lacking, key=lambda rule: rules[rule].severity), look, key, who=who)
        elif look.carried[end] != look.colours_due(end):
            self._fault("train_signal_stale", look, key, who=who)

    def _whistle(self, look: Lookout, horn: Happening) -> None:
        meant = look.codes.meanings_of(horn.get("blasts"))
        owed = self._owed_whistle.get(look.train)
        if owed and owed.get("whistle") in meant and horn.time - owed.time <= REACTION // 2:
            self.acquit(look.train, ("whistle", owed.get("mark")))
        if meant & {"brakes_on", "brakes_hard"} and horn.time - look.since <= REACTION:
            self.acquit(look.train, ("brakes", look.since))
        if "attention" in meant and look.fireman_out and look.train in self._failed:
            self._fault("recalled_too_soon", look, "recall")
