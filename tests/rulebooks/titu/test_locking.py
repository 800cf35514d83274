"""The block and the frames, against the book's own lists and worked examples."""

from itertools import product

import pytest

from trainer.railway.block_fields import BlockFields
from trainer.railway.lever_frame import LeverFrame
from trainer.railway.locking import MOVEMENTS, Route
from trainer.session.library import find_line

TITU, BERHECI, TUTOVA = (find_line(name, "titu")[1].interlocking for name in ("titu", "berheci", "tutova"))
B, P, T = "București", "Pitești", "Târgoviște"
ALL, BRANCH = range(1, 7), range(3, 7)

# Art. 12, 13, 16 and 17 list the same four cases, a to d: the main-line train's lines, then the Târgoviște train's.
PAIRS = [((1, 2), (3, 4, 5, 6)), ((1, 2, 3), (4, 5, 6)), ((1, 2, 3, 4), (5, 6)), ((1, 2, 3, 4, 5), (6,))]
# Art. 14 and 18, a to e, the last three with their two halves: București, Pitești, Târgoviște.
TRIPLES = [
    ((1,), (2,), (3, 4, 5, 6)),
    ((2,), (1,), (3, 4, 5, 6)),
    ((1, 2), (3,), (4, 5, 6)),
    ((3,), (1, 2), (4, 5, 6)),
    ((1, 2, 3), (4,), (5, 6)),
    ((4,), (1, 2, 3), (5, 6)),
    ((1, 2, 3, 4), (5,), (6,)),
    ((5,), (1, 2, 3, 4), (6,)),
]


def together(layout, *routes):
    """Whether the block takes every command, and the frames can lock every route and clear its signal."""
    block, frames = BlockFields(layout), {cabin: LeverFrame(layout, cabin) for cabin in layout.cabins}
    for route in routes:
        if block.command_refusal(route):
            return False
        block.commands[route.approach] = route
        frame = frames[layout.approaches[route.approach].cabin]
        for lever, reverse in frame.astray(layout.setting(route)).items():
            assert frame.points_refusal(lever) is None, "the block allows what the frame cannot set"
            frame.move_points(lever, reverse)
        assert frame.lock_refusal(route, commanded=True) is None
        frame.lock(route)
        assert frame.signal_refusal(layout.signal(route)) is None
    return True


def allowed(layout, move, approaches, *lines):
    """Every choice of lines that goes together. The order of the commands must not matter."""
    found = set()
    for tracks in product(*lines):
        routes = [Route(move, approach, track) for approach, track in zip(approaches, tracks, strict=True)]
        assert together(layout, *routes) == together(layout, *reversed(routes))
        if together(layout, *routes):
            found.add(tracks)
    return found


def listed(cases):
    return {tracks for case in cases for tracks in product(*case)}


@pytest.mark.parametrize("track", ALL)
def test_art_9_two_trains_are_never_received_on_one_line(track):
    sides = [name for name, approach in TITU.approaches.items() if track in approach.roads]
    for one, other in product(sides, sides):
        assert not together(TITU, Route("entry", one, track), Route("entry", other, track))


@pytest.mark.parametrize("approach", [B, P, T])
def test_art_10_a_line_that_has_had_an_entry_takes_no_other(approach):
    for taken in TITU.approaches[approach].roads:
        block = BlockFields(TITU)
        block.taken.add(taken)
        refused = [n for n in TITU.approaches[approach].roads if block.command_refusal(Route("entry", approach, n))]
        assert refused == [taken]
        assert block.command_refusal(Route("exit", approach, taken)) is None


@pytest.mark.parametrize("move", MOVEMENTS, ids=["art 11", "art 15"])
def test_bucuresti_and_pitesti_go_together_on_any_two_lines(move):
    assert allowed(TITU, move, (B, P), ALL, ALL) == {(one, other) for one in ALL for other in ALL if one != other}


@pytest.mark.parametrize(
    ("move", "main"), list(product(MOVEMENTS, (B, P))), ids=["art 12", "art 13", "art 16", "art 17"]
)
def test_targoviste_goes_with_one_other_train_in_the_listed_cases_and_no_others(move, main):
    assert allowed(TITU, move, (main, T), ALL, BRANCH) == listed(PAIRS)


@pytest.mark.parametrize("move", MOVEMENTS, ids=["art 14", "art 18"])
def test_three_trains_go_together_in_the_listed_cases_and_no_others(move):
    assert allowed(TITU, move, (B, P, T), ALL, ALL, BRANCH) == listed(TRIPLES)


def test_a_train_may_run_through_but_one_end_never_has_an_entry_and_an_exit():
    assert together(TITU, Route("entry", B, 2), Route("exit", P, 2))
    assert not together(TITU, Route("entry", B, 2), Route("exit", B, 3))
    assert not together(TITU, Route("entry", P, 3), Route("exit", T, 3))


@pytest.mark.parametrize("layout", [BERHECI, TUTOVA], ids=["Berheci", "Tutova"])
def test_the_small_stations_take_two_trains_at_once_on_any_two_lines(layout):
    lines = (1, 2, 3)
    found = allowed(layout, "entry", ("Tecuci", "Bârlad"), lines, lines)
    assert found == {(one, other) for one in lines for other in lines if one != other}


@pytest.mark.parametrize(
    ("route", "barrier", "points", "crank", "signal"),
    [
        (Route("entry", B, 2), "N1", {3: "2"}, ("P1", "down"), "A"),
        (Route("entry", P, 4), "N2", {10: "24", 13: "27a/b"}, ("P2", "down"), "E"),
        (Route("entry", T, 3), "N3", {2: "15a/b", 3: "16a/b", 4: "17a/b", 5: "20a/b", 6: "21"}, ("P1'", "up"), "C"),
        (Route("exit", P, 3), "N2", {11: "25", 13: "27a/b"}, ("P2", "up"), "F"),
    ],
    ids=["art 39", "art 40", "art 41", "art 42"],
)
def test_the_four_worked_routes_have_the_books_levers(route, barrier, points, crank, signal):
    approach = TITU.approaches[route.approach]
    names = TITU.cabins[approach.cabin].points
    assert {lever: names[lever] for lever, reverse in TITU.setting(route).items() if reverse} == points
    assert (approach.barrier, TITU.crank(route), TITU.signal(route)) == (barrier, crank, signal)


@pytest.mark.parametrize("layout", [TITU, BERHECI, TUTOVA], ids=["Titu", "Berheci", "Tutova"])
def test_the_points_set_for_one_line_never_lock_a_route_to_another(layout):
    for approach in layout.approaches.values():
        for one, other in product(approach.roads.values(), repeat=2):
            assert one is other or any(other.setting.get(lever, lie) != lie for lever, lie in one.setting.items())


def test_a_frame_gives_way_only_in_the_books_order():
    frame, route = LeverFrame(TITU, "I"), Route("entry", B, 2)
    assert (frame.lock_refusal(route, False), frame.lock_refusal(route, True)) == ("no_command", "points_astray")
    frame.move_points(3, True)
    assert frame.signal_refusal("A") == "no_route"
    frame.lock(route)
    assert (frame.points_refusal(3), frame.points_refusal(5)) == ("points_locked", None)
    assert (frame.signal_refusal("A"), frame.signal_refusal("B")) == (None, "no_route")
    frame.move_signal("A", True)
    assert frame.unlock_refusal(B) == "signal_first"
    frame.move_signal("A", False)
    assert (frame.signal_refusal("A"), frame.unlock_refusal(B)) == ("signal_spent", "not_released")
    frame.release(B)
    assert (frame.unlock_refusal(B), frame.points_refusal(3)) == (None, "points_locked")
    frame.unlock(B)
    assert frame.points_refusal(3) is None


def test_art_48_and_49_a_signal_lever_and_hand_points_hold_the_block_on_their_own_lines():
    block = BlockFields(TITU)
    block.hand_astray.add(14)
    assert [n for n in ALL if block.command_refusal(Route("entry", B, n))] == [1, 2]
    held = []
    for track in ALL:
        block.commands[B] = Route("entry", B, track)
        held += [track] * bool(block.release_refusal(B, signal_off=True))
    assert held == [1, 2, 3]
