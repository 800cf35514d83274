"""A stored session outlives the data that it was played with. A railway's own folder stands in for a later release."""

import pytest

from tests.playing import follow
from tests.records.schooling import begin, safely, unsafely
from trainer.radio.calls import Transmission
from trainer.records import exports
from trainer.records.bundles.merging import import_bundle
from trainer.records.bundles.packing import write_bundle
from trainer.records.casebook import Case
from trainer.records.replay import steps
from trainer.records.setups import read_setup
from trainer.records.sitting import Sitting
from trainer.session.log import to_json

LATER = {
    "acts/later.yaml": """
fields:
  wagons: {type: integer, name: {en: wagons}}
acts:
  report_wagons: {kind: report, label: {en: wagons}, by: [driver], to: [controller], fields: [train, wagons]}
  request_departure:
    {kind: request, label: {en: asks}, by: [driver], to: [controller], fields: [train, from, to, wagons]}
""",
    "phraseology/pt-BR/later.yaml": """
fields:
  wagons: {after: vagões, say: "com {} vagões"}
acts:
  report_wagons: {cues: contagem feita, say: "contagem feita {wagons}"}
  request_departure: {say: "por gentileza, quando for possível, solicito partida do {train} {from} {to} {wagons}"}
frames:
  over: ["muito obrigado e bom serviço, câmbio", "por favor, câmbio", "obrigado, câmbio"]
""",
    "rules/later.yaml": """
wagons_uncounted: {clauses: ["3.5.2.4"], severity: major, competence: procedure, text: {en: Not counted.}}
unidentified: {severity: critical}
""",
}


def release(home, files=LATER):
    for name, text in files.items():
        path = home / "exercises" / "ro" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")


def half_played(store, role):
    sitting = begin(store, role=role, exercise="br-crossing")
    follow(sitting.session, until=lambda move: sitting.session.now > sitting.setup.start + 200)
    return sitting


def calls(sitting):
    return [event.text for event in sitting.session.events if isinstance(event, Transmission)]


@pytest.mark.parametrize("role", ["controller", "driver"])
def test_a_session_resumes_word_for_word_after_acts_fields_and_wordings_are_added(store, home, role):
    first = half_played(store, role)
    release(home)
    assert calls(half_played(store, role)) != calls(first)
    resumed = Sitting.resume(store, first.id)
    assert list(map(to_json, resumed.session.events[:-1])) == list(map(to_json, first.session.events))
    assert store.session(safely(resumed)).passed


def test_a_session_replays_exports_imports_and_is_tried_again_with_its_own_grade(store, other, home, tmp_path):
    failed = unsafely(begin(store))
    before = store.grade(failed).to_json()
    release(home)
    assert any(step.findings for step in steps(Case.of(store, failed), "pt-BR"))
    for kind in ("csv", "moodle", "xapi"):
        exports.write(kind, store, store.sessions(), tmp_path / kind, "en")
    write_bundle(store, tmp_path / "bundle")
    assert import_bundle(other, tmp_path / "bundle").flagged == {failed: ["other_rules"]}
    assert other.grade(failed).to_json() == before
    again = Sitting.retry_from(store, failed, store.grade(failed).findings[0].index)
    assert store.session(safely(again)).passed


def test_what_was_stored_stands_and_what_it_lacks_is_filled_in(store, home):
    stored = store.setup_json(begin(store).id)
    release(home)
    book = read_setup(stored).book
    assert book.rules["unidentified"].severity == "minor" and "wagons_uncounted" in book.rules
    assert book.catalogue.acts["request_departure"].fields[-1] == "wagons" and "report_wagons" in book.catalogue.acts


@pytest.mark.parametrize("name", ["acts/later.yaml", "phraseology/en/later.yaml", "rules/later.yaml"])
def test_a_session_replays_while_a_file_of_its_rulebook_is_broken(store, home, name):
    failed = unsafely(begin(store))
    release(home, {name: "acts: ["})
    told = [told for step in steps(Case.of(store, failed), "en") for _, told in step.findings]
    assert len(told) == len(store.grade(failed).findings) and store.setup(failed).trainee in told[0].due
