"""A station's home and exit signals: the controller's hold on them, the line that he is given, and the blue light."""

from typing import Any

from trainer.messages import tr
from trainer.railway.events import Happening
from trainer.railway.line import Signal
from trainer.railway.signalling import PROCEED
from trainer.railway.world import World
from trainer.roles.post import Member
from trainer.session.apparatus import Command, Panel, choose, folded
from trainer.session.apparatus.dispatch.fitting import Fitting
from trainer.session.exercise import Setup


class StationSignals(Fitting):
    """A staffed station's exit signals start at stop. Its home signals clear by themselves unless they are closed."""

    COMMANDS = {
        "open": Command(("station_controller",), "dispatch.help_open", ("abrir",)),
        "close": Command(("station_controller",), "dispatch.help_close", ("fechar",)),
    }

    def __init__(self, world: World, setup: Setup, settings: dict[str, Any]) -> None:
        super().__init__(world, setup, settings)
        self._dead_blue: set[str] = set()
        territory = self.journeys.territory
        for place in sorted(territory.staffed):
            for signal in filter(None, (territory.exit(place, way) for way in (1, -1))):
                world.note("signal_closed", signal.id)

    def _signals(self, who: Member) -> list[Signal]:
        """Those that face the train he is dealing with."""
        territory, journey = self.journeys.territory, self.journey_of(who)
        ways = (journey.way,) if journey else (1, -1)
        return [signal for way in ways for end in (territory.home, territory.exit) if (signal := end(who.name, way))]

    def do_open(self, who: Member, argument: str, kind: str = "signal_opened") -> None:
        territory, facing = self.journeys.territory, self._signals(who)
        names = {signal.id: signal for signal in self.line.signals if territory.station_of(signal) == who.name}
        for signal in facing if len(facing) < 3 else ():
            names |= dict.fromkeys((tr(f"dispatch.term_{signal.kind}", lang) for lang in ("pt-BR", "en")), signal)
        typed = " ".join(word for word in folded(argument).split() if word not in ("o", "sinal", "de", "signal"))
        self.world.note(kind, names[choose(typed, names, "signal")].id, (who.id,), by=who.id)

    def do_close(self, who: Member, argument: str) -> None:
        self.do_open(who, argument, "signal_closed")

    def arguments(self, who: Member, name: str) -> list[str]:
        return [signal.id for signal in self._signals(who)]

    def see(self, happening: Happening) -> None:
        if happening.kind != "signal_sighted" or happening.get("aspect") != "stop":
            return
        territory, signal = self.journeys.territory, self.line.signal[happening.get("signal")]
        if territory.particulars.blue_lights and signal.kind == "home":
            station = territory.station_of(signal)
            lit = station not in territory.staffed and station not in self._dead_blue
            kind = "dispatch.blue_light" if lit else "dispatch.no_blue_light"
            self.world.note(kind, happening.subject, (happening.subject,), signal=signal.id, place=station)

    def panels(self, who: Member, lang: str) -> list[Panel]:
        if who.role == "controller":
            rows = [f"{place}: {tr('dispatch.term_busy', lang)}" for place in sorted(self.journeys.occupied)]
            return [Panel(tr("dispatch.signals_title", lang), (tuple(rows or [tr("dispatch.term_free", lang)]),))]
        if who.role != "station_controller":
            return []
        signalling = self.world.signalling
        rows = [tr("dispatch.term_busy" if who.name in self.journeys.occupied else "dispatch.term_free", lang)]
        for signal in self._signals(who):
            state = "open" if signalling.aspect(signal) in PROCEED else "closed"
            state = "failed" if signal.id in signalling.faults else state
            rows.append(tr("dispatch.signal_row", lang, signal=signal.id, kind=signal.kind, state=state))
        return [Panel(tr("dispatch.signals_title", lang), (tuple(rows),))]

    def _told(self, place: str) -> tuple[str, ...]:
        return self.staff(place) or self.holders("controller")

    def on_line_busy(self, place: str) -> None:
        """The station may not let the train in or out until `line_clear`."""
        self.world.note("dispatch.line_busy", place, self._told(place))

    def on_line_clear(self, place: str) -> None:
        if place in self.journeys.occupied:
            self.world.note("dispatch.line_clear", place, self._told(place))

    def on_home_closed(self, train: str, place: str, blue_light: bool = True) -> None:
        if not blue_light:
            self._dead_blue.add(place)
        if signal := self.journeys.territory.home(place, self.world.trains[train].direction):
            self.world.note("signal_closed", signal.id)

    def on_exit_fails(self, train: str, place: str) -> None:
        if signal := self.journeys.territory.exit(place, self.world.trains[train].direction):
            self.world.note("signal_fault", signal.id, self._told(place), state="stop")
