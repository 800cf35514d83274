"""A trainee's own sessions: resuming one that is unfinished, and opening the debrief of one that is over."""

from typing import TYPE_CHECKING

from rich.text import Text
from textual.app import ComposeResult
from textual.binding import Binding
from textual.widgets import Static

from trainer.messages import tr
from trainer.records.rows import SessionRecord, local
from trainer.tui import palette
from trainer.tui.choices import describe, own_sessions
from trainer.tui.page import BACK, Menu, Page

if TYPE_CHECKING:
    from trainer.tui.app import CambioApp

MOST = 200
"""Sessions listed. The instructor's screens reach the older ones."""


def latest_unfinished(app: "CambioApp") -> str | None:
    return next((" · ".join(describe(app.store, each, app.lang)) for each in app.store.unfinished(app.trainee)), None)


def resume_latest(app: "CambioApp") -> None:
    for record in app.store.unfinished(app.trainee)[:1]:
        resume(app, record.id)


def resume(app: "CambioApp", session_id: str) -> None:
    """A session that this release cannot replay can still be graded as it stands."""
    from trainer.records.sitting import CannotReplay, Sitting, close_as_it_stands
    from trainer.tui.dialogs import Choice

    def close(agreed: bool | None) -> None:
        if agreed:
            with app.guarded():
                close_as_it_stands(app.store, session_id)
                app.debrief(session_id)

    try:
        app.sit(Sitting.resume(app.store, session_id))
    except CannotReplay as error:
        options = {True: tr("choosing.grade_as_it_stands"), False: tr("choosing.leave_it")}
        app.push_screen(Choice(tr("menu.resume"), options, str(error)), close)


def result(record: SessionRecord) -> Text:
    if record.score is None:
        return Text(f"… {tr('choosing.unfinished')}", palette.QUIET)
    sign, colour = palette.VERDICTS[record.passed]
    return Text.assemble((sign, colour), f" {record.score:3}")


class HistoryScreen(Page[None]):
    BINDINGS = [Binding("enter", "open", "menu.key_open"), BACK]
    DEFAULT_CSS = "HistoryScreen Menu { height: 1fr; max-height: 100%; margin: 1; text-wrap: nowrap; }"

    def __init__(self, _app: "CambioApp") -> None:
        super().__init__()
        self._records: list[SessionRecord] = []
        self._names: dict[tuple[str, str], tuple[str, str]] = {}

    def heading(self) -> str:
        return self.t("menu.history")

    def body(self) -> ComposeResult:
        yield Static(self.t("choosing.no_sessions"), id="empty", classes="padded quiet")
        yield Menu()

    def on_screen_resume(self) -> None:
        app, menu = self.cambio, self.query_one(Menu)
        with app.guarded():
            self._records = own_sessions(app.store, app.trainee, MOST)
            menu.set_options(map(self._row, self._records))
            menu.highlighted = 0
        self.query_one("#empty").display = not self._records

    def _row(self, record: SessionRecord) -> Text:
        played = record.exercise, record.role
        if played not in self._names:
            self._names[played] = describe(self.cambio.store, record, self.cambio.lang)
        title, seat = map(Text, self._names[played])
        title.truncate(min(max(self.app.size.width - 52, 10), 50), overflow="ellipsis", pad=True)
        seat.truncate(12, overflow="ellipsis", pad=True)
        return Text("  ").join([Text(local(record.started)), title, seat, result(record)])

    def on_option_list_option_selected(self) -> None:
        self.action_open()

    def action_open(self) -> None:
        if self._records:
            record = self._records[self.query_one(Menu).highlighted or 0]
            with self.cambio.guarded():
                self.cambio.debrief(record.id) if record.finished else resume(self.cambio, record.id)
