"""The licences so far, and what a call or a bell signal says in their light."""

from collections import Counter
from collections.abc import Iterator

from trainer.radio.acts import Act
from trainer.radio.calls import Reading
from trainer.radio.turns import Turn
from trainer.railway.events import Happening
from trainer.roles.licensing.licence import Licence, StaffSteps
from trainer.roles.licensing.messages import BELL_ACTS, Message
from trainer.roles.licensing.traffic import Traffic

_STANCES = frozenset({"request_licence", "grant_licence", "refuse_licence", "acknowledge_refusal", "cancel_licence"})


def _at_odds(acts: list[Act]) -> bool:
    """Two stances on one train's licence can go together ("refusal noted, and I ask again"); three say nothing."""
    stances = Counter(train for train, kind in {(act.get("train"), act.kind) for act in acts} if kind in _STANCES)
    return any(count > 2 for count in stances.values())


class Correspondence(Traffic):
    def __init__(self) -> None:
        super().__init__()
        self.licences: list[Licence] = []
        self.by_staff = False
        self.staff = StaffSteps()
        self._last_call = -1

    def latest(self, train: str | None, *, asker: str = "", giver: str = "", states: str = "") -> Licence | None:
        """The newest licence that fits. With no train named, any train's."""
        for each in reversed(self.licences):
            named = train is None or each.train == train
            sided = asker in ("", each.asker) and giver in ("", each.giver)
            if named and sided and (not states or each.state in states.split()):
                return each
        return None

    def messages(self, event: Turn | Happening) -> Iterator[Message]:
        """What an event says to the other station. A call has several turns, and is read at the first."""
        if isinstance(event, Happening):
            kind = "grant_licence" if event.kind == "licensing.crank" else BELL_ACTS.get(event.get("bell"))
            if kind:
                yield Message(event.subject, event.time, Act(kind))
        elif event.index != self._last_call and event.speaker.id in self.stations:
            self._last_call, who, reading = event.index, event.speaker.id, event.call.reading
            for act in self.acts_of(who, reading):
                yield Message(who, event.time, act, reading)

    def acts_of(self, who: str, reading: Reading) -> list[Act]:
        """A call's acts as the other agent takes them: an arrival first, and an echo as an acknowledgement."""
        acts = [act for act in reading.acts if act.kind == "grant_on_condition"] or list(reading.acts)
        if _at_odds(acts):
            return []
        spare = {name.name for name in reading.names if name.role} - {act.get("train") for act in acts} - {""}
        lone = self._prefix(spare.pop()) if len(spare) == 1 and "train" not in reading.doubts else None
        bare = not acts and not reading.unread
        if bare and lone in self.runs and self.staff.asker == who and self.staff.awaits_answer:
            return [Act.of("request_licence", train=lone)]  # the bell has asked, and the telephone adds the prefix
        cited = {self._prefix(act.get("train")) for act in acts if act.kind == "report_arrival"}
        taken: list[Act] = []
        for said in sorted(acts, key=lambda act: act.kind != "report_arrival"):
            act = said.but(train=self._prefix(said.get("train")))
            if act.kind in ("grant_licence", "refuse_licence", "request_licence") and act.get("train") in cited:
                act = act.but(train=None)  # the reader has lent it the last train's prefix
            if act.kind == "report_arrival":
                act = act.but(train=act.get("train", lone), state=self._state(who, act, reading))
            if self._is_echo(who, act, noting=any(each.kind.startswith("acknowledge") for each in acts)):
                refusal = act.kind == "refuse_licence"
                act = Act.of("acknowledge_refusal", train=act.get("train")) if refusal else Act("acknowledge")
            taken += [act] if act not in taken else []
        return taken

    def _state(self, who: str, arrival: Act, reading: Reading) -> str | None:
        """The refusal's formula has no word for it (839), and says by itself that the line is not clear."""
        refusing = any(act.kind == "refuse_licence" for act in reading.acts)
        divided = who in self.last_in and not self.last_in[who].complete
        state: str | None = arrival.get("state")
        return state or ("incomplete" if "divided" in reading.marks or (refusing and divided) else None)

    def _is_echo(self, who: str, act: Act, noting: bool) -> bool:
        """Whether it only says back what the other station has sent."""
        train = act.get("train")
        if train is None and not noting:
            return False
        if act.kind == "report_arrival":
            theirs, own = self.last_in.get(self.other(who)), self.last_in.get(who)
            unnamed = (
                train is None and (own is None or own.notified) and not self.latest(None, giver=who, states="departed")
            )
            return theirs is not None and theirs.notified and (unnamed or train == theirs.train)
        if (licence := self.latest(train)) is None:
            return False
        asked_by_him = licence.asker == who
        return {
            "grant_licence": asked_by_him and licence.holds_section,
            "refuse_licence": asked_by_him and licence.was_refused,
            "report_departure": not asked_by_him and licence.announced,
            "cancel_licence": not asked_by_him and licence.state == "cancelled",
        }.get(act.kind, False)

    def _prefix(self, said: str | None) -> str | None:
        """A train may be named by its number alone."""
        known = {*self.runs, *(arrival.train for arrival in self.last_in.values())}
        alike = [train for train in known if "".join(filter(str.isdigit, train)) == said]
        return alike[0] if len(alike) == 1 else said
