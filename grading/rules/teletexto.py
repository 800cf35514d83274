"""A teletexto goes in person (RO 1.4.2.1) and with the train stopped (1.4.2.2)."""

from grading.scene import Watcher
from trainer.radio.directory import DRIVER
from trainer.radio.exchange import Exchange
from trainer.radio.turns import Turn, says_moving, says_stopped

STILL_MOVING = 40
"""Seconds for which a train that was said to be moving is taken to be."""


class Teletextos(Watcher):
    def hear(self, turn: Turn) -> None:
        exchange, speaker = turn.exchange, turn.speaker
        if turn.kind == "remark" and turn.act and self.talk.catalogue.acts[turn.act.kind].teletexto:
            spec = self.talk.catalogue.acts[turn.act.kind]
            own_news = "train" in spec.fields and "train" not in turn.act.fields  # a foreman's "I have just arrived"
            if spec.kind != "order" and not own_news and speaker.role not in (*spec.by, *spec.to):
                self.fault("sent_for_another", speaker.id, message=turn.act)
        if exchange is None or not exchange.spec.teletexto:
            return
        key = "order", exchange.id, "moving"
        if turn.kind == "sent" and exchange.relayed:
            self.fault(
                "sent_through_another",
                speaker.id,
                ("order", exchange.id, "relayed"),
                due=[exchange.act],
                message=exchange.act,
            )
        if speaker.role == DRIVER and turn.kind in ("sent", "read_back") and exchange.act.kind != "report_arrival":
            if self.scene.is_moving(speaker.id) or says_moving(turn) or self._just_said_moving(turn):
                self.fault("teletexto_on_the_move", speaker.id, key, message=exchange.act)
        if turn.kind == "sent" and turn.to and turn.to.role == DRIVER and self._known_to_move(turn.to.id):
            self._blame_sender(exchange, key, unless=[turn.to.id])
        elif (
            turn.kind == "confirmed" and turn.to and any(map(says_moving, self.talk.last_turns.get(turn.to.id, ())[:1]))
        ):
            self._blame_sender(exchange, key, unless=[])
        elif turn.kind in ("read_back", "queried") and says_stopped(turn) and not self.scene.drill:
            self.acquit(exchange.sender.id, key)

    def _just_said_moving(self, turn: Turn) -> bool:
        """In a transcript, in the call that this teletexto answers."""
        said = self.talk.last("report_position", by=turn.speaker.id, since=turn.time - STILL_MOVING)
        moving = said is not None and said.act.get("motion") == "moving" and self.block.where(turn.speaker.id).moving
        return moving and not self.scene.drill and not says_stopped(turn)

    def _blame_sender(self, exchange: Exchange, key: object, unless: list[str]) -> None:
        self.fault(
            "teletexto_on_the_move",
            exchange.sender.id,
            key,
            message=exchange.act,
            unless_said=unless,
            since=exchange.time - 600,
        )

    def _known_to_move(self, train: str) -> bool:
        """The controller can know only this: a departure or an authority, and no stop since."""
        known = self.block.where(train)
        if not self.scene.drill:
            return known.moving
        return self.scene.is_moving(train) and (known.moving or bool(self.block.of(train)))
