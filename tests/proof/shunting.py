"""Faults in a shunt, under any rulebook. What each must be found as is written here from the books."""

from dataclasses import replace

from tests.proof.faults import Fault

CLAUSES = {
    "ro": {
        "order": ("4.3.1.7",),
        "signal": ("4.3.2.4",),
        "stop": ("4.3.2.4", "2.3.1", "2.3.4"),
        "horn": ("2.3.3.1",),
        "radio": ("4.3.1.13",),
        "count": ("4.3.1.15",),
        "speed": ("4.3.1.8",),
        "briefing": ("4.3.1.3",),
        "names": ("4.3.1.12",),
        "route": ("4.3.1.4",),
        "release": ("4.3.1.5",),
        "secure": ("4.3.1.6",),
    },
    "vfrgs": {"order": ("41",), "signal": ("41",), "stop": ("41",), "route": ("43",)},
}
# A step, by its reason -> (topic, critical), when it is never done.
NEVER_DONE = {
    "why_stop": ("stop", True),
    "why_silence": ("radio", True),
    "why_slow": ("speed", False),
    "why_apply": ("signal", False),
    "why_call_slow": ("count", True),
    "why_sign_slow": ("signal", True),
    "why_call_stop": ("stop", False),
    "why_sign_stop": ("stop", False),
}
# The same, where he goes straight on to the step after.
PASSED_OVER = {
    "why_answer": ("horn", False),
    "why_brief": ("briefing", False),
    "why_check": ("route", True),
    "why_unbrake": ("release", False),
    "why_secure": ("secure", True),
}
NO_SIGNAL = "/gesture both-arms low open-close"


def faults_of(base):
    clauses = CLAUSES[base.setup.book.id]
    for position, step in enumerate(base.steps):
        area, _, why = step.move.why.partition(".")
        if area == "shunting" and all(each.move.why != step.move.why for each in base.steps[:position]):
            for kind, topic, critical, play in _faults(base, position, why):
                if topic in clauses:
                    yield Fault(f"shunting: {kind}", why, play, clauses[topic], critical)


def _faults(base, position, why):
    move, timed = base.steps[position].move, base.timed

    def instead(*texts, never=()):
        return lambda: base.then_by_hints(position, *texts, ignoring=lambda later: later.why.endswith(never))

    if why in NEVER_DONE:
        yield (
            "step never done",
            *NEVER_DONE[why],
            instead(never=(why, *(("why_call_count",) * (why == "why_call_slow")))),
        )
    if why in PASSED_OVER and _matters(base, position, why):
        without = timed[:position] + timed[position + 1 :]
        yield "step passed over", *PASSED_OVER[why], lambda: base.by_the_clock(without)
    if why == "why_reverse":
        yield "moved unordered", "order", True, lambda: base.by_the_clock([(base.setup.start + 1, "/reverse"), *timed])
        yield "moved the wrong way", "order", True, instead("/go")
        if timed[position + 1][0] - timed[position][0] > 30:  # room to reach the speed
            yield "too fast", "speed", False, instead("/speed 38", "/reverse", never=("why_slow", "why_speed"))
    elif why == "why_answer":
        yield "horn misgiven", "horn", False, instead("/horn o-o-o")
    elif why == "why_apply":
        at_once = [*timed[: position + 1], (timed[position][0], "/brakes off")]
        yield "brakes released", "signal", True, lambda: base.by_the_clock(at_once)
    elif why == "why_call_count":
        if sum(step.move.why == move.why for step in base.steps) > 3:  # else the radio fails first
            yield "count-down broken", "count", True, instead(never=("why_call_count", "why_call_slow"))
        far = replace(move, acts=(move.acts[0].but(metres=move.acts[0].get("metres") * 2),))
        yield "distance overstated", "count", False, instead(base.word(far))
    elif why == "why_brief":
        unnamed = [(s.time, base.word(replace(s.move, brief=True))) for s in base.steps]
        yield "never identified", "names", False, lambda: base.by_the_clock(unnamed)
    elif why == "why_sign_reverse":
        yield "signal not in the code", "signal", False, instead(NO_SIGNAL)
        if opposite := next((s.text for s in base.steps if s.move.why.endswith("why_sign_proceed")), None):
            if base.upto(position).world.parts["yard"].on_lead:
                yield "signal misgiven", "signal", False, instead(opposite)


def _matters(base, position, why):
    """A check that finds something amiss is made again afterwards, so leaving out the first is no fault."""
    if why != "why_check":
        return True
    return base.steps[position + 1].move.why.endswith(("why_call_reverse", "why_sign_reverse", "why_sign_slow"))
