"""The fireman of a light engine that stops on the line: he runs back with a red signal, and stays until one long
whistle calls him in (V.F.R.G.S. 24)."""

from collections.abc import Iterator

from trainer.machines import StateMachine
from trainer.railway.events import Happening
from trainer.roles.lineside.showing import portable
from trainer.roles.moves import Move, Urgency, do
from trainer.roles.post import Duty, Post

ABOUT = 0.9
"""The share of the book's distance that still counts as "about" it. The figure is our own."""
GETS_DOWN = 15
"""Seconds that a colleague takes."""


class Errand(StateMachine):
    """One engine's need of protection. The fireman's machine and the grader each follow the log with one."""

    STATES = ("not_needed", "needed", "recalled")
    TRANSITIONS = (
        ("stop_on_line", "*", "needed"),
        ("recall", "needed", "recalled"),
        ("start", "*", "not_needed"),
    )

    def __init__(self, who: str, engine: str) -> None:
        super().__init__()
        self.who, self.engine, self.since = who, engine, 0
        self.behind = 0
        """Metres behind the engine at which he is, or is making for."""
        self.shown = ""

    def see(self, happening: Happening) -> None:
        kind = happening.kind
        if happening.subject == self.engine:
            if kind == "stopped" and not happening.get("at"):
                self.since = happening.time
                self.fire("stop_on_line")
            elif kind == "started":
                self.fire("start")
            elif kind == "codes.horn" and happening.get("meaning") == "attention" and self.behind:
                self.fire("recall")
        elif happening.subject == self.who:
            if kind == "lineside.set_off":
                self.behind = happening.get("behind")
            elif kind == "lineside.shown":
                self.shown = happening.get("meaning", "")
            elif kind == "lineside.returning":
                self.behind, self.shown = 0, ""


class Fireman(Duty):
    """His states are his errand's."""

    def __init__(self, post: Post) -> None:
        super().__init__(post)
        self._errand = Errand(self.me.id, self.plan["train"])

    def see(self, happening: Happening) -> None:
        self._errand.see(happening)

    def moves(self) -> Iterator[Move]:
        errand, signing = self._errand, self.world.parts["signing"]
        engine, due = self.world.trains[errand.engine], signing.codes.figures["behind_engine"]
        at = errand.since + GETS_DOWN * self.post.simulated
        if errand.state != "needed":
            if errand.behind:
                yield do("lineside.why_return", "24", "return")
        elif errand.shown != "stop":
            yield do("lineside.why_red", "24", f"gesture {portable('stop', signing)}", urgency=Urgency.SAFETY, at=at)
        elif errand.behind < due * ABOUT and (rear := self.line.next_yard(engine.km, -engine.direction)):
            yield do("lineside.why_run", "24", f"run {due} {rear.name}", urgency=Urgency.SAFETY, at=at)
