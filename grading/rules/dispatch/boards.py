"""The warning boards (4.2.1; Annex 1, 4.1), judged as they stand once the foreman has reported the limit signed."""

from typing import Any

from grading.rules.dispatch.following import Following
from grading.scene import Scene
from trainer.radio.exchange import Exchange
from trainer.radio.turns import Turn
from trainer.railway.events import Happening
from trainer.railway.speed_limits import Limit, WarningTable
from trainer.roles.dispatch.foreman import report_of, says


class Boards(Following):
    def __init__(self, scene: Scene) -> None:
        super().__init__(scene)
        self._table = WarningTable.model_validate(scene.book.tables["warning"])
        self._signed: Exchange | None = None

    def see(self, happening: Happening) -> None:
        super().see(happening)
        if happening.kind == "dispatch.board" and self._signed and self.journeys.limit:
            self._judge_board(self._signed, self.journeys.limit, happening.get("way"), happening.get("metres"))

    def hear(self, turn: Turn) -> None:
        report, limit = turn.sends("restrict_speed"), self.journeys.limit
        if report is None or limit is None or turn.speaker.role != "foreman" or self.register.lacking(report):
            return
        self._judge_report(report, limit)
        if report.act.get("signing") == "signed":
            self._signed = report
            for way, metres in self.journeys.boards.items():
                self._judge_board(report, limit, way, metres)

    def _judge_report(self, report: Exchange, limit: Limit) -> None:
        act, who, key = report.act, report.sender.id, ("order", report.id, "limit")
        if act.get("signing") == "signed" and not limit.signed:
            self.fault("reported_signed_without_boards", who, key)
        elif not says(act, limit):
            rule = "limit_reported_inexactly" if Limit.of(act.fields).covers(limit) else "limit_misreported"
            self.fault(rule, who, key, due=[report_of(limit)], said=act, right=report_of(limit))

    def _judge_board(self, report: Exchange, limit: Limit, way: int, metres: int) -> None:
        least, most = self.journeys.board_range(self._table, limit, way)
        if not least <= metres <= most:
            rule, due = ("board_too_near", least) if metres < least else ("board_too_far", most)
            table = self._table.distance(self.journeys.site["before"], limit.speed) or 0
            km = round(limit.entry(way) - metres / 1000 * way, 3)
            values: dict[str, Any] = {
                "metres": metres,
                "km": km,
                "table": table,
                "correction": due - table,
                "right": due,
            }
            self.fault(rule, report.sender.id, ("board", way), **values)
