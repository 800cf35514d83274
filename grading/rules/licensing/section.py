"""One train in the section at a time, and no notice before the fact (826 to 843), by telegraph or by staff."""

from grading.rules.licensing.watching import LicensingWatcher
from trainer.railway.events import Happening
from trainer.roles.licensing.messages import Message

EARLIEST_REQUEST = 600
"""Seconds before the departure (832)."""
SLOW_ANSWER = 300
SLOW_NOTICE = 300
SLOW_ACKNOWLEDGEMENT = 180
"""Seconds. The book asks for promptness and sets no figure: these three are this project's own."""
SLOW_ARRIVAL_NOTICE = 1800 + 300
"""The half hour of 844, and time to send it."""


class Section(LicensingWatcher):
    def judge(self, message: Message) -> None:
        if rule := getattr(self, f"_on_{message.act.kind}", None):
            rule(message)
        self._look_for_delays()

    def observe(self, kind: str, happening: Happening) -> None:
        if kind == "arrived" and (licence := self.account.latest(happening.subject, states="granted")):
            self._lacks_departure_notice("no_departure_notice", licence.asker, licence.train)
        if kind in ("position", "ended"):
            self._look_for_delays()

    def _lacks_departure_notice(self, rule: str, who: str, train: str) -> None:
        """One that was sent in advance has been found already."""
        if not self.found(who, ("departure", train)):
            self.fault(rule, who, ("departure", train), train=train)

    def _look_for_delays(self) -> None:
        account, now = self.account, self.scene.now
        for licence in account.licences:
            heard = not account.by_staff or account.staff.awaits_answer
            since = max(licence.asked_at, account.staff.touched)
            if licence.state == "asked" and heard and now - since > SLOW_ANSWER:
                self.fault("slow_answer", licence.giver, ("slow", licence.asked_at), train=licence.train)
            elif licence.state == "refused" and not account.by_staff and now - licence.touched > SLOW_ACKNOWLEDGEMENT:
                self.fault("refusal_not_noted", licence.asker, ("refusal", licence.touched), train=licence.train)
        for agent, notice in account.owed.items():
            if now - notice.time > SLOW_ACKNOWLEDGEMENT:
                self.fault("notice_not_acknowledged", agent, ("owed", notice.time))
        for agent, last in account.last_in.items():
            overdue = not last.notified and last.complete and now - last.time > SLOW_ARRIVAL_NOTICE
            if overdue and not self.found(agent, ("arrival", last.train)):
                self.fault("no_arrival_notice", agent, ("arrival", last.train), train=last.train)

    def _on_request_licence(self, message: Message) -> None:
        account, who, train = self.account, message.who, message.act.get("train")
        if not account.by_staff and (refused := account.latest(None, asker=who, states="refused")):
            self.fault("refusal_not_noted", who, ("refusal", refused.touched), train=refused.train)
        if not account.may_ask(message):
            if train:
                self.fault("wrong_train", who, train=train)
            return
        ahead, run = account.occupant(who, train), account.runs[train]
        if run.due - message.time > EARLIEST_REQUEST:
            self.fault("early_request", who, ("early", train), train=train, due_at=run.due)
        if ahead and account.runs[ahead].target == who:
            self.fault("request_against_train", who, ("against", train), train=train, other=ahead)

    def _on_grant_licence(self, message: Message) -> None:
        account, who, licence = self.account, message.who, self.account.concerned(message)
        train = licence.train if licence and licence.state == "asked" else message.act.get("train")
        if licence and licence.holds_section:
            return  # a grant that is repeated gives nothing new
        if ahead := account.occupant(who, train):
            self.fault("grant_into_occupied", who, train=train or "", other=ahead)
        elif account.is_obstructed(who):
            self.fault("grant_into_obstruction", who, train=train or "")
        elif licence is None and not account.staff.awaits_answer:
            self.fault("grant_unasked", who)

    def _on_grant_on_condition(self, message: Message) -> None:
        licence = self.account.concerned(message)
        self.fault("grant_on_condition", message.who, train=licence and licence.train)

    def _on_refuse_licence(self, message: Message) -> None:
        account, who, licence = self.account, message.who, self.account.concerned(message)
        if licence is None or licence.state != "asked":
            return
        wants_it_himself = account.latest(None, asker=who, states="asked")
        if not (account.occupant(who, licence.train) or account.is_obstructed(who) or wants_it_himself):
            self.fault("refused_free_line", who, train=licence.train)
        elif not message.gives_reason:
            self.fault("refusal_without_reason", who, ("reason", licence.asked_at), train=licence.train)

    def _on_report_departure(self, message: Message) -> None:
        account, licence = self.account, self.account.concerned(message)
        train = licence.train if licence else message.act.get("train")
        run = account.runs.get(train or "")
        if train and (run is None or run.origin != message.who):
            self.fault("wrong_train", message.who, train=train)
        elif run is None or run.left_at is None:
            self.fault("departure_in_advance", message.who, ("departure", train))
        elif licence and not licence.announced and message.time - run.left_at > SLOW_NOTICE:
            self._lacks_departure_notice("late_departure_notice", message.who, run.train)

    def _on_report_arrival(self, message: Message) -> None:
        account, who, licence = self.account, message.who, self.account.concerned(message)
        named, last = message.act.get("train"), account.last_in.get(who)
        if named is None and message.has("grant_licence", "refuse_licence", "request_licence"):
            return  # the wording rules deal with a last train that is not named
        run = account.runs.get(named or (licence.train if licence else ""))
        if run and run.target == who and run.arrived_at is None:
            self.fault("arrival_in_advance", who, ("arrival", run.train), train=run.train)
        elif last and named in (None, last.train) and not last.complete and message.act.get("state") != "incomplete":
            self.fault("incomplete_train_notified", who, ("arrival", last.train), train=last.train)

    def _on_cancel_licence(self, message: Message) -> None:
        account, licence = self.account, self.account.concerned(message)
        if licence is None and message.act.get("train"):
            self.fault("wrong_train", message.who, train=message.act.get("train"))
        if licence and licence.holds_section:
            paper, run = account.papers.get(licence.train), account.runs[licence.train]
            if run.left_at is not None or (paper and not run.held and not run.returned):
                self.fault("cancelled_in_use", message.who, train=licence.train)
            elif paper or account.staff_with:
                self.fault("cancelled_before_recovery", message.who, train=licence.train)
