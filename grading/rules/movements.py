"""Where a driver takes his train: only on an authority and up to its limit (RO 3.2.3), never back unauthorised
(3.7.2.1), and with a true Aviso de Chegada at the end (3.5.2.4)."""

from grading.rules.readback import receivers_key
from grading.scene import Scene, Watcher
from trainer.clock import seconds_of
from trainer.radio.acts import Act
from trainer.radio.exchange import Exchange
from trainer.radio.turns import Turn, says_moving
from trainer.railway.events import Happening
from trainer.railway.line import YARD_REACH
from trainer.roles.ledger import AUTHORITIES

NOTICE_WITHIN = 120
"""Seconds after stopping within which the arrival notice is on time."""
STOP_WITHIN = 45
"""Seconds after a stop order by which a train has to be braking to a stand."""
CLOCK_SLACK = 300
LOCATING = ("report_arrival", "report_departure", "report_position", "request_departure", "request_rescue")
LONG_OVERDUE = 600
"""Seconds after which an arrival that the controller had to ask about was not notified at all."""


class Movements(Watcher):
    def __init__(self, scene: Scene) -> None:
        super().__init__(scene)
        self._notice_owed: dict[str, tuple[int, int, str]] = {}
        self._last_notice: dict[str, Exchange] = {}
        self._set_off: dict[str, int] = {}
        self._from_rest: dict[str, float] = {}

    def hear(self, turn: Turn) -> None:
        train = turn.speaker.id
        if notice := turn.sends("report_arrival"):
            self._arrival(notice, turn)
        elif turn.kind == "withdrawn" and turn.exchange and turn.exchange.retracted:
            self.acquit(train, ("notice", turn.exchange.id))
        elif (order := turn.sends("authorise_reverse")) and not self.had_supervisor("reverse", turn, order.time - 1800):
            if order.receiver:
                due = [Act.of("consult", topic="reverse")]
                self.fault(
                    "reversal_without_supervisor",
                    train,
                    ("order", order.id, "supervisor"),
                    due=due,
                    unless_said=[train],
                    about=("consult",),
                    train=self.register.train_of(order),
                )
        elif (report := turn.sends("report_position")) and self._stands_for_notice(report.act, turn):
            self._notice_given(train, turn)
        if not self.scene.drill and turn.act and turn.speaker.role == "driver":
            self._infer_reversal(turn, turn.act)
            if turn.kind == "sent" and not self._names_a_shunter(turn):
                self._infer_from(turn, turn.act)

    def _stands_for_notice(self, report: Act, turn: Turn) -> bool:
        """A bare report of standing at the limit, after a reversal or a restart as after a departure."""
        owed, alone = self._notice_owed.get(turn.speaker.id), len(turn.call.reading.acts) == 1
        return owed is not None and alone and (report.get("motion"), report.get("at")) == ("stopped", owed[2])

    def _names_a_shunter(self, turn: Turn) -> bool:
        parties = map(self.talk.directory.find, turn.call.reading.names)
        return any(party and party.role == "shunter" for party in parties)

    def _infer_reversal(self, turn: Turn, act: Act) -> None:
        """He says that he has set back, or is setting back."""
        train = turn.speaker.id
        owned_up = act.kind == "report_reversal" or (act.kind, turn.kind) == ("authorise_reverse", "remark")
        if owned_up and not self.talk.last("authorise_reverse", "set_limits", to=train):
            self.fault(
                "reversed_unauthorised",
                train,
                self._run_key(train),
                due=[Act("request_reverse")],
                unless_said=[self.controller],
                about=AUTHORITIES,
                since=turn.time - CLOCK_SLACK,
                train=train,
            )

    def _infer_from(self, turn: Turn, act: Act) -> None:
        """What a transcript gives away about a train's movements."""
        train, known, held = turn.speaker.id, self.block.where(turn.speaker.id), self.block.of(turn.speaker.id)
        km = self.register.km(act, "from" if act.kind in ("request_departure", "report_departure") else "at")
        by_word = self.block.needs_authority(km or known.km or 0, known.line)
        if act.kind == "report_departure" or (act.kind == "report_position" and says_moving(turn)):
            notice, ordered = self._last_notice.get(train), self.talk.last("order_move", to=train)
            if self._forbidden(train):
                return
            if not held and by_word and notice and act.kind == "report_position" and notice.index != turn.index:
                self._was_false(notice)
            elif not held and by_word and (known.km is not None or act.kind == "report_departure" or ordered):
                self._out_of_authority(train, None)
        if km is None or act.kind not in LOCATING or (act.kind == "report_departure" and not held):
            return
        moved = known.km is not None and abs(km - known.km) > 2 * YARD_REACH
        ran_on = act.kind == "report_arrival" or (act.kind == "report_position" and train in self.register.stranded)
        if moved and ran_on and self._forbidden(train):
            return
        if held and all(each.kind != "signal" and (km - each.limit) * each.direction > 2 * YARD_REACH for each in held):
            self._out_of_authority(train, (place := self.line.place_at(held[-1].limit)) and place.name)
        elif not held and moved and by_word and not self._has_set_back_to(km, turn):
            if (notice := self._last_notice.get(train)) and self._short_of(notice, km):
                self._was_false(notice)
            else:
                self._out_of_authority(train, None)
        elif act.kind == "request_departure" and any(abs(each.limit - km) <= YARD_REACH for each in held):
            self.fault(
                "no_arrival_notice",
                train,
                ("owed", held[0].order),
                due=[Act.of("report_arrival", train=turn.speaker.name, at=act.get("from"))],
                unless_said=[train],
                since=self.talk.time_of(held[0].order),
                place=act.get("from"),
            )

    def _has_set_back_to(self, km: float, turn: Turn) -> bool:
        """The same call reports the end of a reversal, which was authorised to there."""
        order = self.talk.last("authorise_reverse", to=turn.speaker.id)
        limit = self.register.km(order.act, "to") if order else None
        reported = any(act.kind == "report_reversal" for act in turn.call.reading.acts)
        return reported and limit is not None and abs(km - limit) <= YARD_REACH

    def _was_false(self, notice: Exchange) -> None:
        train, place = notice.sender.id, notice.act.get("at")
        self.fault("arrival_false", train, ("notice", notice.id), index=notice.index, place=place, train=train)

    def _short_of(self, notice: Exchange, km: float) -> bool:
        """Whether `km` lies before the place that the driver had already claimed to be at."""
        order = self.talk.last("authorise_departure", to=notice.sender.id)
        claimed, start = self.register.km(notice.act), order and self.register.km(order.act, "from")
        return claimed is not None and start is not None and (km - claimed) * (start - claimed) > 0

    def _forbidden(self, train: str) -> bool:
        """Blame a train that moves after asking for rescue, or against a stop order; says whether it did."""
        if asked := self.register.stranded.get(train):
            self.fault(
                "restart_unauthorised",
                train,
                ("stranded", asked.id),
                due=[Act("request_restart")],
                unless_said=[self.controller],
                about=AUTHORITIES,
                since=asked.time,
                train=train,
            )
            return True
        stop = self.register.is_held(train)
        if stop and (self.scene.drill or self._was_bound_by(stop, train)):
            self.fault(
                "moved_against_stop_order",
                train,
                self._run_key(train),
                unless_said=[self.controller],
                about=AUTHORITIES,
                since=stop.time,
                train=train,
            )
            return True
        return False

    def _was_bound_by(self, stop: Exchange, train: str) -> bool:
        """Whether a transcript shows that he had the stop order, and that no signal could have let him go."""
        known = self.block.where(train)
        by_word = self.block.needs_authority(known.km or 0, None) or bool(self.block.of(train))
        return stop.replied and by_word and (not known.moving or stop.act.kind == "hold")

    def _run_key(self, train: str) -> tuple[str, int]:
        order = self.talk.last(*AUTHORITIES, to=train)
        return "unauthorised", order.id if order else -1

    def _out_of_authority(self, train: str, limit: str | None) -> None:
        order = self.talk.last(*AUTHORITIES, to=train)
        intruded = any(each.intruder and each.intruder.id == train for each in self.talk.recent)
        if intruded or self.found(train, self._run_key(train)):
            return
        if order and "to" in order.wrong and limit:
            self.fault("ran_on_wrong_readback", train, receivers_key(order), due=[order.act], limit=limit, train=train)
            return
        if self.line.working == "ticket":
            rule = "left_without_ticket"
        elif self._serves_an_occupation(train) and (self.scene.drill or not limit):
            rule = "moved_outside_bo_limits"
        else:
            rule = "beyond_limit" if limit else "moved_without_authority"
        self.fault(
            rule,
            train,
            self._run_key(train),
            index=self._set_off.get(train),
            unless_said=[self.controller],
            about=AUTHORITIES,
            since=order.time if order else 0,
            limit=limit,
            train=train,
        )

    def _serves_an_occupation(self, train: str) -> bool:
        """In a transcript, only its prefix tells a service train."""
        spans = [each.span for each in self.block.occupations.values()]
        if not self.scene.drill:
            letters = self.line.prefixes.service
            return bool(spans and letters) and self.talk.directory.parties[train].name.startswith(letters)
        kms = self.scene.trains[train].get("km"), self._from_rest.get(train, -1)
        inside = any(span.holds(km) for span in spans for km in kms)
        return inside and self.talk.last("order_move", "set_limits", to=train) is not None

    def _arrival(self, notice: Exchange, turn: Turn) -> None:
        train, place, key = turn.speaker.id, notice.act.get("at"), ("notice", notice.id)
        self._last_notice[train] = notice
        truth = self.scene.trains.get(train)
        yard = truth and self.line.place_at(truth.get("km"))
        if place is None:
            return
        if truth and (yard is None or yard.name != place):
            self.fault("arrival_false", train, key, place=place, train=train)
        elif self.scene.is_moving(train) or says_moving(turn):
            self.fault("arrival_before_stopping", train, key, place=place)
        else:
            stopped = self._notice_owed.get(train, (0, turn.time, ""))[1]
            if truth and "time" in notice.act.fields:
                said = seconds_of(notice.act.get("time"), near=stopped)
                if not stopped - CLOCK_SLACK <= said <= turn.time + CLOCK_SLACK:
                    self.fault("arrival_time_wrong", train, key, said=notice.act.get("time"), true=stopped)
            elif "time" in notice.act.fields and not self.scene.drill:
                self._if_overdue(notice, turn, place)
            self._notice_given(train, turn)

    def _if_overdue(self, notice: Exchange, turn: Turn, place: str) -> None:
        train, arrived = turn.speaker.id, seconds_of(notice.act.get("time"), near=turn.time)
        chased = self.talk.last("ask_position", to=train, since=arrived)
        if chased and self.block.of(train) and turn.time - arrived >= LONG_OVERDUE:
            self.fault("no_arrival_notice", train, ("overdue", notice.id), due=[notice.act], place=place)

    def _notice_given(self, train: str, turn: Turn) -> None:
        if owed := self._notice_owed.pop(train, None):
            self.acquit(train, ("owed", owed[0]))
            if (turn.call.begun or turn.time) - owed[1] > NOTICE_WITHIN:
                self.fault(
                    "arrival_notice_late", train, ("owed", owed[0]), place=owed[2], minutes=(turn.time - owed[1]) // 60
                )

    def see(self, happening: Happening) -> None:
        train, kind = happening.subject, happening.kind
        if kind == "started":
            self._started(happening)
        elif kind == "overrun":
            self.scene.trains[train] = happening
            self._out_of_authority(train, happening.get("limit"))
        elif kind == "position" and (stop := self.register.is_held(train)) and happening.time - stop.time > STOP_WITHIN:
            self.fault("moved_against_stop_order", train, self._run_key(train), index=stop.index, train=train)
        elif kind == "stopped" and (yard := self.line.yard_at(happening.get("km"))):
            reached = (
                each for each in self.block.of(train) if each.kind in ("departure", "ticket", "reverse", "restart")
            )
            if any(abs(each.limit - yard.km) <= YARD_REACH for each in reached):
                self._notice_owed[train] = self.scene.index, happening.time, yard.name

    def _started(self, happening: Happening) -> None:
        train, km = happening.subject, happening.get("km")
        self._set_off[train], self._from_rest[train] = self.scene.index - 1, km
        leaving = self.line.yard_at(km) is None or self.line.yard_at(km) is not self.line.yard_at(
            happening.get("target")
        )
        if leaving:
            self._never_given(train)
        held = self.block.of(train)
        if (
            self.line.working == "local"
            or self.found(train, self._run_key(train))
            or self._forbidden(train)
            or not leaving
        ):
            return
        if happening.get("reversing") and not any(each.kind in ("reverse", "limits") for each in held):
            self.fault(
                "reversed_unauthorised",
                train,
                self._run_key(train),
                index=self.scene.index - 1,
                due=[Act("request_reverse")],
                train=train,
            )
        elif self.block.needs_authority(km + 2 * YARD_REACH * happening.get("direction"), happening.get("line")):
            if not self.block.covers(train, km) and (
                self.line.working != "automatic" or self.talk.last("establish_radio_block", to=train)
            ):
                self._out_of_authority(train, None)

    def _never_given(self, train: str) -> None:
        if owed := self._notice_owed.pop(train, None):
            self.fault(
                "no_arrival_notice",
                train,
                ("owed", owed[0]),
                index=owed[0],
                due=[Act.of("report_arrival", train=train, at=owed[2])],
                place=owed[2],
            )

    def finish(self) -> None:
        for train in list(self._notice_owed):
            self._never_given(train)
