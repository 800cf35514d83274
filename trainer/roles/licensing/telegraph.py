"""Licence by telegraph (826 to 858): the four messages, and the form that is written from them."""

from collections.abc import Iterator
from dataclasses import replace

from trainer.clock import hhmm
from trainer.radio.acts import Act
from trainer.roles.licensing.licence import Licence
from trainer.roles.licensing.station import ASK_AGAIN, StationDuty
from trainer.roles.licensing.traffic import Run
from trainer.roles.moves import Move


class Telegraph(StationDuty):
    def moves(self) -> Iterator[Move]:
        account, me = self.account, self.me.id
        if account.by_staff:
            return
        if me in account.owed:
            yield self.send("acknowledge", "841", Act("acknowledge"))
        for licence in account.licences:
            if licence.asker == me:
                yield from self._as_asker(licence, account.runs[licence.train])
            elif licence.state == "asked":
                yield self._answer(licence)
        for run in self.unannounced():
            notice = Act.of("report_departure", train=run.train, time=hhmm(run.left_at or 0))
            yield self.send("notify_departure", "840", notice)
        if wanted := self.next_request():
            yield self._request(*wanted)
        if me in account.last_in and not account.last_in[me].notified:
            yield self.send("notify_arrival", "843", *self.last_arrival())

    def _request(self, run: Run, at: int, slip: str = "") -> Move:
        last = self.account.last_in.get(self.me.id)
        request = Act.of("request_licence", train=run.train, time=hhmm(self.post.now), running=run.running)
        arrival = self.last_arrival() if last and not last.cited else ()
        return self.send("request_after_arrival" if arrival else "request", "833", *arrival, request, at=at, slip=slip)

    def _answer(self, licence: Licence) -> Move:
        refusal = self.refusal(licence)
        slip = self.slip("unsafe_grant") if refusal else ""
        if refusal and not slip:
            return self.send("refuse", "838", Act("refusal_prefix"), *self.last_arrival(), refusal)
        grant = Act.of("grant_licence", train=licence.train, time=hhmm(self.post.now))
        return self.send("grant", "837", *self.last_arrival(), grant, slip=slip)

    def _as_asker(self, licence: Licence, run: Run) -> Iterator[Move]:
        holding = run.train in self.account.papers
        if licence.state == "asked":
            yield replace(self._request(run, licence.touched + ASK_AGAIN), reminder=True)
        elif licence.state == "refused":
            yield self.send("note_refusal", "830", Act.of("acknowledge_refusal", train=run.train))
        elif licence.holds_section and self.is_void(licence) and not holding:
            cancel = Act.of("cancel_licence", train=run.train, fate="returned" if run.returned else "stayed")
            yield self.send("cancel" if run.held or run.returned else "cancel_unsafe", "830", cancel)
        elif licence.state == "granted" and run.left_at is None and not holding:
            yield self._form(run)

    def _form(self, run: Run) -> Move:
        account = self.account
        here, there = account.stations[run.origin], account.stations[run.target]
        way = 1 if self.line.km_of[there] > self.line.km_of[here] else -1
        other = self.line.next_yard(self.line.km_of[there], way) or self.line.next_yard(self.line.km_of[here], -way)
        slip, caution = self.slip("wrong_station"), account.cautions.get(self.me.id)
        words = ["licence", "TT-5" if caution else "TT-4", run.train, other.name if slip and other else there]
        if caution:
            words.append(f"{caution.get('speed')} km/h km {caution.get('km')}")
        if crossing := account.crossing(run):
            words.append(f"X {crossing}")
        if self.me.id in account.dry:
            words.append("sem água / no water")
        why, clause = ("write_tt5", "857") if caution else ("write_tt4", "855")
        return self.work(why, clause, " ".join(words), slip=slip)
