"""What the duties at a station share: the account, and whose turn it is to ask for the section."""

from trainer.clock import hhmm
from trainer.radio.acts import Act
from trainer.radio.turns import Turn
from trainer.railway.events import Happening
from trainer.roles.licensing.account import Account
from trainer.roles.licensing.licence import Licence
from trainer.roles.licensing.messages import Message
from trainer.roles.licensing.traffic import Run
from trainer.roles.moves import Move, Urgency
from trainer.roles.post import Duty, Post

ASK_AHEAD = 300
"""Seconds before its departure at which a train's licence is asked for: in good time (831), and not too soon (832)."""
ASK_AGAIN = 240


class StationDuty(Duty):
    """Its states are those of the licences that it follows."""

    def __init__(self, post: Post) -> None:
        super().__init__(post)
        self.account = Account()

    def hear(self, turn: Turn) -> None:
        self._follow(turn)

    def see(self, happening: Happening) -> None:
        self._follow(happening)
        self.account.see(happening)

    def _follow(self, event: Turn | Happening) -> None:
        for message in self.account.messages(event):
            self.receive(message)
            self.account.take(message)

    def receive(self, message: Message) -> None:
        """Either agent's message, before the account takes it in."""

    def send(self, why: str, clause: str, *acts: Act, at: int = 0, slip: str = "") -> Move:
        """The wire has two ends, so nobody is named on it."""
        to = self.post.party(self.account.other(self.me.id))
        return Move(f"licensing.{why}", clause, acts, to, urgency=Urgency.ANSWER, at=at, brief=True, slip=slip)

    def work(self, why: str, clause: str, command: str, at: int = 0, slip: str = "") -> Move:
        return Move(f"licensing.{why}", clause, command=command, urgency=Urgency.ANSWER, at=at, slip=slip)

    def slip(self, kind: str) -> str:
        return kind if self.post.slips.armed(kind, self.me) else ""

    def mine(self, states: str) -> list[Licence]:
        """Licences that this station has asked for."""
        return [each for each in self.account.licences if each.asker == self.me.id and each.state in states.split()]

    def next_request(self) -> tuple[Run, int, str] | None:
        """The train to ask for next, when, and the slip that it would be."""
        account, me = self.account, self.me.id
        waiting = (run for run in account.runs.values() if run.origin == me and run.left_at is None and not run.held)
        run = min(waiting, key=lambda each: each.due, default=None)
        if run is None or self.mine("asked granted refused") or account.latest(None, giver=me, states="asked"):
            return None
        last, ahead = account.latest(run.train), account.occupant(me, run.train)
        if account.is_obstructed(me) or (last and last.holds_section) or (ahead and last):
            return None
        # A following train may be asked for by telegraph: the answer brings the arrival of the one before (844).
        barred = ahead and (account.by_staff or account.runs[ahead].origin != me)
        slip = self.slip("eager_request") if barred else ""
        if barred and not (slip and account.latest(ahead, states="departed")):
            return None
        at = max(run.due - ASK_AHEAD, self.after_garbled_request())
        if last and last.was_refused:
            freed = any(step.column == "arrival" and step.known > last.touched for step in account.steps[me])
            at = max(at, last.touched + (0 if freed else ASK_AGAIN))
        return run, at, slip

    def after_garbled_request(self) -> int:
        """He does not know that his request named no train until he is told, or has waited in vain."""
        sent = self.account.garbled.get(self.me.id)
        return 0 if sent is None else sent + ASK_AGAIN

    def refusal(self, licence: Licence) -> Act | None:
        """The refusal that a request calls for, if the section is not free (835)."""
        account, me = self.account, self.me.id
        refusal = Act.of("refuse_licence", train=licence.train, time=hhmm(self.post.now))
        if account.is_obstructed(me):
            notice = account.obstructions.get(me)
            return refusal.but(reason="obstruction", km=notice.get("km") if notice else None)
        return refusal.but(reason="train") if account.occupant(me, licence.train) else None

    def last_arrival(self) -> tuple[Act, ...]:
        if (last := self.account.last_in.get(self.me.id)) is None:
            return ()
        state = "complete" if last.complete else "incomplete"
        return (Act.of("report_arrival", train=last.train, state=state, time=hhmm(last.time)),)

    def is_void(self, licence: Licence) -> bool:
        """The train will not use its licence, or must not."""
        run, me = self.account.runs[licence.train], self.me.id
        unsafe = self.account.occupant(me, run.train) or self.account.is_obstructed(me)
        return run.left_at is None and bool(run.held or run.returned or unsafe)

    def unannounced(self) -> list[Run]:
        """Trains that have left this station, with no departure notice yet."""
        current = (each for each in self.mine("granted arrived") if each is self.account.latest(each.train))
        runs = (self.account.runs[each.train] for each in current if not each.announced)
        return [run for run in runs if run.clear_of_station]
