"""What this package's apparatus shares: the journeys, and who is near enough to see what."""

from typing import Any

from trainer.railway.journeys import Journey, Journeys
from trainer.roles.post import Member
from trainer.session.apparatus import Apparatus


class Fitting(Apparatus):
    """A base for apparatus, and none itself."""

    @property
    def journeys(self) -> Journeys:
        journeys: Journeys = self.world.parts["journeys"]
        return journeys

    def journey_of(self, who: Member) -> Journey | None:
        """A crew's own train. For a station controller, the nearest that stands at his station or is bound for it."""
        if who.role != "station_controller":
            return self.journeys.trains.get(who.plan.get("train", who.id))
        place = self.line.yard_at(here := self.line.km_of[who.name])
        near = [
            each
            for each in self.journeys.trains.values()
            if (each.call and each.call.place == who.name)
            or place in (self.line.yard_at(each.km), self.line.next_yard(each.km, each.way))
        ]
        return min(near, key=lambda each: abs(each.km - here), default=None)

    def staff(self, place: str | None) -> tuple[str, ...]:
        return tuple(who for who in self.holders("station_controller") if self.cast[who].name == place)

    def around(self, journey: Journey) -> tuple[str, ...]:
        """The crew, and the controller of the station that the train is in."""
        station = self.journeys.territory.station(journey.km)
        place = journey.call.place if journey.call else station and station.name
        return journey.train, *filter(None, [journey.agent]), *self.staff(place)

    def tell(self, kind: str, journey: Journey, /, **facts: Any) -> None:
        self.world.note(f"dispatch.{kind}", journey.train, self.around(journey), **facts)

    def cannot(self, who: Member, reason: str) -> None:
        self.world.note("dispatch.cannot", who.id, (who.id,), reason=reason)
