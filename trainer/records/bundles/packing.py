"""Writing a bundle."""

import json
from pathlib import Path
from typing import Any
from zipfile import ZipFile

from trainer import __version__
from trainer.records.archives import packing
from trainer.records.bundles.layout import FORMAT, Circumstances
from trainer.records.casebook import history
from trainer.records.recordings import recordings_of
from trainer.records.rows import Filter, SessionRecord, Trainee, dumps, stamp
from trainer.records.store import Store


def write_bundle(
    store: Store, path: Path, trainee: str | None = None, class_name: str | None = None, audio: bool = True
) -> int:
    """All that is held on one trainee, a class or everybody; never the school's key. Returns how many sessions."""
    with store.transaction("DEFERRED"), packing(path) as archive:
        people = store.trainees(class_name) if trainee is None else [store.trainee(trainee)]
        if trainee is None and class_name is None and (nameless := store.find_trainee("")):
            people.append(nameless)
        parts: set[str] = set()
        packed = [_pack_trainee(store, archive, each, parts, audio) for each in people]
        for part in sorted(parts):
            archive.writestr(f"parts/{part}.json", store.value("SELECT json FROM parts WHERE hash = ?", part))
        label = {"kind": "cambio-bundle", "format": FORMAT, "release": __version__, "made": stamp()}
        archive.writestr("manifest.json", json.dumps({**label, "trainees": packed}, ensure_ascii=False, indent=1))
    return sum(len(each["sessions"]) for each in packed)


def _pack_trainee(store: Store, archive: ZipFile, trainee: Trainee, parts: set[str], audio: bool) -> dict[str, Any]:
    records = store.sessions(Filter(trainee=trainee.name))[::-1]
    for record in records:
        session = _packed_session(store, record)
        parts.update((session["book"], session["line"]))
        archive.writestr(f"sessions/{record.id}.json", dumps(session))
    recordings = [name for record in records for name in recordings_of(store, record.id)] if audio else []
    for name in recordings:
        archive.write(store.folder / name, name)
    packed = {**trainee._asdict(), "sessions": [record.id for record in records], "recordings": recordings}
    del packed["id"]
    for table in ("exams", "grants", "certificates", "answers"):
        rows = store.objects(f"SELECT * FROM {table} WHERE trainee = ? ORDER BY rowid", trainee.id)
        packed[table] = [{name: value for name, value in row.items() if name != "trainee"} for row in rows]
    return packed


def _packed_session(store: Store, record: SessionRecord) -> dict[str, Any]:
    rows = store.rows("SELECT book, line, json FROM setups WHERE session = ?", record.id)
    book, line, setup = store.decoded(lambda: (*rows[0][:2], json.loads(rows[0][2])))
    return {
        **{name: getattr(record, name) for name in Circumstances.model_fields},
        "book": book,
        "line": line,
        "setup": setup,
        "events": store.events_json(record.id),
        "grade": store.first_grade_json(record.id),
        "reviews": [review._asdict() for review in history(store, record.id)],
    }
