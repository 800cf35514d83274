"""The controller and a foreman's work (RO 3.6, 4.2.1.9, 4.2.3): one machine for each foreman."""

from collections.abc import Iterator
from dataclasses import replace

from trainer.clock import hhmm
from trainer.machines import StateMachine
from trainer.radio.acts import Act
from trainer.radio.calls import Party
from trainer.radio.exchange import Exchange
from trainer.radio.turns import Turn
from trainer.railway.block import Occupation
from trainer.railway.line import Span
from trainer.railway.signalling import access_signals
from trainer.roles.controller.desk import ControllerDuty
from trainer.roles.moves import Move, Urgency, say
from trainer.roles.post import Post

USUAL_MINUTES = 30
RELEASE_MINUTES = 15
"""How long information on the trains stays good (RO 4.2.3.4)."""


class WorksCard(StateMachine):
    STATES = ("no_work", "requested", "refused", "granted", "more_time_asked", "handed_back")
    TRANSITIONS = (
        ("request", "*", "requested"),
        ("refuse", "requested", "refused"),
        ("grant", ("no_work", "requested", "refused", "more_time_asked"), "granted"),
        ("challenge", "granted", "requested"),
        ("ask_more_time", "granted", "more_time_asked"),
        ("refuse", "more_time_asked", "granted"),
        ("extend", "more_time_asked", "granted"),
        ("hand_back", ("granted", "more_time_asked", "requested", "refused"), "handed_back"),
    )

    def __init__(self, foreman: Party) -> None:
        super().__init__()
        self.foreman = foreman
        self.request: Exchange | None = None
        self.grant: Exchange | None = None
        self.span: Span | None = None


class ControllerOccupations(ControllerDuty):
    def __init__(self, post: Post) -> None:
        super().__init__(post)
        self.cards = {party.id: WorksCard(party) for party in self.talk.directory.of_role("foreman")}

    def hear(self, turn: Turn) -> None:
        exchange = turn.exchange
        card = exchange and (
            self.cards.get(exchange.sender.id) or self.cards.get(exchange.receiver.id if exchange.receiver else "")
        )
        if not exchange or not card:
            return
        if turn.sends("request_occupation", "request_time_release"):
            card.request = exchange
            card.fire("request")
        elif turn.sends("refuse_occupation", "hold") and turn.speaker == self.me:
            card.fire("refuse")
        elif turn.sends("grant_occupation", "grant_time_release"):
            card.grant, card.span = exchange, self.register.occupied_span(exchange)
            card.fire("grant")
        elif exchange is card.grant and not exchange.live:
            card.fire("challenge")
        elif turn.sends("request_extension"):
            card.fire("ask_more_time")
        elif turn.sends("extend_occupation"):
            card.fire("extend")
        elif turn.sends("end_occupation") and card.foreman.id not in self.block.occupations:
            card.fire("hand_back")

    def moves(self) -> Iterator[Move]:
        for who, card in self.cards.items():
            occupation = self.block.occupations.get(who)
            if card.state in ("requested", "refused"):
                yield from self._decide(card)
            elif card.state == "handed_back" and card.span:
                both = Span(card.span.low, card.span.high, None if who in self.register.fouling else card.span.line)
                yield from self.reopening(access_signals(self.line, both), "hints.reopen_after_bo", "3.6.4.2")
            elif card.grant and card.grant.live and self.register.lacking(card.grant):
                yield from (replace(move, urgency=Urgency.ANSWER) for move in self._decide(card))
            if occupation and card.grant:
                yield from self._tend(card, card.grant, occupation)

    def _decide(self, card: WorksCard) -> Iterator[Move]:
        request, foreman = card.request, card.foreman
        span = request and not self.register.lacking(request) and self.register.span(request.act)
        if not request or not span:
            return
        starts = self.post.began + self.post.cast[foreman.id].starts
        waiting_train = request.act.kind == "request_time_release" and self._waiting_for(span)
        if (
            self.block.obstacles(self.line.sections(span), apart_from=foreman.id)
            or self.post.now < starts
            or waiting_train
        ):
            if card.state == "requested":
                yield say("hints.refuse_bo", "3.6.2.1", foreman, Act("refuse_occupation"))
            return
        if closing := list(self.closing(access_signals(self.line, span), "hints.close_for_bo", "3.6.2.4")):
            yield from closing
        elif request.act.kind == "request_time_release":
            yield say(
                "hints.grant_release",
                "4.2.3.4",
                foreman,
                Act("grant_time_release", request.act.fields).but(minutes=RELEASE_MINUTES),
            )
        else:
            grant = Act("grant_occupation", request.act.fields)
            minutes = self.plan.get("allows") or grant.get(
                "minutes", None if "until" in grant.fields else USUAL_MINUTES
            )
            if minutes:
                grant = grant.but(minutes=None, until=hhmm(-(-(self.post.now + minutes * 60) // 300) * 300))
            yield say("hints.grant_bo", "3.6.1.2", foreman, grant)

    def _waiting_for(self, span: Span) -> bool:
        """A train has called and wants to run over `span`."""
        for driver in self.bound_for(span):
            asked = self.talk.last("request_departure", "report_signal", "request_pass_signal", by=driver.id)
            known = self.block.where(driver.id)
            at_its_end = known.km is not None and min(abs(known.km - span.low), abs(known.km - span.high)) < 1
            if asked and at_its_end and not self.block.of(driver.id):
                return True
        return False

    def _tend(self, card: WorksCard, grant: Exchange, occupation: Occupation) -> Iterator[Move]:
        foreman, span = card.foreman, occupation.span
        yield from self.closing(access_signals(self.line, span), "hints.close_for_bo", "3.6.2.4")
        if card.state == "more_time_asked" and (asked := self.talk.last("request_extension", by=foreman.id)):
            until = max(occupation.until or 0, self.post.now) + asked.act.get("minutes", RELEASE_MINUTES) * 60
            extension = Act.of("extend_occupation", until=asked.act.get("until", hhmm(-(-until // 300) * 300)))
            yield say("hints.extend_bo", "4.2.2.1", foreman, extension)
        if (back := self.talk.last("end_occupation", by=foreman.id, since=grant.time)) and back.state == "sent":
            wrong = say("hints.handback_differs", "3.6.4.1", foreman, Act("say_again"), urgency=Urgency.REPLY)
            yield replace(wrong, missing=("line", "from", "to") if self.line.lines > 1 else ("from", "to"))
        for driver in self.drivers:
            asked = self.talk.last("request_limits", by=driver.id)
            given = asked and self.talk.last("set_limits", to=driver.id, since=asked.time)
            if asked and (not given or self.register.lacking(given)) and driver.plan.get("serves") == foreman.id:
                limits = Act.of(
                    "set_limits",
                    train=driver.id,
                    from_=grant.act.get("from"),
                    to=grant.act.get("to"),
                    line=self.line_field(span.line),
                )
                yield say("hints.set_limits", "3.6.3.1", driver.party, limits)
        overdue = occupation.until is not None and self.post.now > occupation.until
        if foreman.id in self.register.fouling and span.line:
            beside = Span(span.low, span.high, 3 - span.line)
            work = self.reopening if occupation.reported_clear else self.closing
            yield from work(access_signals(self.line, beside), "hints.adjacent_signals", "4.2.1.9")
            yield from self._ask_clear(card, occupation, beside, "hints.ask_adjacent", "4.2.1.9")
        elif occupation.time_release:
            yield from self._ask_clear(card, occupation, span, "hints.ask_clear", "4.2.3.9")
        elif overdue:
            yield from self._ask_clear(card, occupation, span, "hints.ask_overdue", "3.6.4.2")

    def _ask_clear(self, card: WorksCard, occupation: Occupation, span: Span, why: str, clause: str) -> Iterator[Move]:
        asked = self.talk.last("ask_clear", to=card.foreman.id, since=card.grant.time if card.grant else 0)
        if not asked and not occupation.reported_clear and self._waiting_for(span):
            yield say(why, clause, card.foreman, Act.of("ask_clear", line=self.line_field(span.line)))
