"""The session list with its filters, and the review queue."""

from dataclasses import asdict
from datetime import date
from typing import TYPE_CHECKING, get_args

from rich.text import Text
from textual.binding import Binding

from trainer.records.overview import sparkline
from trainer.records.rows import Filter, SessionRecord, Verdict, day_of, local
from trainer.tui import palette
from trainer.tui.choices import describe
from trainer.tui.instructor.forms import Answers, Field
from trainer.tui.instructor.office import Listing, Office, cell, verdict_cell
from trainer.tui.page import BACK

if TYPE_CHECKING:
    from trainer.records.casebook import Item

PAGE = 100
"""Rows at a time, so that a list opens as quickly with years of records as with none."""


def open_replay(office: Office, session_id: str, event: int | None = None) -> None:
    from trainer.tui.instructor.replay import ReplayScreen

    office.app.push_screen(ReplayScreen(office, session_id, event))


class SessionsScreen(Listing[SessionRecord]):
    BINDINGS = [
        Binding("enter", "open", "office.key_replay"),
        Binding("f", "filter", "office.key_filter"),
        Binding("o", "turn(1)", "office.key_older"),
        Binding("n", "back_a_page", "office.key_newer"),
        Binding("r", "report", "office.key_report"),
        BACK,
    ]

    def __init__(self, office: Office, only: Filter) -> None:
        super().__init__(office)
        self._only, self._first, self._total = only, 0, 0

    def heading(self) -> str:
        return self.t("office.sessions")

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        shown = {"turn": self._first + PAGE < self._total, "back_a_page": self._first > 0}
        return (shown | {"report": self._only.trainee is not None}).get(action, True)

    def read(self) -> tuple[str, list[SessionRecord]]:
        records, self._total = self.store.sessions(self._only, PAGE, self._first), self.store.count(self._only)
        shown = {"first": self._first + bool(records), "last": self._first + len(records), "total": self._total}
        chosen = asdict(self._only) | {
            "verdict": self._only.verdict and self.t(f"instructor.verdict_{self._only.verdict}"),
            "since": self._only.since and f"≥ {self._only.since}",
            "until": self._only.until and f"≤ {self._only.until}",
        }
        above = " · ".join([self.t("office.showing", **shown), *(str(each) for each in chosen.values() if each)])
        if self._only.trainee and (scores := [each.score for each in records[:50] if each.score is not None]):
            above += f"\n{self.t('instructor.trend')}: {sparkline(scores[::-1])}"
        return above, records

    def headings(self) -> list[str]:
        return [
            *self.named("date", "trainee", "exercise", "score", "verdict"),
            *(self.named("notes") if self._wide else [""]),
        ]

    @property
    def _wide(self) -> bool:
        return self.app.size.width >= 110

    def cells(self, thing: SessionRecord) -> list[Text]:
        width = max((self.app.size.width - (70 if self._wide else 48)) // 2, 8)
        verdict, notes = (
            thing.tell_verdict(self.lang),
            thing.tell_notes(self.lang) if self._wide else "?" * bool(thing.pending),
        )
        return [
            cell(local(thing.started)),
            cell(thing.trainee or "-", width),
            cell(thing.exercise, width),
            cell(f"{thing.score:3}" if thing.finished else ""),
            verdict_cell(thing.passed, verdict) if thing.finished else cell(f"… {verdict}", style=palette.QUIET),
            cell(notes, 22, style=palette.AMBER if thing.pending else palette.QUIET),
        ]

    def details(self, thing: SessionRecord) -> str:
        about = (thing.trainee, thing.class_name, thing.id[:8], thing.tell_notes(self.lang))
        return " · ".join(describe(self.store, thing, self.lang)) + "\n" + " · ".join(filter(None, about))

    def open(self, thing: SessionRecord) -> None:
        open_replay(self.office, thing.id)

    def action_turn(self, pages: int) -> None:
        self._first += pages * PAGE
        self.table.move_cursor(row=0)
        self.fill()

    def action_back_a_page(self) -> None:
        self.action_turn(-1)

    def action_report(self) -> None:
        from trainer.records.reports import trainee_report

        name, book = self._only.trainee or "", self._only.book or (self.chosen.book if self.chosen else "ro")
        self.office.save_page(f"trainee-{date.today()}.html", lambda: trainee_report(self.store, name, book, self.lang))

    def action_filter(self) -> None:
        only = self._only

        def choice(label: str, value: str | None, names: list[str]) -> Field:
            return Field(f"instructor.{label}", value or "", {"": self.t("office.any")} | {n: n for n in names})

        def stored(column: str) -> list[str]:
            return [name for (name,) in self.store.rows(f"SELECT DISTINCT {column} FROM sessions ORDER BY 1")]

        def accept(answers: Answers) -> None:
            since, until = (
                day_of(text) if (text := answers.pop(name).strip()) else None for name in ("since", "until")
            )
            named = {name: value or None for name, value in answers.items()}
            self._only, self._first = Filter(since=since, until=until, pending=False, **named), 0
            self.table.move_cursor(row=0)

        verdicts = {"": self.t("office.any")} | {v: self.t(f"instructor.verdict_{v}") for v in get_args(Verdict)}
        with self.cambio.guarded():
            fields = {
                "trainee": choice("trainee", only.trainee, [each.name for each in self.store.trainees()]),
                "class_name": choice("class", only.class_name, self.store.classes()),
                "book": choice("rulebook", only.book, stored("book")),
                "exercise": choice("exercise", only.exercise, stored("exercise")),
                "role": choice("role", only.role, stored("role")),
                "verdict": Field("instructor.verdict", only.verdict or "", verdicts),
                "since": Field("office.since", str(only.since or "")),
                "until": Field("office.until", str(only.until or "")),
            }
            self.office.ask("office.filter", fields, accept)


class QueueScreen(Listing["tuple[SessionRecord, Item]"]):
    BINDINGS = [Binding("enter", "open", "office.key_replay"), BACK]

    def heading(self) -> str:
        return self.t("office.queue")

    def read(self) -> tuple[str, "list[tuple[SessionRecord, Item]]"]:
        from trainer.records.reviews import queue

        items, total = queue(self.store, limit=PAGE // 2), self.store.value("SELECT sum(pending) FROM sessions")
        return self.t("office.showing", first=int(bool(items)), last=len(items), total=total or 0), items

    def headings(self) -> list[str]:
        return self.named("date", "trainee", "what")

    def cells(self, thing: "tuple[SessionRecord, Item]") -> list[Text]:
        record, item = thing
        width = self.app.size.width - 38
        return [cell(local(record.started)[:10]), cell(record.trainee or "-", 20), cell(item.tell(self.lang), width)]

    def details(self, thing: "tuple[SessionRecord, Item]") -> str:
        record, item = thing
        about = (*describe(self.store, record, self.lang), str(record.score), record.tell_verdict(self.lang))
        return f"{' · '.join(about)}\n{item.tell(self.lang)}"

    def open(self, thing: "tuple[SessionRecord, Item]") -> None:
        open_replay(self.office, thing[0].id, thing[1].event)
