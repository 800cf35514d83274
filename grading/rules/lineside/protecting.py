"""The ganger's cover of an obstacle (V.F.R.G.S. 18, 19, 21, 22, 43). What he has ordered out counts from the
moment of the order. The allowances are this project's own."""

from dataclasses import dataclass
from typing import Any

from grading.scene import Scene, Watcher
from trainer.railway.events import Happening
from trainer.railway.protection import Cover, Gap

COVER_WITHIN = 240
"""Seconds from finding an obstacle to the last order that covers it."""
CHANGE_WITHIN = 90
"""Seconds to replace a signal that is lost, or one that is lifted from a mended line."""


@dataclass(slots=True)
class _Open:
    gap: Gap
    deadline: int
    index: int
    lifted: bool


class Protecting(Watcher):
    def __init__(self, scene: Scene) -> None:
        super().__init__(scene)
        self._cover = Cover(scene.book.codes.figures)
        self._ganger, self._free_until = "", 0
        self._open: dict[tuple[str, str], _Open] = {}

    def see(self, happening: Happening) -> None:
        self._judge(happening.time if happening.kind != "struck" else None)
        kind, now = happening.kind.removeprefix("lineside."), happening.time
        if kind not in ("found", "approach", "ordered", "recalled", "lost", "mended"):
            return
        self._cover.see(happening)
        if kind in ("found", "lost"):
            self._ganger = happening.subject
            self._free_until = max(self._free_until, now + (COVER_WITHIN if kind == "found" else CHANGE_WITHIN))
        blocked = self._cover.state == "blocked"
        deadline = max(self._free_until, now) if blocked else now + CHANGE_WITHIN
        lifted = blocked and kind in ("recalled", "ordered") and now > self._free_until
        before, self._open = self._open, {}
        for gap in self._cover.gaps():
            key = gap.kind, gap.spot[0]
            lesser = gap.kind in ("unheralded", "unattended")  # he may be about to send the green after the red
            fresh = _Open(gap, max(deadline, now + CHANGE_WITHIN * lesser), self.scene.index, lifted and not lesser)
            self._open[key] = before.get(key, fresh)
            self._open[key].gap = gap
        self._judge(now)

    def _judge(self, now: int | None) -> None:
        """With no time, everything that is lacking: a train has met the obstacle."""
        for (kind, side), each in self._open.items():
            if now is None or now >= each.deadline:
                grave = kind in ("uncovered", "short")
                rule = "cover_lifted" if each.lifted and grave else f"cover_{kind}"
                key = ("cover", side) if grave else (kind, side)
                if not self.found(self._ganger, key):
                    where: dict[str, Any] = {"station": side, "metres": each.gap.spot[1], "found": each.gap.found}
                    train = next(iter(self.scene.trains), None)
                    self.fault(rule, self._ganger, key, index=each.index, train=train, **where)
