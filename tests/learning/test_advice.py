import json
import shutil
from datetime import timedelta

import pytest
from click.testing import CliRunner

from tests.learning.pupil import Pupil, confirms_anything, never_reads_back, takes_a_hint
from trainer.cli.main import cambio
from trainer.errors import BadInput
from trainer.learning.advice import quiz_to_take
from trainer.learning.seats import choose_course
from trainer.session import folders
from trainer.settings import save_settings


def run(*arguments):
    return CliRunner().invoke(cambio, arguments, catch_exceptions=False).output


def test_someone_with_no_record_is_sent_to_the_first_lesson_and_is_not_enrolled():
    told = json.loads(run("next", "--trainee", "Nobody", "--json"))
    assert (told["exercise"], told["role"]) == ("br-first-authority", "driver")
    assert "first lesson" in told["why"]
    assert json.loads(run("next", "--role", "foreman", "--json"))["exercise"] == "bo-first"
    assert "primeira lição" in run("next", "--lang", "pt-BR")
    assert Pupil().store.trainees() == []


def test_a_driver_who_keeps_failing_readbacks_is_sent_to_readback_practice_until_it_is_mended():
    ana = Pupil()
    assert not ana.play("br-first-authority", never_reads_back).passed
    assert (ana.advice.lesson.entry.id, ana.advice.reason) == ("br-first-authority", "fault")
    ana.play("br-first-authority", never_reads_back)
    told = json.loads(run("next", "--trainee", "ana", "--json"))
    assert (told["exercise"], told["reason"]) == ("br-readback", "habit")
    assert "2 of the last 2" in told["why"]
    assert ana.play("br-readback").passed
    assert ana.advice.reason == "onward"


def test_a_controller_who_keeps_confirming_wrong_readbacks_is_sent_to_readback_practice():
    rui = Pupil(role="controller")
    for _ in range(2):
        assert not rui.play("restriction-dropped-condition", confirms_anything).passed
    assert (rui.advice.lesson.entry.id, rui.advice.clause) == ("br-readback", "1.4.1.2")


def test_a_trainee_who_reads_back_well_is_moved_on_lesson_by_lesson():
    ana, played = Pupil(), []
    for _ in range(4):
        played.append(ana.advice.lesson)
        ana.play(played[-1].entry.id)
    assert [lesson.number for lesson in played] == [1, 2, 3, 4]
    assert not any(each.state == "weak" for each in ana.progress().clauses.values())


def test_a_pass_with_hints_is_asked_for_again_alone_but_only_once():
    ana = Pupil()
    ana.play("br-first-authority", takes_a_hint)
    assert (ana.advice.lesson.number, ana.advice.reason) == (1, "unaided")
    ana.play("br-first-authority", takes_a_hint)
    assert ana.advice.lesson.number == 2


def test_a_clause_falls_due_with_time_and_each_good_review_puts_the_next_further_off():
    ana, gaps = Pupil(role="foreman"), []
    for _ in range(3):
        ana.play("bo-first")
        due = ana.progress().clauses["3.6.1.2"].card.due
        gaps.append(due - ana.now)
        ana.now = due + timedelta(hours=1)
        assert ana.progress().clauses["3.6.1.2"].state == "due"
    assert gaps[0] < gaps[1] < gaps[2]


def test_what_has_faded_is_reviewed_before_a_lesson_that_would_not_bring_it_up():
    ana = Pupil()
    ana.play("sos-accident")
    assert ana.advice.reason == "onward"
    ana.now += timedelta(days=30)
    assert (ana.advice.lesson.entry.id, ana.advice.reason) == ("sos-accident", "review")


def test_silence_earns_no_mastery():
    ana = Pupil()
    ana.play("br-first-authority", lambda session: None)
    assert (ana.progress().clauses, ana.advice.reason) == ({}, "unfinished")


def test_mastery_never_mixes_books_seats_or_trainees(home):
    twin = home / "exercises" / "twin"
    shutil.copytree(folders.SHIPPED / "ro", twin, ignore=shutil.ignore_patterns("drills", "courses", "programmes"))
    (twin / "drills").mkdir()
    shutil.copy(folders.SHIPPED / "ro/drills/br-first-authority.yaml", twin / "drills/twin-first.yaml")
    ana = Pupil()
    ana.play("br-first-authority")
    ana.play("twin-first", never_reads_back)
    ana.play("br-readback", confirms_anything, role="controller")
    ana.store.add_answer("Ana", "twin", "horn", "2.3.3.1", False, ana.now)
    Pupil("Rui").play("br-first-authority", never_reads_back)
    ours, theirs = ana.progress("ro", "driver").clauses, ana.progress("twin").clauses
    assert (ours["1.4.1.6"].state, ours["1.4.1.2"].state, theirs["1.4.1.6"].state) == ("learning", "learning", "weak")
    assert "2.3.3.1" in theirs.keys() - ours.keys()


def test_a_bad_round_of_a_drill_is_asked_for_again_and_a_good_one_does_not_excuse_a_fault_at_the_desk():
    ana = Pupil()
    ana.play("br-first-authority", never_reads_back)
    for right in (True, False, False):
        ana.store.add_answer("Ana", "ro", "horn", "2.3.3.1", right, ana.now)
        ana.store.add_answer("Ana", "ro", "copying", "1.4.1.6", True, ana.now)
    assert quiz_to_take(ana.progress()) == "horn"
    assert ana.progress().clauses["1.4.1.6"].state == "weak"


def test_readiness_needs_every_subject_passed_in_person_and_unaided():
    rui = Pupil(role="foreman")
    first, *others = rui.progress(role="foreman").readiness[0].terms.programme.pools
    for pool in others:
        rui.play(pool.exercises[0])
    rui.play(first.exercises[0], scripted=True)
    rui.play(first.exercises[0], takes_a_hint)
    assert not rui.progress().readiness[0].ready
    assert "Not ready yet" in run("progress", "--trainee", "Ana")
    rui.play(first.exercises[0])
    assert json.loads(run("progress", "--trainee", "Ana", "--json"))["exams"][0]["ready"]


def test_the_trend_follows_the_scores():
    ana = Pupil()
    for manner in (never_reads_back, never_reads_back, takes_a_hint):
        ana.play("br-first-authority", manner)
    assert ana.progress().trend == "unknown"
    ana.play("br-first-authority")
    assert ana.progress().trend == "rising"


def test_the_course_is_the_one_last_chosen_or_played_and_odd_settings_are_ignored():
    ana = Pupil()
    ana.play("br-first-authority")
    save_settings(courses={"ana": [1, None, {}], "rui": 7})
    assert ana.advice.lesson.role == "driver"
    choose_course("ANA", "ro", "foreman")
    assert ana.advice.lesson.role == "foreman"


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["next", "--role", "pilot"], "pilot"),
        (["progress", "--rulebook", "atlantis"], "atlantis"),
        (["quiz", "horns"], "horn"),
        (["rule", "9.9.9"], "9.9.9"),
        (["rule", "--rulebook", "../ro", "1"], "../ro"),
    ],
)
def test_bad_arguments_name_the_cause(arguments, cause):
    with pytest.raises(BadInput, match=cause):
        run(*arguments)
