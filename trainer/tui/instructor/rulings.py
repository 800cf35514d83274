"""What an instructor can rule at one step of a replay, and the form for each."""

from collections.abc import Callable
from functools import partial
from typing import Any, NamedTuple

from grading.findings import SEVERITIES
from trainer.messages import pick, tr
from trainer.records import reviews
from trainer.records.casebook import Case
from trainer.records.replay import Step
from trainer.records.school import Instructor
from trainer.tui.dialogs import Choice
from trainer.tui.instructor.forms import Field
from trainer.tui.instructor.office import Office


class Ruling(NamedTuple):
    label: str
    enter: Callable[..., Any]
    """Called with `by`, `reason` and the answers to `fields`."""
    fields: dict[str, Field] = {}


def offer_rulings(office: Office, case: Case, step: Step, changed: Callable[[], None]) -> None:
    rulings = _rulings(case, step, office.app.lang)

    def ask(ruling: Ruling, by: Instructor) -> None:
        fields = ruling.fields | {"reason": Field("office.reason")}
        office.ask("office.rule", fields, lambda given: ruling.enter(by=by, **given), lambda _: changed(), ruling.label)

    def chosen(number: int | None) -> None:
        if number is not None:
            with office.app.guarded():
                office.as_instructor(partial(ask, rulings[number]))

    office.app.push_screen(Choice(tr("office.rule"), dict(enumerate(each.label for each in rulings))), chosen)


def _rulings(case: Case, step: Step, lang: str) -> list[Ruling]:
    here, found = (case.store, case.record.id), []
    disputed = {item.subject for item in step.items}
    for charge, _ in step.findings:
        if not charge.dismissed:
            label = tr("office.dismiss", number=charge.number)
            found.append(Ruling(label, partial(reviews.dismiss, *here, charge.number)))
        if charge.dismissed or charge.key in disputed:
            label = tr("office.uphold", number=charge.number)
            found.append(Ruling(label, partial(reviews.uphold, *here, charge.number)))
    if any(item.kind != "dispute" for item in step.items):
        found.append(Ruling(tr("office.settle_here"), partial(reviews.settle, *here, index=step.index)))
    severities: dict[str, str] = {name: tr(f"debrief.term_{name}") for name in SEVERITIES}
    fields = {"clause": Field("debrief.clause"), "severity": Field("office.severity", "major", severities)}
    found.append(Ruling(tr("office.add"), partial(reviews.add_finding, *here, step.index), fields))
    for number, (objective, met) in enumerate(zip(case.setup.objectives, case.grade.objectives, strict=False), 1):
        if not met:
            label = tr("office.credit", text=pick(objective.text, lang))
            found.append(Ruling(label, partial(reviews.credit, *here, number)))
    if any(item.event != step.index for item in case.items):
        found.append(Ruling(tr("office.settle_all", count=len(case.items)), partial(reviews.settle, *here)))
    return found
