"""A permission given in advance or on a condition (RO 3.2.3, 3.5.1.2): a fault whether or not anybody acts on it."""

from grading.scene import Scene, Watcher
from trainer.radio.acts import Act
from trainer.radio.following.sending import RETRACTION
from trainer.radio.turns import Turn


class Conditions(Watcher):
    def __init__(self, scene: Scene) -> None:
        super().__init__(scene)
        self._given: Turn | None = None
        """The latest one, until somebody else has spoken."""

    def hear(self, turn: Turn) -> None:
        given, who = self._given, turn.speaker.id
        if given and given.index != turn.index:
            at_once = given.speaker == turn.speaker and turn.time - given.time <= RETRACTION
            if at_once and "disregard" in turn.call.reading.marks:
                self.acquit(who, ("conditional", given.index))
            self._given = None
        if turn.kind == "conditional" and turn.act and turn.speaker.role == "controller":
            self._given, train = turn, turn.to and turn.to.name
            due = [Act.of("hold", train=train)] if turn.to and turn.to.role == "driver" else []
            self.fault(
                "permission_on_condition", who, ("conditional", turn.index), due=due, order=turn.act, train=train
            )
