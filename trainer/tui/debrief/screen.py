"""The debrief: the verdict, each finding beside the words that caused it, and the true log."""

from rich.console import Group, RenderableType
from rich.text import Text
from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Vertical, VerticalScroll
from textual.widgets import ContentSwitcher, Static, Tab, Tabs

from grading.explanation import Explanation
from trainer.clock import hhmm, hhmmss
from trainer.messages import pick
from trainer.records.rows import name_key
from trainer.records.sitting import Sitting
from trainer.records.store import Store
from trainer.tui import palette
from trainer.tui.briefing import columns, titled
from trainer.tui.debrief.contents import Debrief, finding_line
from trainer.tui.diagram import Diagram
from trainer.tui.dialogs import Question
from trainer.tui.page import BACK, Menu, Page, section
from trainer.tui.transcript import Transcript

BAR = 20


class DebriefScreen(Page[None]):
    BINDINGS = [
        Binding("enter", "next_lesson", "learning.key_next"),
        Binding("right", "turn(1)", "result.key_tabs", key_display="←→", priority=True),
        Binding("left", "turn(-1)", show=False, priority=True),
        Binding("t", "retry", "result.key_retry"),
        Binding("c", "dispute", "result.key_dispute"),
        Binding("n", "again", "result.key_again"),
        Binding("pageup", "page(-1)", show=False, priority=True),
        Binding("pagedown", "page(1)", show=False, priority=True),
        BACK,
    ]
    DEFAULT_CSS = """
    DebriefScreen #verdict { padding: 0 2; margin-top: 1; }
    DebriefScreen ContentSwitcher { height: 1fr; }
    DebriefScreen #summary { padding: 0 2; }
    DebriefScreen Menu { height: auto; max-height: 25%; text-wrap: nowrap; text-overflow: ellipsis; }
    DebriefScreen #particulars { padding: 0 1; margin-bottom: 1; }
    DebriefScreen Tabs { margin-left: 1; }
    """

    def __init__(self, store: Store, session_id: str, lang: str) -> None:
        super().__init__()
        self._store, self.debrief = store, Debrief(store, session_id, lang)
        self._tab = "summary"

    def heading(self) -> str:
        return pick(self.debrief.setup.exercise.title, self.debrief.lang)

    def status(self) -> Text:
        setup = self.debrief.setup
        names = (self.debrief.record.trainee[:24], pick(setup.book.roles[setup.role].name, self.debrief.lang))
        return Text(" · ".join(filter(None, names)), palette.QUIET)

    def body(self) -> ComposeResult:
        debrief = self.debrief
        sign, colour = palette.VERDICTS[debrief.grade.passed]
        verdict = (f" {sign} {debrief.verdict.upper()} ", f"bold reverse {colour}")
        yield Static(Text.assemble(verdict, (f"  {debrief.grade.score}/100  ", "bold"), debrief.reason), id="verdict")
        names = ("summary", "findings", "log") if debrief.findings else ("summary", "log")
        tabs = Tabs(*(Tab(self.t(f"result.{name}", count=len(debrief.findings)), id=f"to-{name}") for name in names))
        tabs.can_focus = False
        yield tabs
        with ContentSwitcher(initial="summary"):
            with VerticalScroll(id="summary"):
                yield Static(self._summary())
            if debrief.findings:
                with Vertical(id="findings"):
                    yield Menu(*(Text(f"{hhmm(e.time)} {finding_line(e, debrief.lang)}") for e in debrief.findings))
                    with section(VerticalScroll(id="detail", can_focus=False), ""):
                        yield Static(id="particulars")
                        yield Diagram(debrief.setup, debrief.lang)
            with Vertical(id="log"):
                yield self._log()

    def _summary(self) -> Group:
        debrief, parts = self.debrief, list[RenderableType]()
        objectives = ((Text(*palette.VERDICTS[met]), words) for met, words in debrief.objectives)
        competences = (
            (f"{self.t(f'debrief.term_{name}')} ", self._bar(score))
            for name, score in debrief.grade.competences.items()
        )
        findings = [(Text(hhmm(each.time), palette.QUIET), self._line(each)) for each in debrief.findings]
        parts.append(titled(self.t("debrief.objectives"), columns(*objectives)))
        if findings:
            more = Text(self.t("result.see_findings"), palette.QUIET)
            parts.append(titled(self.t("result.findings", count=len(findings)), columns(*findings), more))
        else:
            parts.append(Text(f"{self.t('debrief.no_findings')}\n"))
        parts.append(titled(self.t("result.competences"), columns(*competences)))
        if debrief.unread:
            calls = ((Text(hhmm(call.time), palette.QUIET), call.text) for call in debrief.unread)
            parts.append(titled(self.t("debrief.not_understood"), columns(*calls)))
        if debrief.advice:
            parts.append(titled(self.t("result.advice"), *map(Text, debrief.advice)))
        record = debrief.record
        facts = self.t(
            "result.facts", id=record.id, seed=record.seed, length=hhmmss(record.seconds), hints=record.hints
        )
        return Group(*parts, Text(facts, palette.QUIET))

    def _line(self, told: Explanation) -> Text:
        return Text(finding_line(told, self.debrief.lang), palette.SEVERITIES[told.finding.severity][1])

    def _bar(self, score: int) -> Text:
        full = score * BAR // 100
        colour = palette.GREEN if score >= self.debrief.setup.book.scoring.pass_mark else palette.AMBER
        return Text.assemble(("━" * full, colour), ("┈" * (BAR - full), palette.RULE), f" {score:3}")

    def _log(self) -> Transcript:
        transcript = Transcript(follow=False)
        for row, findings in self.debrief.log():
            if row:
                transcript.add_row(row, understood=row.own)
            for each in findings:
                transcript.add(self._line(each))
        return transcript

    def on_tabs_tab_activated(self, event: Tabs.TabActivated) -> None:
        self._tab = self.query_one(ContentSwitcher).current = str(event.tab.id).removeprefix("to-")
        self.query_one({"summary": "#summary", "findings": "Menu", "log": "Transcript"}[self._tab]).focus()
        self.refresh_bars()

    @property
    def _chosen(self) -> Explanation:
        return self.debrief.findings[self.query_one(Menu).highlighted or 0]

    def on_option_list_option_highlighted(self) -> None:
        told, diagram = self._chosen, self.query_one(Diagram)
        parts = ((Text(f"{label} ", f"bold {palette.BLUE}"), words) for label, words in self.debrief.particulars(told))
        self.query_one("#particulars", Static).update(Group(self._line(told), columns(*parts)))
        picture = self.debrief.picture(told.finding.index)
        train = told.finding.values.get("train")
        diagram.show(picture, next((each.km for each in picture.trains if each.prefix == train), None))
        section(diagram, self.t("result.truth_at", time=hhmmss(told.time)))
        self.query_one("#detail").scroll_home(animate=False)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        """Only the session's own trainee plays it again or contests it."""
        own = name_key(self.debrief.record.trainee) in ("", name_key(self.cambio.trainee))
        if action in ("retry", "dispute"):
            return own and self._tab == "findings"
        if action == "next_lesson":
            return own and self._tab != "findings" and not self.debrief.record.exam
        return own or action != "again"

    def action_turn(self, way: int) -> None:
        tabs = self.query_one(Tabs)
        tabs.action_next_tab() if way > 0 else tabs.action_previous_tab()

    def action_page(self, way: int) -> None:
        pane = self.query_one({"summary": "#summary", "findings": "#detail", "log": "Transcript"}[self._tab])
        pane.scroll_relative(y=way * max(pane.size.height - 1, 1), animate=False)

    def action_retry(self) -> None:
        app = self.cambio
        with app.guarded():
            sitting = Sitting.retry_from(self._store, self.debrief.record.id, self._chosen.finding.index)
            self.dismiss()
            app.sit(sitting)

    def action_next_lesson(self) -> None:
        from trainer.tui.learning.ways import practise

        app = self.cambio
        self.dismiss()
        with app.guarded():
            practise(app)

    def action_again(self) -> None:
        app, record = self.cambio, self.debrief.record
        self.dismiss()
        app.brief(record.exercise, record.role)

    def action_dispute(self) -> None:
        from trainer.records.reviews import dispute

        told = self._chosen

        def send(reason: str | None) -> None:
            if reason:
                with self.cambio.guarded():
                    dispute(self._store, self.debrief.record.id, told.finding, reason)
                    self.notify(self.t("result.disputed"))

        words = f"{told.text}\n\n{self.t('result.ask_reason')}"
        self.app.push_screen(Question(self.t("result.dispute"), words, longest=500), send)
