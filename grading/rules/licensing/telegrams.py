"""What each telegram must hold (830, 833 to 845)."""

from grading.rules.licensing.watching import LicensingWatcher
from trainer.radio.turns import Turn
from trainer.roles.licensing.messages import CLOSE_ENOUGH, Message

NAMES_ITS_TRAIN = ("grant_licence", "refuse_licence", "report_departure", "report_arrival", "cancel_licence")
NOTES_A_REFUSAL = ("acknowledge_refusal", "refuse_licence")
STAMPED = ("request_licence", "grant_licence", "refuse_licence")


class Telegrams(LicensingWatcher):
    def hear(self, turn: Turn) -> None:
        if turn.kind == "chatter":
            self.fault("chatter", turn.speaker.id)
        super().hear(turn)

    def judge(self, message: Message) -> None:
        account, act, who = self.account, message.act, message.who
        if message.reading is None:
            return
        licence = account.concerned(message)
        if act.kind == "request_licence" and not account.may_ask(message):
            return
        if act.kind in ("refuse_licence", "acknowledge_refusal") and licence is None and act.get("train"):
            self.fault("wrong_train", who, train=act.get("train"))
        if act.kind == "request_licence":
            self._running(message)
        if act.kind == "report_arrival":
            self._arrival(message)
        if account.by_staff:
            return  # the telephone has no formulas
        if act.kind in NAMES_ITS_TRAIN and "train" not in (*act.fields, *message.reading.doubts):
            self.fault("names_no_train", who)
        if act.kind in STAMPED:
            self._time(message, message.time)
            self._last_train(message)
        if act.kind == "report_departure" and licence and (left := account.runs[licence.train].left_at):
            self._time(message, left)
        if act.kind == "refuse_licence":
            self._refusal(message)
        refused = account.latest(None, asker=who, states="refused")
        if act.kind == "acknowledge" and refused and not (who in account.owed or message.has(*NOTES_A_REFUSAL)):
            self._form(message, "refusal_formula")

    def _form(self, message: Message, part: str) -> None:
        """However many parts a telegram lacks, it is one finding."""
        self.fault(f"lacks_{part}", message.who, ("form", self.scene.index))

    def _time(self, message: Message, true: int, also: int | None = None) -> None:
        if "time" not in message.act.fields:
            self._form(message, "time")
        elif all(abs(message.stated(each) - each) > CLOSE_ENOUGH for each in (true, also or true)):
            self.fault("wrong_time", message.who, said=message.act.get("time"), true=true)

    def _running(self, message: Message) -> None:
        due = self.account.runs[message.act.get("train")].running
        said = message.act.get("running", "here" if "expected" in message.act.fields else None)
        special_by_telephone = self.account.by_staff and due == "here"
        if (said != due and "late" in (said, due)) or (due and not said and not special_by_telephone):
            self._form(message, "running")

    def _arrival(self, message: Message) -> None:
        account, named = self.account, message.act.get("train")
        last, run = account.last_in.get(message.who), account.runs.get(named)
        if run and run.target == message.who and run.arrived_at is None:
            return  # sent in advance, which is graver
        if named and not (last and last.train == named) and not (run and run.target == message.who):
            self.fault("wrong_last_train", message.who, ("last", self.scene.index), train=named)
        elif last and named in (None, last.train):
            if last.complete and message.act.get("state") == "incomplete":
                self.fault("complete_train_denied", message.who, train=last.train)
            if not account.by_staff:
                self._time(message, last.time, also=last.made_whole)
            if message.has("grant_licence") and "state" not in message.act.fields:
                self._form(message, "complete")

    def _last_train(self, message: Message) -> None:
        last, kind = self.account.last_in.get(message.who), message.act.kind
        acts = self.account.acts_of(message.who, message.reading) if message.reading else ()
        named = [str(act.get("train", "")) for act in acts if act.kind == "report_arrival"]
        if last is None or {last.train, ""} & set(named):
            return
        licence, key = self.account.concerned(message), ("last", self.scene.index)
        if self.found(message.who, key):
            return
        if kind == "grant_licence" and licence and licence.state == "asked":
            self.fault("grant_without_last_train", message.who, key, train=last.train)
        elif kind == "refuse_licence" or (kind == "request_licence" and not last.cited):
            self._form(message, "last_train")

    def _refusal(self, message: Message) -> None:
        account, act = self.account, message.act
        notice = account.obstructions.get(message.who)
        if not message.has("refusal_prefix"):
            self._form(message, "rpl")
        placed = notice is None or abs(act.get("km", -9) - notice.get("km")) < 1
        if message.gives_reason and not placed and not account.occupant(message.who, act.get("train")):
            self._form(message, "km")
