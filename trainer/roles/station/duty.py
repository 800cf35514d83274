"""What the duties of an interlocked station share."""

from dataclasses import replace

from trainer.radio.calls import Party
from trainer.radio.turns import Turn
from trainer.railway.events import Happening
from trainer.railway.locking import Layout, Setting
from trainer.railway.station import Station
from trainer.roles.moves import Move, Urgency, do
from trainer.roles.post import Duty, Post
from trainer.roles.station.agreement import Agreement


class StationDuty(Duty):
    def __init__(self, post: Post) -> None:
        super().__init__(post)
        self.station: Station = self.world.parts["station"]
        self.layout: Layout = self.station.layout
        self.agreement = Agreement()

    def hear(self, turn: Turn) -> None:
        self.agreement.hear(turn)

    def see(self, happening: Happening) -> None:
        self.agreement.see(happening)

    def keeper(self, cabin: str) -> Party | None:
        return next((each.party for each in self.post.cast.values() if each.plan.get("cabin") == cabin), None)

    def cite(self, step: str) -> str:
        return self.layout.cites.get(step, "")

    def work(self, step: str, command: str, at: int = 0, urgency: Urgency = Urgency.ROUTINE, slip: str = "") -> Move:
        return replace(do(f"interlocking.hint_{step}", self.cite(step), command, urgency=urgency, at=at), slip=slip)

    def throw(self, step: str, astray: Setting, at: int = 0, slip: str = "") -> Move:
        """Move the levers that all go the same way as the first."""
        reverse = next(iter(astray.values()))
        levers = " ".join(str(lever) for lever, lie in astray.items() if lie == reverse)
        return self.work(step, f"lever {levers} {'reverse' if reverse else 'normal'}", at, slip=slip)

    def slipping(self, kind: str) -> str:
        """`kind`, if this colleague is still to make that slip."""
        return kind if self.post.slips.armed(kind, self.me) else ""
