"""Where each train stands in the procedures of a signalled line, read from the log alone.

The apparatus, the roles and the grader all follow the same happenings this way.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from trainer.machines import StateMachine
from trainer.railway.events import Happening
from trainer.railway.line import Signal
from trainer.railway.signalling import PROCEED
from trainer.railway.speed_limits import Limit, WarningTable
from trainer.railway.territory import OnSight, Sign, Territory


class Call(StateMachine):
    """A train's stop at a station, and its authority to leave (ICS 102, 8.1 and 8.2)."""

    STATES = ("boarding", "finished", "endangered", "cancelled")
    TRANSITIONS = (
        ("finish", ("boarding", "endangered", "cancelled"), "finished"),
        ("danger", ("boarding", "finished"), "endangered"),
        ("cancel", ("boarding", "finished", "endangered"), "cancelled"),
    )

    def __init__(self, place: str, due: int, needs: set[Sign]) -> None:
        super().__init__()
        self.place, self.due, self.needs = place, due, needs
        self.given: set[Sign] = set()
        self.witness = ""
        """Who saw the danger."""
        self.alarms: dict[str, set[str]] = {}
        """The means by which each person has cancelled."""
        self.unheeded = False

    @property
    def emergency(self) -> bool:
        return self.state in ("endangered", "cancelled")


@dataclass
class Journey:
    train: str
    km: float
    way: int
    since: int
    """When it last started or stopped."""
    to: str = ""
    calls: tuple[str, ...] = ()
    """The stations on the way at which it is booked to stop."""
    agent: str | None = None
    suburban: bool = False
    moving: bool = False
    call: Call | None = None
    red: Signal | None = None
    """The signal in sight that forbids it."""
    red_since: int = 0
    warned_by: Signal | None = None
    """The last signal that forbade it, though it may have cleared since."""
    alarmed: bool = False
    """It is being stopped by something other than its driver."""
    on_sight: OnSight | None = None
    halted_in: str | None = None
    """The staffed station within whose limits it made an unplanned stop, until it is told what to do there."""
    shown: Sign | None = None
    """What the station controller shows it as it runs in."""
    waved_on: dict[str, int] = field(default_factory=dict)
    """When each person last showed it a signal to go."""
    notice: Happening | None = None

    @property
    def noted(self) -> Limit | None:
        """What the driver's notice says, if it is made out to his train."""
        return Limit.of(self.notice.facts) if self.notice and self.notice.get("number") == self.train else None

    def awaits_signal(self, place: str) -> bool:
        """It has halted within this staffed station, where it is not booked to stop (3.1)."""
        return self.halted_in == place and place not in (self.to, *self.calls)

    def stands_at(self, signal: Signal | None) -> bool:
        return signal is not None and signal == self.red and not self.moving


@dataclass
class Journeys:
    territory: Territory
    trains: dict[str, Journey] = field(default_factory=dict)
    occupied: set[str] = field(default_factory=set)
    """Stations that may not let a train in or out just now."""
    blue: set[str] = field(default_factory=set)
    """Signals whose blue light a driver has seen lit."""
    limit: Limit | None = None
    site: Mapping[str, Any] = field(default_factory=dict)
    """The rest of what is known of the limit: the speed before it, its gradient, whether the timetable has it."""
    boards: dict[int, int] = field(default_factory=dict)
    """Metres from each direction's warning board to the start of the limit."""

    def exempt(self, journey: Journey) -> bool:
        """Whether the train is spared the written notice (4.4.5.1)."""
        controlled = bool(self.limit and self.limit.convel) or self.territory.particulars.suburban_exempt
        return bool(self.site.get("published")) or (journey.suburban and controlled)

    def board_range(self, table: WarningTable, limit: Limit, way: int) -> tuple[int, int]:
        """The least and the most metres before the limit at which this direction's warning board may stand."""
        level = self.territory.particulars.level_table
        return table.allowed(self.site["before"], limit.speed, self.site["gradient"] * way, level)

    def exit_at_stop(self, journey: Journey, call: Call) -> Signal | None:
        """The signal that keeps a train at the platform. One out of sight of it is run up to, on sight (8.3.3)."""
        hidden = self.territory.hidden_exit(call.place, self.territory.line.km_of[call.place], journey.way)
        return None if hidden else journey.red

    def limit_ahead(self, journey: Journey) -> Limit | None:
        """The limit, if the train has still to run over it."""
        if self.limit is None or (self.limit.entry(-journey.way) - journey.km) * journey.way <= 0:
            return None
        end = self.territory.line.km_of[journey.to]
        return self.limit if (end - self.limit.entry(journey.way)) * journey.way > 0 else None

    def see(self, happening: Happening) -> None:
        kind, subject = happening.kind.removeprefix("dispatch."), happening.subject
        if kind == "placed":
            self.trains[subject] = Journey(subject, happening.get("km"), happening.get("direction"), happening.time)
        elif kind in ("line_busy", "line_clear"):
            (self.occupied.add if kind == "line_busy" else self.occupied.discard)(subject)
        elif kind in ("limit", "boards_up"):
            self.limit, self.site = Limit.of(happening.facts), happening.facts
        elif kind == "board":
            self.boards[happening.get("way")] = happening.get("metres")
        elif journey := self.trains.get(subject):
            if "direction" in happening.facts:
                self._move(journey, kind, happening)
            else:
                self._befall(journey, kind, happening)

    def _move(self, journey: Journey, kind: str, happening: Happening) -> None:
        territory, call = self.territory, journey.call
        journey.km = happening.get("km")
        if journey.on_sight and (journey.km - journey.on_sight.until) * journey.way >= 0:
            journey.on_sight = None
        if kind in ("started", "stopped"):
            journey.moving, journey.since = kind == "started", happening.time
        if kind == "started" and call:
            journey.on_sight = territory.hidden_exit(call.place, journey.km, journey.way) or journey.on_sight
        elif kind == "stopped" and not territory.line.yard_at(journey.km) and self._unplanned(journey):
            station = territory.station(journey.km)
            journey.on_sight = territory.after_unplanned_stop(journey.km, journey.way) or journey.on_sight
            inward = station and station.name in territory.staffed and (station.km - journey.km) * journey.way > 0
            journey.halted_in = station.name if station and inward else None
        elif kind == "passed_signal":
            journey.red = None
        elif kind == "left_yard":
            journey.call, journey.halted_in, journey.shown = call if call and call.emergency else None, None, None
        elif kind == "entered_yard":
            journey.call = None
        self._permissive(journey)

    def _unplanned(self, journey: Journey) -> bool:
        """A stop for a signal is none, even where the signal has cleared before the train came to rest."""
        ahead = self.territory.next_signal(journey.km, journey.way)
        return journey.alarmed or ahead is None or ahead != journey.warned_by

    def _permissive(self, journey: Journey) -> None:
        """Having stopped at red and blue, a train goes on sight as far as the platform."""
        if journey.red and journey.red.id in self.blue and not journey.moving:
            station = self.territory.station_of(journey.red)
            journey.on_sight = OnSight(self.territory.line.km_of[station or journey.to], "permissive")

    def _befall(self, journey: Journey, kind: str, happening: Happening) -> None:
        if kind == "shown" and happening.get("sign") != "stop":
            journey.waved_on[happening.get("by")] = happening.time
        if kind == "train":
            journey.to, journey.agent = happening.get("to"), happening.get("agent")
            journey.suburban, journey.calls = happening.get("suburban"), tuple(happening.get("calls"))
        elif kind == "signal_sighted":
            forbids = happening.get("aspect") not in PROCEED
            journey.red = self.territory.line.signal[happening.get("signal")] if forbids else None
            journey.red_since, journey.warned_by = happening.time, journey.red or journey.warned_by
        elif kind in ("alarm", "reset"):
            journey.alarmed = kind == "alarm"
        elif kind == "blue_light":
            self.blue.add(happening.get("signal"))
            self._permissive(journey)
        elif kind in ("notice", "returned"):
            journey.notice = happening if kind == "notice" else None
        elif kind == "call":
            place = happening.get("place")
            needs = self.territory.signs_to_leave(place, journey.way, journey.agent is not None)
            journey.call, journey.halted_in = Call(place, happening.get("due"), needs), None
        elif journey.call:
            self._at_platform(journey, journey.call, kind, happening)
        elif kind == "shown" and happening.get("by") != journey.agent:
            journey.shown = happening.get("sign")

    def _at_platform(self, journey: Journey, call: Call, kind: str, happening: Happening) -> None:
        if means := cancelling(happening):
            call.alarms.setdefault(happening.get("by"), set()).add(means)
            call.given.clear()
            call.fire("cancel")
        elif kind == "shown":
            call.given.add(happening.get("sign"))
        elif kind == "danger":
            call.witness = happening.get("witness")
            call.fire("danger")
        elif kind == "unheeded":
            call.unheeded = True
        elif kind == "boarded":
            if call.emergency:
                call.given.clear()
            call.witness, call.alarms, call.unheeded = "", {}, False
            call.fire("finish")
            if not self.territory.line.yard_at(journey.km):
                journey.call = None


def cancelling(happening: Happening) -> str | None:
    """The means, where a happening takes an authority to depart back: sound, flag or brake."""
    if happening.kind == "dispatch.sounded" and happening.get("meaning") == "cancel":
        return "sound"
    if happening.kind == "dispatch.shown" and happening.get("sign") == "stop":
        return "flag"
    return "brake" if happening.kind == "dispatch.brake" else None
