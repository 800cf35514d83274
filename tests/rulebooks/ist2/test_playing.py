"""Whole sessions under the I.S.T. 2, and its apparatus."""

import pytest

from tests.playing import start
from tests.rulebooks.ist2.departing import At, names
from trainer.errors import BadInput
from trainer.railway.events import Happening
from trainer.railway.tokens import Token, TokenInstruments
from trainer.session.picture import Painter


def happened(played, kind):
    return [event for event in played.session.events if isinstance(event, Happening) and event.kind == kind]


@pytest.mark.parametrize(
    ("at", "inputs"),
    [
        (At("crossing", "agent_b", "write_tt4"), ["Ciente, {T1} pode"]),
        (At("first-licence", "agent_c", "acknowledge"), ["Ciente, {T1} partiu às {now}"]),
        (At("cancellation", "agent_c", "acknowledge"), ["Ciente, licença do {T1} cancelada"]),
        (At("first-licence", "agent_b", "write_up", 2), ["Ciente, {T1} entrou completo"]),
    ],
)
def test_saying_the_other_stations_telegram_back_costs_nothing(at, inputs):
    played = at.play(*inputs, finish=True)
    assert played.grade.passed and not played.rules, played.story


def test_a_refusal_by_telephone_needs_no_formula_in_answer():
    assert not At("staff-annulled", "agent_b", "note_refusal").play(200).rules


def test_a_false_arrival_sends_the_next_train_into_the_vehicles_left_behind():
    grant = "E {T1} completo ás {now}; {now} {T2} póde"
    played = At("divided-train", "agent_c", "notify_arrival").play("E {T1} completo ás {now}", 20, grant, 460)
    assert "incomplete_train_notified" in played.rules and played.grade.passed is False
    assert len(happened(played, "licensing.left")) == 2, played.story


def test_a_colleague_cancels_a_licence_that_was_granted_against_his_own_train():
    played = At("divided-train", "agent_c", "refuse").play("{now} {T2} póde", 60)
    assert "cancello a licença" in played.story and len(happened(played, "licensing.left")) == 1


def test_a_driver_who_sets_back_has_his_licence_cancelled_and_gets_a_new_one():
    played = At("first-licence", "driver", "leave").play(..., 60, "/parar", 30, "/recuar {B}", 120, finish=True)
    assert "recuou, cancello a licença" in played.story
    assert played.grade.passed and not played.rules, played.story


def test_a_message_that_made_no_sense_is_not_the_hint_when_a_repeat_is_asked_for():
    played = At("first-licence", "agent_b", "notify_departure").play("{now} PL MP7", finish=True)
    assert played.rules == ["wrong_train"] and all(played.grade.objectives)


def test_an_agent_sees_only_the_trains_at_his_own_station():
    session = At("crossing", "agent_c", "acknowledge").reach()
    painter = Painter(session.setup)
    for index, event in enumerate(session.events):
        painter.feed(index, event)
    assert [train.prefix for train in painter.seen().trains] == [names(session)["T2"]]
    assert len(painter.truth().trains) == 2


@pytest.mark.parametrize(
    ("exercise", "command", "cause"),
    [
        ("crossing", "/licence {T1} {C}", "TT-4"),
        ("crossing", "/licence TT-4 {T1} Lisboa", "isboa"),
        ("crossing", "/licence TT-5 {T1} {C} 20 km/h", "kilometre"),
        ("crossing", "/register {T1} PL 25:00", "column"),
        ("crossing", "/register MP7 PL", "MP7"),
        ("staff", "/bell 9", "1 attention"),
        ("staff", "/bell", "1 attention"),
    ],
)
def test_a_command_that_makes_no_sense_says_why_and_changes_nothing(exercise, command, cause):
    session = start(f"ist2-{exercise}", "agent_b", 2, "en")
    before = len(session.events)
    with pytest.raises(BadInput, match=cause):
        session.enter(command.format(**names(session)))
    assert len(session.events) == before


def test_the_instruments_free_one_staff_and_only_on_the_other_ends_current():
    pair = TokenInstruments(("B", "C"), stock=15)
    assert pair.send_current("B") and pair.withdraw("B") is None
    assert pair.send_current("C") and (staff := pair.withdraw("B"))
    assert (pair.indication("B"), pair.indication("C")) == ("going", "coming")
    assert pair.withdraw("B") is None and not pair.send_current("B") and pair.withdraw("C") is None
    assert not pair.stow("C", Token(("C", "D")))
    assert pair.stow("C", staff) and pair.stock == {"B": 14, "C": 16} and pair.indication("B") == "in"
