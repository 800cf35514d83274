"""Drivers are told of restrictions and changed conditions (RO 2.2.7, 2.6.8), and keep to the lowest speed (1.5.9.2)."""

from grading.scene import Scene, Watcher
from trainer.radio.exchange import Exchange
from trainer.radio.turns import Turn
from trainer.railway.events import Happening
from trainer.railway.line import Span
from trainer.roles.notices import Notice, notice_of
from trainer.roles.register import REVERSING_SPEED

TIME_TO_TELL = 60
"""Seconds that the controller has to pass a notice on."""
TIME_TO_BRAKE = 45
"""Seconds that a driver has to repeat a restriction and slow for it."""
SPEED_SLACK = 3


class Notices(Watcher):
    def __init__(self, scene: Scene) -> None:
        super().__init__(scene)
        self._notices: list[Notice] = []
        self._reversing: set[str] = set()
        self._spoken_of: dict[Span, Exchange] = {}

    def hear(self, turn: Turn) -> None:
        """In a transcript a restriction is known once the controller has spoken of it, and a train has run through it
        once it arrives beyond."""
        if self.scene.drill:
            return
        if "restriction_lifted" in turn.call.reading.marks:
            self._spoken_of.clear()
        elif (told := turn.sends("restrict_speed")) and (span := self.register.span(told.act)):
            self._spoken_of[span] = told
        elif turn.sends("report_arrival") and turn.act and (arrived := self.register.km(turn.act)) is not None:
            train = turn.speaker.id
            for authority in self.block.of(train):
                run = Span.between(authority.start, arrived, authority.line)
                for span, told in self._spoken_of.items():
                    if told.live and told.id < authority.order and run.holds(span.low, span.line):
                        self._check_told(train, span, told)

    def _check_told(self, train: str, span: Span, first: Exchange) -> None:
        own = (self.register.span(each.act) for each in self.talk.received(train, "restrict_speed"))
        if not any(each is None or (each.low <= span.high and span.low <= each.high) for each in own):
            notice = first.act.but(train=None)
            self.fault(
                "ran_into_it_untold",
                self.controller,
                ("untold", train, span),
                due=[notice.but(train=self.talk.directory.parties[train].name)],
                unless_said=[self.controller],
                since=first.time,
                train=train,
                notice=notice,
            )

    def see(self, happening: Happening) -> None:
        if notice := notice_of(happening, self.register):
            self._notices.append(notice)
        if "direction" not in happening.facts or happening.kind == "placed":
            return
        train, km, line = happening.subject, happening.get("km"), happening.get("line")
        if happening.kind == "started":
            (self._reversing.add if happening.get("reversing") else self._reversing.discard)(train)
        for notice in self._notices:
            inside = notice.affects.holds(km, line) and (
                notice.act.kind == "restrict_speed" or not self.line.yard_at(km)
            )
            if inside and happening.time - notice.since >= TIME_TO_TELL and not notice.was_told(train, self.register):
                self.fault(
                    "ran_into_it_untold",
                    self.controller,
                    ("untold", train, notice.since),
                    due=[notice.act.but(train=train)],
                    train=train,
                    notice=notice.act,
                )
        told = [
            (limit.speed, limit.span)
            for limit in self.register.speed_limits(train)
            if limit.span.holds(km, line) and (happening.time - limit.since >= TIME_TO_BRAKE or not limit.by_notice)
        ]
        general = min(self.line.speed, REVERSING_SPEED if train in self._reversing else 999)
        speed, where = min([*told, (general, None)], key=lambda each: each[0])
        if happening.get("speed") > speed + SPEED_SLACK and not self.found(train, ("speed", speed, where)):
            self.fault(
                "too_fast", train, ("speed", speed, where), speed=happening.get("speed"), limit=speed, km=round(km, 1)
            )
