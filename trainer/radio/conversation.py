"""Follows the channel: works out whom each call is for, and moves the exchanges on."""

from collections.abc import Iterable
from typing import Any

from trainer.radio.acts import Act, Catalogue
from trainer.radio.calls import Party, Transmission
from trainer.radio.directory import DRIVER, Directory
from trainer.radio.exchange import FAULTY, Exchange, same
from trainer.radio.turns import Turn, TurnKind

MEMORY = 600
"""Seconds for which an exchange can still be answered or put right."""
RETRACTION = 30
"""Seconds within which a sender who takes back an unanswered call has merely corrected himself."""
WITHHELD = frozenset(("denial", "question", "condition"))
"""Marks of a call whose act was not meant as one."""
STOPS = ("hold", "cancel_authority", "stop_all")


class Conversation:
    def __init__(self, catalogue: Catalogue, parties: Iterable[Party], single_line: bool) -> None:
        self.catalogue, self.directory = catalogue, Directory(parties)
        self.recent: list[Exchange] = []
        """Exchanges that can still be spoken of, oldest first."""
        self.last_turns: dict[str, list[Turn]] = {}
        """Each party's latest call."""
        self._implied = {"line": 1} if single_line else {}
        self._history: dict[tuple[str, str, str], list[Exchange]] = {}
        self._partner: dict[str, Party] = {}
        self._times: list[int] = []

    def received(self, who: str, kind: str) -> list[Exchange]:
        """Every exchange of this act addressed to `who`, oldest first."""
        return self._history.get(("to", who, kind), [])

    def last(self, *kinds: str, to: str | None = None, by: str | None = None, since: int = -1) -> Exchange | None:
        """The latest live exchange of these acts for a receiver or from a sender, begun at or after `since`."""
        side, who = ("to", to) if to is not None else ("by", by or "")
        latest = None
        for kind in kinds:
            for exchange in reversed(self._history.get((side, who, kind), ())):
                if exchange.time < since:
                    break
                if exchange.live and by in (None, exchange.sender.id):
                    latest = exchange if latest is None or exchange.id > latest.id else latest
                    break
        return latest

    def hear(self, index: int, call: Transmission) -> list[Turn]:
        if call.lost:
            return []
        self.recent = [each for each in self.recent[-60:] if call.time - each.touched <= (MEMORY if each.open else 120)]
        hearing = _Hearing(self, index, call, self.directory.parties[call.who])
        turns = hearing.turns()
        for turn in turns:
            if turn.exchange:
                turn.exchange.touched = call.time
            if turn.to:
                self._partner[turn.speaker.id], self._partner[turn.to.id] = turn.to, turn.speaker
        self.last_turns[call.who] = turns
        return turns

    def time_of(self, exchange_id: int) -> int:
        """When an exchange was opened; 0 for no exchange."""
        return self._times[exchange_id] if exchange_id >= 0 else 0

    def is_unread(self, call: Transmission) -> bool:
        """Whether the call just heard was not understood, wholly or in a part that may have mattered."""
        return not call.lost and (call.reading.unread or any(t.kind == "unread" for t in self.last_turns[call.who]))

    def add(self, exchange: Exchange) -> None:
        exchange.id = len(self._times)
        self._times.append(exchange.time)
        self.recent.append(exchange)
        self._history.setdefault(("by", exchange.sender.id, exchange.act.kind), []).append(exchange)
        if exchange.receiver:
            self._history.setdefault(("to", exchange.receiver.id, exchange.act.kind), []).append(exchange)


class _Hearing:
    """The working-out of one call."""

    def __init__(self, talk: Conversation, index: int, call: Transmission, speaker: Party) -> None:
        self.talk, self.index, self.call, self.speaker = talk, index, call, speaker
        self.reading, self.specs = call.reading, talk.catalogue.acts
        others = (talk.directory.find(name) for name in self.reading.names if not talk.directory.means(name, speaker))
        self.named = list(dict.fromkeys(party for party in others if party and party != speaker))
        self.owed = [each for each in reversed(talk.recent) if each.receiver == speaker]
        self.mine = [each for each in reversed(talk.recent) if each.sender == speaker]
        self.done: list[Turn] = []

    def turns(self) -> list[Turn]:
        acts = [act for act in self.reading.acts if act.kind in self.specs]
        replies = [act for act in acts if self.specs[act.kind].kind == "reply"]
        others = [act for act in acts if self.specs[act.kind].kind != "reply"]
        kinds = {act.kind for act in replies}
        if "challenge" in kinds or ("correct" in kinds and not any(map(self._repeated_by, others))):
            self._challenge(outright="challenge" in kinds)
        echoes = self._echoes(others)
        for act in replies:
            if act.kind in ("confirm", "correct"):
                self._judge(act, restating=any(self._originates(each) for each in others))
        for act in others:
            if act not in echoes:
                self._send(act) if self._originates(act) else self._stray(act)
        for act in replies:
            if act.kind == "say_again":
                self._query(act)
            elif act.kind == "acknowledge":
                self._acknowledge(act)
            elif not any(turn.act is act for turn in self.done) and act.kind != "challenge":
                self._turn("remark", self._addressee(act), act)
        self._finish()
        return self.done

    def _turn(self, kind: TurnKind, to: Party | None, act: Act | None = None, exchange: Exchange | None = None) -> None:
        self.done.append(Turn(kind, self.index, self.call, self.speaker, to, act, exchange))
        if exchange and exchange.sender != self.speaker:
            exchange.replied, exchange.calls = True, 0

    def _touched(self, exchange: Exchange) -> bool:
        return any(turn.exchange is exchange for turn in self.done)

    def _originates(self, act: Act) -> bool:
        spec = self.specs[act.kind]
        return not spec.by or self.speaker.role in spec.by

    def _addressee(self, act: Act | None = None) -> Party | None:
        roles = self.specs[act.kind].to if act else ()
        directory, partner = self.talk.directory, self.talk._partner.get(self.speaker.id)
        if act and act.get("train") and self.speaker.role != DRIVER and (not roles or DRIVER in roles):
            return directory.driver(str(act.get("train")))
        named = [party for party in self.named if party.role in roles or not roles]
        if self.speaker.role == DRIVER:
            named = [party for party in named if party.role != DRIVER] if not roles else named
        if named:
            return named[0]
        if partner and (partner.role in roles or not roles):
            return partner
        for role in roles:
            holders = [party for party in directory.of_role(role) if party != self.speaker]
            if len(holders) == 1 or (holders and role != DRIVER):
                return holders[0]
        return None if roles else next((p for p in directory.parties.values() if p != self.speaker), None)

    def _repeated_by(self, act: Act) -> Exchange | None:
        """The exchange that `act` would be a repeat of."""
        for exact in (True, False):
            for each in self.owed:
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
                if not exact and act.kind in each.spec.echoes and act.get("motion") != "moving" and not each.understood:
                    return each
        return None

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
        return used

    def _read_back(self, exchange: Exchange, act: Act, loose: dict[str, Any]) -> None:
        values = {name: value for name, value in {**loose, **act.fields}.items() if name in exchange.spec.fields}
        if act.kind != exchange.act.kind and exchange.act.kind == "hold":
            values.pop("train", None)
        places = {each.get("at") for each in self.reading.acts} | {loose.get("at")}
        mentioned = {exchange.act.get("from")} & places - {None}
        exchange.compare(values, mentioned, self.talk._implied)
        doubted = self.reading.unread or set(self.reading.doubts) & set(exchange.act.fields)
        if exchange.wrong:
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

    def _challenge(self, outright: bool) -> None:
        """A refusal of the order last received. A bare "negative" is one only while that order is unanswered."""
        for each in self.owed:
            if each.is_order and each.live and each.act.kind not in STOPS and (outright or each.state == "sent"):
                if each.fire("challenge"):
                    self._turn("challenged", each.sender, Act("challenge"), each)
                return
        if outright:
            self._turn("remark", self._addressee(), Act("challenge"))

    def _awaiting_me(self, states: tuple[str, ...]) -> list[Exchange]:
        """My exchanges in these states with whoever this call is for."""
        waiting = [each for each in self.mine if each.state in states]
        if self.named and self.speaker.role != DRIVER:
            return [each for each in waiting if {each.receiver, each.intruder} & set(self.named)]
        latest = max(waiting, key=lambda each: each.touched, default=None)
        return [each for each in waiting if latest and each.receiver == latest.receiver]

    def _judge(self, act: Act, restating: bool) -> None:
        """The sender's word on a read-back."""
        if act.kind == "confirm":
            if any(each.kind == "correct" for each in self.reading.acts):
                return
            for each in self._awaiting_me(("repeated", "unclear", *FAULTY)):
                if not (restating and each.state in FAULTY and self._restated(each)):
                    each.confirm()
                    self._turn("confirmed", each.intruder or each.receiver, act, each)
            return
        faulty = self._awaiting_me((*FAULTY, "let_stand", "unclear"))
        for each in faulty or self._awaiting_me(("repeated", "sent") if restating else ("repeated",)):
            to = each.intruder or each.receiver
            if each.state != "sent":
                self._reopen(each)
            each.intruder = None
            self._turn("corrected", to, act, each)

    def _restated(self, exchange: Exchange) -> bool:
        return any(act.kind == exchange.act.kind for act in self.reading.acts)

    def _reopen(self, exchange: Exchange) -> None:
        exchange.fire("send_again")
        for name in exchange.wrong:
            exchange.echo.pop(name, None)
        exchange.wrong, exchange.echoed_at, exchange.repeat_asked = (), None, True

    def _send(self, act: Act) -> None:
        spec, to = self.specs[act.kind], self._addressee(act)
        if act.kind == "stop_all":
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
        earlier = next((e for e in self.mine if e.receiver == to and e.act.kind == act.kind and e.live), None)
        if earlier and (earlier.open or earlier.state == "let_stand") and earlier.index != self.index:
            if all(
                name in earlier.act.fields and same(name, value, earlier.act.get(name))
                for name, value in act.fields.items()
            ):
                earlier.calls += 1
                if earlier.intruder in self.named:
                    earlier.intruder = None
                self._reopen(earlier)
                self._turn("resent", to, earlier.act, earlier)
                return
            if earlier.state == "queried":
                act = Act(act.kind, {**earlier.act.fields, **act.fields})
            self._withdraw(earlier)
        if act.kind in STOPS:
            for each in self.mine:
                if each.receiver == to and each.is_order and each.spec.teletexto:
                    if each.echoed_at is None and not each.replied:
                        self._withdraw(each)
                    elif not each.understood:
                        each.fire("withdraw")  # no turn: he may have taken it, so it holds the block until cancelled
        exchange = Exchange(self.index, self.call.time, act, spec, self.speaker, to)
        exchange.repeat_asked = "asks_readback" in self.reading.marks
        exchange.relayed = "relayed" in self.reading.marks
        if to is None:
            exchange.fire("answer")
        self.talk.add(exchange)
        self._turn("sent", to, act, exchange)

    def _withdraw(self, exchange: Exchange) -> None:
        if exchange.index != self.index and exchange.fire("withdraw"):
            exchange.retracted = not exchange.replied and self.call.time - exchange.time <= RETRACTION
            self._turn("withdrawn", exchange.receiver, exchange.act, exchange)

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
            "remark", self.named[0] if self.named else self.talk._partner.get(self.speaker.id) or self._addressee(), act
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
            many = self.named if self.speaker.role != DRIVER else []
            for to in many or [self._addressee()]:
                self._turn("remark", to, act)

    def _finish(self) -> None:
        """Say what a call with no effect was, and count any understood call as the answer to what was asked."""
        reading = self.reading
        if "chatter" in reading.marks:
            self._turn("chatter", self._addressee())
        if not self.done and not reading.unread:
            self._complete()
        if not self.done:
            to = self._addressee()
            if reading.unread or reading.doubts or set(reading.loose) - {"train"}:
                garbled = next((each for each in self.owed if each.is_order and each.fire("garble")), None)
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

    def _complete(self) -> None:
        """Bare values from a sender supply what he was asked for, or put a wrong read-back right."""
        loose = self.reading.loose
        for each in self._awaiting_me(("queried", *FAULTY)):
            values = {name: value for name, value in loose.items() if name in each.spec.fields}
            if set(values) - {"train"} or (values and "train" not in each.act.fields):
                self._send(Act(each.act.kind, values))
                return
