"""What a written licence and a staff have in common: they pass from hand to hand, with the train at the station."""

import re
from collections.abc import Iterable
from typing import Any

from trainer.roles.licensing.traffic import AGENTS
from trainer.roles.post import Member
from trainer.session.apparatus import Apparatus, Command, choose

_PREFIX = re.compile(r"\s*([^\W\d_]{0,3})[ .-]?([0-9]{1,4})\b[\s,;]*")


def numbered(number: str, trains: Iterable[str]) -> str | None:
    """The one train whose prefix has this number."""
    alike = [train for train in trains if re.sub(r"\D", "", train) == number]
    return alike[0] if len(alike) == 1 else None


def split_train(argument: str, trains: Iterable[str]) -> tuple[str, str]:
    """The train that an argument opens with, as SP41, SP.41 or 41, and the rest."""
    typed, known = _PREFIX.match(argument), list(trains)
    if typed is None:
        return choose(argument.partition(" ")[0], known, "party"), argument.partition(" ")[2]
    prefix = typed[1] + typed[2]
    return choose(numbered(prefix, known) or prefix, known, "party"), argument[typed.end() :]


class Handover(Apparatus):
    """A base for apparatus, and none itself."""

    COMMANDS = {
        "return": Command(("driver",), "licensing.help_return", ("devolver",)),
        "collect": Command(AGENTS, "licensing.help_collect", ("recolher",)),
    }

    def take_from(self, train: str, agent: str) -> dict[str, Any] | None:
        """Move what the driver holds to the agent's hands. The facts to log, or None if he holds nothing."""
        raise NotImplementedError

    def agent_beside(self, train: str) -> str | None:
        """The agent of the station at which a train stands."""
        standing = self.world.trains[train]
        yard = None if standing.moving else self.line.yard_at(standing.km)
        return next((agent for agent in self.holders(*AGENTS) if yard and self.cast[agent].at == yard.name), None)

    def cannot(self, who: Member, reason: str) -> None:
        self.world.note("licensing.cannot", who.id, (who.id,), reason=reason)

    def do_return(self, who: Member, _argument: str) -> None:
        self._pass_back("given_back", who, who.id, self.agent_beside(who.id))

    def do_collect(self, who: Member, argument: str) -> None:
        train, _ = split_train(argument, self.world.trains)
        self._pass_back("collected", who, train, who.id if self.agent_beside(train) == who.id else None)

    def _pass_back(self, kind: str, who: Member, train: str, agent: str | None) -> None:
        if agent is None:
            self.cannot(who, "not_at_station")
        elif (facts := self.take_from(train, agent)) is None:
            self.cannot(who, "holds_nothing")
        else:
            self.world.note(f"licensing.{kind}", train, (train, agent), agent=agent, **facts)

    def arguments(self, who: Member, name: str) -> list[str]:
        return list(self.world.trains) if name == "collect" else []
