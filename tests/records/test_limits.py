"""Whatever is accepted for the records comes back in from their own bundle."""

import pytest

from tests.records.schooling import DRILL, PASSPHRASE, PROGRAMME, add_programme, begin, safely, unsafely
from trainer.errors import BadInput
from trainer.records import exams, reviews
from trainer.records.bundles.merging import import_bundle
from trainer.records.bundles.packing import write_bundle
from trainer.records.school import Instructor, unlock
from trainer.session import library


@pytest.fixture
def carried(store, other, tmp_path):
    def carry():
        write_bundle(store, tmp_path / "own.cambio")
        assert not import_bundle(other, tmp_path / "own.cambio").flagged
        return other

    return carry


def test_the_longest_name_and_reason_travel_and_longer_ones_are_refused_when_typed(store, rui, carried):
    failed = unsafely(begin(store, "A" * 200))
    with pytest.raises(BadInput, match="200 characters"):
        unlock(store, "R" * 201, PASSPHRASE)
    by = unlock(store, "R" * 200, PASSPHRASE)
    for reason in ("x" * 2001, "\u0958" * 1001):  # normalising makes two characters of this one
        with pytest.raises(BadInput, match="2000 characters"):
            reviews.dismiss(store, failed, 1, by, reason)
    reviews.dismiss(store, failed, 1, by, "x" * 2000)
    exams.grant(store, "A" * 200, "short", by, "x" * 2000, minutes=5)
    assert carried().session(failed).amended


def test_a_long_name_that_was_signed_before_it_had_a_limit_still_travels(store, rui, carried):
    failed = unsafely(begin(store))
    reviews.dismiss(store, failed, 1, Instructor("R" * 2000, rui.key), "The radio was off")
    assert carried().session(failed).amended


def test_a_namesakes_number_cannot_make_the_name_too_long(store, carried):
    store.enrol("A" * 198, id_number="1")
    with pytest.raises(BadInput, match="200 characters"):
        store.enrol("A" * 198, id_number="2")
    assert len(carried().trainees()) == 1


@pytest.mark.parametrize("typed", ["parado no {km:123}", r"\u001b"])
def test_a_call_or_a_note_that_only_looks_harmful_travels(store, carried, typed):
    sitting = begin(store)
    sitting.session.enter(typed), sitting.session.mark("note", text=typed)
    safely(sitting)
    assert carried().session(sitting.id).finished


def test_a_session_takes_no_more_reviews_than_a_bundle_does(store, monkeypatch):
    monkeypatch.setattr("trainer.records.reviews.MOST_REVIEWS", 2)
    failed = unsafely(begin(store))
    reviews.dispute(store, failed, 1, "Once"), reviews.dispute(store, failed, 1, "Twice")
    with pytest.raises(BadInput, match="2 reviews"):
        reviews.dispute(store, failed, 1, "Thrice")


def test_a_railways_own_file_names_travel_or_are_refused_at_the_start(store, home, carried):
    folder = home / "exercises" / "ro" / "drills"
    folder.mkdir(parents=True)
    for name in ("pátio (cópia), 2", "x" * 201):
        (folder / f"{name}.yaml").write_bytes(library.find(DRILL).path.read_bytes())
    add_programme(home, PROGRAMME).rename(home / "exercises" / "ro" / "programmes" / f"{'p' * 201}.yaml")
    played = safely(begin(store, exercise="pátio (cópia), 2"))
    with pytest.raises(BadInput, match="Rename"):
        begin(store, exercise="x" * 201)
    with pytest.raises(BadInput, match="Rename"):
        exams.begin_exam(store, "Ana", "p" * 201)
    assert [each.id for each in carried().sessions()] == [played]
