"""Keeping the train register (847 to 851)."""

from collections.abc import Iterator

from trainer.clock import hhmm
from trainer.railway.logbook import HEADINGS
from trainer.roles.licensing.station import StationDuty
from trainer.roles.moves import Move


class Books(StationDuty):
    def moves(self) -> Iterator[Move]:
        if steps := self.account.unwritten(self.me.id):
            train = steps[0].train
            cells = " ".join(f"{HEADINGS[step.column]} {hhmm(step.time)}" for step in steps if step.train == train)
            yield self.work("write_up", "847", f"register {train} {cells}")
