"""What the rules can consult while they watch a log, and where they put their findings."""

from collections.abc import Collection, Hashable, Iterable
from dataclasses import replace
from itertools import takewhile
from typing import Any

from grading.findings import SEVERITIES, Finding
from trainer.radio.acts import Act
from trainer.radio.calls import Party
from trainer.radio.conversation import Conversation
from trainer.radio.exchange import Exchange
from trainer.radio.turns import Turn
from trainer.railway.events import Action, Happening
from trainer.railway.line import Line
from trainer.roles.register import Register
from trainer.session.exercise import Setup
from trainer.session.rulebook import Rulebook


class Scene:
    def __init__(self, book: Rulebook, line: Line, parties: Iterable[Party], drill: bool) -> None:
        self.book, self.line, self.drill = book, line, drill
        """In a drill the log holds the truth as well. In a transcript all that is known is what is said."""
        self.talk = Conversation(book.catalogue, parties, line)
        self.register = Register(line, self.talk, closed_cast=drill)
        self.settings: dict[str, dict[str, Any]] = {}
        """The exercise's apparatus settings: the layout that everybody works with, never what is due."""
        self.now = 0
        self.index = 0
        self.trains: dict[str, Happening] = {}
        """Each train's latest true position."""
        self.findings: dict[tuple[str | None, Hashable], Finding] = {}
        self.unread: dict[str, list[Turn]] = {}
        """Each party's calls that were not understood."""
        self.doubts: dict[Hashable, tuple[str, int]] = {}
        """Whose verdict could turn on a call that was not understood, and that call's index."""

    @classmethod
    def of(cls, setup: Setup) -> "Scene":
        scene = cls(setup.book, setup.line, (member.party for member in setup.exercise.cast), drill=True)
        scene.settings = setup.exercise.apparatus
        return scene

    def forget(self, exchange: Exchange) -> None:
        """Drop what was found against a call that its sender took back at once. Such keys are `("order", id, ...)`."""
        for slot in [
            slot for slot in self.findings if isinstance(slot[1], tuple) and slot[1][:2] == ("order", exchange.id)
        ]:
            del self.findings[slot]

    def drop_settled(self) -> None:
        """A call whose meaning has been made plain costs nothing, and leaves no verdict in doubt."""
        while self.talk.settled:
            index = self.talk.settled.pop()
            self.doubts = {slot: doubt for slot, doubt in self.doubts.items() if doubt[1] != index}
            self.unread = {who: [turn for turn in each if turn.index != index] for who, each in self.unread.items()}

    def is_moving(self, train: str) -> bool:
        """In truth. Never in a transcript."""
        last = self.trains.get(train)
        return last is not None and (last.kind == "started" or last.get("speed") > 0)


class Watcher:
    """The rules of one procedure. It knows no exercise: only the log and the block model.

    Each hook is called before the register takes the event in, so the register shows what was known just before.
    """

    def __init__(self, scene: Scene) -> None:
        self.scene, self.talk, self.register, self.line = scene, scene.talk, scene.register, scene.line
        self.block = scene.register.block

    def hear(self, turn: Turn) -> None:
        """One effect of a transmission."""

    def see(self, happening: Happening) -> None:
        """Something true; only in a drill."""

    def watch(self, action: Action) -> None:
        """Somebody's action; the happenings that it causes follow."""

    def finish(self) -> None:
        """The log has ended: judge what was never done."""

    @property
    def controller(self) -> str | None:
        party = self.talk.directory.first("controller")
        return party and party.id

    def had_supervisor(self, topic: str, turn: Turn, since: int = 0) -> bool:
        """Whether the Supervisor has agreed. In a transcript it is enough that he is cited, or has not objected."""
        if self.register.approved(topic, since) or self.scene.drill:
            return self.register.approved(topic, since)
        supervisor = self.talk.directory.first("supervisor")
        last = supervisor and self.talk.last_turns.get(supervisor.id)
        if not last:
            cited = any(name.role == "supervisor" for name in turn.call.reading.names)
            return cited and turn.call.reading.marks.isdisjoint(("denial", "no_supervisor"))
        reading = last[0].call.reading
        return "denial" not in reading.marks and not any(act.kind in ("correct", "hold") for act in reading.acts)

    def fault(
        self,
        rule: str,
        who: str | None,
        key: Hashable = None,
        /,
        *,
        index: int | None = None,
        due: Iterable[Act] = (),
        unless_said: Iterable[str | None] = (),
        since: int = 0,
        about: Collection[str] = (),
        softens: bool = False,
        **values: Any,
    ) -> None:
        """Record a finding. One with the same `who` and `key` is replaced, so that one slip stays one finding.
        A graver one stands, unless this `softens` it because the slip has been put right. A rule that the rulebook
        does not define is not graded.

        `unless_said` names people who could have cleared `who` by a call made at or after the time `since`. If a
        transcript has an unread call of theirs there, nobody is blamed, and the verdict needs review. With `about`, a
        call that the reader took for perhaps some other act does not count.
        Give `train=` where there is one: what later befalls that train is then shown as the consequence.
        """
        if who is None or who not in self.talk.directory.parties or rule not in self.scene.book.rules:
            return
        scene, spec = self.scene, self.scene.book.rules[rule]
        slot = who, (rule, scene.index) if key is None else key
        before = scene.findings.get(slot)
        if before and not softens and SEVERITIES.index(before.severity) > SEVERITIES.index(spec.severity):
            return
        if not scene.drill:
            for person in unless_said:
                recent = takewhile(lambda turn: turn.time >= since, reversed(scene.unread.get(person or "", [])))
                if call := next((turn for turn in recent if _may_be(turn, about)), None):
                    scene.doubts[slot] = who, call.index
                    return
        plain = {name: value.to_json() if isinstance(value, Act) else value for name, value in values.items()}
        at = index if index is not None else before.index if before else scene.index
        finding = Finding(who, rule, spec.clauses, spec.severity, spec.competence, at, plain, tuple(due))
        scene.findings[slot] = replace(finding, consequence=before.consequence) if before else finding

    def found(self, who: str | None, key: Hashable) -> Finding | None:
        return self.scene.findings.get((who, key))

    def acquit(self, who: str | None, key: Hashable) -> None:
        self.scene.findings.pop((who, key), None)
        self.scene.doubts.pop((who, key), None)

    def doubt(self, who: str | None, key: Hashable, index: int) -> None:
        """In a transcript, `who`'s verdict could turn on the unread call at `index`."""
        if who and not self.scene.drill:
            self.scene.doubts[who, key] = who, index


def _may_be(turn: Turn, kinds: Collection[str]) -> bool:
    unsure = turn.call.reading.unsure
    return not (kinds and unsure) or any(act.kind in kinds for act in unsure)
