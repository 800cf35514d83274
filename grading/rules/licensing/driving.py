"""The driver's part: no section without its licence, and what is written on it is kept to (801, 857, 864, 869)."""

from grading.rules.licensing.watching import LicensingWatcher
from grading.scene import Scene
from trainer.railway.events import Happening

SPEEDOMETER = 2
"""km/h over a limit that are let go."""


class Driving(LicensingWatcher):
    def __init__(self, scene: Scene) -> None:
        super().__init__(scene)
        self._checked: set[str] = set()

    def observe(self, kind: str, happening: Happening) -> None:
        train = happening.subject
        paper = self.account.papers.get(train)
        if kind == "staff_handed":
            self._checked.discard(happening.get("train"))
        elif kind == "checked":
            self._checked.add(train)
        elif kind == "given_back" and happening.get("staff") and train not in self._checked:
            if self.account.runs[train].left_at is None and not self.found(train, "check"):
                self.fault("staff_refused_unread", train)
        elif kind == "left_yard":
            self._enters_section(happening, paper)
        elif kind == "entered_restriction" and paper and paper.get("speed"):
            limit = max(paper.get("speed"), happening.get("limit"))
            if happening.get("speed") > limit + SPEEDOMETER:
                self.fault("caution_ignored", train, "speed", train=train, speed=happening.get("speed"), limit=limit)

    def _enters_section(self, happening: Happening, paper: Happening | None) -> None:
        train, here, run = happening.subject, happening.get("at"), self.account.runs[happening.subject]
        ahead = self.line.next_yard(happening.get("km"), happening.get("direction"))
        if here != self.account.stations[run.origin]:
            self.fault("beyond_licence", train, "licence", train=train, place=here)
        elif paper is None:
            self.fault("left_without_licence", train, "licence", train=train, place=here)
        elif ahead is None or set(paper.get("ends")) != {here, ahead.name}:
            self.fault("left_with_wrong_licence", train, "licence", train=train, ends=" – ".join(paper.get("ends")))
        elif run.held:
            self.fault("left_while_held", train, "licence", train=train)
        elif paper.get("staff") and train not in self._checked:
            self.fault("staff_not_checked", train, "check", train=train)
