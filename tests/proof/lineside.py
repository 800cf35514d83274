"""Faults with flags, lamps and whistles. What each must be found as is written here from the V.F.R.G.S. of 1924."""

import re

from tests.proof import shunting
from tests.proof.faults import Fault

# A step, by its reason -> (clauses, critical), when it is never done.
NEVER_DONE = {
    "why_stop": (("8", "10"), True),
    "why_stop_absent": (("44",), True),
    "why_walk": (("9",), True),
    "why_attention": (("35", "10"), False),
    "why_warning": (("35",), False),
    "why_brakes": (("35",), False),
    "why_restart": (("24",), True),
    "why_blocked": (("37",), True),
    "why_crossing": (("40",), True),
    "why_free": (("37",), False),
    "why_run": (("24",), True),
    "why_uncovered": (("18",), True),
    "why_unheralded": (("18",), False),
    "why_not_repeated": (("19",), False),
    "why_no_presence": (("22",), False),
    "why_no_caution": (("18",), True),
}
# The same, where he goes straight on to the step after.
PASSED_OVER = {"why_release": (("35",), False), "why_undress": (("34",), False), "why_red": (("24",), True)}
WRONG_HOUR = {"flag": "lamp", "lamp": "flag", "bandeira-vermelha": "luz-vermelha", "luz-vermelha": "bandeira-vermelha"}
OTHER_COLOUR = {"red": "green", "green": "red", "vermelha": "verde", "verde": "vermelha"}


def faults_of(base):
    yield from shunting.faults_of(base)
    for position, step in enumerate(base.steps):
        area, _, why = step.move.why.partition(".")
        first = all(each.move.why != step.move.why for each in base.steps[:position])
        if area == "lineside" or first:
            for kind, clauses, critical, play in _Departures(base, position, why).all(first):
                yield Fault(f"{'shunting' if area == 'shunting' else 'lineside'}: {kind}", why, play, clauses, critical)


def _swapped(text, table):
    return re.sub("|".join(rf"\b{word}\b" for word in table), lambda found: table[found[0]], text)


class _Departures:
    def __init__(self, base, position, why):
        self.base, self.position, self.why = base, position, why
        self.time, self.text = base.timed[position]

    def instead(self, *texts, never=()):
        return lambda: self.base.then_by_hints(self.position, *texts, ignoring=lambda move: move.why.endswith(never))

    def timed(self, *inputs):
        """The model's inputs at the model's times, with these in place of one."""
        timed = self.base.timed
        return lambda: self.base.by_the_clock([*timed[: self.position], *inputs, *timed[self.position + 1 :]])

    def follows(self, why):
        return self.position > 0 and self.base.steps[self.position - 1].move.why.endswith(why)

    def all(self, first):
        if self.base.steps[self.position].move.why.startswith("shunting."):
            yield from self.shunt()
            return
        red_stays = self.follows("why_blocked")  # safe, though the train never comes in: a skipped step
        if self.why in NEVER_DONE and first and not red_stays:
            yield "step never done", *NEVER_DONE[self.why], self.instead(never=(self.why,))
        if self.why in PASSED_OVER:
            yield "step passed over", *PASSED_OVER[self.why], self.timed()
        yield from getattr(self, self.base.setup.role)()

    def shunt(self):
        if self.why == "why_sign_reverse":
            if self.base.setup.exercise.apparatus["signing"]["light"] == "night":
                yield "flag by night", ("41",), False, self.instead("/gesture green-flag side-to-side")
        elif self.why == "why_sign_slow":
            yield "no caution before contact", ("6",), True, self.instead(never=(self.why,))
        elif self.why == "why_slow":
            yield "green taken for line clear", ("6",), True, self.instead(never=(self.why,))
        elif self.why == "why_stop" and self.follows("why_reverse"):
            yield "stop taken for reverse", ("41",), True, self.timed((self.time, "/stop"), (self.time, "/reverse"))

    def carried(self):
        colours = len(self.text.split()) - 1
        if self.why in ("why_head", "why_tail"):
            announces = bool(re.search("red|green|vermelha|verde", self.text)) or colours == 2
            yield "train signal left off", ("26", "30", "31"), announces, self.timed()
            if (other := _swapped(self.text, OTHER_COLOUR)) != self.text:
                yield "train signal of the wrong colour", ("30", "31"), True, self.timed((self.time, other))

    def driver(self):
        yield from self.carried()
        events = self.base.played.session.events
        if self.why == "why_go":
            orders = ("lineside.right_away", "lineside.bell")
            ordered = [e.time for e in events if getattr(e, "kind", "") in orders and e.subject == self.base.me.id]
            stops = [e.time for e in events if getattr(e, "kind", "") == "stopped" and e.subject == self.base.me.id]
            stood = max((time for time in stops if time <= self.time), default=self.base.setup.start)
            order = min((time for time in ordered if stood < time <= self.time), default=None)
            if order and order > stood + 12:
                yield "started unordered", ("23", "24"), True, self.timed((order - 2, "/go"))
            if stood == self.base.setup.start:
                yield "far too fast", ("11",), True, self.instead("/speed 70", "/go", never=("why_resume",))
        elif self.why == "why_walk":
            yield "green taken at a trot", ("11",), False, self.instead("/speed 12", never=(self.why,))
        elif self.why == "why_resume":
            passed = [e for e in events if getattr(e, "kind", "") == "lineside.passed" and e.time < self.time]
            if passed and passed[-1].get("meaning") == "caution" and self.time - passed[-1].time > 300:
                yield "kilometre cut short", ("9",), True, self.timed((self.time - 150, self.text))
        elif self.why == "why_warning":
            yield "wrong whistle", ("35",), False, self.instead("/horn -", never=(self.why,))
        elif self.why == "why_help":
            yield (
                "fireman recalled too soon",
                ("24",),
                True,
                self.timed((self.time, self.text), (self.time + 60, "/horn -")),
            )
        elif self.why == "why_recall":
            yield "fireman left behind", ("24",), False, self.instead("/go")

    def guard(self):
        yield from self.carried()
        if self.why == "why_relay":
            yield "started before the bell", ("23",), True, self.timed((self.time - 8, self.text))
        elif self.why == "why_restart":
            yield "started against a signal", ("24",), True, self.timed((self.time - 20, self.text))

    def pointsman(self):
        if self.why in ("why_blocked", "why_crossing"):
            never = (self.why,)
            yield "green for red", ("37", "40"), True, self.instead(_swapped(self.text, OTHER_COLOUR), never=never)
            yield (
                "wrong signal for the hour",
                ("37", "40"),
                True,
                self.instead(_swapped(self.text, WRONG_HOUR), never=never),
            )
        elif self.why == "why_crossing_warned":
            yield "green before he slowed", ("40",), True, self.timed((self.time - 2, self.text))
        elif self.why == "why_free":
            white = re.sub("green", "white", re.sub("verde", "branca", self.text))
            yield "white at the points", ("37",), False, self.timed((self.time, white))

    def fireman(self):
        if self.why == "why_red":
            yield "green for red", ("24",), True, self.timed((self.time, _swapped(self.text, OTHER_COLOUR)))
            yield "wrong signal for the hour", ("24",), True, self.timed((self.time, _swapped(self.text, WRONG_HOUR)))
        elif self.why == "why_run":
            ahead = self.base.setup.exercise.cast[0].to
            yield "too near", ("24",), True, self.timed((self.time, self.text.replace("500", "300")))
            yield "ran the wrong way", ("24",), True, self.timed((self.time, f"/run 500 {ahead}"))
        elif self.why == "why_return":
            yield "lifted unrecalled", ("24",), True, self.timed((self.time - 20, self.text))

    def ganger(self):
        if self.why == "why_uncovered":
            due = self.due(re.split(r"\d+ ", self.text)[1])
            nearer = re.sub(r"\d+", str(due - 50), self.text)
            if not any(text == self.text for _, text in self.base.timed[self.position + 1 :]):  # else it is lost anyway
                yield "too near", ("18",), True, self.timed((self.time, nearer))
                yield (
                    "wrong signal for the hour",
                    ("18",),
                    True,
                    self.timed((self.time, _swapped(self.text, WRONG_HOUR))),
                )
                yield "green for red", ("18",), True, self.timed((self.time, _swapped(self.text, OTHER_COLOUR)))
            if self.text.startswith("/post"):
                alone = self.instead(self.text.replace("/post", "/place"), never=("why_unattended", "why_unheralded"))
                yield "red left alone", ("18",), False, alone
        elif self.why == "why_repair":
            yield "lifted while blocked", ("21",), True, self.timed((self.time, self.text), (self.time + 500, "/lift"))
        elif self.why == "why_lift" and self.base.setup.exercise.apparatus["lineside.gang"].get("then") == "slow":
            yield "slow place left bare", ("18",), True, self.timed((self.time, "/lift"))

    def due(self, station):
        """Art. 18."""
        sides = self.base.setup.exercise.apparatus["lineside.gang"]["sides"]
        side = next(each for each in sides if each["towards"] == station)
        return 600 if side["sight"] <= 300 or side["grade"] < -5 else 200 if side["grade"] > 0 else 500
