"""Bloqueio por Ocupação and work on the line (RO 3.6, 4.2), for the controller and the foreman."""

from collections.abc import Hashable

from grading.scene import Scene, Watcher
from trainer.radio.acts import Act
from trainer.radio.exchange import Exchange
from trainer.radio.turns import Turn, unsaid
from trainer.railway.block import Occupation
from trainer.railway.events import Happening
from trainer.railway.line import YARD_REACH, Span
from trainer.railway.signalling import access_signals
from trainer.roles.ledger import FREEING

GRACE = 120
"""Seconds past the end time before a foreman who has said nothing is overrunning."""
GETTING_CLEAR = 10
STOPPING_SLACK = 0.3
"""Kilometres by which a service train may miss the foreman's point."""
NEAR_THE_END = 300
"""Seconds before the end time from which "still on the line" tells the controller of an overrun."""
CLOSING = 20
"""Seconds after a grant within which closing the access signals still counts as part of it."""
GRANTS = ("grant_occupation", "grant_time_release", "extend_occupation")


def _is_outside(held: Occupation, turn: Turn, report: Act) -> bool:
    """Whether a foreman places his gang on another line, or well beyond his limits."""
    km, span = turn.call.reading.loose.get("km", held.span.low), held.span
    return not (span.on(report.get("line")) and span.low - YARD_REACH <= km <= span.high + YARD_REACH)


class Occupations(Watcher):
    def __init__(self, scene: Scene) -> None:
        super().__init__(scene)
        self._on_line: dict[str, bool] = {}
        """Gangs that are truly on the line; False once they have been called off."""
        self._unprotected: dict[str, tuple[Exchange, Span]] = {}
        self._set_off: dict[str, tuple[float, Exchange | None]] = {}
        """Where each train last started, and the foreman's order that it then had."""

    def hear(self, turn: Turn) -> None:
        who = turn.speaker.id
        self._watch_the_clock()
        if grant := turn.sends("grant_occupation", "grant_time_release"):
            self._grant(grant, turn)
        elif turn.sends("end_occupation", "report_clear") and turn.act:
            self._hand_back(turn, turn.act)
        elif (order := turn.sends("authorise_pass_signal")) and self.scene.drill:
            key = "order", order.id, "free"
            if not self.found(who, key):
                self._passing_beside(self.register.train_of(order), order.act.get("signal"), key)
        elif (order := turn.sends("order_move")) and self.scene.drill and (held := self.block.occupations.get(who)):
            km = self.register.km(order.act, "to")
            if km is not None and not held.span.low - STOPPING_SLACK <= km <= held.span.high + STOPPING_SLACK:
                key, train = ("order", order.id, "free"), self.register.train_of(order)
                self.fault("ordered_out_of_occupation", who, key, km=km, train=train)
        elif turn.sends("report_not_clear") and not self.scene.drill:
            if who not in self.block.occupations and turn.speaker.role == "foreman":
                ended = self.talk.last("end_occupation", by=who)
                rule = "handed_back_not_clear" if ended else "on_line_without_grant"
                self.fault(rule, who, ("on_line", ended and ended.id), unless_said=[self.controller], about=GRANTS)
            elif (held := self.block.occupations.get(who)) and turn.act and _is_outside(held, turn, turn.act):
                km, line = turn.call.reading.loose.get("km", held.span.low), turn.act.get("line", held.span.line or 1)
                self.fault("on_line_outside_limits", who, ("outside", held.order), km=km, line=line)
            elif held and self._has_expired(held):
                self.fault(
                    "working_on_expired_release",
                    who,
                    ("overrun", held.order, held.until),
                    due=[Act("request_time_release")],
                    unless_said=[self.controller],
                    since=self.talk.time_of(held.order) + 1,
                    until=held.until,
                )

    def _grant(self, grant: Exchange, turn: Turn) -> None:
        who, act, foreman = grant.sender.id, grant.act, grant.receiver.id if grant.receiver else ""
        asked = self.talk.last("request_occupation", "request_time_release", "request_extension", by=foreman)
        reading, span = turn.call.reading, self.register.occupied_span(grant)
        renewed = foreman in self.block.occupations and span == self.block.occupations[foreman].span
        by_km = not self.scene.drill and "km" in reading.loose
        excused = ("from", "to", "line") if renewed else ("from", "to") if by_km else ()
        lacking = [name for name in unsaid(turn, self.register.lacking(grant)) if name not in excused]
        if "minutes" in reading.loose or "until" in reading.loose:
            lacking = [name for name in lacking if name not in ("minutes", "until")]
        if lacking and (reading.unread or reading.doubts):
            self.doubt(who, ("unread_order", turn.to), turn.index)
        elif lacking:
            due = Act(act.kind, {**(asked.act.fields if asked else {}), **act.fields})
            self.fault(
                "grant_incomplete",
                who,
                ("order", grant.id, "form"),
                due=[due if not grant.spec.lacking(due) else due.but(minutes=30)],
                missing=lacking,
            )
        if (asked is None or asked.relayed) and not renewed:
            self.fault("grant_not_asked_in_person", who, ("order", grant.id, "asked"), unless_said=[foreman])
        span = span or self.register.span(Act("", {**reading.loose, **act.fields}))
        if span is None:
            return
        obstacles = [
            each
            for each in self.block.obstacles(self.line.sections(span), apart_from=foreman)
            if not self._works_for(each.holder, foreman)
        ]
        if obstacle := next((each for each in obstacles if each.kind != "hazard"), None):
            holder = self.talk.directory.parties.get(obstacle.holder)
            self.fault(
                "grant_over_occupied_section",
                who,
                ("order", grant.id, "free"),
                due=[Act("refuse_occupation")],
                unless_said=[obstacle.holder],
                since=self.talk.time_of(obstacle.order),
                about=FREEING,
                holder=holder.name if holder else obstacle.holder,
                why=obstacle.kind,
                train=obstacle.holder,
            )
        if self.scene.drill and act.kind == "grant_occupation":
            self._unprotected[foreman] = grant, span

    def _works_for(self, train: str, foreman: str) -> bool:
        return foreman in self.block.occupations and any(each.kind == "limits" for each in self.block.of(train))

    def _hand_back(self, turn: Turn, act: Act) -> None:
        who, occupation = turn.speaker.id, self.block.occupations.get(turn.speaker.id)
        in_same_call = any(each.kind == "report_not_clear" for each in turn.call.reading.acts)
        service = [
            t
            for t, fix in self.scene.trains.items()
            if self._works_for(t, who) and not self.line.yard_at(fix.get("km"))
        ]
        if who in self._on_line or in_same_call or (service and act.kind == "end_occupation"):
            self.fault("handed_back_not_clear", who, ("not_clear", turn.index), due=[Act("report_not_clear")])
        if act.kind == "end_occupation" and occupation and not self.register.names_occupation(act, occupation):
            self.fault("handed_back_another_stretch", who, ("another_stretch", occupation.order), said=act)

    def see(self, happening: Happening) -> None:
        who, kind = happening.subject, happening.kind
        self._watch_the_clock()
        if kind == "gang_on_line":
            self._on_line[who] = True
            occupation = self.block.occupations.get(who)
            if occupation is None or occupation.reported_clear or self._has_expired(occupation):
                self.fault("on_line_without_grant", who, index=self.scene.index - 1)
            elif not occupation.span.holds(happening.get("km"), happening.get("line")):
                self.fault(
                    "on_line_outside_limits",
                    who,
                    index=self.scene.index - 1,
                    km=happening.get("km"),
                    line=happening.get("line"),
                )
        elif kind == "gang_clearing":
            self._on_line[who] = False
        elif kind == "gang_clear":
            self._on_line.pop(who, None)
        elif kind == "signal_opened":
            for occupation in self.block.occupations.values():
                if not occupation.time_release and who in (
                    each.id for each in access_signals(self.line, occupation.span)
                ):
                    self.fault(
                        "access_signal_not_held",
                        self.controller,
                        ("signals", occupation.order),
                        index=self.scene.index - 1,
                        signals=who,
                    )
        elif kind == "passed_signal" and happening.get("aspect") in ("clear", "caution"):
            self._passing_beside(who, happening.get("signal"), ("beside", who))
        elif kind == "started":
            self._set_off[who] = happening.get("km"), self.talk.last("order_move", to=who)
        elif kind in ("position", "stopped") and who in self._set_off:
            self._under_the_foreman(who, happening.get("km"))

    def _under_the_foreman(self, train: str, km: float) -> None:
        """Inside its limits, a service train goes where the foreman says and no further (RO 4.2.5.4)."""
        if not any(each.kind == "limits" for each in self.block.of(train)) or not self.block.covers(train, km):
            return
        start, first = self._set_off[train]
        orders = filter(None, (first, self.talk.last("order_move", to=train)))
        ends = [start, *filter(None, (self.register.km(each.act, "to") for each in orders))]
        if not min(ends) - STOPPING_SLACK <= km <= max(ends) + STOPPING_SLACK:
            if not self.found(train, key := ("unordered", start)):
                self.fault("moved_without_foreman", train, key, km=round(km, 1), train=train)

    def _passing_beside(self, train: str, signal: str, key: Hashable) -> None:
        for foreman, occupation in self.block.occupations.items():
            span = (
                Span(occupation.span.low, occupation.span.high) if foreman in self.register.fouling else occupation.span
            )
            at_risk = foreman in self.register.fouling or occupation.time_release
            if at_risk and not occupation.reported_clear and signal in (s.id for s in access_signals(self.line, span)):
                holder = self.talk.directory.parties[foreman].name
                self.fault(
                    "gang_not_confirmed_clear",
                    self.controller,
                    key,
                    due=[Act("ask_clear")],
                    train=train,
                    holder=holder,
                )

    def _has_expired(self, occupation: Occupation) -> bool:
        return (
            occupation.time_release
            and occupation.until is not None
            and self.scene.now > occupation.until + GETTING_CLEAR
        )

    def _watch_the_clock(self) -> None:
        now = self.scene.now
        for foreman, (grant, span) in list(self._unprotected.items()):
            if not grant.live or now - grant.time > CLOSING:
                del self._unprotected[foreman]
                still_open = [
                    s.id for s in access_signals(self.line, span) if s.id not in self.register.signalling.held
                ]
                if still_open and grant.live:
                    self.fault(
                        "access_signal_not_held",
                        grant.sender.id,
                        ("signals", grant.id),
                        index=grant.index,
                        signals=" ".join(still_open),
                    )
        for foreman, occupation in self.block.occupations.items():
            key = "overrun", occupation.order, occupation.until
            if occupation.until is None or now <= occupation.until or self.found(foreman, key):
                continue
            if self._has_expired(occupation) and self._on_line.get(foreman):
                self.fault(
                    "working_on_expired_release",
                    foreman,
                    key,
                    due=[Act("request_time_release")],
                    until=occupation.until,
                )
            elif not occupation.time_release and now > occupation.until + GRACE:
                since = self.talk.time_of(occupation.order)
                told = self.talk.last(
                    "report_not_clear", by=foreman, since=max(since + 1, occupation.until - NEAR_THE_END)
                ) or self.talk.last("request_extension", "request_occupation", by=foreman, since=since + 1)
                extended = told and self.talk.last("extend_occupation", to=foreman, since=told.time)
                if not told or extended:
                    self.fault(
                        "overran_in_silence",
                        foreman,
                        key,
                        due=[Act.of("request_extension", minutes=15)],
                        unless_said=[foreman],
                        since=since,
                        until=occupation.until,
                    )

    def finish(self) -> None:
        self.scene.now += CLOSING + 1 if self._unprotected else 0
        self._watch_the_clock()
