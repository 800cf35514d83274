"""The controller's panel and the ground equipment behind it: signals, points, power, and notices."""

from collections.abc import Sequence

from trainer.errors import BadInput
from trainer.messages import tr
from trainer.railway.line import Span
from trainer.railway.signalling import access_signals
from trainer.railway.world import Restriction
from trainer.roles.post import Member
from trainer.session.apparatus import Apparatus, Command, Panel, choose

LIES = {"normal": "normal", "reverse": "reverse", "reversa": "reverse", "reverso": "reverse"}


class SignalPanel(Apparatus):
    COMMANDS = {
        "close": Command(("controller",), "panel.help_close", ("fechar",)),
        "open": Command(("controller",), "panel.help_open", ("abrir",)),
        "points": Command(("controller",), "panel.help_points", ("amv",)),
        "secure": Command(("shunter",), "panel.help_secure", ("aferrolhar",)),
        "cut_power": Command(("supervisor",), "panel.help_cut_power"),
    }

    _dropping = ""

    def offers(self, who: Member, name: str) -> bool:
        return bool(self.line.signals) and super().offers(who, name)

    def _controlled(self) -> list[str]:
        return [signal.id for signal in self.line.signals if signal.kind != "automatic"]

    def _points(self, typed: str) -> int:
        return int(choose(typed, (str(points.id) for points in self.line.points), "points"))

    def _tell(self, kind: str, subject: str = "", /, **facts: object) -> None:
        self.world.note(kind, subject, self.holders("controller"), **facts)

    def do_close(self, _who: Member, argument: str, kind: str = "signal_closed") -> None:
        for signal in [
            choose(typed, self._controlled(), "signal") for typed in argument.replace(",", " ").split() or [""]
        ]:
            self._tell(kind, signal)

    def do_open(self, who: Member, argument: str) -> None:
        self.do_close(who, argument, "signal_opened")

    def do_points(self, who: Member, argument: str) -> None:
        name, _, lie = argument.casefold().partition(" ")
        number = self._points(name)
        if lie.strip() not in LIES:
            raise BadInput(tr("panel.bad_lie", points=number))
        km = next(points.km for points in self.line.points if points.id == number)
        if number in self.world.signalling.undetected:
            self.refuse(who, "points_failed")
        elif any(abs(train.km - km) < 0.15 for train in self.world.trains.values()):
            self.refuse(who, "points_occupied")  # RO 1.1.5.1u, which the interlocking enforces
        else:
            self._tell("points_moved", str(number), position=LIES[lie.strip()])

    def do_secure(self, who: Member, argument: str) -> None:
        self.world.note("points_secured", str(self._points(argument)), (who.id,))

    def do_cut_power(self, _who: Member, argument: str) -> None:
        for line in map(int, argument.split()):
            self.world.dead_lines.add(line)
            self._tell("power_off", line=line)

    def arguments(self, who: Member, name: str) -> list[str]:
        if name == "points":
            return [f"{points.id} {lie}" for points in self.line.points for lie in ("normal", "reverse")]
        return self._controlled() if name in ("close", "open") else [str(points.id) for points in self.line.points]

    def panels(self, who: Member, lang: str) -> list[Panel]:
        signalling = self.world.signalling
        if who.role != "controller" or not self.line.signals:
            return []
        usual = {signal.id for signal in self.line.signals if self.line.usual_line(signal.direction) == signal.line}
        lists: dict[str, Sequence[object]] = {
            "held": sorted(signalling.held & usual),
            "opened": sorted(set(self.line.signal) - usual - signalling.held),
            "faulty": sorted(signalling.faults),
            "reversed": sorted(signalling.reversed),
            "undetected": sorted(signalling.undetected),
            "dead": sorted(self.world.dead_lines),
        }
        rows = [tr(f"panel.{name}", lang, which=" ".join(map(str, which))) for name, which in lists.items() if which]
        return [Panel(tr("panel.title", lang), (tuple(rows or [tr("panel.all_normal", lang)]),))]

    def on_signal_closed(self, signal: str) -> None:
        self._tell("signal_closed", signal)

    def on_signal_fault(self, signal: str, state: str = "stop") -> None:
        self._tell("signal_fault", signal, state=state)

    def on_signal_drops(self, signal: str) -> None:
        """The signal goes to stop in the face of the next train, too late for it to stop."""
        self._dropping = signal

    def tick(self) -> None:
        if self._dropping and (signal := self.line.signal[self._dropping]):
            for train in self.world.trains.values():
                if train.speed and train.line == signal.line and 0 < train.ahead(signal.km) < train.speed / 1000:
                    self._dropping = ""
                    self.on_signal_fault(signal.id)

    def on_signal_mended(self, signal: str) -> None:
        self._tell("signal_mended", signal)

    def on_points_fault(self, points: int) -> None:
        facing = next(each.facing for each in self.line.points if each.id == points)
        self._tell("points_fault", str(points), lie="facing" if facing else "trailing")

    def _stretch(self, from_: str, to: str, line: int) -> tuple[list[str], str]:
        """The signals within a stretch, and those that give access to it."""
        span = Span.between(self.line.km_of[from_], self.line.km_of[to], line)
        access = [signal.id for signal in access_signals(self.line, span)]
        return [s.id for s in self.line.signals if span.holds(s.km, s.line) and s.id not in access], " ".join(access)

    def on_block_failure(self, from_: str, to: str, line: int) -> None:
        within, access = self._stretch(from_, to, line)
        for signal in within:
            self.world.note("signal_fault", signal, state="dark")
        self._tell("block_failure", from_=from_, to=to, line=line, access=access)

    def on_block_restored(self, from_: str, to: str, line: int) -> None:
        for signal in self._stretch(from_, to, line)[0]:
            self.world.note("signal_mended", signal)
        self._tell("block_restored", from_=from_, to=to, line=line)

    def on_line_closed(self, from_: str, to: str, line: int) -> None:
        for signal in self._stretch(from_, to, line)[1].split():
            self.world.note("signal_closed", signal)
        self._tell("line_closed", from_=from_, to=to, line=line)

    def on_restriction(self, km: float, to_km: float, speed: int, line: int = 1) -> None:
        self.world.restrictions.append(Restriction(Span.between(km, to_km, line), speed))
        self._tell("restriction", km=km, to_km=to_km, speed=speed, line=line)
