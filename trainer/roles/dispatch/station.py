"""The station controller: the notice of a speed limit, his signals, the departure signal and its cancellation."""

from collections.abc import Iterator
from dataclasses import replace

from trainer.messages import number
from trainer.radio.acts import Act
from trainer.radio.exchange import Exchange
from trainer.radio.turns import Turn
from trainer.railway.events import Happening
from trainer.railway.journeys import Call, Journey, Journeys
from trainer.railway.line import Signal
from trainer.railway.speed_limits import Limit
from trainer.roles.dispatch.knowledge import alerts, journeys_of, muddled, orders_past, release
from trainer.roles.moves import Move, Urgency, do, say
from trainer.roles.post import Duty

WONDERING = 45
FORGETTING = 200
"""Seconds before a colleague who has slipped asks himself why the train stands: at the platform, and outside."""
BOXES = {
    "signed": {True: " signed", False: " not signed", None: ""},
    "convel": {True: " with convel", False: " without convel", None: ""},
}


class Station(Duty):
    """Its states are those of the `Call` of the train at his platform. He is named after his station."""

    _alerted = False
    """A driver kept at one of his signals has hooted or called."""
    _muddle: Exchange | None = None

    @property
    def journeys(self) -> Journeys:
        return journeys_of(self)

    def see(self, happening: Happening) -> None:
        if happening.kind == "codes.horn":
            self._alert(happening.subject)

    def hear(self, turn: Turn) -> None:
        if alerts(self.talk, turn):
            self._alert(turn.speaker.id)
        elif turn.kind == "sent" and turn.to == self.me and muddled(self.talk, turn):
            self._muddle = turn.exchange

    def _alert(self, train: str) -> None:
        red = train in self.journeys.trains and self.journeys.trains[train].red
        self._alerted |= bool(red and self.journeys.territory.station_of(red) == self.me.name)

    def moves(self) -> Iterator[Move]:
        if self._muddle and self._muddle.state == "sent":
            yield say("hints.ask_again", "C.1", self._muddle.sender, Act("say_again"), urgency=Urgency.REPLY)
        for journey in self.journeys.trains.values():
            if journey.call and journey.call.place == self.me.name:
                yield from self._at_platform(journey, journey.call)
            elif (self.line.km_of[self.me.name] - journey.km) * journey.way > 0:
                yield from self._running_in(journey)
            elif self._clear and (exit_ := self.journeys.territory.exit(self.me.name, journey.way)):
                if journey.to != self.me.name and (exit_.km - journey.km) * journey.way > 0:  # it has left on sight
                    yield from self._opening(journey, exit_, "8.3.3")
            if self._clear and not (journey.call and journey.call.emergency):
                yield from release(self, journey.train)

    @property
    def _clear(self) -> bool:
        return self.me.name not in self.journeys.occupied

    def _at_platform(self, journey: Journey, call: Call) -> Iterator[Move]:
        if call.emergency:
            yield from self._cancel(journey, call)
            return
        if journey.moving:
            return
        if notice := self._notice(journey):
            yield notice
            return
        exit_ = self.journeys.territory.exit(call.place, journey.way)
        if self._clear:
            yield from self._opening(journey, exit_, "8.1.1")
        if "depart" in call.needs - call.given:
            depart = do("dispatch.show_depart", "8.1.1", "show depart")
            if self.post.slips.armed("early_departure", self.me):
                yield replace(depart, at=call.due - 10, slip="early_departure")
            elif self._clear and self._passable(journey, exit_) and call.state == "finished":
                if call.needs - call.given == {"depart"}:
                    yield self._by_word(journey) or replace(depart, at=self._spoke(journey))

    def _by_word(self, journey: Journey) -> Move | None:
        """A colleague's slip: words on the radio in place of the departure signal."""
        if not self.post.slips.armed("by_word", self.me):
            return None
        word = Act.of("authorise_restart", train=journey.train)
        return replace(say("dispatch.show_depart", "8.1.1", self.post.party(journey.train), word), slip="by_word")

    def _spoke(self, journey: Journey) -> int:
        """Having said it, a colleague takes a while to see that the driver wants the signal."""
        word = self.talk.last("authorise_restart", to=journey.train, by=self.me.id)
        return word.time + WONDERING if word and self.post.simulated else 0

    def _cancel(self, journey: Journey, call: Call) -> Iterator[Move]:
        mine = call.alarms.get(self.me.id, set())
        if call.witness == self.me.id and (call.given or journey.moving or mine):
            if "sound" not in mine:
                yield do("dispatch.station_cancels", "8.2.2", "whistle ooooo", urgency=Urgency.EMERGENCY)
            elif "flag" not in mine:
                yield do("dispatch.show_stop_too", "8.2.2", "show stop", urgency=Urgency.EMERGENCY)

    def _running_in(self, journey: Journey) -> Iterator[Move]:
        territory, place = self.journeys.territory, self.me.name
        exit_ = territory.exit(place, journey.way)
        if self._clear and journey.red and journey.red == territory.home(place, journey.way):
            yield from self._opening(journey, journey.red, "A.3.1.1.1")
        if not journey.awaits_signal(place) or self.post.slips.armed("stays_indoors", self.me):
            return
        if not self._clear:
            if journey.shown != "stop":
                yield do("dispatch.show_stop", "3.1", "show stop")
        elif journey.shown is None:
            yield from self._opening(journey, exit_, "3.1")
            if self._passable(journey, exit_):
                yield do("dispatch.show_pass", "3.1", "show pass")

    def _passable(self, journey: Journey, signal: Signal | None) -> bool:
        signalling = self.register.signalling
        if signal is None or not (signal.id in signalling.held or signal.id in signalling.faults):
            return True
        return any(order.state == "agreed" for order in orders_past(self.talk, journey.train, signal))

    def _opening(self, journey: Journey, signal: Signal | None, clause: str) -> Iterator[Move]:
        if signal is None or self._passable(journey, signal):
            return
        if signal.id not in self.register.signalling.faults:
            if self._alerted or not self.post.slips.armed("forgets_signal", self.me):
                yield do("dispatch.open_signal", clause, f"open {signal.id}")
            elif not journey.moving:
                remembers = journey.call.due + WONDERING if journey.call else journey.since + FORGETTING
                yield do("dispatch.open_signal", clause, f"open {signal.id}", at=remembers)
        elif not orders_past(self.talk, journey.train, signal):
            order = Act.of("authorise_pass_signal", train=journey.train, signal=signal.id)
            yield say("dispatch.authorise_past", clause, self.post.party(journey.train), order)

    def _notice(self, journey: Journey) -> Move | None:
        limit = self._known_limit() if self.journeys.limit_ahead(journey) else None
        if limit is None or self.journeys.exempt(journey) or journey.noted == limit:
            return None
        slip = next((kind for kind in ("blank_box", "other_train") if self.post.slips.armed(kind, self.me)), "")
        if self.post.simulated and journey.notice:
            return None  # he does not read it again unless it comes back
        train = str(int(journey.train) + 2) if slip == "other_train" else journey.train
        boxes = "" if slip == "blank_box" else BOXES["signed"][limit.signed] + BOXES["convel"][limit.convel]
        form = f"{train} {limit.speed} km/h km {number(limit.km, 'en')} {number(limit.to_km, 'en')}{boxes}"
        return replace(do("dispatch.write_notice", "4.4.5", f"notice {form}"), slip=slip)

    def _known_limit(self) -> Limit | None:
        """The limit, once he has been told of it."""
        told = self.talk.last("restrict_speed", to=self.me.id)
        known = self.me.id in self.journeys.site["known_to"] or (told and self.post.may_act_on(told))
        return self.journeys.limit if known else None
