"""A call on its way out (a message to be worded) and on its way in (the reading of a text)."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from trainer.radio.acts import Act

WITHHELD = frozenset(("denial", "question", "condition", "retraction"))
"""Marks of a call whose act was not meant as one."""
UNSTATED = ("unsure", "asked", "conditional")
"""The parts of a reading that hold acts which were not done."""


@dataclass(frozen=True, slots=True)
class Name:
    """Somebody as the radio names them: a role, with a driver's prefix or a person's name where it was said."""

    role: str
    name: str = ""


@dataclass(frozen=True, slots=True)
class Message:
    """What somebody means to say. With no acts it is a bare call-up."""

    acts: tuple[Act, ...] = ()
    speaker: Name | None = None
    addressee: Name | None = None
    repeating: bool = False
    """The acts are a read-back of somebody else's, and are worded as one."""
    asks_readback: bool = False
    missing: tuple[str, ...] = ()
    """With `say_again`: the fields that were missing or doubtful, to be named in the request."""
    guess: Act | None = None
    """With `say_again`: what the other may have meant, to be put to him."""


@dataclass(frozen=True, slots=True)
class Reading:
    """All that was understood of one transmission, from its text alone."""

    acts: tuple[Act, ...] = ()
    names: tuple[Name, ...] = ()
    """Everybody named, in the order said. Whoever knows the speaker can tell caller from called."""
    speaker: Name | None = None
    """Who the speaker says they are, where the words make that plain ("aqui é o UG101")."""
    loose: Mapping[str, Any] = field(default_factory=dict)
    """Values stated outside any act ("até Suruí", "linha 2"), by field. Never from a denial or a question."""
    doubts: tuple[str, ...] = ()
    """Fields whose value was said but cannot be trusted: two places alike, several values, a broken prefix."""
    unread: bool = False
    """Something was said that could not be understood, and may have mattered."""
    marks: frozenset[str] = frozenset()
    """How it was said: `over`, `asks_readback`, `repeating`, `chatter`, `question`, `denial`, `condition`,
    `retraction`, `relayed` (passed on for, or through, somebody else), `urgent_N` for an urgent word said N times,
    `disregard` (takes back the call before) and `consent` (a bare "pode")."""
    unsure: tuple[Act, ...] = ()
    """What it may have meant besides. The call is then `unread` too, until its speaker says."""
    asked: tuple[Act, ...] = ()
    """What it asks about, so that a bare yes can answer it."""
    conditional: tuple[Act, ...] = ()
    """Permissions given in advance or on a condition, which are none."""


class Party(NamedTuple):
    """Somebody on the channel. A driver's `id` and `name` are his train's prefix."""

    id: str
    role: str
    name: str = ""

    @property
    def radio_name(self) -> Name:
        return Name(self.role, self.name)


@dataclass(frozen=True, slots=True)
class Spoken:
    """What is kept of a call that was spoken rather than typed."""

    audio: str | None = None
    """The recording, as a path inside `CAMBIO_HOME`."""
    confirmed: bool = False
    """The recogniser was unsure, and the trainee confirmed the text before it was sent."""


@dataclass(frozen=True, slots=True)
class Transmission:
    time: int
    who: str
    text: str
    reading: Reading
    begun: int | None = None
    """When the trainee began to type or speak it. Reaction is timed to here, so slow typing costs nothing."""
    spoken: Spoken | None = None
    model: str | None = None
    """For the trainee's own inputs: what the role's machine would have entered then; empty when it would wait."""
    lost: bool = False
    """The radio had failed, and nobody heard it."""
