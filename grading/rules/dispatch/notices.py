"""The written notice of a speed limit (4.4.5): what the driver holds when he leaves is what counts."""

from typing import Any

from grading.rules.dispatch.following import Following
from grading.scene import Scene
from trainer.railway.events import Happening
from trainer.railway.journeys import Journey
from trainer.railway.speed_limits import Limit


class Notices(Following):
    def __init__(self, scene: Scene) -> None:
        super().__init__(scene)
        self._written: dict[str, int] = {}

    def judge(self, kind: str, happening: Happening, journey: Journey) -> None:
        train, true = journey.train, self.journeys.limit_ahead(journey)
        if kind == "notice":
            self._handed(journey, happening, true)
        elif kind == "returned" and true and journey.noted and not journey.noted.leaves_blank(true):
            self.fault("sound_notice_returned", train, ("returned", train))
        elif kind == "left_yard" and true and not self.journeys.exempt(journey):
            who = self.in_charge(happening.get("at"))
            if journey.notice is None and journey.call and who and self._knew(who):
                self.fault("no_written_notice", who, ("notice", train), train=train, **_values(true))
            elif journey.notice and (journey.noted is None or journey.noted.leaves_blank(true)):
                self.fault("faulty_notice_kept", train, ("kept", train), index=self._written[train])

    def _knew(self, who: str) -> bool:
        return who in self.journeys.site["known_to"] or bool(self.talk.received(who, "restrict_speed"))

    def _handed(self, journey: Journey, notice: Happening, true: Limit | None) -> None:
        train, who, written = journey.train, notice.get("by"), Limit.of(notice.facts)
        key, index = ("notice", train), self.scene.index - 1
        self._written[train] = self.scene.index
        if true is None or (self.journeys.exempt(journey) and written.covers(true)):
            self.fault("needless_notice", who, key, index=index)
        elif rule := _flaw(written, true, notice.get("number") == train):
            self.fault(rule, who, key, index=index, softens=True, train=train, **_values(true))
        elif self.found(who, key):
            self.fault("notice_put_right", who, key, softens=True)


def _flaw(written: Limit, true: Limit, own_train: bool) -> str | None:
    """A driver who is told of boards or of automatic control that are not there waits for them in vain."""
    if not written.covers(true):
        return "notice_unsafe"
    if (written.signed and not true.signed) or (written.convel and not true.convel):
        return "notice_promises_protection"
    if not own_train:
        return "notice_for_another_train"
    if written.leaves_blank(true):
        return "notice_incomplete"
    exact = (written.speed, written.span, written.signed) == (true.speed, true.span, true.signed)
    return None if exact and bool(written.convel) == bool(true.convel) else "notice_inexact"


def _values(limit: Limit) -> dict[str, Any]:
    return {"speed": limit.speed, "km": limit.km, "to_km": limit.to_km}
