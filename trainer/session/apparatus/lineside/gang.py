"""A track gang at an obstacle: the ganger sends signals out to both sides, and has the line mended."""

from typing import Any, Literal

from pydantic import Field

from trainer.errors import BadInput
from trainer.files.documents import Model
from trainer.messages import number, tr
from trainer.railway.codes import Gesture
from trainer.railway.events import Happening
from trainer.railway.lineside import SIGHT, Mark
from trainer.railway.protection import HERE, Cover, Spot
from trainer.railway.world import Hazard, World
from trainer.roles.post import Member
from trainer.session.apparatus import Command, Panel, settings_of
from trainer.session.apparatus.lineside.fitting import RUNS, Fitting, read_errand, read_portable
from trainer.session.exercise import Setup
from trainer.session.figure import token


class Side(Model):
    towards: str
    grade: int = Field(default=0, ge=-40, le=40, description="Per thousand, coming from there; negative is downhill.")
    sight: int = Field(default=SIGHT, ge=200, le=1000, description="Metres from which a signal there can be seen.")


class Site(Model):
    sides: tuple[Side, Side]
    men: int = Field(default=0, ge=0, le=2, description="Those who can be spared to stay with a signal.")
    work: int = Field(default=20, ge=1, description="Minutes that the mending takes.")
    then: Literal["clear", "slow"] = Field(default="clear", description="What the mended line will bear.")


class Gang(Fitting):
    """The ganger stands `at` the kilometre of the site."""

    COMMANDS = {
        "place": Command(("ganger",), "lineside.help_place", ("colocar",)),
        "post": Command(("ganger",), "lineside.help_post", ("postar",)),
        "lift": Command(("ganger",), "lineside.help_lift", ("retirar",)),
        "repair": Command(("ganger",), "lineside.help_repair", ("reparar",)),
    }

    def __init__(self, world: World, setup: Setup, settings: dict[str, Any]) -> None:
        super().__init__(world, setup, settings)
        self._site = site = settings_of(Site, "lineside.gang", settings)
        if len(gangers := self.holders("ganger")) != 1:
            raise BadInput(tr("lineside.one_of", role="ganger"))
        self._who, km = gangers[0], self.cast[gangers[0]].at
        self._km = km if isinstance(km, float) else self.line.places[0].km
        self._ways = {yard.name: way for way in (-1, 1) if (yard := self.line.next_yard(self._km, way))}
        self._sides = {side.towards: side for side in site.sides}
        if not isinstance(km, float) or self._sides.keys() != self._ways.keys():
            raise BadInput(tr("lineside.bad_site"))
        self._cover = world.parts["cover"] = Cover(setup.book.codes.figures)
        self._errands: list[tuple[int, Spot, Mark | None]] = []
        self._mended_at: int | None = None

    @property
    def busy(self) -> bool:
        return bool(self._errands) or self._mended_at is not None

    def _note(self, kind: str, spot: Spot = HERE, /, **facts: Any) -> None:
        where = {"towards": spot[0], "metres": spot[1]} if spot != HERE else {}
        self.world.note(f"lineside.{kind}", self._who, (self._who,), **{**facts, **where})

    def see(self, happening: Happening) -> None:
        self._cover.see(happening)

    def tick(self) -> None:
        for errand in [each for each in self._errands if each[0] <= self.world.now]:
            self._errands.remove(errand)
            _, spot, mark = errand
            if mark:
                self.lineside.marks[_name(spot)] = mark
                self._note("planted", spot, meaning=mark.meaning)
            else:
                self.lineside.marks.pop(_name(spot), None)
        if self._mended_at is not None and self._mended_at <= self.world.now:
            self._mended_at = None
            self.world.hazards.clear()
            self.world.note("hazard_removed")
            self._note("mended", state=self._site.then, slow=self._site.then == "slow" or None)

    def do_place(self, who: Member, argument: str, attended: bool = False) -> None:
        what, station, metres = read_errand(argument, self._ways)
        gesture, spot = read_portable(what), (station, metres)
        attended, before = attended and spot != HERE, self._cover.flags.get(spot)
        if attended and not self._cover.spare and not (before and before.attended):
            return self.turn_down(who, "no_men")
        self._send(spot, self._mark(gesture, spot, attended))
        meaning = self.meaning_of(gesture) or None
        return self._note("ordered", spot, attended=attended or None, tool=gesture.tool, meaning=meaning)

    def do_post(self, who: Member, argument: str) -> None:
        self.do_place(who, argument, attended=True)

    def _mark(self, gesture: Gesture, spot: Spot, attended: bool) -> Mark | None:
        """None for a flag by night or a lamp by day: no driver will see it."""
        if not (meaning := self.meaning_of(gesture)):
            return None
        way, whistle = self._ways.get(spot[0], 0), "attention" if meaning == "clear" else ""
        sight = self._sides[spot[0]].sight if way else min(side.sight for side in self._site.sides)
        km = self._km + way * spot[1] / 1000
        return Mark(
            km, -way, "hand" if attended else "planted", meaning, gesture, whistle=whistle, sight=sight, owner=self._who
        )

    def _send(self, spot: Spot, mark: Mark | None) -> None:
        self._errands.append((self.world.now + spot[1] // RUNS, spot, mark))

    def do_lift(self, who: Member, argument: str) -> None:
        what, station, metres = read_errand(argument, self._ways)
        tool = read_portable(what).tool if what else None
        anywhere = not metres and not argument.casefold().endswith(("aqui", "local", "here", "0"))
        spots = [
            spot
            for spot, flag in self._cover.flags.items()
            if tool in (None, flag.tool) and (anywhere or spot == (station, metres))
        ]
        if not spots:
            self.turn_down(who, "no_signal")
        for spot in spots:
            self._send(spot, None)
            self._note("recalled", spot)

    def do_repair(self, who: Member, argument: str) -> None:
        if argument:
            raise BadInput(tr("lineside.no_argument"))
        if self._cover.state != "blocked" or self._mended_at is not None:
            return self.turn_down(who, "no_work")
        self._mended_at = self.world.now + self._site.work * 60
        return self._note("mending", minutes=self._site.work, then=self._site.then)

    def on_obstacle(self, cause: str) -> None:
        """The gang finds it. `cause` is such as rail, washout or landslide."""
        self.world.hazards.append(Hazard(self._km, 1, cause))
        self.world.note("hazard", km=self._km, cause=cause)
        self._note("found", km=self._km, cause=cause, men=self._site.men, then=self._site.then)
        for side in self._site.sides:
            slope = {"falls" if side.grade < 0 else "rises": abs(side.grade)} if side.grade else {}
            self._note("approach", **slope, towards=side.towards, grade=side.grade, sight=side.sight)

    def on_signal_lost(self, towards: str) -> None:
        """The wind takes the outermost stop signal on one side."""
        if self._cover.state == "blocked" and (out := self._cover.out(towards, "stop")):
            spot = (towards, out[-1])
            self._errands = [errand for errand in self._errands if errand[1] != spot]
            self.lineside.marks.pop(_name(spot), None)
            self._note("lost", spot, light=self.signing.light)

    def arguments(self, who: Member, name: str) -> list[str]:
        if name == "lift":
            return [*self.portables(), *(f"{metres} {side}" for side, metres in self._cover.flags if metres)]
        spots = ["", *(f" {metres} {side}" for side in self._ways for metres in range(100, 900, 100))]
        return [] if name == "repair" else [tool + spot for spot in spots for tool in self.portables()]

    def panels(self, who: Member, lang: str) -> list[Panel]:
        if who.id != self._who:
            return []
        rows, words = [], []
        for side in self._site.sides:
            slope = "level" if not side.grade else "falls" if side.grade < 0 else "rises"
            lie = tr(f"lineside.row_{slope}", lang, grade=abs(side.grade), sight=side.sight)
            rows += [tr("lineside.row_side", lang, station=side.towards), f" {lie}", f" {self._row(side.towards)}"]
            words += [f"{rows[-3]} {lie}", *self._in_words(side.towards, lang)]
        spare = tr("lineside.row_men", lang, men=self._cover.spare)
        rows += [f"{tr('lineside.row_here', lang)} {self._row('')}", spare]
        words += [tr("lineside.row_here", lang), *self._in_words("", lang), spare]
        title = tr("lineside.site_title", lang, km=number(self._km, lang), light=self.signing.light)
        colours = tuple({token(flag.tool) for flag in self._cover.flags.values()})
        return [Panel(title, (tuple(rows),), tuple(sorted(colours)), "; ".join(words))]

    def _row(self, station: str) -> str:
        """`…` marks a signal that is still on its way, and `+` one with a man."""
        on_the_way = {spot for _, spot, _ in self._errands}
        shown = (
            f"{token(flag.tool)[0]}{spot[1] or ''}{'+' * flag.attended}{'…' * (spot in on_the_way)}"
            for spot, flag in sorted(self._cover.flags.items(), key=lambda item: item[0])
            if spot[0] == station
        )
        return " ".join(shown) or "—"

    def _in_words(self, station: str, lang: str) -> list[str]:
        flags = self._cover.flags.items()
        return [f"{tr(f'codes.term_{flag.tool}', lang)} {spot[1]} m" for spot, flag in flags if spot[0] == station]


def _name(spot: Spot) -> str:
    return f"gang {spot[0]} {spot[1]}"
