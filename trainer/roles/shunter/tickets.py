"""The Operador de Circulação under BLT (RO 3.2.2, 1.2.4.12): ask for the line, and only then hand over the Folha."""

from collections.abc import Iterator

from trainer.radio.acts import Act
from trainer.radio.turns import Turn
from trainer.railway.events import Happening
from trainer.roles.moves import Move, do, say
from trainer.roles.post import Duty, Member, Post


class ShunterTickets(Duty):
    STATES = ("train_waiting", "line_asked", "line_granted")
    TRANSITIONS = (
        ("ask_for_line", "train_waiting", "line_asked"),
        ("grant", ("train_waiting", "line_asked"), "line_granted"),
        ("hand_over_ticket", "line_granted", "train_waiting"),
    )

    def __init__(self, post: Post) -> None:
        super().__init__(post)
        here = [each for each in post.cast.values() if each.role == "driver" and each.at == post.member.at and each.to]
        self._queue: list[Member] = sorted(here, key=lambda each: each.starts) if self.line.working == "ticket" else []

    def hear(self, turn: Turn) -> None:
        if not self._queue or not turn.exchange or self.register.train_of(turn.exchange) != self._queue[0].id:
            return
        if turn.speaker == self.me and turn.sends("request_line") and not self.register.lacking(turn.exchange):
            self.fire("ask_for_line")
        elif turn.to == self.me and turn.kind == "confirmed" and turn.concerns("grant_line"):
            self.fire("grant")

    def see(self, happening: Happening) -> None:
        if happening.kind == "ticket" and happening.subject == self.me.id and self.fire("hand_over_ticket"):
            self._queue.pop(0)

    def moves(self) -> Iterator[Move]:
        if not self._queue:
            return
        driver, train = self._queue[0], self.world.trains[self._queue[0].id]
        onward = self.line.next_yard(train.km, train.direction)
        if self.state == "train_waiting" and onward:
            request = Act.of("request_line", train=driver.id, from_=driver.at, to=onward.name)
            yield say(
                "hints.request_line",
                "3.2.2",
                self.post.colleague("controller"),
                request,
                at=self.post.began + driver.starts,
            )
        elif self.state == "line_granted" and (grant := self.talk.last("grant_line", to=self.me.id)):
            yield do("hints.hand_ticket", "1.2.4.12", f"ticket {driver.id} {grant.heard.get('to')}")
