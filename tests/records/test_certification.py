from datetime import date, timedelta
from random import Random

import pytest

from tests.playing import follow
from tests.records.schooling import PROGRAMME, add_programme, head_of_school, mumbling, safely, sit_exam, unsafely
from trainer.errors import BadInput
from trainer.learning.progress import Progress
from trainer.records import exams, reviews
from trainer.records.bundles.merging import import_bundle
from trainer.records.bundles.packing import write_bundle
from trainer.records.certificates import find_page, obstacles, sign_off, verify
from trainer.records.school import school_of
from trainer.records.sitting import Sitting
from trainer.tui.choices import best_results, own_sessions


@pytest.fixture
def page(store, rui):
    return find_page(store, sign_off(store, sit_exam(store, "Ana <b>=1+1").id, rui, "pt-BR").id)


def test_one_unsafe_paper_fails_the_exam_and_it_cannot_be_signed(store, rui):
    exam = sit_exam(store, "Ana", unsafely)
    assert (exam.outcome.status, exam.outcome.reasons) == ("failed", (("failed", 1),))
    with pytest.raises(BadInput, match="Paper 1: failed"):
        sign_off(store, exam.id, rui, "en")


def test_each_paper_must_reach_the_programmes_own_mark(store, rui, home):
    add_programme(home, PROGRAMME + "pass_mark: 99\n")
    exam = sit_exam(store)
    assert reviews.add_finding(store, exam.sessions[1].id, 1, "1.4.1.3", "minor", rui, "Mumbled").passed
    assert exams.find_exam(store, exam.id).outcome.reasons == (("under_mark", 2),)


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        ({"scripted": True}, "scripted"),
        ({"hints": 1}, "hints"),
        ({"book": "titu"}, "other_paper"),
        ({"seed": "1"}, "other_paper"),
    ],
)
def test_a_scripted_hinted_or_substituted_session_never_counts(store, change, reason):
    exam = sit_exam(store)
    store.change(exam.sessions[0].id, **change)
    assert exams.find_exam(store, exam.id).outcome.reasons == ((reason, 1),)


def test_walking_out_uses_an_attempt_and_only_an_instructor_gives_another(store, rui):
    first = sit_exam(store, "Ana", lambda sitting: sitting.finish())
    second = exams.walk_out(store, exams.begin_exam(store, "Ana", "short").id)
    assert [(each.walked_out, each.outcome.status) for each in (first, second)] == [(True, "failed")] * 2
    assert not {paper.seed for paper in first.papers} & {paper.seed for paper in second.papers}
    with pytest.raises(BadInput, match="No attempts are left"):
        exams.begin_exam(store, "Ana", "short")
    exams.grant(store, "Ana", "short", rui, "Fire drill", attempts=1)
    assert sign_off(store, sit_exam(store).id, rui, "en").attempt == 3
    assert not exams.begin_exam(store, "Ana", "short").finished  # a renewal starts the count again


def test_after_a_crash_the_same_paper_resumes_and_the_certificate_says_so(store, rui):
    exam = exams.begin_exam(store, "Ana", "short")
    crashed = exams.next_sitting(store, exam.id, "pt-BR")
    follow(crashed.session, until=lambda move: move.command)
    with pytest.raises(BadInput, match="no going back"):
        Sitting.retry_from(store, crashed.id, 2)
    assert store.unfinished("Ana") == []
    assert sit_exam(store).id == exam.id
    first, second = sign_off(store, exam.id, rui, "en").sessions
    assert (first.session, first.resumed, second.resumed) == (crashed.id, 1, 0)


def test_the_time_limit_ends_the_exam_and_extra_time_is_on_record(store, rui, home):
    add_programme(home, PROGRAMME.replace("minutes: 90", "minutes: 2"))
    hurried = sit_exam(store)
    assert (hurried.sessions[0].ending, hurried.sessions[1], hurried.outcome.status) == ("time", None, "failed")
    exams.grant(store, "Ana", "short", rui, "Dyslexia", minutes=80)
    assert sign_off(store, sit_exam(store).id, rui, "en").extra_minutes == 80


def test_time_that_another_key_granted_does_not_count_at_sign_off(store, other, home, tmp_path):
    add_programme(home, PROGRAMME.replace("minutes: 90", "minutes: 2"))
    store.enrol("Ana")
    exams.grant(store, "Ana", "short", head_of_school(store), "Made up", minutes=80)
    exam = sit_exam(store)
    head_of_school(other), write_bundle(store, tmp_path / "b"), import_bundle(other, tmp_path / "b")
    assert obstacles(exams.find_exam(other, exam.id), "en") == ["The exam took longer than this school allowed."]


def test_a_voice_programme_cannot_be_passed_by_typing(store, home):
    add_programme(home, PROGRAMME + "voice: true\n")
    exam = exams.begin_exam(store, "Ana", "short", Random(1))
    with pytest.raises(BadInput, match="needs voice"):
        exams.next_sitting(store, exam.id, "en")
    while sitting := exams.next_sitting(store, exam.id, "en", voice=True):
        safely(sitting)
    assert obstacles(exams.find_exam(store, exam.id), "en")[0] == "Paper 1: not played by voice."


def test_nothing_is_signed_while_the_queue_holds_something_of_the_exam(store, rui):
    exam = sit_exam(store, "Ana", mumbling)
    with pytest.raises(BadInput, match="review queue"):
        sign_off(store, exam.id, rui, "en")
    reviews.settle(store, exam.sessions[0].id, rui, "Noise")
    sign_off(store, exam.id, rui, "en")
    with pytest.raises(BadInput, match="already has"):
        sign_off(store, exam.id, rui, "en")


def test_a_certificate_keeps_names_as_text_and_says_that_it_is_no_licence(store, page):
    assert b"<b>" not in page and "Não é habilitação".encode() in page
    assert verify(store, page).certificate.trainee == "Ana <b>=1+1"


def test_any_changed_added_or_removed_byte_is_detected(store, page):
    places = [*range(0, len(page), 41), *range(len(page) - 240, len(page))]
    forged = [page[:at] + bytes([page[at] ^ 1]) + page[at + 1 :] for at in places] + [
        page + b" ",
        b" " + page,
        page[:-1],
    ]
    assert verify(store, page).status == "valid"
    assert {verify(store, each).status for each in forged} == {"altered"}


@pytest.mark.parametrize(
    "sql",
    [
        "UPDATE events SET json = replace(json, 'UG', 'UH')",
        "DELETE FROM events WHERE number = 5",
        "UPDATE events SET json = '{' WHERE number = 5",
        "UPDATE setups SET json = replace(json, 'pt-BR', 'en')",
        """UPDATE parts SET json = replace(json, '"critical"', '"minor"')""",
        "UPDATE grades SET json = json_set(json, '$.score', 99)",
        "UPDATE sessions SET score = 99",
        "UPDATE sessions SET scripted = 1",
        "UPDATE trainees SET name = 'Bia', key = 'bia'",
        "DELETE FROM sessions WHERE paper = 1",
    ],
)
def test_any_change_to_a_certified_session_is_detected(store, page, sql):
    store.append(sql, [[]])
    assert verify(store, page).status == "sessions_changed"


def test_a_later_override_voids_the_certificate(store, rui, page):
    reviews.add_finding(store, store.sessions()[0].id, 1, "3.2.3", "critical", rui, "Somebody else sat it")
    assert verify(store, page).status == "sessions_changed"


def test_a_certificate_is_valid_only_under_the_schools_key_and_in_date(store, other, page):
    key = school_of(store).fingerprint
    assert verify(other, page).status == "unknown_key"
    assert (verify(other, page, key.lower()).status, set(verify(other, page).sessions.values())) == (
        "valid",
        {"absent"},
    )
    head_of_school(other)
    assert verify(other, page).status == "other_key"
    assert verify(store, page, today=date.today() + timedelta(days=735)).status == "expired"


def test_a_trainee_sees_no_papers_result_until_the_exam_is_over(store):
    def seen():
        return [best_results(store, "Ana"), own_sessions(store, "Ana", 9), Progress.of(store, "Ana").sessions]

    exam = exams.begin_exam(store, "Ana", "short")
    safely(exams.next_sitting(store, exam.id, "pt-BR"))
    assert not any(seen())
    exams.walk_out(store, exam.id)
    assert all(seen())
