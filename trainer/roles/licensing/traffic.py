"""The trains and the line as the two stations see them: the timetable, what has run, and notices received."""

from dataclasses import dataclass

from trainer.railway.events import Happening

AGENTS = ("agent_b", "agent_c")
"""The roles that work the two ends of the section."""


@dataclass(slots=True)
class Run:
    """A train in the timetable. `origin` and `target` are agents."""

    train: str
    origin: str
    target: str
    due: int
    running: str | None
    """What its request must add (833): late, or here for a special."""
    left_at: int | None = None
    clear_of_station: bool = False
    arrived_at: int | None = None
    held: bool = False
    returned: bool = False

    @property
    def in_section(self) -> bool:
        return self.left_at is not None and self.arrived_at is None


@dataclass(slots=True)
class Arrival:
    """The last train that came in at a station."""

    train: str
    time: int
    complete: bool = True
    notified: bool = False
    cited: bool = False
    """It has been named in a grant or a request (845)."""
    made_whole: int | None = None
    """When the vehicles that it had lost were brought in."""


class Traffic:
    """Each mapping is by agent, and holds what that agent knows."""

    def __init__(self) -> None:
        self.stations: dict[str, str] = {}
        self.runs: dict[str, Run] = {}
        self.last_in: dict[str, Arrival] = {}
        self.obstructions: dict[str, Happening] = {}
        self.cautions: dict[str, Happening] = {}
        self.dry: set[str] = set()
        """Agents who know of a water column with no water."""
        self.papers: dict[str, Happening] = {}
        """By train: the handing over of the form or staff that its driver holds."""

    def other(self, agent: str) -> str:
        return next(each for each in self.stations if each != agent)

    def crossing(self, run: Run) -> str | None:
        """The train that waits for this one at the next station."""
        waiting = [each for each in self.runs.values() if each.origin == run.target and each.left_at is None]
        return min(waiting, key=lambda each: each.due).train if waiting else None

    def fits(self, paper: Happening, run: Run) -> bool:
        """Whether a form or a staff bears the names of the train's section."""
        return set(paper.get("ends")) == {self.stations[run.origin], self.stations[run.target]}

    def see(self, happening: Happening) -> None:
        kind, subject, get = happening.kind.removeprefix("licensing."), happening.subject, happening.get
        run = self.runs.get(subject)
        if kind == "station":
            self.stations[subject] = get("at")
        elif kind == "timetable":
            self.runs[subject] = Run(subject, get("origin"), get("target"), get("due"), get("running"))
        elif kind == "last_train":
            self.last_in[get("agent")] = Arrival(subject, get("time"), notified=True, cited=True)
        elif kind == "obstruction":
            self.obstructions[subject] = happening
        elif kind == "line_cleared":
            self.obstructions.clear()
            for arrival in (each for each in self.last_in.values() if not each.complete):
                arrival.complete, arrival.notified, arrival.made_whole = True, False, happening.time
        elif kind == "caution":
            self.cautions[subject] = happening
        elif kind == "no_water":
            self.dry.add(subject)
        elif kind in ("form", "staff_handed"):
            self.papers[get("train")], self.runs[get("train")].returned = happening, False
        elif kind in ("given_back", "collected"):
            self.papers.pop(subject, None)
        elif run:
            self._follow(run, kind, happening)

    def _follow(self, run: Run, kind: str, happening: Happening) -> None:
        if kind == "started" and run.left_at is None:
            run.left_at = happening.time
        elif kind == "returned" or (kind == "stopped" and not run.clear_of_station):
            run.left_at, run.returned, run.clear_of_station = None, kind == "returned", False
        elif kind == "left":
            run.clear_of_station = True
        elif kind in ("held", "ready"):
            run.held = kind == "held"
        elif kind == "arrived":
            run.arrived_at = happening.time
            self.last_in[run.target] = Arrival(run.train, happening.time, not happening.get("incomplete"))
