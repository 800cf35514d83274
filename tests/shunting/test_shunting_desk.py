"""Both seats of a shunt, at the real desk."""

import pytest

from tests.playing import graded
from tests.tui.keyboard import at_desk


@pytest.mark.parametrize("role", ["shunter", "driver"])
async def test_a_shunt_by_hand_is_played_to_its_end(role):
    async with at_desk("shunt-hand-day", role, lang="pt-BR") as person:
        session = person.session
        await person.play_well(moves=4)
        assert person.sees("Dia: um braço") and person.sees("(_)")
        assert person.sees("Pátio") == (role == "shunter")
        await person.play_well()
        assert len(session.agenda.met) == 2


async def test_the_shunter_calls_the_engine_in_by_radio_in_his_own_words():
    async with at_desk("shunt-radio-collect", "shunter", seed=3) as person:
        session = person.session
        train, yard = next(iter(session.world.trains)), session.world.parts["yard"]
        siding = yard.cuts[0].siding
        for words in (
            f"{train}, this is {session.trainee.me.name}. We're going into {siding} to pick up the wagons",
            f"/points {siding} r",
            "/check",
            f"{train} back up 120",
            "yep, correct",
        ):
            await person.until_my_turn()
            await person.enter(words)
        await person.until_my_turn()
        assert person.sees("m to go") and person.sees("10 km/h")
        await person.play_well()
        played = graded(session)
        assert played.grade.passed and not played.rules, played.story


async def test_a_signal_given_by_its_name_is_refused_and_moves_nothing():
    async with at_desk("shunt-hand-night", "shunter") as person:
        await person.enter("/gesture reverse")
        assert person.screen.query_one("Input").value == "/gesture reverse"
        assert not any(getattr(event, "kind", "") == "codes.gesture" for event in person.session.events)
