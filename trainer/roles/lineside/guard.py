"""The guard: he sees to the tail signals, and no start is made without his signal (V.F.R.G.S. 23, 24, 26, 31)."""

from collections.abc import Iterator
from dataclasses import replace

from trainer.railway.events import Happening
from trainer.roles.lineside.lookout import Lookout
from trainer.roles.lineside.showing import dressing
from trainer.roles.moves import Move, do
from trainer.roles.post import Duty, Post

LOOKS_ROUND = 25
"""Seconds that a colleague takes before he gives his signal."""


class Guard(Duty):
    """His states are his lookout's."""

    def __init__(self, post: Post) -> None:
        super().__init__(post)
        self._look = Lookout(self.plan["train"], self.world.parts["signing"].codes)
        self._news = 0
        self._too_soon = False
        """His last signal was given against a stop signal, so a careful driver waits for another."""

    def see(self, happening: Happening) -> None:
        self._look.see(happening)
        if happening.subject == self._look.train and happening.kind != "codes.horn":
            self._news = happening.time
            if happening.kind in ("lineside.right_away", "started"):
                self._too_soon = happening.kind != "started" and self._look.sees("stop") is not None

    def moves(self) -> Iterator[Move]:
        look, train = self._look, self.world.trains[self._look.train]
        at = self._news + LOOKS_ROUND * self.post.simulated
        if train.moving:
            return
        if move := dressing("tail", look, self.world.parts["signing"]):
            yield move
        elif (self._too_soon or look.state in ("belled", "stopped_on_line")) and not train.failed:
            why, clause = ("lineside.why_relay", "23") if look.state == "belled" else ("lineside.why_restart", "24")
            if not look.sees("stop"):
                yield do(why, clause, "start", at=at)
            elif self.post.slips.armed("hasty", self.me):
                yield replace(do(why, clause, "start", at=at), slip="hasty")
