"""A signal lever left reversed behind a train: the cabin's to put back, and the office's to notice."""

from grading.rules.station.watching import StationWatcher
from grading.scene import Scene
from trainer.radio.turns import Turn
from trainer.railway.events import Happening

AT_ONCE = 60
TO_TELEPHONE = 180
ABANDONED = 240
"""Seconds after the train passed the signal."""


class SignalLevers(StationWatcher):
    def __init__(self, scene: Scene) -> None:
        super().__init__(scene)
        self._passed: dict[str, tuple[str, int]] = {}
        """By signal: its approach, and where in the log a train last passed it."""
        self._telephoned: set[str] = set()

    def on_past_signal(self, happening: Happening) -> None:
        """The lever to watch is the locked route's, which is not the train's own if it was changed under the train."""
        approach = happening.get("approach")
        if route := self.station.frame(approach).locked.get(approach):
            self._passed[self.layout.signal(route)] = approach, self.scene.index
            self._telephoned.discard(self.layout.signal(route))

    def heard(self, turn: Turn) -> None:
        """A call that was not understood, or that named no signal, may have been about any of them."""
        order = turn.concerns("restore_signal")
        if turn.speaker.id == self.office and (order or turn.kind == "unread"):
            named = order and order.act.get("signal")
            self._telephoned.update([named] if named else self.station.left_off())

    def check_times(self) -> None:
        for signal, since in self.station.left_off().items():
            (approach, index), seconds = self._passed[signal], self.scene.now - since
            who = self.keeper(approach)
            if seconds > AT_ONCE:
                rule = "signal_abandoned" if seconds > ABANDONED else "signal_left_off"
                self.fault(rule, who, ("left_off", index), index=index, signal=signal)
            if seconds > TO_TELEPHONE and who != self.office and signal not in self._telephoned:
                self.fault("cabin_not_reminded", self.office, ("unreminded", index), index=index, signal=signal)
