"""The registers (847 to 852, 868)."""

from grading.rules.licensing.watching import LicensingWatcher
from grading.scene import Scene
from trainer.railway.events import Happening
from trainer.railway.logbook import HEADINGS
from trainer.roles.licensing.messages import Message

TIME_TO_WRITE = 120
"""Seconds. What happened later than this before the end could still have been written."""


class Books(LicensingWatcher):
    def __init__(self, scene: Scene) -> None:
        super().__init__(scene)
        self._written_at: dict[tuple[str, str, str], int] = {}
        """The place in the log of each agent's latest entry for a train and a column."""

    def judge(self, message: Message) -> None:
        if message.act.kind in ("request_licence", "grant_licence"):
            for step in self.account.unwritten(message.who, rightly=False):
                if step.column == "arrival":
                    self.fault("arrival_not_registered", message.who, (step.train, step.column), train=step.train)

    def observe(self, kind: str, happening: Happening) -> None:
        account, who, train = self.account, happening.subject, happening.get("train")
        if kind == "form":
            lacking = [step for step in account.unwritten(who, rightly=False) if step.train == train]
            latest = account.latest(train)
            if latest and any(step.known >= latest.asked_at for step in lacking):
                self.fault("form_before_register", who, (train, "request"), train=train)
        elif kind == "entry":
            column, run = happening.get("column"), account.runs[train]
            self._written_at[who, train, column] = self.scene.index
            if {"departure": run.left_at, "arrival": run.arrived_at}.get(column, 0) is None:
                self.fault("registered_in_advance", who, (train, column), train=train, column=HEADINGS[column])

    def finish(self) -> None:
        for who, book in self.account.books.items():
            for step in self.account.unwritten(who, rightly=False):
                if self.scene.now - step.known > TIME_TO_WRITE:
                    self._fault_once("not_registered", who, step.train, step.column, None)
            for (agent, train, column), index in self._written_at.items():
                if agent == who and not any(
                    step.is_written(book.of(train, column)[-1]) for step in self.account.steps[who]
                ):
                    self._fault_once("wrong_entry", who, train, column, index)

    def _fault_once(self, rule: str, who: str, train: str, column: str, index: int | None) -> None:
        if not self.found(who, (train, column)):
            self.fault(rule, who, (train, column), index=index, train=train, column=HEADINGS[column])
