"""What a train's crew knows: the signals in sight, the caution in force, and whether the train may start.

The driver's machine, the guard's and the grader each follow the log with one of these.
"""

from collections import Counter

from trainer.machines import StateMachine
from trainer.railway.codes import Codes, TrainCode
from trainer.railway.events import Happening

ROLLS_ON = 5
"""Seconds after coming to a stand in which a driver who goes on has not really stopped: he was typing as it did."""


class Lookout(StateMachine):
    STATES = ("at_station", "belled", "released", "running", "stopped_on_line")
    TRANSITIONS = (
        ("bell", "at_station", "belled"),
        ("order_to_start", ("at_station", "belled", "stopped_on_line"), "released"),
        ("start", "*", "running"),
        ("stop_on_line", "running", "stopped_on_line"),
        ("arrive", "running", "at_station"),
    )

    def __init__(self, train: str, codes: Codes) -> None:
        super().__init__()
        self.train, self.codes = train, codes
        self.crew: Happening | None = None
        self.since = 0
        """When the state last changed."""
        self.ahead: dict[str, Happening] = {}
        """The marks in sight."""
        self.whistles: dict[str, Happening] = {}
        """Those that call for a whistle which has not been given."""
        self.caution_from: float | None = None
        self.brakes_called = False
        self.fireman_out = False
        self.belled_at: set[str] = set()
        self.notice: Happening | None = None
        self.carried: dict[str, list[str]] = {"head": [], "tail": []}

    def member(self, role: str) -> str | None:
        who: str | None = self.crew.get(role) if self.crew else None
        return who

    def sees(self, meaning: str) -> Happening | None:
        return next((each for each in self.ahead.values() if each.get("meaning") == meaning), None)

    def caution_left(self, km: float) -> float:
        """Metres still to be run at a walking pace. The sight of a line-clear signal ends it."""
        if self.caution_from is None or self.sees("clear"):
            return 0
        return max(self.codes.figures["caution_run"] - abs(km - self.caution_from) * 1000, 0)

    def may_start(self, now: int) -> bool:
        if self.state == "stopped_on_line":
            return not self.member("guard") or now - self.since <= ROLLS_ON
        return self.state in ("released", "running")

    def due_at(self, end: str) -> list[TrainCode]:
        wanted = (self.notice.get(end), "complete") if self.notice else ()
        return [code for code in self.codes.train if code.end == end and code.meaning in wanted]

    def colours_due(self, end: str) -> list[str]:
        return sorted(colour for code in self.due_at(end) for colour in code.colours)

    def unshown(self, end: str) -> list[TrainCode]:
        return [code for code in self.due_at(end) if Counter[str](code.colours) - Counter(self.carried[end])]

    def see(self, happening: Happening) -> None:
        kind = happening.kind.removeprefix("lineside.")
        if happening.subject == self.member("fireman") and kind in ("set_off", "aboard"):
            self.fireman_out = kind == "set_off"
        if happening.subject != self.train:
            return
        if kind in ("sighted", "withdrawn", "passed"):
            self._mark(kind, happening)
        elif kind == "codes.horn":
            self._whistle(happening.get("blasts"))
        elif kind == "crewed":
            self.crew = happening
        elif kind == "notice":
            self.notice = happening
        elif kind == "dressed":
            self.carried[happening.get("end")] = list(happening.get("colours"))
        elif kind in ("bell", "right_away", "started", "stopped"):
            self._move(kind, happening)

    def _move(self, kind: str, event: Happening) -> None:
        self.since = event.time
        if kind == "bell":
            self.belled_at.add(event.get("at"))
            self.fire("bell" if self.member("guard") else "order_to_start")
        elif kind == "stopped" and event.get("at") not in (None, *self.belled_at):
            self.fire("arrive")
            self.caution_from = None
        else:
            self.fire({"right_away": "order_to_start", "started": "start", "stopped": "stop_on_line"}[kind])

    def _mark(self, kind: str, event: Happening) -> None:
        name = event.get("mark")
        self.ahead.pop(name, None)
        self.whistles.pop(name, None)
        if kind == "sighted":
            self.ahead[name] = event
            if event.get("whistle"):
                self.whistles[name] = event
        elif kind == "passed" and event.get("meaning") in ("caution", "clear"):
            self.caution_from = event.get("mark_km") if event.get("meaning") == "caution" else None

    def _whistle(self, blasts: str) -> None:
        meant = self.codes.meanings_of(blasts)
        self.whistles = {name: each for name, each in self.whistles.items() if each.get("whistle") not in meant}
        if meant & {"brakes_on", "brakes_hard", "brakes_off"}:
            self.brakes_called = "brakes_off" not in meant
