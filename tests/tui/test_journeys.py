import pytest

from tests.tui.keyboard import at_desk, at_home
from trainer.messages import pick, tr
from trainer.records.casebook import Case
from trainer.session import library
from trainer.settings import read_settings
from trainer.tui.choices import seat_names


@pytest.mark.parametrize(
    ("exercise", "role", "lang"),
    [
        ("br-first-authority", "driver", "pt-BR"),
        ("br-first-authority", "controller", "en"),
        ("blt-ticket", "shunter", "en"),
        ("bo-first", "foreman", "pt-BR"),
    ],
)
async def test_each_seat_is_played_by_keys_from_the_menu_to_a_pass(exercise, role, lang):
    entry = library.find(exercise)
    async with at_home(lang) as person:
        await person.choose(tr("menu.exercises", lang))
        await person.choose(pick(entry.heading.title, lang))
        await person.choose(seat_names(entry, lang)[role])
        assert person.sees(tr("choosing.situation", lang))
        await person.press("enter")
        await person.play_well()
        assert person.sees(tr("desk.press_enter", lang))
        await person.press("enter")
        assert person.sees(tr("debrief.term_True", lang).upper())
        await person.press("escape")
        assert person.sees("✓ 100")
        (record,) = person.app.store.sessions()
        assert (record.trainee, record.role, record.verdict) == ("Ana", role, "passed")


async def confirm_a_wrong_readback(person):
    await person.play_well(moves=1)
    await person.until_my_turn()
    train = next(iter(person.session.world.trains))
    await person.enter(f"{train}, Control here. Read-back correct. Over.")
    return train


async def test_a_confirmed_wrong_readback_is_coached_explained_contested_and_tried_again():
    async with at_desk("br-readback", "controller", size=(120, 40)) as person:
        train = await confirm_a_wrong_readback(person)
        assert "critical" in person.log
        first = person.screen.sitting.id
        for _ in range(3):
            await person.enter("/wait 900")
        await person.press("escape")
        await person.choose("End and grade")
        assert person.sees("FAILED")
        await person.press("right")
        await person.choose("critical")
        assert person.sees(f"{train}, Control here. Read-back correct.")
        assert all(map(person.sees, ("What came of it", "1.4.1.2", "The line as it truly was", "Negative")))
        await person.press("c")
        await person.enter("I heard it otherwise [/]")
        assert "I heard it otherwise [/]" in repr(Case.of(person.app.store, first).reviews)
        await person.press("t")
        assert person.screen.sitting.record.retry_of == first
        assert "Read-back correct" not in person.log
        assert person.app.store.session(first).verdict == "failed"


async def test_a_paused_session_comes_back_with_its_log_notes_draft_and_time(capsys):
    async with at_desk("br-first-authority", "driver") as person:
        await person.play_well(moves=1)
        await person.until_my_turn()
        await person.press("f5")
        await person.type("to Magé")
        await person.press("f5")
        await person.type("Control, I rep")
        before = person.log, person.session.now
        await person.press("ctrl+c")
    assert "The session is kept. To go on: cambio resume" in "".join(capsys.readouterr())
    async with at_home() as person:
        await person.choose("Resume")
        assert (person.log, person.session.now) == before
        assert (person.screen.notepad.text, person.screen.console.line.value) == ("to Magé", "Control, I rep")
        await person.press("escape")
        await person.choose("Pause")
        await person.choose("My sessions")
        assert person.sees("unfinished")


async def test_a_new_trainee_is_named_and_the_language_is_changed_and_both_are_kept():
    async with at_home() as person:
        await person.choose("Trainee")
        await person.enter("[bold]José [/]")
        assert person.sees("[bold]José [/]")
        await person.choose("Settings")
        await person.choose("Listening only")
        await person.choose("Language")
        await person.press("escape")
        assert person.sees("Exercícios")
    saved = read_settings()
    assert (saved["trainee"], saved["lang"]) == ("[bold]José [/]", "pt-BR")
    assert saved["voice"] == {"speak": True, "listen_only": True}


async def test_the_menu_of_exercises_marks_the_historical_rulebooks_and_no_other():
    books = {entry.book: library.book_heading(entry.book).historical for entry in library.entries()}
    assert set(books.values()) == {True, False}
    async with at_home("pt-BR") as person:
        await person.choose("Exercícios")
        assert {book: person.sees(f"{book.upper()} (histórico)") for book in books} == books


async def test_damaged_records_are_a_message_and_the_menu_stays(home):
    home.mkdir()
    (home / "cambio.db").write_bytes(b"not a database" * 100)
    async with at_home() as person:
        await person.choose("My sessions")
        await person.press("escape")
        assert any("cambio.db" in each.message for each in person.app._notifications)
        assert person.app.is_running
