"""Gestures and blasts: how they are typed, and how they look."""

from itertools import combinations, product

import pytest

from tests.playing import start
from trainer.errors import BadInput
from trainer.messages import LANGUAGES, pick
from trainer.railway.codes import Gesture
from trainer.session import library, signs
from trainer.session.figure import figure

ORDERS = ("proceed", "slow", "stop", "reverse", "apply_brakes", "release_brakes")


@pytest.mark.parametrize("light", ["day", "night"])
def test_any_one_frame_tells_the_six_orders_apart(light):
    codes = library.codes("ro")
    frames = [set(figure(codes.gestures_for(order, light)[0].gesture, light, "en").frames) for order in ORDERS]
    assert all(one.isdisjoint(other) for one, other in combinations(frames, 2))


@pytest.mark.parametrize("lang", LANGUAGES)
def test_no_figure_is_captioned_with_its_meaning(lang):
    codes = library.codes("ro")
    for code in codes.hand:
        panel = figure(code.gesture, code.light, lang)
        shown = f"{panel.title} {panel.description}".casefold()
        assert not any(pick(codes.meanings[order], lang).casefold() in shown for order in ORDERS)
        assert all(len(row) <= 26 for frame in panel.frames for row in frame)


@pytest.mark.parametrize("lang", LANGUAGES)
def test_every_gesture_is_read_as_it_is_spelt(lang):
    for parts in product(*signs.PARTS.values()):
        assert signs.read_gesture(signs.spell(Gesture(*parts), lang)) == Gesture(*parts)


@pytest.mark.parametrize("text", ["", "stop", "recuar", "arm circle", "arm side overhead", "red-lamp white-lamp"])
def test_a_name_or_half_a_gesture_is_refused(text):
    with pytest.raises(BadInput):
        signs.read_gesture(text)


@pytest.mark.parametrize(
    ("text", "blasts"), [("", "-"), ("o o o", "ooo"), ("2 longos, curto, longo", "--o-"), ("● ▬", "o-"), ("..", "oo")]
)
def test_blasts_are_keyed_in_several_ways(text, blasts):
    assert signs.read_blasts(text) == blasts


@pytest.mark.parametrize("text", ["alarm", "o" * 25, "x"])
def test_blasts_that_make_no_sense_are_refused(text):
    with pytest.raises(BadInput):
        signs.read_blasts(text)


@pytest.mark.parametrize("command", ["/points 3", "/points x", "/handbrake maybe", "/go"])
def test_a_senseless_command_changes_nothing(command):
    session = start("shunt-hand-day", "shunter")
    before = len(session.events)
    with pytest.raises(BadInput):
        session.enter(command)
    assert len(session.events) == before
