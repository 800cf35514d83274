import pytest

from tests.playing import follow
from tests.records.schooling import NONSENSE, PASSPHRASE, begin, mumbling, safely, unsafely
from trainer.errors import BadInput
from trainer.records import reviews
from trainer.records.casebook import Case, history
from trainer.records.overview import class_view, trend
from trainer.records.replay import steps
from trainer.records.school import change_passphrase, unlock


def test_an_added_critical_finding_fails_a_session_and_the_first_grade_is_kept(store, rui):
    session = safely(begin(store))
    reviews.add_finding(store, session, 1, "1.4.1.3", "critical", rui, "Coached by a neighbour")
    assert (store.session(session).verdict, store.results("Ana", "ro")[0].faulted) == (
        "failed",
        {"1.4.1.3": "critical"},
    )
    reviews.dismiss(store, session, 1, rui, "It was another trainee")
    grades = [(each.kind, each.grade.passed) for each in store.grades(session)]
    assert grades == [("first", True), ("amended", False), ("amended", True)]
    assert [(each.author, each.kind) for each in history(store, session)] == [
        ("Rui Lima", "add"),
        ("Rui Lima", "dismiss"),
    ]
    assert reviews.uphold(store, session, 1, rui, "It was Ana after all").passed is False


def test_the_queue_holds_unread_calls_and_disputes_until_an_instructor_answers(store, rui):
    mumbled, failed = mumbling(begin(store)), unsafely(begin(store))
    before = store.grade(failed)
    reviews.dispute(store, failed, before.findings[0], "I did read it back")
    waiting = [(record.id, item.kind, item.text) for record, item in reviews.queue(store)]
    assert waiting == [(failed, "dispute", "I did read it back"), (mumbled, "unread", NONSENSE)]
    reviews.uphold(store, failed, 1, rui, "The log shows no read-back")
    reviews.settle(store, mumbled, rui, "Noise")
    assert reviews.queue(store) == []
    assert (store.grade(failed).score, store.grade(failed).passed) == (before.score, False)


@pytest.mark.parametrize("sound", [True, False])
def test_a_verdict_that_turns_on_an_unread_call_is_the_instructors(store, rui, sound):
    sitting = begin(store)
    follow(sitting.session, until=lambda move: any(act.kind == "report_arrival" for act in move.acts))
    sitting.session.enter(NONSENSE)
    assert sitting.finish().passed is None
    if sound:
        reviews.credit(store, sitting.id, 2, rui, "A sound arrival notice, in dialect")
    assert reviews.settle(store, sitting.id, rui, "Heard it").passed is sound


def test_an_override_needs_a_reason_and_something_to_override(store, rui):
    failed = unsafely(begin(store))
    for attempt, message in [
        (lambda: reviews.dismiss(store, failed, 1, rui, " "), "Give a reason"),
        (lambda: reviews.dismiss(store, failed, 99, rui, "x"), "no such finding"),
        (lambda: reviews.dismiss(store, begin(store).id, 1, rui, "x"), "has not finished"),
        (lambda: reviews.add_finding(store, failed, -1, "3.2.3", "minor", rui, "x"), "events run from 1"),
        (lambda: reviews.add_finding(store, failed, 1, "9.9.9", "minor", rui, "x"), "no clause"),
    ]:
        with pytest.raises(BadInput, match=message):
            attempt()
    assert history(store, failed) == []


def test_only_the_current_passphrase_opens_the_key(store, rui):
    change_passphrase(store, PASSPHRASE, "outra senha")
    with pytest.raises(BadInput, match="passphrase is wrong"):
        unlock(store, "Rui", PASSPHRASE)
    assert unlock(store, "Rui", "outra senha").key.public == rui.key.public
    assert rui.key.private.private_bytes_raw().hex() not in "".join(store.connection.iterdump())


def test_a_replay_shows_each_finding_at_its_event_and_the_train_where_it_truly_was(store):
    case = Case.of(store, unsafely(begin(store)))
    told = steps(case, "en")
    assert [step.index for step in told for _ in step.findings] == [each.index for each in case.grade.findings]
    assert not told[0].picture.trains[0].moving
    assert told[-1].picture.trains[0].km != told[0].picture.trains[0].km


def test_the_class_view_says_who_is_ready_and_who_is_weak_at_what(store):
    for name in ("Ana", "Bia", "Caio", "Davi"):
        store.enrol(name, "A")
    for seed in range(5):
        safely(begin(store, "Ana", seed)), safely(begin(store, "Caio", seed, scripted=True))
    safely(begin(store, "Bia")), unsafely(begin(store, "Bia")), safely(begin(store, "Outsider"))
    ana, bia, caio, davi = class_view(store, "ro", "A").standings
    assert [each.ready for each in (ana, bia, caio, davi)] == [True, False, False, False]
    assert (ana.weakest, bia.cells["1.4.1.6"].text, davi.recent) == ([], "50%!", None)
    assert [each.verdict for each in trend(store, "Bia")] == ["passed", "failed"]
