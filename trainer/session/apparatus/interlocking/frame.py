"""A cabin's levers and cranks, as the person in it works them."""

from typing import Any, get_args

from trainer.errors import BadInput
from trainer.messages import tr
from trainer.railway.lever_frame import LeverFrame
from trainer.railway.locking import Route, Throw
from trainer.railway.station import route_facts
from trainer.railway.world import World
from trainer.roles.post import Member
from trainer.session.apparatus import Command, Panel
from trainer.session.apparatus.interlocking.fitting import StationApparatus, meaning, words_of
from trainer.session.apparatus.interlocking.plates import frame_panel
from trainer.session.exercise import Setup

REPAIR = 90
"""Seconds to put trailed points right."""
THROWS = get_args(Throw)
LIES = ("reverse", "normal")
_PRIMES = str.maketrans("′’´`", "''''")


class CabinFrame(StationApparatus):
    COMMANDS = {
        "barrier": Command((), "interlocking.help_barrier", ("cancela", "bariera")),
        "lever": Command((), "interlocking.help_lever", ("alavanca", "parghia", "parghie")),
        "route": Command((), "interlocking.help_route", ("rota", "parcurs", "crank")),
        "repair": Command((), "interlocking.help_repair", ("reparar", "repara")),
        "log": Command((), "interlocking.help_log", ("registrar", "registru")),
        "hand": Command((), "interlocking.help_hand", ("manual", "ac")),
    }

    def __init__(self, world: World, setup: Setup, settings: dict[str, Any]) -> None:
        super().__init__(world, setup, settings)
        self._repairs: dict[tuple[str, int], int] = {}
        for member in self.cast.values():
            if "cabin" in member.plan:
                self.note("in_cabin", member.id, cabin=member.plan["cabin"])

    @property
    def busy(self) -> bool:
        return bool(self._repairs)

    def tick(self) -> None:
        for (cabin, lever), time in list(self._repairs.items()):
            if time <= self.world.now:
                del self._repairs[cabin, lever]
                self.note("repaired", "", self.staff(cabin, "cabin", "shunts_at"), **self._points(cabin, lever))

    def offers(self, who: Member, name: str) -> bool:
        if (cabin := who.plan.get("cabin")) is None:
            return False
        return bool({"barrier": self.layout.barriers(cabin), "hand": self.layout.hand_points}.get(name, True))

    def arguments(self, who: Member, name: str) -> list[str]:
        cabin = who.plan["cabin"]
        levers = [str(lever) for lever in self.layout.cabins[cabin].points]
        cranks = [self.layout.crank(route) for route in self.layout.routes(cabin)]
        pairs = {
            "barrier": [(each, way) for each in self.layout.barriers(cabin) for way in ("close", "open")],
            "lever": [(each, lie) for each in (*levers, *self.layout.signals(cabin)) for lie in LIES],
            "route": list(dict.fromkeys((crank, way) for crank, throw in cranks for way in (throw, "normal"))),
        }
        if name in pairs:
            return [f"{thing} {self.word(way)}" for thing, way in pairs[name]]
        return [str(points) for points in self.layout.hand_points] if name == "hand" else levers

    def _frame(self, who: Member) -> LeverFrame:
        return self.station.frames[who.plan["cabin"]]

    def _points(self, cabin: str, lever: int) -> dict[str, Any]:
        return {"cabin": cabin, "lever": lever, "points": self.layout.cabins[cabin].points[lever]}

    def _split(
        self, name: str, argument: str, things: list[str], ways: tuple[str, ...]
    ) -> tuple[list[str], str | None]:
        """The things that a command names, and the position that it gives them, if any."""
        typed = argument.translate(_PRIMES).replace(",", " ").split()
        words = [word for word in typed if (len(word) == 1 and word.isupper()) or meaning(word, ways) or words_of(word)]
        if all(meaning(word, ways) for word in words):  # "e" is a signal only where it joins nothing: "3 e 4"
            words += [word for word in typed if word.upper() in things]
        said = {way for word in words if (way := meaning(word, ways))}
        named = list(dict.fromkeys(word.upper() for word in words if not meaning(word, ways)))
        if wrong := next((word for word in named if word not in things), None):
            raise BadInput(tr("interlocking.not_here", name=wrong[:40], valid=", ".join(things)))
        if len(said) > 1 or not (named or len(things) == 1):
            raise self.usage(name)
        return named or things, next(iter(said), None)

    def do_barrier(self, who: Member, argument: str) -> None:
        frame = self._frame(who)
        barriers = self.layout.barriers(frame.cabin)
        named, way = self._split("barrier", argument, list(barriers), ("close", "open"))
        for barrier in named:
            now = "close" if barrier in frame.closed else "open"
            if way == now:
                self.note("as_it_was", who.id, (who.id,))
                continue
            facts = {
                "barrier": barrier,
                "approach": barriers[barrier],
                "position": "open" if now == "close" else "close",
            }
            self.note("barrier", who.id, (who.id,), cabin=frame.cabin, closed=now == "open" or None, **facts)

    def do_lever(self, who: Member, argument: str) -> None:
        frame = self._frame(who)
        signals = self.layout.signals(frame.cabin)
        levers = [*map(str, self.layout.cabins[frame.cabin].points), *signals]
        named, way = self._split("lever", argument, levers, LIES)
        for lever in named:
            over = lever in frame.signals_off if lever in signals else int(lever) in frame.reversed
            position = "normal" if over else "reverse"
            if way not in (None, position):
                self.note("as_it_was", who.id, (who.id,))
            elif lever in signals:
                self._signal(who, frame, lever, position)
            else:
                self._throw(who, frame, int(lever), position)

    def _signal(self, who: Member, frame: LeverFrame, signal: str, position: str) -> None:
        if position == "reverse" and (reason := frame.signal_refusal(signal)):
            self.jam(who, reason, "signal", lever=signal)
            return
        route = frame.locked[self.layout.signals(frame.cabin)[signal]]
        facts = {"cabin": frame.cabin, "signal": signal, "position": position, **route_facts(route)}
        self.note("signal", who.id, self.watching(route.approach), **facts)

    def _throw(self, who: Member, frame: LeverFrame, lever: int, position: str) -> None:
        facts = self._points(frame.cabin, lever)
        if reason := frame.points_refusal(lever):
            self.jam(who, reason, "points", **facts)
            return
        self.note("points", who.id, self.staff(frame.cabin, "cabin", "shunts_at"), position=position, **facts)
        if (train := self.station.under_wheels(frame.cabin, lever)) is not None:
            self.note("derailed", train, self.cast, points=facts["points"], accident=True)

    def do_route(self, who: Member, argument: str) -> None:
        frame = self._frame(who)
        routes = {self.layout.crank(route): route for route in self.layout.routes(frame.cabin)}
        cranks = list(dict.fromkeys(crank for crank, _ in routes))
        named, way = self._split("route", argument, cranks, (*THROWS, "normal"))
        wanted = next((route for position, route in routes.items() if position == (named[0], way)), None)
        if len(named) > 1 or not (wanted or way == "normal"):
            ways = [self.word(throw) for crank, throw in (*routes, (named[0], "normal")) if crank == named[0]]
            raise BadInput(tr("interlocking.which_way", crank=named[0], valid=", ".join(ways)))
        over = next((route for route in frame.locked.values() if self.layout.crank(route)[0] == named[0]), None)
        if wanted == over:
            self.note("as_it_was", who.id, (who.id,))
        elif wanted:
            self._lock(who, frame, wanted)
        elif over:
            self._unlock(who, frame, over)

    def _lock(self, who: Member, frame: LeverFrame, route: Route) -> None:
        local, (crank, throw) = self.layout.is_local(route.approach), self.layout.crank(route)
        if local and route.approach not in frame.locked and (reason := self.station.command_refusal(route)):
            self.jam(who, reason, "command", route)
        elif reason := frame.lock_refusal(route, local or self.station.block.commands.get(route.approach) == route):
            self.jam(who, reason, "lock", route, lever=crank)
        else:
            facts = {"crank": crank, "throw": throw, **route_facts(route)}
            if local:
                self.note("command", who.id, (), **facts)
            self.note("locked", who.id, (who.id,), cabin=frame.cabin, **facts)

    def _unlock(self, who: Member, frame: LeverFrame, route: Route) -> None:
        local, crank = self.layout.is_local(route.approach), self.layout.crank(route)[0]
        if reason := frame.unlock_refusal(route.approach):
            self.jam(who, reason, "release" if local else "unlock", route, lever=crank)
            return
        if local:
            self.note("release", who.id, (), **route_facts(route))
        self.note("unlocked", who.id, (who.id,), cabin=frame.cabin, crank=crank, **route_facts(route))

    def _lever(self, name: str, who: Member, argument: str) -> tuple[str, int]:
        frame = self._frame(who)
        argument = argument or " ".join(map(str, frame.trailed))
        named, _ = self._split(name, argument, list(map(str, self.layout.cabins[frame.cabin].points)), ())
        if len(named) > 1:
            raise self.usage(name)
        return frame.cabin, int(named[0])

    def do_repair(self, who: Member, argument: str) -> None:
        cabin, lever = self._lever("repair", who, argument)
        if lever in self._frame(who).trailed and (cabin, lever) not in self._repairs:
            self._repairs[cabin, lever] = self.world.now + REPAIR
            self.note("repairing", who.id, (who.id,), **self._points(cabin, lever))
        else:
            self.note("nothing_to_repair", who.id, (who.id,), lever=lever)

    def do_log(self, who: Member, argument: str) -> None:
        self.note("logged", who.id, (who.id,), **self._points(*self._lever("log", who, argument)))

    def do_hand(self, who: Member, argument: str) -> None:
        named, _ = self._split("hand", argument, list(map(str, self.layout.hand_points)), ("normal",))
        for points in map(int, named):
            if points in self.station.block.hand_astray:
                self.note("hand_normal", who.id, (who.id, *self.office), points=points)
            else:
                self.note("as_it_was", who.id, (who.id,))

    def on_barrier_lifted(self, approach: str) -> None:
        self.known(approach, [name for name, each in self.layout.approaches.items() if each.barrier])
        frame, barrier = self.station.frame(approach), self.layout.approaches[approach].barrier
        if barrier in frame.closed:
            facts = {"cabin": frame.cabin, "barrier": barrier, "approach": approach, "position": "open"}
            self.note("barrier_lifted", "", self.staff(frame.cabin), **facts)

    def panels(self, who: Member, lang: str) -> list[Panel]:
        return [frame_panel(self.station, self._frame(who), lang)] if "cabin" in who.plan else []
