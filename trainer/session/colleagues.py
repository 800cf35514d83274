"""The simulated seats: which of them speaks or acts next."""

from dataclasses import replace

from trainer.roles.moves import Move, Urgency
from trainer.roles.post import Post
from trainer.roles.slips import Slips
from trainer.session.channel import Channel

REACTION = 2
"""Seconds between the end of one call and a colleague's answer."""
COURTESY = 40
"""Seconds for which new business waits while other people's exchange is unfinished."""


class Colleagues:
    def __init__(self, posts: list[Post], channel: Channel, slips: Slips) -> None:
        self._posts, self._channel, self._slips = posts, channel, slips
        self._plans: list[tuple[Post, Move]] = []
        self._last_acted: dict[str, int] = {}

    def think(self) -> None:
        plans = [(post, move) for post in self._posts for move in post.moves()]
        self._plans = sorted(plans, key=lambda plan: -plan[1].urgency)

    @property
    def busy(self) -> bool:
        return any(not move.reminder for _, move in self._plans)

    def answering(self, now: int) -> bool:
        """Somebody is about to answer a call."""
        return any(move.acts and move.at <= now and self._answers(post, move) for post, move in self._plans)

    def next_move(self, now: int) -> tuple[Post, Move] | None:
        waiting: set[str] = set()
        for post, move in self._plans:
            if move.at > now or (post.me.id in waiting and not (move.command and move.urgency >= Urgency.SAFETY)):
                continue
            if self._can_make(post, move, now):
                self._plans = [plan for plan in self._plans if plan[1] is move]
                self._last_acted[post.me.id] = now
                return self._with_slips(post, move)
            if move.urgency > Urgency.ROUTINE:
                waiting.add(post.me.id)  # he does one thing at a time, the most urgent first
        return None

    def _can_make(self, post: Post, move: Move, now: int) -> bool:
        if move.command:
            return move.urgency >= Urgency.SAFETY or now - self._last_acted.get(post.me.id, 0) >= REACTION
        if now < self._channel.free_at + (0 if move.urgency == Urgency.EMERGENCY else REACTION):
            return False
        if self._answers(post, move):
            return True
        unfinished = any(each.open and now - each.touched < COURTESY for each in post.talk.recent)
        return not unfinished and now >= self._channel.free_at + 3 * REACTION

    def _answers(self, post: Post, move: Move) -> bool:
        if move.urgency > Urgency.ROUTINE:
            return True
        last = post.talk.last_turns.get(move.to.id, ()) if move.to else ()
        own = post.talk.last_turns.get(post.me.id)
        return not move.reminder and any(
            turn.to == post.me and not (own and own[0].index > turn.index) for turn in last
        )

    def _with_slips(self, post: Post, move: Move) -> tuple[Post, Move]:
        if move.repeating and not move.reminder and "train" in move.acts[0].fields:
            for other in self._posts:
                if other is not post and self._slips.armed("intrude", other.me, move.acts[0].kind):
                    self._slips.spend("intrude", other.me, move.acts[0].kind)
                    return other, replace(move, acts=(move.acts[0].but(train=other.me.name),))
        return post, self._slips.bend(move, post.me)
