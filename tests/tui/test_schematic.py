import pytest

from trainer.session import library
from trainer.session.picture import Painter
from trainer.session.session import Session
from trainer.tui.scale import Window, legible, stretch_of
from trainer.tui.schematic import Schematic


def opening(exercise, role):
    setup = library.prepare(library.find(exercise), role, 1, "en")
    painter = Painter(setup)
    for index, event in enumerate(Session(setup).events):
        painter.feed(index, event)
    return setup, painter


@pytest.mark.parametrize("width", [49, 78, 116])
def test_every_signal_and_set_of_points_can_be_found_on_its_section(width):
    setup, painter = opening("points-facing", "controller")
    line = setup.line
    for first in range(len(line.yards) - 1):
        window = Window(first, first + 1)
        low, high = window.kilometres(line)
        drawn = Schematic(painter.seen(), window, width, "en").text().plain
        for thing in (*line.signals, *line.points):
            assert str(thing.id) in drawn or not low <= thing.km <= high


def test_every_exercise_opens_on_a_diagram_that_fits_and_names_each_train():
    for entry in library.entries():
        setup, painter = opening(entry.id, next(iter(entry.heading.seats)))
        window = legible(setup.line, stretch_of(setup), 78, None)
        drawn = Schematic(painter.truth(), window, 78, "en").text().plain
        assert {len(row) for row in drawn.splitlines()} == {78}, entry.id
        assert all(train.prefix in drawn for train in painter.truth().trains), entry.id


def test_the_window_follows_a_train_beyond_the_exercises_stretch():
    _, line = library.find_line("guapimirim")
    low, high = legible(line, Window(0, 1), 78, focus=60.0).kilometres(line)
    assert low < 60.0 < high
