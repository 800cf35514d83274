"""Signals beside the line, and what the people on each train can see of them."""

from dataclasses import asdict, dataclass, replace
from typing import Any, Literal

from trainer.railway.codes import Gesture
from trainer.railway.trains import Train
from trainer.railway.world import World

SIGHT = 400
"""Metres at which a signal is seen, unless something hides it. This figure and those below are the project's own."""
REACTION = 10
"""Seconds to read a signal and type the command."""
WALKING, RUNNING = 7, 15
"""km/h up to which a train goes at a walking pace, and above which it is plainly not trying to."""

Look = Literal["planted", "hand", "semaphore", "board", "cattle", "nobody"]


@dataclass(slots=True)
class Mark:
    """Something by the line that a driver has to heed."""

    km: float
    facing: int
    """The direction of the trains that it is for; 0 is both."""
    look: Look
    meaning: str = ""
    """stop, caution or clear."""
    gesture: Gesture | None = None
    arm: str = ""
    """What a semaphore shows."""
    whistle: str = ""
    """The meaning of the whistle code that it calls for."""
    sight: int = SIGHT
    owner: str = ""
    """The member of the cast who shows it."""

    @property
    def showing(self) -> tuple[object, ...]:
        return self.look, self.gesture, self.arm


class Lineside:
    """Logs each mark as a train sights it, sees it change or go, stops for it and passes it."""

    def __init__(self, world: World) -> None:
        self.world = world
        self.marks: dict[str, Mark] = {}
        self.crews: dict[str, tuple[str, ...]] = {}
        self._seen: dict[tuple[str, str], tuple[tuple[object, ...], bool]] = {}
        """By train and mark: what it showed, and whether that came too late to be obeyed."""
        self._noted: set[tuple[str, str, str]] = set()
        self._pace: dict[str, int] = {}

    def in_sight(self, train: Train) -> list[Mark]:
        """Nearest first."""
        marks = (mark for name, mark in self.marks.items() if (train.prefix, name) in self._seen)
        return sorted(marks, key=lambda mark: train.ahead(mark.km))

    def watch(self) -> None:
        for prefix, name in [key for key in self._seen if key[1] not in self.marks]:
            del self._seen[prefix, name]
            self.world.note("lineside.withdrawn", prefix, self.crews[prefix], mark=name)
        for train in self.world.trains.values():
            for name, mark in self.marks.items():
                if mark.facing in (0, train.heading):
                    self._watch(train, name, mark)
            pace = (train.speed > WALKING) + (train.speed > RUNNING)
            if pace > self._pace.get(train.prefix, 0):
                self.world.note_train("lineside.quickened", train)
            self._pace[train.prefix] = pace

    def _watch(self, train: Train, name: str, mark: Mark) -> None:
        metres, key, crew = train.ahead(mark.km) * 1000, (train.prefix, name), self.crews[train.prefix]
        seen = self._seen.get(key)
        if seen is None and not 0 < metres <= mark.sight:
            return
        owner = (mark.owner,) if mark.owner else ()
        facts: dict[str, Any] = {"mark": name, "mark_km": round(mark.km, 2), "owner": mark.owner or None}
        facts |= {"meaning": mark.meaning or None, "whistle": mark.whistle or None}
        if seen and metres <= 0:
            del self._seen[key]
            self.world.note_train("lineside.passed", train, crew, **facts, late=seen[1])
        elif seen is None or seen[0] != mark.showing:
            lawful = replace(train, speed=min(train.speed, self.world.line.speed))  # speeding excuses nobody
            late = metres < lawful.braking_distance * 1000 + lawful.speed / 3.6 * REACTION
            self._seen[key] = mark.showing, late
            look = {mark.look: mark.arm or True, **(asdict(mark.gesture) if mark.gesture else {})}
            self.world.note_train("lineside.sighted", train, crew, **look, **facts, metres=int(round(metres, -1)))
            self._once("nearing", train, name, owner)
        elif mark.meaning == "stop" and round(train.speed) < self.world.line.speed:
            self._once("slowing" if train.moving else "held", train, name, owner)

    def _once(self, kind: str, train: Train, name: str, owner: tuple[str, ...]) -> None:
        if (kind, train.prefix, name) not in self._noted:
            self._noted.add((kind, train.prefix, name))
            self.world.note(f"lineside.{kind}", train.prefix, owner, mark=name, owner=owner[0] if owner else None)
