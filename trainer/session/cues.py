"""Watching the log for an exercise's cues: its objectives, and the moments at which incidents strike."""

from collections.abc import Iterator
from typing import Any

from trainer.radio.conversation import Conversation
from trainer.radio.turns import Turn
from trainer.railway.events import Action, Happening
from trainer.session.exercise import Cue, Incident, Setup

Facts = dict[str, Any]


def facts_of(event: Turn | Action | Happening, talk: Conversation) -> Facts | None:
    """An event as the flat values that a cue is matched against."""
    if isinstance(event, Happening):
        return {**event.facts, "event": event.kind, "subject": event.subject}
    if isinstance(event, Action):
        return {"event": "did", "by": event.who, "name": event.name, "argument": event.argument}
    exchange = event.exchange
    if exchange is None:
        said = event.kind == "remark" and event.act is not None
        return {**event.act.to_json(), "event": "said", "by": event.speaker.id} if said and event.act else None
    names = {"sent": "said", "answered": "answered", "challenged": "challenged"}
    if event.kind == "read_back" and exchange.understood:
        name = "repeated"
    elif event.kind == "confirmed" and exchange.state == "agreed":
        name = "agreed"
    elif not (name := names.get(event.kind, "")):
        return None
    facts = {
        **{f"mark.{mark}": True for mark in event.call.reading.marks},
        **exchange.act.to_json(),
        "event": name,
        "by": exchange.sender.id,
        "for": exchange.receiver and exchange.receiver.id,
    }
    if "train" in facts:
        facts["train"] = talk.directory.driver(str(facts["train"])).id
    return facts


def matches(cue: Cue, facts: Facts) -> bool:
    return all(
        _plain(facts.get(key)) in map(_plain, value if isinstance(value, list) else [value])
        for key, value in cue.items()
    )


def _plain(value: object) -> str:
    """Points 12 are the same whether YAML gives a number or the log a text."""
    return f"{value:g}" if isinstance(value, float) else str(value)


class Agenda:
    """What is still to be met, and what is still to go wrong."""

    def __init__(self, setup: Setup) -> None:
        self.objectives = setup.objectives
        self.met: set[int] = set()
        self._unlocked = {at for at, objective in enumerate(self.objectives) if objective.after is None}
        incidents = [each for each in setup.exercise.incidents if not each.seats or setup.role in each.seats]
        self._waiting = [each for each in incidents if each.when]
        self.timed = [(setup.start + each.after, each) for each in incidents if not each.when]

    def notice(self, facts: Facts, now: int) -> Iterator[int]:
        """Yields the objectives that these facts meet."""
        for incident in [each for each in self._waiting if each.when and matches(each.when, facts)]:
            self._waiting.remove(incident)
            self.timed.append((now + incident.after, incident))
        for at, objective in enumerate(self.objectives):
            cues = objective.when if isinstance(objective.when, tuple) else (objective.when,)
            if at in self._unlocked and at not in self.met and any(matches(cue, facts) for cue in cues):
                self.met.add(at)
                yield at
            if objective.after and matches(objective.after, facts):
                self._unlocked.add(at)

    def striking(self, now: int) -> list[Incident]:
        due = [incident for time, incident in self.timed if time <= now]
        if due:
            self.timed = [(time, incident) for time, incident in self.timed if time > now]
        return due
