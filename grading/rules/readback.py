"""Read-back and its checking (RO 1.4.1.2, 1.4.1.6, 1.1.5.2q). One slip is one finding for each person at fault."""

from typing import Any

from grading.scene import Scene, Watcher
from trainer.radio.acts import Act
from trainer.radio.exchange import FAULTY, Exchange
from trainer.radio.turns import Turn
from trainer.railway.events import Happening

LEFT_UNANSWERED = 90
"""Seconds that a transcript must run on before an order with no reply counts as let stand."""
TAKING_UP = ("correct", "hold", "cancel_authority", "challenge")
ACTING = ("started", "shunting.started", "gang_on_line", "ticket")


def receivers_key(exchange: Exchange) -> tuple[str, int]:
    return "readback", exchange.id


class ReadBacks(Watcher):
    def __init__(self, scene: Scene) -> None:
        super().__init__(scene)
        self._unsettled: dict[int, Exchange] = {}
        self._latest: dict[str, list[Exchange]] = {}
        """Each receiver's orders since he last acted."""
        self._acted_on: set[int] = set()
        self._gone_back: set[int] = set()
        self._faulty_at: dict[int, int] = {}

    def hear(self, turn: Turn) -> None:
        exchange = turn.exchange
        if exchange is None:
            return
        if turn.kind == "sent" and exchange.is_order and exchange.spec.readback != "none" and exchange.receiver:
            self._unsettled[exchange.id] = exchange
            self._latest.setdefault(exchange.receiver.id, []).append(exchange)
        elif turn.sends("report_departure", "report_arrival") or (
            turn.sends("report_not_clear") and not self.scene.drill
        ):
            self._acted(turn.speaker.id)
        elif turn.kind == "withdrawn" and exchange.retracted:
            self.scene.forget(exchange)
        elif turn.kind == "read_back" or (turn.kind == "answered" and exchange.id in self._faulty_at):
            self._read_back(exchange, turn)
        elif turn.kind == "intruded":
            self._faulty_at[exchange.id] = turn.index
            self.fault(
                "took_anothers_order",
                turn.speaker.id,
                receivers_key(exchange),
                order=exchange.act,
                train=turn.speaker.id,
            )
            self._latest.setdefault(turn.speaker.id, []).append(exchange)
        elif turn.kind == "unread":
            for party in (exchange.sender, exchange.receiver):
                self.doubt(party and party.id, ("unclear", exchange.id), turn.index)
        elif turn.kind == "confirmed" and exchange.state == "let_stand":
            self._let_stand(exchange, confirmed_at=turn.index)
        elif turn.kind == "confirmed" and turn.time - (exchange.echoed_at or turn.time) >= 2 * LEFT_UNANSWERED:
            self._never_confirmed(exchange)  # so late a word is about something else
        elif turn.kind in ("corrected", "resent", "withdrawn"):
            self._taken_up(exchange)
        if exchange.state == "agreed" and exchange.intruder is None:
            self._unsettled.pop(exchange.id, None)

    def see(self, happening: Happening) -> None:
        if happening.kind in ACTING:
            self._acted(happening.subject)

    def _read_back(self, exchange: Exchange, turn: Turn) -> None:
        who, key, act = turn.speaker.id, receivers_key(exchange), exchange.act
        if exchange.id in self._acted_on:
            return
        if exchange.state not in FAULTY:
            for party in (exchange.sender.id, who):
                self.acquit(party, ("unclear", exchange.id))
            self._put_right(exchange)
            return
        self._faulty_at[exchange.id], self._unsettled[exchange.id] = turn.index, exchange
        if exchange.wrong:
            self.fault("readback_wrong", who, key, index=turn.index, due=[act], **self._values(exchange))
        elif exchange.spec.readback == "advised" or (
            exchange.spec.readback == "on_request" and not exchange.repeat_asked
        ):
            self.fault("readback_advised", who, key, due=[act], order=act)
        else:
            rule = "readback_incomplete" if set(exchange.echo) - {"line"} else "readback_missing"
            self.fault(rule, who, key, due=[act], order=act, missing=list(exchange.missing))

    def _values(self, exchange: Exchange) -> dict[str, Any]:
        return {
            "order": exchange.act,
            "said": {name: exchange.echo[name] for name in exchange.wrong},
            "right": {name: exchange.act.get(name) for name in exchange.wrong},
            "train": self.register.train_of(exchange),
        }

    def _put_right(self, exchange: Exchange) -> None:
        """Before anybody has acted, the order has been rightly repeated after all, or taken back."""
        sender, key = exchange.sender.id, ("stands", exchange.id)
        stood = self.found(sender, key)
        if stood and stood.rule in ("missing_readback_stands", "repeat_not_asked"):
            self.acquit(sender, key)
        elif stood and stood.severity == "critical" and exchange.id in self._gone_back:
            self.fault("confirmed_then_corrected", sender, key, due=stood.due, softens=True, order=exchange.act)
        who = exchange.receiver and exchange.receiver.id
        slip = self.found(who, receivers_key(exchange))
        if slip and slip.severity != "minor" and exchange.id not in self._acted_on:
            self.fault(
                "readback_put_right", who, receivers_key(exchange), due=[exchange.act], softens=True, order=exchange.act
            )

    def _taken_up(self, exchange: Exchange) -> None:
        """The sender has gone back to a faulty read-back."""
        if exchange.id in self._acted_on or exchange.intruder:
            return
        self._gone_back.add(exchange.id)
        if not exchange.live:
            self._put_right(exchange)

    def _let_stand(self, exchange: Exchange, confirmed_at: int | None = None) -> None:
        sender, key = exchange.sender.id, ("stands", exchange.id)
        if (
            (stood := self.found(sender, key))
            and (stood.severity == "critical" or confirmed_at is None)
            and stood.rule != "confirmed_then_corrected"
        ):
            return
        index = confirmed_at if confirmed_at is not None else self._faulty_at.get(exchange.id, exchange.index)
        unless = (
            []
            if confirmed_at is not None
            else [sender]
            if exchange.replied
            else [exchange.receiver and exchange.receiver.id]
        )
        due, since = [Act("correct"), exchange.act], exchange.echoed_at or exchange.time
        about = (*TAKING_UP, exchange.act.kind, *exchange.spec.echoes)
        if exchange.intruder:
            values: dict[str, Any] = {"order": exchange.act, "train": exchange.intruder.id}
            rule = "intruder_not_stopped"
        elif exchange.wrong:
            values, rule = (
                self._values(exchange),
                "wrong_readback_confirmed" if confirmed_at is not None else "wrong_readback_stands",
            )
        elif exchange.spec.readback != "advised":
            unasked = exchange.spec.readback == "on_request" and not exchange.repeat_asked
            values, rule = {"order": exchange.act}, "repeat_not_asked" if unasked else "missing_readback_stands"
        else:
            return
        self.fault(rule, sender, key, index=index, due=due, unless_said=unless, since=since, about=about, **values)

    def _acted(self, who: str) -> None:
        """`who` has moved, or gone on the line: on orders that he never rightly repeated, perhaps."""
        for exchange in self._latest.pop(who, []):
            permissive = exchange.spec.readback == "required" and exchange.act.kind not in (
                "cancel_authority",
                "announce_crossing",
            )
            intruding = exchange.intruder is not None and exchange.intruder.id == who
            mine = exchange.receiver is not None and exchange.receiver.id == who
            if (
                not permissive
                or not (intruding or mine)
                or exchange.state not in ("sent", "queried", "let_stand", *FAULTY)
            ):
                continue
            self._acted_on.add(exchange.id)
            unless = [] if exchange.replied else [who]
            self.fault(
                "moved_on_anothers_order" if intruding else "acted_without_readback",
                who,
                receivers_key(exchange),
                due=[exchange.act],
                unless_said=unless,
                since=exchange.time,
                order=exchange.act,
                train=who,
            )
            if (
                exchange.id not in self._gone_back
                or exchange.state != "sent"
                or self.scene.now - exchange.touched >= LEFT_UNANSWERED
            ):
                self._let_stand(exchange)

    def finish(self) -> None:
        for exchange in self._unsettled.values():
            ignored = exchange.state == "sent" and exchange.calls < 2
            if not exchange.live:
                self._taken_up(exchange)
            elif (
                exchange.state in FAULTY
                or exchange.intruder
                or (ignored and not self.scene.drill and self.scene.now - exchange.touched >= LEFT_UNANSWERED)
            ):
                self._let_stand(exchange)
            elif exchange.state == "repeated" and self.scene.now - exchange.touched > 20:
                self._never_confirmed(exchange, unless=exchange.sender.id)

    def _never_confirmed(self, exchange: Exchange, unless: str | None = None) -> None:
        if exchange.spec.readback != "advised":
            self.fault(
                "no_confirmation",
                exchange.sender.id,
                ("unconfirmed", exchange.id),
                index=exchange.index,
                due=[Act("confirm")],
                order=exchange.act,
                unless_said=[unless],
                since=exchange.touched,
            )
