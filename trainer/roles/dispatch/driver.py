"""The driver from platform to platform: the authority to depart, running on sight, and speed limits."""

from collections.abc import Iterator
from dataclasses import replace

from trainer.radio.acts import Act
from trainer.radio.exchange import Exchange
from trainer.railway.events import Action, Happening
from trainer.railway.journeys import Call
from trainer.railway.speed_limits import Limit
from trainer.roles.dispatch.cab import JourneyDuty
from trainer.roles.driver.cab import Aim, Pace
from trainer.roles.moves import Move, Urgency, do, say

BRAKING_ROOM = 0.6
"""Kilometres before a limit at which the driver slows for it."""
SIGHT_CLAUSES = {"automatic": "3.1", "advance": "3.1", "hidden_exit": "8.3.3", "permissive": "A.3.1.1.2"}


class Driver(JourneyDuty):
    """Plan: `calls`, the stations on the way at which he is booked to stop."""

    STATES = ("at_platform", "running", "halted")
    TRANSITIONS = (
        ("leave", "at_platform", "running"),
        ("unplanned_stop", ("at_platform", "running"), "halted"),
        ("brake_reset", "halted", "running"),
        ("call", ("running", "halted"), "at_platform"),
    )
    _TRIGGERS = {
        "left_yard": "leave",
        "dispatch.alarm": "unplanned_stop",
        "dispatch.reset": "brake_reset",
        "dispatch.call": "call",
    }

    def see(self, happening: Happening) -> None:
        if happening.subject == self.me.id and happening.kind in self._TRIGGERS:
            self.fire(self._TRIGGERS[happening.kind])
        if happening.subject == self.me.id and happening.kind in ("dispatch.brake", "stopped"):
            self.post.slips.spend("misses_cancellation", self.me)

    def did(self, action: Action) -> None:
        if action.name == "go":
            self.post.slips.spend("starts_early", self.me)

    def errand(self) -> Aim | None:
        journey, km = self.journey, self.train.km
        here = self.line.yard_at(km)
        if here and here.name == journey.to and not self.train.moving:
            return None
        if journey.call is None and journey.shown != "pass" and (place := self._to_be_signalled()):
            return Aim("dispatch.run_to_platform", "3.1", self.line.km_of[place], place)
        booked = [place for place in journey.calls if not (journey.call and journey.call.place == place)]
        ahead = [place for place in (*booked, journey.to) if (self.line.km_of[place] - km) * journey.way > 0]
        if not ahead:
            return None
        place = min(ahead, key=lambda each: abs(self.line.km_of[each] - km))
        why, clause = ("dispatch.leave", "8.1") if journey.call else ("dispatch.run_on", "3.1")
        return Aim(why, clause, self.line.km_of[place], place)

    def _to_be_signalled(self) -> str | None:
        """The station at whose platform he has to be ready to stop."""
        station = self.journeys.territory.station(self.train.km)
        return station.name if station and self.journey.shown == "stop" else self.journey.halted_in

    def restraint(self) -> Aim | None:
        call = self.journey.call
        if call is None:
            return None
        if call.state == "cancelled":
            deaf = self.train.moving and self.post.slips.armed("misses_cancellation", self.me)
            return None if deaf else Aim("dispatch.stop_cancelled", "8.2")
        if self.post.simulated and self.train.moving:
            return None
        return None if self._may_leave(call) else Aim("dispatch.stop_no_authority", "8.1")

    def _may_leave(self, call: Call) -> bool:
        journey = self.journey
        needs = call.needs - {"depart"} if self.post.slips.armed("starts_early", self.me) else call.needs
        red = self.journeys.exit_at_stop(journey, call)
        passable = red is None or self.authorised_past(red)
        passengers = journey.agent is not None or call.state != "boarding"
        return needs <= call.given and passable and passengers and not self._faulty_notice()

    def _faulty_notice(self) -> bool:
        journey, true = self.journey, self.journeys.limit
        if journey.notice is None or true is None:
            return False
        return journey.noted is None or journey.noted.leaves_blank(true)

    def pace(self) -> Pace | None:
        journey, particulars = self.journey, self.journeys.territory.particulars
        hidden = journey.call and self.journeys.territory.hidden_exit(journey.call.place, self.train.km, journey.way)
        paces = []
        if (sight := hidden or journey.on_sight) and (sight.until - self.train.km) * journey.way > 0:
            paces.append(Pace(particulars.on_sight, f"dispatch.sight_{sight.cause}", SIGHT_CLAUSES[sight.cause]))
        if limit := self._known_limit():
            span = limit.span
            reach = (BRAKING_ROOM, particulars.train_km)[:: journey.way]
            if replace(span, low=span.low - reach[0], high=span.high + reach[1]).holds(self.train.km):
                paces.append(Pace(limit.speed, "dispatch.slow_for_limit", "4.4"))
        return min(paces, default=None)

    def _known_limit(self) -> Limit | None:
        briefed = self.me.id in self.journeys.site.get("known_to", ())
        return self.journey.noted or (self.journeys.limit if briefed else None)

    def objects_to(self, order: Exchange) -> Move | None:
        call = self.journey.call
        if order.act.kind == "authorise_restart" and call and call.needs - call.given and not self._was_held(order):
            return say("dispatch.not_by_word", "8.1", order.sender, Act("challenge"), urgency=Urgency.REPLY)
        return None

    def _was_held(self, release: Exchange) -> bool:
        return self.talk.last("hold", to=self.me.id, by=release.sender.id) is not None

    def moves(self) -> Iterator[Move]:
        if self.state == "at_platform" and not self.train.moving and self._faulty_notice():
            yield do("dispatch.return_notice", "4.4.5.2", "return", urgency=Urgency.ANSWER)
