"""A call as the receiver's word: a read-back, an acknowledgement, a challenge, or a request to repeat."""

from typing import Any

from trainer.clock import deadline, hhmm, seconds_of
from trainer.radio.acts import Act
from trainer.radio.calls import Party
from trainer.radio.directory import DRIVER
from trainer.radio.exchange import FAULTY, Exchange, same
from trainer.radio.following.context import STOPS, CallContext

SAME_END = 5
"""Minutes by which an end time and a length of time may differ, and still mean the same."""
_REACH = ("signal", "to", "speed")
"""The fields that say how far, and how fast, a train may go."""


class Receiving(CallContext):
    def _repeated_by(self, act: Act) -> Exchange | None:
        """The exchange that `act` would be a repeat of."""
        for exact in (True, False):
            for each in sorted(self.owed, key=lambda each: self._unlikeness(act, each)):
                if not each.live or not (each.open or exact):
                    continue
                if exact and act.kind == each.act.kind and (each.open or not self._originates(act)):
                    speaks_of_another = self.speaker.role != DRIVER and not same(
                        "train", act.get("train", each.act.get("train")), each.act.get("train", act.get("train"))
                    )
                    if not (
                        speaks_of_another
                        and self.talk.directory.driver(str(act.get("train"))).id in self.talk.directory.parties
                    ):
                        return each
                if not exact and act.kind in each.spec.echoes and self._stands_for(act, each):
                    return each
        return None

    def _unlikeness(self, act: Act, exchange: Exchange) -> tuple[int, int]:
        """The latest call comes first; of several acts in it, the one whose values are the nearest."""
        return -exchange.index, -len(act.fields.items() & exchange.act.fields.items())

    def _stands_for(self, act: Act, order: Exchange) -> bool:
        """Another act is a read-back only as the first reply, and with a value that the order turns on.
        A request is one only if its words can as well state: "posso partir até Magé", with no question mark."""
        if self.specs[act.kind].kind == "request" and "statement" not in self.reading.marks:
            return False
        needed = set(order.spec.needs) - {"train"}
        has_value = not needed or not self._originates(act) or needed & {*act.fields, *self.reading.loose}
        return order.state in ("sent", "queried", "unclear") and act.get("motion") != "moving" and bool(has_value)

    def _echoes(self, acts: list[Act]) -> list[Act]:
        """Take in whatever repeats something owed; returns the acts that were only that."""
        used, loose = [], dict(self.reading.loose)
        for act in sorted(acts, key=self._originates):
            if (exchange := self._repeated_by(act)) and not self._touched(exchange):
                self._read_back(exchange, act, loose)
                if act.kind == exchange.act.kind or not self._originates(act) or exchange.act.kind != "hold":
                    used.append(act)
        waiting = next((each for each in self.owed if each.is_order and each.open and not self._touched(each)), None)
        asking = any(act.kind == "say_again" for act in self.reading.acts)
        if waiting and not used and not asking and set(loose) & set(waiting.act.fields) - {"train"}:
            self._read_back(waiting, Act(waiting.act.kind, loose), loose)
        elif waiting and not used and not asking and (other := self._another_order(waiting, acts)):
            self._read_back(waiting, other, loose)
            used.append(other)
        self._left_out()
        return used

    def _another_order(self, order: Exchange, acts: list[Act]) -> Act | None:
        """A permission of another kind, given back for the one that was sent, is a faulty read-back of it."""
        if order.state != "sent" or not order.spec.teletexto or "relayed" in self.reading.marks:
            return None
        orders = (act for act in acts if self.specs[act.kind].kind == "order" and self.specs[act.kind].teletexto)
        return next((act for act in orders if not self._originates(act)), None)

    def _left_out(self) -> None:
        """Of several orders in one call, any that the read-back passes over has been left out of it."""
        repeated = {turn.exchange.index for turn in self.done if turn.exchange and turn.kind == "read_back"}
        for each in self.owed:
            if each.index in repeated and each.state == "sent" and each.spec.readback in ("required", "on_request"):
                if each.is_order and each.calls == 1 and each.repeat_asked and not self._touched(each):
                    self._read_back(each, Act(each.act.kind), {})

    def _read_back(self, exchange: Exchange, act: Act, loose: dict[str, Any]) -> None:
        if exchange.spec.continuous and exchange.state == "agreed":
            self._turn("remark", exchange.sender, act, exchange)
            return
        echoes = (
            each for each in self.reading.acts if each.kind in exchange.spec.echoes and not self._originates(each)
        )
        said = {**loose, **{name: value for each in echoes for name, value in each.fields.items()}, **act.fields}
        values = {name: value for name, value in said.items() if name in exchange.spec.fields}
        if self.speaker.role == DRIVER and "train" not in values and values.get("other") == self.speaker.name:
            values["train"] = values.pop("other")  # "holding for the crossing, UG241": his own prefix, said last
        if exchange.act.kind == "hold" and (act.kind != "hold" or str(values.get("train")).isdigit()):
            values.pop("train", None)
        if "km" in exchange.act.fields and "to_km" in loose and "to_km" not in exchange.spec.fields:
            values.setdefault("km", loose["to_km"])  # "indo até o km 50"
        places = {each.get("at") for each in self.reading.acts} | {loose.get("at")}
        mentioned = {exchange.act.get("from")} & places - {None}
        mentioned |= {exchange.act.get("speed")} & {each.get("speed") for each in self.reading.acts} - {None}
        exchange.compare(_in_the_senders_terms(values, exchange), mentioned, self.talk.implied)
        if exchange.is_order and exchange.spec.risk == "permission":
            exchange.wrong += self._added(exchange)
        doubted = self.reading.unread or set(self.reading.doubts) & set(exchange.act.fields)
        checked = exchange.is_order or exchange.spec.teletexto or exchange.act.kind == "sos"
        if exchange.wrong and not checked:
            exchange.wrong = ()  # other values in the reply to a plain report are news, not a repeat
        if exchange.wrong and exchange.is_order and exchange.state == "sent" and self.reading.doubts:
            trigger = "garble"  # values that could not all be told apart convict nobody
        elif exchange.wrong:
            trigger = "read_back_wrongly"
        elif not exchange.is_order:
            exchange.fire("send_again")
            exchange.fire("answer")
            self._turn("answered", exchange.sender, act, exchange)
            return
        elif exchange.missing:
            trigger = "garble" if doubted else "read_back_in_part"
        else:
            trigger = "read_back"
        if exchange.fire(trigger) and exchange.echoed_at is None:
            exchange.echoed_at = self.call.time
        self._turn("unread" if trigger == "garble" else "read_back", exchange.sender, act, exchange)

    def _added(self, order: Exchange) -> tuple[str, ...]:
        """What a read-back permits that the order did not, and that its speaker had not asked for."""
        asked = next((each.act.fields for each in self.mine if each.spec.answered_by == order.act.kind), {})
        given = {**self.talk.implied, **asked, **order.act.fields}
        added = [name for name in _REACH if name in order.echo and name not in given]
        reach = next((name for name in _REACH if name in order.act.fields and name in order.echo), None)
        if reach and "further" in self.reading.marks and reach not in order.wrong:
            order.echo[reach] = f"{order.echo[reach]}+"
            added.append(reach)
        return tuple(added)

    def _challenge(self, outright: bool) -> None:
        """A refusal of the order last received. A bare "negative" is one only while that order is unanswered."""
        for each in self.owed:
            if each.is_order and each.live and each.act.kind not in STOPS and (outright or each.state == "sent"):
                if each.fire("challenge"):
                    self._turn("challenged", each.sender, Act("challenge"), each)
                return
        if outright:
            self._turn("remark", self._addressee(), Act("challenge"))

    def _stray(self, act: Act) -> None:
        """An act that is not this speaker's to originate, and repeats nothing that he was sent."""
        for each in reversed(self.talk.recent):
            alike = each.act.kind == act.kind and each.receiver and each.receiver.role == self.speaker.role
            if alike and each.is_order and not each.relayed and "relayed" not in self.reading.marks:
                if each.act.kind not in STOPS and each.fire("another_reads_back"):
                    each.intruder, each.echoed_at = self.speaker, self.call.time
                    self._turn("intruded", each.sender, act, each)
                    return
        self._turn(
            "remark", self.named[0] if self.named else self.talk.partner.get(self.speaker.id) or self._addressee(), act
        )

    def _query(self, act: Act) -> None:
        """A request to repeat: of a read-back that I am owed, or of what was last said to me."""
        if any(
            turn.kind in ("sent", "resent", "corrected") and turn.exchange and turn.exchange.is_order
            for turn in self.done
        ):
            return
        mine = self._awaiting_me((*FAULTY, "let_stand", "unclear", "repeated"))
        for each in mine:
            to = each.intruder or each.receiver
            self._reopen(each)
            self._turn("corrected", to, act, each)
        if mine:
            return
        to = self._addressee()
        asked = [each for each in self.owed if each.sender == to and not self._touched(each) and each.fire("ask_again")]
        for each in asked:
            self._turn("queried", to, act, each)
        if not asked:
            self._turn("queried", to, act)

    def _acknowledge(self, act: Act) -> None:
        if any(turn.kind in ("read_back", "challenged", "queried", "corrected", "unread") for turn in self.done):
            return
        before = len(self.done)
        for each in self.owed:
            addressed = not self.named or self.speaker.role == DRIVER or each.sender in self.named
            if each.is_order and each.state == "sent" and addressed and not self._touched(each):
                each.compare({}, set(), {})
                if self.reading.unread:
                    each.fire("garble")
                    self._turn("unread", each.sender, act, each)
                else:
                    each.echoed_at = each.echoed_at or self.call.time
                    each.fire("read_back_in_part")
                    self._turn("read_back", each.sender, act, each)
        if len(self.done) == before:
            for each in self._awaiting_me(("repeated", *FAULTY)):
                if not self._touched(each):
                    each.confirm()
                    self._turn("confirmed", each.intruder or each.receiver, act, each)
        if len(self.done) == before:
            many: list[Party | None] = [*self.named] if self.speaker.role != DRIVER else []
            for to in many or [self._addressee()]:
                self._turn("remark", to, act)


def _in_the_senders_terms(values: dict[str, Any], order: Exchange) -> dict[str, Any]:
    """ "Until 08:30" repeats "for 30 minutes" only if it comes to the same."""
    due, said = order.act.fields, values.keys() - order.act.fields.keys()
    if not order.spec.needs or "from" not in order.spec.fields:
        return values  # more time is counted from an end that is not known here
    if "until" in said and "minutes" in due and "minutes" not in values:
        minutes = (deadline(values["until"], order.time) - order.time) // 60
        return values if abs(minutes - due["minutes"]) <= SAME_END else {**values, "minutes": minutes}
    if "minutes" in said and "until" in due and "until" not in values:
        end = order.time + values["minutes"] * 60
        if abs(end - seconds_of(due["until"], near=end)) > SAME_END * 60:
            return {**values, "until": hhmm(end)}
    return values
