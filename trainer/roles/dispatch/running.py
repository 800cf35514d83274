"""Driving as on any line, but a stop given in words is also lifted by its giver's portable signal."""

from trainer.roles.dispatch.knowledge import held
from trainer.roles.driver import running
from trainer.roles.driver.cab import Aim


class Running(running.Running):
    def restraint(self) -> Aim | None:
        return Aim("hints.stop_as_ordered", "C.1") if held(self, self.me.id) else None
