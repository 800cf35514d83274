"""The train register on each agent's desk."""

import re
from typing import Any

from trainer.clock import hhmm, seconds_of
from trainer.errors import BadInput
from trainer.messages import tr
from trainer.railway.logbook import HEADINGS, Entry, Logbook
from trainer.railway.world import World
from trainer.roles.licensing.traffic import AGENTS
from trainer.roles.post import Member
from trainer.session.apparatus import Apparatus, Command, Panel, folded
from trainer.session.apparatus.handover import split_train
from trainer.session.exercise import Setup

COLUMN_WORDS = {
    "request": "pedido request",
    "answer": "resposta answer pode rpl negada granted refused",
    "departure": "partida partiu saida sahida departure departed",
    "arrival": "chegada entrada entrou arrival arrived",
    "cancellation": "cancelamento cancellamento anulacao annullacao cancellation cancelled",
}
COLUMNS = {
    word: column for column, words in COLUMN_WORDS.items() for word in (HEADINGS[column].lower(), *words.split())
}
_CELL = re.compile(r"([a-z]+)(?: (?:as |at )?([01]?[0-9]|2[0-3])[:.h]?([0-5][0-9]))?(?:[ ,;]+|$)")
SHOWN = 2
"""Trains on the panel."""


class Logbooks(Apparatus):
    COMMANDS = {"register": Command(AGENTS, "licensing.help_register", ("registrar", "livro"))}

    def __init__(self, world: World, setup: Setup, settings: dict[str, Any]) -> None:
        super().__init__(world, setup, settings)
        self._books = {agent: Logbook() for agent in self.holders(*AGENTS)}
        for last in setup.exercise.apparatus.get("stations", {}).get("last", ()):
            time = setup.start - 60 * last["minutes"]
            self._books[last["agent"]].write(Entry(last["train"], "arrival", time, time))

    def do_register(self, who: Member, argument: str) -> None:
        """A column with no time after it gets the time on the clock."""
        train, rest = split_train(argument, self.world.trains)
        rest, now, entries = folded(rest), self.world.now, []
        while cell := _CELL.match(rest):
            if cell[1] not in COLUMNS:
                break
            time = seconds_of(f"{cell[2]}:{cell[3]}", near=now) if cell[2] else now
            entries.append(Entry(train, COLUMNS[cell[1]], time, now))
            rest = rest[cell.end() :]
        if rest or not entries:
            raise BadInput(tr("licensing.bad_entry", self.setup.lang, train=train))
        for entry in entries:
            self._books[who.id].write(entry)
            self.world.note("licensing.entry", who.id, (who.id,), train=train, column=entry.column, time=entry.time)

    def arguments(self, who: Member, name: str) -> list[str]:
        return [f"{train} {heading}" for train in self.world.trains for heading in HEADINGS.values()]

    def panels(self, who: Member, lang: str) -> list[Panel]:
        if who.id not in self._books:
            return []
        rows = []
        for train, times in list(self._books[who.id].rows().items())[-SHOWN:]:
            cells = [f"{heading:>2} {hhmm(times[column])}" for column, heading in HEADINGS.items() if column in times]
            rows += [f"{'' if at else train:<6}{' '.join(cells[at : at + 2])}" for at in range(0, len(cells), 2)]
        return [Panel(tr("licensing.register_title", lang), (tuple(rows) or ("",),))]
