"""The block instrument in the station office."""

from typing import Any

from trainer.errors import BadInput
from trainer.messages import tr
from trainer.railway.locking import MOVEMENTS, ROMAN, Route
from trainer.railway.station import route_facts
from trainer.railway.world import World
from trainer.roles.post import Member
from trainer.session.apparatus import Command, Panel, choose
from trainer.session.apparatus.interlocking.fitting import StationApparatus, meaning, track_number, words_of
from trainer.session.exercise import Setup


class BlockInstrument(StationApparatus):
    COMMANDS = {
        "block": Command((), "interlocking.help_block", ("comandar", "bloc", "command")),
        "release": Command((), "interlocking.help_release", ("liberar", "despiedica")),
    }

    def __init__(self, world: World, setup: Setup, settings: dict[str, Any]) -> None:
        super().__init__(world, setup, settings)
        for who in self.office:
            self.note("in_office", who)

    def offers(self, who: Member, name: str) -> bool:
        return who.id in self.office

    def arguments(self, who: Member, name: str) -> list[str]:
        remote = {key: each for key, each in self.layout.approaches.items() if not self.layout.is_local(key)}
        if name == "release":
            return list(remote)
        return [
            f"{self.word(move)} {key} {ROMAN[n]}" for move in MOVEMENTS for key in remote for n in remote[key].roads
        ]

    def do_block(self, who: Member, argument: str) -> None:
        words = words_of(argument)
        moves = [move for move in MOVEMENTS for word in words if meaning(word, (move,))]
        tracks = [track for word in words if (track := track_number(word))]
        rest = [word for word in words if not (meaning(word, MOVEMENTS) or track_number(word))]
        if len(moves) != 1 or len(tracks) != 1 or not rest:
            raise self.usage("block")
        route = Route(moves[0], self._approach(" ".join(rest)), tracks[0])
        if route.track not in self.layout.approaches[route.approach].roads:
            raise BadInput(tr("interlocking.no_crank", **route_facts(route)))
        if self.station.block.commands.get(route.approach) == route:
            self.note("as_it_was", who.id, (who.id,))
        elif reason := self.station.command_refusal(route):
            self.jam(who, reason, "command", route)
        else:
            crank, throw = self.layout.crank(route)
            self.note("command", who.id, self._told(route), crank=crank, throw=throw, **route_facts(route))

    def do_release(self, who: Member, argument: str) -> None:
        commands = self.station.block.commands
        given = [name for name in commands if not self.layout.is_local(name)]
        named = " ".join(word for word in words_of(argument) if not (meaning(word, MOVEMENTS) or track_number(word)))
        if not named and len(given) != 1:
            raise self.usage("release")
        approach = self._approach(named) if named else given[0]
        if (route := commands.get(approach)) is None:
            self.note("as_it_was", who.id, (who.id,))
        elif reason := self.station.block.release_refusal(approach, self.station.frame(approach).signal_off(approach)):
            self.jam(who, reason, "release", route)
        else:
            self.note("release", who.id, self._told(route), **route_facts(route))

    def _approach(self, typed: str) -> str:
        approach = choose(typed, self.layout.approaches, "place")
        if self.layout.is_local(approach):
            raise BadInput(tr("interlocking.own_end", approach=approach))
        return approach

    def _told(self, route: Route) -> list[str]:
        return [*self.office, *self.staff(self.layout.approaches[route.approach].cabin)]

    def panels(self, who: Member, lang: str) -> list[Panel]:
        if who.id not in self.office:
            return []
        block, rows = self.station.block, []
        for name in self.layout.approaches:
            route, frame = block.commands.get(name), self.station.frame(name)
            shown = f"{tr(f'interlocking.term_{route.move}', lang)} {ROMAN[route.track]}" if route else "·"
            signal = f" {self.layout.signal(frame.locked[name])}↑" if frame.signal_off(name) else ""
            rows.append(f"{name:<11.10}{shown}{signal}")
        rows.append(" ".join(f"{ROMAN[n]}{'■' if n in block.taken else '□'}" for n in self.layout.tracks))
        rows += [tr("interlocking.panel_wagons", lang, roman=ROMAN[track]) for track in sorted(self.station.wagons)]
        if shunt := self.station.shunt:
            rows.append(tr("interlocking.panel_engine", lang, roman=ROMAN[shunt.target or shunt.track]))
        rows += [tr("interlocking.panel_hand", lang, points=points) for points in sorted(block.hand_astray)]
        return [Panel(tr("interlocking.panel_block", lang), (tuple(rows[:9]),), (("■", "red"), ("↑", "green")))]

    def on_hand_points(self, points: int) -> None:
        self.known(points, self.layout.hand_points)
        self.note("hand_astray", "", self.office, points=points)
