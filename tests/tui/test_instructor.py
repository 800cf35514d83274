"""The instructor's screens and the exam, driven with keys through the real application."""

from contextlib import asynccontextmanager

import pytest
from textual.widgets import Static

from tests.playing import follow
from tests.records.schooling import (
    PASSPHRASE,
    PROGRAMME,
    add_programme,
    begin,
    head_of_school,
    mumbling,
    safely,
    sit_exam,
    unsafely,
)
from trainer.records import exams, reviews
from trainer.records.bundles.packing import write_bundle
from trainer.records.certificates import verify
from trainer.records.store import Store
from trainer.tui.app import CambioApp
from trainer.tui.page import Menu


@pytest.fixture
def store(home, tmp_path, monkeypatch):
    monkeypatch.setattr("grading.certification.signing.SCRYPT_COST", 2**4)
    monkeypatch.chdir(tmp_path)
    add_programme(home)
    with Store.open() as opened:
        yield opened


class User:
    def __init__(self, pilot):
        self.pilot, self.app = pilot, pilot.app

    async def press(self, *keys):
        for key in keys:
            await self.pilot.press(key)
            await self.pilot.pause()

    async def choose(self, label):
        menu = self.app.screen.query_one(Menu)
        menu.highlighted = next(at for at, option in enumerate(menu.options) if label in str(option.prompt))
        await self.press("enter")

    async def answer(self, *texts):
        for text in texts:
            self.app.focused.value = text
            await self.press("enter")

    @property
    def words(self):
        return "\n".join(str(each.content) for each in self.app.screen.query(Static))


@asynccontextmanager
async def using(*entries, lang="en"):
    async with CambioApp(lang, "Ana").run_test(size=(80, 24)) as pilot:
        await pilot.pause()
        user = User(pilot)
        for entry in entries:
            await user.choose(entry)
        yield user


async def test_an_instructor_sets_up_the_school_and_dismisses_a_disputed_finding_from_the_queue(store):
    failed = unsafely(begin(store, "[/]Bia"))
    reviews.dispute(store, failed, 1, "Unfair [b]")
    async with using("Instructor", "Review queue") as user:
        await user.press("enter")
        assert "Unfair [b]" in user.words and "Finding 1 · critical" in user.words
        await user.press("enter")
        await user.choose("Dismiss finding 1")
        await user.answer("Escola", "Rui", PASSPHRASE, "a slip of the hand")
        assert "passphrases differ" in user.words
        await user.answer(PASSPHRASE, PASSPHRASE, "The radio was off")
        assert "Finding 1 · dismissed" in user.words
        await user.press("h")
        assert "Rui dismissed finding 1: The radio was off" in user.words
        await user.press("escape", "escape")
        assert user.app.screen.table.row_count == 0
    assert store.session(failed).amended


async def test_the_class_view_leads_to_a_trainees_sessions_and_the_filters_narrow_them(store):
    safely(begin(store, "Ana")), mumbling(begin(store, "Bia")), unsafely(begin(store, "Bia"))
    async with using("Instrutor", "Turma", lang="pt-BR") as user:
        await user.press("down")
        assert "falta em 1 de 2 sessões" in user.words
        await user.press("right", "left", "enter")
        assert "1–2 de 2 · Bia" in user.words and "Evolução" in user.words
        await user.press("f", *["tab"] * 5, "enter", "down", "down", "enter", "tab")
        await user.answer("ontem", "")
        assert "não é um dia" in user.words
        await user.press("shift+tab")
        await user.answer("01/01/2020", "")
        assert [each.verdict for each in user.app.screen.things] == ["failed"]


async def test_an_instructor_imports_an_exam_signs_it_and_grants_time(store, tmp_path):
    with Store.open(tmp_path / "laptop") as laptop:
        sit_exam(laptop)
        write_bundle(laptop, tmp_path / "ana.cambio")
    head_of_school(store)
    async with using("Instructor", "Import bundles") as user:
        await user.answer(f"'{tmp_path}'")
        assert "2 sessions added" in user.words
        await user.press("escape")
        await user.choose("Exams and certificates")
        await user.press("s", "enter")
        await user.answer("Rui", "a guess")
        assert "passphrase is wrong" in user.words
        await user.answer(PASSPHRASE, "ana.html")
        await user.press("g", "tab", "tab")
        await user.answer("15", "0", "Dyslexia")
        assert "Rui granted +15 min" in user.words
    assert verify(store, (tmp_path / "ana.html").read_bytes()).status == "valid"


async def open_short_exam(user):
    table = user.app.screen.table
    table.move_cursor(row=[each.id for each in user.app.screen.things].index("short"))
    await user.press("enter")


async def test_a_trainee_sits_an_exam_through_a_crash_with_no_hints(store):
    async with using("Exam") as user:
        await open_short_exam(user)
        await user.choose("Begin the exam")
        await user.press("enter", "f1")
        desk = user.app.screen
        assert not desk.clock_waits
        desk.attempt(lambda: follow(desk.session, until=lambda move: move.command))
    async with using("Exam") as user:
        await open_short_exam(user)
        await user.choose("Go on with the exam")
        for _ in range(2):
            await user.press("enter")
            desk = user.app.screen
            desk.attempt(lambda session=desk.session: follow(session))
            await user.press("enter")
        assert "Ready to be signed off" in user.words
    (exam,) = exams.exams(store)
    assert [(each.resumed, each.hints) for each in exam.sessions] == [(1, 0), (0, 0)]


async def test_walking_out_at_the_desk_uses_the_last_attempt(store, home):
    add_programme(home, PROGRAMME.replace("attempts: 2", "attempts: 1"))
    async with using("Exam") as user:
        await open_short_exam(user)
        await user.choose("Begin the exam")
        await user.press("enter", "escape", "down", "enter")
        assert "walked out" in user.words
        await user.press("escape", "enter")
        assert "No attempts are left" in user.words
    assert [each.outcome.status for each in exams.exams(store)] == ["failed"]
