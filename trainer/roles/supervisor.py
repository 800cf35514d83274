"""The Supervisor de Circulação, whom the controller consults (RO 2.5.2.1, 3.5.1.1, 3.7.2.1). Always simulated.

The RO names nobody to whom a power cut is addressed (2.8.1); here the Supervisor has it done.
"""

from collections.abc import Iterator

from trainer.radio.acts import Act
from trainer.radio.exchange import Exchange
from trainer.radio.turns import Turn
from trainer.roles.moves import Move, Urgency, do, say
from trainer.roles.post import Duty, Post


class Supervisor(Duty):
    STATES = ("available", "consulted", "cutting_power")
    TRANSITIONS = (
        ("consult", "*", "consulted"),
        ("approve", "consulted", "available"),
        ("request_power_cut", "*", "cutting_power"),
        ("report_power_off", "cutting_power", "available"),
    )

    def __init__(self, post: Post) -> None:
        super().__init__(post)
        self._request: Exchange | None = None

    def hear(self, turn: Turn) -> None:
        if turn.to == self.me and (request := turn.sends("consult", "request_power_cut")):
            if not request.spec.lacking(request.act):
                self._request = request
                self.fire(request.act.kind)
        elif turn.speaker == self.me and (answer := turn.sends("approve", "report_power_off")):
            self.fire(answer.act.kind)

    def moves(self) -> Iterator[Move]:
        if (request := self._request) is None:
            return
        line = request.act.get("line")
        live = {line} if line else set(range(1, self.line.lines + 1))
        live -= self.world.dead_lines
        if self.state == "consulted":
            yield say("hints.acknowledge", "3.5.1.1", request.sender, Act("approve", request.act.fields))
        elif self.state == "cutting_power" and live:
            yield do("hints.cut_power", "2.8.1.1", f"cut_power {min(live)}", urgency=Urgency.EMERGENCY)
        elif self.state == "cutting_power":
            yield say(
                "hints.cut_power",
                "2.8.1.1",
                request.sender,
                Act.of("report_power_off", line=line),
                urgency=Urgency.ANSWER,
            )
