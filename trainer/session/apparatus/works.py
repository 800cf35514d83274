"""A foreman's gang: going on the line, working, and getting clear."""

from dataclasses import dataclass
from typing import Any

from trainer.errors import BadInput
from trainer.messages import tr
from trainer.railway.line import Span
from trainer.railway.world import World
from trainer.roles.post import Member
from trainer.session.apparatus import Apparatus, Command, Panel
from trainer.session.exercise import Setup

CLEARING = 40
"""Seconds to get people and tools off the line."""
DANGER = 0.1
"""Kilometres within which a moving train endangers a gang."""


@dataclass(slots=True)
class Gang:
    foreman: str
    km: float
    line: int
    work_left: int
    state: str = "clear"
    """clear, working or clearing."""
    clear_at: int = 0
    fouls: bool = False


class Works(Apparatus):
    COMMANDS = {
        "enter": Command(("foreman",), "works.help_enter", ("ocupar",)),
        "clear": Command(("foreman",), "works.help_clear", ("retirar",)),
    }

    def __init__(self, world: World, setup: Setup, settings: dict[str, Any]) -> None:
        super().__init__(world, setup, settings)
        self._gangs = {
            member.id: Gang(member.id, member.plan["km"], member.plan.get("line", 1), member.plan["work"] * 60)
            for member in self.cast.values()
            if member.role == "foreman"
        }

    @property
    def busy(self) -> bool:
        return any(
            gang.state == "clearing" or (gang.state == "working" and gang.work_left > 0)
            for gang in self._gangs.values()
        )

    def tick(self) -> None:
        for gang in self._gangs.values():
            if gang.state == "working" and gang.work_left:
                gang.work_left -= 1
                if not gang.work_left:
                    self.world.note("work_done", gang.foreman, (gang.foreman,))
            elif gang.state == "clearing" and self.world.now >= gang.clear_at:
                gang.state = "clear"
                self.world.note("gang_clear", gang.foreman, (gang.foreman,))
            self._watch_trains(gang)

    def _watch_trains(self, gang: Gang) -> None:
        site = Span(gang.km - DANGER, gang.km + DANGER, None if gang.fouls else gang.line)
        for train in self.world.trains.values():
            if not train.speed or self.cast[train.prefix].plan.get("serves") == gang.foreman:
                continue
            if gang.state != "clear" and site.holds(train.km, train.line):
                self.world.note_once(
                    gang.foreman, "gang_endangered", train, (gang.foreman, train.prefix), gang=gang.foreman
                )
            elif -2 * DANGER < train.ahead(gang.km) < -DANGER:
                self.world.note_once(gang.foreman, "train_passed", train, (gang.foreman,), gang=gang.foreman)

    def do_enter(self, who: Member, argument: str) -> None:
        gang, typed = self._gangs[who.id], argument.casefold().removeprefix("linha").removeprefix("line").strip()
        if typed not in ("", *map(str, range(1, self.line.lines + 1))):
            raise BadInput(tr("works.bad_line", lines=self.line.lines))
        gang.state, gang.line = "working", int(typed or gang.line)
        self.world.note("gang_on_line", who.id, (who.id,), km=gang.km, line=gang.line)

    def do_clear(self, who: Member, _argument: str) -> None:
        gang = self._gangs[who.id]
        if gang.state == "working":
            gang.state, gang.clear_at = "clearing", self.world.now + CLEARING
            self.world.note("gang_clearing", who.id)
        elif gang.state == "clear":
            self.refuse(who, "already_clear")

    def panels(self, who: Member, lang: str) -> list[Panel]:
        if (gang := self._gangs.get(who.id)) is None:
            return []
        rows = (
            tr("works.site", lang, km=gang.km, line=gang.line),
            tr(f"works.{gang.state}", lang),
            tr("works.left" if gang.work_left else "works.done", lang, minutes=-(-gang.work_left // 60)),
        )
        return [Panel(tr("works.title", lang), (rows,))]

    def on_work_late(self, foreman: str, minutes: int) -> None:
        gang = self._gangs[foreman]
        gang.work_left += minutes * 60
        self.world.note("work_late", foreman, (foreman,), minutes=-(-gang.work_left // 60))

    def on_works_foul(self, foreman: str) -> None:
        self._gangs[foreman].fouls = True
        self.world.note("works_foul", foreman, (foreman, *self.holders("controller")))
