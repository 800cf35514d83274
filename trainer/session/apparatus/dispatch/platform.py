"""At the platform: passengers, the portable signals, and the means of taking a departure back."""

from typing import Any

from trainer.clock import hhmmss
from trainer.errors import BadInput
from trainer.files.documents import unknown
from trainer.messages import LANGUAGES, tr
from trainer.railway.events import Happening
from trainer.railway.journeys import Call, Journey, cancelling
from trainer.railway.world import World
from trainer.roles.dispatch.knowledge import HORN_LEAD
from trainer.roles.post import Member
from trainer.session import signs
from trainer.session.apparatus import Command, Panel, choose, folded
from trainer.session.apparatus.dispatch.fitting import Fitting
from trainer.session.exercise import Setup

DWELL = 30
SETTLING = 40
"""Seconds that a train stands before an emergency at the platform is over."""
HEEDING = 12
"""Seconds within which a driver who has understood a cancellation is braking."""
SIGNS = {"train_agent": ("ready", "stop"), "station_controller": ("depart", "stop", "pass")}


class Platform(Fitting):
    COMMANDS = {
        "show": Command(tuple(SIGNS), "dispatch.help_show", ("apresentar", "mostrar", "sinal", "signal")),
        "buzzer": Command(("train_agent",), "dispatch.help_buzzer", ("campainha", "toques", "bell")),
        "brake": Command(("train_agent",), "dispatch.help_brake", ("freio", "travão")),
        "whistle": Command(("station_controller",), "dispatch.help_whistle", ("apito", "apitar")),
    }

    def __init__(self, world: World, setup: Setup, settings: dict[str, Any]) -> None:
        super().__init__(world, setup, settings)
        self._upset: dict[str, int] = {}
        """When each train's departure was last endangered, or first cancelled."""

    @property
    def busy(self) -> bool:
        return any(each.call and each.call.state != "finished" for each in self.journeys.trains.values())

    def see(self, happening: Happening) -> None:
        journey = self.journeys.trains.get(happening.subject)
        if journey is None:
            return
        call = journey.call
        if happening.kind in ("dispatch.train", "stopped") and call is None:
            if (yard := self.line.yard_at(journey.km)) and yard.name != journey.to:
                due = max(self.world.now + DWELL, self.setup.start + self.cast[journey.train].starts)
                self.tell("call", journey, place=yard.name, due=due, clock=hhmmss(due))
        elif call and happening.kind == "started" and "depart" in call.needs - call.given:
            if call.place in self.journeys.occupied:
                self.on_danger(journey.train, "station_controller", "early_start")
        elif call and (
            happening.kind == "dispatch.danger" or (cancelling(happening) and sum(map(len, call.alarms.values())) == 1)
        ):
            self._upset[journey.train] = happening.time

    def tick(self) -> None:
        now = self.world.now
        for journey in self.journeys.trains.values():
            if (call := journey.call) is None or call.state == "finished":
                continue
            if now == call.due - HORN_LEAD and self.journeys.territory.particulars.horn_calls:
                self.world.note("dispatch.nearly_due", journey.train, (journey.train,))
            train, upset = self.world.trains[journey.train], self._upset.get(journey.train, 0)
            ready = max(journey.since, upset) + SETTLING if call.emergency else 0
            if not train.moving and now >= max(ready, call.due):
                self.tell("boarded", journey, again=call.emergency or None)
            elif call.state == "cancelled" and not call.unheeded and train.target is not None:
                if now >= max(upset, journey.since) + HEEDING:
                    self.world.note("dispatch.unheeded", journey.train, self.around(journey)[1:])

    def _beside(self, who: Member) -> Journey | None:
        journey = self.journey_of(who)
        if journey is None or who.id not in self.around(journey):
            self.cannot(who, "no_train")
            return None
        return journey

    def do_show(self, who: Member, argument: str) -> None:
        sign = self._sign(argument)
        if sign not in SIGNS[who.role]:
            raise BadInput(tr("dispatch.not_your_sign", signs=", ".join(self.arguments(who, "show"))))
        if journey := self._beside(who):
            self.tell("shown", journey, sign=sign, by=who.id, role=who.role)

    def _sign(self, typed: str) -> str:
        names = {
            word: sign
            for sign in ("ready", "depart", "stop", "pass")
            for lang in LANGUAGES
            for word in tr(f"dispatch.words_{sign}", lang).split(", ")
        }
        words = [word for word in folded(typed).split() if word not in ("o", "sinal", "de", "the", "signal")]
        return names[choose(" ".join(words), names, "signal")]

    def do_whistle(self, who: Member, argument: str) -> None:
        blasts = signs.read_blasts(argument)
        code = self.setup.book.codes.read_blasts(blasts, who.role)
        if journey := self._beside(who):
            shown, meaning = signs.show_blasts(blasts), code and code.meaning
            self.tell(
                "sounded", journey, by=who.id, device=f"{who.role}_sound", blasts=blasts, shown=shown, meaning=meaning
            )

    do_buzzer = do_whistle

    def do_brake(self, who: Member, _argument: str) -> None:
        if journey := self._beside(who):
            train = self.world.trains[journey.train]
            train.failed = True
            self.tell("brake", journey, by=who.id)
            self.world.brake(train)

    def arguments(self, who: Member, name: str) -> list[str]:
        return [self.localised(sign, self.setup.lang) for sign in SIGNS[who.role]] if name == "show" else []

    def localised(self, argument: str, lang: str) -> str:
        known = any(argument in each for each in SIGNS.values())
        return tr(f"dispatch.words_{argument}", lang).split(", ")[0] if known else argument

    def panels(self, who: Member, lang: str) -> list[Panel]:
        journey = self.journey_of(who) if who.role in ("driver", *SIGNS) else None
        if journey is None or journey.call is None or who.id not in self.around(journey):
            return []
        return [Panel(f"{journey.train} · {journey.call.place}", (self._rows(journey, journey.call, lang),))]

    def _rows(self, journey: Journey, call: Call, lang: str) -> tuple[str, ...]:
        territory = self.journeys.territory
        hidden = territory.hidden_exit(call.place, journey.km, journey.way)
        rows = [
            tr("dispatch.regime", lang, regime=territory.regime(self.line.km_of[call.place] + 0.01 * journey.way)),
            tr("dispatch.term_staffed" if call.place in territory.staffed else "dispatch.term_unstaffed", lang),
            *([] if territory.exit(call.place, journey.way) else [tr("dispatch.no_exit", lang)]),
            *([tr("dispatch.hidden_exit", lang)] if hidden else []),
            *([] if journey.agent else [tr("dispatch.driver_only", lang)]),
            tr("dispatch.due", lang, clock=hhmmss(call.due)),
        ]
        return *rows, *(f"✓ {tr(f'dispatch.term_{sign}', lang)}" for sign in sorted(call.given, reverse=True))

    def on_danger(self, train: str, seen_by: str, cause: str = "door") -> None:
        """Something that only the train agent, or only the station controller, is placed to see."""
        if seen_by not in SIGNS:
            raise BadInput(unknown("role", seen_by, SIGNS))
        journey = self.journeys.trains[train]
        witness = next((who for who in self.around(journey) if self.cast[who].role == seen_by), None)
        if witness and journey.call and not journey.call.emergency:
            self.world.note("dispatch.danger", train, (witness,), witness=witness, cause=cause)
