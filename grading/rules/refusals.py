"""A refusal or a stop order that is read back as a permission: the lost "não" (RO 1.4.1.2, 1.4.1.6)."""

from grading.rules.readback import LEFT_UNANSWERED, receivers_key
from grading.scene import Scene, Watcher
from trainer.radio.acts import Act
from trainer.radio.exchange import Exchange
from trainer.radio.turns import Turn
from trainer.roles.ledger import RELEASES

TIME_TO_ANSWER = 30
"""Seconds that the log must run on before the sender's silence counts."""
OPPOSITES = {
    "hold": (*RELEASES, "grant_occupation"),
    "cancel_authority": RELEASES,
    "refuse_occupation": ("grant_occupation",),
}


class Refusals(Watcher):
    def __init__(self, scene: Scene) -> None:
        super().__init__(scene)
        self._reversed: dict[str, tuple[Exchange, Turn]] = {}
        """By receiver: the refusal, and the call that turned it round, until the sender takes that up."""

    def hear(self, turn: Turn) -> None:
        who = turn.speaker.id
        if turn.kind == "remark" and turn.act and (refusal := self._turned_round(turn, turn.act)):
            self._reversed[who] = refusal, turn
            self.fault("refusal_read_as_permission", who, receivers_key(refusal), due=[refusal.act], order=refusal.act)
        elif turn.kind == "read_back" and who in self._reversed and turn.exchange is self._reversed[who][0]:
            self._put_right(who)
        elif turn.to and turn.to.id in self._reversed and turn.speaker == self._reversed[turn.to.id][0].sender:
            kinds = {act.kind for act in turn.call.reading.acts}
            if kinds & {"correct", "say_again", *OPPOSITES}:
                self._put_right(turn.to.id)
            elif kinds & {"confirm", "acknowledge"}:
                self._let_stand(turn.to.id, turn.index)

    def _turned_round(self, turn: Turn, act: Act) -> Exchange | None:
        """The refusal, as yet unanswered, that `act` contradicts."""
        who = turn.speaker.id
        refusal = self.talk.last(*OPPOSITES, to=who, since=turn.time - LEFT_UNANSWERED)
        if refusal is None or refusal.replied or act.kind not in OPPOSITES[refusal.act.kind]:
            return None
        return None if self.talk.last(act.kind, to=who, since=refusal.time) else refusal

    def _put_right(self, who: str) -> None:
        refusal, _ = self._reversed.pop(who)
        self.fault(
            "readback_put_right", who, receivers_key(refusal), due=[refusal.act], softens=True, order=refusal.act
        )

    def _let_stand(self, who: str, confirmed_at: int | None = None) -> None:
        refusal, turn = self._reversed.pop(who)
        sender = refusal.sender.id
        self.fault(
            "reversed_readback_stands",
            sender,
            ("reversed", refusal.id),
            index=turn.index if confirmed_at is None else confirmed_at,
            due=[Act("correct"), refusal.act],
            unless_said=[sender] if confirmed_at is None else [],
            since=turn.time,
            order=refusal.act,
            train=who,
        )

    def finish(self) -> None:
        for who, (_, turn) in list(self._reversed.items()):
            if self.scene.now - turn.time >= TIME_TO_ANSWER:
                self._let_stand(who)
