"""Drawing an exercise's prefixes, places and values from the seed."""

import re
from collections.abc import Callable
from itertools import permutations
from random import Random
from typing import Any

from trainer.errors import BadInput
from trainer.files.documents import Location, unknown
from trainer.messages import number, tr
from trainer.railway.line import Line, Span
from trainer.railway.signalling import route_of
from trainer.roles.post import Member
from trainer.roles.slips import READBACK_SLIPS, Slip
from trainer.session.exercise import Difficulty, Draw, Exercise, TrainDraw

Complain = Callable[[Location, str], BadInput]
_NAME = re.compile(r"\$(?:\{(\w+)\}|(\w+))")


def draw_names(draw: Draw, line: Line, rng: Random, complain: Complain) -> dict[str, Any]:
    """Every name of `draw` with its value; also `line` and `other_line`, the usual lines forward and back."""
    if len(draw.yards) > len(line.yards):
        raise complain(("draw", "yards"), tr("data.too_few_yards", line=line.id, count=len(line.yards)))
    direction = draw.direction or rng.choice((1, -1))
    first = rng.randrange(len(line.yards) - len(draw.yards) + 1)
    names: dict[str, Any] = {"line": line.usual_line(direction), "other_line": line.usual_line(-direction)}
    names |= {name: yard.name for name, yard in zip(draw.yards, line.yards[::direction][first:], strict=False)}

    def lookup(name: str, *location: str) -> Any:
        if name not in names:
            raise complain(("draw", *location), unknown("variable", name, names))
        return names[name]

    for name, options in draw.pick.items():
        if not options:
            raise complain(("draw", "pick", name), tr("data.missing_key", key=name))
        chosen = rng.choice(options)
        names |= chosen if isinstance(chosen, dict) else {name: chosen}
    for name, train in draw.trains.items():
        like = train.like and lookup(train.like, "trains", name)
        names[name] = draw_prefix(train, direction, line, like, set(map(str, names.values())), rng)
    for name, km in draw.km.items():
        one, other = (line.km_of[lookup(yard, "km", name)] for yard in km.between)
        names[name] = round(one + (other - one) * rng.uniform(*km.share), 1)
    for name, wanted in draw.signals.items():
        one, other = (line.km_of[lookup(yard, "signals", name)] for yard in wanted.between)
        way = 1 if other > one else -1
        ahead = line.signals_ahead(one, line.usual_line(way), way)
        signal = next((s for s in ahead if s.kind == wanted.kind and Span.between(one, other).holds(s.km)), None)
        if signal is None:
            raise complain(("draw", "signals", name), unknown("signal", wanted.kind, (each.kind for each in ahead)))
        names[name] = signal.id
        names[f"{name}_points"] = next((points.id for points in route_of(line, signal, set()).points), None)
    return names


def draw_prefix(train: TrainDraw, direction: int, line: Line, like: str | None, taken: set[str], rng: Random) -> str:
    """Odd numbers run with rising kilometres (RO 1.5.4.3)."""
    letters = line.prefixes.service if train.service else line.prefixes.train
    parity = int((direction if train.runs == "forward" else -direction) > 0)
    width = line.prefixes.digits
    taken = {"".join(filter(str.isdigit, each)) for each in taken}

    def fits(digits: str) -> bool:
        return digits[0] != "0" and int(digits) % 2 == parity and digits not in taken

    if like:
        model = like[-width:]
        swaps = ["".join(each) for each in permutations(model)]
        near = [model[:at] + str(digit) + model[at + 1 :] for at in range(width) for digit in range(10)]
        return letters + rng.choice(list(filter(fits, swaps)) or list(filter(fits, near)))
    while not fits(digits := "".join(rng.sample("0123456789", width))):
        pass
    return letters + digits


def substitute(data: Any, names: dict[str, Any], complain: Complain, location: Location = ()) -> Any:
    """`data` with each `$name` replaced. A string that is only a name takes the value's own type."""
    if isinstance(data, dict):
        return {key: substitute(value, names, complain, (*location, key)) for key, value in data.items()}
    if isinstance(data, list):
        return [substitute(value, names, complain, (*location, at)) for at, value in enumerate(data)]
    if not isinstance(data, str):
        return data

    def value(match: re.Match[str]) -> Any:
        name = match[1] or match[2]
        if name not in names:
            raise complain(location, unknown("variable", name, names))
        return names[name]

    def written(match: re.Match[str]) -> str:
        found = value(match)
        if isinstance(found, dict):  # a text in several languages
            return str(found.get(location[-1], ""))
        return number(found, str(location[-1])) if isinstance(found, float) else str(found)

    return value(whole) if (whole := _NAME.fullmatch(data)) else _NAME.sub(written, data)


def harden(exercise: Exercise, line: Line, difficulty: Difficulty, rng: Random) -> Exercise:
    """`exercise` with the slips, pace and background traffic of a difficulty."""
    cast = [member.model_copy(update={"starts": int(member.starts / difficulty.pace)}) for member in exercise.cast]
    slips = [
        slip if slip.chance == 1 else slip.model_copy(update={"chance": min(1.0, slip.chance * difficulty.slips)})
        for slip in exercise.slips
    ]
    slips += [Slip(kind=rng.choice(READBACK_SLIPS), by=rng.choice(cast).role) for _ in range(difficulty.extra_slips)]
    used = [
        line.km_of[place]
        for member in cast
        for place in (member.at, member.to, *member.plan.values())
        if isinstance(place, str) and place in line.km_of
    ]
    if used and line.working == "radio" and any(member.role == "controller" for member in cast):
        beyond = [yard for yard in line.yards if yard.km > max(used)], [y for y in line.yards[::-1] if y.km < min(used)]
        for yards in [each for each in beyond if len(each) > 1][: difficulty.extra_trains]:
            direction = 1 if yards[1].km > yards[0].km else -1
            prefix = draw_prefix(TrainDraw(), direction, line, None, {member.id for member in cast}, rng)
            cast.append(
                Member(id=prefix, role="driver", at=yards[0].name, to=yards[-1].name, starts=rng.randrange(60, 300))
            )
    return exercise.model_copy(update={"cast": tuple(cast), "slips": tuple(slips)})
