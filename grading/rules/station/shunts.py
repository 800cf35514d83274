"""Shunting at a cabin: the word before each move, the signals that forbid one, and trailed points."""

from typing import Any

from grading.rules.station.watching import StationWatcher
from grading.scene import Scene
from trainer.radio.exchange import Exchange
from trainer.radio.turns import Turn
from trainer.railway.events import Happening
from trainer.railway.locking import ROMAN, Route

TO_STOP = 90
"""Seconds in which a cabin must stop the shunting once points are trailed."""
SECOND_CALL = 30


class Shunts(StationWatcher):
    def __init__(self, scene: Scene) -> None:
        super().__init__(scene)
        self._unstopped: tuple[Happening, int] | None = None
        """Trailed points of which the conductor has not been told, and their place in the log."""
        self._wrongly_agreed: tuple[str, int] | None = None
        """The key of a finding for a forbidden shunt that the cabin can still call off."""
        self._unlogged: dict[int, tuple[Happening, int]] = {}

    @property
    def _keeper(self) -> str | None:
        return self.cabins.get(self.station.shunt.cabin) if self.station.shunt else None

    @property
    def _trailed(self) -> bool:
        return bool(self.station.shunt and self.station.frames[self.station.shunt.cabin].trailed)

    def heard(self, turn: Turn) -> None:
        who, move = turn.speaker.id, turn.concerns("announce_shunt")
        if move and turn.kind == "resent" and move.calls > 1 and turn.time - move.time >= SECOND_CALL:
            self.fault("shunt_left_unanswered", turn.to and turn.to.id, ("unanswered", move.id))
        if who != self._keeper:
            return
        if turn.sends("stop_shunting") or (move and turn.kind == "challenged") or turn.kind == "unread":
            self._unstopped = None
            if turn.kind != "unread" and self._wrongly_agreed:
                self.fault("shunt_agreed_then_stopped", who, self._wrongly_agreed, softens=True)
                self._wrongly_agreed = None
        elif turn.sends("resume_shunting") and self._trailed:
            self.fault("allowed_over_trailed_points", who, "trailed")
        elif move and turn.kind == "read_back":
            self._agreed(who, move)

    def _agreed(self, who: str, move: Exchange) -> None:
        if self._trailed:
            self._unstopped = None
            self.fault("allowed_over_trailed_points", who, "trailed", train="")
        elif route := self.station.open_against(move.heard.get("track", 0)):
            self._wrongly_agreed = "agreed", move.id
            self.fault("shunt_agreed_against_signal", who, self._wrongly_agreed, **self._against(route))

    def _against(self, route: Route) -> dict[str, Any]:
        run = self.station.moving(route.approach) or self.station.train_for(route)
        return {"train": run and run.train, "roman": ROMAN[route.track]}

    def on_shunting(self, happening: Happening) -> None:
        who, target, move = happening.subject, happening.get("target"), self.agreement.announced
        answered = move is not None and self.agreement.track is not None and move.act.get("track") == target
        route, frame = self.station.open_against(target), self.station.frames[happening.get("cabin")]
        facts: dict[str, Any] = {"train": "", "roman": ROMAN[target]}
        self._wrongly_agreed = None
        if route:
            self.fault("shunt_against_signal", who, **self._against(route))
        elif self.agreement.stopped_at is not None:
            self.fault("shunt_after_stop", who, **facts)
        elif not answered:
            self.fault("shunt_without_answer", who, **facts)
        elif frame.astray(self.station.shunt_setting(target) or {}):
            self.fault("shunt_over_wrong_points", who, **facts)

    def on_signal(self, happening: Happening) -> None:
        target = (self.station.shunt and self.station.shunt.target) or self.agreement.track
        if happening.get("position") == "reverse" and target and happening.get("track") in self.station.barring(target):
            self.fault("signal_during_shunt", happening.subject, signal=happening.get("signal"))

    def on_trailed(self, happening: Happening) -> None:
        self._unstopped = self._unlogged[happening.get("lever")] = happening, self.scene.index

    def on_logged(self, happening: Happening) -> None:
        if happening.subject == self._keeper:
            self._unlogged.pop(happening.get("lever"), None)

    def check_times(self) -> None:
        if self._unstopped and self.scene.now - self._unstopped[0].time > TO_STOP:
            (trailed, index), self._unstopped = self._unstopped, None
            self.fault("shunting_not_stopped", self._keeper, "trailed", index=index, points=trailed.get("points"))

    def finish(self) -> None:
        for lever, (trailed, index) in self._unlogged.items():
            if self.scene.now - trailed.time > TO_STOP:
                self.fault(
                    "not_in_register", self._keeper, ("register", lever), index=index, points=trailed.get("points")
                )
