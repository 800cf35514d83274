"""What these watchers share: each follows the journeys for itself, and judges a happening before taking it in."""

from grading.scene import Scene, Watcher
from trainer.radio.calls import Name
from trainer.railway.events import Happening
from trainer.railway.journeys import Journey, Journeys
from trainer.railway.line import Signal
from trainer.railway.territory import Territory
from trainer.roles.dispatch.knowledge import orders_past


class Following(Watcher):
    """A base for watchers, and none itself."""

    def __init__(self, scene: Scene) -> None:
        super().__init__(scene)
        self.territory = Territory(self.line, (each.name for each in self.talk.directory.of_role("station_controller")))
        self.journeys = Journeys(self.territory)

    def see(self, happening: Happening) -> None:
        kind = happening.kind.removeprefix("dispatch.")
        if journey := self.journeys.trains.get(happening.subject):
            self.judge(kind, happening, journey)
        self.journeys.see(happening)

    def judge(self, kind: str, happening: Happening, journey: Journey) -> None:
        """A happening to a train, with its journey as it stood just before."""

    def in_charge(self, place: str | None) -> str | None:
        if place not in self.territory.staffed:
            return None
        party = self.talk.directory.find(Name("station_controller", place or ""))
        return party and party.id

    def may_pass(self, train: str, signal: Signal) -> bool:
        """The authority has been given. How well it was read back is for the read-back rules."""
        return bool(orders_past(self.talk, train, signal))
