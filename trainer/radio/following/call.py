"""Working out all that one call does, act by act."""

from trainer.clock import seconds_of
from trainer.radio.acts import Act, ActSpec
from trainer.radio.calls import WITHHELD
from trainer.radio.exchange import Exchange
from trainer.radio.following.receiving import SAME_END, Receiving
from trainer.radio.following.sending import Sending
from trainer.radio.turns import Turn

_OF_AN_ORDER = {"from", "to", "signal", "to_km"}
"""Values that are seldom said in passing."""


class Call(Receiving, Sending):
    def turns(self) -> list[Turn]:
        acts = [self._in_my_role(act) for act in self.reading.acts if act.kind in self.specs]
        acts = [act for act in self._marked(acts) or acts if not self._still_to_come(act)]
        acts = acts or [act for act in self.reading.asked if self._is_whole_read_back(act)]
        acts = [self._at_the_limit(acts[0])] if len(acts) == 1 else acts
        replies = [act for act in acts if self.specs[act.kind].kind == "reply"]
        others = [act for act in acts if self.specs[act.kind].kind != "reply"]
        kinds = {act.kind for act in replies}
        if "disregard" in self.reading.marks:
            others = self._take_back() + others
        for act in filter(self._originates, self.reading.conditional):
            self._turn("conditional", self._addressee(act), act)
        if "challenge" in kinds or ("correct" in kinds and not any(map(self._repeated_by, others))):
            self._challenge(outright="challenge" in kinds)
        echoes = self._echoes(others)
        for act in replies:
            if act.kind in ("confirm", "correct"):
                self._judge(act, restating=any(self._originates(each) for each in others))
        for act in others:
            if act not in echoes:
                self._send(act) if self._originates(act) else self._stray(act)
        if not others and "say_again" in kinds and "correct" not in kinds and not self.reading.unread:
            self._complete()  # "…até Magé. Repete tudo" asks for a read-back of the whole
        for act in replies:
            if act.kind == "say_again":
                self._query(act)
            elif (act.kind == "acknowledge" and "go_ahead" not in kinds) or (act.kind == "confirm" and not self.done):
                self._acknowledge(act)
            elif not any(turn.act is act for turn in self.done) and act.kind != "challenge":
                self._turn("remark", self._addressee(act), act)
        self._finish()
        return self.done

    def _in_my_role(self, act: Act) -> Act:
        """A foreman's "pode avançar" is his order to move, though the words are those of a controller's authority."""
        if act.kind not in self.talk.stands_for_others:
            return act
        heard = self._repeated_by(act)
        if "relayed" in self.reading.marks or (heard and self.named[:1] in ([], [heard.sender])):
            return act
        for kind, own in self.specs.items():
            if act.kind in own.meant_by and kind not in self.talk.out_of_use and self._fits_better(own, act):
                loose = self.reading.loose
                values = {"km": loose.get("to_km"), **loose, **act.fields, **own.meant_by[act.kind]}
                return Act.of(kind, **{name: values.get(name) for name in own.fields})
        return act

    def _fits_better(self, own: ActSpec, act: Act) -> bool:
        if self.speaker.role not in own.by:
            return False
        if not self.named:
            return own.kind == "request" and not self._originates(act)
        called = self.named[0]
        if own.answers:
            return any(each.act.kind == own.answers and each.sender == called for each in self.owed)
        as_it_stands = self._originates(act) and called.role in self.specs[act.kind].to
        return called.role in own.to and (not as_it_stands or (own.kind == "request" and "?" in self.call.text))

    def _marked(self, acts: list[Act]) -> list[Act]:
        """What a call means by its subject alone, given who calls whom, when it holds nothing else of the speaker's."""
        if not self.named or any(map(self._originates, acts)):
            return []
        return [
            Act(kind, values)
            for kind, spec in self.specs.items()
            for mark, values in spec.meant_by.items()
            if mark in self.reading.marks and self.speaker.role in spec.by and self.named[0].role in spec.to
        ][:1]

    def _is_whole_read_back(self, asked: Act) -> bool:
        """ "UG157 com licença de Suruí a Magé, confere?" gives back all of the order, though it ends as a question."""
        sent = (each.act for each in self.owed if each.is_order and each.state == "sent")
        return any(
            act.kind == asked.kind and len(act.fields) > 1 and act.fields.keys() <= asked.fields.keys() for act in sent
        )

    def _still_to_come(self, act: Act) -> bool:
        """ "Devolvo o BO às dez e meia", said at ten, may be only a promise. It frees nothing, and is asked about."""
        spec, time = self.specs[act.kind], self.reading.loose.get("time")
        if not (time and spec.kind == "report" and spec.teletexto and self._originates(act)):
            return False
        if ahead := seconds_of(time, near=self.call.time) - self.call.time > SAME_END * 60:
            self._turn("unread", self._addressee(act))
        return ahead

    def _at_the_limit(self, act: Act) -> Act:
        """ "Parado em Magé", said alone by a driver who was sent to Magé, is his notice of arrival."""
        if act.get("motion") != "stopped" or self._repeated_by(act):
            return act
        for kind, spec in self.specs.items():
            order = self.talk.last(spec.ends, to=self.speaker.id) if spec.ends else None
            if order and order.confirmed and order.act.get("to", "") == act.get("at"):
                if not self.talk.last(kind, by=self.speaker.id, since=order.time):
                    return Act(kind, {name: value for name, value in act.fields.items() if name in spec.fields})
        return act

    def _unexplained(self) -> bool:
        """Whether a call with no act may have been meant as one. "Not there yet, three minutes to go" was not."""
        marks, values = self.reading.marks, set(self.reading.loose) - {"train"}
        if any(each.is_order and each.state == "sent" for each in self.owed):
            return bool(values) or "condition" in marks
        return bool(values & _OF_AN_ORDER)

    def _may_repeat(self, order: Exchange) -> bool:
        """Whether a call that was not understood may have been the read-back of `order`, or a better one."""
        kinds = {act.kind for act in self.reading.unsure}
        about_it = kinds & {order.act.kind, *order.spec.echoes} or {*self.reading.loose} & {
            *order.wrong,
            *order.missing,
        }
        return order.is_order and (order.state == "sent" or bool(about_it) or self._is_fresh(order))

    def _is_fresh(self, order: Exchange) -> bool:
        """Nothing has been said by either since the faulty read-back."""
        last = (self.talk.last_turns.get(party.id, []) for party in (order.sender, self.speaker))
        return all(turn.time <= order.touched for turns in last for turn in turns) and not self.reading.unsure

    def _finish(self) -> None:
        """Say what a call with no effect was, and count any understood call as the answer to what was asked."""
        reading = self.reading
        if "chatter" in reading.marks:
            self._turn("chatter", self._addressee())
        if all(turn.kind == "remark" for turn in self.done) and not reading.unread:
            self._complete()
        if self.done and reading.unsure and self.specs[reading.unsure[0].kind].kind != "reply":
            self._turn("unread", self._addressee(reading.unsure[0]))  # the rest of the call stands
        if not self.done and "question" in reading.marks and any(e.is_order and e.state == "sent" for e in self.owed):
            self._query(Act("say_again"))  # a question in reply to an order has the order said again
        if not self.done:
            to = self._addressee(*reading.unsure[:1])
            if reading.unread or reading.doubts or self._unexplained():
                garbled = next((each for each in self.owed if self._may_repeat(each) and each.fire("garble")), None)
                self._turn("unread", garbled.sender if garbled else to, None, garbled)
            else:
                self._turn("call_up" if reading.names and not reading.marks & WITHHELD else "remark", to)
            return
        spoken_to = {turn.to for turn in self.done if turn.kind not in ("chatter", "unread", "queried", "misnamed")}
        if any(turn.act and turn.act.kind == "go_ahead" for turn in self.done):
            return
        for each in self.owed:
            if not each.is_order and each.sender in spoken_to and not self._touched(each) and each.fire("answer"):
                self._turn("answered", each.sender, None, each)
