"""Setting up Bloqueio por Rádio when the automatic block fails, and lifting it (RO 3.5.1.1, 3.5.2.1, 3.5.3.1)."""

from collections.abc import Iterator

from trainer.radio.acts import Act
from trainer.radio.turns import Turn
from trainer.railway.events import Happening
from trainer.railway.signalling import access_signals
from trainer.roles.controller.desk import ControllerDuty
from trainer.roles.moves import Move, say
from trainer.roles.post import Post


class ControllerFallback(ControllerDuty):
    STATES = ("automatic", "failed", "agreed", "by_radio", "repaired", "lifted")
    TRANSITIONS = (
        ("block_fails", ("automatic", "lifted"), "failed"),
        ("supervisor_agrees", "failed", "agreed"),
        ("establish", ("failed", "agreed"), "by_radio"),
        ("block_repaired", ("failed", "agreed", "by_radio"), "repaired"),
        ("lift", "repaired", "lifted"),
        ("lift", "by_radio", "agreed"),
    )

    def __init__(self, post: Post) -> None:
        super().__init__(post)
        self._stretch, self._since = Act("establish_radio_block"), 0

    def see(self, happening: Happening) -> None:
        if happening.kind == "block_failure":
            self._stretch = self._stretch.but(**{name: happening.get(name) for name in ("line", "from", "to")})
            self._since = happening.time
            self.fire("block_fails")
        elif happening.kind == "block_restored":
            self.fire("block_repaired")

    def hear(self, turn: Turn) -> None:
        if turn.sends("approve") and self.register.approved("radio_block", self._since):
            self.fire("supervisor_agrees")
        elif turn.sends("establish_radio_block"):
            self.fire("establish")
        elif turn.sends("lift_radio_block"):
            self.fire("lift")

    def moves(self) -> Iterator[Move]:
        span = self.register.span(self._stretch)
        if span is None:
            return
        signals = access_signals(self.line, span)
        if self.state == "lifted":
            yield from self.reopening(signals, "hints.reopen_after_fallback", "3.5.3.1")
            return
        yield from self.closing(signals, "hints.close_for_fallback", "3.5.2.1")
        if self.state == "failed":
            yield from self.consulting("radio_block", self._since, "3.5.1.1")
        elif self.state == "repaired":
            if not self.block.obstacles(span):
                lifting = Act("lift_radio_block", self._stretch.fields)
                yield say("hints.lift_fallback", "3.5.3.1", self.post.colleague("supervisor"), lifting)
        else:
            for driver in self.bound_for(span):
                told = self.talk.last("establish_radio_block", to=driver.id)
                if not told or self.register.span(told.act) != span or self.state == "agreed":
                    yield say("hints.establish_fallback", "3.5.2.1", driver.party, self._stretch.but(train=driver.id))
