"""The yard's radio channel. The sentences are model-written, and the phraseology was mended on them."""

import random
from itertools import combinations

import pytest

from tests.radio.radios import radio
from trainer.radio.acts import Act
from trainer.radio.calls import Message
from trainer.session.language import catalogue_of

YARD = "saracuruna-yard"
BACK, FORWARD, STOP = Act("shunt_back"), Act("shunt_forward"), Act("shunt_stop")
SENTENCES = {
    "pt-BR": {
        "Vamos pegar os vagões do desvio 2 e deixar no 1": [
            Act.of("brief_collect", siding=2),
            Act.of("brief_leave", siding=1),
        ],
        "a manobra é a seguinte: buscar três vagões na linha 2": [Act.of("brief_collect", siding=2, wagons=3)],
        "vamos levar o corte pro desvio três": [Act.of("brief_leave", siding=3)],
        "pode vir, 90 metros pro engate": [BACK.but(metres=90)],
        "autorizado recuar 100 metros para o desvio 2": [BACK.but(metres=100)],
        "vou recuar noventa metros": [BACK.but(metres=90)],
        "dá ré devagar": [BACK, Act("shunt_slow")],
        "trinta": [Act.of("count_down", metres=30)],
        "falta um vagão": [Act.of("count_down", wagons=1)],
        "puxa pra frente": [FORWARD],
        "pode puxar até livrar a chave": [FORWARD],
        "para": [STOP],
        "PARA! tem gente na linha": [STOP],
        "não recue": [STOP],
        "para de recuar": [STOP],
        "paraaa": [STOP],
        "freio solto, puxe": [Act("shunt_news"), FORWARD],
        "o perigo passou, recue 40 metros": [Act("shunt_news"), BACK.but(metres=40)],
        "recuando 120": [BACK.but(metres=120)],
        "recuando, 120": [BACK.but(train="120")],
        "recue 580": [BACK.but(train="580")],
        "a gente vai lá no 1 pegar dois vagões": [Act.of("brief_collect", siding=1, wagons=2)],
        "não pare": [],
        "posso recuar?": [],
        "quando eu mandar, recue": [],
        "AMV 1 conferido, marco livre": [Act.of("shunt_news", points=1)],
    },
    "en": {
        "We're going to pick up the wagons in siding 2 and drop them in siding 1": [
            Act.of("brief_collect", siding=2),
            Act.of("brief_leave", siding=1),
        ],
        "the plan is to fetch three cars from road 2": [Act.of("brief_collect", siding=2, wagons=3)],
        "back up, 80m to go": [BACK.but(metres=80)],
        "keep coming, 40": [BACK.but(metres=40)],
        "two cars": [Act.of("count_down", wagons=2)],
        "easy now, 20 metres": [Act.of("shunt_slow", metres=20)],
        "draw ahead clear of the points": [FORWARD],
        "go ahead": [Act("go_ahead")],
        "that'll do": [STOP],
        "don't reverse": [STOP],
        "that's it, stop there": [Act("confirm"), STOP],
        "stop reversing": [STOP],
        "STOOOP": [STOP],
        "pull ahead till I tell you to stop": [FORWARD],
        "brakes off, pull forward": [Act("shunt_news"), FORWARD],
        "danger over, set back 40 metres": [Act("shunt_news"), BACK.but(metres=40)],
        "back up 120": [BACK.but(metres=120)],
        "20 to go": [Act.of("count_down", metres=20)],
        "we'll take the cut off 2 and put it in 3": [
            Act.of("brief_collect", siding=2),
            Act.of("brief_leave", siding=3),
        ],
        "don't stop": [],
        "can I set back?": [],
        "coupled up, handbrake off": [Act("shunt_news")],
    },
}


@pytest.mark.parametrize(("lang", "text"), [(lang, text) for lang, texts in SENTENCES.items() for text in texts])
def test_people_are_understood_in_their_own_words(lang, text):
    assert list(radio(YARD, lang).reader.read(text).acts) == SENTENCES[lang][text]


@pytest.mark.parametrize("lang", SENTENCES)
@pytest.mark.parametrize(
    ("kind", "fields"),
    [
        *((kind, ("siding", "wagons")) for kind in ("brief_collect", "brief_leave")),
        *((kind, ("train", "metres", "speed")) for kind in ("shunt_back", "shunt_forward")),
        *((kind, ("metres",)) for kind in ("count_down", "shunt_slow")),
        ("shunt_stop", ()),
    ],
)
def test_what_a_colleague_says_is_read_as_he_meant_it(lang, kind, fields):
    values, rng = {"siding": 2, "wagons": 3, "train": "WG123", "metres": 45, "speed": 5}, random.Random(kind)
    ordering = catalogue_of("ro").acts[kind].kind != "reply"
    for names in [names for size in range(len(fields) + 1) for names in combinations(fields, size)] * 8:
        act = Act(kind, {name: values[name] for name in names})
        text = radio(YARD, lang).speaker.say(Message((act,), repeating=ordering and rng.random() < 0.5), rng)
        assert radio(YARD, lang).reader.read(text).acts == (act,), text


def test_the_same_words_are_another_order_on_the_main_line():
    assert [act.kind for act in radio(YARD).reader.read("WG123, recue").acts] == ["shunt_back"]
    assert [act.kind for act in radio("guapimirim").reader.read("WG123, recue").acts] == ["authorise_reverse"]
    assert not radio("guapimirim").reader.read("faltam 30 metros").acts
