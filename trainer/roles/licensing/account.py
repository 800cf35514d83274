"""What the log has made known about the section's licences. The roles and the grader read the same account."""

import math

from trainer.railway.events import Happening
from trainer.railway.logbook import Entry, Logbook
from trainer.roles.licensing.correspondence import Correspondence
from trainer.roles.licensing.licence import Licence
from trainer.roles.licensing.messages import IN_ADVANCE, Message, Step


class Account(Correspondence):
    def __init__(self) -> None:
        super().__init__()
        self.owed: dict[str, Message] = {}
        """By agent: the notice that he has yet to acknowledge."""
        self.garbled: dict[str, int] = {}
        """By agent: when he sent a request that could not be taken, if nobody has queried it."""
        self.books: dict[str, Logbook] = {}
        self.steps: dict[str, list[Step]] = {}
        self.staff_with: str | None = None
        """The agent or train that has the section's staff, while it is out."""
        self.current_at: str | None = None

    def concerned(self, message: Message) -> Licence | None:
        """The licence that a message is about, if it can be about any."""
        who, train = message.who, message.act.get("train")
        match message.act.kind:
            case "grant_licence" | "grant_on_condition":
                waiting = self.latest(train, giver=who, states="asked")
                return waiting or self.latest(train, giver=who, states="granted departed")
            case "refuse_licence":
                return self.latest(train, giver=who, states="asked") or self.latest(train, giver=who)
            case "report_arrival":
                return self.latest(train, giver=who, states="granted departed")
            case "report_departure":
                return self.latest(train, asker=who, states="granted departed arrived")
            case "cancel_licence":
                return self.latest(train, asker=who, states="asked granted departed cancelled")
            case "acknowledge_refusal":
                return self.latest(train, asker=who, states="refused refusal_noted")
        return None

    def may_ask(self, message: Message) -> bool:
        run = self.runs.get(message.act.get("train"))
        return run is not None and run.origin == message.who and run.left_at is None

    def occupant(self, agent: str, apart_from: str | None) -> str | None:
        """A train that holds the section, for all that `agent` can know. He sees for himself what comes in."""
        for run in self.runs.values():
            held = self.latest(run.train, states="granted departed")
            seen_in = run.target == agent and run.arrived_at is not None
            coming = run.target == agent and run.in_section and self.latest(run.train, states="arrived")
            if run.train != apart_from and ((held and not seen_in) or coming):
                return run.train
        return None

    def is_obstructed(self, agent: str) -> bool:
        return agent in self.obstructions or (agent in self.last_in and not self.last_in[agent].complete)

    def unwritten(self, agent: str, rightly: bool = True) -> list[Step]:
        """Unless `rightly`, an entry with a wrong time will do, if it was made before the same step came again."""
        steps, book = self.steps[agent], self.books[agent]

        def is_written(at: int, step: Step) -> bool:
            again = (each.known for each in steps[at + 1 :] if (each.train, each.column) == (step.train, step.column))
            until = 0 if rightly else next(again, math.inf)
            entries = book.of(step.train, step.column)
            return any(step.is_written(each) or step.known - IN_ADVANCE <= each.written < until for each in entries)

        return [step for at, step in enumerate(steps) if not is_written(at, step)]

    def take(self, message: Message) -> None:
        who, kind, licence = message.who, message.act.kind, self.concerned(message)
        if kind == "request_licence":
            self._request(message)
        elif kind == "say_again":
            self.garbled.pop(self.other(who), None)
        elif kind == "acknowledge":
            self._acknowledge(message)
        elif kind == "report_arrival":
            self._arrival(message, licence)
        elif licence is None or (message.reading and "train" in message.reading.doubts):
            return
        elif kind == "grant_licence":
            if not self.by_staff or (message.reading is None and self.staff_with is None):
                self._advance(licence, "grant", "answer", message)
            if message.reading is None and self.staff_with is None:
                self.staff.reach("crank", licence.asker, message.time)
        elif kind == "refuse_licence" and self._advance(licence, "refuse", "answer", message):
            self.staff.fire("give_up")
        elif kind == "acknowledge_refusal":
            licence.fire("note_refusal")
        elif kind == "cancel_licence" and self._advance(licence, "cancel", "cancellation", message):
            self.owed[licence.giver], self.runs[licence.train].returned = message, False
            self.staff.fire("give_up")
        elif kind == "report_departure" and not licence.announced:
            if (left := self.runs[licence.train].left_at) is not None:
                licence.fire("notify_departure")
                licence.announced, self.owed[self.other(who)] = True, message
                self.steps[licence.giver].append(Step(licence.train, "departure", message.stated(left), message.time))

    def _advance(self, licence: Licence, trigger: str, column: str, message: Message) -> bool:
        if not licence.fire(trigger):
            return False
        licence.touched = message.time
        for steps in self.steps.values():
            steps.append(Step(licence.train, column, message.time, message.time))
        return True

    def _request(self, message: Message) -> None:
        who, train = message.who, message.act.get("train")
        if not self.may_ask(message):
            self.garbled[who] = message.time
            return
        self.garbled.pop(who, None)
        self._note_refusal(who)
        if earlier := self.latest(train, states="asked granted"):
            if not self.by_staff and train not in self.papers:
                earlier.fire("ask_again")
            earlier.touched = message.time
        else:
            self.licences.append(Licence(train, who, self.other(who), message.time))
            self._advance(self.licences[-1], "ask_again", "request", message)

    def _note_refusal(self, who: str) -> None:
        if refused := self.latest(None, asker=who, states="refused"):
            refused.fire("note_refusal")

    def _acknowledge(self, message: Message) -> None:
        self._note_refusal(message.who)
        notice = self.owed.pop(message.who, None)
        if message.reading is None and message.who != self.staff.asker:
            self.staff.touched = message.time
            if not self.staff.fire("attend") and notice is None:
                self.staff.fire("accept")

    def _arrival(self, message: Message, licence: Licence | None) -> None:
        """A notice is believed, true or not. An incomplete train keeps its licence until the line is clear (830)."""
        last, complete = self.last_in.get(message.who), message.act.get("state") != "incomplete"
        if last and message.act.get("train") in (None, last.train) and complete == last.complete:
            last.notified = True
            last.cited = last.cited or bool(message.has("grant_licence", "request_licence"))
        unclear = message.reading and "train" not in message.act.fields and message.has("grant_licence")
        if licence and complete and not (unclear and self.runs[licence.train].arrived_at is None):
            licence.fire("notify_arrival")
            time = message.stated(self.runs[licence.train].arrived_at or message.time)
            self.steps[licence.asker].append(Step(licence.train, "arrival", time, message.time))
            if self.by_staff:
                self.owed[licence.asker] = message

    def see(self, happening: Happening) -> None:
        super().see(happening)
        kind, subject, get = happening.kind.removeprefix("licensing."), happening.subject, happening.get
        if kind == "station":
            self.books[subject], self.steps[subject] = Logbook(), []
        elif kind == "entry":
            self.books[subject].write(Entry(get("train"), get("column"), get("time"), happening.time))
        elif kind == "left":
            self.steps[get("agent")].append(Step(subject, "departure", get("time"), get("time")))
        elif kind == "arrived":
            self.steps[get("agent")].append(Step(subject, "arrival", happening.time, happening.time))
        elif kind == "instruments":
            self.by_staff = True
        elif self.by_staff:
            self._work_instrument(kind, happening)

    def _work_instrument(self, kind: str, happening: Happening) -> None:
        who = happening.subject
        if kind == "bell" and happening.get("bell") in ("attention", "request"):
            self.staff.reach(happening.get("bell"), who, happening.time)
        elif kind == "crank" and not happening.get("locked"):
            self.current_at = self.other(who)
        elif kind == "withdrawn":
            self.staff_with = who
            self.staff.fire("withdraw")
        elif kind == "current_cut":
            self.current_at = None
            self.staff.fire("cut_current")
        elif kind == "stowed":
            self.staff_with = self.current_at = None
            if self.staff.state == "withdrawn":
                self.staff.fire("give_up")
        elif happening.get("holder"):
            self.staff_with = happening.get("holder")
