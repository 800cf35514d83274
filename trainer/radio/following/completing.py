"""What a call means beside the calls just before it: a bare yes, a lone value, a time with no part of the day.

This knows what kind of turn is open, and never what values would be right.
"""

from collections.abc import Mapping
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from trainer.clock import DAY, hhmm, seconds_of
from trainer.radio.acts import Act
from trainer.radio.calls import WITHHELD, Reading, Transmission
from trainer.radio.exchange import Exchange, same
from trainer.radio.following.context import STOPS, CallContext
from trainer.radio.turns import Turn

if TYPE_CHECKING:
    from trainer.radio.conversation import Conversation

ANSWER_WITHIN = 120
"""Seconds for which a question stays open."""
SAME_PLACE = 0.55
"""Kilometres by which a round figure may miss a place."""
HALF_DAY_WINDOW = range(-90 * 60, 6 * 3600)
"""Seconds from now within which "uma e quinze" is taken for 13:15."""


class Completing(CallContext):
    def __init__(self, talk: "Conversation", index: int, call: Transmission) -> None:
        super().__init__(talk, index, call, talk.directory.parties[call.who])
        other = self.named[0] if self.named and self.speaker.role != "driver" else talk.partner.get(call.who)
        self._own, self._theirs = self._latest_of(call.who), self._latest_of(other.id if other else "")
        if self._theirs and self._theirs.to not in (self.speaker, None):
            self._theirs = None

    def borne_out(self) -> tuple[int, Transmission] | None:
        """The other's last call, as he meant it, when the reader was unsure of an order that this call reads back."""
        if self._theirs is None or self._theirs.kind != "unread":
            return None
        then, repeated = self._theirs.call, {act.kind for act in self.reading.acts if not self._originates(act)}
        values = self.reading.loose.items() - {("train", self.reading.loose.get("train"))}
        meant = tuple(act for act in then.reading.unsure if act.kind in repeated or values & act.fields.items())
        return (self._theirs.index, replace(then, reading=_settled(then.reading, meant))) if meant else None

    def completed(self) -> Transmission:
        answers = self._in_role, self._as_a_call_up, self._as_meant, self._as_an_answer
        for step in (*answers, self._with_values_placed, self._with_limits_named, self._by_the_clock):
            self.reading = step(self.reading)
        return self.call if self.reading == self.call.reading else replace(self.call, reading=self.reading)

    def _latest_of(self, who: str) -> Turn | None:
        turns = self.talk.last_turns.get(who, [])
        turn = next((each for each in turns if each.kind == "unread"), turns[0] if turns else None)
        return turn if turn and self.call.time - turn.time <= ANSWER_WITHIN else None

    def _in_role(self, reading: Reading) -> Reading:
        """An unsure act that could only be a repeat gives no permission, and is taken as one if a repeat is open."""
        if not reading.unsure or any(self._could_give(act) and not self._is_cited(act) for act in reading.unsure):
            return reading
        awaited = {kind for each in self.owed if each.open for kind in (each.act.kind, *each.spec.echoes)}
        return _settled(reading, tuple(act for act in reading.unsure if act.kind in awaited))

    def _is_cited(self, act: Act) -> bool:
        """ "Pare! Tua licença era até Suruí": beside a stop to the same train, a faint permission is its reason."""
        stops = (each for each in self.reading.acts if each.kind in STOPS)
        alike = any(same("train", stop.get("train"), act.get("train", stop.get("train"))) for stop in stops)
        return alike and self.specs[act.kind].risk == "permission"

    def _could_give(self, act: Act) -> bool:
        stands_for = (spec for spec in self.specs.values() if act.kind in spec.meant_by and spec.kind == "order")
        return self._originates(act) or any(self.speaker.role in spec.by for spec in stands_for)

    def _as_a_call_up(self, reading: Reading) -> Reading:
        """ "Na escuta?" does not say that the speaker is listening: it asks whether the other is."""
        asks = "?" in self.call.text and [act.kind for act in reading.acts] == ["go_ahead"]
        return replace(reading, acts=(), marks=reading.marks - WITHHELD) if asks else reading

    def _as_meant(self, reading: Reading) -> Reading:
        """The answer to "Você quer dizer…?" settles the call that was asked about."""
        own, theirs = self._own, self._theirs
        if not (own and theirs and own.call.reading.unsure and own.index < theirs.index and _asks(theirs)):
            return reading
        if own.kind != "unread" or reading.unread:
            return reading
        self.talk.settled.add(own.index)
        before = own.call.reading
        if self._says("correct", reading) and not reading.loose:
            return replace(reading, acts=(), marks=reading.marks | {"denial"})
        if not (self._says_yes(reading) or (reading.loose and not reading.acts) or self._says("correct", reading)):
            return reading
        acts = tuple(self._with(act, reading.loose) for act in before.unsure)
        names = tuple(dict.fromkeys((*before.names, *reading.names)))
        return replace(reading, acts=acts, names=names, loose={}, marks=(before.marks | reading.marks) - {"consent"})

    def _as_an_answer(self, reading: Reading) -> Reading:
        """A bare yes is the act that was asked about or asked for. Bare values answer a question for them."""
        theirs = self._theirs
        if theirs is None or (self._own and self._own.index > theirs.index) or self._awaiting_me(("repeated",)):
            return reading
        asked = (act for act in theirs.call.reading.asked if self.specs[act.kind].by and self._originates(act))
        request = next((each for each in self.owed if each.index == theirs.index and each.spec.answered_by), None)
        answer: Act | None = None
        if request and self._originates(granted := Act(request.spec.answered_by)):
            answer = granted if self._grants(request, reading) else None
        elif self._says("confirm", reading) or "consent" in reading.marks:
            answer = next((act for act in asked if not self._stands(act, theirs)), None)
        if answer is None or any(self.specs[act.kind].kind != "reply" for act in reading.acts):
            return reading
        return replace(reading, acts=(self._with(answer, reading.loose),), loose={})

    def _grants(self, request: Exchange, reading: Reading) -> bool:
        """ "Positivo" only acknowledges a request for a permission, unless that was put as a question."""
        if self.specs[request.spec.answered_by].kind != "order":
            return self._says("confirm", reading) or (bool(reading.loose) and not reading.acts)
        question = self._theirs is not None and "?" in self._theirs.call.text
        return "consent" in reading.marks or (question and self._says("confirm", reading) and not reading.loose)

    def _stands(self, act: Act, asking: Turn) -> bool:
        """To say yes of what has been sent already sends nothing new."""
        last = self.talk.last(act.kind, by=self.speaker.id, to=asking.speaker.id)
        return last is not None and all(last.act.get(name) == act.get(name) for name in act.fields.keys() - {"train"})

    def _with_values_placed(self, reading: Reading) -> Reading:
        """ "Magé" or "vinte", said alone, is the one value of its type that the open exchange is short of."""
        exchange = max((each for each in (*self.owed, *self.mine) if each.open), key=lambda e: e.touched, default=None)
        if exchange is None or not reading.loose:
            return reading
        fields, loose = self.talk.catalogue.fields, dict(reading.loose)
        unsaid = exchange.act.fields.keys() - exchange.echo.keys() if exchange.receiver == self.speaker else ()
        short = {*exchange.wrong, *exchange.missing, *exchange.spec.lacking(exchange.act), *unsaid}
        for name in [name for name in loose if name not in exchange.spec.fields]:
            kinds = (fields[name].type,) if name in fields else ("integer", "km")
            fitting = [each for each in short - loose.keys() if fields[each].type in kinds]
            if len(fitting) == 1 and name in ("at", "number", "time"):
                loose[fitting[0]] = loose.pop(name)
        return replace(reading, loose=loose)

    def _with_limits_named(self, reading: Reading) -> Reading:
        """A limit that is given as a kilometre is the place at that kilometre, if there is one."""
        ends = [reading.loose[name] for name in ("km", "to_km") if name in reading.loose]
        places = [name for km in ends for name, at in self.talk.places.items() if abs(km - at) <= SAME_PLACE]
        if not ends or len(places) != len(ends):
            return reading

        def named(act: Act) -> Act:
            spec = self.specs[act.kind]
            if "to" not in spec.fields or "km" in spec.fields or "to" in act.fields:
                return act
            if len(places) == 2:
                return act if "from" in act.fields else act.but(from_=places[0], to=places[1])
            return act if spec.unordered or act.get("from") == places[0] else act.but(to=places[0])

        return replace(reading, acts=tuple(map(named, reading.acts)))

    def _by_the_clock(self, reading: Reading) -> Reading:
        def shifted(values: Mapping[str, Any]) -> dict[str, Any]:
            fields = self.talk.catalogue.fields
            times = {name for name in values if name in fields and fields[name].type == "time"}
            return {name: _nearest(value, self.call.time) if name in times else value for name, value in values.items()}

        acts = tuple(Act(act.kind, shifted(act.fields)) for act in reading.acts)
        return replace(reading, acts=acts, loose=shifted(reading.loose))

    def _says(self, kind: str, reading: Reading) -> bool:
        """That reply, and nothing of more weight."""
        kinds = {act.kind for act in reading.acts}
        return kind in kinds and kinds <= {kind, "acknowledge"} and not reading.unread

    def _says_yes(self, reading: Reading) -> bool:
        agrees = self._says("confirm", reading) or self._says("acknowledge", reading)
        return agrees or ("consent" in reading.marks and not reading.acts)

    def _with(self, act: Act, values: Mapping[str, Any]) -> Act:
        return act.but(**{name: value for name, value in values.items() if name in self.specs[act.kind].fields})


def _settled(reading: Reading, meant: tuple[Act, ...]) -> Reading:
    return replace(reading, acts=(*reading.acts, *meant), unsure=(), unread=False)


def _asks(turn: Turn) -> bool:
    reading = turn.call.reading
    return "question" in reading.marks or any(act.kind == "say_again" for act in reading.acts)


def _nearest(time: str, now: int) -> str:
    """A time of the twelve-hour clock, in the half of the day that the speaker is living in."""
    said = seconds_of(time)
    other = seconds_of(hhmm(said + DAY // 2), near=now)
    return hhmm(other) if 3600 <= said < 13 * 3600 and other - now in HALF_DAY_WINDOW else time
