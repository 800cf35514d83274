"""A person at their post: who they are, what they can consult, and the duties that make up their role."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any

from pydantic import Field

from trainer.files.documents import Model
from trainer.machines import StateMachine
from trainer.plugins import plugin
from trainer.radio.calls import Party
from trainer.radio.conversation import Conversation
from trainer.radio.exchange import Exchange
from trainer.radio.turns import Turn
from trainer.railway.events import Action, Happening
from trainer.railway.world import World
from trainer.roles.moves import Move
from trainer.roles.register import Register
from trainer.roles.slips import Slips

PATIENCE = 45
"""Seconds that a colleague waits for an answer before calling again."""


class Member(Model):
    """One of an exercise's cast."""

    id: str = Field(description="A driver's id is his train's prefix.")
    role: str
    name: str = Field(default="", description="A person's name on the radio, where the role has several holders.")
    at: str | float | None = Field(default=None, description="Where they start: a place or a kilometre.")
    to: str | None = Field(default=None, description="A train's destination.")
    line: int | None = None
    starts: int = Field(default=0, ge=0, description="Seconds into the session at which they begin.")
    plan: dict[str, Any] = Field(default={}, description="The work that they have come to do; see the role's duties.")

    @property
    def party(self) -> Party:
        return Party(self.id, self.role, self.id if self.role == "driver" else self.name)


@dataclass
class Post:
    member: Member
    cast: dict[str, Member]
    world: World
    talk: Conversation
    register: Register
    slips: Slips
    began: int
    simulated: bool
    """A simulated colleague acts on what he heard and may slip. A person's machine follows, and knows better."""
    duties: list["Duty"] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.me = self.member.party

    def take_up(self, names: Iterable[str]) -> None:
        self.duties = [plugin("trainer.roles", name, Duty)(self) for name in names]

    @property
    def now(self) -> int:
        return self.world.now

    @property
    def starts(self) -> int:
        return self.began + self.member.starts

    def colleague(self, role: str) -> Party | None:
        return self.talk.directory.first(role)

    def party(self, who: str) -> Party:
        return self.talk.directory.parties[who]

    def may_act_on(self, order: Exchange) -> bool:
        """A person acts on an order once it is agreed. A colleague also acts on one that was let stand, or
        that he has answered twice with no word back."""
        if order.state == "agreed" or not self.simulated:
            return order.state == "agreed"
        unanswered = order.open and order.echoed_at is not None and self.now - order.echoed_at >= 2 * PATIENCE
        return (order.state == "let_stand" or unanswered) and (
            order.intruder is None or order.intruder == self.me or order.understood
        )

    def moves(self) -> Iterator[Move]:
        """Every duty's moves. New business with somebody waits until he has dealt with the order before."""
        pending = [
            each.receiver
            for each in self.talk.recent
            if each.sender == self.me and each.is_order and each.open and each.state != "queried"
        ]
        for duty in self.duties:
            for move in duty.moves():
                if move.urgency or move.reminder or move.to is None or move.to not in pending:
                    yield move

    def due(self) -> Move | None:
        """The most urgent move whose time has come; among equals, the one whose duty is listed first."""
        return max((move for move in self.moves() if move.at <= self.now), key=lambda move: move.urgency, default=None)


class Duty(StateMachine):
    """One procedure as one role works it.

    A duty changes state only on what is in the log (its holder's own calls and actions included), never in
    `moves`. So the same machine plays a simulated seat and follows a person, whatever that person does.
    """

    def __init__(self, post: Post) -> None:
        super().__init__()
        self.post, self.me, self.world, self.talk, self.register = post, post.me, post.world, post.talk, post.register
        self.line, self.block, self.plan = post.world.line, post.register.block, post.member.plan

    def hear(self, turn: Turn) -> None:
        """Any turn on the channel, whoever it is for."""

    def see(self, happening: Happening) -> None:
        """Any happening. A duty may use only those that its holder could see or that concern his own train."""

    def did(self, action: Action) -> None:
        """The holder's own action."""

    def moves(self) -> Iterable[Move]:
        return ()

    def objects_to(self, order: Exchange) -> Move | None:
        """The challenge to make instead of reading `order` back, if this duty knows it to be unsafe or wrong."""
        return None
