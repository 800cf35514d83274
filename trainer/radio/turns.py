"""What a call did to the conversation."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from trainer.radio.acts import Act
from trainer.radio.calls import Party, Transmission
from trainer.radio.exchange import Exchange

TurnKind = Literal[
    "sent",  # a new order, request or report
    "resent",  # the same again: a second call, or the answer to a query or a wrong read-back
    "read_back",  # the exchange's state says how well
    "intruded",
    "confirmed",
    "corrected",
    "queried",
    "challenged",
    "answered",
    "withdrawn",
    "remark",  # an act that belongs to no exchange
    "misnamed",  # a driver's request or report under a prefix that is not his own
    "conditional",  # a permission given in advance or on a condition, which is none
    "call_up",
    "unread",
    "chatter",
]


@dataclass(frozen=True, slots=True)
class Turn:
    kind: TurnKind
    index: int
    call: Transmission
    speaker: Party
    to: Party | None
    act: Act | None = None
    exchange: Exchange | None = None

    @property
    def time(self) -> int:
        return self.call.time

    def sends(self, *kinds: str) -> Exchange | None:
        """The exchange, when this turn opens one with any of these acts."""
        return self.exchange if self.kind == "sent" and self.exchange and self.exchange.act.kind in kinds else None

    def concerns(self, *kinds: str) -> Exchange | None:
        """The exchange, when this turn is any step of one with any of these acts."""
        return self.exchange if self.exchange and self.exchange.act.kind in kinds else None


def says_moving(turn: Turn) -> bool:
    """A call that says both convicts nobody."""
    return any(act.get("motion") == "moving" for act in turn.call.reading.acts) and not says_stopped(turn)


def says_stopped(turn: Turn) -> bool:
    return any(act.get("motion") == "stopped" for act in turn.call.reading.acts)


def unsaid(turn: Turn, lacking: Iterable[str]) -> list[str]:
    """Of the fields that an act lacks, those not said anywhere in its call. "Both lines" names the line."""
    reading = turn.call.reading
    said = {*reading.loose, *(["line"] if "both_lines" in reading.marks else [])}
    return [name for name in lacking if name not in said]
