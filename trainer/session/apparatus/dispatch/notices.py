"""A temporary speed limit, and the written notice of it that a station controller hands to a driver."""

import re
from typing import Any

from trainer.errors import BadInput
from trainer.messages import LANGUAGES, tr
from trainer.railway.speed_limits import Limit
from trainer.railway.world import Restriction
from trainer.roles.post import Member
from trainer.session.apparatus import Command, Panel, folded
from trainer.session.apparatus.dispatch.fitting import Fitting

BOXES = {
    "unsigned": ("signed", False),
    "signed": ("signed", True),
    "without_convel": ("convel", False),
    "with_convel": ("convel", True),
}
"""Each denial comes before the words that it holds."""
_NUMBER = r"[0-9]{1,5}(?:[.,+][0-9]{1,3})?"


def read_kilometre(typed: str) -> float:
    """41,2 or 41.2, or 41+200."""
    whole, plus, metres = typed.partition("+")
    return round(int(whole) + int(metres) / 1000, 3) if plus else float(typed.replace(",", "."))


def read_form(text: str) -> dict[str, Any]:
    """Train, speed and the two kilometres in that order, unless a unit marks the speed. Boxes go anywhere."""
    rest, form = folded(text), dict[str, Any]()
    for name, (box, ticked) in BOXES.items():
        rest, count = re.subn(_any_of(name), " ", rest)
        if count and form.setdefault(box, ticked) != ticked:
            raise BadInput(tr("dispatch.bad_form"))
    marked = re.findall(rf"({_NUMBER}) ?km ?/? ?h\b", rest)
    rest = re.sub(_any_of("small"), " ", re.sub(rf"{_NUMBER} ?km ?/? ?h\b", " ", rest))
    numbers = re.findall(_NUMBER, rest)
    numbers[1:1] = marked
    if (
        len(numbers) != 4
        or re.search(r"[^\W\d]", rest)
        or not (numbers[0] + numbers[1]).isdigit()
        or not int(numbers[1])
    ):
        raise BadInput(tr("dispatch.bad_form"))
    low, high = sorted(map(read_kilometre, numbers[2:]))
    return {**form, "number": numbers[0], "speed": int(numbers[1]), "km": low, "to_km": high}


def _any_of(name: str) -> str:
    words = (folded(word) for lang in LANGUAGES for word in tr(f"dispatch.words_{name}", lang).split(", "))
    return rf"(?<![a-z])(?:{'|'.join(sorted(words, key=len, reverse=True))})(?![a-z])"


def boxes_of(limit: Limit) -> dict[str, str]:
    """The terms for a limit's two boxes."""
    ticked = {box: name for name, (box, value) in BOXES.items() if getattr(limit, box) is value}
    return {"boards": ticked.get("signed", "blank"), "control": ticked.get("convel", "nothing")}


class Notices(Fitting):
    COMMANDS = {
        "notice": Command(("station_controller",), "dispatch.help_notice", ("modelo",)),
        "return": Command(("driver",), "dispatch.help_return", ("devolver",)),
    }

    def do_notice(self, who: Member, argument: str) -> None:
        form, journey = read_form(argument), self.journey_of(who)
        if journey is None or journey.moving or journey.call is None or journey.call.place != who.name:
            self.cannot(who, "no_train")
        else:
            boxes = boxes_of(Limit.of(form))
            self.world.note("dispatch.notice", journey.train, (who.id, journey.train), by=who.id, **form, **boxes)

    def do_return(self, who: Member, _argument: str) -> None:
        journey = self.journeys.trains[who.id]
        if journey.notice is None:
            self.cannot(who, "no_notice")
        elif journey.moving or journey.call is None or not self.staff(journey.call.place):
            self.cannot(who, "nobody_here")
        else:
            self.tell("returned", journey)

    def localised(self, argument: str, lang: str) -> str:
        if not re.fullmatch(r"\d+ \d+ km/h km [0-9.]+ [0-9.]+[a-z ]*", argument) or lang == "en":
            return argument
        for name in BOXES:
            english, own = (tr(f"dispatch.words_{name}", each).split(", ")[0] for each in ("en", lang))
            argument = re.sub(rf"\b{english}\b", own, argument, flags=re.IGNORECASE)
        return argument.replace(".", ",")

    def panels(self, who: Member, lang: str) -> list[Panel]:
        journey, limit = self.journeys.trains.get(who.id), self.journeys.limit
        if journey and journey.notice:
            title, limit = tr("dispatch.notice_title", lang, **journey.notice.facts), Limit.of(journey.notice.facts)
        elif limit and who.id in self.journeys.site["known_to"]:
            title = tr("dispatch.limit_title", lang)
        else:
            return []
        values = {"speed": limit.speed, "km": limit.km, "to_km": limit.to_km, **boxes_of(limit)}
        return [Panel(title, (tuple(tr("dispatch.limit_rows", lang, **values).rstrip(" ·").split(" | ")),))]

    def on_limit(
        self,
        speed: int,
        km: float,
        to_km: float,
        signed: bool = False,
        convel: bool | None = None,
        published: bool = False,
        before: int | None = None,
        gradient: float = 0,
    ) -> None:
        """`published` is in the table of speeds. `before` is the speed on both sides, and `gradient` is in whole mm/m
        as the kilometres rise. With a foreman in the cast he alone knows of it at first."""
        limit = Limit.of({"speed": speed, "km": km, "to_km": to_km, "signed": signed, "convel": convel})
        self.world.restrictions.append(Restriction(limit.span, speed))
        exempt = self.journeys.territory.particulars.suburban_exempt or convel
        briefed = [who for who in self.world.trains if published or (exempt and self.cast[who].plan.get("suburban"))]
        told = [*(self.holders("foreman") or self.holders("station_controller")), *briefed]
        facts = {"speed": speed, "km": limit.km, "to_km": limit.to_km, "signed": signed, "convel": convel}
        site = {"published": published or None, "before": before or self.line.speed, "gradient": round(gradient)}
        self.world.note("restriction", km=limit.km, to_km=limit.to_km, speed=speed, line=1, signed=signed or None)
        self.world.note("dispatch.limit", "", tuple(told), known_to=told, **facts, **site, **boxes_of(limit))
