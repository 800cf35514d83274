"""What is said between the office, the cabins and the shunting conductor, in Romanian and English."""

from itertools import product
from random import Random

import pytest

from trainer.radio.acts import Act
from trainer.radio.calls import Message, Name
from trainer.session.language import catalogue_of, radio_for
from trainer.session.library import find_line

CATALOGUE = catalogue_of("titu")
VALUES = {"track": range(1, 7), "points": (1, 5, 14, 28), "signal": "ABCDEF"}


def radio(lang):
    return radio_for("titu", CATALOGUE, find_line("titu", "titu")[1], lang)


def shunt(track):
    return [Act.of("announce_shunt", track=track)]


def signal(name):
    return [Act.of("restore_signal", signal=name)]


STOP, RESUME, REFUSE = ([Act(kind)] for kind in ("stop_shunting", "resume_shunting", "challenge"))
UNDERSTOOD, NEGATIVE = [Act("acknowledge")], [Act("correct")]
CASES = {
    "ro": [
        ("Cabina I, manevrăm la linia 4", shunt(4)),
        ("cabina 1 vreau sa merg pe linia a IV-a", shunt(4)),
        ("Stan, fă acele pentru linia a treia", shunt(3)),
        ("tragem pe linia cinci, adică linia șase", shunt(6)),
        ("Manevră la linia V, te rog", shunt(5)),
        ("Putem manevra la linia 3?", shunt(3)),
        ("Am înțeles", UNDERSTOOD),
        ("am inteles", UNDERSTOOD),
        ("Am înțeles, linia 6", [*UNDERSTOOD, *shunt(6)]),
        ("Nu se poate, intră un tren, linia 6", REFUSE),
        ("Nu mai manevrați", STOP),
        ("Nu am înțeles", [Act("say_again")]),
        ("Nu se poate", REFUSE),
        ("Nu manevrați la linia 4", REFUSE),
        ("Nu puteți manevra, semnalul A e pe liber", REFUSE),
        ("Așteptați, intră trenul", REFUSE),
        ("Opriți manevra!", STOP),
        ("opriti manevra, acul 5 luat pe la spate", [Act.of("stop_shunting", points=5)]),
        ("Nu continuați manevra", STOP),
        ("Reluați manevra", RESUME),
        ("Acul e reparat, puteți continua", RESUME),
        ("Cabina II, puneți semnalul E pe oprire", signal("E")),
        ("Dobre, ai uitat pârghia F răsturnată", signal("F")),
        ("închideţi semnalul A", signal("A")),
        ("Cabina II, puneți acul 14 în poziție normală", [Act.of("restore_points", points=14)]),
        ("pune acul douăzeci și opt la loc", [Act.of("restore_points", points=28)]),
        ("Negativ", NEGATIVE),
        ("Nu e corect", NEGATIVE),
        ("Nu închideți semnalul A", []),
        ("Continuați după ce repar acul", []),
    ],
    "en": [
        ("Understood, line 6", [*UNDERSTOOD, *shunt(6)]),
        ("No, line 4 is occupied", NEGATIVE),
        ("Can I have line 5?", shunt(5)),
        ("Stan, you've left A off", signal("A")),
        ("Cabin I, shunting to line 4", shunt(4)),
        ("Stan, can I go to line IV?", shunt(4)),
        ("set the points for line three please", shunt(3)),
        ("moving to line five, I mean line six", shunt(6)),
        ("Understood", UNDERSTOOD),
        ("Not understood", [Act("say_again")]),
        ("Not possible", REFUSE),
        ("Wait, a train is coming", REFUSE),
        ("Do not shunt to line 4", REFUSE),
        ("You cannot shunt now, signal A is off", REFUSE),
        ("Stop shunting!", STOP),
        ("stop, points 5 are trailed", [Act.of("stop_shunting", points=5)]),
        ("Do not carry on", STOP),
        ("Points repaired, carry on", RESUME),
        ("Cabin I, put signal A back", signal("A")),
        ("Dobre, you left lever F reversed", signal("F")),
        ("cabin 2, signal E is still off", signal("E")),
        ("put signal D to danger", signal("D")),
        ("Cabin II, set hand points 14 normal", [Act.of("restore_points", points=14)]),
        ("Negative", NEGATIVE),
        ("That is not correct", NEGATIVE),
        ("Do not put signal A back", []),
        ("Carry on once the points are repaired", []),
    ],
}


@pytest.mark.parametrize(("lang", "text", "acts"), [(lang, *case) for lang in CASES for case in CASES[lang]])
def test_a_call_is_read_for_what_it_means(lang, text, acts):
    assert list(radio(lang).reader.read(text).acts) == acts


@pytest.mark.parametrize(
    ("lang", "text"), [("ro", "Cabina II, aici impiegatul"), ("en", "Cabin 2, this is the office")]
)
def test_a_cabin_may_be_called_by_its_number(lang, text):
    reading = radio(lang).reader.read(text)
    assert (reading.names[0], reading.speaker) == (Name("acar", "Dobre"), Name("impiegat"))


@pytest.mark.parametrize(("lang", "kind"), list(product(("ro", "en"), CATALOGUE.acts)))
def test_whatever_a_colleague_says_is_read_back_as_what_he_meant(lang, kind):
    said, spec = radio(lang), CATALOGUE.acts[kind]
    acts = [Act(kind, {name: value}) for name in spec.fields for value in VALUES[name]] + [Act(kind)] * (not spec.needs)
    for act, repeating, seed in product(acts, {False, spec.kind == "order"}, range(4)):
        message = Message((act,), Name("acar", "Stan"), Name("conductor"), repeating=repeating)
        text = said.speaker.say(message, Random(seed))
        reading = said.reader.read(text)
        assert [each for each in reading.acts if not repeating or each.kind != "acknowledge"] == [act], text
        assert (reading.speaker, reading.unread) == (message.speaker, False), text


def test_a_portuguese_screen_has_the_telephone_in_romanian():
    assert radio("pt-BR").lang == "ro"
