"""One fault at a time, put into a faultless play.

What each fault must be found as is written here from the rulebook, not read from the rules under test.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from random import Random

from tests.playing import Played
from trainer.radio.acts import Act
from trainer.railway.line import Span
from trainer.roles.slips import other_value, transposed


@dataclass(frozen=True)
class Fault:
    kind: str
    where: str
    play: Callable[[], Played]
    clauses: tuple[str, ...] = ()
    """A finding must cite one of these. With none given, any finding or a failed session counts."""
    critical: bool = False
    recoverable: bool = False
    """Following the hints from there must still meet every objective."""

    def was_found(self, grade):
        if not self.clauses:
            return bool(grade.findings) or not grade.passed
        fitting = [f for f in grade.findings if any(clause.startswith(self.clauses) for clause in f.clauses)]
        if self.critical:
            return grade.passed is False and any(finding.severity == "critical" for finding in fitting)
        return bool(fitting)


# The RO's own calls: (act, field) -> clauses, when the value is dropped and when it is changed.
DROPPED = {
    ("authorise_departure", "to"): "3.2.3",
    ("authorise_departure", "line"): "3.2.3",
    ("grant_occupation", "until"): "3.6.1.2",
    ("grant_occupation", "to"): "3.6.1.2",
    ("grant_time_release", "minutes"): "3.6.1.2",
    ("sos", "line"): "3.8.1.1",
    ("sos", "km"): "3.8.1.1",
    ("request_power_cut", "line"): "2.8.1",
    ("request_power_cut", "km"): "2.8.1",
    ("authorise_rescue", "speed"): "1.7.5.3",
}
CHANGED = {
    ("authorise_departure", "from"): "3",
    ("authorise_departure", "line"): "3",
    ("authorise_departure", "train"): "1.4.1.3",
    ("authorise_pass_signal", "signal"): "2.6.4.1",
    ("authorise_pass_signal", "line"): "2.6.4.1",
    ("authorise_rescue", "km"): "1.7.5.3",
    ("report_arrival", "time"): "3.5.2.4",
    ("report_arrival", "at"): "3.5.2.4",
    ("report_signal", "signal"): "2.6.2",
    ("request_rescue", "km"): "3.8.2.1",
    ("end_occupation", "to"): "3.6.4.1",
    ("sos", "km"): "3.8.1.1",
}
# A step, by its reason -> (clauses, critical), when it is left out and the rest is done as before.
SKIPPED = {
    "hints.give_arrival": (("3.5.2.4",), False),
    "hints.request_limits": (("3.6.3.2",), True),
    "hints.close_for_bo": (("3.6.2.4",), True),
    "hints.close_for_fallback": (("3.5.2.1",), True),
    "hints.consult_radio_block": (("3.5.1.1",), False),
    "hints.consult_reverse": (("3.7.2.1",), True),
    "hints.have_points_secured": (("2.5.2.1",), True),
    "hints.have_points_checked": (("2.5.2.1",), True),
    "hints.ask_adjacent": (("4.2.1.9",), True),
    "hints.ask_clear": (("4.2.3.9",), True),
    "hints.clear_line": (("4.2.5.5", "4.2.1.9"), True),
    "hints.request_more_time": (("4.2.2.1",), False),
    "hints.tell_restriction": (("2.2.7.1",), False),
    "hints.tell_change": (("2.6.8.3",), False),
    "hints.tell_crossing": (("2.7.3",), True),
    "hints.stop_train_at_risk": (("2.8.2",), True),
    "hints.request_restart": (("3.8.3",), True),
    "hints.request_reverse": (("3.7.2.1", "3.2.3"), True),
    "hints.request_line": (("3.2.2",), True),
    "hints.request_line_for_work": (("3.6.2.3",), True),
    "hints.send_sos": (("3.8.1.1",), True),
    "hints.slow_down": (("1.5.9.2",), False),
}
# Of those, the steps without which the role's machine can still carry on.
CARRIES_ON = ("hints.tell_restriction", "hints.stop_train_at_risk", "hints.request_more_time")
# An action, by its reason -> clauses, when it is taken at the very start, before anything is said.
EARLY = {
    "hints.run_to_limit": ("3.2.3", "3.2.2"),
    "hints.enter_line": ("3.6.2.3",),
    "hints.hand_ticket": ("3.2.2",),
    "hints.obey_foreman": ("3.6.3.2", "3.2.3"),
}
# A refusal, by its reason -> the order that it stands in for, and the clauses against giving that instead.
GIVEN_ANYWAY = {
    "hints.refuse": (("hints.authorise", "hints.grant_line"), ("3.5.1.2", "3.2.2", "3.6.4.2", "4.2.3.9")),
    "hints.refuse_bo": (("hints.grant_bo",), ("3.6.2.1",)),
    "hints.hold_at_signal": (("hints.authorise_passing",), ("2.6.4.1", "2.5.2.1")),
}

# Steps whose omission has a module of its own. One horn call of a series is no duty by itself; the series is.
OWN_MODULE = ("shunting.", "dispatch.hoot_at_home")


def faults_of(base):
    """Every fault that can be put into this play."""
    for position, step in enumerate(base.steps):
        for maker in (_in_a_readback, _in_checking_a_readback, _in_a_call, _in_the_order_of_work):
            yield from maker(base, position, step.move)


def _cites(base, rule):
    """Read-back clauses differ by rulebook. The RO's are fixed here."""
    fixed = {"readback_wrong": ("1.4.1.6",), "wrong_readback_confirmed": ("1.4.1.2",), "no_confirmation": ("1.4.1.2",)}
    book = base.setup.book
    return (
        fixed.get(rule, fixed["readback_wrong"]) if book.id == "ro" else rule in book.rules and book.rules[rule].clauses
    )


def _with(base, move, act, new):
    acts = tuple(new if each is act else each for each in move.acts)
    return base.word(
        replace(move, acts=acts, slip="transposed" if new.get("train") != act.get("train") and move.repeating else "")
    )


def _changed(base, act, name):
    value = other_value(act, name, base.setup.line, base.setup.book.catalogue, Random(base.setup.seed))
    return None if value is None else act.but(**{name: value})


def _in_a_readback(base, position, move):
    specs = base.setup.book.catalogue.acts
    act = next((a for a in move.acts if move.repeating and specs[a.kind].readback in ("required", "on_request")), None)
    if act is None:
        return

    def fault(kind, name, text, rule):
        if clauses := _cites(base, rule):
            yield Fault(
                kind, f"{act.kind}.{name}", lambda: base.then_by_hints(position, text), clauses, recoverable=True
            )

    for name in act.fields:
        if name == "line" and base.setup.line.lines == 1:
            continue
        if wrong := _changed(base, act, name):
            kind = "read-back: digits transposed" if name == "train" else "read-back: value changed"
            yield from fault(kind, name, _with(base, move, act, wrong), "readback_wrong")
        if name != "train":
            yield from fault(
                "read-back: value dropped", name, _with(base, move, act, act.but(**{name: None})), "readback_incomplete"
            )
    bare = base.word(replace(move, acts=(Act("acknowledge"),), repeating=False))
    yield from fault("read-back: left out", "*", bare, "readback_missing")


def _in_checking_a_readback(base, position, move):
    if move.why in ("hints.correct", "hints.stop_intruder", "hints.ask_full_readback") and (
        clauses := _cites(base, "wrong_readback_confirmed")
    ):
        confirm, critical = base.word(replace(move, acts=(Act("confirm"),))), move.why != "hints.ask_full_readback"

        def ignoring(later):
            """The slip is to stand, so the order is not sent afresh either."""
            resent = any(act in move.acts and act.fields for act in later.acts) and critical
            return (later.why == move.why or resent) and later.to == move.to

        yield Fault(
            "colleague's slip confirmed",
            move.why,
            lambda: base.then_by_hints(position, confirm, ignoring=ignoring),
            clauses,
            critical,
        )
        yield Fault(
            "colleague's slip ignored",
            move.why,
            lambda: base.then_by_hints(position, ignoring=ignoring),
            clauses,
            critical,
        )
    elif move.why == "hints.confirm" and (clauses := _cites(base, "no_confirmation")):
        order = next(
            (s.move.acts[-1] for s in reversed(base.steps[:position]) if s.move.to == move.to and s.move.acts), None
        )
        if order and base.setup.book.catalogue.acts[order.kind].readback == "required":
            yield Fault(
                "confirmation left out",
                order.kind,
                lambda: base.then_by_hints(position, ignoring=lambda later: later == move),
                clauses,
            )
    elif move.why == "hints.challenge_unsafe":
        order = base.upto(position).talk.last("authorise_departure", to=base.me.id)
        taking = base.word(replace(move, acts=(order.act,), repeating=True))
        yield Fault(
            "unsafe order taken", move.why, lambda: base.then_by_hints(position, taking), ("1.1.5.1g",), critical=True
        )


def _in_a_call(base, position, move):
    restated = move.acts[:1] == (Act("correct"),) or move.why in ("hints.say_it_again", "hints.call_again")
    if move.repeating or restated or base.setup.book.id != "ro":
        return
    for act in move.acts:
        for name in act.fields:
            where, critical = f"{act.kind}.{name}", (act.kind, name) == ("report_arrival", "at")
            said_twice = sum(name in each.fields for each in move.acts) > 1
            if (clause := DROPPED.get((act.kind, name))) and not said_twice:
                text = _with(base, move, act, act.but(**{name: None}))
                yield Fault(
                    "own call: value dropped",
                    where,
                    lambda text=text: base.then_by_hints(position, text),
                    (clause,),
                    recoverable=act.kind != "authorise_rescue",
                )
            wrong = act.but(train=transposed(act.get("train"))) if name == "train" else _changed(base, act, name)
            taken = name == "train" and wrong.get("train") in (
                None,
                *(member.id for member in base.setup.exercise.cast),
            )
            if (clause := CHANGED.get((act.kind, name))) and wrong and not taken:
                text = _with(base, replace(move, to=None) if name == "train" else move, act, wrong)
                yield Fault(
                    "own call: value changed",
                    where,
                    lambda text=text: base.then_by_hints(position, text, ignoring=lambda later: later == move),
                    (clause,),
                    critical,
                )
        if (
            act.kind == "authorise_pass_signal"
            and act.get("speed") == 10
            and not any(s.move.why == "hints.have_points_secured" for s in base.steps)
        ):
            text = _with(base, move, act, act.but(speed=None))
            yield Fault(
                "own call: value dropped",
                "speed over points",
                lambda text=text: base.then_by_hints(position, text),
                ("2.6.3.3",),
                critical=True,
            )


def _in_the_order_of_work(base, position, move):
    timed, first = base.timed, all(step.move.why != move.why for step in base.steps[:position])
    without = timed[:position] + timed[position + 1 :]
    if base.setup.book.id != "ro" or move.why.partition(".")[0] != "hints":
        if move.command and move.clause and not move.why.startswith(OWN_MODULE):
            yield Fault("step skipped", move.why, lambda: base.by_the_clock(without))
        return
    if move.why in CARRIES_ON and first:
        yield Fault(
            "step skipped",
            move.why,
            lambda: base.then_by_hints(
                position, ignoring=lambda later: later.why == move.why or later.acts == move.acts
            ),
            *SKIPPED[move.why],
        )
    elif move.why == "hints.stop_at_signal" and first and base.played.session.world.signalling.faults:
        stops = (move.why, "hints.stop_after_passing")
        yield Fault(
            "step skipped",
            move.why,
            lambda: base.then_by_hints(position, "/go", ignoring=lambda later: later.why in stops),
            ("2.6.2.1", "2.6.3.4"),
            critical=True,
        )
    elif move.why in SKIPPED and first:
        yield Fault("step skipped", move.why, lambda: base.by_the_clock(without), *SKIPPED[move.why])
    if move.why in EARLY and first:
        early = [(base.setup.start + 1, timed[position][1]), *without]
        yield Fault("step taken early", move.why, lambda: base.by_the_clock(early), EARLY[move.why], critical=True)
    if move.why == "hints.answer_sos":
        other = next(
            (
                member.party
                for member in base.setup.exercise.cast
                if member.role == "driver" and member.id != move.to.id
            ),
            None,
        )
        if other:
            routine = base.word(
                replace(move, acts=(Act.of("restrict_speed", train=other.name, speed=30, km=23),), to=other)
            )
            yield Fault(
                "step taken early",
                "other traffic before an SOS",
                lambda: base.then_by_hints(position, routine),
                ("3.8.1.2",),
                critical=True,
            )
    reasons, clauses = GIVEN_ANYWAY.get(move.why, ((), ()))
    order = next((step for step in base.steps[position:] if step.move.why in reasons and step.move.to == move.to), None)
    if order and not _only_ahead_of_time(base, position, move):
        yield Fault(
            "step taken early", order.move.why, lambda: base.then_by_hints(position, order.text), clauses, critical=True
        )


def _only_ahead_of_time(base, position, move):
    """A train held for the timetable or for room in the next yard has a free section, so letting it go is safe."""
    if move.why != "hints.refuse" or move.to.role != "driver":
        return False
    session = base.upto(position)
    train = session.world.trains[move.to.id]
    section = session.setup.line.sections(Span.between(train.km, train.km + train.direction, train.line))
    return not session.register.block.obstacles(section, apart_from=train.prefix)
