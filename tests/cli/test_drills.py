"""`list`, `demo` and `run`, as outside programs use them."""

import json
import subprocess
import sys

import pytest
from click.testing import CliRunner

from trainer.cli.main import cambio


def invoke(*words, stdin=None):
    result = CliRunner().invoke(cambio, list(words), input=stdin)
    assert result.exit_code == 0, result.output
    return result.stdout


def process(*words, stdin=""):
    command = [sys.executable, "-m", "trainer", *words]
    return subprocess.run(command, input=stdin, capture_output=True, encoding="utf-8", check=False)


SEAT = ["br-crossing", "--role", "controller", "--seed", "5"]


def test_the_ro_has_thirty_exercises_in_three_levels_for_four_seats():
    listed = [each for each in json.loads(invoke("list", "--json")) if each["rulebook"] == "ro"]
    assert len(listed) >= 30
    assert {each["level"] for each in listed} == {1, 2, 3}
    for role, least in {"controller": 12, "driver": 12, "shunter": 5, "foreman": 5}.items():
        assert sum(role in each["roles"] for each in listed) >= least
    assert all(each["id"] and each["title"] and each["clauses"] for each in listed)


@pytest.mark.parametrize("lang", ["pt-BR", "en"])
def test_the_demo_script_passes_and_the_session_is_stored(lang):
    script = invoke("demo", *SEAT, "--lang", lang)
    result = json.loads(
        invoke("run", *SEAT, "--lang", lang, "--script", "-", "--trainee", "Ana", "--json", stdin=script)
    )
    assert (result["score"], result["passed"], result["findings"]) == (100, True, [])
    assert set(result["transcript"][0]) == {"time", "who", "text"}
    [stored] = json.loads(invoke("sessions", "--json"))
    assert (stored["session"], stored["trainee"], stored["passed"]) == (result["session"], "Ana", True)


def test_an_empty_script_does_not_pass():
    assert json.loads(invoke("run", *SEAT, "--script", "-", "--json", stdin=""))["passed"] is False


def test_a_driver_who_just_goes_fails_and_is_told_why():
    told = invoke("run", "br-first-authority", "--role", "driver", "--seed", "2", "--script", "-", stdin="/go Suruí\n")
    assert "3.2.3" in told
    assert "critical" in told.lower()


@pytest.mark.parametrize(
    ("words", "stdin", "named"),
    [
        (["demo", "br-crosing"], "", "br-crossing"),
        (["demo", "br-crossing", "--role", "drivr"], "", "driver"),
        (["parse", "--line", "guapimirin"], "", "guapimirim"),
        (["run", "br-crossing", "--script", "nowhere.txt"], "", "nowhere.txt"),
        (["run", "br-crossing", "--role", "driver", "--script", "-"], "# first\n/go Atlantis\n", ":2"),
    ],
)
def test_bad_input_exits_2_and_names_the_cause_or_the_nearest_valid_name(words, stdin, named):
    done = process(*words, stdin=stdin)
    assert (done.returncode, done.stdout) == (2, "")
    assert named in done.stderr
    assert "Traceback" not in done.stderr


def test_help_loads_neither_textual_nor_a_speech_library():
    command = [sys.executable, "-X", "importtime", "-m", "trainer", "--help"]
    done = subprocess.run(command, capture_output=True, encoding="utf-8", check=True)
    loaded = {row.rpartition("|")[2].strip() for row in done.stderr.splitlines()}
    assert "click" in loaded
    assert not loaded & {"textual", "vosk", "ctranslate2", "faster_whisper", "pyttsx3", "sounddevice", "numpy", "av"}
