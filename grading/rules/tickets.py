"""BLT: the line is asked for and granted before a Folha is handed over (RO 3.2.2, 1.2.4.12)."""

from grading.scene import Watcher
from trainer.radio.turns import Turn
from trainer.railway.events import Happening


class Tickets(Watcher):
    def hear(self, turn: Turn) -> None:
        if self.line.working != "ticket" or not (order := turn.sends("grant_line", "authorise_departure")):
            return
        asked = (
            order.act.kind == "grant_line" and order.receiver and self.talk.last("request_line", by=order.receiver.id)
        )
        if not asked:
            self.fault(
                "line_granted_unasked",
                turn.speaker.id,
                ("order", order.id, "asked"),
                train=self.register.train_of(order),
            )

    def see(self, happening: Happening) -> None:
        if happening.kind == "ticket":
            train, place = happening.get("train"), happening.get("to")
            if not any(each.kind == "ticket" and each.limit == self.line.km_of[place] for each in self.block.of(train)):
                self.fault(
                    "ticket_without_grant", happening.subject, index=self.scene.index - 1, train=train, place=place
                )
