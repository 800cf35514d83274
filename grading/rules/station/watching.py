"""What the rules of an interlocked station share: their own copy of it, kept from the log."""

from grading.scene import Scene, Watcher
from trainer.errors import BadInput
from trainer.messages import tr
from trainer.radio.turns import Turn
from trainer.railway.events import Happening
from trainer.railway.station import Station, kind_of
from trainer.roles.station.agreement import Agreement


class StationWatcher(Watcher):
    """A happening NAME is judged by `on_NAME`, against the station as it stood just before."""

    def __init__(self, scene: Scene) -> None:
        super().__init__(scene)
        if scene.line.interlocking is None:
            raise BadInput(tr("interlocking.no_layout", line=scene.line.id))
        self.layout = scene.line.interlocking
        self.station, self.agreement = Station(self.layout), Agreement()
        self.office: str | None = None
        self.cabins: dict[str, str] = {}
        """Who works each."""

    def hear(self, turn: Turn) -> None:
        self.check_times()
        self.heard(turn)
        self.agreement.hear(turn)

    def see(self, happening: Happening) -> None:
        self.check_times()
        kind = kind_of(happening)
        if kind == "in_office":
            self.office = happening.subject
        elif kind == "in_cabin":
            self.cabins[happening.get("cabin")] = happening.subject
        elif judge := getattr(self, f"on_{kind}", None):
            judge(happening)
        self.station.follow(happening)
        self.agreement.see(happening)

    def heard(self, turn: Turn) -> None:
        """Judge a call, against what had been agreed just before."""

    def check_times(self) -> None:
        """Judge what has been left undone for too long."""

    def keeper(self, approach: str) -> str | None:
        return self.cabins.get(self.layout.approaches[approach].cabin)
