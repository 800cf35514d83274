"""The event log's stored form. The log is the session: screen, grade, replay and export are readings of it."""

from dataclasses import asdict
from typing import Any

from trainer.radio.acts import Act
from trainer.radio.calls import UNSTATED, Name, Reading, Spoken, Transmission
from trainer.railway.events import Action, Happening

Event = Transmission | Action | Happening


def to_json(event: Event) -> dict[str, Any]:
    if isinstance(event, Happening):
        facts = {"kind": event.kind, "subject": event.subject, "facts": dict(event.facts)}
        return {"type": "happening", "time": event.time, **facts, "seen_by": list(event.seen_by)}
    if isinstance(event, Action):
        return {"type": "action", **asdict(event)}
    reading = event.reading
    return {
        "type": "transmission",
        **{name: getattr(event, name) for name in ("time", "who", "text", "begun", "model", "lost")},
        "spoken": event.spoken and asdict(event.spoken),
        "reading": {
            "acts": [act.to_json() for act in reading.acts],
            "names": [asdict(name) for name in reading.names],
            "speaker": reading.speaker and asdict(reading.speaker),
            "loose": dict(reading.loose),
            "doubts": list(reading.doubts),
            "unread": reading.unread,
            "marks": sorted(reading.marks),
            **{name: [act.to_json() for act in acts] for name in UNSTATED if (acts := getattr(reading, name))},
        },
    }


def from_json(stored: dict[str, Any]) -> Event:
    """The inverse of `to_json`. A damaged record raises KeyError, TypeError or ValueError."""
    rest = {name: value for name, value in stored.items() if name != "type"}
    if stored["type"] == "happening":
        return Happening(**{**rest, "seen_by": tuple(rest["seen_by"])})
    if stored["type"] == "action":
        return Action(**rest)
    read = rest["reading"]
    reading = Reading(
        acts=tuple(map(Act.from_json, read["acts"])),
        names=tuple(Name(**name) for name in read["names"]),
        speaker=read["speaker"] and Name(**read["speaker"]),
        loose=read["loose"],
        doubts=tuple(read["doubts"]),
        unread=read["unread"],
        marks=frozenset(read["marks"]),
        **{name: tuple(map(Act.from_json, read.get(name, ()))) for name in UNSTATED},
    )
    return Transmission(**{**rest, "reading": reading, "spoken": rest["spoken"] and Spoken(**rest["spoken"])})
