"""The real command, in a process of its own, on a machine that lets it down."""

import json
import os
import select
import signal
import subprocess
import sys
from contextlib import suppress
from threading import Thread

import pytest

from tests.playing import model_script
from tests.records.schooling import DRILL, begin, everything, safely
from trainer.errors import BadInput
from trainer.files.writing import write_bytes
from trainer.records.sitting import Sitting
from trainer.records.store import Store

posix = pytest.mark.skipif(sys.platform == "win32", reason="the fault is made with POSIX's means")
PLAY = ("play", DRILL, "--role", "driver", "--seed", "1", "--trainee", "Ana", "--plain")
ASCII_LOCALE = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
WITHOUT_CAPABILITIES = (
    "from ctypes import CDLL, c_uint32; CDLL(None).capset((c_uint32 * 2)(0x20080522, 0), (c_uint32 * 6)())"
)
"""Permissions bind Linux's root too, once the process has given its capabilities up."""


def start(*words, before="", env=(), **options):
    """`before` is Python that is run first."""
    code = f"{before}\nfrom trainer.cli.main import main; main()"
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE) | options
    environment = {**os.environ, "PYTHONUNBUFFERED": "", "PYTHONDONTWRITEBYTECODE": "1", **dict(env)}
    return subprocess.Popen([sys.executable, "-c", code, *words], env=environment, **pipes)


def outcome(process, typed=b""):
    out, err = process.communicate(typed, timeout=120)
    assert b"Traceback" not in err and b"Exception" not in err, err.decode(errors="replace")
    return process.returncode, (out or b"").decode(), err.decode()


def no_file_past(size):
    """The nearest to a full disk that needs no privilege."""
    return f"import resource; resource.setrlimit(resource.RLIMIT_FSIZE, ({size}, {size}))"


@pytest.fixture
def store():
    with Store.open() as opened:
        safely(begin(opened, "Bia"))
        opened.close()
        yield opened


@posix
def test_a_disk_that_fills_in_mid_session_keeps_what_was_shown_and_the_session_goes_on_later(store):
    notes = "".join(f"/note {number}\n/note\n" for number in range(1000, 1400)).encode()
    status, out, err = outcome(start(*PLAY, before=no_file_past(400_000)), notes)
    assert status == 2 and "What was already saved is safe" in err
    (record,) = store.unfinished("Ana")
    last_shown = max(int(word) for word in out.split() if word.isdigit())
    assert last_shown > 1000 and str(last_shown) in store.events(record.id)[-1].get("text")
    assert store.session(safely(Sitting.resume(store, record.id))).passed


@posix
@pytest.mark.parametrize("command", ["report --out", "backup"])
def test_a_file_that_does_not_fit_leaves_the_earlier_one_and_no_draft(store, tmp_path, command):
    for seed in range(4):
        safely(begin(store, seed=seed, exercise="br-crossing", role="controller"))
    (folder := tmp_path / "out").mkdir()
    (folder / "file").write_text("earlier", encoding="utf-8")
    # The records stay open here, so that their own side files exist already and need not grow.
    status, _, err = outcome(start(*command.split(), folder / "file", before=no_file_past(4000)))
    assert status == 2 and err.count("\n") == 1 and str(folder / "file") in err
    assert {each.name: each.read_bytes() for each in folder.iterdir()} == {"file": b"earlier"}


@posix
def test_output_that_does_not_fit_on_the_disk_is_a_message(tmp_path):
    with (tmp_path / "out").open("wb") as out:
        status, _, err = outcome(start("demo", DRILL, before=no_file_past(100), stdout=out))
    assert status == 2 and "the system refused" in err


@posix
def test_a_read_only_folder_is_a_message_and_the_records_stay_whole(store, home):
    if (root := os.geteuid() == 0) and sys.platform != "linux":
        pytest.skip("permissions do not bind this user")
    before = everything(store)
    store.close()
    home.chmod(0o555)
    try:
        status, _, err = outcome(start(*PLAY, before=WITHOUT_CAPABILITIES * root))
    finally:
        home.chmod(0o755)
    assert status == 2 and "Make the folder writable" in err and everything(store) == before


@pytest.mark.parametrize(
    ("offset", "written", "cause"), [(0, b"junk", "damaged"), (60, b"\0\0\0\x63", "newer release")]
)
def test_a_damaged_or_newer_database_is_a_message_and_is_left_alone(store, offset, written, cause):
    data = bytearray(store.path.read_bytes())
    data[offset : offset + 4] = written
    store.path.write_bytes(data)
    status, _, err = outcome(start(*PLAY))
    assert status == 2 and cause in err and store.path.read_bytes() == data


@posix
@pytest.mark.parametrize(
    ("words", "typed", "status", "message"),
    [
        (PLAY, b"/note km 47\n/note\n", 0, "The session is kept"),
        (("parse", "--line", "guapimirim"), b"UG101 stopped at km 47, say again\n", 130, "interrupted"),
    ],
    ids=["play", "parse"],
)
def test_ctrl_c_is_a_message(words, typed, status, message):
    process = start(
        *words,
        before="import signal; signal.signal(signal.SIGINT, signal.default_int_handler)",
        env={"PYTHONUNBUFFERED": "1"},
        bufsize=0,
    )
    process.stdin.write(typed)

    def until(ending, shown=b""):
        while not shown.endswith(ending):
            shown += (byte := process.stdout.read(1))
            assert byte

    until(b"> km 47\n" if words == PLAY else b"")
    until(b"> " if words == PLAY else b"\n")  # the next prompt, or the first answer
    for _ in range(40):
        # Python misses a signal that comes just before it starts to wait for a line; a person would press again.
        process.send_signal(signal.SIGINT)
        if select.select([process.stdout, process.stderr], [], [], 3)[0]:
            break
    process.wait(120)
    ended, out, err = outcome(process)
    assert ended == status and message in out + err


def test_a_closed_pipe_ends_quietly_with_the_session_stored(store):
    reading, writing = os.pipe()
    os.close(reading)
    process = start(
        "run", DRILL, "--role", "driver", "--seed", "1", "--script", "-", "--trainee", "Ana", stdout=writing
    )
    os.close(writing)
    status, _, _ = outcome(process, model_script(DRILL, "driver", lang="en").encode())
    assert status != 0 and [(each.trainee, each.passed) for each in store.sessions(limit=1)] == [("Ana", True)]


@posix
@pytest.mark.parametrize("encoding", ["utf-8", "cp1252"])
def test_accents_survive_an_ascii_locale_in_arguments_input_and_output(encoding):
    words = (*PLAY[:-2], "João Conceição".encode(encoding), "--plain", "--lang", "pt-BR")
    _, out, _ = outcome(start(*words, env=ASCII_LOCALE), "/nota até Magé\n/nota\n".encode(encoding))
    assert "> até Magé" in out and "A primeira autorização" in out
    assert json.loads(outcome(start("sessions", "--json", env=ASCII_LOCALE))[1])[0]["trainee"] == "João Conceição"


@posix
def test_a_new_file_may_have_an_accent_in_an_ascii_locale(store, tmp_path):
    status, _, _ = outcome(start("backup", bytes(tmp_path) + "/cópia.zip".encode(), env=ASCII_LOCALE))
    assert status == 0 and "cópia.zip".encode() in os.listdir(bytes(tmp_path))  # noqa: PTH208


@posix
def test_a_latin_1_terminal_gets_the_plain_mode_in_its_own_encoding():
    ours, theirs = os.openpty()
    terminal = dict.fromkeys(("stdin", "stdout", "stderr"), theirs)
    process = start(*PLAY[:-1], "--lang", "pt-BR", env={"PYTHONIOENCODING": "latin-1", "TERM": "xterm"}, **terminal)
    os.close(theirs)
    os.write(ours, "/ver\n/seguir Ningém\n/pausar\n".encode("latin-1"))
    shown = b""
    with suppress(OSError):
        while chunk := os.read(ours, 4096):
            shown += chunk
    os.close(ours)
    assert process.wait(60) == 0 and "A primeira autorização".encode("latin-1") in shown and b'"ningem"' in shown


def test_a_fault_that_nobody_foresaw_is_one_line_and_its_trace_is_kept(home):
    status, _, err = outcome(start("sessions", before="from trainer.records.store import Store; Store.open = None"))
    assert status == 1 and err.count("\n") == 1 and "unexpected error" in err
    assert "Traceback" in (home / "last-error.txt").read_text(encoding="utf-8")


def test_a_fault_in_a_screen_is_one_line_too():
    broken = """
from trainer.cli import desk
from trainer.tui import app, home
desk.wants_plain, run = lambda asked: False, app.CambioApp.run
app.CambioApp.run = lambda self: run(self, headless=True)
home.HomeScreen.on_mount = lambda self, passphrase="via livre": 1 / 0
"""
    status, out, err = outcome(start(before=broken))
    assert status == 1 and err.count("\n") == 1 and "ZeroDivisionError" in err and "via livre" not in out + err


def test_no_output_ever_replaces_the_records(store):
    before = everything(store)
    with pytest.raises(BadInput, match="own database"):
        write_bytes(store.path, b"<html>")
    assert everything(store) == before


@posix
def test_a_link_or_a_pipe_is_written_through_and_not_replaced(tmp_path):
    (link := tmp_path / "link").symlink_to(target := tmp_path / "target")
    write_bytes(link, b"page")
    assert link.is_symlink() and target.read_bytes() == b"page"
    os.mkfifo(pipe := tmp_path / "pipe")
    Thread(target=write_bytes, args=(pipe, b"page"), daemon=True).start()
    assert pipe.read_bytes() == b"page" and pipe.is_fifo()
