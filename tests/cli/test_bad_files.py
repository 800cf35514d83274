"""Files that are damaged, odd or too big: a slice of `tests.fuzzing`, and what longer runs of it have found."""

import json
import shutil
from random import Random

import pytest
from click.testing import CliRunner

from tests.fuzzing import KINDS, RECORDS, put
from tests.records.schooling import DRILL, rewrite
from trainer.cli.main import cambio
from trainer.errors import BadInput
from trainer.records.store import Store
from trainer.settings import read_settings


def run(*words, typed=b""):
    return CliRunner().invoke(cambio, list(map(str, words)), input=typed, catch_exceptions=False).stdout


@pytest.mark.parametrize("kind", KINDS)
def test_a_damaged_file_gives_a_result_or_a_message(kind, tmp_path, monkeypatch):
    for seed in range(6):
        (home := tmp_path / str(seed)).mkdir()
        monkeypatch.setenv("CAMBIO_HOME", str(home))
        KINDS[kind](home, Random(seed))


@pytest.mark.parametrize(
    ("damage", "command"),
    [
        ("sessions SET seed = '8j4'", "sessions --json"),
        ("sessions SET started = '2026-12-21T13:06:I2Z'", "export --format csv --out -"),
        ("setups SET json = '{'", "export --format bundle --out out"),
        ("setups SET json = '{}'", "export --format xapi --out -"),
        ("exams SET terms = '{'", "exam list"),
    ],
)
def test_damage_that_sqlite_cannot_see_is_called_damage(home, monkeypatch, damage, command):
    monkeypatch.chdir(put(home / "cambio.db", (RECORDS / "cambio.db").read_bytes()).parent)
    with Store.open() as store:
        store.append(f"UPDATE {damage}", [[]])
    with pytest.raises(BadInput, match="the records are damaged"):
        run(*command.split())


def test_a_schema_that_is_no_longer_text_is_called_damage(home):
    put(
        home / "cambio.db",
        (RECORDS / "cambio.db").read_bytes().replace(b"CREATE TABLE parts", b"CREATE \xd6ABLE parts"),
    )
    with pytest.raises(BadInput, match="the records are damaged"):
        run("sessions")


def test_a_bundle_whose_seed_is_no_number_is_refused(tmp_path):
    bundle = shutil.copy(RECORDS / "bundle.cambio", tmp_path)
    rewrite(bundle, "sessions/", lambda session: session["setup"].update(seed=True))
    with pytest.raises(BadInput, match="the seed"):
        run("import", bundle)
    assert json.loads(run("sessions", "--json")) == []


def test_a_script_past_the_limit_is_refused_before_a_session_is_stored():
    with pytest.raises(BadInput, match="-:10001: the script has more than 10000 inputs"):
        run("run", DRILL, "--script", "-", typed=b"+0 hello\n" * 10_001)
    assert json.loads(run("sessions", "--json")) == []


@pytest.mark.parametrize(("encoding", "ending"), [("utf-8-sig", "\r\n"), ("mac_roman", "\r"), ("utf-16", "\r\n")])
def test_parse_answers_each_line_however_the_file_was_saved(encoding, ending):
    typed = ending.join(["UG101 autorizado até Magé", "", "UG103 autorizado até Suruí", ""]).encode(encoding)
    answers = run("parse", "--line", "guapimirim", "--lang", "pt-BR", "--json", typed=typed).splitlines()
    assert [[act["to"] for act in json.loads(each)["acts"]] for each in answers] == [["Magé"], [], ["Suruí"]]


@pytest.mark.parametrize(
    ("place", "cause"), [("{name: '', km: 9}", "a letter or a digit"), ("{name: C, km: .nan}", "finite number")]
)
def test_a_place_with_no_name_or_no_kilometre_is_refused(home, place, cause):
    places = f"[{{name: A, km: 0, tracks: 2}}, {{name: B, km: 5, tracks: 2}}, {place}]"
    put(home / "exercises/ro/lines/x.yaml", f"{{id: x, name: X, working: radio, places: {places}}}".encode())
    with pytest.raises(BadInput, match=cause):
        run("parse", "--line", "x")


def test_an_emptied_settings_file_is_no_settings(home):
    put(home / "settings.json", b"\r\n")
    assert read_settings() == {}
