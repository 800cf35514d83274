from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from grading.explanation import explain
from tests.playing import follow, graded, model_script, play_script, seats, start
from trainer.errors import BadInput
from trainer.radio.acts import Act
from trainer.radio.calls import Transmission
from trainer.railway.events import Happening
from trainer.session.session import LONGEST_CALL


def happenings(session, *kinds):
    return [event for event in session.events if isinstance(event, Happening) and event.kind in kinds]


def test_a_wrong_read_back_confirmed_sends_the_train_beyond_its_limit_and_the_debrief_says_so():
    session = start("br-readback", "controller", seed=2, lang="en")
    correction = follow(session, until=lambda move: move.why == "hints.correct")
    order = session.talk.last("authorise_departure", by="controller")
    intended, believed = order.act.get("to"), order.heard.get("to")
    assert intended != believed
    session.enter(session.model_input(replace(correction, acts=(Act("confirm"),))))
    session.run(2400)

    played = graded(session)
    assert [each.get("limit") for each in happenings(session, "overrun")] == [intended]
    assert happenings(session, "stopped")[0].get("at") == believed
    assert played.grade.passed is False
    finding = next(each for each in played.grade.findings if each.rule == "wrong_readback_confirmed")
    told = explain(finding, session.events, session.setup.book, session.setup.line, "en")
    assert intended in told.text
    assert believed in told.text
    assert f"beyond {intended}" in told.outcome


@settings(max_examples=12)
@given(st.sampled_from(seats()), st.integers(0, 10**6))
def test_the_same_seed_and_inputs_give_the_same_log(seat, seed):
    script = model_script(*seat, seed)
    first, second = (play_script(*seat, script, seed) for _ in range(2))
    assert first.session.events == second.session.events
    assert first.grade.passed


@settings(max_examples=8)
@given(st.sampled_from(seats()), st.integers(0, 10**6))
def test_replaying_a_log_gives_that_log(seat, seed):
    played = start(*seat, seed)
    follow(played)
    again = start(*seat, seed)
    again.replay(played.events)
    assert again.events == played.events


@settings(max_examples=20)
@given(st.sampled_from(["br-crossing", "br-following", "br-look-alikes", "busy-shift"]), st.integers(0, 10**6))
def test_faultless_people_never_put_two_trains_in_one_section(exercise, seed):
    session = start(exercise, "controller", seed)
    follow(session)
    assert len({each.subject for each in happenings(session, "started")}) > 1
    assert not happenings(session, "conflict", "collision", "overrun", "gang_endangered")


def test_seeds_vary_prefixes_places_and_times():
    setups = [start("br-crossing", "driver", seed).setup for seed in range(8)]
    assert len({setup.trainee for setup in setups}) > 5
    assert len({setup.exercise.cast[1].at for setup in setups}) > 2
    assert len({setup.start for setup in setups}) > 5


def test_a_colleague_asks_for_what_he_did_not_understand_and_nobody_is_blamed():
    session = start("br-first-authority", "driver", seed=2)
    session.enter("rebimboca da parafuseta")
    session.run(20)
    answer = next(each for each in session.events if isinstance(each, Transmission) and each.who == "controller")
    assert [act.kind for act in answer.reading.acts] == ["say_again"]
    follow(session)
    grade = graded(session).grade
    assert (grade.passed, grade.findings, len(grade.unread)) == (True, (), 1)


def test_a_colleague_calls_again_when_nobody_answers():
    session = start("br-first-authority", "controller")
    session.run(70)
    calls = [each for each in session.events if isinstance(each, Transmission)]
    assert [act.kind for call in calls for act in call.reading.acts] == ["request_departure"] * 2


@pytest.mark.parametrize("text", ["a" * (LONGEST_CALL + 1), "/go Atlantis", "/fly", "/close 31A"])
def test_input_that_makes_no_sense_is_refused_and_changes_nothing(text):
    session = start("br-first-authority", "driver")
    before = list(session.events)
    with pytest.raises(BadInput):
        session.enter(text)
    assert session.events == before


@pytest.mark.parametrize(("commands", "protected"), [(["/protect"], True), (["/protect", "/go"], False)])
def test_a_train_that_moves_off_before_it_is_protected_is_not(commands, protected):
    session = start("br-first-authority", "driver")
    for command in commands:
        session.enter(command)
    session.run(60)
    assert any(isinstance(each, Happening) and each.kind == "protected" for each in session.events) == protected
