"""The controller tells drivers of restrictions and changed conditions, and has them repeated (RO 2.2.7, 2.6.8)."""

from collections.abc import Iterator

from trainer.railway.events import Happening
from trainer.roles.controller.desk import ControllerDuty
from trainer.roles.moves import Move, say
from trainer.roles.notices import Notice, notice_of
from trainer.roles.post import Post


class ControllerNotices(ControllerDuty):
    def __init__(self, post: Post) -> None:
        super().__init__(post)
        self._notices: list[Notice] = []

    def see(self, happening: Happening) -> None:
        if notice := notice_of(happening, self.register):
            self._notices.append(notice)

    def moves(self) -> Iterator[Move]:
        for notice in self._notices:
            why, clause = (
                ("hints.tell_restriction", "2.2.7.1")
                if notice.act.kind == "restrict_speed"
                else ("hints.tell_change", "2.6.8.3")
            )
            for driver in self.bound_for(notice.affects):
                if not notice.was_told(driver.id, self.register):
                    act = notice.act.but(train=driver.id, line=self.line_field(notice.act.get("line")))
                    yield say(why, clause, driver.party, act, at=self.post.began + driver.starts)
