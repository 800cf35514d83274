"""Faults at a block instrument, a lever frame and a shunt. What each must be found as is read from the Titu book."""

from copy import copy
from dataclasses import replace

from tests.proof.faults import Fault
from tests.proof.plays import Step
from trainer.radio.acts import Act
from trainer.railway.events import Happening
from trainer.railway.locking import ROMAN
from trainer.railway.station import kind_of, route_of

# A step -> (clauses, critical), when it is never done and the rest follows the hints.
NEVER_DONE = {
    "signal_back": (("50",), True),
    "close_again": (("BT12",), True),
    "remind": (("52",), False),
    "stop": (("71",), False),
    "log": (("73",), False),
}
# A step -> clauses, when it is left out and the rest is done as before.
LEFT_OUT = {"close": ("39",), "points": ("33",), "lock": ("29",), "open": ("39",)}


def faults_of(base):
    for position, step in enumerate(base.steps):
        name = step.move.why.removeprefix("interlocking.hint_")
        for maker in (_omitted, _in_a_command, _at_the_frame, _in_a_shunt):
            yield from maker(_Spot(base, position, name))


class _Spot:
    """One input of the faultless play."""

    def __init__(self, base, position, name):
        self.base, self.position, self.name = base, position, name
        self.step, self.layout = base.steps[position], base.setup.line.interlocking
        self.happenings = [each for each in base.played.session.events if isinstance(each, Happening)]

    def own(self, kind):
        """What this input caused."""
        now = (each for each in self.happenings if each.time == self.step.time and each.subject == self.base.me.id)
        return next((each for each in now if kind_of(each) == kind), None)

    def next(self, kind, **facts):
        later = (each for each in self.happenings if each.time >= self.step.time and kind_of(each) == kind)
        return next((each for each in later if all(each.get(key) == facts[key] for key in facts)), None)

    def station(self, time=None):
        base, position = self._moved(time)
        return base.upto(position).world.parts["station"]

    def _moved(self, time):
        if time is None:
            return self.base, self.position
        base = copy(self.base)
        base.steps = [*(step for step in base.steps if step.time < time), Step(time, self.step.move, "")]
        return base, len(base.steps) - 1

    def fault(self, kind, texts, clauses, critical=False, recoverable=False, time=None, ignoring=lambda move: False):
        """Enter `texts` here, or at `time`, and from there on follow the hints."""
        base, position = self._moved(time)

        def play():
            return base.then_by_hints(position, *texts, ignoring=ignoring)

        return Fault(kind, f"{self.name} {' '.join(texts)}", play, clauses, critical, recoverable)

    def saying(self, act, repeating=False):
        return self.base.word(replace(self.step.move, acts=(act,), repeating=repeating))


def _omitted(spot):
    base, move = spot.base, spot.step.move
    if spot.name in NEVER_DONE:

        def ignoring(later):
            """Refusing the conductor's next move would stop the shunting too."""
            return later.why == move.why or (spot.name == "stop" and bool(later.acts))

        yield spot.fault("step never done", (), *NEVER_DONE[spot.name], ignoring=ignoring)
    if spot.name in LEFT_OUT:
        without = base.timed[: spot.position] + base.timed[spot.position + 1 :]
        yield Fault(
            "step left out", spot.name, lambda: base.by_the_clock(without), LEFT_OUT[spot.name], spot.name == "close"
        )


def _commanding(spot, station, route):
    """The inputs that give a command: at the block, or by working one's own frame up to the crank."""
    if not spot.layout.is_local(route.approach):
        return (f"/block {route.move} {route.approach} {ROMAN[route.track]}",)
    barrier, (crank, throw) = spot.layout.approaches[route.approach].barrier, spot.layout.crank(route)
    astray = station.frame(route.approach).astray(spot.layout.setting(route))
    closing = [f"/barrier {barrier} close"] if barrier else []
    signal = f"/lever {spot.layout.signal(route)} reverse"
    return (*closing, *(f"/lever {lever}" for lever in astray), f"/route {crank} {throw}", signal)


def _releasing(spot, route):
    local = spot.layout.is_local(route.approach)
    return f"/route {spot.layout.crank(route)[0]} normal" if local else f"/release {route.approach}"


def _in_a_command(spot):
    if (given := spot.own("command")) is None:
        return
    route, station, start = route_of(given), spot.station(), spot.base.setup.start
    run = station.train_for(route)
    sooner = min(spot.step.time, run.expected - 480 if route.move == "entry" else run.leaves - 120) - 75
    if sooner > start + 45 and _is_free(before := spot.station(sooner), route, run.train):
        yield spot.fault("command too early", _commanding(spot, before, route), ("39", "42", "46", "63"), time=sooner)
    if route.move == "entry":
        yield from _on_another_line(spot, station, route, run)
    else:
        yield from _out_of_turn(spot, route, run)
    off = spot.next("signal", approach=route.approach, position="reverse")
    passed = spot.next("past_signal", approach=route.approach)
    crossed = spot.next("past_crossing", approach=route.approach)
    if crossed:
        yield spot.fault("released early", (_releasing(spot, route),), ("53",), True, time=crossed.time + 5)
    if (
        off
        and passed
        and passed.time > off.time + 40
        and route.move == "entry"
        and route.track not in spot.layout.signal_holds_block
    ):
        back = [f"/lever {spot.layout.signal(route)} normal"] if spot.layout.is_local(route.approach) else []
        yield spot.fault("command cancelled", (*back, _releasing(spot, route)), ("BT6",), True, time=off.time + 30)


def _is_free(station, route, train):
    run = station.train_for(route)
    at_rest = route.approach not in station.frame(route.approach).locked
    return at_rest and run and run.train == train and not station.command_refusal(route)


def _on_another_line(spot, station, route, run):
    for track in spot.layout.approaches[route.approach].roads:
        other = replace(route, track=track)
        texts, entering = _commanding(spot, station, other), {each.track for each in station.block.commands.values()}
        if track in station.wagons:
            yield spot.fault("entry to an occupied line", texts, ("10",), True)
        elif any(each.track == track for each in station.runs.values()) or track in entering:
            yield spot.fault("entry to an occupied line", texts, ("9", "10"), True)
        elif track != route.track == run.booked_track and not station.command_refusal(other):
            yield spot.fault("entry to a line not booked", texts, ("58", "60"))
        elif station.command_refusal(other) == "routes_cross":
            yield spot.fault("crossing routes", texts, ("12", "13"), recoverable=True)


def _out_of_turn(spot, route, run):
    """The exit is commanded as soon as the train is in, whatever it has to wait for."""
    booked = [each for each in spot.happenings if kind_of(each) == "booked" and each.subject != run.train]
    came = next((each for each in spot.happenings if kind_of(each) == "stabled" and each.subject == run.train), None)
    time = came.time + 20 if came else spot.base.setup.start + 50
    if time < spot.step.time and _is_free(station := spot.station(time), route, run.train):
        out = {each.train for each in station.runs.values() if each.move == "entry"}
        coming = any(each.get("from") == route.approach and each.subject in out for each in booked)
        if coming and station.awaited(station.runs[run.train]):
            yield spot.fault("exit against a train", _commanding(spot, station, route), ("63",), True, time=time)
        elif any(each.get("to") == route.approach and each.get("departs") < run.departs for each in booked):
            yield spot.fault("exit out of turn", _commanding(spot, station, route), ("64",), time=time)
    if spot.layout.short_stop and run.arrives == run.departs:
        sighted = next(each for each in spot.happenings if kind_of(each) == "approaching" and each.subject == run.train)
        time = sighted.time + 70
        yield spot.fault(
            "exit before the entry signal", _commanding(spot, spot.station(time), route), ("BT2",), time=time
        )


def _at_the_frame(spot):
    if spot.name == "lock":
        route = route_of(spot.own("locked"))
        signal, lever = spot.layout.signal(route), next(iter(spot.layout.setting(route)))
        yield spot.fault("lever against the locking", (f"/lever {signal} reverse",), ("29",), recoverable=True)
        yield spot.fault("lever against the locking", (spot.step.text, f"/lever {lever}"), ("33",), recoverable=True)
        yield spot.fault("lever against the locking", (f"/lever {lever}", spot.step.text), ("33",), recoverable=True)
    if spot.name != "signal":
        return
    route = route_of(spot.own("signal"))
    signal, lever = spot.layout.signal(route), next(iter(spot.layout.setting(route)))
    unlock, barrier = f"/route {spot.layout.crank(route)[0]} normal", spot.layout.approaches[route.approach].barrier
    passed, crossed = (spot.next(kind, approach=route.approach) for kind in ("past_signal", "past_crossing"))
    yield spot.fault("lever against the locking", (spot.step.text, unlock), ("33", "48", "53"), recoverable=True)
    if passed and passed.time > spot.step.time + 10 and route.move == "entry":
        yield spot.fault("signal put back early", (spot.step.text, f"/lever {signal} normal"), ("30",))
    if passed and barrier:
        yield spot.fault("barrier opened early", (f"/barrier {barrier} open",), ("39",), True, time=passed.time + 10)
    if crossed:
        yield spot.fault("points under a train", (f"/lever {lever}",), ("54",), True, time=crossed.time + 20)
        if spot.layout.is_local(route.approach) or _released_early(spot, route, crossed):
            yield spot.fault("points under a train", (unlock, f"/lever {lever}"), ("55",), True, time=crossed.time + 20)


def _released_early(spot, route, crossed):
    release = spot.next("release", approach=route.approach)
    return release and release.time < crossed.time + 20


def _in_a_shunt(spot):
    move, shunted = spot.step.move, spot.next("shunting")
    if spot.name == "announce":
        target = move.acts[0].get("track")
        yield spot.fault("shunt with no answer", (f"/shunt {target}",), ("69",), True)
        yield spot.fault("shunt with no answer", (spot.step.text, f"/shunt {target}"), ("69",), True)
    elif spot.name == "shunt":
        shunt = spot.station().shunt
        other = next(n for n in (3, 4, 5, 6) if n not in (shunt.track, spot.own("shunting").get("target")))
        yield spot.fault("shunt to another line", (f"/shunt {other}",), ("69", "67"), True)
    elif spot.name == "refuse" and (order := _announced(spot)) and spot.station().open_against(order.act.get("track")):
        agreeing = (spot.saying(order.act, True),)
        yield spot.fault("shunt agreed, then stopped", agreeing, ("67",), recoverable=True)
        yield spot.fault("shunt agreed against a signal", agreeing, ("67",), True, ignoring=lambda m: m.why == move.why)
    elif spot.name == "repair":
        yield spot.fault("shunting resumed too soon", (spot.step.text, _resuming(spot)), ("71",), True)
    elif move.why == "hints.read_back" and move.acts[0].kind == "announce_shunt":
        wrong = move.acts[0].but(track=3 + move.acts[0].get("track") % 4)
        yield spot.fault("shunt misheard", (spot.saying(wrong, True),), ("69",), recoverable=True)
        lever = next(iter(spot.station().shunt_setting(move.acts[0].get("track"))))
        yield spot.fault("points under a shunt", (f"/lever {lever}",), ("70",), True, time=shunted.time + 10)
    elif move.why == "hints.read_back" and move.acts[0].kind == "stop_shunting":
        other = next(n for n in (3, 4) if n != spot.station().shunt.track)
        yield spot.fault("shunt after a stop", (spot.step.text, f"/shunt {other}"), ("71",), True)


def _announced(spot):
    return spot.base.upto(spot.position).talk.last("announce_shunt", to=spot.base.me.id)


def _resuming(spot):
    conductor = next(each.party for each in spot.base.setup.exercise.cast if each.role == "conductor")
    return spot.base.word(replace(spot.step.move, command="", acts=(Act("resume_shunting"),), to=conductor))
