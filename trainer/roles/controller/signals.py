"""The controller and a train at a signal that will not clear (RO 2.6.3, 2.6.4, 2.5.2.1): one machine for each train."""

from collections.abc import Iterator

from trainer.machines import StateMachine
from trainer.radio.acts import Act
from trainer.radio.exchange import Exchange
from trainer.radio.turns import Turn
from trainer.railway.events import Happening
from trainer.railway.line import Points, Signal
from trainer.roles.controller.desk import ControllerDuty
from trainer.roles.moves import Move, say
from trainer.roles.post import Post

OVER_POINTS = 10
"""RO 2.6.3.3."""
ON_PLAIN_LINE = 30
"""Our figure: the Marcha de Manobra of RO 2.5.2.3."""


class SignalCard(StateMachine):
    STATES = ("running", "at_signal", "told_to_wait")
    TRANSITIONS = (
        ("report", "*", "at_signal"),
        ("hold", "at_signal", "told_to_wait"),
        ("authority_confirmed", ("at_signal", "told_to_wait"), "running"),
        ("signal_passed", ("at_signal", "told_to_wait"), "running"),
    )
    report: Exchange


class ControllerSignals(ControllerDuty):
    def __init__(self, post: Post) -> None:
        super().__init__(post)
        self.cards = {driver.id: SignalCard() for driver in self.drivers}

    def hear(self, turn: Turn) -> None:
        card = turn.exchange and self.cards.get(self.register.train_of(turn.exchange))
        if not card:
            return
        if (report := turn.sends("report_signal", "request_pass_signal")) and report.act.get("state") != "passed":
            card.report = report
            card.fire("report")
        elif turn.sends("hold", "announce_crossing"):
            card.fire("hold")
        elif (
            turn.kind == "confirmed"
            and turn.concerns("authorise_pass_signal")
            and turn.exchange
            and turn.exchange.understood
        ):
            card.fire("authority_confirmed")

    def see(self, happening: Happening) -> None:
        if happening.kind == "passed_signal":
            self.cards[happening.subject].fire("signal_passed")

    def moves(self) -> Iterator[Move]:
        for train, card in self.cards.items():
            known = self.block.where(train)
            if card.state == "running" or known.km is None or known.moving:
                continue
            signal = next(iter(self.line.signals_ahead(known.km, known.line or 1, known.direction or 1)), None)
            steps = list(self._towards_authority(train, signal, card.report)) if signal else []
            if card.state == "at_signal" and not any(step.to == card.report.sender for step in steps):
                yield say("hints.hold_at_signal", "2.6.4.1", card.report.sender, Act.of("hold", train=train))
            yield from steps

    def _towards_authority(self, train: str, signal: Signal, report: Exchange) -> Iterator[Move]:
        """The checks of RO 2.6.4.1, then the authority."""
        route = self.panel.route(signal)
        doubtful = [points for points in route.points if points.id in self.panel.undetected]
        if signal.id in self.panel.held or not (doubtful or signal.id in self.panel.faults):
            return
        for points in doubtful:
            yield from self.consulting("points", 0, "2.5.2.1")
            yield from self._make_sure_of(points, signal, train, report)
        if self.block.obstacles(route.span, apart_from=train) or any(self.register.unsafe_points(train, signal)):
            return
        speed = OVER_POINTS if route.points else ON_PLAIN_LINE
        order = Act.of("authorise_pass_signal", train=train, signal=signal.id, line=signal.line, speed=speed)
        yield say("hints.authorise_passing", "2.6.4.1", report.sender, order)

    def _make_sure_of(self, points: Points, signal: Signal, train: str, report: Exchange) -> Iterator[Move]:
        if points.faced_by(signal.line, signal.direction):
            if not self.talk.last("secure_points", by=self.me.id) and (shunter := self.post.colleague("shunter")):
                yield say("hints.have_points_secured", "2.5.2.1", shunter, Act.of("secure_points", points=points.id))
        elif not self.talk.last("check_points", to=train):
            yield say(
                "hints.have_points_checked",
                "2.5.2.1",
                report.sender,
                Act.of("check_points", train=train, points=points.id),
            )
