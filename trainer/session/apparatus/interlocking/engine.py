"""A shunting engine, moved by its conductor's hand signal over a cabin's points."""

from typing import Any

from trainer.messages import tr
from trainer.railway.locking import ROMAN
from trainer.railway.world import World
from trainer.roles.post import Member
from trainer.session.apparatus import Command, Panel
from trainer.session.apparatus.interlocking.fitting import StationApparatus, track_number, words_of
from trainer.session.apparatus.interlocking.plates import signals_row
from trainer.session.exercise import Setup

MOVE = 50
"""Seconds that one shunting move takes."""


class Engine(StationApparatus):
    COMMANDS = {"shunt": Command((), "interlocking.help_shunt", ("manobrar", "manevra"))}

    def __init__(self, world: World, setup: Setup, settings: dict[str, Any]) -> None:
        super().__init__(world, setup, settings)
        self._will_trail: int | None = None
        for member in self.cast.values():
            if cabin := member.plan.get("shunts_at"):
                for track in (member.plan.get("starts_on"), *member.plan.get("tracks", ())):
                    self.known(track, [n for area in self.layout.shunting for n in area.tracks])
                self.note("engine", member.id, (), cabin=cabin, track=member.plan["starts_on"])

    @property
    def busy(self) -> bool:
        return bool(self.station.shunt and self.station.shunt.target)

    def offers(self, who: Member, name: str) -> bool:
        return "shunts_at" in who.plan

    def arguments(self, who: Member, name: str) -> list[str]:
        return [ROMAN[track] for track in self.layout.tracks]

    def do_shunt(self, who: Member, argument: str) -> None:
        target, shunt = track_number(" ".join(words_of(argument))), self.station.shunt
        if target is None or shunt is None or self.station.shunt_setting(target) is None:
            raise self.usage("shunt")
        if shunt.target or target == shunt.track:
            self.note("as_it_was", who.id, (who.id,))
        else:
            seen = self.staff(shunt.cabin, "cabin", "shunts_at")
            self.note(
                "shunting", who.id, seen, cabin=shunt.cabin, track=shunt.track, target=target, roman=ROMAN[target]
            )

    def tick(self) -> None:
        shunt = self.station.shunt
        if not (shunt and shunt.target and self.world.now >= shunt.since + MOVE):
            return
        frame, setting = self.station.frames[shunt.cabin], self.station.shunt_setting(shunt.target) or {}
        points, astray = self.layout.cabins[shunt.cabin].points, frame.astray(setting)
        if damaged := frame.trailed & set(setting):
            self.note("derailed", "", self.cast, points=points[min(damaged)], accident=True)
            return
        track, seen = shunt.track if astray else shunt.target, self.staff(shunt.cabin, "cabin", "shunts_at")
        self.note("shunted", "", seen, cabin=shunt.cabin, track=track, roman=ROMAN[track])
        if lever := next(iter(astray), self._will_trail):
            self._will_trail = None
            self.note("trailed", "", self.staff(shunt.cabin), cabin=shunt.cabin, lever=lever, points=points[lever])

    def on_engine_overruns(self, lever: int) -> None:
        """At the end of its next move the engine runs through this lever's points from behind."""
        self.known(lever, self.layout.cabins[self.station.shunt.cabin].points if self.station.shunt else ())
        self._will_trail = lever

    def panels(self, who: Member, lang: str) -> list[Panel]:
        if "shunts_at" not in who.plan or (shunt := self.station.shunt) is None:
            return []
        frame = self.station.frames[shunt.cabin]
        near = self.layout.shunting_tracks(shunt.track)
        lie = [ROMAN[n] for n in near if not frame.astray(self.station.shunt_setting(n) or {})]
        rows = (
            tr(
                f"interlocking.panel_engine{'_moving' * bool(shunt.target)}",
                lang,
                roman=ROMAN[shunt.target or shunt.track],
            ),
            tr("interlocking.panel_lie", lang, tracks=", ".join(lie) or "–"),
            signals_row(self.station, lang),
        )
        return [Panel(tr("interlocking.panel_ground", lang), (rows,))]
