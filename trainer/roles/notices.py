"""Things that drivers must be told before they run into them: speed restrictions and closed lines."""

from dataclasses import dataclass

from trainer.radio.acts import Act
from trainer.railway.events import Happening
from trainer.railway.line import Span
from trainer.roles.register import Register

ACTS = {"restriction": "restrict_speed", "line_closed": "announce_change"}
KM_SLACK = 0.05


@dataclass(frozen=True, slots=True)
class Notice:
    act: Act
    span: Span
    since: int

    @property
    def affects(self) -> Span:
        """A closed line changes the conditions on the line beside it too."""
        return self.span if self.act.kind == "restrict_speed" else Span(self.span.low, self.span.high)

    def was_told(self, train: str, register: Register) -> bool:
        """Whether the driver was given the right values, or safer ones: a longer stretch, a lower speed."""
        for told in register.talk.received(train, self.act.kind):
            span = register.span(told.act)
            covered = (
                span
                and span.on(self.span.line)
                and span.low - KM_SLACK <= self.span.low
                and self.span.high <= span.high + KM_SLACK
            )
            slow_enough = "speed" not in self.act.fields or told.act.get("speed", 999) <= self.act.get("speed")
            if told.live and covered and slow_enough:
                return True
        return False


def notice_of(happening: Happening, register: Register) -> Notice | None:
    if happening.kind not in ACTS:
        return None
    act = Act(ACTS[happening.kind], dict(happening.facts))
    span = register.span(act)
    return span and Notice(act, span, happening.time)
