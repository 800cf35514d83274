"""Driving as on any line, but a stop given in words is also lifted by its giver's portable signal."""

from collections.abc import Iterator
from dataclasses import replace

from trainer.roles.dispatch.knowledge import held
from trainer.roles.driver import running
from trainer.roles.driver.cab import Aim
from trainer.roles.moves import Move


class Running(running.Running):
    def restraint(self) -> Aim | None:
        return Aim("hints.stop_as_ordered", "C.1") if held(self, self.me.id) else None

    def moves(self) -> Iterator[Move]:
        """No clause of this book obliges a driver to gather speed again."""
        return (replace(move, clause="") if move.why == "hints.resume_speed" else move for move in super().moves())
