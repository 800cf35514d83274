"""Writes this release's database, bundle and certificate to `released/VERSION`: python -m tests.records.fixtures

Run it just before a release, and never for an earlier one: every later release must open these files as they are.
"""

import json
import os
import tempfile
from pathlib import Path

from tests.playing import follow
from tests.records import schooling
from trainer import __version__
from trainer.records import exams, reviews
from trainer.records.bundles.packing import write_bundle
from trainer.records.certificates import save_page, sign_off
from trainer.records.school import school_of
from trainer.records.store import Store
from trainer.session import library

RELEASED = Path(__file__).with_name("released")


def fill(store):
    """One of everything that the records can hold. Returns the certified exam's id."""
    rui = schooling.head_of_school(store)
    store.enrol("Conceição", "2026-A", "0042", "conceicao@example.org")
    store.add_answer("Conceição", "ro", "horn", "2.3.4", True)
    failed = schooling.unsafely(schooling.begin(store, "Conceição"))
    reviews.dispute(store, failed, 1, "Eu repeti.")
    reviews.dismiss(store, failed, 1, rui, "Uma falta só.")
    reviews.add_finding(store, failed, 1, "1.4.1.3", "minor", rui, "Identificação confusa.")
    schooling.mumbling(schooling.begin(store, "Conceição", role="controller"))
    follow(schooling.begin(store, None).session, until=lambda move: move.command)
    for entry in {each.book: each for each in reversed(library.entries()) if each.book != "ro"}.values():
        schooling.safely(schooling.begin(store, "Bia", role=next(iter(entry.heading.seats)), exercise=entry.id))
    exams.grant(store, "Conceição", "short", rui, "Dislexia", minutes=10)
    exam = schooling.sit_exam(store, "Conceição")
    return sign_off(store, exam.id, rui, "pt-BR").exam


def main():
    folder = RELEASED / __version__
    folder.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as home:
        os.environ["CAMBIO_HOME"] = home
        schooling.add_programme(Path(home))
        with Store.open() as store:
            save_page(store, fill(store), folder / "certificate.html")
            write_bundle(store, folder / "bundle.cambio")
            expected = {"key": school_of(store).fingerprint, "sessions": [each.to_json() for each in store.sessions()]}
            (folder / "expected.json").write_text(json.dumps(expected, indent=1) + "\n", encoding="utf-8")
            store.rows("VACUUM")
        (folder / "cambio.db").write_bytes(store.path.read_bytes())
    print(folder)


if __name__ == "__main__":
    main()
