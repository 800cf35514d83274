"""Signals that forbid (RO 2.6), authority to pass them (2.6.4.1, 2.5.2.1), and crossings (2.7.3, 1.1.5.2n)."""

from grading.scene import Scene, Watcher
from trainer.radio.acts import Act
from trainer.radio.exchange import Exchange
from trainer.radio.turns import Turn, says_moving
from trainer.railway.events import Happening
from trainer.railway.line import Signal, Span
from trainer.railway.signalling import PROCEED
from trainer.roles.ledger import RELEASES

OVER_POINTS = 10
"""RO 2.6.3.3."""
LONGEST_RUN = 1800
"""Seconds for which an authority is taken to explain a signal passed."""
SAME_STOP = 600
"""Seconds for which points that were spoken of are taken to be those beyond the signal."""
PULL_UP = 0.5
"""Kilometres within which a driver must stop after a signal has dropped in his face."""


class Signals(Watcher):
    def __init__(self, scene: Scene) -> None:
        super().__init__(scene)
        self._passed_innocently: dict[str, Happening] = {}
        self._facing: dict[str, Turn] = {}
        """Each driver's last report of a signal that forbids him."""
        self._of_points: dict[str, Turn] = {}
        """For each train, the last call that left points ahead of it which are not known to be immobile."""

    def hear(self, turn: Turn) -> None:
        if not self.scene.drill:
            self._infer_from(turn)
            self._weigh_words(turn)
        elif order := turn.sends("authorise_pass_signal"):
            self._authority(order, turn)
        elif (report := turn.sends("report_signal")) and (truth := self.scene.trains.get(turn.speaker.id)):
            named = self.line.signal.get(report.act.get("signal"))
            if "signal" in report.act.fields and (
                named is None
                or (named.line, named.direction) != (truth.get("line"), truth.get("direction"))
                or abs(named.km - truth.get("km")) > 0.9
            ):
                self.fault(
                    "signal_misnamed", turn.speaker.id, ("order", report.id, "form"), signal=report.act.get("signal")
                )
        elif report := turn.sends("report_points_secured"):
            secured = self.register.signalling.secured
            if report.act.get("points") not in secured if "points" in report.act.fields else not secured:
                self.fault("points_not_secured", turn.speaker.id, ("order", report.id, "form"))
        elif turn.kind == "confirmed" and (order := turn.concerns("authorise_restart", "authorise_pass_signal")):
            self._passed_innocently.pop(self.register.train_of(order), None)

    def _infer_from(self, turn: Turn) -> None:
        """What a driver gives away in a transcript. A signal at stop may have cleared since; a dark one has not.
        One who says that it dropped in his face, and has stopped, could not have done otherwise."""
        train, act = turn.speaker.id, turn.act
        if act is None or turn.speaker.role != "driver" or turn.kind not in ("sent", "resent", "remark"):
            return
        facing, passed = self._facing.get(train), act.kind == "report_signal" and act.get("state") == "passed"
        passed |= act.kind == "report_signal" and "overran" in turn.call.reading.marks
        if act.kind == "report_signal" and not passed:
            self._facing[train] = turn
            return
        went_on = says_moving(turn) or act.kind in ("report_departure", "report_arrival")
        since = facing.time if facing else turn.time - LONGEST_RUN
        seen = facing.act if facing and facing.act else act
        signal = act.get("signal", seen.get("signal"))
        given = self.talk.last("authorise_pass_signal", to=train, since=since)
        if (given and signal in (None, given.act.get("signal", signal))) or self.talk.last(
            "authorise_departure", "authorise_restart", "authorise_reverse", to=train, since=since
        ):
            return
        unlit = seen.get("state") in ("dark", "missing") and facing is not None and facing.index != turn.index
        in_his_face = "signal_dropped" in turn.call.reading.marks and not (facing or went_on)
        if (passed and not in_his_face) or (went_on and unlit):
            self.fault(
                "passed_signal_at_danger",
                train,
                ("passed", signal),
                unless_said=[self.controller],
                since=since,
                about=RELEASES,
                signal=signal or "",
                aspect=seen.get("state") if unlit else "stop",
                train=train,
            )

    def _weigh_words(self, turn: Turn) -> None:
        """A transcript shows the controller's checks only where points are spoken of, or he admits to none."""
        reading = turn.call.reading
        party = turn.speaker if turn.speaker.role == "driver" else turn.to
        kinds = {act.kind for act in reading.acts}
        if "no_points" in reading.marks or ("report_points_secured" in kinds and "denial" not in reading.marks):
            self._of_points.clear()
        elif party and ("points" in reading.marks or "report_points_set" in kinds):
            self._of_points[party.id] = turn
        if not (order := turn.sends("authorise_pass_signal")):
            return
        who, train, key = turn.speaker.id, self.register.train_of(order), ("order", order.id, "checks")
        spoken_of = self._of_points.pop(train, None)
        slow = order.act.get("speed", 999) <= OVER_POINTS or reading.unread or "speed" in reading.doubts
        if "unchecked" in reading.marks:
            self.fault("passing_unchecked", who, key, train=train)
        elif spoken_of and turn.time - spoken_of.time <= SAME_STOP and not slow:
            due = [order.act.but(speed=OVER_POINTS)]
            self.fault(
                "points_speed_not_given", who, key, due=due, unless_said=[who], since=spoken_of.time, train=train
            )

    def _authority(self, order: Exchange, turn: Turn) -> None:
        who, act, train = turn.speaker.id, order.act, self.register.train_of(order)
        known, key = self.block.where(train), ("order", order.id, "checks")
        if "signal" not in act.fields or known.km is None:
            return
        signal = self.line.signal.get(act.get("signal"))
        ahead, panel = (
            self.line.signals_ahead(known.km, known.line or 1, known.direction or 1),
            self.register.signalling,
        )
        given = [each.act.get("signal") for each in self.talk.received(train, act.kind) if each.understood]
        detained = any(each.id in (*panel.faults, *panel.held) and each.id not in given for each in ahead[:1])
        if signal not in ahead[: 1 if detained else 2] or signal is None or act.get("line", signal.line) != signal.line:
            self.fault("authority_does_not_fit", who, key, order=act, train=train, place=f"km {known.km:.1f}")
        elif unsafe := self.register.unsafe_points(train, signal):
            self.fault("points_not_made_sure_of", who, key, points=unsafe[0].id, train=train)
        elif not turn.call.reading.unread and act.get("speed", 999) > OVER_POINTS:
            loose = [
                points.id
                for points in self.register.signalling.route(signal).points
                if not self.register.is_secured(points)
            ]
            if loose:
                self.fault(
                    "too_fast_over_points", who, key, due=[act.but(speed=OVER_POINTS)], points=loose[0], train=train
                )
        if (
            signal
            and any(p.id in self.register.signalling.undetected for p in self.register.signalling.route(signal).points)
            and not self.talk.last("consult", by=who)
            and not self.found(who, key)
        ):
            self.fault("supervisor_not_told", who, key, due=[Act.of("consult", topic="points")])

    def see(self, happening: Happening) -> None:
        train, kind = happening.subject, happening.kind
        if kind == "passed_signal":
            signal = self.line.signal[happening.get("signal")]
            if happening.get("aspect") not in PROCEED:
                self._passed_at_danger(happening, signal)
            elif signal.kind == "home":
                self._safety_distance(happening, signal)
        elif kind == "left_yard" and self.line.working == "automatic":
            if (told := self.register.awaited_crossing(train)) and told.act.get("at") == happening.get("at"):
                self.fault("left_before_crossing", train, ("crossing", told.id), place=happening.get("at"), train=train)
        if (passed := self._passed_innocently.get(train)) and kind in ("position", "started", "stopped"):
            if kind == "started" or abs(happening.get("km") - passed.get("km")) > PULL_UP:
                self.fault(
                    "went_on_after_passing",
                    train,
                    ("passed", passed.get("signal")),
                    signal=passed.get("signal"),
                    train=train,
                )

    def _passed_at_danger(self, happening: Happening, signal: Signal) -> None:
        train = happening.subject
        orders = (each for each in self.talk.received(train, "authorise_pass_signal") if each.live)
        if any(each.act.get("signal") == signal.id for each in orders) or self.register.under_radio_authority(
            train, signal.km
        ):
            return
        if happening.get("late"):
            self._passed_innocently[train] = happening
        else:
            due = [Act.of("report_signal", train=train, signal=signal.id, state=happening.get("aspect"))]
            self.fault(
                "passed_signal_at_danger",
                train,
                ("passed", signal.id),
                due=due,
                signal=signal.id,
                aspect=happening.get("aspect"),
                train=train,
            )

    def _safety_distance(self, happening: Happening, home: Signal) -> None:
        """A train has passed a home signal. With an opposing train on its line, whichever waits must have been told."""
        train, yard = happening.subject, self.line.next_yard(home.km, home.direction)
        if yard is None:
            return
        usual = self.line.usual_line(home.direction) == home.line
        beyond = self.line.next_yard(yard.km, home.direction) or yard
        for other, fix in self.scene.trains.items():
            if other == train or fix.get("line") != home.line or fix.get("direction") == home.direction:
                continue
            if not Span.between(yard.km - 0.3 * home.direction, beyond.km - 0.3 * home.direction).holds(fix.get("km")):
                continue
            waiting = train if usual else other
            if self.talk.last("announce_crossing", to=waiting):
                continue
            approach = Span.between(fix.get("km"), home.km)
            ahead = self.line.signals_ahead(fix.get("km"), home.line, -home.direction)
            held = [each for each in ahead if approach.holds(each.km) and each.id in self.register.signalling.held]
            two_signals_back = not usual and len(held) >= 2
            rule = (
                "crossing_not_told"
                if two_signals_back or (not usual and fix.kind == "placed")
                else "no_safety_distance"
            )
            due = [Act.of("announce_crossing", train=waiting, at=yard.name, other=other if usual else train)]
            self.fault(rule, self.controller, ("crossing", waiting), due=due, train=waiting, place=yard.name)
