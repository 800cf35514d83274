"""Taking a bundle in: all of it or none, and nothing twice."""

from contextlib import closing
from dataclasses import dataclass, field
from pathlib import Path

from trainer.messages import tr
from trainer.records.bundles.layout import Circumstances, PackedSession, PackedTrainee
from trainer.records.bundles.vetting import Bundle, Vetted
from trainer.records.casebook import Case
from trainer.records.rows import Trainee, dumps, stamp
from trainer.records.store import Store


@dataclass
class Merged:
    """Session ids, by what became of them."""

    added: list[str] = field(default_factory=list)
    updated: list[str] = field(default_factory=list)
    """Known already, and now played further or reviewed."""
    known: list[str] = field(default_factory=list)
    conflicts: list[str] = field(default_factory=list)
    """Known with another log or as another trainee's. This computer's copy is kept."""
    flagged: dict[str, list[str]] = field(default_factory=dict)

    def tell(self, path: Path, lang: str) -> list[str]:
        counts = {name: len(getattr(self, name)) for name in ("added", "updated", "known")}
        return [
            tr("bundles.imported", lang, path=path, **counts),
            *(f"{each}: {tr(f'review.flag_{flag}', lang)}" for each, flags in self.flagged.items() for flag in flags),
            *(tr("bundles.conflict", lang, id=each) for each in self.conflicts),
        ]


def import_bundle(store: Store, path: Path) -> Merged:
    merged = Merged()
    with closing(Bundle(path)) as bundle:
        trainees = bundle.manifest().trainees
        # Regrading is slow, so it is done before the write lock is taken and trainees at play are not held up.
        vetted = {
            each: bundle.vet(bundle.session(each), trainee)
            for trainee in trainees
            for each in trainee.sessions
            if not store.value("SELECT finished FROM sessions WHERE id = ?", each)
        }
        with store.writing():
            for trainee in trainees:
                owner = _merge_trainee(store, bundle, trainee)
                for each in trainee.sessions:
                    _merge_session(store, bundle, bundle.session(each), owner, vetted.get(each), merged)
        # After the commit, so that no recording is ever here without its session. Importing again fetches the rest.
        for name in (name for trainee in trainees for name in trainee.recordings):
            if name.split("/")[1] not in merged.conflicts and not (store.folder / name).exists():
                bundle.extract(name, store.folder / name)
    return merged


def _merge_trainee(store: Store, bundle: Bundle, packed: PackedTrainee) -> Trainee:
    """A bundle fills in details that this computer lacks, and changes none."""
    known = store.identify(packed.name, packed.id_number)
    class_name, email = (getattr(known, name, "") or getattr(packed, name) for name in ("class_name", "email"))
    owner = store.enrol(packed.name, class_name, packed.id_number, email)
    with store.writing() as db:
        for exam in packed.exams:
            if store.value("SELECT trainee FROM exams WHERE id = ?", exam.id) not in (None, owner.id):
                raise bundle.damaged(f"exam {exam.id} is another trainee's")
            db.execute(
                "UPDATE exams SET finished = ?, walked_out = ? WHERE id = ? AND finished IS NULL",
                [exam.finished, exam.walked_out, exam.id],
            )
        for table in ("exams", "grants", "certificates", "answers"):
            rows = ({**each.model_dump(), "trainee": owner.id} for each in getattr(packed, table))
            db.table(table).insert_all(rows, ignore=True)
    return owner


def _merge_session(
    store: Store, bundle: Bundle, packed: PackedSession, owner: Trainee, vetted: Vetted | None, merged: Merged
) -> None:
    known = bool(store.value("SELECT 1 FROM sessions WHERE id = ?", packed.id))
    further = not known
    if known:
        record, events = store.session(packed.id), store.events_json(packed.id)
        shared = min(len(events), len(packed.events))
        longer = len(packed.events) > len(events)
        same = dumps(events[:shared]) == dumps(packed.events[:shared]) and record.trainee == owner.name
        if not same or (record.finished and longer):
            merged.conflicts.append(packed.id)
            return
        further = not record.finished and len(packed.events) >= len(events) and (longer or bool(packed.finished))
    if further and vetted:
        _store_session(store, bundle, packed, owner, vetted)
        if vetted.flags:
            merged.flagged[packed.id] = list(vetted.flags)
    reviews = [each for each in packed.reviews if not store.value("SELECT 1 FROM reviews WHERE id = ?", each.id)]
    if (further or reviews) and store.session(packed.id).finished:
        with store.writing() as db:
            db.table("reviews").insert_all((each.model_dump() for each in reviews), ignore=True)
            Case.of(store, packed.id).bring_up_to_date()
    (merged.added if not known else merged.updated if further or reviews else merged.known).append(packed.id)


def _store_session(store: Store, bundle: Bundle, packed: PackedSession, owner: Trainee, vetted: Vetted) -> None:
    row = packed.model_dump(include=set(Circumstances.model_fields)) | vetted.columns
    row |= {"trainee": owner.id, "imported": stamp(), "flags": " ".join(vetted.flags)}
    with store.writing() as db:
        db.execute("DELETE FROM sessions WHERE id = ?", [packed.id])
        store.add_session(row, bundle.setup_json(packed))
        store.add_events(packed.id, 0, packed.events)
        if vetted.claimed:
            store.add_grade(packed.id, "first", vetted.claimed, vetted.trained, packed.finished)
            # Kept as it came, even if this release would write it otherwise: a certificate's digest covers it.
            db.execute("UPDATE grades SET json = ? WHERE session = ?", [dumps(packed.grade), packed.id])
        if vetted.recomputed:
            store.add_grade(packed.id, "recomputed", vetted.recomputed, vetted.trained)
