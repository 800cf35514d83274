"""The pads from which an agent writes a driver's licence: TT-4, and TT-5 for one with a caution."""

import re
from textwrap import wrap
from typing import Any

from trainer.errors import BadInput
from trainer.messages import tr
from trainer.railway.world import World
from trainer.roles.licensing.traffic import AGENTS
from trainer.roles.post import Member
from trainer.session.apparatus import Command, Panel, choose, folded
from trainer.session.apparatus.handover import Handover, numbered, split_train
from trainer.session.exercise import Setup

_FORM = re.compile(r"\btt[ .-]?([45])\b[ ,;]*")
_SPEED = re.compile(r"\b([1-9][0-9]{0,2}) ?(?:km ?/? ?h|kph|km por hora)\b")
_KM = re.compile(r"\b(?:km|kilometro|quilometro|kilometre) ?([0-9]{1,4}(?:[.,][0-9]{1,3})?)")
_TRAIN = re.compile(r"\b([a-z]{1,3})[ .-]?([0-9]{1,4})\b")
_CROSSING = re.compile(r"\b(?:x|cruz[a-z]*|cross[a-z]*)(?: (?:com|o|trem|with|train))* ?([0-9]{1,4})\b(?![.,:][0-9])")
_WATER = re.compile(r"agua(?!rd)|water")


class LicenceForms(Handover):
    COMMANDS = {
        "licence": Command(AGENTS, "licensing.help_licence", ("licença", "talão", "license"))
    } | Handover.COMMANDS

    def __init__(self, world: World, setup: Setup, settings: dict[str, Any]) -> None:
        super().__init__(world, setup, settings)
        self._held: dict[str, dict[str, Any]] = {}

    def do_licence(self, who: Member, argument: str) -> None:
        """A second form for a train takes the place of the first."""
        typed = folded(argument)
        if not (form := _FORM.search(typed)):
            raise BadInput(tr("licensing.bad_form", self.setup.lang))
        train, rest = split_train(_FORM.sub("", typed), self.world.trains)
        to, notes = self._station(re.sub(r"^(?:ate|para|to) ", "", rest))
        speed, km = _SPEED.search(notes), _KM.search(_SPEED.sub("", notes))
        if bool(speed) != bool(km):
            raise BadInput(tr("licensing.bad_caution", self.setup.lang))
        named = ["".join(found).upper() for found in _TRAIN.findall(notes)]
        named += [numbered(number, self.world.trains) or "" for number in _CROSSING.findall(notes)]
        facts = {
            "form": f"TT-{form[1]}",
            "ends": [who.at, to],
            "speed": speed and int(speed[1]),
            "km": km and float(km[1].replace(",", ".")),
            "crossing": next((each for each in named if each in self.world.trains), None),
            "no_water": bool(_WATER.search(notes)) or None,
        }
        if self.agent_beside(train) != who.id:
            self.cannot(who, "not_at_station")
            return
        self._held[train] = facts
        self.world.note("licensing.form", who.id, (who.id, train), train=train, from_=who.at, to=to, **facts)
        for fact, kind in (("crossing", "noted_crossing"), ("no_water", "noted_dry")):
            if facts[fact]:
                self.world.note(f"licensing.{kind}", who.id, (who.id, train), other=facts["crossing"])

    def _station(self, typed: str) -> tuple[str, str]:
        """The station that `typed` opens with, and the notes after it."""
        names = {folded(name): yard.name for yard in self.line.yards for name in (yard.name, *yard.aliases)}
        if whole := next((name for name in names if typed.startswith(name)), None):
            return names[whole], typed[len(whole) :]
        first, _, notes = typed.partition(" ")
        return choose(first, (yard.name for yard in self.line.yards), "place"), notes

    def take_from(self, train: str, agent: str) -> dict[str, Any] | None:
        return None if self._held.pop(train, None) is None else {}

    def arguments(self, who: Member, name: str) -> list[str]:
        if name != "licence":
            return super().arguments(who, name)
        trains = [train for train in self.world.trains if self.agent_beside(train) == who.id]
        return [f"TT-{form} {train} {yard.name}" for form in (4, 5) for train in trains for yard in self.line.yards]

    def panels(self, who: Member, lang: str) -> list[Panel]:
        if who.id not in self.world.trains:
            return []
        if (form := self._held.get(who.id)) is None:
            return [Panel(tr("licensing.licence_title", lang), ((tr("licensing.no_licence", lang),),))]
        rows = [
            tr(f"licensing.paper_{key}", lang, place=end) for key, end in zip(("from", "to"), form["ends"], strict=True)
        ]
        rows += [tr(f"licensing.paper_{key}", lang, **form) for key in ("speed", "crossing", "no_water") if form[key]]
        return [Panel(form["form"], (tuple(part for row in rows for part in wrap(row, 26)),))]
