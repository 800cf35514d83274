from unicodedata import normalize

import pytest

from tests.tui.keyboard import at_desk, at_home
from trainer.railway.events import Happening
from trainer.records.database import StorageError
from trainer.records.sitting import Sitting
from trainer.session import library
from trainer.session.apparatus import Panel
from trainer.tui.desk.screen import DeskScreen
from trainer.tui.desk.sidebar import PanelView
from trainer.tui.voice_dialogs import download_offer


def marks(session, kind):
    return [event for event in session.events if isinstance(event, Happening) and event.kind == kind]


async def test_odd_input_neither_crashes_nor_alters_the_desk():
    async with at_desk("br-first-authority", "driver") as person:
        logged, frame = len(person.session.events), person.rows[1:8]
        await person.press("enter")
        await person.paste("a\n" * 5000)
        await person.press("enter")
        assert person.sees("Too long for the radio")
        await person.press("ctrl+u")
        await person.enter("/go Atlantis")
        assert person.sees("There is no place") and person.screen.console.line.value == "/go Atlantis"
        assert len(person.session.events) == logged
        await person.press("ctrl+u")
        await person.type("🚂 [/]")
        await person.paste(" [bold]x \x1b[2J")
        await person.press("enter")
        assert person.sees("🚂 [/] [bold]x [2J")
        assert person.rows[1:8] == frame


@pytest.mark.parametrize("form", ["NFC", "NFD"])
async def test_accents_are_kept_whether_the_keyboard_sends_them_composed_or_not(form):
    async with at_desk("br-first-authority", "driver", lang="pt-BR") as person:
        train = person.session.setup.trainee
        call = normalize(form, f"Atenção, Controlador, {train} às ordens em Suruí. Peço partida até Magé. Câmbio.")
        await person.enter(call)
        assert call in person.log and "até Magé" in person.log.partition("↳")[2]


async def test_under_no_color_nothing_is_coloured_and_the_chosen_entry_still_stands_out(monkeypatch):
    def styles(person):
        """Each piece of the screen, as it goes to the terminal."""
        strips = person.screen._compositor.render_strips()
        return [(piece.text, piece.style) for strip in strips for piece in strip if piece.text.strip()]

    def coloured(person):
        colours = (colour for _, style in styles(person) for colour in (style.color, style.bgcolor) if colour)
        return [colour for colour in colours if not colour.is_default]

    monkeypatch.setenv("NO_COLOR", "1")
    async with at_desk("points-facing", "controller") as person:
        assert not coloured(person)
        await person.press("escape", "down")
        assert [text.strip()[:5] for text, style in styles(person) if style.underline] == ["Pause"]
        await person.choose("End and grade")
        assert person.sees("✗ FAILED") and not coloured(person)


async def test_a_double_click_on_an_answer_closes_only_the_question():
    async with at_desk("br-first-authority", "driver") as person:
        desk = person.screen
        await person.press("escape")
        question = person.screen
        question.dismiss()
        question.dismiss()
        await person.settle()
        assert person.screen is desk


async def test_a_second_answer_to_the_voice_bars_question_does_not_close_the_desk():
    async with at_desk("br-first-authority", "driver") as person:
        desk, question, answers = person.screen, download_offer("small", 500), []
        await person.app.push_screen(question, answers.append)
        question.action_decline()
        question.action_decline()
        await person.settle()
        assert person.screen is desk and answers == ["later"]


async def test_the_clock_waits_for_typing_for_an_answer_and_for_a_small_terminal():
    async with at_desk("br-first-authority", "controller") as person:
        desk, start = person.screen, person.session.now

        def passes():
            before = desk.session.now
            desk.beat()
            return desk.session.now > before

        await person.pilot.resize_terminal(40, 10)
        assert person.sees("too small") and not passes()
        await person.pilot.resize_terminal(80, 24)
        await person.type("U")
        assert not passes()
        await person.press("backspace")
        while passes():
            assert desk.session.now < start + 300
        assert desk.session.due() and desk.session.now > start
        called = desk.session.now
        await person.press("f4")
        assert person.sees("It is your turn") and desk.session.now == called
        await person.press("f4")
        assert desk.session.now > called


async def test_hints_come_in_steps_go_on_record_and_end_in_a_whole_call():
    async with at_desk("br-first-authority", "driver") as person:
        await person.until_my_turn()
        await person.press("f1", "f1", "f1", "f1")
        assert [mark.get("step") for mark in marks(person.session, "hint")] == [1, 2, 3]
        assert person.sees("Hint 3 of 3") and person.sees("Over.")


async def test_commands_complete_in_portuguese_and_come_back_from_the_history():
    async with at_desk("br-first-authority", "driver", lang="pt-BR") as person:
        line, ahead = person.screen.console.line, person.session.trainee.member.to
        await person.type("/se")
        assert person.sees("/seguir LOCAL")
        await person.press("tab")
        await person.type(ahead[:3].lower())
        await person.press("tab")
        assert line.value == f"/seguir {ahead}"
        await person.press("enter", "up")
        assert line.value == f"/seguir {ahead}"
        assert person.session.world.trains[person.session.setup.trainee].moving


async def test_a_signal_is_worked_by_mouse_and_shows_stop_without_colour():
    async with at_desk("points-facing", "controller", seed=3) as person:
        assert person.sees("●31A›") or person.sees("▲31A›")
        await person.click("31A")
        await person.click("/close 31A")
        assert person.sees("■31A›")
        await person.press("f8", "f8")
        assert not person.sees("31A›") and person.sees("51A›")
        await person.click("help")
        assert person.sees("Situation")


async def test_an_exam_runs_on_gives_no_help_times_from_the_first_key_and_has_a_limit():
    async with at_home() as person:
        setup = library.prepare(library.find("br-first-authority"), "driver", 1, "en")
        setup = setup.model_copy(update={"exercise": setup.exercise.model_copy(update={"minutes": 3})})
        grades = []
        desk = DeskScreen(Sitting.start(person.app.store, setup, "Ana", "exam"))
        await person.app.push_screen(desk, grades.append)
        await person.press("f1")
        assert not marks(desk.session, "hint") and not person.sees("hint")
        await person.type("/")
        await person.press("backspace")
        await person.type("Requesting departure")
        for _ in range(5):
            desk.beat()
        await person.press("enter")
        assert (desk.session.events[-1].begun, desk.session.events[-1].time) == (setup.start, setup.start + 5)
        await person.enter("/go")
        await person.press("f4")
        assert desk.sitting.grader.findings and "critical" not in person.log
        for _ in range(setup.exercise.minutes * 60 + 10):
            desk.beat()
        await person.press("enter")
        assert grades[0].passed is False and person.app.store.session(desk.sitting.id).ending == "time"


async def test_listening_only_hides_colleagues_until_the_debrief(monkeypatch):
    monkeypatch.setattr("trainer.tui.desk.screen.FITTINGS", ())
    async with at_home() as person:
        setup = library.prepare(library.find("br-first-authority"), "controller", 1, "en")
        person.app.sit(Sitting.start(person.app.store, setup, "Ana", listening=True))
        await person.settle()
        await person.until_my_turn()
        call = person.session.events[-1].text
        assert "(listen)" in person.log and call[:20] not in person.log
        await person.press("escape")
        await person.choose("End and grade")
        await person.press("left")
        assert person.sees(call[:20])


async def test_a_full_disk_is_a_message_and_the_session_can_be_resumed(monkeypatch):
    async with at_desk("br-first-authority", "driver") as person:

        def fail(*_):
            raise StorageError("The disk is full.")

        with monkeypatch.context() as broken:
            broken.setattr(person.app.store, "add_events", fail)
            await person.enter("Control, requesting departure")
            assert person.sees("The disk is full.")
            await person.press("enter")
        await person.choose("Resume")
        assert not person.session.over


@pytest.mark.parametrize("size", [(80, 24), (120, 40)])
async def test_the_largest_panel_is_whole_beside_the_cab_and_is_animated(size, monkeypatch):
    async with at_desk("signal-dark", "driver", size=size) as person:
        frames = tuple(tuple(f"{letter * 25}{row}" for row in range(9)) for letter in "ab")
        cab = person.session.controls.panels(person.session.trainee.member, "en")
        monkeypatch.setattr(person.session.controls, "panels", lambda *_: [*cab, Panel("Figure", frames)])
        person.screen.beat()
        await person.press("f1")
        seen = set()
        for _ in frames:
            person.screen.query(PanelView).last().next_frame()
            await person.settle()
            seen |= {frame for frame in frames if all(map(person.sees, frame))}
        assert seen == set(frames) and person.sees("km/h")
