"""A mechanically interlocked station as data: its cabins, and what each route needs and excludes."""

from dataclasses import dataclass
from typing import Literal, Self

from pydantic import Field, model_validator

from trainer.files.documents import Model

Movement = Literal["entry", "exit"]
Throw = Literal["up", "down", "forward", "back", "left", "right"]
MOVEMENTS: tuple[Movement, ...] = ("entry", "exit")
ROMAN = ("", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X")

Setting = dict[int, bool]
"""Points levers, and whether each must stand reversed."""


@dataclass(frozen=True, slots=True)
class Route:
    move: Movement
    approach: str
    track: int


class Road(Model):
    """The way between one approach and one running line."""

    reverse: tuple[int, ...] = ()
    normal: tuple[int, ...] = ()
    entry: tuple[str, Throw] = Field(description="The route crank that locks an entry, and which way it goes.")
    exit: tuple[str, Throw]
    source: str = Field(default="", description="The clause that names these levers. Empty for a stand-in.")

    @property
    def setting(self) -> Setting:
        return dict(sorted({**dict.fromkeys(self.normal, False), **dict.fromkeys(self.reverse, True)}.items()))


class Approach(Model):
    """A single line into the station, named after where it leads."""

    cabin: str
    side: Literal[1, -1] = Field(description="1 lies toward rising kilometres.")
    entry_signal: str
    exit_signal: str
    barrier: str | None = None
    roads: dict[int, Road] = Field(min_length=1, description="By running line.")
    above: tuple[str, ...] = Field(default=(), description="Approaches whose simultaneous move must use a lower line.")
    through_track: int | None = Field(default=None, description="The only line for its trains to or from another.")


class Cabin(Model):
    points: dict[int, str] = Field(description="Each points lever, and the points that it works.")
    holds_block: bool = Field(default=False, description="Its frame is one with the block: its cranks need no command.")


class ShuntingArea(Model):
    tracks: tuple[int, ...]
    barred_by: tuple[int, ...] = Field(description="No shunting here while a signal is off for one of these lines.")
    levers: tuple[int, ...] = Field(default=(), description="Those that a shunt within it uses. Default: all.")


class Layout(Model):
    place: str = Field(description="The station, among the line's places.")
    cabins: dict[str, Cabin]
    approaches: dict[str, Approach]
    hand_points: dict[int, tuple[int, ...]] = Field(default={}, description="With the lines whose commands bolt them.")
    signal_holds_block: tuple[int, ...] = Field(default=(), description="Lines not released while the signal is off.")
    shunting: tuple[ShuntingArea, ...] = ()
    entry_lead: int = Field(default=480, gt=0, description="Seconds before an arrival at which it is commanded.")
    exit_lead: int = Field(default=120, gt=0)
    short_stop: int | None = Field(
        default=None, description="A train that stops no longer gets its exit only once past the entry signal."
    )
    cites: dict[str, str] = Field(default={}, description="The clause that hints cite for each step.")

    @model_validator(mode="after")
    def _names_exist(self) -> Self:
        for name, approach in self.approaches.items():
            if approach.cabin not in self.cabins or not set(approach.above) <= set(self.approaches):
                raise ValueError(f"{name} names a cabin or an approach that does not exist")
            for track, road in approach.roads.items():
                if not 0 < track < len(ROMAN):
                    raise ValueError(f"{name}: lines are numbered from 1 to {len(ROMAN) - 1}")
                if not set(road.setting) <= set(self.cabins[approach.cabin].points):
                    raise ValueError(f"{name}, line {track}: cabin {approach.cabin} lacks one of these levers")
        for cabin in self.cabins:
            cranks = [self.crank(route) for route in self.routes(cabin)]
            if not cranks or len(cranks) != len(set(cranks)):
                raise ValueError(f"cabin {cabin} needs routes, each with a crank position of its own")
        return self

    @property
    def tracks(self) -> list[int]:
        return sorted({track for approach in self.approaches.values() for track in approach.roads})

    def approaches_of(self, cabin: str) -> list[str]:
        return [name for name, approach in self.approaches.items() if approach.cabin == cabin]

    def routes(self, cabin: str) -> list[Route]:
        names = self.approaches_of(cabin)
        return [Route(move, name, n) for name in names for move in MOVEMENTS for n in self.approaches[name].roads]

    def setting(self, route: Route) -> Setting:
        return self.approaches[route.approach].roads[route.track].setting

    def crank(self, route: Route) -> tuple[str, Throw]:
        road = self.approaches[route.approach].roads[route.track]
        return road.entry if route.move == "entry" else road.exit

    def signal(self, route: Route) -> str:
        approach = self.approaches[route.approach]
        return approach.entry_signal if route.move == "entry" else approach.exit_signal

    def signals(self, cabin: str) -> dict[str, str]:
        """A cabin's signal levers, each with its approach."""
        own = {name: self.approaches[name] for name in self.approaches_of(cabin)}
        return {signal: name for name, each in own.items() for signal in (each.entry_signal, each.exit_signal)}

    def barriers(self, cabin: str) -> dict[str, str]:
        return {barrier: name for name in self.approaches_of(cabin) if (barrier := self.approaches[name].barrier)}

    def is_local(self, approach: str) -> bool:
        return self.cabins[self.approaches[approach].cabin].holds_block

    def shunt_setting(self, cabin: str, start: int, end: int) -> Setting | None:
        """The levers for a shunt at this cabin's end, by way of its first approach; None for a line that it lacks."""
        road = self.approaches[self.approaches_of(cabin)[0]].roads.get(end)
        used = next((area.levers for area in self.shunting if {start, end} <= set(area.tracks)), ())
        if road is None:
            return None
        return {lever: lie for lever, lie in road.setting.items() if not used or lever in used}

    def shunting_tracks(self, track: int) -> tuple[int, ...]:
        """The lines of the shunting area that this one lies in."""
        return next((area.tracks for area in self.shunting if track in area.tracks), (track,))

    def barring(self, *tracks: int) -> set[int]:
        """The lines whose signals forbid a shunt on these."""
        return {track for area in self.shunting if set(tracks) & set(area.tracks) for track in area.barred_by}
