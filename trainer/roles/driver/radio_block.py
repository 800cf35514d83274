"""The driver under Bloqueio por Rádio (RO 3.2.3, 3.5): ask, be authorised, run to the limit, give notice of arrival."""

from collections.abc import Iterator
from dataclasses import replace

from trainer.clock import hhmm
from trainer.radio.acts import Act
from trainer.radio.exchange import Exchange
from trainer.radio.turns import Turn
from trainer.railway.events import Happening
from trainer.railway.line import YARD_REACH, Place
from trainer.roles.driver.cab import Aim, DriverDuty
from trainer.roles.moves import Move, Urgency, say
from trainer.roles.post import Post

ASK_AGAIN = 420
"""Seconds after which a waiting driver asks once more."""


class DriverRadioBlock(DriverDuty):
    STATES = ("in_yard", "asked", "waiting", "authorised", "running", "arrived")
    TRANSITIONS = (
        ("request", ("in_yard", "waiting", "authorised"), "asked"),
        ("refusal", ("in_yard", "asked"), "waiting"),
        ("authority", ("in_yard", "asked", "waiting"), "authorised"),
        ("challenge", "authorised", "waiting"),
        ("cancellation", "authorised", "waiting"),
        ("leave_yard", ("in_yard", "asked", "waiting", "authorised", "arrived"), "running"),
        ("stop_in_yard", "running", "arrived"),
        ("arrival_notice", "arrived", "in_yard"),
    )

    def __init__(self, post: Post) -> None:
        super().__init__(post)
        self._order: Exchange | None = None
        self._ticket: str | None = None
        self._since = post.starts

    def hear(self, turn: Turn) -> None:
        exchange, mine = turn.exchange, turn.speaker == self.me
        if exchange is None or self.me not in (exchange.sender, exchange.receiver, exchange.intruder):
            return
        self._since = turn.time
        if turn.sends("request_departure"):
            self.fire("request")
        elif (turn.sends("authorise_departure") and exchange.spec.teletexto) or (mine and turn.kind == "intruded"):
            self._order = exchange
            self.fire("authority")
        elif turn.sends("hold"):
            self.fire("refusal")
        elif turn.sends("cancel_authority"):
            self._order = None
            self.fire("cancellation")
        elif exchange is self._order and not exchange.live:
            self.fire("challenge")
        elif turn.sends("report_arrival") and (yard := self._yard()) and exchange.act.get("at") == yard.name:
            self.fire("arrival_notice")
            if self._limit():
                self.fire("authority")

    def see(self, happening: Happening) -> None:
        if happening.kind == "ticket" and happening.get("train") == self.me.id:
            self._ticket = happening.get("to")
            self.fire("authority")
        elif happening.subject != self.me.id:
            return
        elif happening.kind == "left_yard" or (happening.kind == "started" and not self.line.yard_at(self.train.km)):
            if self._by_word(self.train.km + 0.1 * self.train.heading):
                self.fire("leave_yard")
        elif happening.kind == "stopped" and self._yard():
            self.fire("stop_in_yard")

    def _yard(self) -> Place | None:
        """Where the train stands between two authorities: in a yard, or at a halt that it was sent to."""
        if self.train.moving:
            return None
        halt = self.line.place_at(self.train.km)
        orders = self.talk.received(self.me.id, "authorise_departure")
        sent_here = halt and any(each.confirmed and each.act.get("to") == halt.name for each in orders)
        return halt if sent_here else self.line.yard_at(self.train.km)

    def _by_word(self, km: float) -> bool:
        """Whether, as far as the driver has been told, the line at `km` is worked on somebody's word."""
        told = self.line.working != "automatic" or self.talk.last("establish_radio_block", to=self.me.id)
        return bool(told) and self.block.needs_authority(km, self.train.line)

    def _limit(self) -> str | None:
        """The place that the driver believes he may run to, if it is still ahead."""
        mine = self._order and self.me in (self._order.receiver, self._order.intruder)
        act = self.in_force(self._order) if mine else None
        limit: str | None = act.get("to") if act else self._ticket
        if limit not in self.line.km_of:
            return None
        destination = self.post.member.to
        misheard = self.post.simulated and self._order is not None and "to" in self._order.wrong
        if destination and not misheard and self._ahead(destination) < self._ahead(limit):
            limit = destination
        return limit if self._ahead(limit) > (0 if self.train.moving else YARD_REACH) else None

    def _ahead(self, place: str) -> float:
        return (self.line.km_of[place] - self.train.km) * self.train.direction

    def errand(self) -> Aim | None:
        if limit := self._limit():
            return Aim("hints.run_to_limit", "3.2.3", self.line.km_of[limit], limit)
        destination = self.post.member.to
        if self.line.working != "automatic" or not destination or self.state == "arrived":
            return None
        if self.post.now < self.post.starts and not self.train.moving:
            return None
        stops = [yard for yard in self.line.yards[:: self.train.direction] if self._ahead(yard.name) >= -YARD_REACH]
        stop = next(
            y for y in stops if y.name == destination or y is stops[-1] or self._by_word(y.km + self.train.direction)
        )
        return Aim("hints.run_on_signals", "3.3.3.1", stop.km, stop.name) if self._ahead(destination) > 0 else None

    def objects_to(self, order: Exchange) -> Move | None:
        if order.act.kind != "authorise_departure" or not order.spec.teletexto:
            return None
        yard, act = self.line.yard_at(self.train.km), order.act
        elsewhere = yard is not None and act.get("from", yard.name) != yard.name
        if elsewhere or self._ahead(act.get("to")) <= YARD_REACH or act.get("line", self.train.line) != self.train.line:
            return say(
                "hints.order_does_not_fit",
                "1.1.5.1g",
                order.sender,
                Act("challenge"),
                self.position(),
                urgency=Urgency.REPLY,
            )
        # A colleague objects only over a crossing that he was told of; a person also hears the rest of the channel.
        could_know = self.register.awaited_crossing(self.me.id) or not self.post.simulated
        if could_know and self.register.conflicts(order):
            refusal = Act.of("challenge", train=self.me.name)
            return say("hints.challenge_unsafe", "1.1.5.1g", order.sender, refusal, urgency=Urgency.SAFETY)
        return None

    def moves(self) -> Iterator[Move]:
        yard, destination = self._yard(), self.post.member.to
        if yard is None or not destination or self.plan.get("serves"):
            return
        if self.state == "arrived":
            notice = Act.of("report_arrival", train=self.me.name, at=yard.name, time=hhmm(self.post.now))
            yield say("hints.give_arrival", "3.5.2.4", self.controller, notice)
            return
        onward = self.line.next_yard(yard.km, self.train.direction)
        idle = (
            self.train.failed or self.plan.get("rescue") or self.plan.get("shunting") or self.line.working == "ticket"
        )
        if (
            idle
            or onward is None
            or self._ahead(destination) <= YARD_REACH
            or not self._by_word(yard.km + self.train.direction)
        ):
            return
        if self.register.hazard_ahead(self.me.id) and self.talk.last("authorise_reverse", to=self.me.id):
            return
        request = Act.of("request_departure", train=self.me.name, from_=yard.name, to=onward.name)
        asking = say("hints.request_departure", "3.5.1.2", self.controller, request, at=self.post.starts)
        if self.state == "in_yard":
            yield asking
        elif not self._limit() or self.register.is_held(self.me.id):
            yield replace(asking, at=self._since + ASK_AGAIN * (1 if self.post.simulated else 3), reminder=True)
