"""What a colleague says is read back as what he meant."""

import random
from itertools import combinations

import pytest

from tests.radio.radios import line_of, radio
from trainer.radio.acts import Act
from trainer.radio.calls import Message, Name
from trainer.session.language import catalogue_of

LANGUAGES = ("pt-BR", "en")
CATALOGUE = catalogue_of("ro")
SPOKEN = [kind for kind in CATALOGUE.acts if kind in radio().phraseology.acts]


def value_for(name, line, rng, taken):
    spec = CATALOGUE.fields[name]
    options = {
        "train": [f"{line.prefixes.train}{rng.randint(100, 299)}", f"{line.prefixes.service}9{rng.randint(10, 99)}"],
        "place": [place.name for place in line.places],
        "integer": {"line": [1, 2], "minutes": [5, 30, 45, 120]}.get(name, [10, 15, 20, 42]),
        "km": [41.0, 47.5, 52.25, 60.0],
        "time": ["00:05", "09:30", "14:00", "23:59"],
        "signal": ["35A", "12B"],
        "choice": list(spec.choices),
    }[spec.type]
    return rng.choice([each for each in options if each not in taken] or options)


def act_with(kind, names, line, rng, **fixed):
    values = {}
    for name in names:
        values[name] = fixed.get(name) or value_for(name, line, rng, [*values.values(), *fixed.values()])
    return Act(kind, values)


def name_of(role, train):
    return Name(role, {"driver": train, "foreman": "Nogueira", "shunter": "Lima"}.get(role, ""))


def assert_read_back(message, line_id, lang, rng, train=None):
    text = radio(line_id, lang).speaker.say(message, rng)
    reading = radio(line_id, lang).reader.read(text)
    meant = [
        act.but(train=train)
        if train and "train" in CATALOGUE.acts[act.kind].fields and "train" not in act.fields
        else act
        for act in message.acts
    ]
    assert list(reading.acts) in (meant, list(message.acts)), text
    assert not reading.unread and not reading.doubts and not reading.loose, text
    assert reading.speaker == message.speaker, text
    assert {message.speaker, message.addressee} - {None} <= set(reading.names), text
    assert ("asks_readback" in reading.marks) == message.asks_readback or message.acts[0].kind == "say_again", text
    assert "over" in reading.marks and not reading.marks & {"chatter", "relayed"}, text


@pytest.mark.parametrize("lang", LANGUAGES)
def test_every_act_has_words(lang):
    words = radio(lang=lang).phraseology.acts | radio("saracuruna-yard", lang).phraseology.acts
    assert [kind for kind in CATALOGUE.acts if not getattr(words.get(kind), "say", ())] == []


@pytest.mark.parametrize("lang", LANGUAGES)
@pytest.mark.parametrize("kind", SPOKEN)
def test_any_subset_of_an_acts_fields_is_read_back_exactly(kind, lang):
    rng, spec = random.Random(kind), CATALOGUE.acts[kind]
    subsets = [names for size in range(len(spec.fields) + 1) for names in combinations(spec.fields, size)]
    for names in subsets * max(4, 40 // len(subsets)):
        line = line_of(rng.choice(["guapimirim", "japeri"]))
        act = act_with(kind, names, line, rng)
        train = act.get("train", f"{line.prefixes.train}301")
        roles = [rng.choice(spec.by or ["controller"]), rng.choice(spec.to or ["driver"])]
        if repeating := rng.random() < 0.4:
            roles.reverse()
        speaker, addressee = (name_of(role, train) if rng.random() < 0.8 else None for role in roles)
        asks = spec.kind == "order" and not repeating and rng.random() < 0.5
        assert_read_back(Message((act,), speaker, addressee, repeating, asks), line.id, lang, rng, train)


@pytest.mark.parametrize("lang", LANGUAGES)
@pytest.mark.parametrize(
    "kinds",
    [
        *(f"correct {kind}" for kind in SPOKEN if CATALOGUE.acts[kind].kind == "order"),
        *(f"acknowledge {kind}" for kind in SPOKEN if CATALOGUE.acts[kind].kind == "report" and kind != "sos"),
        "confirm restrict_speed",
        "authorise_departure restrict_speed",
        "authorise_departure announce_crossing",
        "authorise_departure authorise_pass_signal",
        "establish_radio_block authorise_departure",
        "sos report_hazard",
        "report_failure request_rescue",
        "answer_sos hold protect_train",
        "hold announce_crossing",
        "cancel_authority hold",
        "report_arrival request_departure",
        "report_position request_departure",
        "report_signal request_pass_signal",
        "report_clear end_occupation",
        "cancel_rescue request_restart",
        "report_hazard request_power_cut",
    ],
)
def test_several_acts_in_one_call_keep_their_own_values(kinds, lang):
    rng, line = random.Random(kinds), line_of("japeri")
    for _ in range(12):
        acts = tuple(act_with(kind, CATALOGUE.acts[kind].fields, line, rng, train="UP201") for kind in kinds.split())
        message = Message(acts, Name("controller"), Name("driver", "UP201"), repeating=rng.random() < 0.4)
        assert_read_back(message, line.id, lang, rng)


@pytest.mark.parametrize("lang", LANGUAGES)
def test_a_prefix_read_back_wrongly_survives_beside_the_drivers_own(lang):
    rng, line = random.Random(1), line_of("guapimirim")
    for kind in (kind for kind in SPOKEN if "train" in CATALOGUE.acts[kind].fields):
        for _ in range(6):
            act = act_with(kind, CATALOGUE.acts[kind].fields, line, rng, train="UG130")
            assert_read_back(Message((act,), Name("driver", "UG103"), Name("controller"), True), line.id, lang, rng)
            assert_read_back(Message((act,), Name("controller"), Name("driver", "UG103")), line.id, lang, rng)


@pytest.mark.parametrize("lang", LANGUAGES)
def test_a_request_to_repeat_names_what_was_missing(lang):
    rng = random.Random(2)
    for name in [name for name, words in radio(lang=lang).phraseology.fields.items() if words.asked_as] * 4:
        message = Message((Act("say_again"),), Name("controller"), Name("driver", "UG101"), missing=(name, "train"))
        assert radio(lang=lang).phraseology.fields[name].asked_as in radio(lang=lang).speaker.say(message, rng)
        assert_read_back(message, "guapimirim", lang, rng)


@pytest.mark.parametrize("lang", LANGUAGES)
def test_a_bare_call_up_is_understood_and_holds_no_act(lang):
    for seed in range(6):
        assert_read_back(Message((), Name("foreman", "Rocha"), Name("controller")), "japeri", lang, random.Random(seed))


def test_the_synthesiser_is_given_prefixes_spelt_and_units_in_full():
    spoken = radio().speaker.spoken("UG103, sinal 35A, a 20 km/h no km 47,5 até as 09:05.")
    assert spoken == (
        "u gê um zero três, sinal três cinco alfa, a 20 quilômetros por hora no quilômetro 47 vírgula cinco "
        "até as 9 e zero cinco."
    )


@pytest.mark.parametrize("lang", LANGUAGES)
def test_the_spoken_form_means_the_same_as_the_written_one(lang):
    rng, line, (reader, speaker) = (
        random.Random(3),
        line_of("japeri"),
        (radio("japeri", lang).reader, radio("japeri", lang).speaker),
    )
    for kind in SPOKEN * 3:
        text = speaker.say(Message((act_with(kind, CATALOGUE.acts[kind].fields, line, rng),)), rng)
        spoken = speaker.spoken(text)
        for place in line.places:  # a respelling is for the synthesiser alone
            spoken = spoken.replace(place.pronounce.get(lang, place.name), place.name)
        assert reader.read(spoken).acts == reader.read(text).acts, spoken
