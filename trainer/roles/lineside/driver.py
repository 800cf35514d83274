"""The driver on the open line: he obeys what he sees, starts only when told, and speaks with the whistle
(V.F.R.G.S. 8 to 11, 23, 24, 30, 35)."""

from collections.abc import Iterator
from dataclasses import replace

from trainer.railway.codes import Signing
from trainer.railway.events import Happening
from trainer.railway.lineside import WALKING
from trainer.railway.trains import Train
from trainer.roles.lineside.lookout import Lookout
from trainer.roles.lineside.showing import dressing, whistle
from trainer.roles.moves import Move, Urgency, do
from trainer.roles.post import Duty, Post

READING = 3
"""Seconds that a colleague takes to act on what he sees."""
DAWDLES = 30
"""Seconds between a whistle that is no recall and the one that is."""


class LineDriver(Duty):
    """The states of his run are his lookout's; these are those of a stop with the fireman out."""

    STATES = ("well", "failed", "help_called", "ready", "recalled")
    TRANSITIONS = (
        ("fail", "*", "failed"),
        ("call_help", "failed", "help_called"),
        ("repair", ("failed", "help_called"), "ready"),
        ("fireman_leaves", ("well", "recalled"), "ready"),
        ("recall", "ready", "recalled"),
    )

    def __init__(self, post: Post) -> None:
        super().__init__(post)
        self._signing: Signing = self.world.parts["signing"]
        self._look = Lookout(self.me.id, self._signing.codes)
        self._news = 0
        self._danger = False

    def see(self, happening: Happening) -> None:
        self._look.see(happening)
        kind = happening.kind
        if kind == "lineside.set_off" and happening.subject == self._look.member("fireman"):
            self.fire("fireman_leaves")
        self._danger &= kind != "hazard_removed"
        if happening.subject != self.me.id:
            return
        if happening.is_seen_by(self.me.id):
            self._news = happening.time
        self._danger |= kind == "hazard_sighted" and not self.post.simulated
        steps = {"lineside.failed": "fail", "lineside.repaired": "repair", "help": "call_help", "attention": "recall"}
        if step := steps.get(happening.get("meaning", "") if kind == "codes.horn" else kind):
            self.fire(step)

    def moves(self) -> Iterator[Move]:
        if self._look.crew is None:
            return
        train = self.world.trains[self.me.id]
        for move in (*self._heeding(train), *self._failed(train), *self._starting(train)):
            yield replace(move, at=max(move.at, self._news + READING)) if self.post.simulated else move

    def _heeding(self, train: Train) -> Iterator[Move]:
        look, signing = self._look, self._signing
        stop, pace = look.sees("stop"), signing.codes.figures["walking_pace"]
        if stop and train.speed and look.member("brakesmen") and not look.brakes_called:
            yield from whistle("lineside.why_brakes", "brakes_on", signing, Urgency.EMERGENCY)
        if train.target is not None:
            if self._danger or (stop and train.ahead(train.target) >= train.ahead(stop.get("mark_km")) - 0.01):
                why, clause = ("why_stop_absent", "44") if stop and stop.get("nobody") else ("why_stop", "8")
                yield do(f"lineside.{why}", clause, "stop", urgency=Urgency.EMERGENCY)
        if look.sees("caution") or look.caution_left(train.km):
            if train.set_speed > WALKING:
                yield do("lineside.why_walk", "11", f"speed {pace}", urgency=Urgency.SAFETY)
        elif train.set_speed > self.line.speed or (
            train.set_speed <= WALKING and not stop and not self._arrived(train)
        ):
            yield do("lineside.why_resume", "", f"speed {self.line.speed}")
        for mark in look.whistles.values():
            yield from whistle(f"lineside.why_{mark.get('whistle')}", mark.get("whistle"), signing, Urgency.SAFETY)

    def _failed(self, train: Train) -> Iterator[Move]:
        if self.state == "failed" and not train.moving:
            yield from whistle("lineside.why_help", "help", self._signing)
        elif self.state == "ready" and self._look.fireman_out:
            for slip, meaning in (("ready_whistle", "ready"), ("brakes_whistle", "brakes_off")):
                if self.post.slips.armed(slip, self.me):
                    yield from (replace(move, slip=slip) for move in whistle("", meaning, self._signing))
                    return
            for move in whistle("lineside.why_recall", "attention", self._signing):
                yield replace(move, clause="24", at=self._news + DAWDLES * self.post.simulated)

    def _arrived(self, train: Train) -> bool:
        yard = self.line.yard_at(train.km)
        return yard is not None and yard.name == self.post.member.to and not train.moving

    def _starting(self, train: Train) -> Iterator[Move]:
        look = self._look
        if train.target is not None or train.failed or self._arrived(train):
            return
        for end in () if train.moving else ("head",) if look.member("guard") else ("head", "tail"):
            if move := dressing(end, look, self._signing):
                yield move
                return
        waits = look.state == "stopped_on_line" and (look.member("guard") or self._follows(train))
        if waits or look.sees("stop") or self._danger or look.fireman_out or not look.may_start(self.post.now):
            return
        if look.brakes_called and look.member("brakesmen"):
            yield from whistle("lineside.why_release", "brakes_off", self._signing)
        elif yard := self.line.yard_at(train.km):
            entering = train.ahead(yard.km) > 0
            yield do("lineside.why_go", "23", f"go {yard.name}" if entering else "go")
        else:
            yield do("lineside.why_go", "24", "go")

    def _follows(self, train: Train) -> bool:
        """A driver who was stopped for the train ahead leaves it the section."""
        end = self.line.next_yard(train.km, train.heading)
        others = (each for each in self.world.trains.values() if not self.line.yard_at(each.km))
        return any(end and 0 < train.ahead(each.km) < train.ahead(end.km) for each in others)
