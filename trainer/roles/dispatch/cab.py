"""What a driver's duties on a signalled line share."""

from trainer.railway.journeys import Journey, Journeys
from trainer.railway.line import Signal
from trainer.roles.dispatch.knowledge import journeys_of, orders_past
from trainer.roles.driver.cab import DriverDuty


class JourneyDuty(DriverDuty):
    """A base for duties, and none itself."""

    @property
    def journeys(self) -> Journeys:
        return journeys_of(self)

    @property
    def journey(self) -> Journey:
        return self.journeys.trains[self.me.id]

    def authorised_past(self, signal: Signal) -> bool:
        return any(map(self.in_force, orders_past(self.talk, self.me.id, signal)))
