"""The office: command each route on time, watch the signal levers, and release only behind a whole train."""

from collections.abc import Iterator

from trainer.machines import StateMachine
from trainer.radio.acts import Act
from trainer.railway.events import Happening
from trainer.railway.locking import ROMAN, Route
from trainer.railway.station import kind_of
from trainer.roles.moves import Move, say
from trainer.roles.post import Post
from trainer.roles.station.duty import StationDuty

REMIND_AFTER = 60
"""Seconds for which a signal lever may stay over behind a train before the office telephones."""
CALL_AGAIN = 120


class Field(StateMachine):
    """One approach's section of the block."""

    STATES = ("normal", "commanded", "train_on_route", "train_clear")
    TRANSITIONS = (
        ("command", "normal", "commanded"),
        ("past_signal", "commanded", "train_on_route"),
        ("starting", "commanded", "train_on_route"),
        ("stabled", "train_on_route", "train_clear"),
        ("gone", "train_on_route", "train_clear"),
        ("release", ("commanded", "train_on_route", "train_clear"), "normal"),
    )


class Office(StationDuty):
    """Its states are those of the fields. Slip: `early_release`."""

    def __init__(self, post: Post) -> None:
        super().__init__(post)
        self._fields = {name: Field() for name in self.layout.approaches if not self.layout.is_local(name)}

    def see(self, happening: Happening) -> None:
        field, kind = self._fields.get(happening.get("approach")), kind_of(happening)
        if field and any(kind == trigger for trigger, _, _ in Field.TRANSITIONS):
            field.fire(kind)

    def moves(self) -> Iterator[Move]:
        for name, field in self._fields.items():
            if route := self.station.block.commands.get(name):
                yield from self._commanded(route, field.state)
            yield from self._watch_signal(name)
        for due in sorted(self.station.due(), key=lambda due: due.at):
            route = due.route
            if route.approach not in self._fields or self._fields[route.approach].state != "normal":
                continue
            if (reason := self.station.command_refusal(route)) is None:
                yield self.work(route.move, f"block {route.move} {route.approach} {ROMAN[route.track]}", due.at)
            elif reason == "hand_points":
                order = Act.of("restore_points", points=self.station.block.unbolted(route.track)[0])
                yield from self._telephone("hand_points", route.approach, order, 0)

    def _commanded(self, route: Route, state: str) -> Iterator[Move]:
        name, run = route.approach, self.station.moving(route.approach)
        if self.station.frame(name).signal_off(name):
            return
        if state == "train_clear":
            yield self.work("release", f"release {name}")
        elif state == "commanded" and self.station.is_idle(route):
            yield self.work("withdraw", f"release {name}")
        elif run and run.stage == "past_crossing" and (slip := self.slipping("early_release")):
            yield self.work("release", f"release {name}", run.since + 8, slip=slip)

    def _watch_signal(self, name: str) -> Iterator[Move]:
        frame = self.station.frame(name)
        if frame.signal_off(name):
            route, passed = frame.locked[name], self.station.passed_at.get(name)
            if passed is not None or name in frame.freed or self.station.is_idle(route):
                order = Act.of("restore_signal", signal=self.layout.signal(route))
                yield from self._telephone("remind", name, order, 0 if passed is None else passed + REMIND_AFTER)

    def _telephone(self, step: str, approach: str, order: Act, at: int) -> Iterator[Move]:
        last = self.talk.last(order.kind, by=self.me.id)
        if last and last.act == order:
            if last.open:
                return
            at = max(at, last.touched + CALL_AGAIN)
        if to := self.keeper(self.layout.approaches[approach].cabin):
            yield say(f"interlocking.hint_{step}", self.cite(step), to, order, at=at)
