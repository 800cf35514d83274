"""The SOS (RO 3.8.1), trains at risk (2.8.2), and the urgent power cut (2.8.1)."""

from string import ascii_uppercase

from grading.scene import Scene, Watcher
from trainer.radio.acts import Act
from trainer.radio.exchange import Exchange
from trainer.radio.turns import Turn, unsaid
from trainer.railway.block import Obstacle
from trainer.railway.events import Happening
from trainer.railway.line import Span
from trainer.railway.signalling import PROCEED

REACT_WITHIN = 60
"""Seconds, counted to the first keystroke or word of the reply, so that slow typing costs nothing."""
STOP_OTHERS_WITHIN = 180
"""Seconds from a report of danger: time to answer it, hear the read-back, and call the trains at risk."""
SAME_EMERGENCY = 300
PLACE_SLACK = 0.6
"""Kilometres by which a driver may be out when he says where he is."""
PROTECTIVE = ("hold", "stop_all", "cancel_authority", "request_power_cut", "report_power_off", "refuse_occupation")
ROUTINE = ("request_departure", "report_arrival", "request_pass_signal", "request_rescue", "report_failure")
FEW_WORDS = 10
"""Enough to tell another train to stand by."""
SAME_DANGER = 1.0
"""Kilometres."""


def _talks_to_another(turn: Turn) -> bool:
    """At length, and by name or number."""
    words = turn.call.text.replace(",", " ").split()
    named = turn.kind == "call_up" and any(name.role == "driver" for name in turn.call.reading.names)
    numbered = turn.to is not None and turn.to.role == "driver" and turn.to.name.lstrip(ascii_uppercase) in words
    return (named or numbered) and len(words) > FEW_WORDS


class Emergencies(Watcher):
    def __init__(self, scene: Scene) -> None:
        super().__init__(scene)
        self._unanswered: dict[str, Exchange] = {}
        self._last_sos: dict[str, Exchange] = {}
        self._dangers: dict[str, tuple[int, Happening]] = {}
        """What each driver has truly seen."""
        self._unreported: set[str] = set()
        self._asked_again: set[str] = set()
        self._cut_asked: dict[str, int] = {}
        self._running_towards: set[str] = set()
        """Trains seen heading for a reported danger. One that then stalls will go on again unless it is told."""

    def hear(self, turn: Turn) -> None:
        who, act = turn.speaker.id, turn.act
        if sos := turn.sends("sos"):
            self._sos(sos, turn)
        if turn.sends("sos", "report_hazard") and who in self._unreported:
            self._unreported.discard(who)
            if (turn.call.begun or turn.time) - self._dangers[who][1].time > REACT_WITHIN:
                self.fault("danger_reported_late", who, ("late", self._dangers[who][0]))
        if (sos := self._last_sos.get(who)) and act and turn.time - sos.time <= SAME_EMERGENCY and not self.scene.drill:
            if act.kind == "report_hazard":
                self.acquit(who, ("no_emergency", sos.id))
            elif (act.kind in ROUTINE or "no_emergency" in turn.call.reading.marks) and not self.talk.last(
                "report_hazard", by=who, since=sos.time
            ):
                self.fault(
                    "sos_without_emergency",
                    who,
                    ("no_emergency", sos.id),
                    index=sos.index,
                    unless_said=[who],
                    since=sos.time,
                )
        if not self.scene.drill and turn.sends("sos", "report_hazard") and act and turn.speaker.role == "driver":
            self._met_a_known_danger(who, self.register.km(act))
        if cut := turn.sends("request_power_cut"):
            self._power_cut(cut, turn)
        if turn.speaker.role == "controller" and self._unanswered:
            self._priority(turn)
        for train in sorted(self._running_towards):
            self._left_at_risk(train, after=STOP_OTHERS_WITHIN)

    def _met_a_known_danger(self, train: str, km: float | None) -> None:
        """A transcript shows that a train was left at risk when it comes upon what another had reported."""
        for hazard in self.block.hazards:
            reported = self.talk.time_of(hazard.order)
            same_place = km is not None and abs(km - hazard.span.low) <= SAME_DANGER and hazard.holder != train
            if same_place and self.scene.now - reported >= REACT_WITHIN and not self.register.is_held(train):
                self._not_stopped(train, reported)

    def _not_stopped(self, train: str, reported: int) -> None:
        self.fault(
            "train_at_risk_not_stopped",
            self.controller,
            ("at_risk", train),
            due=[Act.of("hold", train=self.talk.directory.driver(train).name)],
            unless_said=[self.controller],
            since=reported,
            about=PROTECTIVE,
            train=train,
        )

    def _power_cut(self, cut: Exchange, turn: Turn) -> None:
        who = turn.speaker.id
        known = {"cause"} if self.talk.last("report_hazard", by=who, since=turn.time - SAME_EMERGENCY) else set()
        missing = [name for name in unsaid(turn, cut.spec.lacking(cut.act)) if name not in known]
        if not missing:
            self._cut_asked[who] = turn.time
        elif not turn.call.reading.unread and turn.time - self._cut_asked.get(who, -SAME_EMERGENCY) >= SAME_EMERGENCY:
            self.fault("power_cut_incomplete", who, ("order", cut.id, "form"), missing=missing)

    def _sos(self, sos: Exchange, turn: Turn) -> None:
        who, reading, truth = turn.speaker.id, turn.call.reading, self.scene.trains.get(turn.speaker.id)
        before = self._last_sos.get(who)
        if before and turn.time - before.time <= SAME_EMERGENCY and not before.retracted:
            if who in self._unanswered or (sos.state == "sent" and not before.live):
                self._check_place(sos, truth)
            if who in self._asked_again:
                self._unanswered[who] = sos  # a request to repeat was no answer to it yet
            return
        self._last_sos[who] = self._unanswered[who] = sos
        due = [
            sos.act.but(
                train=turn.speaker.name, line=truth and truth.get("line"), km=truth and round(truth.get("km"), 1)
            )
            if truth
            else sos.act
        ]
        count = next((int(mark[7:]) for mark in reading.marks if mark.startswith("urgent_")), 1)
        missing = [name for name in sos.spec.lacking(sos.act) if name not in reading.doubts]
        missing += [] if "train" in sos.act.fields or "train" in reading.doubts else ["train"]
        # A recogniser cannot keep the count of a spoken SOS.
        if missing and not reading.unread:
            self.fault("sos_incomplete", who, ("order", sos.id, "form"), due=due, missing=missing)
        elif count < 3 and turn.call.spoken is None:
            self.fault("sos_not_three_times", who, ("order", sos.id, "form"), due=due, count=count)
        else:
            self._check_place(sos, truth)
        owned_up = "no_emergency" in reading.marks and all(act.kind != "report_hazard" for act in reading.acts)
        if who not in self._dangers if self.scene.drill else owned_up:
            self.fault("sos_without_emergency", who, ("no_emergency", sos.id))

    def _check_place(self, sos: Exchange, truth: Happening | None) -> None:
        if truth is None:
            return
        act, km = sos.act, truth.get("km")
        neighbours = [
            max((p for p in self.line.places if p.km <= km), key=lambda p: p.km),
            min((p for p in self.line.places if p.km >= km), key=lambda p: p.km),
        ]
        seen = self._dangers.get(sos.sender.id, (0, truth))[1]
        wrong = [] if act.get("line") in (None, truth.get("line"), seen.get("hazard_line")) else ["line"]
        wrong += ["km"] if abs(act.get("km", km) - km) > PLACE_SLACK else []
        wrong += ["at"] if "at" in act.fields and act.get("at") not in (place.name for place in neighbours) else []
        wrong += ["train"] if self.talk.directory.driver(str(act.get("train", sos.sender.id))) != sos.sender else []
        if wrong:
            self.fault(
                "sos_wrong_place",
                sos.sender.id,
                ("order", sos.id, "form"),
                wrong=wrong,
                km=round(km, 1),
                line=truth.get("line"),
                train=sos.sender.id,
            )

    def _priority(self, turn: Turn) -> None:
        began = turn.call.begun if turn.call.begun is not None else turn.time
        this_call = self.talk.last_turns[turn.speaker.id]
        for train, sos in list(self._unanswered.items()):
            due = [Act.of("answer_sos", train=sos.sender.name)]
            if any(
                each.to == sos.sender or (each.act and each.act.kind == "answer_sos" and len(self._unanswered) == 1)
                for each in this_call
            ):
                del self._unanswered[train]
                only_asked = all(each.kind == "queried" for each in this_call)
                (self._asked_again.add if only_asked else self._asked_again.discard)(train)
                if began - sos.time > REACT_WITHIN + 15:  # the SOS itself takes time to hear
                    self.fault(
                        "sos_answered_late",
                        turn.speaker.id,
                        ("late", sos.id),
                        due=due,
                        seconds=began - sos.time,
                        train=train,
                    )
                continue
            protective = any(each.act and each.act.kind in PROTECTIVE for each in this_call)
            about_a_stop = turn.exchange and turn.exchange.act.kind in PROTECTIVE
            if began >= sos.time and not (
                protective
                or about_a_stop
                or turn.kind == "unread"
                or (turn.act is None and turn.kind != "chatter" and not _talks_to_another(turn))
            ):
                self.fault("sos_not_first", turn.speaker.id, ("ignored", sos.id), due=due, train=train)

    def see(self, happening: Happening) -> None:
        train = happening.subject
        if happening.kind in ("hazard_sighted", "accident", "train_sighted", "gang_endangered", "passed_signal"):
            reportable = happening.kind in ("hazard_sighted", "accident")
            if happening.kind != "passed_signal" or happening.get("aspect") not in PROCEED:
                self._dangers[train] = self.scene.index, happening
            if reportable and not self.block.hazards:
                self._unreported.add(train)
            if happening.kind == "hazard_sighted":
                self._left_at_risk(train, reached=True)
        elif happening.kind == "struck" and train in self._dangers:
            self.fault("did_not_stop_for_danger", train, index=self._dangers[train][0], train=train)
        elif happening.kind == "position" and self.register.hazard_ahead(train):
            self._running_towards.add(train)
            self._left_at_risk(train, after=STOP_OTHERS_WITHIN)

    def _left_at_risk(self, train: str, after: int = REACT_WITHIN, reached: bool = False) -> None:
        hazard = self.register.hazard_ahead(train)
        if (
            hazard is None
            or hazard.holder == train
            or self.register.is_held(train)
            or (self._behind_a_signal(train, hazard) and not reached)
        ):
            return
        reported = self.talk.time_of(hazard.order)
        sent_there = any(self.talk.time_of(each.order) > reported for each in self.block.of(train))
        if self.scene.now - reported >= after and not sent_there:
            self._not_stopped(train, reported)

    def _behind_a_signal(self, train: str, hazard: Obstacle) -> bool:
        km, known = self.block.where(train).km, self.block.where(train)
        if km is None or not self.scene.drill or self.block.of(train):
            return False
        between = Span.between(km, hazard.span.low)
        ahead = self.line.signals_ahead(km, known.line or 1, known.direction or 1)
        return any(signal.id in self.register.signalling.held and between.holds(signal.km) for signal in ahead)

    def finish(self) -> None:
        for train, sos in self._unanswered.items():
            if self.scene.now - sos.time >= REACT_WITHIN:
                self.fault(
                    "sos_not_first",
                    self.controller,
                    ("ignored", sos.id),
                    due=[Act.of("answer_sos", train=sos.sender.name)],
                    unless_said=[self.controller],
                    since=sos.time,
                    index=None if self.found(self.controller, ("ignored", sos.id)) else sos.index,
                    train=train,
                )
        for train in self._unreported:
            self.fault("danger_not_reported", train, ("unreported", train), index=self._dangers[train][0])
        for train in list(self.block.trains):
            if self.block.of(train) or self.scene.is_moving(train) or train in self._running_towards:
                self._left_at_risk(train, after=REACT_WITHIN if self.scene.drill else 30)
