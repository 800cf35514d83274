import subprocess
import sys

import pytest
from click.testing import CliRunner

from trainer.cli.main import cambio
from trainer.errors import BadInput
from trainer.records.store import Store
from trainer.session import library
from trainer.tui.plain.lines import say


def run(*arguments, typed=()):
    return CliRunner().invoke(cambio, arguments, input="".join(f"{line}\n" for line in typed), catch_exceptions=False)


@pytest.mark.parametrize(
    ("exercise", "role", "lang"),
    [
        ("br-crossing", "controller", "pt-BR"),
        ("signal-dark", "driver", "en"),
        ("blt-ticket", "shunter", "pt-BR"),
        ("bo-first", "foreman", "en"),
    ],
)
def test_following_the_printed_hints_passes(exercise, role, lang, monkeypatch, capsys):
    def answer(_prompt):
        last = capsys.readouterr().out.splitlines()[-1:] or [""]
        if last[0].startswith("2. "):
            raise EOFError
        kind, _, words = last[0].partition(": ")
        step = kind.split()
        if step[:1] in (["Hint"], ["Dica"]) and step[1] == step[3]:
            return words if step[1] != "1" else ""
        return "/hint"

    monkeypatch.setattr("builtins.input", answer)
    cambio(["play", exercise, "--role", role, "--seed", "1", "--plain", "--lang", lang], standalone_mode=False)
    assert [(each.verdict, each.score) for each in Store.open().sessions()] == [("passed", 100)]


def test_the_end_of_input_pauses_and_resume_goes_on_to_the_debrief():
    welcome = ["English", "Ana", "Driver", "skip"]
    book = library.book_heading("ro").title["en"]
    first = run("--plain", typed=[*welcome, "exercises", book, "nonsense", "first authority", "driver", "/note km 47"])
    assert "cambio resume" in first.output
    second = run("resume", "--plain", typed=["/note", "/look", "/go Atlantis", "/go", "/end", "full log"]).output
    assert all(words in second for words in ("km 47", "standing", "no place", "Failed", "critical", "leaves"))
    assert "\x1b" not in second
    assert [(each.trainee, each.resumed) for each in Store.open().sessions()] == [("Ana", 1)]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["play", "br-crosing"], "br-crossing"),
        (["play", "br-crossing", "--role", "pilot"], "driver"),
        (["resume"], "no unfinished session"),
    ],
)
def test_bad_arguments_name_the_cause(arguments, cause):
    with pytest.raises(BadInput, match=cause):
        run(*arguments)


def test_the_plain_mode_never_loads_textual():
    check = "import sys, trainer.cli.main, trainer.tui.plain.menu; sys.exit('textual' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", check], check=False).returncode == 0


def test_a_terminal_gets_whole_words_and_a_pipe_gets_whole_lines(monkeypatch, capsys):
    call = "Autorizada a partida do UG101 de Parada Modelo até Citrolândia. Repita."
    monkeypatch.setenv("COLUMNS", "30")
    say(call)
    assert capsys.readouterr().out == f"{call}\n"
    monkeypatch.setattr("sys.stdout.isatty", lambda: True)
    say(call)
    lines = capsys.readouterr().out.splitlines()
    assert " ".join(lines) == call and max(map(len, lines)) < 30
