"""The seeded mistakes of simulated colleagues."""

from collections.abc import Iterable
from dataclasses import replace
from random import Random
from typing import Any

from pydantic import Field

from trainer.clock import hhmm, seconds_of
from trainer.files.documents import Model
from trainer.radio.acts import Act, Catalogue
from trainer.radio.calls import Party
from trainer.railway.line import Line
from trainer.roles.moves import Move

READBACK_SLIPS = ("changed", "transposed", "dropped", "bare")


class Slip(Model):
    kind: str = Field(
        description="In a read-back: changed, transposed, dropped, bare, or intrude (a look-alike train answers). "
        "In a call of their own: misspoken, unsaid, vague_order, unsafe_order, overstay. "
        "A rulebook's duties may know others."
    )
    by: str = Field(description="A member's id, or a role.")
    on: str | None = Field(default=None, description="The act that it befalls. Default: any order.")
    field: str | None = Field(default=None, description="The value that it befalls. Default: any.")
    chance: float = Field(default=1.0, ge=0, le=1)


class Slips:
    """Each slip is drawn once, at the start, and committed at most once."""

    def __init__(self, slips: Iterable[Slip], rng: Random, line: Line, catalogue: Catalogue, trainee: str) -> None:
        self._armed = [slip for slip in slips if rng.random() < slip.chance]
        self._rng, self._line, self._catalogue, self._trainee = rng, line, catalogue, trainee

    def armed(self, kind: str, who: Party, act: str | None = None) -> Slip | None:
        if who.id == self._trainee:
            return None
        fitting = (s for s in self._armed if s.kind == kind and s.by in (who.id, who.role))
        return next((slip for slip in fitting if act is None or slip.on in (None, act)), None)

    def spend(self, kind: str, who: Party, act: str | None = None) -> None:
        if slip := self.armed(kind, who, act):
            self._armed.remove(slip)

    def bend(self, move: Move, who: Party) -> Move:
        """`move` as it comes out of this colleague's mouth."""
        if move.slip:
            self.spend(move.slip, who)
            return move
        for first in move.acts[:1] if not move.repeating else ():
            if (slip := self.armed("unsaid", who, first.kind)) and slip.field in first.fields:
                self._armed.remove(slip)
                return replace(move, acts=(first.but(**{str(slip.field): None}), *move.acts[1:]))
        act = next(
            (each for each in move.acts if self._catalogue.acts[each.kind].readback in ("required", "on_request")), None
        )
        for kind in READBACK_SLIPS if move.repeating else ("misspoken",):
            if act and (slip := self.armed(kind, who, act.kind)) and (bent := self._bent(act, kind, slip.field)):
                self._armed.remove(slip)
                acts = tuple(bent if each is act else each for each in move.acts)
                return replace(move, acts=acts, repeating=move.repeating and kind != "bare", slip=kind)
        return move

    def _bent(self, act: Act, kind: str, field: str | None) -> Act | None:
        if kind == "bare":
            return Act("acknowledge")
        if kind == "transposed":
            prefix = transposed(str(act.get("train", "")))
            return act.but(train=prefix) if prefix else None
        sayable = [n for n in act.fields if n not in ("train", "from") and (n != "line" or self._line.lines > 1)]
        names = [name for name in sayable if field in (None, name)]
        if not names:
            return None
        name = self._rng.choice(names)
        if kind == "dropped":
            return act.but(**{name: None})
        value = other_value(act, name, self._line, self._catalogue, self._rng)
        return None if value is None else act.but(**{name: value})


def transposed(prefix: str) -> str | None:
    """`prefix` with its last two unlike neighbouring digits swapped."""
    for at in range(len(prefix) - 2, -1, -1):
        one, other = prefix[at], prefix[at + 1]
        if one.isdigit() and other.isdigit() and one != other:
            return prefix[:at] + other + one + prefix[at + 2 :]
    return None


def other_value(act: Act, name: str, line: Line, catalogue: Catalogue, rng: Random) -> Any:
    """A believable wrong value for a field: the next yard on, the other line, ten more."""
    value, spec = act.get(name), catalogue.fields[name]
    if spec.type == "place":
        km = line.km_of[value]
        onward = 1 if km >= line.km_of.get(act.get("from"), km - 1) else -1
        yards = (line.next_yard(km, way) for way in (onward, -onward))
        return next((yard.name for yard in yards if yard and yard.name not in act.fields.values()), None)
    if spec.type == "train":
        return transposed(value)
    if spec.type == "time":
        return hhmm(seconds_of(value) + rng.choice((600, 1200, 1800)))
    if spec.type == "km":
        return round(value + rng.choice((-1, 1)), 1)
    if spec.type == "signal":
        digits = value.rstrip("ABCDEFGHIJKLMNOPQRSTUVWXYZ")
        return f"{int(digits) + 2}{value[len(digits) :]}" if digits.isdigit() else None
    if spec.type == "choice":
        return rng.choice([choice for choice in spec.choices if choice != value])
    return (2 if value == 1 else 1) if name == "line" else value + (10 if value >= 10 else 1)
