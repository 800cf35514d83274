"""The control centre, for a train held at an unstaffed station whose blue light has failed (Annex 1, 3.1.1.3)."""

from collections.abc import Iterator

from trainer.radio.acts import Act
from trainer.roles.dispatch.knowledge import journeys_of, orders_past
from trainer.roles.moves import Move, say
from trainer.roles.post import Duty


class Control(Duty):
    """Its states are those of its exchanges with the driver."""

    def moves(self) -> Iterator[Move]:
        journeys = journeys_of(self)
        for train, journey in journeys.trains.items():
            signal = journey.red
            place = journeys.territory.station_of(signal) if signal else None
            called = self.talk.last(
                "report_signal",
                "request_pass_signal",
                "report_position",
                "ask_unstaffed",
                by=train,
                since=journey.since,
            )
            if (
                not (signal and called)
                or self.register.lacking(called)
                or journey.moving
                or place in journeys.territory.staffed
            ):
                continue
            driver, asked = self.post.party(train), self.talk.last("ask_unstaffed", by=train, since=journey.since)
            acts, why = [], "dispatch.confirm_unstaffed"
            if asked and not self.talk.last("confirm_unstaffed", to=train, since=asked.time):
                acts.append(Act.of("confirm_unstaffed", at=place))
            if place in journeys.occupied:
                if not self.talk.last("hold", to=train, since=journey.since):
                    acts, why = [*acts, Act.of("hold", train=train)], "dispatch.hold_train"
            elif not acts and not orders_past(self.talk, train, signal):
                acts, why = [Act.of("authorise_pass_signal", train=train, signal=signal.id)], "dispatch.authorise_past"
            if acts:
                yield say(why, "A.3.1.1.3", driver, *acts)
