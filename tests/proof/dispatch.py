"""Faults in departure, running and speed limits. The clauses are read from ICS 102, not from the rules."""

import re
from dataclasses import replace

from tests.proof.faults import Fault
from trainer.radio.acts import Act
from trainer.railway.events import Happening

ON_SIGHT = {
    "sight_automatic": "3.1",
    "sight_advance": "3.1",
    "sight_hidden_exit": "8.3.3",
    "sight_permissive": "A.3.1.1.2",
}
# A step -> the steps that are never taken with it, the clause against that, and whether it is critical.
OMITTED = {
    "agent_cancels": ((), "8.2", True),
    "pull_brake": ((), "8.2.2", True),
    "station_cancels": (("show_stop_too",), "8.2", True),
    "show_stop_too": ((), "8.2.2", False),
    "show_stop": ((), "3.1", False),
    "show_pass": ((), "3.1", False),
    "stop_cancelled": ((), "8.2", True),
    "hoot_at_exit": ((), "A.3.2.1", False),
    "alert_station": ((), "A.3.1.1.1", False),
    "hoot_at_home": ((), "A.3.1.1.1", False),
}
# A step -> what is done in its place and never put right, the clause against that, and whether it is critical.
INSTEAD = (
    ("agent_cancels", "/buzzer -", "8.2", True),
    ("agent_cancels", "/show stop", "8.2.1", False),
    ("station_cancels", "/whistle -", "8.2", True),
    ("station_cancels", "/show stop", "8.2.2", False),
    ("hoot_at_exit", "/horn -", "A.3.2.1", False),
    ("hoot_at_home", "/horn ooo", "A.3.1.1.1", False),
    ("show_stop", "/show pass", "C.2", True),
    ("show_pass", "/show depart", "3.1", False),
    ("show_depart", "/show pass", "8.1.1", False),
)


class _At:
    """One input of the faultless play, and the faults that can take its place."""

    def __init__(self, base, position):
        self.base, self.position, self.step = base, position, base.steps[position]
        self.move, self.text, self.why = self.step.move, self.step.text, _why(self.step.move)
        self.first = all(_why(step.move) != self.why for step in base.steps[:position])
        self.happenings = [each for each in base.played.session.events if isinstance(each, Happening)]

    def fault(self, kind, what, play, clause, critical):
        clauses = (clause,) if isinstance(clause, str) else clause
        return Fault(kind, f"{self.why}@{self.position} {what}", play, clauses, critical)

    def by_hints(self, kind, inputs, clause, critical=False, never=()):
        def play():
            return self.base.then_by_hints(self.position, *inputs, ignoring=lambda move: _why(move) in never)

        return self.fault(kind, " ".join(inputs), play, clause, critical)

    def by_clock(self, kind, text, clause, critical=False, time=None):
        """Another text, or none, at this step's time or at another; every other input stays as it was."""
        timed = self.base.timed
        timed[self.position : self.position + 1] = [(time or self.step.time, text)] if text else []
        return self.fault(kind, text, lambda: self.base.by_the_clock(timed), clause, critical)

    def saying(self, *acts):
        return self.base.word(replace(self.move, acts=acts, command=""))

    def since_train_stood(self, *kinds):
        """What has happened between the train's last stop, or the start, and this step."""
        before = [each for each in self.happenings if each.time <= self.step.time]
        stood = max((each.time for each in before if each.kind == "stopped"), default=self.base.setup.start)
        return [each for each in before if each.kind in kinds and each.time > stood + _lead(each)]


def _lead(happening):
    """Seconds before which it had surely not happened: a standing driver looks up only every three."""
    return 4 if happening.kind == "signal_sighted" else 1


def _why(move):
    return move.why.partition(".")[2]


def faults_of(base):
    for position in range(len(base.steps)):
        at = _At(base, position)
        for maker in (_left_out, _too_soon, _in_the_cab, _at_a_signal, _on_the_notice, _at_the_boards, _in_a_report):
            yield from maker(at)


def _left_out(at):
    if not at.first:
        return
    if at.why in OMITTED:
        also, clause, critical = OMITTED[at.why]
        yield at.by_hints("step never taken", (), clause, critical, never=(at.why, *also))
    for why, text, clause, critical in INSTEAD:
        if why == at.why:
            yield at.by_hints("wrong signal or code", (text,), clause, critical, never=(why, "show_stop_too"))
    if at.why == "hoot_at_home":
        yield at.by_hints("horn not repeated", (at.text,), "A.3.1.1.1", never=(at.why,))
    if at.why == "show_ready":
        yield at.by_hints("emergency brake for nothing", ("/brake",), "8.2.2")
    if at.why == "show_depart":
        driver = next(member.party for member in at.base.setup.exercise.cast if member.role == "driver")
        word = replace(at.move, acts=(Act.of("authorise_restart", train=driver.name),), command="", to=driver)
        yield at.by_hints("authority by word", (at.base.word(word),), "8.1")


def _too_soon(at):
    """Each step of a departure, a second before each thing that it had to wait for."""
    waited = {
        "show_ready": (("dispatch.boarded",), "8.1"),
        "open_signal": (("dispatch.line_clear",), "C.2"),
        "authorise_past": (("dispatch.line_clear",), "C.2"),
        "show_depart": (("dispatch.line_clear", "dispatch.shown"), "8.1.1"),
        "leave": (("dispatch.shown", "signal_sighted", "dispatch.boarded"), ("8.1", "8.2", "8.3.3")),
    }
    kinds, clause = waited.get(at.why, ((), ""))
    for each in at.since_train_stood(*kinds):
        if each.get("by") != at.base.me.id and each.get("sign") != "stop" and each.get("aspect") != "stop":
            critical = not (at.why == "show_depart" and each.kind == "dispatch.shown")
            yield at.by_clock(
                f"before {each.kind.rpartition('.')[2]}", at.text, clause, critical, each.time - _lead(each)
            )
    if at.why in ("not_by_word", "read_back") and at.base.me.role == "driver":
        yield at.by_hints("moved before the authority was whole", ("/go",), ("8.1", "C.1"), critical=True)


def _in_the_cab(at):
    speed = re.fullmatch(r"/speed (\d+)", at.text)
    if at.why in ON_SIGHT:
        for text in ("", "/speed 45"):
            yield at.by_clock("not on sight", text, ON_SIGHT[at.why], critical=True)
    elif at.why == "slow_for_limit":
        for text, critical in (
            ("", True),
            (f"/speed {int(speed[1]) + 20}", True),
            (f"/speed {int(speed[1]) + 5}", False),
        ):
            yield at.by_clock("limit not kept", text, "4.4", critical)
    elif at.why == "resume_speed":
        slowed = next(step for step in at.base.steps[at.position - 1 :: -1] if step.text.startswith("/speed"))
        if clause := ON_SIGHT.get(_why(slowed.move)):
            ends_at_platform = _why(slowed.move) == "sight_permissive"
            early = slowed.time + 60 if ends_at_platform else at.step.time - 10
            yield at.by_clock("on sight ended early", at.text, clause, True, early)
    elif at.why == "run_to_platform":
        through = f"/go {at.base.played.session.trainee.member.to}"
        yield at.by_hints("ran through", (through,), "3.1", True, never=(at.why, "stop_at_red", "stop_no_authority"))
    elif at.why == "return_notice":
        yield at.by_clock("faulty notice kept", "", "4.4.5")


def _at_a_signal(at):
    later = (
        each.kind for each in at.happenings if each.time > at.step.time and each.kind in ("stopped", "signal_sighted")
    )
    if at.why in ("stop_at_red", "stop_at_blue") and next(later, None) == "stopped":
        yield at.by_clock("signal passed at stop", "", ("C.2", "A.3.1.1"), critical=True)
    elif at.why == "ask_control" and at.first:
        report = at.saying(*(act for act in at.move.acts if act.kind != "ask_unstaffed"))
        yield at.by_hints("unstaffed station not confirmed", (report,), "A.3.1.1.3", never=(at.why,))
        yield at.by_hints("signal passed at stop", ("/go",), "A.3.1.1.3", True, never=("stop_at_red",))
    elif at.why == "order_does_not_fit":
        order = at.base.upto(at.position).talk.last("authorise_pass_signal", to=at.base.me.id)
        taking = at.base.word(replace(at.move, acts=(order.act,), repeating=True))
        never = ("stop_at_red", "stop_no_authority", "read_back")
        yield at.by_hints("another signal's authority taken", (taking, "/go"), ("8.1", "A.3.1.1.3"), True, never)
    elif at.why == "authorise_past" and at.first:
        other = next(each.id for each in at.base.setup.line.signals if each.id != at.move.acts[0].get("signal"))
        yield at.by_hints("wrong signal named", (at.saying(at.move.acts[0].but(signal=other)),), "C.2")


def _on_the_notice(at):
    if at.why != "write_notice":
        return
    train, speed, low, high, boxes = re.fullmatch(r"/notice (\d+) (\d+) km/h km (\S+) (\S+)(.*)", at.text).groups()
    right = {"train": int(train), "speed": int(speed), "low": float(low), "high": float(high), "boxes": boxes}
    changes = [
        ({"speed": right["speed"] + 10}, True),
        ({"speed": right["speed"] - 5}, False),
        ({"low": right["low"] + 0.1}, True),
        ({"high": right["high"] - 0.1}, True),
        ({"high": right["high"] + 1}, False),
        ({"train": right["train"] + 2}, False),
        ({"boxes": ""}, False),
        ({"boxes": boxes.replace("not signed", "signed")}, True),
        ({"boxes": boxes.replace("without", "with")}, True),
        ({"boxes": re.sub(r" with\w* convel", "", boxes)}, False),
    ]
    for change, critical in changes:
        if {**right, **change} != right:
            text = "/notice {train} {speed} km/h km {low:g} {high:g}{boxes}".format(**{**right, **change})
            yield at.by_clock("notice miswritten", text, "4.4.5", critical)
    yield at.by_clock("no notice", "", "4.4.5", critical=True)


def _at_the_boards(at):
    if at.why not in ("place_board", "move_board"):
        return
    command, metres = at.text.rsplit(" ", 1)
    for error in (-50, 100):
        yield at.by_clock("board misplaced", f"{command} {int(metres) + error}", ("4.2.1", "A.4.1"), error < 0)
    if at.why == "place_board":
        yield at.by_clock("reported with a board missing", "", "4.4", critical=True)


def _in_a_report(at):
    if at.why != "report_limit":
        return
    act = at.move.acts[0]
    changes = [
        ({"speed": act.get("speed") + 10}, True),
        ({"km": round(act.get("km") + 0.1, 1)}, True),
        ({"to_km": round(act.get("to_km") + 1, 1)}, False),
        ({"signing": "unsigned"}, False) if act.get("signing") == "signed" else ({"signing": "signed"}, True),
    ]
    for change, critical in changes:
        yield at.by_hints("limit misreported", (at.saying(act.but(**change)),), "4.4", critical)
