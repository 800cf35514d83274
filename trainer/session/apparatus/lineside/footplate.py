"""A train worked by sight: the driver's controls and his view ahead, the station bell and the guard's signal."""

from typing import Any

from pydantic import Field

from trainer.errors import BadInput
from trainer.files.documents import Model
from trainer.messages import tr
from trainer.railway.events import Happening
from trainer.railway.lineside import Lineside
from trainer.railway.world import World
from trainer.roles.post import Member
from trainer.session.apparatus import Command, Panel, settings_of
from trainer.session.apparatus.driving import Driving
from trainer.session.apparatus.lineside.fitting import Fitting
from trainer.session.apparatus.lineside.views import view_ahead
from trainer.session.exercise import Setup


class Failure(Model):
    train: str
    km: float


class Settings(Model):
    failures: tuple[Failure, ...] = Field(default=(), description="Engines that fail on reaching a kilometre.")


class Footplate(Driving, Fitting):
    """A guard or a fireman rides on the `train` of his plan. A driver's `brakesmen` work the brakes on his whistle."""

    COMMANDS = {
        "go": Command(("driver",), "lineside.help_go", ("seguir", "partir")),
        **{name: Driving.COMMANDS[name] for name in ("stop", "speed")},
        "start": Command(("guard",), "lineside.help_start", ("partida", "right-away")),
    }

    def __init__(self, world: World, setup: Setup, settings: dict[str, Any]) -> None:
        super().__init__(world, setup, settings)
        self._failures = list(settings_of(Settings, "lineside.footplate", settings).failures)
        world.parts["lineside"] = Lineside(world)
        riders = [member for member in self.cast.values() if member.role in ("guard", "fireman")]
        for prefix in (*(member.plan.get("train") for member in riders), *(each.train for each in self._failures)):
            self.train(prefix)
        for prefix in world.trains:
            crew = {member.role: member.id for member in riders if member.plan["train"] == prefix}
            self.lineside.crews[prefix] = (prefix, *(crew[role] for role in ("guard",) if role in crew))
            if not self.cast[prefix].plan.get("shunting"):
                world.note("lineside.crewed", prefix, **crew, brakesmen=self.cast[prefix].plan.get("brakesmen"))

    def offers(self, who: Member, name: str) -> bool:
        return who.role == "guard" if name == "start" else super().offers(who, name)

    def see(self, happening: Happening) -> None:
        if happening.kind == "stopped" and (riders := self._aboard(happening.subject)[1:]):
            self.world.note(
                "lineside.stands", happening.subject, riders, at=happening.get("at"), km=happening.get("km")
            )

    def tick(self) -> None:
        for failure in [each for each in self._failures if self.train(each.train).ahead(each.km) <= 0]:
            self._failures.remove(failure)
            self.on_breakdown(failure.train)
        self.lineside.watch()

    def do_start(self, who: Member, argument: str) -> None:
        if argument:
            raise BadInput(tr("lineside.no_argument"))
        train = self.train(who.plan["train"])
        if train.moving:
            return self.turn_down(who, "moving")
        return self.world.note(
            "lineside.right_away", train.prefix, self.lineside.crews[train.prefix], light=self.signing.light
        )

    def arguments(self, who: Member, name: str) -> list[str]:
        return super().arguments(who, name) if name == "go" else []

    def panels(self, who: Member, lang: str) -> list[Panel]:
        driver = self.cast[who.plan["train"]] if who.role == "guard" else who
        if not (cab := super().panels(driver, lang)):
            return []
        train = self.train(driver.id)
        marks = self.lineside.in_sight(train)
        return cab + [view_ahead(mark, train.ahead(mark.km), self.signing.light, lang) for mark in marks[:1]]

    def on_bell(self, train: str) -> None:
        """The agent of the station where the train stands gives the signal to leave."""
        if place := self.line.yard_at(self.train(train).km):
            self.world.note("lineside.bell", train, self._aboard(train), at=place.name)

    def on_breakdown(self, train: str) -> None:
        self.train(train).failed = True
        self.world.note("lineside.failed", train, self._aboard(train))

    def on_repaired(self, train: str) -> None:
        self.train(train).failed = False
        self.world.note("lineside.repaired", train, self.lineside.crews[train])

    def _aboard(self, train: str) -> tuple[str, ...]:
        return train, *(member.id for member in self.cast.values() if member.plan.get("train") == train)
