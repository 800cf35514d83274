"""Radio manners, the same for every role: read back, check read-backs, ask again, call again (RO 1.4.1)."""

from collections.abc import Iterator
from dataclasses import replace

from trainer.radio.acts import Act
from trainer.radio.calls import WITHHELD
from trainer.radio.exchange import Exchange
from trainer.radio.turns import Turn
from trainer.roles.moves import Move, Urgency, say
from trainer.roles.post import PATIENCE, Duty, Post

MOST_CALLS = 3
"""A colleague calls this often with no answer, then waits."""


class Answering(Duty):
    """Its states are those of the exchanges that it follows."""

    def __init__(self, post: Post) -> None:
        super().__init__(post)
        self._owed: Move | None = None
        """The reply to a call that opened no exchange."""
        self._last_said: Move | None = None
        self._reminded: set[int] = set()

    def hear(self, turn: Turn) -> None:
        if turn.speaker == self.me:
            self._owed = None
            if turn.kind == "read_back" and turn.exchange and turn.exchange.echoed_at != turn.time:
                self._reminded.add(turn.exchange.id)
            if turn.kind in ("misnamed", "unread") or (turn.kind == "remark" and self._puzzling(turn)):
                self._last_said = None  # what was meant is still due from the duty that it belongs to
            elif (acts := turn.call.reading.acts) and turn.kind != "queried":  # or two would ask each other for ever
                self._last_said = Move(
                    "hints.say_it_again",
                    "1.4.1.2",
                    acts,
                    turn.to,
                    urgency=Urgency.REPLY,
                    repeating=turn.kind == "read_back",
                )
        elif turn.to == self.me:
            self._owed = self._reply_to(turn) or self._owed

    def _reply_to(self, turn: Turn) -> Move | None:
        if turn.kind == "unread" or (turn.kind == "remark" and not turn.exchange and self._puzzling(turn)):
            asking = say("hints.ask_again", "1.4.1.2", turn.speaker, Act("say_again"), urgency=Urgency.REPLY)
            return replace(asking, missing=turn.call.reading.doubts, guess=next(iter(turn.call.reading.unsure), None))
        if turn.kind == "conditional":
            return say("hints.refuse_condition", "3.2.3", turn.speaker, Act("challenge"), urgency=Urgency.REPLY)
        if turn.kind == "misnamed":
            asking = say("hints.ask_for_value", "1.4.1.3", turn.speaker, Act("say_again"), urgency=Urgency.REPLY)
            return replace(asking, missing=("train",))
        if turn.kind in ("call_up", "chatter") and not turn.call.reading.acts:
            return say("hints.answer_call", "1.1.5.1r", turn.speaker, Act("go_ahead"))
        if turn.kind == "queried" and turn.exchange is None:
            return self._last_said
        if turn.kind == "challenged":
            return say("hints.take_challenge", "1.1.5.1g", turn.speaker, Act("acknowledge"))
        return None

    def _puzzling(self, turn: Turn) -> bool:
        """An order or report that is not the speaker's to give, and all that the call held."""
        alone = len(self.talk.last_turns[turn.speaker.id]) == 1
        if turn.act is None:
            return bool(turn.call.reading.marks & WITHHELD)
        return alone and self.talk.catalogue.acts[turn.act.kind].kind != "reply"

    def moves(self) -> Iterator[Move]:
        if self._owed:
            yield self._owed
        owed = [each for each in self.talk.recent if each.receiver == self.me and each.open]
        if owed:
            yield from self._as_receiver(owed)
        for exchange in self.talk.recent:
            if exchange.sender == self.me and (exchange.open or exchange.state == "let_stand" or exchange.intruder):
                yield from self._as_sender(exchange)

    def _as_receiver(self, owed: list[Exchange]) -> Iterator[Move]:
        for exchange in owed:
            if exchange.state == "sent" and exchange.act.kind != "sos" and (lacking := self.register.lacking(exchange)):
                asking = say("hints.ask_for_value", "1.4.1.2", exchange.sender, Act("say_again"), urgency=Urgency.REPLY)
                yield replace(asking, missing=lacking)
                return
        unsure = ("sent",) if self.post.simulated else ("sent", "misread", "incomplete", "unclear")
        orders = [each for each in owed if each.is_order and each.state in unsure]
        for order in orders:
            if objection := next(filter(None, (duty.objects_to(order) for duty in self.post.duties)), None):
                yield objection
                return
        if orders:
            yield self._read_back([each for each in orders if each.sender == orders[0].sender])
        for exchange in owed:
            waiting = exchange.is_order and exchange.state in ("repeated", "misread") and self.post.simulated
            if waiting and exchange.id not in self._reminded:
                again = Move("hints.read_back", "1.4.1.6", (exchange.heard,), exchange.sender, repeating=True)
                yield replace(again, at=exchange.touched + PATIENCE, reminder=True)
        asked = [each for each in owed if not each.is_order and each.state == "sent"]
        if asked:
            yield self._answer([each for each in asked if each.sender == asked[0].sender])

    def _answer(self, asked: list[Exchange]) -> Move:
        """A caller is answered before any other routine: with what a duty has for him, else with an acknowledgement."""
        caller = asked[0].sender
        notices = tuple(each.act for each in asked if each.spec.kind == "report" and each.spec.teletexto)
        others = (move for duty in self.post.duties if duty is not self for move in duty.moves())
        answer = next((move for move in others if move.to == caller and move.at <= self.post.now), None)
        if answer and not notices:
            return replace(answer, urgency=max(answer.urgency, Urgency.ANSWER))
        acts = Act("acknowledge"), *notices
        return Move("hints.acknowledge", "1.1.5.1r", acts, caller, urgency=Urgency.ANSWER, repeating=bool(notices))

    def _read_back(self, orders: list[Exchange]) -> Move:
        sender = orders[0].sender
        if self.post.simulated and all(each.spec.readback == "on_request" and not each.repeat_asked for each in orders):
            return say("hints.acknowledge", "2.6.8.4", sender, Act("acknowledge"), urgency=Urgency.REPLY)
        acts = tuple(each.act for each in orders)
        return Move("hints.read_back", "1.4.1.6", acts, sender, urgency=Urgency.REPLY, repeating=True)

    def _as_sender(self, exchange: Exchange) -> Iterator[Move]:
        to, state = exchange.receiver, exchange.state
        if to is None or to.id not in self.talk.directory.parties:
            return
        whole = not self.register.lacking(exchange)
        if exchange.intruder:
            stop = Act.of("hold", train=exchange.intruder.name)
            yield say("hints.stop_intruder", "1.4.1.2", exchange.intruder, Act("correct"), stop, urgency=Urgency.SAFETY)
        elif state == "repeated":
            yield say("hints.confirm", "1.4.1.2", to, Act("confirm"), urgency=Urgency.REPLY)
        elif state in ("misread", "incomplete", "let_stand") and (
            exchange.wrong or exchange.spec.readback != "advised"
        ):
            why = "hints.correct" if exchange.wrong else "hints.ask_full_readback"
            yield say(why, "1.4.1.2", to, Act("correct"), exchange.act, urgency=Urgency.SAFETY)
        elif state == "incomplete":
            yield say("hints.confirm", "1.4.1.2", to, Act("confirm"), urgency=Urgency.REPLY)
        elif state == "queried" and whole:
            yield say("hints.say_it_again", "1.4.1.2", to, exchange.act, urgency=Urgency.ANSWER)
        elif state == "sent" and whole and exchange.calls < MOST_CALLS:
            again = say("hints.call_again", "1.4.1.2", to, exchange.act, at=exchange.touched + PATIENCE)
            yield replace(again, reminder=True)
