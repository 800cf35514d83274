"""What a newcomer at 80×24 needs to see, with nothing but the screen to go by."""

import asyncio

import pytest

from tests.tui.keyboard import at_desk, at_home
from trainer.messages import tr
from trainer.session.signs import PARTS, words_for


async def test_a_mistyped_command_is_answered_in_portuguese_and_typing_on_replaces_it():
    async with at_desk("br-first-authority", "driver", lang="pt-BR") as person:
        line = person.screen.console.line
        await person.enter("/ir")
        assert person.sees("/seguir") and not any(map(person.sees, ("/go", "/wait", "/horn")))
        await person.type("/")
        assert line.value == "/"
        await person.press("enter")
        assert person.sees("/seguir LOCAL") and not person.sees("não existe")
        await person.press("enter")
        assert line.value == "/seguir "


async def test_the_debrief_shows_commands_as_they_were_typed_and_the_findings_without_scrolling():
    async with at_desk("br-first-authority", "driver", lang="pt-BR") as person:
        await person.enter("/seguir")
        await person.enter("/aguardar 60")
        await person.press("escape")
        await person.choose("Encerrar")
        assert person.sees("crítica:")
        await person.press("right")
        assert any(row.split() == ["Você", "/seguir"] for row in person.rows)
        await person.press("right")
        assert person.sees("/seguir") and not person.sees("/go")


async def test_the_shunter_sees_his_train_and_hands_it_the_ticket_by_its_number():
    async with at_desk("blt-ticket", "shunter") as person:
        train = next(iter(person.session.world.trains))
        assert any(train in row for row in person.rows[2:6]) and person.sees("You are")
        await person.play_well(moves=2)
        await person.until_my_turn()
        await person.enter(person.session.model_input(person.session.due()).replace(train, train[2:]))
        assert person.session.agenda.met == {0}
        await person.press("f6")
        assert person.sees("✓")


async def test_the_foreman_sees_his_work_site_on_the_line():
    async with at_desk("bo-first", "foreman") as person:
        assert person.sees("─◆─") and person.sees("your work site")


async def test_a_shunt_has_the_yard_in_place_of_the_line_and_a_refused_gesture_lists_every_part():
    async with at_desk("shunt-hand-day", "shunter", lang="pt-BR") as person:
        assert person.sees("Pátio") and not person.sees("zoom")
        await person.enter("/gesto recuar")
        assert person.sees(f"{words_for(PARTS['motion'][-1], 'pt-BR')[0]}.")


@pytest.mark.parametrize("mode", ["practice", "exam"])
async def test_a_briefing_spells_out_its_abbreviations_except_in_an_exam(mode):
    async with at_home("pt-BR") as person:
        person.app.brief("blt-ticket", "shunter", 1, mode)
        await person.settle()
        assert person.sees("/folha") and person.sees("Licenciamento por Talão (BLT)") == (mode == "practice")


async def test_a_briefing_that_does_not_fit_says_so():
    async with at_home() as person:
        person.app.brief("shunt-radio-collect", "shunter", 1)
        await person.settle()
        assert person.sees("↑↓ scroll")
        await person.pilot.resize_terminal(120, 50)
        await person.settle()
        assert person.sees("How to talk") and not person.sees("↑↓ scroll")


async def test_the_exercises_come_in_the_order_in_which_they_are_taught():
    async with at_home() as person:
        await person.choose("Exercises")
        await person.press("enter")
        await person.choose("Driver")
        assert person.sees("The first authority")


async def test_no_menu_is_offered_while_a_command_is_opening_another_screen():
    shown = []

    def opening(app):
        shown.extend(strip.text for strip in app.screen._compositor.render_strips())
        app.brief("bo-first", "foreman")

    async with at_home(opening=opening) as person:
        assert tr("menu.opening", "en") in "".join(shown) and "Course" not in "".join(shown)
        await person.press("escape")
        await person.choose("Course")
        assert person.sees("The rule")


async def test_a_screen_that_closes_just_as_its_background_work_ends_is_no_crash(monkeypatch):
    async def ready_once_the_menu_is_gone(_work):
        while not shown or shown[0].query("Menu"):
            await asyncio.sleep(0)
        return "A lesson", "A reason"

    shown = []
    monkeypatch.setattr("trainer.tui.home.to_thread", ready_once_the_menu_is_gone)
    async with at_home() as person:
        shown.append(person.screen)
        (advising,) = person.app.workers
    assert advising.is_cancelled and advising.result is None


async def test_escape_on_the_home_menu_leaves_it_open():
    async with at_home() as person:
        await person.press("escape")
        await person.press("escape")
        assert person.sees(tr("menu.settings", "en"))
