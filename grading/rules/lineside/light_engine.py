"""The fireman of a light engine that stands on the line (V.F.R.G.S. 24)."""

from grading.scene import Scene, Watcher
from trainer.railway.events import Happening
from trainer.roles.lineside.fireman import ABOUT, Errand

SET_OFF_WITHIN = 90
"""Seconds from the stop. The figure is our own."""


class LightEngine(Watcher):
    def __init__(self, scene: Scene) -> None:
        super().__init__(scene)
        self._errands: dict[str, Errand] = {}
        self._last: dict[str, int] = {}
        """By fireman: the event that left things as they are."""

    def see(self, happening: Happening) -> None:
        if happening.kind == "lineside.crewed" and (who := happening.get("fireman")):
            self._errands[who] = Errand(who, happening.subject)
        for who, errand in self._errands.items():
            self._judge(errand)
            before = errand.state, errand.behind, errand.shown
            errand.see(happening)
            if before != (errand.state, errand.behind, errand.shown):
                self._last[who] = self.scene.index
                self._judge(errand, lifted=happening.kind == "lineside.returning")

    def _judge(self, errand: Errand, lifted: bool = False) -> None:
        key, due = ("engine", errand.since), self.scene.book.codes.figures["behind_engine"]
        if errand.state != "needed" or self.scene.now - errand.since <= SET_OFF_WITHIN or self.found(errand.who, key):
            return
        if errand.behind <= 0:
            rule = "lifted_unrecalled" if lifted else "engine_unprotected"
        elif errand.behind < due * ABOUT:
            rule = "flagman_too_near"
        elif errand.shown != "stop":
            rule = "flagman_without_red"
        else:
            return
        self.fault(
            rule, errand.who, key, index=self._last[errand.who], train=errand.engine, metres=errand.behind, wanted=due
        )
