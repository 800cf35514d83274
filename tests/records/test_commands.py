import json
import sys

import pytest
from click.testing import CliRunner

from tests.playing import model_script
from tests.records.schooling import DRILL, PASSPHRASE, begin, sit_exam, unsafely
from trainer.cli.main import cambio as cambio_group
from trainer.cli.main import main
from trainer.records.certificates import verify


@pytest.fixture
def cambio(monkeypatch, capsys, tmp_path):
    """Runs a command line, checks its exit status, and returns its output: parsed, when it is JSON."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("CAMBIO_PASSPHRASE", PASSPHRASE)

    def run(line, status=0):
        monkeypatch.setattr(sys, "argv", ["cambio", *line.split()])
        with pytest.raises(SystemExit) as stopped:
            main()
        out, err = capsys.readouterr()
        assert stopped.value.code == status, err
        return err if status == 2 else json.loads(out) if "--json" in line else out

    return run


def test_a_trainee_goes_from_a_class_list_to_a_certificate_verified_on_a_second_computer(
    cambio, store, tmp_path, monkeypatch
):
    (tmp_path / "turma.csv").write_text("Nome;Matrícula\nConceição;0042\nBia;0043\n", encoding="cp1252")
    cambio("import-class turma.csv --class A")
    cambio("school create Escola")
    failed, passed = sit_exam(store, "conceicao", unsafely), sit_exam(store, "Conceição")
    assert "Paper 1: failed" in cambio(f"exam sign {failed.id} --by Rui", status=2)

    paper = passed.sessions[0].id[:8]
    assert (
        cambio(f"review add {paper} --event 2 --clause 1.4.1.3 --severity critical --by Rui --reason Copied --json")[
            "passed"
        ]
        is False
    )
    cambio(f"review dispute {paper} 1 --reason Untrue")
    assert [each["kind"] for each in cambio("review queue --class A --json")] == ["dispute"]
    assert cambio(f"review dismiss {paper} 1 --by Rui --reason Mistaken --json")["score"] == 100
    assert "Rui dismissed finding 1: Mistaken" in cambio(f"replay {paper}")
    assert [each["status"] for each in cambio("exam list --json")] == ["failed", "passed"]

    certificate = cambio(f"exam sign {passed.id[:6]} --by Rui --out c.html --json")
    assert (certificate["id_number"], certificate["attempt"], certificate["sessions"][0]["overrides"]) == ("0042", 2, 2)
    assert cambio("verify c.html --json")["valid"] is cambio(f"verify {certificate['id']} --json")["valid"] is True
    key, sessions = cambio("school show --json")["key"], cambio("sessions --json")
    cambio("export --format bundle --out all.cambio")

    monkeypatch.setenv("CAMBIO_HOME", str(tmp_path / "second"))
    assert len(cambio("import all.cambio --json")[0]["added"]) == 4
    assert "0 sessions added" in cambio("import all.cambio")
    contract = ("session", "trainee", "exercise", "role", "score", "passed")
    assert [[each[key] for key in contract] for each in cambio("sessions --json")] == [
        [each[key] for key in contract] for each in sessions
    ]
    checked = cambio(f"verify c.html --key {key} --json")
    assert (checked["valid"], set(checked["sessions"].values())) == (True, {"intact"})
    cambio(f"exam certificate {passed.id} --out again.html")
    page = (tmp_path / "c.html").read_bytes()
    assert (tmp_path / "again.html").read_bytes() == page
    (tmp_path / "c.html").write_bytes(page.replace("Conceição".encode(), b"Bia"))
    assert "NOT VALID" in cambio(f"verify c.html --key {key} --strict", status=1)


def test_a_script_is_stored_listed_and_exported_in_every_format(cambio, tmp_path):
    (tmp_path / "script").write_text(model_script(DRILL, "driver", lang="en"), encoding="utf-8")
    played = cambio(f"run {DRILL} --role driver --seed 1 --script script --trainee Ana --json")
    (listed,) = cambio("sessions --json")
    expected = {"session": played["session"], "trainee": "Ana", "exercise": DRILL, "role": "driver", "score": 100}
    assert listed | expected == listed and listed["passed"] is listed["scripted"] is True
    cambio("trainees add Ana --id-number 7")
    for kind in ("csv", "moodle", "xapi", "bundle"):
        assert cambio(f"export --format {kind} --out out.{kind} --json")["sessions"] == 1
        assert (tmp_path / f"out.{kind}").stat().st_size


@pytest.mark.parametrize("lang", ["en", "pt-BR"])
def test_every_listing_is_readable_without_json(cambio, store, rui, lang):
    exam = sit_exam(store, "Ana", unsafely)
    cambio(f"review dispute {exam.sessions[0].id} 1 --reason Não")
    for line in (
        "sessions",
        "class",
        "trend Ana",
        "review queue",
        "trainees list",
        "exam list",
        f"exam show {exam.id}",
    ):
        assert "Ana" in cambio(f"{line} --lang {lang}")
    assert "Ana" in cambio(f"exam grant Ana short --minutes 9 --by Rui --reason Sight --lang {lang}")
    assert "ro-driver" in cambio(f"exam programmes --lang {lang}")


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("sessions --trainee Anna", "Nearest: Ana"),
        ("sessions --since 31/02/2026", "is not a day"),
        ("class B", "no class"),
        ("replay zzz", "no session"),
        ("exam show zzz", "no one exam"),
        ("exam grant Ana short --minutes -1 --by Rui --reason x", "Grant 1 to"),
        ("import nowhere.cambio", "nowhere.cambio"),
        ("import home/cambio.db", "not a Câmbio bundle"),
        ("restore home/cambio.db", "not a Câmbio backup"),
        ("verify home/cambio.db", "not a Câmbio certificate"),
        ("export --format bundle --out no/such/folder", "cannot be saved"),
        ("export --format csv --out home/cambio.db", "own database"),
        ("export --format bundle --out b --verdict passed", "only --trainee and --class"),
        ("school create Again", "already has a school"),
        ("trainees erase Ana", "use --yes"),
    ],
)
def test_bad_input_gets_a_message_and_status_2(cambio, store, rui, line, message):
    begin(store)
    assert message in cambio(line, status=2)


def test_a_wrong_passphrase_changes_and_erases_nothing(cambio, store, rui, monkeypatch):
    failed = unsafely(begin(store))
    monkeypatch.setenv("CAMBIO_PASSPHRASE", "a guess")
    for line in (f"review dismiss {failed} 1 --by Ana --reason Please", "trainees erase Ana --yes"):
        assert "passphrase is wrong" in cambio(line, status=2)
    assert len(store.grades(failed)) == 1


@pytest.mark.parametrize("options", ["", "--json"])
def test_a_certificate_signed_to_standard_output_is_the_page_alone(store, rui, options):
    exam = sit_exam(store)
    line = f"exam sign {exam.id} --by Rui --out - {options}".split()
    signed = CliRunner().invoke(cambio_group, line, env={"CAMBIO_PASSPHRASE": PASSPHRASE})
    assert verify(store, signed.stdout_bytes).status == "valid"
