"""The pointsman at a station's entry: green to come in, red where the road is blocked, and at a crossing red until
the driver shows by slowing that he has seen it (V.F.R.G.S. 37, 40)."""

from collections.abc import Iterator

from trainer.machines import StateMachine
from trainer.railway.events import Happening
from trainer.roles.lineside.showing import portable
from trainer.roles.moves import Move, Urgency
from trainer.roles.post import Duty, Post

LATE = 40
"""Seconds for which an absent colleague keeps the train standing."""


class Approach(StateMachine):
    """One pointsman's next train. His machine and the grader each follow the log with one."""

    STATES = ("no_train", "free", "blocked", "crossing", "crossing_warned")
    TRANSITIONS = (
        ("free", "*", "free"),
        ("blocked", "*", "blocked"),
        ("crossing", "*", "crossing"),
        ("road_cleared", "blocked", "free"),
        ("red_heeded", "crossing", "crossing_warned"),
        ("came_in", "*", "no_train"),
    )

    def __init__(self, who: str) -> None:
        super().__init__()
        self.who, self.train = who, ""
        self.shown: str | None = None
        """The meaning of his signal: empty for one that the code lacks, None for no signal."""
        self.times: dict[str, int] = {}
        """When the train came in sight (nearing), was slowing and was held."""

    def see(self, happening: Happening) -> None:
        kind = happening.kind.removeprefix("lineside.")
        if kind == "shown" and happening.subject == self.who:
            self.shown = happening.get("meaning", "")
        elif happening.get("owner") != self.who:
            return
        elif kind == "expected":
            self.train, self.times = happening.subject, {}
            self.fire(happening.get("road"))
        elif kind in ("nearing", "slowing", "held"):
            self.times[kind] = happening.time
        elif kind in ("road_cleared", "came_in"):
            self.fire(kind)
            if kind == "came_in":
                self.shown, self.times = None, {}
        if self.shown == "stop" and self.times.keys() & {"slowing", "held"}:
            self.fire("red_heeded")


class Pointsman(Duty):
    """His states are his approach's."""

    def __init__(self, post: Post) -> None:
        super().__init__(post)
        self._approach = Approach(self.me.id)

    def see(self, happening: Happening) -> None:
        self._approach.see(happening)

    def moves(self) -> Iterator[Move]:
        approach, at = self._approach, 0
        meaning = "stop" if approach.state in ("blocked", "crossing") else "caution"
        if approach.state == "no_train" or approach.shown == meaning:
            return
        if self.post.slips.armed("absent", self.me):
            if "held" not in approach.times:
                return
            at = approach.times["held"] + LATE
        clause = "40" if approach.state.startswith("crossing") else "37"
        command = f"gesture {portable(meaning, self.world.parts['signing'])}"
        yield Move(
            f"lineside.why_{approach.state}", clause, command=command, urgency=Urgency.SAFETY, at=at, slip="absent"
        )
