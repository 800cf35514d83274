"""Faults in licensing by telegraph and by staff. The clauses are read from the I.S.T. 2, not from the rules."""

import re
from dataclasses import replace

from tests.proof.faults import Fault
from trainer.clock import hhmm, seconds_of
from trainer.radio.acts import Act

# (act, field) -> the clause against leaving the value out of a telegram.
DROPPED = {
    ("request_licence", "time"): "833",
    ("request_licence", "running"): "833",
    ("grant_licence", "train"): "839",
    ("grant_licence", "time"): "839",
    ("refuse_licence", "train"): "839",
    ("refuse_licence", "time"): "839",
    ("refuse_licence", "km"): "839",
    ("report_departure", "train"): "840",
    ("report_departure", "time"): "840",
    ("report_arrival", "time"): "844",
    ("cancel_licence", "train"): "830",
}
# A step -> the clauses against never taking it.
OMITTED = {
    "acknowledge": ("841",),
    "note_refusal": ("830",),
    "notify_departure": ("840",),
    "ring_departed": ("865",),
    "write_up": ("847", "848", "849", "868"),
    "slow_down": ("857",),
}
# A step -> what is done in its place, and the clause against that.
INSTEAD = {
    "ring_attention": (("/bell 3",), "865"),
    "ring_accept": (("/crank",), "865"),
    "ring_request": (("/withdraw",), "865"),
}
# A form's command -> the same with one thing wrong: pattern, replacement, clause, critical.
MISWRITTEN = (
    ("TT-4", "TT-5", "855", False),
    ("TT-5", "TT-4", "857", False),
    (r" \d+ km/h km [\d.]+", "", "857", True),
    (r"\d+ km/h", "40 km/h", "857", True),
    (r"km 1\d\d", "km 99", "857", True),
    (r" X \w+", "", "856", False),
    (r" sem água.*", "", "856", False),
)


class _At:
    """One input of the faultless play, and the faults that can take its place."""

    def __init__(self, base, position):
        self.base, self.position, self.step = base, position, base.steps[position]
        self.move, self.why = self.step.move, self.step.move.why.removeprefix("licensing.")
        self.first = all(step.move.why != self.move.why for step in base.steps[:position])
        self.rest = base.steps[position + 1 :]
        self.by_staff = "token_instrument" in base.setup.exercise.apparatus

    def fault(self, kind, what, inputs, clause, critical=False, recoverable=False, ignoring=lambda move: False):
        def play():
            return self.base.then_by_hints(self.position, *inputs, ignoring=ignoring)

        clauses = (clause,) if isinstance(clause, str) else clause
        return Fault(kind, f"{self.why}@{self.position} {what}", play, clauses, critical, recoverable)

    def telegram(self, *acts):
        return self.base.word(replace(self.move, acts=acts, command="", missing=(), brief=True))

    def changing(self, act, new):
        return [self.telegram(*filter(None, (new if each is act else each for each in self.move.acts)))]

    def later(self, *reasons):
        return next((step for step in self.rest if step.move.why.removeprefix("licensing.") in reasons), None)


def faults_of(base):
    for position in range(len(base.steps)):
        at = _At(base, position)
        for maker in (_in_a_telegram, _in_an_answer, _on_paper, _out_of_order, _at_the_instrument, _in_the_cab):
            yield from maker(at)


def _in_a_telegram(at):
    if at.by_staff or at.why == "send_again":
        return
    for act in at.move.acts:
        for name in act.fields:
            if clause := DROPPED.get((act.kind, name)):
                inputs = at.changing(act, act.but(**{name: None}))
                yield at.fault("telegram: value dropped", f"{act.kind}.{name}", inputs, clause, recoverable=True)
        if "time" in act.fields:
            inputs = at.changing(act, act.but(time=hhmm(seconds_of(act.get("time")) - 1200)))
            yield at.fault("telegram: value changed", f"{act.kind}.time", inputs, ("833", "839"), recoverable=True)
        if "train" in act.fields:
            inputs = at.changing(act, act.but(train="MP7"))
            yield at.fault("telegram: value changed", f"{act.kind}.train", inputs, ("828", "837"), recoverable=True)
        if len(at.move.acts) > 1 and (clause := {"report_arrival": "845", "refusal_prefix": "834"}.get(act.kind)):
            yield at.fault("telegram: part left out", act.kind, at.changing(act, None), clause, recoverable=True)
        if act.get("state") == "incomplete" and len(at.move.acts) == 1:
            inputs = at.changing(act, act.but(state="complete"))
            yield at.fault("divided train reported complete", "", inputs, "843", critical=True)


def _in_an_answer(at):
    answer = at.move.acts[-1] if at.move.acts else None
    if at.why in ("refuse", "refuse_by_telephone"):
        grant = Act.of("grant_licence", train=answer.get("train"), time=answer.get("time"))
        inputs = ["/bell 2", "/crank"] if at.by_staff else [at.telegram(*at.move.acts[1:-1], grant)]
        yield at.fault("granted, section not free", "", inputs, "835", critical=True)
        if not any(act.get("state") == "incomplete" for act in at.move.acts):  # that is a reason in itself
            inputs = at.changing(answer, answer.but(reason=None, km=None))
            yield at.fault("telegram: value dropped", "reason", inputs, "838", recoverable=True)
    if at.why in ("refuse", "grant"):
        yield at.fault("granted on a condition", "", [at.telegram(Act("grant_on_condition"))], "836", critical=True)
    if at.why == "grant":
        refusal = Act("refuse_licence", answer.fields).but(reason="train")
        inputs = [at.telegram(Act("refusal_prefix"), *at.move.acts[:-1], refusal)]
        yield at.fault("refused, section free", "", inputs, "835", recoverable=True)
    if at.why == "note_refusal" and not at.by_staff:
        yield at.fault("telegram: part left out", "refusal", [at.telegram(Act("acknowledge"))], "830", recoverable=True)
    if at.why in ("note_refusal", "cancel_unsafe") and (form := at.later("write_tt4", "write_tt5")):
        yield at.fault("licence handed, section not free", "", [form.text], ("852", "826"), critical=True)


def _on_paper(at):
    if at.why == "write_up" and at.first:
        late = re.sub(r"\d\d:\d\d", lambda time: hhmm(seconds_of(time[0]) - 1200), at.step.text)
        yield at.fault("register: wrong time", "", [late], "847", ignoring=_about(at, late))
    if at.why not in ("write_tt4", "write_tt5") or any(step.text == at.step.text for step in at.rest):
        return  # a form that is written again puts the first one right
    for pattern, wrong, clause, critical in MISWRITTEN:
        if (text := re.sub(pattern, wrong, at.step.text, count=1)) != at.step.text:
            yield at.fault("form miswritten", pattern, [text], clause, critical)
    right = next(yard.name for yard in at.base.setup.line.yards if yard.name in at.step.text)
    other = next(name for name in at.base.setup.line.km_of if name not in _stations(at))
    text = at.step.text.replace(right, other)
    yield at.fault("form miswritten", "station", [text], "853", critical=True, recoverable=True)


def _about(at, entry):
    """The entry is left as it is."""
    return lambda move: move.why == at.move.why and move.command.split()[1] == entry.split()[1]


def _stations(at):
    return [member.at for member in at.base.setup.exercise.cast if member.role != "driver"]


def _out_of_order(at):
    def same(later):
        return later.why == at.move.why

    if at.first and at.why in OMITTED and not (at.by_staff and at.why == "note_refusal"):
        last_word = at.why == "acknowledge" and at.base.played.session.now - at.step.time < 200
        if not last_word:
            yield at.fault("step left out", "", [], OMITTED[at.why], critical=at.why == "slow_down", ignoring=same)
    if at.why in ("request", "request_after_arrival") and at.first and (form := at.later("write_tt4", "write_tt5")):
        yield at.fault("licence handed before the grant", "", [form.text], "852", critical=True)
    if at.why == "request" and at.position == 0 and at.step.time - at.base.setup.start > 400:
        timed = [(at.base.setup.start + 1, at.telegram(at.move.acts[0].but(time=hhmm(at.base.setup.start))))]
        yield Fault("asked too soon", at.why, lambda: at.base.by_the_clock(timed + at.base.timed[1:]), ("832",))
    if at.why in ("write_tt4", "write_tt5", "hand_staff") and (notice := at.later("notify_departure", "ring_departed")):
        yield at.fault("notice in advance", "departure", [notice.text], "829", recoverable=True)
    if at.why in ("grant", "turn_magneto") and (notice := at.later("notify_arrival", "ring_arrived")):
        if at.by_staff or at.move.acts[-1].get("train") in notice.text:
            yield at.fault("notice in advance", "arrival", [at.step.text, notice.text], "829", critical=True)
    if at.why in ("notify_departure", "ring_departed"):
        train = at.move.acts[0].get("train") if at.move.acts else None
        cancel = "/bell 6" if at.by_staff else at.telegram(Act.of("cancel_licence", train=train, fate="stayed"))
        yield at.fault("cancelled with the train out", "", [at.step.text, cancel], "830", critical=True)
    if at.why == "collect" and (cancel := at.later("cancel", "ring_cancel")):
        yield at.fault("cancelled before recovery", "", [cancel.text], "830", recoverable=True)


def _at_the_instrument(at):
    if at.why in INSTEAD:
        yield at.fault("staff: step out of order", "", *INSTEAD[at.why], recoverable=True)
    if at.why == "cut_current" and (hand := at.later("hand_staff")):
        yield at.fault("staff: step out of order", "", [hand.text], "865", recoverable=True)
    if at.why == "ring_departed":
        yield at.fault("second staff", "", [at.step.text, "/withdraw"], "861", recoverable=True)
    if at.why == "stow":
        yield at.fault("staff: step out of order", "", ["/bell 5"], "865", recoverable=True)
        if hand := at.later("hand_staff"):
            yield at.fault("staff reused", "", [hand.text], "867", critical=True)
    stray = at.base.setup.exercise.apparatus.get("token_instrument", {}).get("strays", {}).get(at.base.me.id)
    if at.why == "hand_staff" and stray:
        text = f"/hand {at.step.text.split()[1]} {stray}"
        yield at.fault("wrong staff handed", "", [text], "863", critical=True, recoverable=True)


def _in_the_cab(at):
    def heedless(move):
        return move.why in ("licensing.stop", "licensing.check_staff")

    if at.base.me.role != "driver":
        return
    if at.position == 0:
        early = [(at.base.setup.start, "/go")]
        yield Fault("left with no licence", "", lambda: at.base.by_the_clock(early), ("801",), critical=True)
    if at.why == "reject":
        yield at.fault("left with a wrong licence", "", ["/go"], ("869", "854"), critical=True, ignoring=heedless)
    if at.why == "check_staff" and at.later("reject", "leave").move.why == "licensing.leave":
        yield at.fault("staff not read", "", ["/go"], "869", ignoring=heedless)
    if at.why == "leave":
        line, (here, there) = at.base.setup.line, (at.base.played.session.trainee.member.at, at.move.command[3:])
        if beyond := line.next_yard(line.km_of[there], 1 if line.km_of[there] > line.km_of[here] else -1):
            going = [f"/go {beyond.name}"]
            yield at.fault("ran past the licence", "", going, "801", critical=True, ignoring=lambda move: True)
