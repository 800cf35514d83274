"""The Operador de Circulação secures points that have lost their indication (RO 2.5.2.1)."""

from collections.abc import Iterator

from trainer.radio.acts import Act
from trainer.radio.turns import Turn
from trainer.railway.events import Happening
from trainer.roles.moves import Move, do, say
from trainer.roles.post import Duty

WALK = 60
"""Seconds to reach the points."""


class ShunterPoints(Duty):
    STATES = ("available", "sent_to_points", "secured")
    TRANSITIONS = (
        ("order", "*", "sent_to_points"),
        ("secure", "sent_to_points", "secured"),
        ("report", "secured", "available"),
    )

    def hear(self, turn: Turn) -> None:
        if turn.to == self.me and turn.kind == "confirmed" and turn.concerns("secure_points"):
            self.fire("order")
        elif turn.speaker == self.me and turn.sends("report_points_secured"):
            self.fire("report")

    def see(self, happening: Happening) -> None:
        order = self.talk.last("secure_points", to=self.me.id)
        if happening.kind == "points_secured" and order and happening.subject == str(order.heard.get("points")):
            self.fire("secure")

    def moves(self) -> Iterator[Move]:
        order = self.talk.last("secure_points", to=self.me.id)
        if order is None or (points := order.heard.get("points")) not in (each.id for each in self.line.points):
            return
        if self.state == "sent_to_points":
            yield do(
                "hints.secure_points",
                "2.5.2.1",
                f"secure {points}",
                at=order.touched + (WALK if self.post.simulated else 0),
            )
        elif self.state == "secured":
            yield say("hints.report_secured", "2.5.2.1", order.sender, Act.of("report_points_secured", points=points))
