"""Covering a place on a single line with portable signals: how far out they belong, and what is still lacking."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Literal

from trainer.railway.events import Happening

Spot = tuple[str, int]
"""The station on whose side it lies, and metres from the site. The site itself is `HERE`."""
HERE: Spot = ("", 0)
State = Literal["unknown", "blocked", "slow", "clear"]


@dataclass(frozen=True, slots=True)
class Approach:
    station: str
    grade: int
    """Per thousand, for a train that comes from that station: negative is downhill."""
    sight: int
    """Metres from which a signal on that side can be seen."""

    def stop_distance(self, figures: Mapping[str, int]) -> int:
        """Where a rise allows less and a poor view demands more, the longer distance holds."""
        if self.sight <= figures["poor_sight"] or self.grade < -figures["steep"]:
            return figures["stop_far"]
        return figures["stop_rising" if self.grade > 0 else "stop"]


@dataclass(frozen=True, slots=True)
class Flag:
    tool: str
    meaning: str
    """Empty for a flag by night or a lamp by day."""
    attended: bool


@dataclass(frozen=True, slots=True)
class Gap:
    """A signal that is due at `spot`, and why."""

    kind: Literal["uncovered", "short", "unheralded", "unattended", "not_repeated", "no_caution", "no_presence"]
    spot: Spot
    meaning: str
    found: int = 0
    """Metres at which the signal in question stands."""


@dataclass(slots=True)
class Cover:
    """The signals that have been ordered out, whether or not they have got there yet. It follows the log."""

    figures: Mapping[str, int]
    state: State = "unknown"
    men: int = 0
    """Those who can be spared to stay with a signal."""
    approaches: list[Approach] = field(default_factory=list)
    flags: dict[Spot, Flag] = field(default_factory=dict)

    def see(self, happening: Happening) -> None:
        kind, spot = happening.kind, (happening.get("towards", ""), happening.get("metres", 0))
        if kind == "lineside.approach":
            self.approaches.append(Approach(happening.get("towards"), happening.get("grade"), happening.get("sight")))
        elif kind == "lineside.found":
            self.state, self.men = "blocked", happening.get("men")
        elif kind == "lineside.mended":
            self.state = happening.get("state")
        elif kind == "lineside.ordered":
            self.flags[spot] = Flag(happening.get("tool"), happening.get("meaning", ""), "attended" in happening.facts)
        elif kind in ("lineside.recalled", "lineside.lost"):
            self.flags.pop(spot, None)

    @property
    def spare(self) -> int:
        return self.men - sum(flag.attended for flag in self.flags.values())

    def out(self, station: str, meaning: str) -> list[int]:
        """The distances of the signals of one meaning on one side."""
        return sorted(m for (side, m), flag in self.flags.items() if side == station and flag.meaning == meaning)

    def gaps(self) -> list[Gap]:
        """The gravest first."""
        gaps = [gap for approach in self.approaches for gap in self._on(approach)]
        if self.state == "blocked" and not self.out("", "stop"):
            gaps.append(Gap("not_repeated", HERE, "stop"))
        return sorted(gaps, key=lambda gap: gap.kind not in ("uncovered", "short", "no_caution"))

    def _on(self, approach: Approach) -> Iterator[Gap]:
        figures, side = self.figures, approach.station
        due, reds, greens = approach.stop_distance(figures), self.out(side, "stop"), self.out(side, "caution")
        far_enough = [metres for metres in reds if metres >= due]
        if self.state == "blocked" and not far_enough:
            yield Gap("short" if reds else "uncovered", (side, due), "stop", max(reds, default=0))
        elif self.state == "blocked" and not any(self.flags[side, red].attended for red in far_enough):
            herald, red = figures["herald"], far_enough[0]
            if not any(herald <= green - each < figures["caution_run"] for each in far_enough for green in greens):
                yield Gap("unheralded", (side, red + herald), "caution", red)
            if self.spare:
                yield Gap("unattended", (side, red), "stop", red)
        elif self.state == "slow" and not far_enough:
            cancelled_at = min([*self.out(side, "clear"), *self.out("", "clear"), figures["caution_run"]])
            if not any(figures["caution"] <= green < cancelled_at for green in greens):
                yield Gap("no_caution", (side, figures["caution"]), "caution")
        elif self.state == "clear" and not any(m >= due for m in (*reds, *greens, *self.out(side, "clear"))):
            yield Gap("no_presence", (side, due), "clear")
