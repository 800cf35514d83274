"""What passes between the two stations, and what of it belongs in a register."""

from dataclasses import dataclass

from trainer.clock import seconds_of
from trainer.radio.acts import Act
from trainer.radio.calls import Reading
from trainer.railway.logbook import Entry

CLOSE_ENOUGH = 180
"""Seconds by which a time that is sent or written may be out: clocks are read to the minute, and writing takes time."""
IN_ADVANCE = 60
"""Seconds by which an entry may come before its message: some write first and then send."""
BELL_ACTS = {
    "acknowledge": "acknowledge",
    "departed": "report_departure",
    "arrived": "report_arrival",
    "cancel": "cancel_licence",
}


@dataclass(frozen=True, slots=True)
class Message:
    """One act from an agent to the other. A bell signal or a turn of the magneto has no `reading`."""

    who: str
    time: int
    act: Act
    reading: Reading | None = None

    def has(self, *kinds: str) -> Act | None:
        """An act of these kinds in the same telegram."""
        return next((act for act in self.reading.acts if act.kind in kinds), None) if self.reading else None

    @property
    def gives_reason(self) -> bool:
        """One of the usual reasons, or any other that is put as one."""
        return "reason" in self.act.fields or bool(self.reading and self.reading.marks & {"because", "divided"})

    def stated(self, otherwise: int) -> int:
        return seconds_of(self.act.get("time"), near=self.time) if "time" in self.act.fields else otherwise


@dataclass(frozen=True, slots=True)
class Step:
    """Something that belongs in an agent's register (847)."""

    train: str
    column: str
    time: int
    known: int
    """When he learnt of it."""

    def is_written(self, entry: Entry) -> bool:
        same = (entry.train, entry.column) == (self.train, self.column) and entry.written >= self.known - IN_ADVANCE
        return same and min(abs(entry.time - self.time), abs(entry.time - self.known)) <= CLOSE_ENOUGH
