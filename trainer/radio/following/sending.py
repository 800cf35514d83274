"""A call as the sender's word: a new message, the same again, or the verdict on a read-back."""

from trainer.radio.acts import Act
from trainer.radio.calls import Party
from trainer.radio.directory import DRIVER
from trainer.radio.exchange import FAULTY, Exchange, same
from trainer.radio.following.context import STOPS, CallContext

RETRACTION = 30
"""Seconds within which a sender who takes back an unanswered call has merely corrected himself."""
STILL_IN_MIND = 60
"""Seconds within which a word from the sender is still about the read-back before it."""


class Sending(CallContext):
    def _judge(self, act: Act, restating: bool) -> None:
        """The sender's word on a read-back."""
        if act.kind == "confirm":
            if any(each.kind == "correct" for each in self.reading.acts):
                return
            for each in self._awaiting_me(("repeated", "unclear", *FAULTY)):
                each.confirm()
                self._turn("confirmed", each.intruder or each.receiver, act, each)
            if not restating:
                self._adopt(act)
            return
        faulty = self._awaiting_me((*FAULTY, "let_stand", "unclear"))
        for each in faulty or self._awaiting_me(("repeated", "sent") if restating else ("repeated",)):
            to = each.intruder or each.receiver
            if each.state != "sent":
                self._reopen(each)
            each.intruder = None
            self._turn("corrected", to, act, each)
            values = {name: value for name, value in self.reading.loose.items() if name in each.act.fields}
            if not restating and to == each.receiver and not _within(Act("", values), each.act):
                self._send(each.act.but(**values))  # the value that he gives as the right one is not what he had said

    def _adopt(self, confirmation: Act) -> None:
        """To confirm the read-back of an order that was never sent, or never understood here, is to give that order.
        Beside the read-back of one that was sent, only a cancellation is taken so."""
        other, alone = self._addressee(), not self.done
        for turn in self.talk.last_turns.get(other.id, ()) if other else ():
            act = turn.act
            if act is None or turn.kind != "remark" or self.call.time - turn.time > STILL_IN_MIND:
                continue
            spec, given = self.specs[act.kind], self.talk.last(act.kind, to=turn.speaker.id)
            refused = any(each.receiver == other and each.is_order and each.open for each in self.mine)
            wanted = act.kind == "cancel_authority" or (alone and spec.kind == "order" and spec.teletexto)
            whole = wanted and not set(spec.lacking(act)) - {"train"}
            fits = whole and self._originates(act) and self._addressee(act) == other and not refused
            if fits and not (given and _within(act, given.act)):
                self._send(act)
                if order := self.done[-1].exchange:
                    order.compare(act.fields, set(), {})
                    order.fire("read_back")
                    order.confirm()
                    self._turn("confirmed", other, confirmation, order)

    def _only_confirms(self, act: Act, earlier: Exchange) -> bool:
        """An order said once more after its read-back, with no new one asked for, closes the exchange."""
        asking = "asks_readback" in self.reading.marks or any(each.kind == "correct" for each in self.reading.acts)
        stopped_since = earlier.receiver and self.talk.last(*STOPS, to=earlier.receiver.id, since=earlier.time + 1)
        accepted = earlier.understood or (earlier.state == "let_stand" and self._touched(earlier))
        if (
            asking
            or stopped_since
            or not accepted
            or not _within(act, earlier.heard)
            or self.call.time - earlier.touched > STILL_IN_MIND
        ):
            return False
        if earlier.state == "repeated":
            earlier.confirm()
            self._turn("confirmed", earlier.receiver, act, earlier)
        return self._touched(earlier)

    def _only_cites(self, act: Act, holder: Party) -> bool:
        """ "UG101, wait: UG104 is authorised to Magé" gives a reason, if UG104 does still hold that order."""
        if self.specs[act.kind].kind != "order" or act.kind in STOPS or self.named[:1] in ([], [holder]):
            return False
        given = self.talk.last(act.kind, to=holder.id)
        if not (given and given.understood and _within(act, given.act)):
            return False
        ends = [kind for kind, spec in self.specs.items() if spec.kind == "report" and spec.teletexto]
        since = given.time + 1
        return not (
            self.talk.last(*STOPS, to=holder.id, since=since) or self.talk.last(*ends, by=holder.id, since=since)
        )

    def _takes_down(self, act: Act) -> bool:
        """A controller who repeats a restriction to the foreman who has reported it is giving it to no train."""
        other = self.talk.partner.get(self.speaker.id)
        theirs = self.talk.last_turns.get(other.id, []) if other and other.role not in self.specs[act.kind].to else []
        reported = any(turn.kind == "remark" and turn.act and turn.act.kind == act.kind for turn in theirs)
        return reported and self.specs[act.kind].kind == "order" and "train" not in act.fields

    def _keeps_up(self, order: Exchange) -> bool:
        """A continuous order said again is no new one, unless another has come between or a read-back is asked for."""
        latest = next((each for each in self.mine if each.is_order and each.receiver == order.receiver), None)
        standing = order.spec.continuous and order.state == "agreed" and order is latest
        return standing and "asks_readback" not in self.reading.marks

    def _send(self, act: Act) -> None:
        spec, to = self.specs[act.kind], self._addressee(act)
        if act.kind == "stop_all" or self._takes_down(act):
            to = None
        if (
            self.speaker.role == DRIVER
            and act.kind != "sos"
            and not same("train", act.get("train", self.speaker.name), self.speaker.name)
        ):
            self._turn("misnamed", to, act)
            return
        for each in self.mine:
            if each.intruder and (each.intruder == to and act.kind in STOPS):
                each.intruder = None
                self._reopen(each)
                self._turn("corrected", to, act, each)
        if to and self._only_cites(act, to):
            self._turn("remark", self.named[0], act)
            return
        earlier = next((e for e in self.mine if e.receiver == to and e.act.kind == act.kind and e.live), None)
        if earlier and earlier.is_order and self._only_confirms(act, earlier):
            return
        if earlier and self._keeps_up(earlier):
            self._turn("remark", to, act, earlier)
            return
        if earlier and (earlier.open or earlier.state == "let_stand") and earlier.index != self.index:
            if _within(act, earlier.act):
                earlier.calls += 1
                if earlier.intruder in self.named:
                    earlier.intruder = None
                self._reopen(earlier)
                self._turn("resent", to, earlier.act, earlier)
                return
            continued = earlier.state != "queried" and self._continues(earlier, act)
            if continued or earlier.state == "queried":
                act = Act(act.kind, {**earlier.act.fields, **act.fields})
            self._withdraw(earlier, at_once=continued)
        if act.kind in STOPS:
            for each in self.mine:
                if each.receiver == to and each.is_order and each.spec.teletexto:
                    if each.echoed_at is None and not each.replied:
                        self._withdraw(each)
                    elif not each.understood:
                        each.fire("withdraw")  # no turn: he may have taken it, so it holds the block until cancelled
        if to and self.talk.is_informal(act, to):
            spec = spec.model_copy(update={"needs": (), "readback": "advised", "teletexto": False})
        elif spec.kind == "request" and "both_lines" in self.reading.marks:
            spec = spec.model_copy(update={"needs": tuple(need for need in spec.needs if need != "line")})
        exchange = Exchange(self.index, self.call.time, act, spec, self.speaker, to)
        exchange.repeat_asked = "asks_readback" in self.reading.marks
        exchange.relayed = "relayed" in self.reading.marks
        exchange.beside = self.reading.loose
        if to is None:
            exchange.fire("answer")
        self.talk.add(exchange)
        self._turn("sent", to, act, exchange)

    def _continues(self, earlier: Exchange, act: Act) -> bool:
        """Whether `act` is the rest of a message that was begun a moment ago, and that nobody has repeated yet."""
        adds = act.fields.keys() - earlier.act.fields.keys()
        changes = not _within(Act("", {name: act.get(name) for name in act.fields.keys() - adds}), earlier.act)
        repeated = earlier.echo.keys() - {"train"} and not earlier.spec.lacking(earlier.act)
        return bool(adds) and not changes and not repeated and self.call.time - earlier.time <= RETRACTION

    def _take_back(self) -> list[Act]:
        """ "Desconsidere" withdraws my last message. An authority that has been repeated must be cancelled instead."""
        last = next((each for each in self.mine if each.live and (not self.named or each.receiver in self.named)), None)
        if last is None or self.call.time - last.touched > STILL_IN_MIND:
            return []
        if last.act.kind == "authorise_departure" and last.echoed_at is not None:
            cancelled = any(act.kind == "cancel_authority" for act in self.reading.acts)
            return [] if cancelled else [Act.of("cancel_authority", train=last.receiver and last.receiver.name)]
        self._withdraw(last)
        return []

    def _withdraw(self, exchange: Exchange, at_once: bool = False) -> None:
        if exchange.index != self.index and exchange.fire("withdraw"):
            exchange.retracted = at_once or (not exchange.replied and self.call.time - exchange.time <= RETRACTION)
            self._turn("withdrawn", exchange.receiver, exchange.act, exchange)

    def _complete(self) -> None:
        """Bare values from a sender finish his message, supply what he was asked for, or put a read-back right."""
        loose = self.reading.loose
        for each in self._awaiting_me(("sent", "queried", *FAULTY)):
            values = {name: value for name, value in loose.items() if name in each.spec.fields}
            more = Act(each.act.kind, values)
            if each.state == "sent" and not (self._continues(each, more) or _within(more, each.act)):
                continue
            if set(values) - {"train"} or (values and "train" not in each.act.fields):
                self._send(more)
                return


def _within(act: Act, whole: Act) -> bool:
    """Whether `act` says nothing that `whole` does not."""
    return all(name in whole.fields and same(name, value, whole.get(name)) for name, value in act.fields.items())
