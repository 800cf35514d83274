"""Working the staff instruments in the book's order (865, 866)."""

from grading.rules.licensing.watching import LicensingWatcher
from trainer.railway.events import Happening
from trainer.roles.licensing.messages import Message


class Staff(LicensingWatcher):
    def observe(self, kind: str, happening: Happening) -> None:
        account, who, steps = self.account, happening.subject, self.account.staff
        if kind == "bell" and happening.get("bell") == "request":
            self._in_order("request", who, asker=who)
        elif kind == "crank" and not happening.get("locked"):
            if account.latest(None, giver=who, states="asked granted"):
                self._in_order("crank", who, asker=account.other(who))
            elif steps.awaits_answer:
                self.fault("step_too_soon", who)
        elif kind == "crank" and (running := account.latest(None, states="departed")):
            if not account.latest(None, giver=who, states="asked"):
                self.fault("second_staff", who, train=running.train)
        elif kind == "locked":
            self.fault("second_staff" if account.staff_with else "step_too_soon", who)
        elif kind == "staff_handed" and steps.state == "withdrawn" and steps.asker == who:
            self.fault("current_not_cut", who, ("current", steps.touched))
        elif kind == "bell" and happening.get("bell") == "acknowledge" and steps.state == "asked":
            self._accept(who)

    def _in_order(self, step: str, who: str, asker: str) -> None:
        steps = self.account.staff
        skipped = steps.before(step, asker)
        if any((each in steps.BY_GIVER) == (who != asker) for each in skipped):
            self.fault("step_skipped", who)
        elif skipped:
            self.fault("step_too_soon", who)

    def _accept(self, who: str) -> None:
        """The acknowledgement of a request means yes (865 d)."""
        account = self.account
        licence = account.latest(None, giver=who, states="asked")
        if licence and who not in account.owed and (account.occupant(who, licence.train) or account.is_obstructed(who)):
            self.fault("accepted_on_the_bell", who, train=licence.train)

    def judge(self, message: Message) -> None:
        account, kind = self.account, message.act.kind
        licence = account.concerned(message)
        if not account.by_staff:
            return
        if kind == "report_departure" and message.reading and licence and not licence.announced:
            self.fault("step_skipped", message.who)
        elif kind == "report_arrival" and licence and account.staff_with and account.runs[licence.train].arrived_at:
            self.fault("arrival_before_stowing", message.who, train=licence.train)
