"""The RO's rules that need the truth of a drill: each fires on one change to the model play and not on a close one."""

from dataclasses import replace
from functools import cache
from pathlib import Path

import pytest

from tests.playing import graded, start
from tests.proof.plays import Baseline
from trainer.files.documents import read_yaml
from trainer.session import library
from trainer.session.session import Session

# An edit takes the model play and one of its steps, and gives the (time, input) pairs that replace that step.


def skipped(base, step):
    return []


def later(seconds):
    return lambda base, step: [(step.time + seconds, step.text)]


def instead(text):
    return lambda base, step: [(step.time, text)]


def followed_by(seconds, text):
    return lambda base, step: [(step.time, step.text), (step.time + seconds, text)]


def but(**fields):
    """The same call with other values in its first act."""

    def edit(base, step):
        first, *rest = step.move.acts
        to = None if "train" in fields and base.me.role != "driver" else step.move.to
        return [(step.time, base.word(replace(step.move, acts=(first.but(**fields), *rest), to=to)))]

    return edit


def giving(reason):
    """The call that the model makes later for that reason, made now."""
    return lambda base, step: [(step.time, next(s.text for s in base.steps if s.move.why == f"hints.{reason}"))]


# rule: seat, the edits that break the rule, and close edits that do not. Steps go by their reason; the seed is 2.
CASES = {
    "no_such_train": (
        "br-first-authority/controller",
        {"authorise": but(train="UG973")},
        {"authorise": but(train="937")},
    ),
    "wrong_own_prefix": (
        "br-first-authority/driver",
        {"give_arrival": but(train="UG973")},
        {"give_arrival": but(train="937")},
    ),
    "authority_does_not_fit": (
        "br-first-authority/controller",
        {"authorise": but(**{"from": "Saracuruna"})},
        {"authorise": but(**{"from": None})},
    ),
    "left_with_no_limit": (
        "br-can-i-go/driver",
        {"ask_for_value": instead("/go Citrolândia")},
        {"run_to_limit": later(-8)},
    ),
    "arrival_notice_late": ("br-first-authority/driver", {"give_arrival": later(150)}, {"give_arrival": later(100)}),
    "arrival_time_wrong": (
        "br-first-authority/driver",
        {"give_arrival": but(time="12:52")},
        {"give_arrival": but(time="12:33")},
    ),
    "reversed_unauthorised": (
        "br-first-authority/driver",
        {"give_arrival": followed_by(15, "/reverse Parque Estrela")},
        {"give_arrival": later(10)},
    ),
    "line_granted_not_free": (
        "blt-two-trains/controller",
        {"refuse": instead("Operador, aqui Controlador. Linha concedida ao UG723 de Parque Estrela até Suruí.")},
        {"refuse": later(5)},
    ),
    "line_granted_unasked": ("blt-ticket/controller", {"grant_line": later(-11)}, {"grant_line": later(2)}),
    "left_without_ticket": ("blt-ticket/driver", {"run_to_limit": later(-20)}, {"run_to_limit": later(5)}),
    "ticket_without_grant": ("blt-ticket/shunter", {"hand_ticket": later(-35)}, {"hand_ticket": later(5)}),
    "fallback_signals_open": (
        "fallback-radio-block/controller",
        {"close_for_fallback": skipped},
        {"close_for_fallback": later(15)},
    ),
    "access_signal_not_held": ("bo-signals/controller", {"close_for_bo": later(60)}, {"close_for_bo": later(15)}),
    "on_line_outside_limits": (
        "bo-signals/foreman",
        {"enter_line": instead("/enter 2")},
        {"enter_line": instead("/enter 1")},
    ),
    "moved_outside_bo_limits": ("bo-service-train/driver", {"obey_foreman": later(-40)}, {"obey_foreman": later(5)}),
    "working_on_expired_release": (
        "bo-time-release/foreman",
        {"clear_line": skipped, "report_clear": skipped, "renew_release": skipped},
        {"clear_line": later(-30)},
    ),
    "sos_wrong_place": ("sos-power-cut/driver", {"send_sos": but(km=33.0)}, {"send_sos": but(km=31.0)}),
    "danger_reported_late": ("sos-power-cut/driver", {"send_sos": later(80)}, {"send_sos": later(40)}),
    "danger_not_reported": ("sos-power-cut/driver", {"send_sos": skipped}, {"send_sos": later(40)}),
    "did_not_stop_for_danger": ("sos-power-cut/driver", {"stop_for_danger": skipped}, {"stop_for_danger": later(3)}),
    "train_not_protected": ("rescue-breakdown/driver", {"protect": later(200)}, {"protect": later(60)}),
    "rescue_without_speed": (
        "rescue-breakdown/controller",
        {"send_rescue": but(speed=None)},
        {"send_rescue": but(speed=15)},
    ),
    "passed_signal_at_danger": (
        "signal-dark/driver",
        {"stop_at_signal": skipped, "report_signal": skipped},
        {"stop_at_signal": later(2)},
    ),
    "went_on_after_passing": (
        "signal-drops/driver",
        {"report_passing": followed_by(1, "/go Austin")},
        {"report_passing": later(2)},
    ),
    "signal_misnamed": ("signal-dark/driver", {"report_signal": but(signal="27A")}, {"report_signal": but(state=None)}),
    "left_before_crossing": (
        "safety-distance/driver",
        {"wait_for_crossing": followed_by(20, "/go Austin"), "stop_at_signal": skipped},
        {"wait_for_crossing": later(10)},
    ),
    "passing_into_occupied_route": (
        "signal-train-ahead/controller",
        {"hold_at_signal": giving("authorise_passing")},
        {"authorise_passing": later(5)},
    ),
    "points_not_made_sure_of": (
        "points-facing/controller",
        {"have_points_secured": skipped},
        {"authorise_passing": later(5)},
    ),
    "too_fast_over_points": (
        "signal-train-ahead/controller",
        {"authorise_passing": but(speed=30)},
        {"authorise_passing": but(speed=5)},
    ),
    "supervisor_not_told": ("points-facing/controller", {"consult_points": skipped}, {"consult_points": later(2)}),
    "points_not_secured": ("points-facing/shunter", {"secure_points": skipped}, {"report_secured": later(5)}),
    "no_safety_distance": ("safety-distance/controller", {"tell_crossing": skipped}, {"tell_crossing": later(3)}),
    "crossing_not_told": (
        "safety-distance/controller",
        {"tell_crossing": skipped, "release_to_next_signal": skipped},
        {"release_to_next_signal": skipped},
    ),
    "ran_into_it_untold": (
        "restriction-notice/controller",
        {"tell_restriction": skipped, "correct": skipped},
        {"authorise": later(3)},
    ),
    "moved_without_foreman": (
        "bo-service-train/driver",
        {"obey_foreman": instead("/go")},
        {"obey_foreman": later(3)},
    ),
    "ordered_out_of_occupation": ("bo-service-train/foreman", {"direct_train": but(km=20)}, {"direct_train": later(3)}),
    "too_fast": ("restriction-notice/driver", {"slow_down": instead("/speed 25")}, {"slow_down": instead("/speed 16")}),
}


@cache
def model(seat):
    return Baseline(*seat.split("/"), 2)


def rules_after(seat, edits):
    base, left, inputs = model(seat), {f"hints.{reason}": edit for reason, edit in edits.items()}, []
    for step in base.steps:
        inputs += left.pop(step.move.why, later(0))(base, step)
    assert not left, "the model play has no such step"
    played = base.by_the_clock(inputs)
    return played.rules, played.story


@pytest.mark.parametrize("rule", CASES)
def test_the_rule_fires(rule):
    rules, story = rules_after(*CASES[rule][:2])
    assert rule in rules, story


@pytest.mark.parametrize("rule", CASES)
def test_the_rule_spares_a_close_case(rule):
    rules, story = rules_after(*CASES[rule][::2])
    assert rule not in rules, story


@pytest.mark.parametrize(
    ("required", "ending", "found"), [(True, "", True), (True, " Câmbio.", False), (False, "", False)]
)
def test_over_is_graded_only_where_the_railway_asks_for_it(required, ending, found):
    setup = start("br-first-authority", "driver", 2).setup
    scoring = setup.book.scoring.model_copy(update={"require_over": required})
    session = Session(setup.model_copy(update={"book": setup.book.model_copy(update={"scoring": scoring})}))
    session.enter(f"Controlador, aqui {setup.trainee}, solicito partida.{ending}")
    assert ("no_over" in graded(session).rules) is found


def test_every_rule_of_the_ro_has_its_pair_of_cases():
    """Those of shunting and of codes are beside their own tests."""
    said = read_yaml(Path(__file__).with_name("said.yaml"))["cases"]
    files = ("communication", "emergency", "occupation", "radio-block", "signals")
    rules = {rule for name in files for rule in library.merged("ro", f"rules/{name}.yaml", dict)}
    assert rules == {*CASES, *said, "no_over"}
