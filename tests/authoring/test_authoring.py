import json
import re
import shlex
from pathlib import Path

import pytest
from click.testing import CliRunner
from jsonschema import Draft202012Validator

from trainer.authoring.schemas import schemas
from trainer.authoring.starting import TEMPLATE
from trainer.authoring.validation import check_file
from trainer.cli.main import cambio
from trainer.errors import BadInput
from trainer.files.documents import read_yaml
from trainer.session import folders, library
from trainer.session.references import SLIPS, check_references, incidents_of, understood_by

GUIDE = (Path(__file__).parents[2] / "docs" / "authoring.md").read_text(encoding="utf-8")
STARTER = TEMPLATE.read_text(encoding="utf-8")
ARRIVAL = "{event: answered, act: report_arrival, by: $T, at: $B}"
DRIVER = "  - {id: $T, role: driver, at: $A, to: $B}"
LONG_PREFIXES = """{id: guapimirim, name: G, working: radio, prefixes: {digits: 11},
  places: [{name: A, km: 0, tracks: 2}, {name: B, km: 5, tracks: 2}]}"""


def run(*words):
    return CliRunner().invoke(cambio, list(map(str, words)), catch_exceptions=False).stdout


def put(root, name, text):
    path = root / name
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("a", encoding="utf-8") as file:
        file.write(text)
    return path


def test_the_guide_builds_an_exercise_that_can_be_passed(home):
    for name, text in re.findall(r"```yaml\n# (\S+)\n(.*?)```", GUIDE, re.DOTALL):
        put(home / "exercises", name, text)
    validated, script, listed = (run(*shlex.split(line)) for line in re.findall(r"(?m)^\$ cambio (.*)", GUIDE))
    assert validated.count("✓") == 4 and "controller, driver × 4 seeds" in validated
    assert re.search(r"RS\d{3}", script) and "A crossing in the hills" in listed
    book = library.load_book("ro")
    assert (book.scoring.pass_mark, book.scoring.major, book.rules["unidentified"].severity) == (90, 15, "major")
    assert book.rules["unidentified"].clauses == ("1.4.1.3",)


def test_the_guide_lists_every_incident_plan_and_slip():
    understood, incidents = understood_by("ro"), incidents_of(library.book_heading("ro").apparatus)
    keys = [key for table in (*incidents.values(), *understood.plans.values()) for key in table]
    assert [name for name in (*incidents, *keys, *SLIPS, *understood.slips) if f"`{name}`" not in GUIDE] == []


def test_a_new_exercise_is_valid_and_never_replaces_another(home, tmp_path):
    path = Path(json.loads(run("new", "mine", "--json"))["file"])
    assert json.loads(run("validate", "mine", "--seeds", 2, "--json"))[0]["seats"] == ["controller", "driver"]
    assert (path.parent / re.search(r"\$schema=(\S+)", path.read_text(encoding="utf-8"))[1]).is_file()
    for name in ("mine", "br-crossing", "../out"):
        with pytest.raises(BadInput):
            run("new", name)
    run("new", "copy", "--from", "br-readback", "--folder", tmp_path / "ours")
    assert "✓" in run("validate", tmp_path / "ours", "--seeds", 1)


def test_levels_and_codes_are_checked_as_what_they_are(tmp_path):
    assert check_file(folders.SHIPPED / "difficulties.yaml", 1).errors == []
    (levels,) = check_file(put(tmp_path / "a", "difficulties.yaml", "hard: {name: {en: Hard}}"), 1).errors
    (codes,) = check_file(put(tmp_path / "b", "ro/codes.yaml", "hnad: []"), 1).errors
    assert "“normal” is missing" in levels.cause and "Nearest: hand" in codes.cause


def incident(text):
    return "slips:", f"incidents:\n  - {text}\nslips:"


def foreman(plan):
    return DRIVER, f"{DRIVER}\n  - {{id: f, role: foreman, plan: {{{plan}}}}}"


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("line: guapimirim", "line: guapimrim", "Nearest: guapimirim"),
        ('"3.5.1.2"', '"3.5.1.22"', "Nearest: 3.5.1.2"),
        ("  en: New exercise", "  eng: New exercise", "Nearest: en"),
        ("to: $B}", "to: $BB}", "Nearest: B"),
        ("to: $B}", "to: Majé}", "Nearest: Magé"),
        ("role: driver, at: $A,", "role: driver,", "“at” is missing"),
        ("chance: 0.5", "chanse: 0.5", "Nearest: chance"),
        ("kind: changed", "kind: chnaged", "Nearest: changed"),
        ("act: report_arrival", "act: report_arival", "Nearest: report_arrival"),
        ("by: $T, at: $B", "by: $T, att: $B", "Nearest: at"),
        (ARRIVAL, "{event: did, name: goo}", "Nearest: go"),
        (ARRIVAL, "{act: hold}", "“event” is missing"),
        (*incident("{what: brekdown}"), "Nearest: breakdown"),
        (*incident("{what: breakdown}"), "“train” is missing"),
        (*incident("{what: breakdown, facts: {train: UG1}}"), "There is no train “UG1”"),
        (*incident("{what: hazard, facts: {km: 900, cause: fire}}"), "off the line"),
        (*incident("{what: hazard, facts: {km: [4], cause: fire}}"), "should be a number"),
        (*incident("{what: radio_failure, facts: {who: control}}"), "Nearest: controller"),
        (*foreman("from: $A, to: $B, km: 50"), "“work” is missing"),
        (*foreman("from: $A, to: $B, km: 50, work: 5, minuts: 9"), "Nearest: minutes"),
    ],
)
def test_a_mistake_is_given_with_its_line_and_a_suggestion(home, old, new, cause):
    text = STARTER.replace(old, new, 1)
    path = put(home, "exercises/ro/drills/mine.yaml", text)
    error = check_file(path, 1).errors[0]
    changed = [line for line in text.splitlines() if line not in STARTER.splitlines()]
    assert cause in error.cause and error.file == path and text.splitlines()[error.line - 1] in changed


@pytest.mark.parametrize(
    ("cue", "cause"),
    [
        ("{event: stoped, subject: $T}", "Nearest: stopped"),
        ("{event: stopped, train: $T}", "There is no key “train”"),
        ("{event: stopped, subject: $T, at: Nowhere}", "The nearest that happened"),
        ("{event: placed, subject: $T}", "says and does nothing passes"),
    ],
)
def test_playing_shows_an_objective_that_nobody_or_anybody_meets(tmp_path, cue, cause):
    path = put(tmp_path, "loose.yaml", STARTER.replace(ARRIVAL, cue) + "minutes: 25\n")
    assert cause in check_file(path, 1).errors[0].cause


def test_an_incident_whose_cue_is_mistyped_gets_a_warning(tmp_path):
    text = STARTER.replace(*incident("{what: repaired, facts: {train: $T}, when: {event: startd}}"))
    checked = check_file(put(tmp_path, "loose.yaml", text), 1)
    assert not checked.errors and "Nearest: started" in checked.warnings[0].cause


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("ro/rules/ours.yaml", "unidentifed: {severity: major}", "Nearest: unidentified"),
        ("ro/rules/ours.yaml", "unidentified: {severity: grave}", "'minor', 'major', 'critical'"),
        ("ro/rules/ours.yaml", "unidentified: {text: {en: 'a {brace'}}", "braces"),
        ("ro/rulebook.yaml", "scoring: {passmark: 90}", "Nearest: pass_mark"),
        ("ro/rulebook.yaml", "watchers: [maners]", "Nearest: manners"),
        ("ro/drils/mine.yaml", STARTER, "Nearest: drills"),
        ("ro/drills/mine.yml", STARTER, "Rename it"),
        ("drills/mine.yaml", STARTER, "ro/drills"),
        ("ro/drills/mine.yaml", "", "the file is empty"),
        (
            "ro/drills/mine.yaml",
            STARTER.replace("{T: {}}", "{T: {}}\n  km: {K: {between: [A, T]}}"),
            "stops the simulation",
        ),
        ("ro/phraseology/en/ours.yaml", "acts: {hodl: {cues: freeze}}", "hold"),
    ],
    ids=range(11),
)
def test_a_folder_that_is_not_yet_in_use_is_checked_and_left_out_of_use(tmp_path, name, text, cause):
    path = put(tmp_path / "ours", name, text)
    assert cause in check_file(path, 1).errors[0].cause
    assert folders.roots() == [folders.SHIPPED]


@pytest.mark.parametrize("command", [["demo", "mine"], ["run", "mine", "--script", "-"]])
@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        (
            "drills/mine.yaml",
            "incidents: [{what: breakdown, facts: {trian: $T}}]",
            "mine.yaml:{last}: .*Nearest: train",
        ),
        ("drills/mine.yaml", "apparatus: {drving: {}}", "mine.yaml:{last}: .*Nearest: driving"),
        ("lines/guapimirim.yaml", LONG_PREFIXES, "stops the simulation"),
    ],
    ids=range(3),
)
def test_playing_an_exercise_with_a_mistake_gives_a_message(home, command, name, text, cause):
    put(home, "exercises/ro/drills/mine.yaml", STARTER)
    put(home, f"exercises/ro/{name}", text)
    with pytest.raises(BadInput, match=cause.format(last=STARTER.count("\n") + 1)):
        run(*command)
    assert "New exercise" in run("list")


def test_the_shipped_exercises_pass_the_checks_that_a_railways_own_must():
    for entry in library.entries():
        setup = library.prepare(entry, next(iter(entry.heading.seats)), 1, "en")
        check_references(setup.exercise, setup.line, setup.book, entry.path)


@pytest.mark.parametrize(
    ("name", "pattern"),
    [
        ("exercise", "drills/*.yaml"),
        ("line", "lines/*.yaml"),
        ("programme", "programmes/*.yaml"),
        ("acts", "acts/*.yaml"),
        ("phraseology", "phraseology/en/*.yaml"),
        ("rules", "rules/*.yaml"),
        ("clauses", "clauses/*.yaml"),
        ("rulebook", "rulebook.yaml"),
    ],
)
def test_the_schemas_accept_the_shipped_files_and_refuse_a_mistyped_key(name, pattern):
    schema = schemas()[name]
    Draft202012Validator.check_schema(schema)
    validator, paths = Draft202012Validator(schema), folders.files("ro", pattern)
    assert paths and not validator.is_valid({"mistyped": {"key": 1}})
    for path in paths:
        validator.validate(json.loads(json.dumps(read_yaml(path))))


def test_a_drawn_name_may_stand_for_a_number_but_other_text_may_not():
    validator, exercise = Draft202012Validator(schemas()["exercise"]), read_yaml(TEMPLATE)
    assert validator.is_valid({**exercise, "minutes": "$M", "start": "${S}"})
    assert not validator.is_valid({**exercise, "minutes": "many"})
