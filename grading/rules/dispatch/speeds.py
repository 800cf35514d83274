"""How fast the driver runs: on sight where the book asks for it (3.1, 8.3.3), and through a speed limit (4.4)."""

from grading.rules.dispatch.following import Following
from grading.scene import Scene
from trainer.railway.events import Happening
from trainer.railway.journeys import Journey
from trainer.railway.speed_limits import Limit

SLACK = 2
"""km/h over a limit that count as keeping to it."""
GROSSLY = 10
CRAWL = 1.0
"""Kilometres of running on sight, where nothing asked for it, that are a finding."""


class Speeds(Following):
    def __init__(self, scene: Scene) -> None:
        super().__init__(scene)
        self._resumed: dict[str, float] = {}
        """Where a train resumed that was free to run as before, until it has gathered speed."""

    def judge(self, kind: str, happening: Happening, journey: Journey) -> None:
        train, top = journey.train, self.territory.particulars.on_sight
        if kind == "reset" and journey.on_sight is None:
            self._resumed[train] = journey.km
        if "direction" not in happening.facts:
            return
        km, speed, sight = happening.get("km"), happening.get("speed"), journey.on_sight
        if sight and (sight.until - km) * journey.way > 0 and speed >= top + SLACK:
            self._too_fast(f"not_on_sight_{sight.cause}", train, ("sight", sight.until), speed, top)
        if speed >= top + SLACK or kind == "stopped":
            self._resumed.pop(train, None)
        elif abs(km - self._resumed.get(train, km)) > CRAWL:
            self.fault("needlessly_on_sight", train, ("crawl", self._resumed.pop(train)))
        limit = self.journeys.limit
        if limit and (kind == "entered_restriction" or limit.span.holds(km)):
            briefed = train in self.journeys.site["known_to"]
            known = limit if briefed else journey.notice and Limit.of(journey.notice.facts)
            if known and (briefed or known.covers(limit)) and speed >= limit.speed + SLACK:
                rule = "limit_broken" if speed > limit.speed + GROSSLY else "limit_exceeded"
                self._too_fast(rule, train, ("limit", limit.km), speed, limit.speed)

    def _too_fast(self, rule: str, train: str, key: tuple[str, float], speed: int, limit: int) -> None:
        before = self.found(train, key)
        if before is None or speed > before.values["speed"]:
            self.fault(rule, train, key, speed=speed, limit=limit, train=train)
