"""The book's tables: warning distances (4.2.1; Annex 1, 4.1), resuming (3.1), and the authority to depart (8.1)."""

from pathlib import Path

import pytest

from trainer.railway.speed_limits import WarningTable
from trainer.railway.territory import Territory
from trainer.session import library

BOOK = Path(__file__).parents[4] / "shared" / "rulebooks" / "ics102-portugal-2023.txt"


@pytest.fixture(scope="module")
def table():
    return WarningTable.model_validate(library.book_heading("ics102").tables["warning"])


def printed_cells(part, label_column):
    rows = (line.split("\t")[label_column:] for line in part.splitlines())
    return {
        (20 + 10 * column, int(row[0])): int(cell)
        for row in rows
        if row and row[0].isdigit()
        for column, cell in enumerate(row[1:])
        if cell.isdigit()
    }


@pytest.mark.skipif(not BOOK.exists(), reason="the rulebook's text is not here")
def test_every_cell_is_as_the_book_prints_it(table):
    text = BOOK.read_text(encoding="utf-8")
    main = printed_cells(text[text.index("É 140 KM/H") : text.index("É 220 KM/H")], 1)
    annex = printed_cells(text[text.rindex("No quadro seguinte") :], 0)
    assert (len(main), len(annex)) == (91, 36)
    assert main == {(before, limit): metres for limit, row in table.distances.items() for before, metres in row.items()}
    assert annex.items() <= main.items()


def test_the_table_has_a_cell_for_each_reduction_and_grows_with_it(table):
    for limit in range(10, 140, 10):
        row = [table.distance(before, limit) for before in range(limit + 10, 150, 10)]
        assert row == sorted(set(row)) and table.distance(limit, limit) is None
    assert [table.distance(*cell) for cell in ((20, 10), (80, 30), (140, 10), (140, 130))] == [100, 900, 1400, 700]


@pytest.mark.parametrize(
    ("gradients", "change"),
    [
        (range(-4, 8), 0),
        (range(-7, -4), 100),
        (range(-12, -7), 200),
        (range(-30, -12), 300),
        (range(8, 13), -100),
        (range(13, 30), -150),
    ],
)
def test_each_band_of_gradient_corrects_every_cell_but_never_below_100_metres(table, gradients, change):
    for limit, row in table.distances.items():
        for before, level in row.items():
            assert {table.distance(before, limit, each) for each in gradients} == {max(level + change, 100)}


def test_at_cascais_the_distance_passes_with_or_without_the_correction(table):
    assert table.allowed(80, 30, -9, level_table=True) == (900, 1100)
    assert table.allowed(80, 30, -9, level_table=False) == (1100, 1100)


def ribeira(*staffed):
    return Territory(library.find_line("ribeira")[1], staffed)


@pytest.mark.parametrize(
    ("km", "way", "staffed", "until"),
    [
        (21.0, 1, (), 22.15),  # pure automatic: the tail past the next signal
        (21.5, -1, (), 20.75),
        (23.5, 1, (), 24.45),  # the same within an unstaffed station
        (23.5, 1, ("Bemposta",), None),
        (29.5, 1, (), 30.65),  # with advance signals: the next is the advance signal, then the main one
        (31.0, 1, (), 31.65),
        (25.5, 1, (), None),  # telephone block: as before, unless past the advance signal
        (26.8, 1, (), 27.3),
        (26.8, 1, ("Gondarém",), 27.3),
        (27.6, 1, (), None),
        (35.0, -1, (), None),  # post to post
        (33.8, -1, (), 33.3),
    ],
)
def test_how_far_a_train_runs_on_sight_after_an_unplanned_stop(km, way, staffed, until):
    sight = ribeira(*staffed).after_unplanned_stop(km, way)
    assert (sight and round(sight.until, 2)) == until


@pytest.mark.parametrize(
    ("place", "way", "staffed", "agent", "signs"),
    [
        ("Fornelos", 1, True, True, {"ready", "depart"}),  # no exit signal
        ("Bemposta", 1, True, True, {"ready", "depart"}),  # telephone block
        ("Bemposta", -1, True, True, {"ready"}),  # the same station, into automatic block
        ("Bemposta", 1, False, True, {"ready"}),
        ("Gondarém", 1, True, False, set()),
        ("Gondarém", -1, True, False, {"depart"}),
    ],
)
def test_which_portable_signals_make_up_the_authority(place, way, staffed, agent, signs):
    assert ribeira(*[place] * staffed).signs_to_leave(place, way, agent) == signs
