"""What people say under ICS 102, in European Portuguese and in English."""

from itertools import combinations
from random import Random

import pytest

from tests.playing import start
from trainer.radio.acts import Act
from trainer.radio.calls import Message

PASS = Act.of("authorise_pass_signal", train="1216", signal="21A")
LIMIT = Act.of("restrict_speed", speed=20, km=21.5, to_km=22.3, signing="unsigned")
SIGNED = LIMIT.but(signing="signed")
VALUES = {**PASS.fields, **LIMIT.fields, "at": "Bemposta", "state": "stop"}


def radio(lang):
    return start("ics-departure", "driver", lang=lang).radio


@pytest.mark.parametrize(
    ("lang", "text", "acts"),
    [
        ("pt-BR", "Comboio mil duzentos e dezasseis, autorizo a ultrapassar o sinal vinte e um A", [PASS]),
        ("pt-BR", "maquinista do 1216, fica autorizado a ultrapassar o sinal de saida 21A em paragem absoluta", [PASS]),
        ("pt-BR", "O 1216 não está autorizado a ultrapassar o sinal 21A", [Act.of("hold", train="1216")]),
        ("pt-BR", "posso ultrapassar o sinal 21A?", [Act.of("request_pass_signal", signal="21A")]),
        ("pt-BR", "Há uma LV de 20 entre o km 21,5 e o 22,3, por sinalizar", [LIMIT]),
        ("pt-BR", "limitação de vinte quilómetros por hora do pk 21,5 ao pk 22,3, não tem sinais", [LIMIT]),
        ("pt-BR", "afrouxamento a 20 km/h do quilómetro 21+500 ao 22+300, já está sinalizado", [SIGNED]),
        ("pt-BR", "limitação de 20 km/h com início ao km 21,5 e fim ao km 22,3, não se encontra sinalizada", [LIMIT]),
        ("pt-BR", "A limitação está sinalizada?", [Act("say_again")]),
        ("pt-BR", "O foco azul do 35A não acende", [Act.of("report_signal", signal="35A", state="dark")]),
        ("pt-BR", "confirma que Bemposta está em eclipse?", [Act.of("ask_unstaffed", at="Bemposta")]),
        ("pt-BR", "esse não é o meu sinal", [Act("challenge")]),
        ("pt-BR", "Pára, pára!", [Act("hold")]),
        ("pt-BR", "não percebi", [Act("say_again")]),
        ("pt-BR", "está correcto, terminado", [Act("confirm")]),
        ("en", "Train 1216, you can pass signal 21A at danger", [PASS]),
        ("en", "TSR of 20 km/h from km 21.5 to km 22.3, boards are up", [SIGNED]),
        ("en", "20 km/h limit from km 21.5 to km 22.3, it hasn't been signed", [LIMIT]),
        ("en", "is anybody on duty at the station?", [Act("ask_unstaffed")]),
        ("en", "I can't leave without the departure signal", [Act("challenge")]),
    ],
)
def test_peoples_own_words(lang, text, acts):
    assert list(radio(lang).reader.read(text).acts) == acts


@pytest.mark.parametrize("lang", ["pt-BR", "en"])
def test_what_colleagues_say_reads_back_as_what_they_meant(lang):
    session = start("ics-departure", "driver", lang=lang)
    for kind, spec in session.setup.book.catalogue.acts.items():
        fields = [name for name in spec.fields if name in VALUES and (kind, name) != ("report_signal", "at")]
        for names in (fields, *combinations(fields, len(fields) - 1)) if spec.readback == "required" else (fields,):
            act = Act(kind, {name: VALUES[name] for name in names})
            for variant in range(6):
                text = session.radio.speaker.say(Message((act,), repeating=variant > 3), Random(variant))
                assert session.read(text).acts == (act,), text


def test_most_of_the_books_acts_in_one_call_are_no_read_back():
    few = "1216 autorizado a ultrapassar o sinal 21A. Aguardo. Peço autorização de partida."
    reader = radio("pt-BR").reader
    assert PASS in reader.read(few).acts
    assert PASS not in reader.read(f"{few} Limitação de 20 km/h. Estação em eclipse. Indique a sua posição.").acts


def test_the_radio_speaks_european_portuguese_to_a_portuguese_desk():
    said = radio("pt-BR").speaker.say(Message((PASS,)), Random(1))
    assert "comboio 1216" in said.lower() and said.endswith("Escuto.")
