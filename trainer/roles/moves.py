"""What a role's machine would do next. A simulated colleague does it; for a person it is the hint."""

from dataclasses import dataclass
from enum import IntEnum

from trainer.radio.acts import Act
from trainer.radio.calls import Party


class Urgency(IntEnum):
    ROUTINE = 0
    """New business: it waits for other people's exchanges to end."""
    ANSWER = 1
    """The next word of an exchange in progress."""
    REPLY = 2
    """A read-back, or the word on one: it comes before any new order."""
    SAFETY = 3
    EMERGENCY = 4


@dataclass(frozen=True, slots=True)
class Move:
    why: str
    """Message key of the reason, shown as the first hint. The first act's values can be used in it."""
    clause: str = ""
    acts: tuple[Act, ...] = ()
    to: Party | None = None
    command: str = ""
    """An action, without its slash: `go Magé`. A move has acts or a command, never both."""
    urgency: Urgency = Urgency.ROUTINE
    at: int = 0
    """Not before this time."""
    repeating: bool = False
    missing: tuple[str, ...] = ()
    guess: Act | None = None
    """What the other may have meant, to be put to him as a question."""
    brief: bool = False
    """Said without names, as the calls of a count-down are."""
    reminder: bool = False
    """A second call, or a step that only the lack of an answer brings on. It does not keep the railway awake."""
    slip: str = ""
    """The slip that this move commits, which is then used up."""


def say(why: str, clause: str, to: Party | None, *acts: Act, urgency: Urgency = Urgency.ROUTINE, at: int = 0) -> Move:
    return Move(why, clause, acts, to, urgency=urgency, at=at)


def do(why: str, clause: str, command: str, *, urgency: Urgency = Urgency.ROUTINE, at: int = 0) -> Move:
    return Move(why, clause, command=command, urgency=urgency, at=at)
