"""The train agent: the service-finished signal, its cancellation, and the emergency brake (8.1, 8.2)."""

from collections.abc import Iterator
from dataclasses import replace

from trainer.roles.dispatch.knowledge import journeys_of, release
from trainer.roles.moves import Move, Urgency, do
from trainer.roles.post import Duty


class Agent(Duty):
    """Its states are those of the train's `Call`. Plan: `train`."""

    def moves(self) -> Iterator[Move]:
        journeys = journeys_of(self)
        journey = journeys.trains[self.plan["train"]]
        if not (journey.call and journey.call.emergency):
            yield from release(self, journey.train)
        if (call := journey.call) is None:
            return
        train, mine = self.world.trains[journey.train], call.alarms.get(self.me.id, set())
        if call.unheeded and train.target is not None:
            yield do("dispatch.pull_brake", "8.2.2", "brake", urgency=Urgency.EMERGENCY)
        elif call.emergency and call.witness == self.me.id and (call.given or train.moving):
            if not mine & {"sound", "brake"}:
                yield do("dispatch.agent_cancels", "8.2.1", "buzzer ooooo", urgency=Urgency.EMERGENCY)
        elif call.state == "finished" and "ready" not in call.given and not train.moving:
            ready = do("dispatch.show_ready", "8.1", "show ready")
            slow = self.post.slips.armed("slow_agent", self.me)
            yield replace(ready, at=call.due + 50, slip="slow_agent") if slow else ready
