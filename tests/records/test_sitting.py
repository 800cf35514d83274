import pytest

from grading.score import grade_session
from tests.playing import follow
from tests.records.schooling import DRILL, begin, safely, unsafely
from trainer.records.database import StorageError
from trainer.records.sitting import CannotReplay, Sitting, close_as_it_stands
from trainer.records.store import Store
from trainer.session import library
from trainer.session.log import to_json


def half_played(store, **options):
    sitting = begin(store, **options)
    follow(sitting.session, until=lambda move: sitting.session.now > sitting.setup.start + 200)
    return sitting


def test_an_event_is_committed_before_any_listener_hears_of_it(store):
    sitting, seen = begin(store), []
    with Store.open() as elsewhere:
        sitting.session.listeners.append(
            lambda index, event: seen.append(len(elsewhere.events_json(sitting.id)) - index)
        )
        safely(sitting)
    assert set(seen) == {1}


@pytest.mark.parametrize(
    ("exercise", "role"), [(DRILL, "driver"), ("br-crossing", "controller"), ("bo-first", "foreman")]
)
def test_a_resumed_session_goes_on_from_where_it_stood_and_the_record_says_so(store, exercise, role):
    first = half_played(store, exercise=exercise, role=role)
    first.session.mark("hint", step=1)
    resumed = Sitting.resume(store, first.id)
    assert list(map(to_json, resumed.session.events[:-1])) == list(map(to_json, first.session.events))
    record = store.session(safely(resumed))
    assert (record.verdict, record.resumed, record.hints, record.ending) == ("passed", 1, 1, "done")


def test_a_log_cut_after_any_event_resumes(store):
    whole = store.events_json(safely(begin(store)))
    for cut in (*range(1, 9), *range(len(whole) - 8, len(whole) + 1)):
        session_id = begin(store).id
        store.append("DELETE FROM events WHERE session = ?", [[session_id]])
        store.add_events(session_id, 0, whole[:cut])
        assert store.session(safely(Sitting.resume(store, session_id))).verdict == "passed", cut


def test_a_log_that_the_engine_does_not_reproduce_is_kept_as_it_stands(store):
    sitting = half_played(store)
    store.append("UPDATE events SET json = json_set(json, '$.time', 1) WHERE number = 2", [[]])
    before = store.events_json(sitting.id)
    with pytest.raises(CannotReplay, match="from event 3 on"):
        Sitting.resume(store, sitting.id)
    assert store.events_json(sitting.id) == before
    assert close_as_it_stands(store, sitting.id).passed is False


def test_trying_again_starts_just_before_the_mistake_and_keeps_the_first_attempt(store):
    failed = unsafely(begin(store))
    again = Sitting.retry_from(store, failed, store.grade(failed).findings[0].index)
    assert again.session.due().repeating and again.grader.findings == []
    safely(again)
    assert [(each.verdict, each.retry_of) for each in store.sessions()] == [("passed", failed), ("failed", None)]


def test_a_full_disk_stops_the_session_at_what_was_saved_and_it_resumes(store):
    sitting = begin(store)
    store.rows("PRAGMA max_page_count = 1")
    with pytest.raises(StorageError, match="disk is full"):
        follow(sitting.session)
    with pytest.raises(StorageError):
        sitting.finish()
    assert len(store.events(sitting.id)) == len(sitting.session.events)
    store.close()
    assert store.session(safely(Sitting.resume(store, sitting.id))).verdict == "passed"


def test_two_windows_cannot_both_write_one_session(store):
    first = half_played(store)
    second = Sitting.resume(store, first.id)
    with pytest.raises(StorageError, match="another window"):
        follow(first.session)
    assert store.session(safely(second)).verdict == "passed"


def test_editing_an_exercise_changes_no_stored_replay_or_grade(store, home):
    failed = unsafely(begin(store))
    (own := home / "exercises" / "ro" / "drills").mkdir()
    text = library.find(DRILL).path.read_text(encoding="utf-8")
    (own / f"{DRILL}.yaml").write_text(text.replace("line: guapimirim", "line: japeri"), encoding="utf-8")
    assert library.find(DRILL).heading.line == "japeri"
    assert grade_session(store.setup(failed), store.events(failed)).to_json() == store.grade(failed).to_json()
