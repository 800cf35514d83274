"""The log in words: as one seat lived it, or as it truly was."""

from dataclasses import dataclass
from typing import Literal

from trainer.messages import area, pick, tr
from trainer.radio.acts import Catalogue
from trainer.radio.calls import Transmission
from trainer.railway.events import Action, Happening
from trainer.session.exercise import Setup
from trainer.session.log import Event

_NO_ACT = ("chatter", "disregard", "retraction", "denial", "question", "condition", "consent")
"""Marks that say why a call holds no act."""


@dataclass(frozen=True, slots=True)
class Row:
    time: int
    kind: Literal["call", "action", "sight"]
    who: str
    """The speaker as the screen names them; empty for a happening."""
    text: str
    own: bool = False
    understood: str = ""
    """How a call was read."""


def row(event: Event, setup: Setup, lang: str, truth: bool = False) -> Row | None:
    """The event as the trainee's seat shows it, or None where that seat knows nothing of it."""
    if isinstance(event, Happening):
        text = tell(event, lang) if truth or event.is_seen_by(setup.trainee) else ""
        return Row(event.time, "sight", "", text) if text else None
    own, who = event.who == setup.trainee, label(event.who, setup, lang)
    if isinstance(event, Action):
        return Row(event.time, "action", who, event.text, own) if own or truth else None
    if event.lost and not (own or truth):
        return None
    return Row(event.time, "call", who, event.text, own, understood(event, setup.book.catalogue, lang))


def label(who: str, setup: Setup, lang: str) -> str:
    member = next(member for member in setup.exercise.cast if member.id == who)
    return member.party.name or pick(setup.book.roles[member.role].name, lang)


def understood(call: Transmission, catalogue: Catalogue, lang: str) -> str:
    reading = call.reading
    parts = [catalogue.describe(act, lang) for act in reading.acts]
    loose = {name: value for name, value in reading.loose.items() if name != "train"}
    if loose and not parts:
        parts.append(catalogue.describe_values(loose, lang))
    if doubts := [pick(catalogue.fields[name].name, lang) for name in reading.doubts if name in catalogue.fields]:
        parts.append(tr("session.doubtful", lang, fields=", ".join(doubts)))
    parts += [tr("session.on_condition", lang, act=catalogue.describe(act, lang)) for act in reading.conditional]
    if reading.unsure:
        parts += [tr("session.perhaps", lang, act=catalogue.describe(act, lang)) for act in reading.unsure]
    elif reading.unread:
        parts.append(tr("session.partly_unread" if reading.acts else "session.unread", lang))
    withheld = next((mark for mark in _NO_ACT if mark in reading.marks), None)
    return "; ".join(parts) or tr(f"session.only_{withheld or 'call'}", lang)


def tell(happening: Happening, lang: str) -> str:
    """A kind with a dot is a message key; any other is in `messages/happening.yaml`. One with no text is silent."""
    name, _, entry = happening.kind.rpartition(".")
    name = name or "happening"
    entry = next((fuller for fact in happening.facts if (fuller := f"{entry}_{fact}") in area(name)), entry)
    if entry not in area(name):
        return ""
    facts = {key: round(value, 1) if isinstance(value, float) else value for key, value in happening.facts.items()}
    return tr(f"{name}.{entry}", lang, **{"subject": happening.subject, **facts})
