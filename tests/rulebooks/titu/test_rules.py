"""Each rule of the Titu book fires in one play, and does not in one that is close to it."""

import pytest

from tests.playing import follow, graded
from trainer.railway.events import Happening
from trainer.session import library
from trainer.session.exercise import Exercise
from trainer.session.session import Session

TITU = [
    {"id": "impiegat", "role": "impiegat", "plan": {"block": True}},
    {"id": "stan", "role": "acar", "name": "Stan", "plan": {"cabin": "I"}},
    {"id": "dobre", "role": "acar", "name": "Dobre", "plan": {"cabin": "II"}},
]
SMALL = [{"id": "impiegat", "role": "impiegat", "plan": {"block": True, "cabin": "I"}}, TITU[2]]
PARTIES = {"impiegat": "impiegat", "acar": "stan", "conductor": "conductor"}


def train(number, origin, track, to=None, arrives=8, departs=0):
    return {"train": number, "from": origin, "to": to, "track": track, "arrives": arrives, "departs": departs}


def scene(role, *trains, drill="titu-first-train", incidents=(), slips=(), shunts=None):
    """A session with a fixed timetable, which only the clock ends."""

    def begin():
        setup = library.prepare(library.find(drill), "impiegat", 1, "en")
        plan = {"shunts_at": "I", "starts_on": 3, "tracks": shunts}
        conductor = [{"id": "conductor", "role": "conductor", "starts": 30, "plan": plan}] if shunts else []
        exercise = Exercise(
            title={"en": "test"},
            line=setup.line.id,
            seats={role: {"party": PARTIES[role], "briefing": {"en": "test"}}},
            cast=[*(TITU if setup.line.id == "titu" else SMALL), *conductor],
            apparatus={"interlocking.traffic": {"trains": list(trains)}},
            incidents=incidents,
            slips=[{"kind": kind, "by": by} for kind, by in slips],
            objectives=[{"text": {"en": "never"}, "when": {"event": "never"}}],
            minutes=40,
        )
        return Session(setup.model_copy(update={"exercise": exercise, "role": role}))

    return begin


def play(begin, script):
    """Steps are split by ";": seconds to let pass, "@KIND" to await a happening, ">STEP" to follow the hints until
    that step is due, or an input."""
    session = begin()
    session.run(1)
    for step in map(str.strip, script.split(";")):
        if step.isdigit():
            session.run(int(step))
        elif step.startswith("@"):
            await_happening(session, f"interlocking.{step[1:]}")
        elif step.startswith(">"):
            assert follow(session, lambda move, step=step: move.why.endswith((f".hint_{step[1:]}", f".{step[1:]}")))
        else:
            session.enter(step)
    return graded(session)


def await_happening(session, kind):
    seen = len(session.events)
    while not any(isinstance(each, Happening) and each.kind == kind for each in session.events[seen:]):
        assert not session.over, f"no {kind}"
        seen = len(session.events)
        session.step()


ONE = train("101", "București", 2)
OFFICE, CABIN = scene("impiegat", ONE), scene("acar", ONE)
LATER = scene("impiegat", train("101", "București", 2, arrives=10))
ON_FOUR = scene("impiegat", train("101", "București", 4))
WAGONS = scene("impiegat", ONE, incidents=[{"what": "wagons_left", "facts": {"track": 2}}])
LEAVING = scene("impiegat", train("102", None, 3, "București", 0, 5))
CROSSING = scene("impiegat", train("101", "București", 2, arrives=12), train("102", None, 3, "București", 0, 12))
OVERTAKING = scene("impiegat", train("102", None, 3, "Pitești", 0, 3), train("104", None, 1, "Pitești", 0, 2))
THREE = scene("impiegat", train("101", "București", 4), train("102", "Pitești", 2), train("104", "Târgoviște", 3))
BRANCH = scene("impiegat", train("101", "București", 3, "Târgoviște", 8, 20))
FORGETFUL = scene("impiegat", ONE, slips=[("forgets_signal", "stan")])
HURRIED = scene("acar", ONE, slips=[("early_release", "impiegat")])
THROUGH = scene("impiegat", train("101", "Tecuci", 2, "Bârlad", 8, 8), drill="berheci-crossing")
LIFTED = scene(
    "acar",
    ONE,
    incidents=[
        {"what": "barrier_lifted", "facts": {"approach": "București"}, "when": {"event": "interlocking.approaching"}}
    ],
)
OVERRUN = [{"what": "engine_overruns", "facts": {"lever": 5}}]
SHUNTER, POINTSMAN = scene("conductor", shunts=[4]), scene("acar", shunts=[4])
MISHEARD = scene("conductor", shunts=[4], slips=[("mishears", "stan")])
TRAILING, TRAILED = (scene(role, shunts=[4, 5], incidents=OVERRUN) for role in ("conductor", "acar"))
ASKED_BLINDLY = scene("acar", train("101", "București", 6), shunts=[4], slips=[("ignores_signals", "conductor")])
ENTRY, ROUTE = "/block entry București II", "3; /barrier close; /lever 3; /route P1 down"
SET, ASK = f"{ROUTE}; /lever A", "Cabin I, shunting to line 4; 20"
IN = f"{SET}; @past_signal; /lever A; @past_crossing"

# The rule; the scene; a play in which it alone fires; and a close one with no finding at all.
CASES = [
    ("occupied_line", WAGONS, ENTRY, "/block entry București III"),
    ("command_taken_back", WAGONS, f"{ENTRY}; 2; /release", "/block entry București III; 2; /release"),
    ("exit_against_train", CROSSING, "600; /block exit București III", ">exit; /block exit București III"),
    ("command_for_no_train", OFFICE, "/block entry Pitești II", ENTRY),
    ("entry_too_early", LATER, f"60; {ENTRY}", f"110; {ENTRY}"),
    ("exit_too_early", LEAVING, "120; /block exit București III", "175; /block exit București III"),
    (
        "exit_before_entry_signal",
        THROUGH,
        ">signal; /lever A; 370; /block exit Bârlad 2",
        ">exit; /block exit Bârlad 2",
    ),
    ("exit_out_of_turn", OVERTAKING, "60; /block exit Pitești III", "60; /block exit Pitești I"),
    ("command_late", OFFICE, f"240; {ENTRY}", f"150; {ENTRY}"),
    ("line_without_exit", BRANCH, ENTRY, "/block entry București III"),
    ("not_the_through_line", BRANCH, "/block entry București IV", "/block entry București III"),
    ("not_the_booked_line", OFFICE, "/block entry București V", ENTRY),
    ("early_release", OFFICE, f"{ENTRY}; @past_crossing; 40; /release", f"{ENTRY}; @stabled; /release"),
    ("command_cancelled", ON_FOUR, "/block entry București IV; 30; /release", "/block entry București IV; /release"),
    ("command_cancelled", THROUGH, ">signal; /route P2 normal", ">unlock; /route P2 normal"),
    (
        "opposing_entries_tried",
        THREE,
        "/block entry București IV; /block entry Pitești IV",
        "/block entry București IV; /block entry Pitești II",
    ),
    ("taken_line_tried", CROSSING, "240; /block entry București III", f"240; {ENTRY}"),
    (
        "crossing_routes_tried",
        THREE,
        "/block entry București IV; /block entry Târgoviște III",
        "/block entry Pitești II; /block entry Târgoviște III",
    ),
    ("second_command_tried", OFFICE, f"{ENTRY}; /block entry București III", f"{ENTRY}; {ENTRY}"),
    ("block_tried_with_signal_off", FORGETFUL, f"{ENTRY}; @stabled; /release", ">release; /release"),
    (
        "cabin_not_reminded",
        FORGETFUL,
        f"{ENTRY}; @stabled; 120",
        f"{ENTRY}; @stabled; Cabin I, put signal A back; 120",
    ),
    ("barrier_not_first", CABIN, "3; /lever 3; /barrier close; /route P1 down", ROUTE),
    ("signal_before_barrier", CABIN, "3; /lever 3; /route P1 down; /lever A; 9; /barrier close", SET),
    ("road_open_to_train", CABIN, "3; /lever 3; /route P1 down; /lever A; @approaching", f"{SET}; @approaching"),
    ("road_open_to_train", CABIN, f"{SET}; @past_signal; /lever A; /barrier open", f"{IN}; /barrier open"),
    (
        "road_open_to_train",
        LIFTED,
        IN,
        f"{SET}; @barrier_lifted; 100; /barrier close; /lever A; @past_crossing",
    ),
    ("barrier_before_signal_back", CABIN, f"{SET}; @past_crossing; /barrier open", f"{IN}; /barrier open"),
    ("barrier_left_closed", CABIN, f"{IN}; @release; /route P1 normal", ">unlock; /route P1 normal"),
    ("points_left_reversed", CABIN, ">tidy; 400", ">tidy; 100; /lever 3; 300"),
    ("route_slow", CABIN, "@held; /barrier close; /lever 3; /route P1 down; /lever A", f"{ROUTE}; 200; /lever A"),
    ("signal_back_early", CABIN, f"{SET}; 20; /lever A", f"{SET}; @past_signal; /lever A"),
    ("signal_back_early", CABIN, f"{SET}; @approaching; /lever A", (LIFTED, f"{SET}; @barrier_lifted; /lever A")),
    ("signal_left_off", CABIN, f"{SET}; @past_signal; 70; /lever A", f"{SET}; @past_signal; 50; /lever A"),
    ("signal_abandoned", CABIN, f"{SET}; @past_signal; 300", f"{SET}; @past_signal; 50; /lever A; 300"),
    (
        "points_under_train",
        HURRIED,
        f"{IN}; /barrier open; @release; /route P1 normal; /lever 3",
        f"{IN}; /barrier open; @release; /route P1 normal; @stabled; /lever 3",
    ),
    ("points_tried_under_train", CABIN, f"{IN}; /lever 3", f"{IN}; /lever 6"),
    ("points_tried", CABIN, f"{ROUTE}; /lever 3; /lever 2", f"{ROUTE}; /lever 3 reverse"),
    ("crank_tried", CABIN, "3; /barrier close; /route P1 down", ROUTE),
    ("unlock_tried", CABIN, f"{IN}; /barrier open; /route P1 normal", ">unlock; /route P1 normal"),
    ("signal_tried", CABIN, f"{ROUTE}; /lever B", SET),
    ("shunt_without_answer", SHUNTER, "Cabin I, shunting to line 4; /shunt IV", f"{ASK}; /shunt IV"),
    ("shunt_over_wrong_points", SHUNTER, "Cabin I, shunting to line 4; 7; /shunt IV", f"{ASK}; /shunt IV"),
    (
        "shunt_against_signal",
        scene("conductor", train("101", "București", 6), shunts=[4]),
        f"30; {ASK}; /shunt IV",
        (scene("conductor", ONE, shunts=[4]), f"30; {ASK}; /shunt IV"),
    ),
    ("shunt_after_stop", TRAILING, ">shunt; /shunt IV; @trailed; 15; /shunt V", ">shunt; /shunt IV; >shunt; /shunt V"),
    ("shunt_agreed_against_signal", ASKED_BLINDLY, ">refuse; Understood", ">refuse; Not possible"),
    ("shunt_agreed_then_stopped", ASKED_BLINDLY, ">refuse; Understood; 5; Stop shunting", ">refuse; Wait"),
    (
        "signal_during_shunt",
        scene("acar", train("101", "București", 6, arrives=9), shunts=[4]),
        ">read_back; Understood; @command; /barrier close; /lever 2 5 6 4; /route P3 down; /lever A",
        ">signal; /lever A",
    ),
    (
        "points_under_shunt",
        POINTSMAN,
        ">shunt_points; /lever 4; @shunting; 9; /lever 4",
        ">shunt_points; /lever 4; @shunted; /lever 4",
    ),
    ("shunt_left_unanswered", POINTSMAN, ">read_back; 60", ">read_back; 20; Understood; 40"),
    ("shunting_not_stopped", TRAILED, ">stop; /log 5; 55; Say again; 38", ">stop; /log 5; Stop shunting; 95"),
    ("allowed_over_trailed_points", TRAILED, ">repair; /repair; Carry on", ">resume; Carry on"),
    ("not_in_register", TRAILED, ">log; 100", ">log; /log 5; 100"),
    ("readback_wrong", POINTSMAN, ">read_back; Shunting to line 5", ">read_back; Shunting to line 4"),
    ("readback_put_right", POINTSMAN, ">read_back; Line 5; 15; Line 4", ">read_back; Understood"),
    ("wrong_readback_confirmed", MISHEARD, f"{ASK}; Correct", (SHUNTER, f"{ASK}; Correct")),
    ("wrong_readback_stands", MISHEARD, ASK, f"{ASK}; Negative, shunting to line 4; 20"),
    ("confirmed_then_corrected", MISHEARD, f"{ASK}; Correct; 5; Negative, shunting to line 4; 20", ">shunt"),
]


@pytest.mark.parametrize(("rule", "begin", "faulty", "close"), CASES, ids=[case[0] for case in CASES])
def test_a_rule_fires_on_its_fault_and_not_on_a_close_play(rule, begin, faulty, close):
    played = play(begin, faulty)
    assert played.rules == [rule], played.story
    played = play(*close) if isinstance(close, tuple) else play(begin, close)
    assert played.rules == [], played.story


def test_every_rule_has_a_case_and_cites_clauses_that_are_summarised():
    rules = library.load_book("titu").rules
    assert {case[0] for case in CASES} == set(rules)
    assert {clause for rule in rules.values() for clause in rule.clauses} <= set(library.clauses("titu"))


def test_an_early_release_to_a_hasty_cabin_derails_the_train_and_the_finding_shows_it():
    played = play(scene("impiegat", ONE, slips=[("hasty_points", "stan")]), f"{ENTRY}; @past_crossing; /release; 30")
    (finding,) = played.grade.findings
    assert played.session.events[finding.consequence].kind == "interlocking.derailed"
    assert played.session.events[-1].get("reason") == "accident"


def test_a_line_takes_another_train_once_the_exit_signal_has_been_off_for_the_first():
    begin = scene("impiegat", train("101", "București", 2, "Pitești", 8, 10), train("103", "București", 2, arrives=22))
    played = play(begin, f">exit; /block exit Pitești II; >entry; {ENTRY}; @stabled")
    assert played.rules == []
    assert "103 is wholly in, on line II" in played.story


@pytest.mark.parametrize(
    ("rule", "begin", "script"),
    [
        ("road_open_to_train", CABIN, f"{SET}; /barrier open; @approaching; /barrier close; /barrier open"),
        ("allowed_over_trailed_points", TRAILED, ">stop; Carry on; 100"),
    ],
)
def test_a_lighter_slip_does_not_wipe_out_a_graver_one(rule, begin, script):
    played = play(begin, script)
    assert rule in played.rules, played.story


def test_an_entry_signalled_in_the_face_of_a_starting_train_is_graded():
    begin = scene("impiegat", train("102", None, 2, "Tecuci", 0, 3), drill="berheci-crossing")
    script = ">signal; /lever C; @starting; /lever C; /route P2 normal; /route P2 right; /lever A; @past_signal; 70"
    played = play(begin, script)
    assert "early_release" in played.rules and played.grade.passed is False, played.story
