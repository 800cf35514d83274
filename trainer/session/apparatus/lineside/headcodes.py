"""The flags or lamps that a train carries at its head and tail, and the agent's word on what they must announce."""

import re
from typing import Any

from trainer.errors import BadInput
from trainer.files.documents import unknown
from trainer.messages import tr
from trainer.railway.world import World
from trainer.roles.post import Member
from trainer.session.apparatus import Command, Panel, folded
from trainer.session.apparatus.lineside.fitting import Fitting, read_portable
from trainer.session.exercise import Setup
from trainer.session.figure import token

_NONE = ("none", "nothing", "nada", "nenhum", "nenhuma")
_PAIR = re.compile(r"^(2|two|duas|dois) ")


class Headcodes(Fitting):
    """The driver sees to the head. The tail is the guard's, or the driver's where there is no guard."""

    COMMANDS = {
        "head": Command(("driver",), "lineside.help_head", ("frente",)),
        "tail": Command(("driver", "guard"), "lineside.help_tail", ("cauda",)),
    }

    def __init__(self, world: World, setup: Setup, settings: dict[str, Any]) -> None:
        super().__init__(world, setup, settings)
        self._carried: dict[tuple[str, str], list[str]] = {}

    def offers(self, who: Member, name: str) -> bool:
        crew = self.lineside.crews.get(who.plan.get("train", who.id), ())
        return bool(crew) and who.id == crew[0 if name == "head" else -1]

    def do_head(self, who: Member, argument: str) -> None:
        self._dress(who, "head", argument)

    def do_tail(self, who: Member, argument: str) -> None:
        self._dress(who, "tail", argument)

    def _dress(self, who: Member, end: str, argument: str) -> None:
        train, tools = self.train(who.plan.get("train", who.id)), _read_tools(argument)
        if train.moving:
            return self.turn_down(who, "moving")
        self._carried[train.prefix, end] = tools
        fit = "_flag" if self.signing.light == "day" else "_lamp"
        colours = sorted(tool.removesuffix(fit) for tool in tools if tool.endswith(fit))
        named = dict(reversed(list(zip(("first", "second"), tools, strict=False))))
        crew = self.lineside.crews[train.prefix]
        return self.world.note("lineside.dressed", train.prefix, crew, **named, end=end, colours=colours)

    def on_notice(self, train: str, head: str = "plain_head", tail: str = "plain_tail") -> None:
        """What the train has to announce as far as the next station, by the meanings of the book's train signals."""
        for end, meaning in (("head", head), ("tail", tail)):
            known = [f"plain_{end}", *(code.meaning for code in self.signing.codes.train if code.end == end)]
            if meaning not in known:
                raise BadInput(unknown("value", meaning, known))
        self.world.note("lineside.notice", train, self.lineside.crews[self.train(train).prefix], head=head, tail=tail)

    def arguments(self, who: Member, name: str) -> list[str]:
        tools = self.portables()
        pairs = (f"{one} {other}" for one in tools for other in tools if (one in tools[:3]) == (other in tools[:3]))
        return [*tools, tr("lineside.none", self.setup.lang), *pairs]

    def panels(self, who: Member, lang: str) -> list[Panel]:
        train = self.world.trains.get(who.plan.get("train", who.id))
        if train is None or train.moving or who.id not in self.lineside.crews[train.prefix]:
            return []
        ends = {
            tr(f"lineside.term_{end}", lang): self._carried.get((train.prefix, end), []) for end in ("head", "tail")
        }
        rows = tuple(f"{end}: {' '.join(token(tool)[0] for tool in tools) or '—'}" for end, tools in ends.items())
        words = (
            f"{end}: {', '.join(tr(f'codes.term_{t}', lang) for t in tools) or '—'}" for end, tools in ends.items()
        )
        colours = tuple(token(tool) for tools in ends.values() for tool in tools)
        return [Panel(tr("lineside.carried_title", lang, light=self.signing.light), (rows,), colours, "; ".join(words))]


def _read_tools(text: str) -> list[str]:
    """None, one or two flags or lamps: `green-flag red-flag`, `duas bandeiras brancas`."""
    plain = " ".join(word for word in re.split(r"[ ,+]+", folded(text)) if word not in ("e", "and", "uma", "a", "one"))
    if plain in _NONE:
        return []
    if _PAIR.match(plain):
        return [read_portable(re.sub(r"(?<=z)es\b|s\b", "", _PAIR.sub("", plain))).tool] * 2
    words = plain.split()
    for cut in range(1, len(words)):
        try:
            return [read_portable(" ".join(part)).tool for part in (words[:cut], words[cut:])]
        except BadInput:
            continue
    return [read_portable(plain).tool]
