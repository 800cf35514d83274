"""An exam in the line-by-line mode, through the `cambio` command."""

import os
import re
import select
import subprocess
import sys
import time

import pytest

from tests.records.schooling import PROGRAMME, add_programme, head_of_school
from trainer.cli.main import cambio
from trainer.radio.calls import Transmission
from trainer.records import exams
from trainer.records.certificates import sign_off
from trainer.records.database import StorageError
from trainer.records.store import Store
from trainer.session.script import ready_move
from trainer.settings import save_settings

BEGIN = ["exam", "short", "begin", "start"]


@pytest.fixture
def store(home, monkeypatch):
    monkeypatch.setattr("grading.certification.signing.SCRYPT_COST", 2**4)
    add_programme(home)
    save_settings(trainee="Ana", lang="en")
    with Store.open() as opened:
        opened.enrol("Ana")
        yield opened


class Candidate:
    """Types the lines of a script; the end of it is Ctrl-D. The clock stands unless a test gives it a pace."""

    def __init__(self, monkeypatch, capsys):
        self._patch, self._capsys, self._heard = monkeypatch, capsys, ""
        real = exams.next_sitting

        def watched(*arguments):
            sitting = real(*arguments)
            self.session = sitting and sitting.session
            return sitting

        monkeypatch.setattr(exams, "next_sitting", watched)

    @property
    def heard(self):
        self._heard += self._capsys.readouterr().out
        return self._heard

    def types(self, *parts, second=3600, lang="en"):
        lines = (line for part in parts for line in ([part] if isinstance(part, str) else part))

        def answer(_prompt):
            if (line := next(lines, None)) is None:
                raise EOFError
            return line

        self._patch.setattr("builtins.input", answer)
        self._patch.setattr("trainer.tui.pacing.REAL", second)
        before = len(self.heard)
        cambio(["--plain", "--lang", lang], standalone_mode=False)
        return self.heard[before:]

    def well(self, until=lambda move: False):
        session = self.session
        while not session.over:
            if (move := ready_move(session)) and until(move):
                return
            yield session.model_input(move) if move else "/wait 5" if session.due() else "/wait"

    def silence(self):
        deadline = time.monotonic() + 30
        while not self.session.over and time.monotonic() < deadline:
            time.sleep(0.01)
        yield from ()


@pytest.fixture
def ana(store, monkeypatch, capsys):
    return Candidate(monkeypatch, capsys)


def test_an_exam_is_passed_through_an_interruption_and_signed(store, ana):
    first = ana.types(BEGIN, ana.well(until=lambda move: move.command), "/wait 60")
    assert "The exam is kept" in first
    second = ana.types("under way", "1", "go on", "start", ana.well(), "start", ana.well())
    before_the_clock = second.partition("The clock is running")[0]
    assert "You: " in before_the_clock and "Time left: 88 min for this paper" in before_the_clock
    assert "Ready to be signed off" in second and "\x1b" not in second
    (exam,) = exams.exams(store)
    assert [(each.mode, each.resumed, each.scripted) for each in exam.sessions] == [("exam", 1, 0), ("exam", 0, 0)]
    assert sign_off(store, exam.id, head_of_school(store), "en").trainee == "Ana"


def test_nothing_helps_and_walking_out_is_confirmed_and_counts(store, ana, home):
    add_programme(home, PROGRAMME.replace("attempts: 2", "attempts: 1"))
    asked = ["/hint", "/rule 3.2.3", "/pause", "/end", "", "/go", "/wait 60", "/end", "/end"]
    heard = ana.types(BEGIN, asked, "exam", "short", "last result")
    assert heard.count("An exam has no hints") == 3 and heard.count("again to confirm") == 2
    assert "90 min 0 s" in heard and "Finding" not in heard and "/hint" not in heard
    assert heard.count("walked out") == 2 and "No attempts are left" in heard
    (exam,) = exams.exams(store)
    assert exam.walked_out and exam.sessions[0].hints == 0 and store.grade(exam.sessions[0].id).findings


def test_the_clock_runs_out_on_a_silent_trainee_with_granted_time_and_a_warning(store, ana, home):
    add_programme(home, PROGRAMME.replace("minutes: 90", "minutes: 1"))
    exams.grant(store, "Ana", "short", head_of_school(store), "Screen reader", minutes=1)
    heard = ana.types("prova", "short", "começar", "iniciar", ana.silence(), "tarde", second=0.001, lang="pt-BR")
    assert all(words in heard for words in ("2 min nesta etapa", "1 min 0 s", "O tempo acabou", "Reprovado"))
    (exam,) = exams.exams(store)
    assert (exam.sessions[0].ending, exam.seconds // 60, exam.walked_out) == ("time", 2, False)
    assert "tarde" not in str(store.events_json(exam.sessions[0].id))


def test_a_fault_in_saving_while_the_trainee_is_silent_is_told_and_leaves_the_exam_open(store, ana, home, monkeypatch):
    add_programme(home, PROGRAMME.replace("minutes: 90", "minutes: 1"))

    def full(*_):
        raise StorageError("the disk is full")

    def disk_fills():
        monkeypatch.setattr(Store, "add_events", full)
        yield "start"

    assert "the disk is full" in ana.types(BEGIN[:-1], disk_fills(), ana.silence(), "", second=0.001)
    assert store.open_exams("Ana")


@pytest.mark.parametrize("need", ["voice", "listening"])
def test_a_programme_that_needs_sound_says_so_and_uses_no_attempt(store, ana, home, need):
    add_programme(home, f"{PROGRAMME}{need}: true\n")
    assert "needs voice or listening" in ana.types("exam", "short") and not exams.exams(store)
    exams.begin_exam(store, "Ana", "short")
    assert "needs voice or listening" in ana.types("exam", "short") and store.open_exams("Ana")


@pytest.mark.skipif(sys.platform != "linux", reason="needs a pseudo-terminal and GNU readline")
def test_on_a_terminal_a_call_arrives_mid_line_and_the_line_is_timed_from_its_first_key(store):
    import pty

    ours, theirs = pty.openpty()
    process = subprocess.Popen([sys.executable, "-m", "trainer", "--plain"], stdin=theirs, stdout=theirs, stderr=theirs)

    def type_until(keys, *awaited):
        os.write(ours, keys.encode())
        seen = b""
        while not re.search(".*".join(map(re.escape, awaited)).encode(), seen, re.DOTALL):
            assert select.select([ours], [], [], 60)[0], seen.decode()
            seen += os.read(ours, 4096)

    try:
        type_until("".join(f"{line}\n" for line in BEGIN), "The clock is running")
        (record,) = store.sessions()
        train = store.setup(record.id).trainee
        type_until(
            f"Control, this is {train}. Request departure. Over.\nSay ag", "Understood as", "Over.", "\n> Say ag"
        )
        time.sleep(2)
        type_until("ain\n", "Understood as")
    finally:
        process.kill(), process.wait(), os.close(ours), os.close(theirs)
    call = [each for each in store.events(record.id) if isinstance(each, Transmission) and each.who == train][-1]
    assert call.text == "Say again" and call.begun < call.time
