"""A station's train register: a row for each train, and a time in each column."""

from dataclasses import dataclass, field

HEADINGS = {"request": "PL", "answer": "R", "departure": "S", "arrival": "E", "cancellation": "SE"}
"""Each column, and the telegraph code at its head."""


@dataclass(frozen=True, slots=True)
class Entry:
    train: str
    column: str
    time: int
    """The time that was written down."""
    written: int
    """When that was done."""


@dataclass(slots=True)
class Logbook:
    """Nothing is rubbed out: a correction is one more entry."""

    entries: list[Entry] = field(default_factory=list)

    def write(self, entry: Entry) -> None:
        self.entries.append(entry)

    def of(self, train: str, column: str) -> list[Entry]:
        return [each for each in self.entries if (each.train, each.column) == (train, column)]

    def rows(self) -> dict[str, dict[str, int]]:
        """Each train's latest times. The train last written of comes last."""
        rows: dict[str, dict[str, int]] = {}
        for each in self.entries:
            rows[each.train] = {**rows.pop(each.train, {}), each.column: each.time}
        return rows
