"""The warning boards of a speed limit, and the table that says where they stand."""

import re
from typing import Any

from trainer.errors import BadInput
from trainer.files.documents import unknown
from trainer.messages import LANGUAGES, tr
from trainer.railway.events import Happening
from trainer.railway.speed_limits import Limit, WarningTable
from trainer.railway.world import World
from trainer.roles.post import Member
from trainer.session.apparatus import Command, Panel, folded
from trainer.session.apparatus.dispatch.fitting import Fitting
from trainer.session.apparatus.dispatch.notices import boxes_of, read_kilometre
from trainer.session.exercise import Setup

WAYS = {1: "up", -1: "down"}
FURTHEST = 3000
"""Metres from the limit beyond which a board is a slip of the keyboard."""
_BOARD = re.compile(
    r"(\w+),? (?:a |ao |no |at )?(?:(?:km|pk) ?([0-9]{1,4}(?:[.,+][0-9]{1,3})?)|([0-9]{1,4})(?: ?m\w*)?)"
)


class Boards(Fitting):
    COMMANDS = {
        "board": Command(("foreman",), "dispatch.help_board", ("aviso", "placa")),
        "table": Command(("foreman",), "dispatch.help_table", ("tabela", "quadro")),
    }

    def __init__(self, world: World, setup: Setup, settings: dict[str, Any]) -> None:
        super().__init__(world, setup, settings)
        self._table = world.parts["warning_table"] = WarningTable.model_validate(setup.book.tables["warning"])
        self._left: dict[int, float] = {}
        """The error of each board that the last shift put up, until the limit is known."""

    def see(self, happening: Happening) -> None:
        if happening.kind == "dispatch.limit":
            self._put_up_earlier()

    def do_board(self, who: Member, argument: str) -> None:
        typed = _BOARD.fullmatch(folded(argument))
        ways = {w: way for way, name in WAYS.items() for lang in LANGUAGES for w in self._words(name, lang)}
        if typed is None or typed[1] not in ways:
            raise BadInput(tr("dispatch.bad_board"))
        if (limit := self.journeys.limit) is None:
            self.cannot(who, "no_limit")
            return
        way = ways[typed[1]]
        metres = round((limit.entry(way) - read_kilometre(typed[2])) * way * 1000) if typed[2] else int(typed[3])
        if not 0 < metres <= FURTHEST:
            raise BadInput(tr("dispatch.board_misplaced", km=limit.entry(way), most=FURTHEST))
        self._place(limit, way, metres, by=who.id)

    def _place(self, limit: Limit, way: int, metres: int, **facts: Any) -> None:
        km, foremen = round(limit.entry(way) - metres / 1000 * way, 3), self.holders("foreman")
        self.world.note("dispatch.board", "", foremen, way=way, side=WAYS[way], metres=metres, km=km, **facts)
        if not limit.signed and -way in self.journeys.boards:
            signed = {**self.journeys.site, "signed": True}
            self.world.note("dispatch.boards_up", "", foremen, **{**signed, **boxes_of(Limit.of(signed))})

    def do_table(self, who: Member, argument: str) -> None:
        typed, rows = (
            argument.casefold().removesuffix("km/h").strip(),
            {str(each): each for each in self._table.distances},
        )
        if not typed and self.journeys.limit:
            typed = str(self.journeys.limit.speed)
        if typed not in rows:
            raise BadInput(unknown("value", typed, rows))
        cells = " · ".join(f"{before}: {metres} m" for before, metres in self._table.distances[rows[typed]].items())
        falling, rising = (
            ", ".join(f"≥{step.at_least} mm/m {sign}{step.metres} m" for step in steps)
            for sign, steps in (("+", self._table.falling), ("-", self._table.rising))
        )
        facts = {"cells": cells, "falling": falling, "rising": rising, "shortest": self._table.shortest}
        self.world.note("dispatch.table", "", (who.id,), speed=rows[typed], **facts)

    def _words(self, name: str, lang: str) -> list[str]:
        return tr(f"dispatch.words_{name}", lang).split(", ")

    def arguments(self, who: Member, name: str) -> list[str]:
        return [self._words(way, self.setup.lang)[0] for way in WAYS.values()] if name == "board" else []

    def localised(self, argument: str, lang: str) -> str:
        way, space, rest = argument.partition(" ")
        return self._words(way, lang)[0] + space + rest if way in WAYS.values() else argument

    def panels(self, who: Member, lang: str) -> list[Panel]:
        site, boards = self.journeys.site, self.journeys.boards
        if who.role != "foreman" or not site:
            return []
        slope = "climbs" if site["gradient"] > 0 else "falls" if site["gradient"] else "level"
        rows = [tr("dispatch.before", lang, **site), tr(f"dispatch.{slope}", lang, gradient=abs(site["gradient"]))]
        rows += [
            f"{self._words(name, lang)[0]}: {f'{boards[way]} m' if way in boards else '—'}"
            for way, name in WAYS.items()
        ]
        return [Panel(tr("dispatch.boards_title", lang), (tuple(rows),))]

    def on_board(self, side: str, error: float = 0) -> None:
        """The last shift has put one board up, this many metres further out than the table asks."""
        if side not in WAYS.values():
            raise BadInput(unknown("value", side, WAYS.values()))
        self._left[1 if side == "up" else -1] = error
        self._put_up_earlier()

    def _put_up_earlier(self) -> None:
        while self._left and (limit := self.journeys.limit):
            way, error = self._left.popitem()
            _, due = self.journeys.board_range(self._table, limit, way)
            self._place(limit, way, max(round(due + error), 50), earlier=True)
