"""The time left and the notes, on the full screen."""

import pytest

from tests.records.schooling import PROGRAMME, add_programme, head_of_school
from tests.tui.keyboard import at_desk, at_home
from trainer.records import exams
from trainer.records.bundles.merging import import_bundle
from trainer.records.bundles.packing import write_bundle
from trainer.records.store import Store


@pytest.mark.parametrize(
    ("lang", "entry", "briefed", "left"),
    [
        ("en", "Exam", "13 min for this paper, 13 min for the whole", "{} min {} s left"),
        ("pt-BR", "Prova", "13 min nesta etapa, 13 min na prova toda", "restam {} min {} s"),
    ],
)
async def test_the_time_left_counts_a_grant_and_is_right_after_a_resumption(
    home, monkeypatch, lang, entry, briefed, left
):
    monkeypatch.setattr("grading.certification.signing.SCRYPT_COST", 2**4)
    add_programme(home, PROGRAMME.replace("minutes: 90", "minutes: 10"))
    with Store.open() as store:
        exams.begin_exam(store, "Ana", "short")
        exams.grant(store, "Ana", "short", head_of_school(store), "Dyslexia", minutes=5)
    async with at_home(lang) as ana:
        await ana.choose(entry)
        await ana.press("enter", "enter", "enter")
        assert left.format(15, "00") in ana.rows[0]
        ana.screen.beat()
        await ana.enter("/wait 60")
        assert left.format(13, 59) in ana.rows[0]
        await ana.press("ctrl+c")
    async with at_home(lang) as ana:
        await ana.choose(entry)
        await ana.press("enter", "enter")
        assert ana.sees(briefed)
        await ana.press("enter")
        assert left.format(13, 59) in ana.rows[0]
        await ana.enter("/wait 900")
        assert left.format(0, "00") in ana.rows[0] and ana.session.over


async def test_practice_shows_no_countdown():
    async with at_desk("br-first-authority", "driver") as ana:
        assert "left" not in ana.rows[0]


async def test_a_control_code_pasted_into_the_notes_does_not_spoil_the_bundle(tmp_path):
    async with at_desk("br-first-authority", "driver") as ana:
        await ana.press("f5")
        await ana.paste("km\x9b47")
        await ana.press("f5")
        write_bundle(ana.app.store, tmp_path / "ana.cambio")
    with Store.open(tmp_path / "other") as other:
        (added,) = import_bundle(other, tmp_path / "ana.cambio").added
        assert other.events(added)[-1].get("text") == "km 47"
