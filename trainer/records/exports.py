"""Stored sessions for other programs: a spreadsheet, Moodle's grade import, xAPI statements, and unread calls."""

import json
import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from grading.findings import SEVERITIES
from grading.reports.spreadsheets import Cell, for_excel, for_programs
from grading.score import COMPETENCES
from trainer.files.writing import write_bytes
from trainer.messages import tr
from trainer.radio.calls import Transmission
from trainer.records.rows import SessionRecord, local
from trainer.records.store import Store
from trainer.records.xapi import statements

_COLUMNS = (
    *("session", "trainee", "class", "id_number", "email", "started", "rulebook", "exercise", "role", "mode"),
    *("scripted", "score", "verdict", "amended", "hints", "seconds"),
)


def write(form: str, store: Store, records: Sequence[SessionRecord], path: Path, lang: str) -> list[str]:
    """Write `records` as `csv`, `moodle`, `xapi` or `calls`. Returns what the user should be warned of."""
    oldest_first = sorted(records, key=lambda record: record.started)
    if form == "moodle":
        write_bytes(path, for_programs(_gradebook(store, oldest_first, lang)))
        return list(_moodle_warnings(store, records, lang))
    if form == "calls":
        write_bytes(path, "".join(f"{row}\n" for row in _unsure_calls(store, oldest_first)).encode())
    elif form == "xapi":
        write_bytes(path, json.dumps(statements(store, oldest_first), ensure_ascii=False, indent=1).encode())
    else:
        write_bytes(path, for_excel(_sessions(store, oldest_first, lang), lang))
    return []


def _unsure_calls(store: Store, records: Sequence[SessionRecord]) -> Iterator[str]:
    """Trainees' calls that the reader was unsure of, in the format of labelled calls, with its guess as the label."""
    for record in records:
        setup = store.setup(record.id)
        calls = (each for each in store.events(record.id) if isinstance(each, Transmission))
        unread = [call for call in calls if call.who == setup.trainee and call.reading.unread]
        yield from [f"# {setup.line.id} {setup.lang} school"] * bool(unread)
        for call in unread:
            text, guess = re.sub(r"[\[\]|#]", " ", call.text).strip(), call.reading.unsure[:1]
            label = [each for act in guess for each in (act.kind, *(f"{k}={v}" for k, v in act.fields.items()))]
            yield f"[{text}|{' '.join(label)}]" if label else text


def _sessions(store: Store, records: Sequence[SessionRecord], lang: str) -> Iterator[list[Cell]]:
    def word(value: object) -> str:
        return tr("report.word", lang, word=value)

    graded = [tr("debrief.verdict", lang, verdict=name).capitalize() for name in (*COMPETENCES, *SEVERITIES)]
    yield [*(tr(f"report.{name}", lang) for name in _COLUMNS), *graded, tr("report.clauses_faulted", lang)]
    roll = {each.name: each for each in store.trainees()}
    for record in records:
        who, grade = roll.get(record.trainee), store.grade(record.id)
        row: list[Cell] = [record.id, record.trainee, record.class_name, who and who.id_number, who and who.email]
        row += [local(record.started), record.book, record.exercise, record.role, word(record.mode)]
        row += [word(bool(record.scripted)), record.score, word(record.verdict), word(bool(record.amended))]
        row += [record.hints, record.seconds]
        if grade:
            row += [grade.competences.get(name) for name in COMPETENCES]
            row += [sum(finding.severity == each for finding in grade.findings) for each in SEVERITIES]
            row.append(" ".join(dict.fromkeys(f"§{c}" for finding in grade.findings for c in finding.clauses)))
        yield row + [None] * (len(_COLUMNS) + len(graded) + 1 - len(row))


def _gradebook(store: Store, records: Sequence[SessionRecord], lang: str) -> Iterator[list[Cell]]:
    """One row for each trainee, and one column for each seat of an exercise, with the best score in it.

    Exams and scripted runs have columns of their own, so that neither is mistaken for the other.
    """
    best: dict[str, dict[str, int]] = {}
    for record in records:
        if record.trainee and record.score is not None and record.verdict != "review":
            kind = tr("report.word", lang, word="scripted" if record.scripted else record.mode)
            scores, item = best.setdefault(record.trainee, {}), f"{record.exercise} ({record.role}, {kind})"
            scores[item] = max(record.score, scores.get(item, 0))
    items = sorted({item for scores in best.values() for item in scores})
    yield ["ID number", "Email address", "Full name", *items]
    for who in store.trainees():
        if who.name in best:
            yield [who.id_number, who.email, who.name, *map(best[who.name].get, items)]


def _moodle_warnings(store: Store, records: Sequence[SessionRecord], lang: str) -> Iterator[str]:
    named = {record.trainee for record in records}
    if keyless := [who.name for who in store.trainees() if who.name in named and not (who.id_number or who.email)]:
        yield tr("report.moodle_keyless", lang, names=", ".join(keyless))
    if count := sum(not record.trainee or record.verdict in ("review", "unfinished") for record in records):
        yield tr("report.moodle_left_out", lang, count=count)
