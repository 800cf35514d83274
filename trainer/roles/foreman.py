"""The Encarregado dos Trabalhos (RO 3.6, 4.2): ask for the line, work inside the grant, get clear, hand back.

His plan gives `from`, `to`, `line` and `km` (the site), `work` (minutes of it), `minutes` (to ask for), and
optionally `time_release: true` or the service `train` that he directs.
"""

from collections.abc import Iterator
from dataclasses import replace

from trainer.radio.acts import Act
from trainer.radio.exchange import Exchange
from trainer.radio.turns import Turn
from trainer.railway.block import Occupation
from trainer.railway.events import Happening
from trainer.roles.moves import Move, Urgency, do, say
from trainer.roles.post import Duty, Post

NOTICE = 180
"""Seconds before a time release runs out at which the foreman asks for new information."""
LAST_MOMENT = 60
ASK_AGAIN = 900
GRANTS = ("grant_occupation", "grant_time_release")


class Foreman(Duty):
    STATES = ("preparing", "asked", "granted", "working", "clearing", "clear", "handed_back")
    TRANSITIONS = (
        ("request", "preparing", "asked"),
        ("grant", ("preparing", "asked"), "granted"),
        ("challenge", "granted", "asked"),
        ("go_on_line", ("preparing", "asked", "granted", "clearing", "clear", "handed_back"), "working"),
        ("call_gang_off", "working", "clearing"),
        ("gang_clear", "clearing", "clear"),
        ("hand_back", ("granted", "clear"), "handed_back"),
    )

    def __init__(self, post: Post) -> None:
        super().__init__(post)
        self.controller = post.colleague("controller")
        self._finished, self._ends = False, 0
        self._waiting_for_train = False

    def hear(self, turn: Turn) -> None:
        exchange = turn.exchange
        if exchange is None or self.me not in (exchange.sender, exchange.receiver):
            return
        if turn.sends("request_occupation", "request_time_release"):
            self.fire("request")
        elif turn.sends(*GRANTS):
            self._waiting_for_train = False
            self.fire("grant")
        elif turn.concerns(*GRANTS) and not exchange.live:
            self.fire("challenge")
        elif turn.sends("ask_clear") and (self.plan.get("time_release") or self.me.id in self.register.fouling):
            self._waiting_for_train = True
        elif turn.sends("end_occupation") and self._finished and self.me.id not in self.block.occupations:
            self.fire("hand_back")

    def see(self, happening: Happening) -> None:
        if happening.kind == "train_passed" and happening.get("gang") == self.me.id:
            self._waiting_for_train = False
        if happening.subject != self.me.id:
            return
        triggers = {"gang_on_line": "go_on_line", "gang_clearing": "call_gang_off", "gang_clear": "gang_clear"}
        if happening.kind in triggers:
            self.fire(triggers[happening.kind])
        elif happening.kind == "work_late":
            self._ends = happening.time + happening.get("minutes") * 60
        self._finished |= happening.kind == "work_done"

    def objects_to(self, order: Exchange) -> Move | None:
        span = self.register.occupied_span(order) if order.act.kind in GRANTS else None
        if span and not span.holds(self.plan["km"], self.plan.get("line", 1)):
            return say(
                "hints.grant_misses_site",
                "3.6.2.3",
                order.sender,
                Act("challenge"),
                self._request(),
                urgency=Urgency.REPLY,
            )
        return None

    def _limits(self, kind: str) -> Act:
        return Act.of(kind, line=self.plan.get("line", 1), from_=self.plan["from"], to=self.plan["to"])

    def _request(self) -> Act:
        if self.plan.get("time_release"):
            return self._limits("request_time_release")
        return self._limits("request_occupation").but(minutes=self.plan.get("minutes", 30))

    def _cover(self) -> Occupation | None:
        """The grant that protects the gang just now."""
        occupation, grant = self.block.occupations.get(self.me.id), self.talk.last(*GRANTS, to=self.me.id)
        if not occupation or not grant or not (self.post.may_act_on(grant) or self.state == "working"):
            return None
        expiring = occupation.time_release and self.post.now >= (occupation.until or 0) - LAST_MOMENT
        return None if expiring or occupation.reported_clear or self._waiting_for_train else occupation

    def moves(self) -> Iterator[Move]:
        cover = self._cover()
        if self.state == "working" and (self._finished or not cover):
            yield do("hints.clear_line", "4.2.5.5" if self._finished else "4.2.3.5", "clear", urgency=Urgency.SAFETY)
        yield from self._answer_controller()
        if self.state == "handed_back":
            return
        if self._finished:
            if self.state == "clear":
                yield from self._withdraw()
            return
        yield from self._ask_for_line(cover)
        if cover and self.state in ("granted", "clear"):
            yield from self._begin()

    def _ask_for_line(self, cover: Occupation | None) -> Iterator[Move]:
        asked = self.talk.last("request_occupation", "request_time_release", by=self.me.id)
        granted = asked and self.talk.last(*GRANTS, to=self.me.id, since=asked.time)
        asking = say("hints.request_line_for_work", "3.6.1.2", self.controller, self._request(), at=self.post.starts)
        if asked is None or (self.register.lacking(asked) and not granted):
            yield asking
        elif not granted:
            yield replace(asking, at=asked.touched + ASK_AGAIN * (1 if self.post.simulated else 2), reminder=True)
        elif self.me.id not in self.block.occupations:
            yield asking
        elif self.plan.get("time_release") and not self._waiting_for_train:
            at = (cover.until or 0) - NOTICE if cover else 0
            yield replace(asking, why="hints.renew_release", clause="4.2.3.7", at=at, reminder=bool(cover))
        elif cover and cover.until and self._ends + LAST_MOMENT > cover.until:
            told = self.talk.last("request_extension", by=self.me.id)
            settled = told and self.talk.last("extend_occupation", to=self.me.id, since=told.time)
            prompted = self.talk.last("ask_clear", to=self.me.id)
            if (not told or (settled and settled.state == "agreed")) and (
                prompted or not self.post.slips.armed("overstay", self.me)
            ):
                minutes = -(-(self._ends + 2 * LAST_MOMENT - cover.until) // 300) * 5
                yield say(
                    "hints.request_more_time", "4.2.2.1", self.controller, Act.of("request_extension", minutes=minutes)
                )

    def _answer_controller(self) -> Iterator[Move]:
        asked = self.talk.last("ask_clear", to=self.me.id)
        if asked is None or self.talk.last("report_clear", "end_occupation", by=self.me.id, since=asked.time):
            return
        if self._waiting_for_train:
            if self.state not in ("working", "clearing"):
                yield say(
                    "hints.report_clear", "4.2.1.9", asked.sender, Act.of("report_clear", line=asked.act.get("line"))
                )
        elif asked.state == "sent" and self.state in ("working", "clearing"):
            yield say("hints.report_not_clear", "3.6.4.2", asked.sender, Act("report_not_clear"))

    def _direct_train(self, km: float, order: Act) -> Iterator[Move]:
        train = self.post.party(self.plan["train"])
        last = self.talk.last("order_move", to=train.id)
        if last is None or abs((self.register.km(last.act, "to") or 0) - km) > 0.5:
            yield say("hints.direct_train", "4.2.5.4", train, order.but(train=train.id))

    def _train_is_at(self, km: float) -> bool:
        train = self.world.trains.get(self.plan.get("train", ""))
        return train is None or (not train.moving and abs(train.km - km) <= 0.5)

    def _begin(self) -> Iterator[Move]:
        if self._train_is_at(self.plan["km"]):
            yield do("hints.enter_line", "3.6.2.3", "enter")
        else:
            yield from self._direct_train(self.plan["km"], Act.of("order_move", km=self.plan["km"]))

    def _withdraw(self) -> Iterator[Move]:
        base = self.line.km_of[self.plan["from"]]
        if not self._train_is_at(base):
            yield from self._direct_train(base, Act.of("order_move", to=self.plan["from"]))
        elif self.me.id in self.block.occupations:
            grant = self.talk.last(*GRANTS, to=self.me.id)
            limits = {name: grant.act.get(name) for name in ("line", "from", "to") if grant and grant.act.get(name)}
            yield say("hints.hand_back", "3.6.4.1", self.controller, self._limits("end_occupation").but(**limits))
