"""A stored session step by step, as it truly was, with each finding at its place."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from grading.explanation import Explanation, explain
from trainer.clock import hhmmss
from trainer.messages import pick, tr
from trainer.radio.calls import Transmission
from trainer.railway.events import Happening
from trainer.records.casebook import Case, Charge, Item
from trainer.records.recordings import recording
from trainer.records.rows import local
from trainer.session import narration
from trainer.session.log import Event
from trainer.session.picture import Painter, Picture


@dataclass(frozen=True, slots=True)
class Step:
    index: int
    """The event's place in the log. People are shown it counted from 1."""
    row: narration.Row
    picture: Picture
    """The line just after it."""
    findings: tuple[tuple[Charge, Explanation], ...]
    items: tuple[Item, ...]
    audio: Path | None

    def to_json(self) -> dict[str, Any]:
        row = self.row
        return {
            "event": self.index + 1,
            "time": hhmmss(row.time),
            **{name: getattr(row, name) for name in ("kind", "who", "text", "understood")},
            "audio": self.audio and str(self.audio),
            "trains": [{"train": t.prefix, "km": round(t.km, 2), "moving": t.moving} for t in self.picture.trains],
            "findings": [
                {"number": charge.number, "dismissed": charge.dismissed, **told.to_json()}
                for charge, told in self.findings
            ],
        }


def steps(case: Case, lang: str) -> list[Step]:
    """Events with nothing to tell, such as a train's position, only move the picture on."""
    setup, events, painter = case.setup, case.events, Painter(case.setup)
    charges = case.charges if case.record.finished else []
    found = []
    for index, event in enumerate(events):
        painter.feed(index, event)
        here = tuple(
            (charge, explain(charge.finding, events, setup.book, setup.line, lang))
            for charge in charges
            if charge.finding.index == index
        )
        row = narration.row(event, setup, lang, truth=True) or _untold(event, lang, needed=bool(here))
        if row:
            spoken = event.spoken if isinstance(event, Transmission) else None
            audio = recording(case.store, spoken.audio) if spoken and spoken.audio else None
            items = tuple(item for item in case.items if item.event == index)
            found.append(Step(index, row, painter.truth(), here, items, audio))
    return found


def tell_charge(charge: Charge, told: Explanation, lang: str) -> list[str]:
    """What was wrong; then, unless it was dismissed, what was due and what came or could have come of it."""
    finding = charge.finding
    severity = tr("instructor.dismissed" if charge.dismissed else f"debrief.term_{finding.severity}", lang)
    head = tr("instructor.charge", lang, number=charge.number, severity=severity, clauses=", ".join(finding.clauses))
    details = (told.due and f"{tr('debrief.due', lang)}: {told.due}", told.outcome)
    return [f"{head}: {told.text}", *(() if charge.dismissed else filter(None, details))]


def tell_objectives(case: Case, lang: str) -> list[str]:
    paired = zip(case.setup.objectives, case.grade.objectives, strict=False)
    return [f"{'✓' if met else '✗'} {at}. {pick(each.text, lang)}" for at, (each, met) in enumerate(paired, 1)]


def tell_history(case: Case, lang: str) -> list[str]:
    """Every grade and review in order of time, then what the import found."""
    numbers = {charge.key: charge.number for charge in case.charges}
    lines = []
    for review in case.reviews:
        subject = numbers.get(review.id) or numbers.get(review.subject) or review.subject.removeprefix("objective:")
        what = tr(f"review.did_{review.kind}", lang, subject=subject)
        lines.append((review.at, f"{local(review.at)}  {review.author or '-'} {what}: {review.reason}"))
    for kind, at, grade in case.store.grades(case.record.id):
        values = {"score": grade.score, "verdict": tr("debrief.verdict", lang, verdict=grade.passed)}
        lines.append((at, tr(f"instructor.grade_{kind}", lang, at=local(at), version=grade.version, **values)))
    flags = [tr(f"review.flag_{flag}", lang) for flag in case.record.flags.split()]
    return [text for _, text in sorted(lines, key=lambda line: line[0])] + flags


def tell_line(picture: Picture, lang: str) -> str:
    """The picture in words, for a terminal with no diagram."""
    line = picture.line

    def place(km: float) -> str:
        named = line.place_at(km)
        return named.name if named else tr("review.km", lang, km=round(float(km), 1))

    parts = [
        tr("review.running" if train.moving else "review.standing", lang, train=train.prefix, at=place(train.km))
        for train in picture.trains
    ]
    parts += [
        tr(f"review.band_{band.kind}", lang, holder=band.holder, low=place(band.span.low), high=place(band.span.high))
        for band in picture.bands
    ]
    return "; ".join(parts)


def _untold(event: Event, lang: str, needed: bool) -> narration.Row | None:
    """A line for what the seat's own log leaves out but an instructor should see."""
    if isinstance(event, Happening) and event.kind in ("hint", "resumed"):
        return narration.Row(event.time, "sight", "", tr(f"review.mark_{event.kind}", lang))
    return narration.Row(event.time, "sight", "", "…") if needed else None
