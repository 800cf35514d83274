"""The entries of the train register: how each call and each indication changes what is known of the block."""

from collections.abc import Mapping
from typing import Any

from trainer.clock import deadline
from trainer.radio.acts import Act
from trainer.radio.calls import Party
from trainer.radio.conversation import Conversation
from trainer.radio.exchange import Exchange
from trainer.radio.turns import Turn, says_moving
from trainer.railway.block import Authority, Block, Obstacle, Occupation
from trainer.railway.events import Happening
from trainer.railway.line import YARD_REACH, Line, Span
from trainer.railway.signalling import PROCEED, Signalling

AUTHORITIES = {
    "authorise_departure": "departure",
    "grant_line": "ticket",
    "authorise_reverse": "reverse",
    "authorise_rescue": "rescue",
    "authorise_restart": "restart",
    "authorise_pass_signal": "signal",
    "set_limits": "limits",
}
RELEASES = (
    "authorise_departure",
    "authorise_restart",
    "authorise_reverse",
    "authorise_pass_signal",
    "authorise_rescue",
)
"""Orders that let a held or stranded train move again."""
FREEING = ("report_arrival", "report_position", "end_occupation", "report_clear", "cancel_authority")
"""Acts by which whoever holds a stretch can give it up."""
SHORT_OF_DANGER = 0.2


class Ledger:
    def __init__(self, line: Line, talk: Conversation, closed_cast: bool) -> None:
        """With a `closed_cast`, as in a drill, an order to a train that does not exist reserves nothing."""
        self.line, self.talk, self.block, self._closed_cast = line, talk, Block(line), closed_cast
        self.stranded: dict[str, Exchange] = {}
        """Trains that have asked for rescue and have not been authorised to move since."""
        self.signalling = Signalling(line, {})
        """Signals held, faults and points, as the panel shows them."""
        self.fouling: set[str] = set()
        """Foremen whose work is known to foul the adjacent line."""
        self._protected: set[str] = set()
        self._visited: dict[tuple[str, str], int] = {}
        self._signal_cleared: dict[str, int] = {}
        talk.out_of_use = () if line.working == "ticket" else ("request_line", "grant_line")
        if closed_cast and line.working == "automatic":
            talk.is_informal = self._leaves_it_to_the_signals

    def _leaves_it_to_the_signals(self, act: Act, driver: Party) -> bool:
        """ "Pode seguir" to a train whose signals work and are free to clear only ends its wait."""
        known, panel = self.block.where(driver.id), self.signalling
        if act.kind != "authorise_departure" or known.km is None or act.get("line", known.line) != known.line:
            return False
        ahead = self.line.signals_ahead(known.km, known.line or 1, known.direction or 1)[:1]
        amiss = panel.faults or panel.undetected or self.block.hazards or self.block.radio_spans
        return not (amiss or driver.id in self.stranded or any(signal.id in panel.held for signal in ahead))

    def km(self, act: Act, place: str = "at", km: str = "km") -> float | None:
        found: float | None = act.get(km, self.line.km_of.get(act.get(place)))
        return found

    def span(self, act: Act) -> Span | None:
        """The stretch between an act's two places, or its two kilometres."""
        one, other = self.km(act, "from", "km"), self.km(act, "to", "to_km")
        if one is None or (other is None and "km" not in act.fields):
            return None
        return Span.between(one, one if other is None else other, act.get("line"))

    def train_of(self, exchange: Exchange) -> str:
        party = exchange.receiver if exchange.is_order else exchange.sender
        if party and party.role == "driver":
            return party.id
        return self.talk.directory.driver(str(exchange.act.get("train", ""))).id

    def authority(self, exchange: Exchange) -> Authority | None:
        """The authority that an order amounts to, its gaps filled from what is known of the train."""
        act, train = exchange.act, self.train_of(exchange)
        known, held, kind = self.block.where(train), self.block.of(train), AUTHORITIES[exchange.act.kind]
        line = act.get("line", known.line) if self.line.lines > 1 else 1
        if exchange.spec.readback == "advised":
            return None
        if kind == "signal":
            signal = self.line.signal.get(act.get("signal"))
            if signal is None:
                return None
            route = self.signalling.route(signal).span
            ends = (route.low, route.high)[:: signal.direction]
            return Authority(train, ends[0], ends[1], route.line, exchange.id, kind)
        asked = self.talk.last("request_departure", by=train)
        said, limit = self.km(act, "from", ""), self.km(act, "to")
        start = said if said is not None and (held or known.km is None or kind == "limits") else known.km
        digits = "".join(filter(str.isdigit, self.talk.directory.driver(train).name))
        direction = known.direction or (1 if int(digits or 1) % 2 else -1)  # RO 1.5.4.3
        if limit is None and kind == "departure":
            limit = exchange.beside.get("to_km", exchange.beside.get("km"))
        if limit is None and kind == "restart" and held:
            limit = held[-1].limit
        if limit is None and asked and kind == "departure":
            limit = self.km(asked.act, "to")
        if start is None and limit is not None:
            start = yard.km if (yard := self.line.next_yard(limit, -direction)) else None
        if limit is None and start is not None and self.block.needs_authority(start + direction, line):
            limit = yard.km if (yard := self.line.next_yard(start, direction)) else None
        if start is None or limit is None:
            return None
        if said is not None and (start - said) * (limit - said) > 0:
            start = said  # it was said to run from further back than the train is known to be
        return Authority(train, start, limit, line, exchange.id, kind, in_hand=kind != "ticket")

    def see(self, happening: Happening) -> None:
        kind, train = happening.kind, happening.subject
        self.signalling.follow(happening)
        if kind == "entered_yard":
            self._visited[train, happening.get("at")] = happening.time
        elif kind in ("protecting", "started"):
            (self._protected.add if kind == "protecting" else self._protected.discard)(train)
        elif kind == "signal_sighted" and happening.get("aspect") in PROCEED and not self.block.hazards:
            self._signal_cleared[train] = happening.time  # a wait at a signal ends when it clears
        elif (
            kind == "train_passed"
            and (works := self.block.occupations.get(happening.get("gang")))
            and not works.time_release
        ):
            works.reported_clear = False
        tracked = self.line.working == "automatic" and "direction" in happening.facts
        if kind == "placed" or tracked:  # track circuits show a CTC controller where trains are
            known = self.block.where(train)
            known.km, known.line = happening.get("km"), happening.get("line")
            known.moving = kind == "started" or happening.get("speed", 0) > 0
            known.direction = known.direction or happening.get("direction")
            self.block.authorities = [
                each
                for each in self.block.authorities
                if each.train != train
                or each.kind not in ("signal", "restart")
                or (each.limit - happening.get("km")) * each.direction > 0.06
            ]
        elif kind == "ticket":
            for authority in self.block.of(happening.get("train")):
                authority.in_hand = True
        elif kind == "works_foul":
            self.fouling.add(train)
        elif kind == "hazard_removed":
            self.block.hazards.clear()

    def hear(self, turn: Turn) -> None:
        exchange = turn.exchange
        if exchange is None:
            return
        if turn.kind == "withdrawn" or (turn.kind == "challenged" and exchange.echoed_at is None):
            if not (exchange.confirmed and exchange.act.kind in AUTHORITIES):
                self.block.withdraw(exchange.id)  # one that he has taken holds the block until it is cancelled
        elif turn.kind == "sent":
            if exchange.act.kind in AUTHORITIES:
                self._authorise(exchange)
            elif handler := getattr(self, f"_on_{exchange.act.kind}", None):
                handler(exchange, turn)
        elif turn.kind == "read_back" and exchange.understood:
            self._understood(exchange, turn)

    def _authorise(self, exchange: Exchange) -> None:
        train = self.train_of(exchange)
        if self._closed_cast and train not in self.talk.directory.parties:
            return
        if authority := self.authority(exchange):
            self.block.authorities.append(authority)
        if exchange.act.kind in RELEASES:
            self.stranded.pop(train, None)

    def _understood(self, exchange: Exchange, turn: Turn) -> None:
        train = self.train_of(exchange)
        held, known = self.block.of(train), self.block.where(train)
        new = next((each for each in held if each.order == exchange.id), None)
        if exchange.act.kind == "cancel_authority":
            says = next((act for act in turn.call.reading.acts if act.kind == "report_position"), None)
            if says:
                self._locate(train, says)
            if not known.moving:
                self.block.authorities = [each for each in self.block.authorities if each.train != train]
        elif new and new.kind != "signal" and not known.moving:
            superseded = [
                each for each in held if each is not new and (each.start == new.start or new.kind != "departure")
            ]
            self.block.authorities = [each for each in self.block.authorities if each not in superseded]

    def _locate(self, train: str, act: Act) -> None:
        if self._closed_cast and self.line.working == "automatic":
            return  # the track circuits know better than a rounded kilometre
        known, km = self.block.where(train), self.km(act)
        known.line = act.get("line", known.line) if self.line.lines > 1 else 1
        if act.get("motion"):
            known.moving = act.get("motion") == "moving"
        if km is not None:
            known.km = km
        elif not known.moving and known.km is not None and act.get("motion") and (held := self.block.of(train)):
            if self.talk.last("report_departure", by=train) and self.line.yard_at(known.km):
                known.km += 2 * YARD_REACH * held[0].direction  # stopped somewhere out in the section

    def _on_request_departure(self, exchange: Exchange, _turn: Turn) -> None:
        train, km = exchange.sender.id, self.km(exchange.act, "from")
        known = self.block.where(train)
        if km is not None and not (self._closed_cast and not self.block.of(train)):
            known.km, known.moving = km, False

    def _on_report_departure(self, exchange: Exchange, _turn: Turn) -> None:
        self.block.where(exchange.sender.id).moving = True

    def _on_report_position(self, exchange: Exchange, turn: Turn) -> None:
        if exchange.act.get("motion") == "moving" and not says_moving(turn):
            return
        train, km = exchange.sender.id, self.km(exchange.act)
        self._locate(train, exchange.act)
        at_limit = any(km is not None and abs(each.limit - km) <= YARD_REACH for each in self.block.of(train))
        if km is not None and at_limit and exchange.act.get("motion") == "stopped":
            self.block.release(train, km)

    def _on_report_arrival(self, exchange: Exchange, turn: Turn) -> None:
        train, km = exchange.sender.id, self.km(exchange.act)
        if km is not None and not says_moving(turn):
            known = self.block.where(train)
            known.km, known.moving = km, False
            self.block.release(train, km)
            self._visited[train, exchange.act.get("at")] = exchange.time
            self.stranded.pop(train, None)

    def _on_request_rescue(self, exchange: Exchange, _turn: Turn) -> None:
        self.stranded[exchange.sender.id] = exchange
        self._locate(exchange.sender.id, exchange.act.but(motion="stopped"))

    def _on_report_failure(self, exchange: Exchange, _turn: Turn) -> None:
        self._locate(exchange.sender.id, exchange.act)

    def _on_request_reverse(self, exchange: Exchange, _turn: Turn) -> None:
        """A driver who has reported a danger, and not where he is, stands just short of it."""
        known = self.block.where(exchange.sender.id)
        danger = next((each for each in self.block.hazards if each.holder == exchange.sender.id), None)
        if danger and known.km is not None and self.line.yard_at(known.km) and not danger.span.holds(known.km):
            known.km, known.moving = danger.span.low - SHORT_OF_DANGER * (known.direction or 1), False

    def _on_sos(self, exchange: Exchange, turn: Turn) -> None:
        """An SOS with no cause given is taken for a danger where the train is."""
        self._locate(exchange.sender.id, exchange.act)
        kinds = {act.kind for act in turn.call.reading.acts}
        if "report_hazard" in kinds or kinds <= {"sos", "report_position"}:
            self._on_report_hazard(exchange, turn)

    def _on_report_hazard(self, exchange: Exchange, turn: Turn) -> None:
        sos = next((act for act in turn.call.reading.acts if act.kind == "sos"), Act("sos"))
        danger = next((act for act in turn.call.reading.acts if act.kind == "report_hazard"), sos)
        act = Act("report_hazard", {**sos.fields, **danger.fields})
        km = self.km(act) or self.block.trains.get(exchange.sender.id, self.block.where("")).km
        if km is not None:
            line = act.get("line") if turn.call.reading.marks.isdisjoint(("both_lines", "other_line")) else None
            hazard = Obstacle("hazard", exchange.sender.id, Span(km - 0.01, km + 0.01, line), exchange.id)
            self.block.hazards = [each for each in self.block.hazards if each.holder != hazard.holder] + [hazard]

    def occupied_span(self, exchange: Exchange) -> Span | None:
        """What a grant covers; what it leaves unsaid is taken from the request."""
        asked = exchange.receiver and self.talk.last(
            "request_occupation", "request_time_release", by=exchange.receiver.id
        )
        return self.span(Act("", {**(asked.act.fields if asked else {}), **exchange.act.fields}))

    def _on_grant_occupation(self, exchange: Exchange, turn: Turn) -> None:
        by_km = self.span(Act("", {**turn.call.reading.loose, **exchange.act.fields}))
        if exchange.receiver and (span := self.occupied_span(exchange) or (by_km and self.line.sections(by_km))):
            holder, release = exchange.receiver.id, exchange.act.kind == "grant_time_release"
            # The time may have been said in a sentence of its own.
            until = _end(exchange.act.fields, exchange.time) or _end(turn.call.reading.loose, exchange.time)
            self.block.occupations[holder] = Occupation(holder, span, until, exchange.id, release)

    _on_grant_time_release = _on_grant_occupation

    def _on_extend_occupation(self, exchange: Exchange, _turn: Turn) -> None:
        if exchange.receiver and (occupation := self.block.occupations.get(exchange.receiver.id)):
            more = exchange.act.get("minutes", 0) * 60
            if "until" in exchange.act.fields or occupation.until is None:
                occupation.until = _end(exchange.act.fields, exchange.time)
            else:
                occupation.until = max(occupation.until, exchange.time) + more

    def _on_report_clear(self, exchange: Exchange, _turn: Turn) -> None:
        if occupation := self.block.occupations.get(exchange.sender.id):
            # An occupation of his own line stays the foreman's until he hands it back, wherever his gang is.
            occupation.reported_clear = occupation.time_release or occupation.holder in self.fouling

    def _on_end_occupation(self, exchange: Exchange, _turn: Turn) -> None:
        occupation = self.block.occupations.get(exchange.sender.id)
        if occupation and not exchange.relayed and self.names_occupation(exchange.act, occupation):
            del self.block.occupations[exchange.sender.id]
            inside = [e for e in self.block.authorities if e.kind == "limits" and e.span.overlaps(occupation.span)]
            self.block.authorities = [each for each in self.block.authorities if each not in inside]

    def names_occupation(self, act: Act, occupation: Occupation) -> bool:
        """Whether a hand-back's limits and line, as far as it gives them, are those of the occupation."""
        said, span = self.span(act), occupation.span
        return span.on(act.get("line")) and (said is None or (said.low, said.high) == (span.low, span.high))

    def _on_establish_radio_block(self, exchange: Exchange, _turn: Turn) -> None:
        if (span := self.span(exchange.act)) and span not in self.block.radio_spans:
            self.block.radio_spans.append(span)

    def _on_lift_radio_block(self, exchange: Exchange, _turn: Turn) -> None:
        lifted = self.span(exchange.act)
        self.block.radio_spans = [span for span in self.block.radio_spans if lifted and not span.overlaps(lifted)]


def _end(values: Mapping[str, Any], said_at: int) -> int | None:
    if "until" in values:
        return deadline(values["until"], said_at)
    return said_at + values["minutes"] * 60 if "minutes" in values else None
