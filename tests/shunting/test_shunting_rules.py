"""Each rule of shunting, with a play that breaks it and a close one that does not."""

from functools import partial

import pytest

from tests.deviating import deviate
from tests.playing import follow, graded, start
from trainer.session import folders, library

RADIO, HAND, LEAVE = "shunt-radio-collect", "shunt-hand-day", "shunt-radio-leave"
NIGHT, FAILS, PERSON = "shunt-hand-night", "shunt-radio-fails", "shunt-person-on-track"
BACK, FORWARD = "/gesture arm front circle-anticlockwise", "/gesture arm front up-down"
ORDER = "{train}, this is the shunter. Set back %s. Read back."


def driver(exercise, *inputs, **options):
    return partial(deviate, f"{exercise}/driver", *inputs, **options)


def shunter(exercise, *inputs, **options):
    return partial(deviate, f"{exercise}/shunter", *inputs, **options)


def at_the_danger(exercise, role, *inputs):
    def play():
        session = start(exercise, role, 1, "en")
        follow(session, until=lambda move: move.urgency.name == "EMERGENCY")
        for each in inputs:
            session.run(each) if isinstance(each, int) else session.enter(each)
        return graded(session)

    return play


def seed_where(exercise, holds):
    layouts = ((seed, start(exercise, "shunter", seed).setup.exercise.apparatus["shunting"]) for seed in range(50))
    return next(seed for seed, layout in layouts if holds(layout))


def ajar(*inputs):
    return lambda: shunter(LEAVE, "why_check", *inputs, seed=seed_where(LEAVE, lambda yard: yard["ajar"] == [1]))()


def wrong_siding(*inputs):
    seed = partial(seed_where, RADIO, lambda yard: yard["cuts"][0]["siding"] == 1)
    return lambda: shunter(
        RADIO, "why_points", *inputs, ORDER % "90 m", 20, "Correct", 9, "80 m", 9, then="leave", seed=seed()
    )()


def leaving_early(seconds):
    def play():
        session = start(PERSON, "shunter", 1, "en")
        yard = session.world.parts["yard"]
        follow(session, until=lambda move: move.urgency.name == "EMERGENCY")
        session.enter("/gesture red-lamp")
        follow(session, until=lambda move: move.why.endswith("why_sign_reverse"))
        session.enter("/gesture white-lamp anticlockwise")
        session.run(90, lambda: yard.first_wagon > 40)
        session.run(seconds)
        for text in ("/gesture red-lamp", "/handbrake on", "/uncouple"):
            session.enter(text)
            session.run(8)
        return graded(session)

    return play


@pytest.mark.parametrize(("words", "named"), [("this is {}", True), ("{} speaking", True), ("this is Smith", False)])
def test_a_shunter_may_identify_himself_by_his_name_alone(words, named):
    session = start(RADIO, "shunter", 1, "en")
    session.enter(
        f"{next(iter(session.world.trains))}, {words.format(session.trainee.me.name)}. We will shunt in siding 1"
    )
    assert ("unidentified" not in graded(session).rules) == named


CASES = {
    "shunt_without_order": (driver(RADIO, "acknowledge", "/reverse"), driver(RADIO, "why_reverse", 10, "/reverse")),
    "shunt_wrong_way": (driver(HAND, "why_reverse", "/go"), driver(HAND, "why_reverse", "/recuar")),
    "shunt_stop_ignored": (driver(HAND, "why_stop", 14), driver(HAND, "why_stop", 8)),
    "shunt_silence_ignored": (driver(FAILS, "why_silence", 14), driver(FAILS, "why_silence", 8)),
    "shunt_hard_contact": (driver(RADIO, "why_slow", never="why_slow"), driver(RADIO, "why_slow", "/speed 6")),
    "shunt_slow_ignored": (
        driver(RADIO, "why_slow", "/speed 7", 15, "/stop", then="leave"),
        driver(RADIO, "why_slow", "/speed 7", 8, "/speed 5"),
    ),
    "shunt_too_fast": (
        driver(FAILS, "why_reverse", "/speed 24", "/reverse", 13),
        driver(FAILS, "why_reverse", "/speed 20", "/reverse", 13),
    ),
    "shunt_past_board": (driver(RADIO, "why_stop", never="why_stop"), driver(RADIO, "why_stop", 5)),
    "shunt_brakes_released": (
        driver(HAND, "why_apply", "/brakes on", "/brakes off"),
        driver(HAND, "why_release", 20, "/brakes off"),
    ),
    "shunt_brakes_not_applied": (driver(HAND, "why_apply", 90, then="leave"), driver(HAND, "why_apply", 90)),
    "shunt_no_horn": (driver(FAILS, "why_ask", never="why_ask"), driver(FAILS, "why_ask", 30)),
    "horn_missing_proceed": (driver(HAND, "why_release", "/brakes off", 4, "/go"), driver(HAND, "why_forward", "/go")),
    "horn_missing_reverse": (
        driver(HAND, "why_answer", "/horn oo", "/reverse"),
        driver(HAND, "why_answer", "/horn o", "/horn 3 curtos", "/reverse"),
    ),
    "horn_wrong": (driver(HAND, "why_stop", "/stop", "/horn ooo"), driver(HAND, "why_stop", "/stop", "/horn oo")),
    "horn_unknown": (
        driver("br-first-authority", "run_to_limit", "/horn o-o"),
        driver("br-first-authority", "run_to_limit", "/horn -", "/horn --o-"),
    ),
    "shunt_not_briefed": (
        shunter(FAILS, "why_brief", "/points 1 r", "/check", ORDER % "90 m", 20, "Correct", 9, then="leave"),
        shunter(FAILS, "why_brief", "{train}, shunter here, we'll back into track 1 and couple up"),
    ),
    "shunt_unidentified": (
        shunter(FAILS, "why_brief", "Collect the wagons in siding 1", 20, "Set back", 20, "Correct", 9, then="leave"),
        shunter(FAILS, "why_brief", "Collect the wagons in siding 1"),
    ),
    "shunt_unchecked": (shunter(HAND, "why_check", BACK, 30), shunter(HAND, "why_check", BACK, 5, "/check")),
    "shunt_wrong_route": (wrong_siding(), wrong_siding("/points 1 reverse", "/check")),
    "shunt_points_ajar": (
        ajar("/check", ORDER % "90 m", 20, "Correct", 12, "80 m", 12),
        ajar("/check", "/points 1 normal"),
    ),
    "shunt_mark_fouled": (
        shunter("shunt-fouled-mark", "why_check", "/check", ORDER % "90 m", 20, "Correct", 12, "80 m", 9, then="leave"),
        shunter("shunt-fouled-mark", "why_check", "/check"),
    ),
    "shunt_handbrake_on": (shunter(HAND, "why_unbrake", FORWARD, 20), shunter(HAND, "why_unbrake", "/freio soltar")),
    "shunt_cut_unbraked": (
        shunter(LEAVE, "why_secure", "/uncouple", never="why_secure", then="leave"),
        shunter(LEAVE, "why_secure", "/uncouple", "/handbrake on"),
    ),
    "shunt_cut_foul": (leaving_early(0), leaving_early(9)),
    "shunt_count_broken": (shunter(RADIO, "why_call_count", 20), shunter(RADIO, "why_call_count", 6, "keep coming")),
    "shunt_distance_wrong": (
        shunter(RADIO, "why_call_slow", "six wagons"),
        shunter(RADIO, "why_call_slow", "three wagons, easy"),
    ),
    "shunt_no_warning": (shunter(HAND, "why_sign_slow", never="why_sign_slow"), shunter(HAND, "why_sign_slow", 7)),
    "shunt_not_stopped": (shunter(HAND, "why_sign_stop", never="why_sign_stop"), shunter(HAND, "why_sign_stop", 15)),
    "shunt_signal_unknown": (
        shunter(NIGHT, "why_sign_reverse", BACK),
        shunter(NIGHT, "why_sign_reverse", "/gesto lanterna branca em círculo, no sentido anti-horário"),
    ),
    "shunt_signal_misgiven": (shunter(HAND, "why_sign_slow", FORWARD), shunter(HAND, "why_sign_slow", BACK)),
    "shunt_danger_not_stopped": (
        at_the_danger(PERSON, "shunter", 17, "/gesture red-lamp"),
        at_the_danger(PERSON, "shunter", 12, "/gesture white-lamp waved", 30),
    ),
    "shunt_alarm_not_passed_on": (
        at_the_danger("shunt-alarm", "shunter", 60),
        at_the_danger("shunt-alarm", "shunter", 10, "whoa", 50),
    ),
    "shunt_ordered_into_danger": (
        at_the_danger(PERSON, "shunter", "/gesture red-lamp", 9, "/gesture white-lamp anticlockwise", 9),
        at_the_danger(PERSON, "shunter", "/gesture red-lamp", 45, "/gesture white-lamp anticlockwise", 9),
    ),
}


def test_every_rule_of_shunting_has_a_case():
    (path,) = folders.files("ro", "rules/shunting.yaml")
    assert set(CASES) == set(library.read(path, object))


@pytest.mark.parametrize("rule", CASES)
def test_the_rule_fires(rule):
    played = CASES[rule][0]()
    assert rule in played.rules, played.story


@pytest.mark.parametrize("rule", CASES)
def test_a_close_play_has_no_finding(rule):
    played = CASES[rule][1]()
    assert not played.rules, played.story


def test_passing_the_board_does_not_hide_the_stop_that_was_ignored():
    assert deviate(f"{RADIO}/driver", "why_stop", never="why_stop").rules == ["shunt_stop_ignored", "shunt_past_board"]


def test_a_signal_to_slow_is_owed_on_the_way_out_too():
    assert deviate("shunt-unclear-signal/driver", "why_slow", never="why_slow", seed=4).rules == ["shunt_slow_ignored"]
    assert not deviate("shunt-unclear-signal/driver", "why_slow", 9, seed=4).rules


def test_moving_on_an_order_that_was_not_read_back_fails():
    played = deviate(f"{RADIO}/driver", "read_back", "Roger", "/reverse")
    assert "acted_without_readback" in played.rules and played.grade.passed is False


def test_an_agreed_order_may_be_repeated_all_the_way_with_no_new_read_back():
    played = deviate(f"{RADIO}/shunter", "why_call_count", "vem vindo", 6, "pode vir, recuando", 6, lang="pt-BR")
    assert played.grade.passed and not played.rules, played.story


def test_a_driver_may_echo_the_count_down():
    played = deviate(f"{RADIO}/driver", "why_slow", "/speed 5", "setting back, 30 metres")
    assert played.grade.passed and not played.rules, played.story
