"""Phraseology is loaded from folders, a new rulebook needs only data, and `cambio parse` shows the result."""

import json
import random

import pytest
from click.testing import CliRunner

from tests.radio.radios import line_of
from trainer.cli.main import cambio
from trainer.errors import BadInput
from trainer.radio.acts import Act
from trainer.radio.calls import Message, Name
from trainer.railway.line import Line
from trainer.session.language import catalogue_of, detect_language, radio_for

ACTS = """
fields:
  train: {type: train, name: {en: train}}
  to: {type: place, name: {en: limit}}
  distance: {type: integer, name: {en: distance}}
  way: {type: choice, name: {en: way}, choices: {forward: {en: forward}, back: {en: back}}}
acts:
  shunt: {kind: order, label: {en: shunt}, fields: [train, way, distance, to]}
"""
ROMANIAN = """
numbers: {1: unu, 2: "doi, două", 5: cinci, 20: douăzeci, 100: "o sută, sute", 1000: "o mie, mii"}
words: {NUMBER_AND: și, TIMES: "sute, mii", NOT: nu, FILLER: "cu, de, la", SELF: aici, MOVE: manevrați}
roles:
  driver: {words: mecanic, named: train, say: "mecanic[ tren {name}]"}
  signaller: {words: impiegat, named: place, say: "impiegat[ {name}]"}
fields:
  train: {before: "tren, trenul", say: "trenul {}"}
  to: {before: până la, say: "până la {}"}
  distance: {after: "metri, de metri", say: "{} metri"}
  way: {choices: {forward: {words: înainte}, back: {words: înapoi}}}
acts:
  shunt: {cues: MOVE, say: "{train} manevrați"}
frames: {both: "{addressee}, aici {speaker}"}
"""
PLACES = [{"name": "Titu", "km": 0, "tracks": 2}, {"name": "Târgoviște", "km": 30, "tracks": 2}]
LINE = Line(id="x", name="X", working="local", prefixes={"digits": 4}, places=PLACES)


@pytest.fixture
def write(home):
    def write(name, text):
        path = home / "exercises" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")
        return path

    return write


def ro_radio(lang="pt-BR"):
    return radio_for("ro", catalogue_of("ro"), line_of("guapimirim"), lang)


def test_another_rulebook_in_another_language_needs_only_data(write):
    write("demo/acts/all.yaml", ACTS)
    write("demo/phraseology/ro/all.yaml", ROMANIAN)
    radio = radio_for("demo", catalogue_of("demo"), LINE, "pt-BR")
    assert radio.lang == "ro"
    said = "trenul o mie două sute douăzeci și cinci manevrați înapoi o sută cinci metri până la Targoviste"
    order = Act.of("shunt", train="1225", way="back", distance=105, to="Târgoviște")
    assert radio.reader.read(said).acts == (order,)
    assert radio.reader.read("trenul 5 nu manevrați").acts == ()
    assert radio.reader.read("manevrați înainte înapoi").doubts == ("way",)
    message = Message((order,), Name("signaller", "Titu"), Name("driver", "1225"))
    reading = radio.reader.read(radio.speaker.say(message, random.Random(0)))
    assert (reading.acts, reading.speaker) == (message.acts, message.speaker)


def test_a_phraseology_includes_the_files_of_another(write):
    write("demo/acts/all.yaml", ACTS)
    words = "include: [ro/en/numbers, ro/en/grammar]\nfields: {distance: {after: METRES}}\nacts: {shunt: {cues: push}}"
    write("demo/phraseology/en/all.yaml", words)
    reader = radio_for("demo", catalogue_of("demo"), LINE, "en").reader
    assert reader.read("push twenty-five metres").acts == (Act.of("shunt", distance=25),)
    assert reader.read("do not push").acts == ()


def test_a_whole_phraseology_may_be_included_by_a_rulebook_with_few_of_its_acts(write):
    write("demo/acts/all.yaml", ACTS + "  authorise_departure: {kind: order, label: {en: go}, fields: [train, to]}\n")
    write("demo/phraseology/en/all.yaml", "include: ro/en/*")
    reader = radio_for("demo", catalogue_of("demo"), LINE, "en").reader
    assert reader.read("train 12, proceed to Titu at 20").acts == (
        Act.of("authorise_departure", train="12", to="Titu"),
    )
    assert reader.read("you are not authorised, roger, SOS at Titu km 5 at 10:30").acts == ()


def test_a_railway_adds_its_own_words_in_a_file_of_its_own(write):
    assert ro_radio().reader.read("UG101 desembestado até Magé").acts == ()
    write("ro/phraseology/pt-BR/ours.yaml", "words:\n  AUTHORISED: desembest+ado\n")
    assert ro_radio().reader.read("UG101 desembestado até Magé").acts[0].kind == "authorise_departure"
    assert ro_radio().reader.read("UG101 autorizado até Magé").acts[0].kind == "authorise_departure"


def test_a_railways_own_cue_is_read_with_no_training_and_the_model_still_reads_the_rest(write):
    write("ro/phraseology/pt-BR/ours.yaml", "acts:\n  hold:\n    cues: código azul\n")
    read = ro_radio().reader.read
    assert read("UG101, código azul aí, que tem um cachorro na frente").acts == (Act.of("hold", train="UG101"),)
    assert read("UG101, a via é sua até Magé").acts == (Act.of("authorise_departure", train="UG101", to="Magé"),)


def test_a_permission_in_a_railways_own_words_is_unsure_beside_a_stray_word(write):
    write("ro/phraseology/pt-BR/ours.yaml", "words:\n  AUTHORISED: desembest+ado\n")
    reading = ro_radio().reader.read("UG101 supostamente desembestado até Magé")
    assert (reading.acts, [act.kind for act in reading.unsure], reading.unread) == ((), ["authorise_departure"], True)


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("acts:\n  hold:\n    cues: STAYY here\n", 3, "STAY"),
        ("acts:\n  hols:\n    cues: fica\n", 2, "hold"),
        ("acts:\n  hold:\n    cuez: fica\n", 3, "cues"),
        ("acts:\n  hold:\n    say: 'pare {speed}'\n", 3, "speed"),
        ("acts:\n  hold:\n    cues: 'pare {sped}'\n", 3, "speed"),
        ("acts:\n  hold:\n    cues: '^'\n", 3, "^"),
        ("words:\n  STAY: fic+xyz\n", 2, "xyz"),
        ("words:\n  STAY: (fica aí)\n", 2, "fica aí"),
        ("words:\n  STAY: fica STOPPED\n", 2, "fica STOPPED"),
        ("\ninclude: ro/en/nothing\n", 2, "ro/en/nothing"),
    ],
)
def test_a_fault_in_a_phraseology_names_its_file_and_line(write, text, line, cause):
    path = write("ro/phraseology/pt-BR/ours.yaml", text)
    with pytest.raises(BadInput) as raised:
        ro_radio()
    assert (raised.value.file, raised.value.line) == (path, line)
    assert cause in raised.value.cause


def test_the_language_of_a_transcript_is_told_by_its_words():
    assert detect_language(["UG101 autorizado a partir de Suruí", "Ciente"], "ro") == "pt-BR"
    assert detect_language(["UG101 is authorised to depart from Suruí", "Roger"], "ro") == "en"


def test_the_vocabulary_has_accents_places_and_numbers():
    assert {"câmbio", "suruí", "três", "autorizada"} <= set(ro_radio().vocabulary())


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_parse_prints_one_object_for_each_line(encoding):
    typed = "UG101 autorizado até Magé\r\n\r\nxyzzy\r\n".encode(encoding)
    result = CliRunner().invoke(cambio, ["parse", "--line", "guapimirim", "--lang", "pt-BR", "--json"], input=typed)
    answers = [json.loads(row) for row in result.stdout.splitlines()]
    order = {"act": "authorise_departure", "train": "UG101", "to": "Magé"}
    assert [(answer["acts"], answer["unread"]) for answer in answers] == [([order], False), ([], False), ([], True)]


def test_parse_is_readable_without_json():
    result = CliRunner().invoke(cambio, ["parse", "--line", "guapimirim"], input="UG10 proceed to Magé\nxyzzy\n")
    assert result.stdout.splitlines() == ["authority to depart: to Magé · in doubt: prefix", "not understood"]
