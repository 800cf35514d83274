"""Each rule of ICS 102: a play in which it fires, and a close one in which it must not."""

import pytest

from tests.rulebooks.ics102.departing import At
from trainer.files.documents import read_yaml
from trainer.session import folders

STATION, AGENT = "station_controller", "train_agent"
SOUND_NOTICE = "/notice {T} {speed} {low} {high} not signed"
REPORT = "Limitação de {speed} km/h do km {low} ao km {high}, "


def case(rule, at, wrong, right=(), never=""):
    """With no `right`, the close play is the model's own step. `never` are the hints that the wrong play ignores."""
    return pytest.param(rule, at, wrong, right, never, id=rule)


NO_EXIT = At("station-cancels", "driver", having="A=Mouriscas")
NOTICE = At("speed-notice", STATION, "write_notice", "signed=False convel=None")
BOARD = At("warning-boards", "foreman", "report_limit", "speed=30 gradient=8")
DANGER = At("agent-cancels", AGENT, "agent_cancels", "deaf=False")
WHISTLE = At("station-cancels", STATION, "station_cancels", "deaf=False")
EXIT = At("cascais-blue-light", "driver")
HOME = At("cascais-home", "driver", "stop_at_red", "hoots=True")
DEAD_BLUE = At("cascais-blue-light", "driver", "ask_control")
CASES = [
    case("left_without_ready", At("departure", "driver", having="A=Alvorge"), ("/speed 30", "/go")),
    case("left_without_departure_signal", NO_EXIT, (">shown", "/go"), (">shown", ">shown", "/go")),
    case("left_against_exit_signal", At("exit-failure", "driver", having="A=Gondarém"), ("/go",)),
    case("left_while_boarding", At("exit-failure", "driver", having="A=Gondarém"), (">line_clear", 1, "/go")),
    case("service_not_finished", At("departure", AGENT), (20, "/show ready"), (">boarded", "/show ready")),
    case(
        "line_not_clear",
        At("departure", STATION, having="A=Bemposta"),
        ("/abrir saída",),
        (">line_clear", "/abrir saída"),
    ),
    case("line_not_clear", At("exit-failure", STATION), ("{T}, pode ultrapassar o sinal {red}",)),
    case("line_not_clear", At("departure", STATION), ("{T}, pode partir",), ("{T}, aguarde, a linha está ocupada",)),
    case("waved_on_against_signal", At("departure", STATION, "open_signal", "A=Bemposta"), ("/show depart",)),
    case("departure_signal_early", At("speed-notice", STATION, having="A=Mouriscas"), ("/show depart",)),
    case("wrong_portable_signal", At("departure", STATION, "show_depart"), ("/show pass",), ("/show depart",)),
    case("authority_by_word", At("departure", STATION, "show_depart"), ("{T}, pode partir",)),
    case(
        "wrong_signal_authorised",
        At("exit-failure", STATION, "authorise_past"),
        ("{T}, autorizo a ultrapassar o sinal 45A",),
        ("{T}, autorizo a ultrapassar o sinal 45A, digo, sinal {red}",),
    ),
    case("not_cancelled", DANGER, (30,), (10, "/buzzer ooo")),
    case("agent_cancelled_by_halves", DANGER, ("/show stop",), ("/show stop", "/buzzer oooo"), "agent_cancels"),
    case("agent_cancelled_by_halves", DANGER, ("{T}, pare já!",), ("{T}, pare já!", "/buzzer oooo"), "agent_cancels"),
    case("braked_without_cancelling", DANGER, ("/brake",), ("/buzzer oooo", "/brake")),
    case("station_cancelled_by_halves", WHISTLE, ("/whistle oooo",), ("/show stop", "/whistle ooo"), "show_stop_too"),
    case("cancellation_unheeded", At("agent-cancels", "driver", "stop_cancelled"), (15,), (9, "/stop")),
    case("left_after_cancellation", At("agent-cancels", "driver", "stop_cancelled"), ("/stop", ">stopped", "/go")),
    case("brake_not_pulled", At("agent-cancels", AGENT, "pull_brake"), (40,), (10, "/brake")),
    case("needless_brake", At("departure", AGENT, "show_ready"), ("/brake",)),
    case(
        "not_on_sight_automatic",
        At("unplanned-stop", "driver", "sight_automatic", "A=Alvorge metres=2600"),
        ("/speed 30", "/go {end}", ">head_passed", "/speed 80", 20),
        ("/speed 30", "/go {end}", ">tail_passed", "/speed 80", 20),
    ),
    case(
        "not_on_sight_advance",
        At("unplanned-stop", "driver", "sight_advance"),
        ("/go {end}", 30),
        ("/speed 25", "/go {end}", ">head_passed", "/speed 80"),
    ),
    case("not_on_sight_hidden_exit", At("unplanned-stop", "driver", "sight_hidden_exit"), ("/go {end}", 30)),
    case("not_on_sight_permissive", At("cascais-blue-light", "driver", "sight_permissive"), ("/go", 30)),
    case(
        "needlessly_on_sight",
        At("unplanned-stop", "driver", "run_on", "A=Bemposta metres=2600"),
        ("/speed 30", "/go {end}", 150),
        ("/speed 30", "/go {end}", 60),
    ),
    case(
        "ran_past_stop_sign",
        At("stop-in-station", "driver", "run_to_platform", "A=Gondarém first=line_busy indoors=False"),
        ("/go {end}", 90),
    ),
    case(
        "ran_through_unsignalled",
        At("stop-in-station", "driver", "run_to_platform", "A=Gondarém first=line_clear"),
        ("/go {end}", 90),
    ),
    case("halted_train_not_signalled", At("stop-in-station", STATION, "show_stop"), (">call",), (60, "/show stop")),
    case("passed_at_stop", HOME, (60,), (10, "/go {red}")),
    case(
        "wrong_signal_reported",
        HOME,
        (..., ">stopped", "Estação, o sinal 11A está fechado"),
        (..., ">stopped", "Estação, o sinal {red} está fechado"),
    ),
    case("limit_broken", At("speed-notice", "driver", "slow_for_limit"), (60,), ("/speed {speed}", 60)),
    case("limit_exceeded", At("speed-notice", "driver", "slow_for_limit"), ("/speed {faster}", 120)),
    case(
        "no_written_notice",
        At("speed-notice", STATION, having="A=Bemposta suburban=False convel=True published=False"),
        ("/open exit", ">left_yard"),
        (),
    ),
    case("notice_unsafe", NOTICE, ("/notice {T} {faster} {low} {high} not signed",), (SOUND_NOTICE,), "write_notice"),
    case("notice_promises_protection", NOTICE, ("/notice {T} {speed} {low} {high} signed",), (SOUND_NOTICE,)),
    case("notice_for_another_train", NOTICE, ("/notice {other} {speed} {low} {high} not signed",), (SOUND_NOTICE,)),
    case("notice_incomplete", NOTICE, ("/notice {T} {speed} {low} {high}",), (SOUND_NOTICE + " sem convel",)),
    case(
        "notice_inexact",
        NOTICE,
        ("/notice {T} {slower} {low} {high} not signed",),
        ("/notice {T} {speed} {high} {low} unsigned",),
    ),
    case(
        "notice_put_right", NOTICE, ("/notice {T} {faster} {low} {high} not signed", SOUND_NOTICE), (SOUND_NOTICE,) * 2
    ),
    case(
        "needless_notice",
        At("speed-notice", STATION, having="suburban=True convel=True"),
        ("/notice {T} {speed} {low} {high} signed with convel",),
    ),
    case("faulty_notice_kept", At("speed-notice", "driver", "return_notice"), (70, "/go", 40), ("/return",)),
    case(
        "sound_notice_returned", At("speed-notice", "driver", "leave", "suburban=False published=False"), ("/return",)
    ),
    case("board_too_near", BOARD, ("/board down 100", REPORT + "sinalizada"), ("/board down 100",)),
    case("board_too_far", BOARD, (REPORT + "sinalizada", "/board up 2500"), ("/board up 2500",)),
    case(
        "reported_signed_without_boards",
        At("unforeseen-limit", "foreman"),
        (REPORT + "sinalizada",),
        (REPORT + "não está sinalizada",),
    ),
    case("limit_misreported", BOARD, ("Limitação de {faster} km/h do km {low} ao km {high}, sinalizada",)),
    case(
        "limit_reported_inexactly",
        BOARD,
        (REPORT + "sem sinais",),
        ("LV de {speed} do km {high} ao {low}, sinalizada",),
    ),
    case("no_horn_at_exit", EXIT, (130,), (50, "/horn oo")),
    case("exit_horn_mistimed", EXIT, ("/horn oo",), (30, "/buzina 2 breves")),
    case("wrong_horn", EXIT, (45, "/horn -"), (45, "/horn oo")),
    case("station_not_alerted", HOME, (..., ">stopped", 210), (..., ">stopped", 100, "Estou retido à entrada", 110)),
    case("horn_not_repeated", HOME, (..., ">stopped", "/horn oo", 120), (..., ">stopped", "Sinal {red} fechado", 120)),
    case("no_stop_at_permissive", At("cascais-blue-light", "driver", "stop_at_blue"), (60,)),
    case("passed_without_control", DEAD_BLUE, ("/go", 20)),
    case(
        "unstaffed_not_confirmed",
        DEAD_BLUE,
        ("CCO, o foco azul do {red} não acende",),
        ("CCO, o foco azul do {red} não acende. A estação está em eclipse?",),
        "ask_control",
    ),
]
STANDS_UNTIL_PUT_RIGHT = (
    "notice_unsafe",
    "notice_promises_protection",
    "notice_for_another_train",
    "notice_incomplete",
    "notice_inexact",
)


@pytest.mark.parametrize(("rule", "at", "wrong", "right", "never"), CASES)
def test_a_rule_fires_and_a_close_play_costs_nothing(rule, at, wrong, right, never):
    played = at.play(*wrong, never=never, finish=rule not in STANDS_UNTIL_PUT_RIGHT)
    assert rule in played.rules, played.story
    if any(finding.severity != "minor" for finding in played.grade.findings):
        assert played.grade.passed is False
    played = at.play(*right)
    assert played.grade.passed and not played.rules, played.story


def test_every_rule_of_the_book_has_its_case():
    own = {name for path in folders.files("ics102", "rules/*.yaml") for name in read_yaml(path)}
    assert own == {each.values[0] for each in CASES}


@pytest.mark.parametrize(
    ("rule", "at", "inputs"),
    [
        ("board_too_near", BOARD, ("/board down 100", REPORT + "sinalizada", "/board down 2500")),
        (
            "waved_on_against_signal",
            At("departure", STATION, "open_signal", "A=Bemposta"),
            ("/show depart", "/open exit", "/show pass"),
        ),
        ("station_not_alerted", HOME, ("/stop", ">stopped", 160, "/go {red}", ">stopped", "/horn -")),
    ],
)
def test_a_lighter_slip_does_not_wipe_out_a_graver_one(rule, at, inputs):
    played = at.play(*inputs, finish=False)
    assert rule in played.rules and played.grade.passed is False, played.story
