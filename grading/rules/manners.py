"""Identification (RO 1.4.1.3), talk that is not service (1.1.5.1q), and answering promptly (1.1.5.1r)."""

from dataclasses import dataclass, field

from grading.scene import Scene, Watcher
from trainer.radio.acts import Act
from trainer.radio.directory import DRIVER
from trainer.radio.exchange import same
from trainer.radio.turns import Turn

SAME_CONTACT = 150
"""Seconds of silence after which two parties have to say who they are again."""
SAME_BREATH = 45
"""Seconds of silence after which an order has to name its train again."""
SECOND_CALL = 30
"""A call repeated after this many seconds was left unanswered."""


@dataclass(slots=True, eq=False)
class _Contact:
    opened: int
    last: int
    identified: set[str] = field(default_factory=set)
    train_called: bool = False
    """The controller has called the train by its prefix, and has spoken to nobody else since."""
    train_spoke: bool = False
    """The same, of the driver giving his prefix."""


class Manners(Watcher):
    def __init__(self, scene: Scene) -> None:
        super().__init__(scene)
        self._contacts: dict[frozenset[str], _Contact] = {}
        self._sent: dict[int, int] = {}
        self._in_contact: _Contact | None = None

    def hear(self, turn: Turn) -> None:
        who, exchange = turn.speaker.id, turn.exchange
        if turn.kind == "chatter":
            self.fault("chatter", who)
            return
        if turn.kind == "misnamed" and turn.act:
            self._misnamed(turn, turn.act)
        elif turn.to:
            self._identify(turn, turn.to.id)
        if self.scene.book.scoring.require_over and turn.act and "over" not in turn.call.reading.marks:
            self.fault("no_over", who)
        if exchange is None or turn.kind not in ("sent", "resent"):
            return
        if (
            turn.kind == "resent"
            and exchange.calls > 1
            and turn.time - self._sent.get(exchange.id, turn.time) >= SECOND_CALL
        ):
            silent = turn.to and turn.to.id
            self.fault(
                "call_unanswered",
                silent,
                ("unanswered", exchange.id),
                unless_said=[silent],
                since=exchange.time,
            )
        self._sent[exchange.id] = turn.time
        for_a_train = (
            exchange.is_order and "train" in exchange.spec.fields and (turn.to is None or turn.to.role == DRIVER)
        )
        general = "from" in exchange.spec.needs and "train" not in exchange.spec.needs  # a notice about a stretch
        if turn.kind == "sent" and for_a_train and not general and turn.speaker.role == "controller":
            self._names_its_train(turn)

    def _misnamed(self, turn: Turn, act: Act) -> None:
        """In a transcript the prefix may be another train's, for which he speaks, or a slip of the transcriber's."""
        who, prefix = turn.speaker.id, str(act.get("train"))
        if self.scene.drill:
            self.fault("wrong_own_prefix", who, prefix=prefix)
        elif self.talk.directory.driver(prefix).id not in self.talk.directory.parties:
            self.scene.unread.setdefault(who, []).append(turn)
        elif self.talk.catalogue.acts[act.kind].teletexto:
            self.fault("sent_for_another", who, message=act)

    def _identify(self, turn: Turn, other: str) -> None:
        speaker, reading = turn.speaker, turn.call.reading
        pair = frozenset((speaker.id, other))
        contact = self._contacts.get(pair)
        if contact is None or turn.time - contact.last > SAME_CONTACT:
            contact = self._contacts[pair] = _Contact(turn.index, turn.time)
        if turn.time - contact.last > SAME_BREATH or self._in_contact not in (None, contact):
            contact.train_called = contact.train_spoke = False
        contact.last, self._in_contact = turn.time, contact
        if turn.to and turn.to.role == DRIVER:
            contact.train_called |= any(self.talk.directory.means(name, turn.to) for name in reading.names)
        own_prefix = speaker.role == DRIVER and any(
            same("train", act.get("train", ""), speaker.name) for act in reading.acts
        )
        if own_prefix or any(self.talk.directory.means(name, speaker) for name in reading.names):
            contact.identified.add(speaker.id)
            contact.train_spoke |= speaker.role == DRIVER
            self.acquit(speaker.id, ("unidentified", contact.opened))
        elif speaker.id not in contact.identified and not reading.unread and turn.kind != "unread":
            self.fault("unidentified", speaker.id, ("unidentified", contact.opened))

    def _names_its_train(self, turn: Turn) -> None:
        reading, act = turn.call.reading, turn.act
        assert act is not None and turn.exchange is not None
        key = "order", turn.exchange.id, "train"
        named = "train" in act.fields or any(name.role == DRIVER and name.name for name in reading.names)
        if turn.to and (contact := self._in_contact):
            # Only a permission needs the prefix from the controller's own mouth; for the rest, the driver's will do.
            answering = turn.exchange.spec.risk != "permission" and contact.train_spoke and not self.scene.drill
            named |= contact.train_called or answering
        taken_down = turn.to is None and (other := self.talk.partner.get(turn.speaker.id)) and other.role != DRIVER
        to_another = any(name.role not in (DRIVER, turn.speaker.role) for name in reading.names)
        if not (named or to_another or taken_down) and "train" not in reading.doubts and not reading.unread:
            first = next(
                each for each in self.talk.last_turns[turn.speaker.id] if each.exchange and each.kind == "sent"
            )
            if first is turn:
                self.fault("order_names_no_train", turn.speaker.id, key, due=[act.but(train=turn.to and turn.to.name)])
        elif self.scene.drill and turn.to and turn.to.id not in self.talk.directory.parties:
            self.fault("no_such_train", turn.speaker.id, ("no_such_train", turn.index), prefix=turn.to.name)
