"""The track foreman at a speed limit: the warning boards (4.2), and the word to the station (4.4)."""

from collections.abc import Iterator

from trainer.radio.acts import Act
from trainer.railway.speed_limits import Limit, WarningTable
from trainer.roles.dispatch.knowledge import journeys_of
from trainer.roles.moves import Move, do, say
from trainer.roles.post import Duty


def report_of(limit: Limit) -> Act:
    signing = "signed" if limit.signed else "unsigned"
    return Act.of("restrict_speed", speed=limit.speed, km=limit.km, to_km=limit.to_km, signing=signing)


def says(act: Act, limit: Limit) -> bool:
    """Whether a report gives this limit, its kilometres in either order."""
    ends = {act.get("km"), act.get("to_km")}
    return act.but(km=limit.km, to_km=limit.to_km, train=None) == report_of(limit) and ends == {limit.km, limit.to_km}


class Foreman(Duty):
    """Plan: `boards`, whether he has them with him."""

    def moves(self) -> Iterator[Move]:
        journeys = journeys_of(self)
        table: WarningTable = self.world.parts["warning_table"]
        if (limit := journeys.limit) is None or self.post.now < self.post.starts:
            return
        level = journeys.territory.particulars.level_table
        for way, name in ((1, "up"), (-1, "down")) if self.plan.get("boards") else ():
            least, most = journeys.board_range(table, limit, way)
            if not least <= journeys.boards.get(way, 0) <= most:
                why = "dispatch.move_board" if way in journeys.boards else "dispatch.place_board"
                yield do(why, "A.4.1" if level else "4.2.1", f"board {name} {most}")
                return
        told = self.talk.last("restrict_speed", by=self.me.id)
        if told is None or not says(told.act, limit):
            yield say("dispatch.report_limit", "4.4", self.post.colleague("station_controller"), report_of(limit))
