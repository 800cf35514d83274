"""A session step by step, beside the line as it truly was."""

from pathlib import Path
from threading import Event as Flag

from rich.text import Text
from textual import work
from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import VerticalScroll
from textual.widgets import Static

from trainer.clock import hhmmss
from trainer.errors import BadInput
from trainer.messages import pick
from trainer.records.casebook import Case
from trainer.records.replay import Step, steps, tell_charge, tell_history, tell_objectives
from trainer.tui import palette
from trainer.tui.diagram import Diagram
from trainer.tui.dialogs import Dialog
from trainer.tui.instructor.office import Office, verdict_cell
from trainer.tui.instructor.rulings import offer_rulings
from trainer.tui.page import BACK, Menu, Page, section


class ReplayScreen(Page[None]):
    AUTO_FOCUS = "Menu"
    BINDINGS = [
        Binding("n", "next", "office.key_next"),
        Binding("enter", "rule", "office.key_rule"),
        Binding("p", "play", "office.key_play"),
        Binding("h", "history", "office.key_history"),
        Binding("r", "report", "office.key_report"),
        Binding("f7", "pan(-1)", show=False),
        Binding("f8", "pan(1)", show=False),
        Binding("f9", "zoom", show=False),
        BACK,
    ]
    DEFAULT_CSS = """
    ReplayScreen Menu { height: 1fr; max-height: 100%; text-wrap: nowrap; text-overflow: ellipsis; }
    ReplayScreen #step { height: 1fr; max-height: 14; padding: 0 1; }
    """

    def __init__(self, office: Office, session_id: str, event: int | None = None) -> None:
        super().__init__()
        self.office, self.lang, self._opening = office, office.app.lang, event
        self.case = Case.of(office.store, session_id)
        self.steps = steps(self.case, self.lang)
        self.diagram, self.menu, self._hush = Diagram(self.case.setup, self.lang), Menu(), Flag()

    def heading(self) -> str:
        return f"{self.case.record.trainee or '-'} · {pick(self.case.setup.exercise.title, self.lang)}"

    def status(self) -> Text:
        record = self.case.record
        verdict = record.tell_verdict(self.lang)
        return verdict_cell(record.passed, f"{record.score} {verdict}") if record.finished else Text(verdict)

    def body(self) -> ComposeResult:
        yield section(self.diagram, self.t("office.truth"))
        yield section(VerticalScroll(self.menu, can_focus=False), self.t("office.steps"))
        yield section(VerticalScroll(Static(id="words"), id="step"), "")

    @property
    def step(self) -> Step | None:
        return self.steps[self.menu.highlighted or 0] if self.steps else None

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        shown = {
            "play": self.step and self.step.audio,
            "next": any(each.findings or each.items for each in self.steps),
            "rule": self.case.record.finished and self.step,
            "history": self.case.record.finished,
        }
        return bool(shown.get(action, True))

    def on_mount(self) -> None:
        """It opens where the trouble is."""
        noted = (each.index for each in self.steps if each.findings or each.items)
        event = next(noted, 0) if self._opening is None else self._opening
        self._fill(next((at for at, each in enumerate(self.steps) if each.index >= event), 0))
        for item in (each for each in self.case.items if each.event is None):
            self.notify(item.tell(self.lang), severity="warning", timeout=12, markup=False)

    def on_unmount(self) -> None:
        self._hush.set()

    def _fill(self, place: int) -> None:
        self.menu.set_options(map(_line, self.steps))
        self.menu.highlighted = place
        self.call_after_refresh(self.menu.scroll_to_highlight)

    def _reread(self) -> None:
        self.case = Case.of(self.office.store, self.case.record.id)
        self.steps = steps(self.case, self.lang)
        self._fill(self.menu.highlighted or 0)

    def on_option_list_option_highlighted(self) -> None:
        if not (step := self.step):
            return
        speaker = next((train.km for train in step.picture.trains if train.prefix == step.row.who), None)
        self.diagram.show(step.picture, speaker)
        lines = [Text.assemble((f"{step.row.who}: " if step.row.who else "", "bold"), step.row.text)]
        if step.row.own and step.row.understood and not step.findings:
            lines.append(Text(f"↳ {step.row.understood}", palette.QUIET))
        lines += [Text(f"? {item.tell(self.lang)}", palette.AMBER) for item in step.items]
        for charge, told in step.findings:
            sign, colour = palette.SEVERITIES[charge.finding.severity]
            head, *rest = tell_charge(charge, told, self.lang)
            lines += [Text(f"{sign} {head}", palette.QUIET if charge.dismissed else colour), *map(Text, rest)]
        self.query_one("#words", Static).update(Text("\n").join(lines))
        frame = self.query_one("#step")
        frame.border_title = Text(f"{self.t('instructor.event')} {step.index + 1} · {hhmmss(step.row.time)}")
        frame.scroll_home(animate=False)
        self.refresh_bars()

    def on_option_list_option_selected(self) -> None:
        self.action_rule()

    def action_rule(self) -> None:
        if self.step and self.case.record.finished:
            offer_rulings(self.office, self.case, self.step, self._reread)

    def action_next(self) -> None:
        noted = [at for at, each in enumerate(self.steps) if each.findings or each.items]
        self.menu.highlighted = next((at for at in noted if at > (self.menu.highlighted or 0)), noted[0])

    def action_history(self) -> None:
        lines = [*tell_objectives(self.case, self.lang), "", *tell_history(self.case, self.lang)]
        self.app.push_screen(Dialog(self.t("office.history", id=self.case.record.id), "\n".join(lines)))

    def action_report(self) -> None:
        from trainer.records.reports import session_report

        session_id = self.case.record.id
        name = f"session-{session_id[:8]}.html"
        self.office.save_page(name, lambda: session_report(self.office.store, session_id, self.lang))

    def action_pan(self, sections: int) -> None:
        self.diagram.pan(sections)

    def action_zoom(self) -> None:
        self.diagram.zoom()

    def action_play(self) -> None:
        if self.step and self.step.audio:
            self._hush.set()
            self._hush = Flag()
            self._play(self.step.audio, self._hush)

    @work(thread=True)
    def _play(self, path: Path, hush: Flag) -> None:
        from contextlib import closing

        from trainer.speech.faults import as_bad_input
        from trainer.speech.preferences import Preferences
        from voices.audio import read_audio
        from voices.devices import Loudspeaker

        try:
            loudspeaker = Loudspeaker(Preferences.saved().loudspeaker)
            with as_bad_input(), closing(loudspeaker.worker):
                loudspeaker.play(read_audio(path), hush)
        except BadInput as error:
            self.notify(str(error), severity="warning", timeout=12, markup=False)


def _line(step: Step) -> Text:
    standing = [charge.finding.severity for charge, _ in step.findings if not charge.dismissed]
    worst = max(standing, key=list(palette.SEVERITIES).index, default=None)
    other = ("?", palette.AMBER) if step.items else ("~" if step.findings else " ", palette.QUIET)
    row = step.row
    return Text.assemble(
        palette.SEVERITIES[worst] if worst else other,
        ("♪" if step.audio else " ", palette.BLUE),
        (f"{hhmmss(row.time)} ", palette.QUIET),
        (f"{row.who}: ", palette.AMBER if row.own else palette.BLUE) if row.who else ("◆ ", palette.GREEN),
        row.text,
    )
