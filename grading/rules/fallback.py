"""Bloqueio por Rádio on a CTC line: set up with the Supervisor and behind closed signals, lifted only when empty
(RO 3.5.1.1, 3.5.2.1, 3.5.3.1)."""

from grading.scene import Watcher
from trainer.radio.acts import Act
from trainer.radio.exchange import Exchange
from trainer.radio.turns import Turn
from trainer.railway.events import Happening
from trainer.railway.line import Span
from trainer.railway.signalling import access_signals


class Fallback(Watcher):
    def hear(self, turn: Turn) -> None:
        if self.line.working != "automatic":
            return
        who = turn.speaker.id
        if order := turn.sends("establish_radio_block"):
            self._needs_supervisor(order, turn)
        elif order := turn.sends("lift_radio_block"):
            lifted = self.register.span(order.act)
            spans = [span for span in self.block.radio_spans if lifted is None or span.overlaps(lifted)]
            out = [each for span in spans for each in self.block.obstacles(span) if each.kind in ("authority", "train")]
            if out:
                self.fault(
                    "fallback_lifted_too_soon",
                    who,
                    ("order", order.id, "free"),
                    unless_said=[out[0].holder],
                    since=self.talk.time_of(out[0].order),
                    train=out[0].holder,
                )
        elif (order := turn.sends("authorise_departure")) and self.scene.drill and "to" in order.act.fields:
            authority = self.register.authority(order)
            for span in self.block.radio_spans:
                if authority and span.overlaps(authority.span):
                    self._needs_closed_signals(span)
            if (
                authority
                and not self.block.radio_spans
                and any(
                    authority.span.holds(self.line.signal[s].km, self.line.signal[s].line)
                    for s in self.register.signalling.faults
                )
            ):
                self._needs_supervisor(order, turn)

    def see(self, happening: Happening) -> None:
        if happening.kind == "signal_opened":
            for span in self.block.radio_spans:
                if happening.subject in (signal.id for signal in access_signals(self.line, span)):
                    self.fault(
                        "fallback_signals_open",
                        self.controller,
                        ("fallback", span),
                        index=self.scene.index - 1,
                        signals=happening.subject,
                    )

    def _needs_supervisor(self, order: Exchange, turn: Turn) -> None:
        who = turn.speaker.id
        if not self.had_supervisor("radio_block", turn) and (self.scene.drill or self.register.span(order.act)):
            self.fault(
                "fallback_without_supervisor",
                who,
                "no_supervisor",
                due=[Act.of("consult", topic="radio_block")],
                unless_said=[who],
            )

    def _needs_closed_signals(self, span: Span) -> None:
        if still_open := [
            signal.id for signal in access_signals(self.line, span) if signal.id not in self.register.signalling.held
        ]:
            self.fault("fallback_signals_open", self.controller, ("fallback", span), signals=" ".join(still_open))
