"""The pointsman, judged on what a driver can see of his signal (V.F.R.G.S. 37, 38, 40, 43)."""

from grading.scene import Scene, Watcher
from trainer.railway.events import Happening
from trainer.roles.lineside.pointsman import Approach

SHOW_WITHIN = 15
"""Seconds from a train's coming in sight. The figure is our own."""


class StationEntry(Watcher):
    def __init__(self, scene: Scene) -> None:
        super().__init__(scene)
        parties = self.talk.directory.parties.values()
        self._approaches = [Approach(party.id) for party in parties if party.role == "pointsman"]

    def see(self, happening: Happening) -> None:
        for approach in self._approaches:
            nearing = approach.times.get("nearing")
            if nearing is not None and not approach.shown and happening.time - nearing > SHOW_WITHIN:
                if not self.found(approach.who, approach.train):
                    self._fault("entry_unsignalled" if approach.state == "free" else "entry_uncovered", approach)
            approach.see(happening)
            if happening.kind == "lineside.sighted" and happening.get("mark") == approach.who:
                self._seen(approach)

    def _seen(self, approach: Approach) -> None:
        if approach.shown not in ("caution", "clear"):
            return
        if approach.state in ("blocked", "crossing"):
            self._fault(f"admitted_{approach.state}", approach)
        elif approach.shown == "clear" and not self.found(approach.who, approach.train):
            self._fault("white_at_points", approach)

    def _fault(self, rule: str, approach: Approach) -> None:
        """One train is one finding."""
        self.fault(rule, approach.who, approach.train, train=approach.train)
