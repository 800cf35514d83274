"""An agent's manners: ask again, send again, and take back a licence that a driver must not keep."""

from collections.abc import Iterator
from dataclasses import replace

from trainer.radio.acts import Act
from trainer.radio.turns import Turn
from trainer.railway.events import Happening
from trainer.roles.licensing.messages import Message
from trainer.roles.licensing.station import StationDuty
from trainer.roles.moves import Move
from trainer.roles.post import Post

ABOUT_A_LICENCE = ("grant_licence", "refuse_licence", "report_departure", "cancel_licence")
NOT_REPEATED = ("say_again", "grant_on_condition")


class Wire(StationDuty):
    def __init__(self, post: Post) -> None:
        super().__init__(post)
        self._reply: Move | None = None
        self._last_sent: list[Message] = []
        self._rejected: set[str] = set()
        """Trains whose drivers have asked for another licence (854, 869)."""

    def hear(self, turn: Turn) -> None:
        reading, run = turn.call.reading, self.account.runs.get(turn.speaker.id)
        if turn.speaker == self.me:
            self._reply = None
        elif run is not None and self.me.id != (run.origin if run.left_at is None else run.target):
            return
        elif reading.unsure or not (reading.acts or "chatter" in reading.marks or self._names_the_train(turn)):
            guess = next(iter(reading.unsure), None)
            self._reply = replace(self.send("ask_again", "", Act("say_again")), to=turn.speaker, guess=guess)
        elif run and any(act.kind == "reject_licence" for act in reading.acts) and run.train in self.account.papers:
            self._rejected.add(run.train)
        elif run and any(act.kind != "acknowledge" for act in reading.acts):
            self._reply = replace(self.send("acknowledge", "", Act("acknowledge")), to=turn.speaker)
        super().hear(turn)

    def _names_the_train(self, turn: Turn) -> bool:
        return bool(self.account.acts_of(turn.speaker.id, turn.call.reading))

    def see(self, happening: Happening) -> None:
        super().see(happening)
        self._rejected &= self.account.papers.keys()

    def receive(self, message: Message) -> None:
        if message.who != self.me.id:
            self._reply = (message.reading and self._reply_to(message)) or self._reply
        elif message.reading:
            self._last_sent = [*(each for each in self._last_sent if each.reading is message.reading), message]

    def _is_stray(self, message: Message) -> bool:
        """It names no train that it could be about."""
        if message.act.kind == "request_licence":
            return not self.account.may_ask(message)
        doubted = message.reading is not None and "train" in message.reading.doubts
        return message.act.kind in ABOUT_A_LICENCE and (doubted or self.account.concerned(message) is None)

    def _repeat(self) -> Move | None:
        """What made no sense, or was itself a question, is not sent again as it was."""
        sent = self._last_sent
        if not sent or any(self._is_stray(each) or each.act.kind in NOT_REPEATED for each in sent):
            return None
        return self.send("send_again", "", *(each.act for each in sent))

    def _reply_to(self, message: Message) -> Move | None:
        account, kind = self.account, message.act.kind
        if self._is_stray(message):
            return replace(self.send("ask_again", "", Act("say_again")), missing=("train",))
        if kind == "grant_on_condition":
            return self.send("ask_again", "836", Act("say_again"))
        if kind == "say_again":
            return self._repeat()
        if kind == "ask_arrival" and self.last_arrival():
            return self.send("notify_arrival", "843", *self.last_arrival())
        rung = account.staff.awaits_answer
        if account.by_staff and (kind == "grant_licence" or (kind == "request_licence" and not rung)):
            return self.send("ask_bell", "865", Act("ask_bell"))
        early = kind == "report_departure" and (licence := account.concerned(message)) and not licence.announced
        if early and self.post.simulated and not account.by_staff:
            return self.send("acknowledge", "841", Act("acknowledge"))  # he cannot tell whether it is true
        # The book asks for no answer to an arrival notice. A colleague gives one, to show that it was read.
        alone = message.reading is not None and len(message.reading.acts) == 1
        if kind == "report_arrival" and alone and self.post.simulated and not account.by_staff:
            return self.send("acknowledge", "", Act("acknowledge"))
        return None

    def moves(self) -> Iterator[Move]:
        if self._reply:
            yield self._reply
        account, me = self.account, self.me.id
        for train in account.papers:
            run, licence = account.runs[train], account.latest(train, states="granted departed")
            unusable = licence is None or self.is_void(licence) or train in self._rejected
            if run.origin == me and run.left_at is None and unusable:
                yield self.work("collect", "872" if account.by_staff else "854", f"collect {train}")
