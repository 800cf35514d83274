"""Licence by electric staff (861 to 873): the ten steps of 866."""

from collections.abc import Iterator
from dataclasses import replace

from trainer.radio.acts import Act
from trainer.railway.tokens import BELL
from trainer.roles.licensing.station import ASK_AGAIN, StationDuty
from trainer.roles.moves import Move
from trainer.roles.post import PATIENCE


class Staff(StationDuty):
    def moves(self) -> Iterator[Move]:
        account, me = self.account, self.me.id
        if not account.by_staff:
            return
        if me in account.owed:
            yield self._ring("acknowledge", "ring_acknowledge")
        if account.current_at == me and account.staff.state != "freed":
            yield self.work("cut_current", "865", "switch")
        yield from self._with_the_staff()
        for licence in self.mine("refused"):
            yield self.send("note_refusal", "830", Act.of("acknowledge_refusal", train=licence.train))
        if self.unannounced():
            yield self._ring("departed", "ring_departed")
        last = account.last_in.get(me)
        if last and not last.notified and account.staff_with is None:
            by_telephone = self.send("notify_arrival", "865", *self.last_arrival())
            yield self._ring("arrived", "ring_arrived") if last.complete else by_telephone
        yield from self._as_giver()
        yield from self._as_asker()

    def _ring(self, signal: str, why: str, clause: str = "865", at: int = 0) -> Move:
        return self.work(why, clause, f"bell {BELL[signal]}", at)

    def _with_the_staff(self) -> Iterator[Move]:
        account, me = self.account, self.me.id
        licence = next(iter(self.mine("granted departed")), None)
        void = licence is not None and self.is_void(licence)
        if account.staff_with == me and (licence is None or void):
            yield self.work("stow_unused" if void else "stow", "872" if void else "867", "stow")
        elif account.staff_with == me and licence and licence.train not in account.papers:
            stray = self.world.parts["tokens_in_hand"][me][0].ends
            slip = self.slip("wrong_staff")
            ends = stray if slip else account.stations.values()
            far_end = next(end for end in ends if end != account.stations[me])
            yield self.work("hand_staff", "863", f"hand {licence.train} {far_end}", slip=slip)
        elif account.staff_with is None and licence and account.runs[licence.train].left_at is None:
            if account.staff.state == "freed" and not void:
                yield self.work("withdraw", "865", "withdraw")
            elif void or account.staff.state == "idle":
                yield self._ring("cancel", "ring_cancel", "872")

    def _as_giver(self) -> Iterator[Move]:
        account, steps = self.account, self.account.staff
        if steps.asker == self.me.id:
            return
        licence = account.latest(None, giver=self.me.id, states="asked granted")
        if steps.state == "called":
            yield self._ring("acknowledge", "ring_attend")
        elif not steps.awaits_answer:
            return
        elif licence is None:
            asking = self.send("ask_prefix", "865", Act("say_again"), at=self._lull())
            if self.post.now < steps.touched + ASK_AGAIN:
                yield replace(asking, missing=("train",), reminder=True)
        elif licence.state == "asked" and (refusal := self.refusal(licence)):
            yield self.send("refuse_by_telephone", "865", refusal.but(time=None))
        elif account.staff_with is None:
            accepting = self._ring("acknowledge", "ring_accept")
            yield accepting if steps.state == "asked" else self.work("turn_magneto", "865", "crank")

    def _lull(self) -> int:
        """When the other station has been silent for long enough to be prompted."""
        calls = (turns[0].time for turns in self.talk.last_turns.values() if turns)
        return max(self.account.staff.touched, *calls, 0) + 2 * PATIENCE

    def _as_asker(self) -> Iterator[Move]:
        steps, wanted = self.account.staff, self.next_request()
        mine = steps.asker == self.me.id
        if not (wanted or self.mine("asked")):
            return
        run, at, slip = wanted or (None, 0, "")
        if steps.state == "idle":
            if notice := self.account.owed.get(self.account.other(self.me.id)):
                at = max(at, notice.time + ASK_AGAIN)  # one stroke must not serve for two answers
            yield self._ring("attention", "ring_attention", at=at)
        elif steps.state == ("called" if mine else "attended"):
            again = self._ring("attention", "ring_attention", at=max(at, steps.touched + 2 * PATIENCE))
            yield replace(again, reminder=mine)
        elif (
            not mine and steps.awaits_answer and not self.account.latest(None, giver=self.me.id, states="asked granted")
        ):
            yield self._ring(
                "attention", "ring_attention", at=max(at, steps.touched + ASK_AGAIN)
            )  # a request for no train
        elif mine and steps.state == "attended":
            yield self._ring("request", "ring_request", at=at)
        elif mine and run and steps.awaits_answer:
            request = Act.of("request_licence", train=run.train, running=run.running if run.running == "late" else None)
            yield self.send("name_train", "865", request, at=self.after_garbled_request(), slip=slip)
