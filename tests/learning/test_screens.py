from contextlib import asynccontextmanager
from unittest.mock import patch

import pytest

from tests.learning.pupil import Pupil, never_reads_back
from tests.tui.keyboard import at_desk, at_home
from trainer.cli.main import cambio
from trainer.learning.courses import course
from trainer.learning.seats import choose_course
from trainer.learning.sound import Player
from trainer.records.store import Store
from trainer.settings import read_settings
from trainer.tui.learning.fittings import Guide
from trainer.tui.learning.lesson import begin_guided
from trainer.tui.learning.welcome import WelcomeScreen
from voices.faults import VoiceFault


@asynccontextmanager
async def newcomer():
    async with at_home(trainee="") as person:
        await person.app.push_screen(WelcomeScreen())
        await person.settle()
        yield person


async def advised(person):
    await person.app.workers.wait_for_complete()
    await person.settle()


async def test_a_newcomer_passes_a_first_exchange_by_the_guide_and_is_told_what_comes_next():
    async with newcomer() as person:
        await person.choose("Português")
        await person.enter("Conceição")
        await person.choose("Maquinista")
        await person.choose("Sim")
        topics = []
        for _ in range(4):
            await person.until_my_turn()
            guide = person.screen.query_one(Guide)
            topics.append(guide.border_title.strip())
            await person.enter(guide.content.plain.splitlines()[-1])
        await person.until_my_turn()
        assert topics == [f"Guia: {each}" for each in ("identifique-se", "repita a ordem", "aja", "passe a vez")]
        assert "Você disse quem é" in person.log
        await person.press("enter")
        assert person.sees("APROVADO")
        await person.press("enter")
        assert person.sees("Você passou com ajuda") and person.sees("Lição 1")
        (record,) = person.app.store.sessions()
        assert (record.trainee, record.mode, record.hints) == ("Conceição", "lesson", 1)


async def test_the_guide_says_when_a_call_was_understood_but_is_not_the_one_that_is_due():
    async with at_home() as person:
        begin_guided(person.app, course("ro", "driver").lessons[0])
        await person.settle()
        me = person.session.trainee.member
        await person.enter(f"Control, this is {me.id}. {me.id} has arrived at {me.at}. Over.")
        assert person.log.count("not yet what the guide asks for") == 1
        await person.play_well(moves=2)
        assert person.log.count("not yet what the guide asks for") == 1 and "You handed over" in person.log


async def test_a_skipped_welcome_is_remembered_and_practise_asks_for_what_is_missing():
    async with newcomer() as person:
        await person.press("escape")
        assert read_settings()["welcomed"]
        await person.choose("Practise now")
        await person.enter("Rui")
        await person.choose("foreman")
        await person.choose("Skip")
        await advised(person)
        assert person.sees("first lesson of the Work foreman's course")


async def test_the_home_screen_and_the_progress_screen_name_the_weak_clause():
    ana = Pupil()
    for _ in range(2):
        ana.play("br-first-authority", never_reads_back)
    async with at_home(size=(120, 40)) as person:
        await advised(person)
        assert person.sees("Listening to the read-back") and person.sees("You slipped on")
        await person.choose("Progress")
        assert person.sees("Not ready yet")
        assert any("1.4.1.6" in row and "weak" in row for row in person.rows)


async def test_a_lesson_shows_its_model_plays_it_aloud_and_leads_to_its_briefing():
    choose_course("Ana", "ro", "driver")
    heard = []

    def play(_player, sound):
        heard.append(sound)
        if len(heard) == 2:
            raise VoiceFault("no_loudspeaker", "")

    async with at_home() as person:
        await person.choose("Course")
        await person.press("c")
        await person.choose("Work foreman · RO")
        await person.press("enter")
        for _ in range(14):  # faster than the screen can draw
            person.app.simulate_key("right")
        await person.settle()
        assert person.sees("What protects your gang") and "(your seat)" in person.log and "Press Enter" in person.log
        with patch.object(Player, "play", play):
            await person.press("s")
            while not person.app._notifications:
                await person.pilot.pause(0.01)
            await person.settle()
        assert heard[0].voice != heard[1].voice and person.sees("S hear")
        await person.press("enter", "enter")
        assert (person.screen.sitting.record.exercise, person.screen.sitting.mode) == ("bo-first", "lesson")


async def test_a_drill_goes_on_after_a_right_answer_and_explains_a_wrong_one():
    async with at_home() as person:
        await person.choose("Two-minute")
        await person.choose("Signal aspects")
        round_ = person.screen.round
        await person.press(str(round_.question.options.index(round_.question.answer) + 1))
        await person.press("2" if round_.question.options[0] == round_.question.answer else "1", "1")
        assert person.sees("✓ 1/2") and person.sees("The answer is")
        await person.press("enter", "escape")
        assert person.sees("1 of 2 right")
        assert [each.right for each in person.app.store.answers("Ana", "ro")] == [True, False]
        await person.press("escape")
        await person.choose("Copying")
        assert person.sees("Over.")
        await person.type("U")
        assert not person.sees("Over.")


async def test_f3_searches_the_rules_and_keeps_the_call_being_typed():
    async with at_desk("br-first-authority", "driver") as person:
        await person.type("Control")
        await person.press("f3")
        await person.type("[/]")
        assert person.sees("No clause or term")
        await person.press(*["backspace"] * 3)
        await person.type("teletexto")
        assert person.sees("Teletexto") and person.sees("rulebook itself decides")
        await person.press("escape")
        assert person.screen.console.line.value == "Control"


async def test_an_exam_is_sat_without_the_rules():
    async with at_desk("br-first-authority", "driver", mode="exam") as person:
        desk = person.screen
        await person.press("f3")
        assert person.screen is desk and not person.sees("F3")


@pytest.mark.parametrize("role", ["Controller", "Driver", "Shunter", "foreman"])
def test_in_the_plain_mode_a_newcomer_in_any_role_passes_by_the_guide(role, monkeypatch, capsys):
    opening, closing, said = ["English", "Ana", f"{role}.", "yes", "/rule 1.4.1.3"], ["", "Progress"], []

    def answer(prompt):
        said.append(capsys.readouterr().out)
        if opening:
            return opening.pop(0)
        if "Number" not in prompt:
            last = said[-1].splitlines()[-1]
            return "" if "Press Enter" in last else last
        if closing:
            return closing.pop(0)
        raise EOFError

    monkeypatch.setattr("builtins.input", answer)
    cambio(["--plain"], standalone_mode=False)
    assert [(each.verdict, each.score) for each in Store.open().sessions()] == [("passed", 100)]
    assert all(words in "".join(said) for words in ("1.4.1.3 Identification:", "passed with help", "Not ready yet"))
