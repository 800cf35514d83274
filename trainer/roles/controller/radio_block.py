"""The controller under Bloqueio por Rádio (RO 3.1.9, 3.2.3, 3.5.1.2) and BLT (3.2.2): one machine for each train."""

from collections.abc import Iterator
from dataclasses import replace

from trainer.machines import StateMachine
from trainer.radio.acts import Act
from trainer.radio.calls import Party
from trainer.radio.exchange import Exchange
from trainer.radio.turns import Turn
from trainer.railway.block import Obstacle
from trainer.railway.line import Place, Span
from trainer.roles.controller.desk import ControllerDuty
from trainer.roles.moves import Move, Urgency, say
from trainer.roles.post import Member, Post

FORGETS_AFTER = 60
"""Seconds after holding a train at which a colleague with the `unsafe_order` slip lets it go."""


class TrainCard(StateMachine):
    STATES = ("in_yard", "requested", "held", "authorised", "failed")
    TRANSITIONS = (
        ("request", ("in_yard", "held", "failed"), "requested"),
        ("refuse", "requested", "held"),
        ("authorise", ("in_yard", "requested", "held", "failed"), "authorised"),
        ("challenge", "authorised", "requested"),
        ("failure_in_yard", "authorised", "failed"),
        ("cancel", "authorised", "held"),
        ("arrival_notice", ("authorised", "failed"), "in_yard"),
    )

    def __init__(self, driver: Member) -> None:
        super().__init__()
        self.driver = driver
        self.asker: Party = driver.party
        self.order: Exchange | None = None
        self.since = 0


class ControllerRadioBlock(ControllerDuty):
    def __init__(self, post: Post) -> None:
        super().__init__(post)
        self.cards = {driver.id: TrainCard(driver) for driver in self.drivers}

    def hear(self, turn: Turn) -> None:
        exchange = turn.exchange
        if exchange is None:
            return
        cards = [self.cards[train]] if (train := self.register.train_of(exchange)) in self.cards else []
        for card in cards or [each for each in self.cards.values() if each.asker == exchange.receiver]:
            card.since = turn.time
            if turn.sends("request_departure", "request_line"):
                card.asker = exchange.sender
                stuck = self.register.is_held(card.driver.id) or not self.block.of(card.driver.id)
                card.fire("challenge" if stuck and card.state == "authorised" else "request")
            elif turn.sends("hold"):
                card.fire("refuse")
            elif turn.sends("authorise_departure", "grant_line"):
                card.order = exchange
                card.fire("authorise")
            elif exchange is card.order and not exchange.live:
                card.fire("challenge")
            elif turn.sends("cancel_authority"):
                card.fire("cancel")
            elif turn.sends("report_failure") and exchange.act.get("at") in (yard.name for yard in self.line.yards):
                card.fire("failure_in_yard")
            elif turn.sends("report_arrival", "report_position") and not self.block.of(card.driver.id):
                card.fire("arrival_notice")

    def moves(self) -> Iterator[Move]:
        for card in sorted(self.cards.values(), key=lambda each: (each.state != "requested", each.since)):
            if card.state in ("requested", "held"):
                yield from self._dispatch(card)
            elif card.state == "failed" and self.block.of(card.driver.id):
                yield from self._cancel(card, "hints.cancel_for_failure")
            elif card.state == "authorised" and (order := card.order) and order.live:
                yield from self._mend(card, order)

    def _cancel(self, card: TrainCard, why: str) -> Iterator[Move]:
        if not self.talk.last("cancel_authority", to=card.driver.id, since=card.order.time if card.order else 0):
            yield say(why, "3.5.1.2", card.driver.party, Act.of("cancel_authority", train=card.driver.id))

    def _mend(self, card: TrainCard, order: Exchange) -> Iterator[Move]:
        """An authority that was left without a value is given again, whole."""
        asked = order.state == "queried" or not self.post.simulated
        if asked and self.register.lacking(order) and (yards := self._section(card)):
            yield replace(self._authority(card, *yards), urgency=Urgency.ANSWER, slip="")

    def _section(self, card: TrainCard) -> tuple[Place, Place] | None:
        known = self.block.where(card.driver.id)
        here = None if known.km is None else self.line.yard_at(known.km)
        if here is None and known.km is not None and not self.block.of(card.driver.id):
            here = self.line.place_at(known.km)  # his last authority ended at a halt
        onward = here and self.line.next_yard(here.km, known.direction or 1)
        return (here, onward) if here and onward else None

    def _dispatch(self, card: TrainCard) -> Iterator[Move]:
        train, yards = card.driver.id, self._section(card)
        line = self.block.where(train).line
        if yards is None or not self.block.needs_authority((yards[0].km + yards[1].km) / 2, line):
            return
        if self.line.working == "ticket" and card.asker.role == "driver":
            return
        obstacles = self.block.obstacles(Span.between(yards[0].km, yards[1].km, line), apart_from=train)
        early = self.post.now < self.post.began + card.driver.starts
        if not obstacles and not self._is_full(yards[1], train):
            yield replace(self._authority(card, *yards), at=self.post.began + card.driver.starts)
        if card.state == "requested" and (obstacles or early or self._is_full(yards[1], train)):
            yield self._refusal(card, yards[0], obstacles)
        elif self._opposing(card, obstacles) and self.post.slips.armed("unsafe_order", self.me):
            yield replace(self._authority(card, *yards), at=card.since + FORGETS_AFTER, slip="unsafe_order")

    def _is_full(self, yard: Place, train: str) -> bool:
        bound = {each.train for each in self.block.authorities if each.limit == yard.km}
        standing = {t for t, known in self.block.trains.items() if known.km == yard.km and not self.block.of(t)}
        running_on = {driver.id for driver in self.drivers if driver.to != yard.name}  # the others are stabled
        return len((bound | standing) & running_on - {train}) >= yard.tracks

    def _opposing(self, card: TrainCard, obstacles: list[Obstacle]) -> str | None:
        direction = self.block.where(card.driver.id).direction
        trains = (each.holder for each in obstacles if each.kind == "authority")
        return next((train for train in trains if self.block.where(train).direction != direction), None)

    def _authority(self, card: TrainCard, here: Place, onward: Place) -> Move:
        train = card.driver.id
        if self.line.working == "ticket":
            return say(
                "hints.grant_line",
                "3.2.2",
                card.asker,
                Act.of("grant_line", train=train, from_=here.name, to=onward.name),
            )
        act = Act.of(
            "authorise_departure",
            train=train,
            from_=here.name,
            to=onward.name,
            line=self.line_field(self.block.where(train).line),
        )
        if self.post.slips.armed("vague_order", self.me):
            return replace(
                say("hints.authorise", "3.5.1.2", card.asker, act.but(from_=None, to=None)), slip="vague_order"
            )
        return say("hints.authorise", "3.5.1.2", card.asker, act)

    def _refusal(self, card: TrainCard, here: Place, obstacles: list[Obstacle]) -> Move:
        if card.asker.role != "driver":
            return say("hints.refuse", "3.1.9", card.asker, Act("hold"))
        acts = [Act.of("hold", train=card.driver.id)]
        if (other := self._opposing(card, obstacles)) and not self.register.awaited_crossing(card.driver.id):
            acts.append(Act.of("announce_crossing", train=card.driver.id, at=here.name, other=other))
        return say("hints.refuse", "3.1.9", card.asker, *acts)
