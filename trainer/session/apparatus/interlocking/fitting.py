"""What the pieces of a station's apparatus share: the station, who sees what, and the words of their commands."""

from collections.abc import Iterable
from typing import Any

from trainer.errors import BadInput
from trainer.files.documents import unknown
from trainer.messages import area, tr
from trainer.railway.locking import ROMAN, Route
from trainer.railway.station import AREA, Station, route_facts
from trainer.railway.world import World
from trainer.roles.post import Member
from trainer.session.apparatus import Apparatus, folded
from trainer.session.exercise import Setup


class StationApparatus(Apparatus):
    """A member's plan gives his post: `block: true`, `cabin: NAME`, or `shunts_at: CABIN`."""

    def __init__(self, world: World, setup: Setup, settings: dict[str, Any]) -> None:
        super().__init__(world, setup, settings)
        if setup.line.interlocking is None:
            raise BadInput(tr("interlocking.no_layout", line=setup.line.id))
        self.layout = setup.line.interlocking
        self.station: Station = world.parts.setdefault("station", Station(self.layout))
        for member in self.cast.values():
            for key in ("cabin", "shunts_at"):
                if key in member.plan:
                    self.known(member.plan[key], self.layout.cabins)

    def known(self, name: Any, valid: Iterable[Any]) -> None:
        """Refuse a name in an exercise that its station does not have."""
        if name not in list(valid):
            raise BadInput(unknown("variable", str(name), map(str, valid)), self.setup.id)

    def note(self, kind: str, subject: str = "", seen_by: Iterable[str] = (), /, **facts: Any) -> None:
        self.world.note(AREA + kind, subject, tuple(dict.fromkeys(seen_by)), **facts)
        self.station.follow(self.world.pending[-1])

    def jam(self, who: Member, reason: str, tried: str, route: Route | None = None, **facts: Any) -> None:
        """The locking stops a lever or a crank. The attempt stays in the log."""
        self.note(
            "jammed", who.id, (who.id,), reason=reason, tried=tried, **(route_facts(route) if route else {}), **facts
        )

    @property
    def office(self) -> list[str]:
        return [member.id for member in self.cast.values() if member.plan.get("block")]

    def staff(self, cabin: str, *keys: str) -> list[str]:
        """Who works a cabin; with `keys`, who has it under any of them."""
        return [each.id for each in self.cast.values() if cabin in map(each.plan.get, keys or ("cabin",))]

    def watching(self, approach: str) -> list[str]:
        """Who sees an approach's trains and signals. Those who shunt must watch every signal."""
        shunting = self.staff(self.station.shunt.cabin, "cabin", "shunts_at") if self.station.shunt else ()
        return [*self.office, *self.staff(self.layout.approaches[approach].cabin), *shunting]

    def usage(self, name: str) -> BadInput:
        return BadInput(f"/{name} {tr(self.COMMANDS[name].help)}")

    def word(self, name: str) -> str:
        """A command's word as the screen's language has it."""
        return tr(f"interlocking.term_{name}", self.setup.lang)

    def localised(self, argument: str, lang: str) -> str:
        worded = area("interlocking")
        return " ".join(tr(f"interlocking.term_{w}", lang) if f"words_{w}" in worded else w for w in argument.split())


def meaning(typed: str, options: Iterable[str]) -> str | None:
    """Which of these command words was typed, in any language."""
    for option in options:
        spellings = " ".join(area("interlocking")[f"words_{option}"].values())
        if folded(typed) in folded(spellings).split():
            return option
    return None


def track_number(typed: str) -> int | None:
    """A line, in figures or in Roman numerals."""
    return next((n for n in range(1, len(ROMAN)) if typed.upper() in (str(n), ROMAN[n])), None)


def words_of(argument: str) -> list[str]:
    """Without the small words that people put between the values."""
    return [word for word in argument.replace(",", " ").split() if not meaning(word, ("filler",))]
