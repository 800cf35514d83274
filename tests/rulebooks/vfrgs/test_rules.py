"""Each rule of the V.F.R.G.S.: a play in which it fires, and a close one in which nothing does."""

import pytest

from grading.explanation import explain
from tests.playing import follow, graded
from tests.rulebooks.vfrgs.departing import drawn, play, session_of
from trainer.messages import LANGUAGES
from trainer.roles.moves import Urgency
from trainer.session import library


def meeting(what, at, *inputs, seat="line-signals/driver", **options):
    """The train meets one signal, a kilometre out."""
    return play(seat, at, *inputs, settings={"lineside.scenery": {"signals": [{"after": 1, "what": what}]}}, **options)


def by_night(what, at, *inputs, **options):
    return meeting(what, at, *inputs, seat="night-goods/driver", **options)


def covering(*inputs, grade=0, sight=400, men=2):
    """The side towards A is as given; the other is level, and is covered rightly with the site."""
    inputs = ("/post red-flag 500 {B}", "/place red-flag", *inputs, 250)

    def played():
        train = next(each for each in drawn(GANGER).exercise.cast if each.role == "driver")
        site = {"sides": [{"towards": train.at, "grade": grade, "sight": sight}, {"towards": train.to}], "men": men}
        return play(GANGER, "why_uncovered", *inputs, settings={"lineside.gang": site}, then=0)()

    return played


GANGER = "broken-rail/ganger"
DAY, NIGHT = ('"light":"day"',), ('"light":"night"',)
HEAD, TAIL, POINTS = "train-signals/driver", "train-signals/guard", "entry/pointsman"
FIREMAN, LIGHT, SHUNTER, ENGINE = (
    "light-engine/fireman",
    "light-engine/driver",
    "shunt-flag/shunter",
    "shunt-flag/driver",
)
WHISTLER = "shunt-whistle/shunter"
OPPOSING, TELEGRAPH = (
    (*DAY, '"head":"optional_opposing","tail":"plain_tail"},"when":null'),
    (*DAY, '"head":"telegraph_down","tail":"optional_following"},"when":null'),
)
FOLLOWING = (*DAY, '"tail":"special_following"},"when":null')
BLOCKED, FREE = (*DAY, '"road":"blocked"},{'), (*DAY, '"road":"free"},{')
BACK, CIRCLE, FORWARD = (f"/gesture green-flag {motion}" for motion in ("side-to-side", "circle", "up-down"))

CASES = {
    "passed_stop": (
        meeting("both-arms overhead", "why_stop", never=("why_stop",)),
        meeting("both-arms overhead", "why_stop", 25, "/stop"),
    ),
    "passed_unlit": (
        by_night("semaphore-unlit", "why_brakes", never=("why_stop",)),
        by_night("semaphore-unlit", "why_brakes", 10),
    ),
    "passed_without_signal": (
        by_night("nothing", "why_brakes", slips=("absent",), never=("why_stop_absent",)),
        by_night("nothing", "why_brakes", 10, slips=("absent",)),
    ),
    "caution_ignored": (
        meeting("green-flag", "why_walk", "/speed 5", 900, "/speed 40", never=("why_walk",)),
        meeting("green-flag", "why_walk", "/speed 5", 970, "/speed 40", never=("why_walk",)),
    ),
    "caution_too_fast": (
        meeting("arm overhead", "why_walk", "/speed 10", never=("why_walk",), then=200),
        meeting("arm overhead", "why_walk", 20, "/speed 6", never=("why_walk",), then=200),
    ),
    "above_line_speed": (
        meeting("nothing", "why_go", "/speed 48", "/go", never=("why_resume",)),
        meeting("nothing", "why_go", "/speed 42", "/go", never=("why_resume",)),
    ),
    "far_above_line_speed": (
        meeting("nothing", "why_go", "/speed 60", "/go", never=("why_resume",)),
        meeting("nothing", "why_go", "/speed 60", "/speed 40", "/go"),
    ),
    "left_unordered": (meeting("nothing", "", 25, "/go"), meeting("nothing", "", 50, "/go")),
    "restarted_unordered": (
        meeting("red-flag", "why_stop", "/stop", 100, "/go"),
        meeting("red-flag", "why_stop", "/stop", 125, "/go"),
    ),
    "started_before_bell": (play("line-signals/guard", "", 10, "/start"), play("line-signals/guard", "", 21, "/start")),
    "started_against_signal": (
        meeting("red-flag", "why_relay", "/start", 120, "/start", seat="line-signals/guard"),
        meeting("red-flag", "why_relay", "/start", 180, "/start", seat="line-signals/guard"),
    ),
    "start_delayed": (
        meeting("red-flag", "why_restart", 200, seat="line-signals/guard"),
        meeting("red-flag", "why_restart", 160, seat="line-signals/guard"),
    ),
    "train_forgotten": (
        meeting("red-flag", "why_restart", 620, seat="line-signals/guard"),
        meeting("red-flag", "why_restart", "/start", 620, seat="line-signals/guard"),
    ),
    "no_whistle": (
        meeting("white-flag", "why_attention", "/horn o", never=("why_attention",)),
        meeting("white-flag", "why_attention", 38, "/horn -", never=("why_attention",)),
    ),
    "no_warning_whistle": (
        meeting("cattle", "why_warning", "/horn --", never=("why_warning",)),
        meeting("cattle", "why_warning", "/horn 6 long", never=("why_warning",)),
    ),
    "no_whistle_at_unlit": (
        by_night("semaphore-unlit", "why_brakes", never=("why_attention",)),
        by_night("semaphore-unlit", "why_attention", 60),
    ),
    "brakes_not_called": (
        by_night("red-lamp", "why_brakes", "/stop", never=("why_brakes",)),
        by_night("red-lamp", "why_brakes", "/stop", 18, "/horn oooo", never=("why_brakes",)),
    ),
    "brakes_not_released": (
        by_night("red-lamp", "why_release", "/go"),
        by_night("red-lamp", "why_release", "/horn -o", "/go"),
    ),
    "horn_unknown": (meeting("nothing", "why_go", "/horn o-"), meeting("nothing", "why_go", "/horn o")),
    "train_unannounced": (
        play(HEAD, "why_head", "/head red-lamp", 100, "/go", has=OPPOSING),
        play(HEAD, "why_head", "/head red-lamp", "/head red-flag", 100, "/go", has=OPPOSING),
    ),
    "missing_complete": (
        play(TAIL, "why_tail", "/tail green-flag", 60, "/start", has=FOLLOWING, never=("why_tail",)),
        play(TAIL, "why_tail", "/tail white flag and green flag", 60, "/start", has=FOLLOWING),
    ),
    "missing_telegraph_down": (
        play(HEAD, "why_head", 100, "/go", has=TELEGRAPH),
        play(HEAD, "why_head", "/head white-flag", 100, "/go", has=TELEGRAPH),
    ),
    "train_signal_stale": (
        play(HEAD, "why_undress", 120, "/go", has=OPPOSING),
        play(HEAD, "why_undress", "/head nothing", 120, "/go", has=OPPOSING),
    ),
    "recalled_too_soon": (play(LIGHT, "why_help", 60, "/horn -"), play(LIGHT, "why_help", 60, "/horn ------")),
    "fireman_left_behind": (
        play(LIGHT, "why_recall", "/horn -", 100, "/go"),
        play(LIGHT, "why_recall", "/horn -", 180, "/go"),
    ),
    "cover_uncovered": (covering("/post red-lamp 500 {A}"), covering(200, "/post red-flag 500 {A}")),
    "cover_short": (covering("/post red-flag 490 {A}"), covering("/post red-flag 900 {A}")),
    "cover_lifted": (
        covering("/post red-flag 500 {A}", 300, "/lift 500 {A}"),
        covering("/post red-flag 500 {A}", "/place red-flag 300 {A}", 300, "/lift 300 {A}"),
    ),
    "cover_unheralded": (
        covering("/place red-flag 500 {A}", "/place green-flag 400 {A}", men=1),
        covering("/place red-flag 500 {A}", "/place green-flag 600 {A}", men=1),
    ),
    "cover_unattended": (
        covering("/place red-flag 500 {A}", "/place green-flag 600 {A}", men=2),
        covering("/place red-flag 500 {A}", "/post red-flag 500 {A}", men=2),
    ),
    "cover_not_repeated": (
        covering("/post red-flag 500 {A}", "/lift here"),
        covering("/post red-flag 500 {A}", "/lift here", "/place red-flag here"),
    ),
    "cover_no_caution": (
        play(
            "washout/ganger",
            "why_lift",
            "/lift",
            "/place green-flag 400 {A}",
            "/place green-flag 500 {B}",
            300,
            has=DAY,
            then=0,
        ),
        play(
            "washout/ganger",
            "why_lift",
            "/lift",
            60,
            "/place green-flag 500 {A}",
            "/place green-flag 500 {B}",
            300,
            has=DAY,
            then=0,
        ),
    ),
    "cover_no_presence": (
        play("broken-rail/ganger", "why_no_presence", "/lift", 300, then=0),
        play("broken-rail/ganger", "why_no_presence", "/lift", 60, then=300),
    ),
    "engine_unprotected": (
        play(FIREMAN, "why_run", "/run 500 ahead", 200, then=0),
        play(FIREMAN, "why_run", "/run 500 ahead", 30, "/run 500 m to the rear", 200, then=0),
    ),
    "flagman_too_near": (
        play(FIREMAN, "why_run", "/run 400 {A}", 200, then=0),
        play(FIREMAN, "why_run", "/run 480 {A}", 200, then=0),
    ),
    "flagman_without_red": (
        play(FIREMAN, "why_red", "/gesture red-flag", "/run 500 {A}", 200, has=NIGHT, then=0),
        play(FIREMAN, "why_red", "/run 500 {A}", "/gesture both-arms overhead", 200, has=DAY, then=0),
    ),
    "lifted_unrecalled": (
        play(FIREMAN, "why_run", "{model}", 200, "/return", then=0),
        play(FIREMAN, "why_return", 30, "/return", slips=("ready_whistle", "brakes_whistle")),
    ),
    "entry_unsignalled": (play(POINTS, "why_free", 490, has=FREE), play(POINTS, "why_free", 460, has=FREE)),
    "entry_uncovered": (
        play(POINTS, "why_blocked", "/gesture red-lamp", 490, has=BLOCKED),
        play(POINTS, "why_blocked", "/gesture both-arms overhead", 490, has=BLOCKED),
    ),
    "admitted_blocked": (
        play(POINTS, "why_blocked", "/gesture green-flag", 460, has=BLOCKED),
        play(POINTS, "why_blocked", "/gesture green-flag", 400, has=BLOCKED),
    ),
    "admitted_crossing": (
        play("crossing/pointsman", "why_crossing", "{model}", 455, "/gesture green-flag", 1, has=DAY),
        play("crossing/pointsman", "why_crossing", "{model}", 459, "/gesture green-flag", 1, has=DAY),
    ),
    "white_at_points": (
        play(POINTS, "why_free", "/gesture white-flag", 490, has=FREE),
        play(POINTS, "why_free", "/gesture arm overhead", 490, has=FREE),
    ),
    "shunt_without_order": (play(ENGINE, "", "/reverse"), play(ENGINE, "why_reverse", 20, "/reverse")),
    "shunt_wrong_way": (play(ENGINE, "why_reverse", "/go"), play(ENGINE, "why_reverse", "/reverse")),
    "shunt_stop_ignored": (
        play(ENGINE, "why_stop", 15, slips=("halt_in",)),
        play(ENGINE, "why_stop", 8, slips=("halt_in",)),
    ),
    "shunt_hard_contact": (play(ENGINE, "why_slow", never=("why_slow",)), play(ENGINE, "why_slow", 8)),
    "shunt_slow_ignored": (play(ENGINE, "why_slow", "/speed 7", 19), play(ENGINE, "why_slow", "/speed 6", 19)),
    "shunt_past_board": (play(ENGINE, "why_stop", never=("why_stop",)), play(ENGINE, "why_stop", 5)),
    "horn_wrong": (play(ENGINE, "why_reverse", "/horn ooo"), play(ENGINE, "why_reverse", "/horn o")),
    "shunt_signal_unknown": (
        play(SHUNTER, "why_sign_reverse", "/gesture arm circle-anticlockwise"),
        play(SHUNTER, "why_sign_reverse", "/whistle ooo"),
    ),
    "shunt_signal_misgiven": (
        play(SHUNTER, "why_sign_reverse", FORWARD),
        play(SHUNTER, "why_sign_reverse", CIRCLE, BACK),
    ),
    "shunt_no_warning": (play(SHUNTER, "why_sign_slow", never=("why_sign_slow",)), play(SHUNTER, "why_sign_slow", 6)),
    "shunt_not_stopped": (play(SHUNTER, "why_sign_stop", never=("why_sign_stop",)), play(SHUNTER, "why_sign_stop", 20)),
    "shunt_unchecked": (play(SHUNTER, "why_check", BACK, 30), play(SHUNTER, "why_check", "/check", BACK, 30)),
    "shunt_wrong_route": (
        play(SHUNTER, "why_points", BACK, 30, has=('"siding":1',)),
        play(SHUNTER, "why_points", "{model}", "/check", BACK, 30, has=('"siding":1',)),
    ),
    "shunt_points_ajar": (
        play(SHUNTER, "why_check", "/check", BACK, 30, has=('"siding":3',), settings={"shunting": {"ajar": [1]}}),
        play(SHUNTER, "why_check", has=('"siding":3',), settings={"shunting": {"ajar": [1]}}),
    ),
    "shunt_mark_fouled": tuple(
        play(
            SHUNTER, "why_check", "/check", BACK, 20, has=('"siding":3',), then=0, settings={"shunting": {"cuts": cuts}}
        )
        for cuts in ([{"siding": 2, "at": at, "wagons": 2}, {"siding": 3, "at": 120, "wagons": 2}] for at in (55, 70))
    ),
    "shunt_handbrake_on": (
        play(SHUNTER, "why_unbrake", FORWARD, 10),
        play(SHUNTER, "why_unbrake", "{model}", FORWARD, 10),
    ),
    "shunt_cut_unbraked": (
        play(WHISTLER, "why_secure", "/uncouple", "/whistle -", 10),
        play(WHISTLER, "why_secure", "/uncouple", "/handbrake on", "/whistle -", 10),
    ),
    "shunt_cut_foul": tuple(
        play(
            SHUNTER,
            "why_sign_proceed",
            FORWARD,
            run,
            CIRCLE,
            6,
            "/handbrake on",
            "/uncouple",
            has=('"at":110',),
            then=0,
        )
        for run in (22, 5)
    ),
}


def after_the_danger(seconds):
    """The shunter stops for somebody on the track, and calls the engine on again after that long."""

    def played():
        session = session_of(WHISTLER)
        follow(session, until=lambda move: move.urgency == Urgency.EMERGENCY)
        for text, wait in (("/whistle oo", seconds), ("/whistle ooo", 10)):
            session.enter(text)
            session.run(wait)
        return graded(session)

    return played


def stopping_for_danger(seconds):
    def played():
        session = session_of(WHISTLER)
        follow(session, until=lambda move: move.urgency == Urgency.EMERGENCY)
        session.run(seconds)
        session.enter("/gesture red-lamp")
        return graded(session)

    return played


CASES["shunt_ordered_into_danger"] = after_the_danger(20), after_the_danger(45)
CASES["shunt_danger_not_stopped"] = stopping_for_danger(18), stopping_for_danger(10)


def test_every_rule_has_its_pair_and_cites_clauses_that_the_book_has():
    rules = library.load_book("vfrgs").rules
    assert CASES.keys() == rules.keys()
    assert {clause for rule in rules.values() for clause in rule.clauses} <= library.clauses("vfrgs").keys()


@pytest.mark.parametrize("rule", CASES)
def test_a_rule_fires_on_its_fault_and_not_just_short_of_it(rule):
    wrong, right = (each() for each in CASES[rule])
    assert rule in wrong.rules, wrong.story
    assert right.rules == [], right.story
    for finding in wrong.grade.findings:
        setup = wrong.session.setup
        for lang in LANGUAGES:
            assert "?" not in explain(finding, wrong.session.events, setup.book, setup.line, lang).text


@pytest.mark.parametrize(
    ("grade", "sight", "due"),
    [(0, 400, 500), (-5, 400, 500), (-6, 400, 600), (0, 301, 500), (0, 300, 600), (1, 400, 200), (12, 250, 600)],
)
def test_the_stop_signal_is_due_at_the_distance_of_article_18(grade, sight, due):
    def found(metres):
        return covering(f"/post red-flag {metres} {{A}}", grade=grade, sight=sight)().rules

    assert (found(due - 1), found(due)) == (["cover_short"], [])


def test_a_second_start_with_a_lesser_fault_does_not_wipe_out_an_unannounced_train():
    inputs = (100, "/go", 2, "/stop", 10, "/head red-flag green-flag", "/go")
    played = play(HEAD, "why_head", *inputs, has=OPPOSING, then=0)()
    assert "train_unannounced" in played.rules, played.story
