"""The decisions of hearing, with a recogniser whose every answer is given."""

import re

import pytest

from trainer.session.library import find_line
from trainer.speech.hearing import Ear
from trainer.speech.preferences import Preferences
from trainer.speech.vocabulary import Hints, vocabulary_for
from voices.audio import silence
from voices.recogniser import Transcript, Word


def words(text):
    """`Magé:0.2` is a word heard with that confidence."""
    return tuple(Word(word, float(sure or 1)) for word, sure in re.findall(r"([^\s:]+)(?::([\d.]+))?", text))


class Scripted:
    def __init__(self, careful, draft=None, checked=None, scores=None):
        self.careful, self.draft, self.checked, self.scores = careful, draft, checked, scores or {}
        self.reconsidered = False

    def transcribe(self, call, fed):
        return Transcript(words(self.draft or self.careful), draft=bool(self.draft))

    def weigh(self, texts):
        scores = [max((score for part, score in self.scores.items() if part in text), default=-20) for text in texts]
        return [Transcript(words(self.checked or text), score=score) for text, score in zip(texts, scores, strict=True)]

    def reconsider(self):
        self.reconsidered = True
        return Transcript(words(self.careful))


@pytest.fixture(scope="module")
def ear():
    return Ear(*find_line("guapimirim"), "pt-BR", Preferences())


@pytest.fixture
def hear(ear):
    def heard(*script, **more):
        ear.recogniser = Scripted(*script, **more)
        return ear.hear(silence(1))

    return heard


def value(heard, name):
    return (heard.reading.acts or heard.reading.unsure)[-1].get(name)


@pytest.mark.parametrize(
    ("said", "place"),
    [("Guapi mi rim", "Guapimirim"), ("citrolândea", "Citrolândia"), ("sara cor una", "Saracuruna"), ("Majé", "Magé")],
)
def test_a_place_is_known_by_its_sound(hear, said, place):
    heard = hear(f"UG um zero um autorizado até {said}. Câmbio.")
    assert (value(heard, "to"), heard.doubtful) == (place, False)


@pytest.mark.parametrize("said", ["Paracambi", "para Câmbi", "Parada", "[unk]"])
def test_what_sounds_like_no_one_place_is_a_doubt_and_never_a_guess(hear, said):
    heard = hear(f"UG um zero um autorizado até {said}. Câmbio.")
    assert (value(heard, "to"), heard.doubtful) == (None, True)


@pytest.mark.parametrize(
    ("text", "unsure"),
    [
        ("UG um zero:0.3 um autorizado até Magé.", ("zero",)),
        ("UG um zero um autorizado até Magé.:0.3", ("magé",)),
        ("UG um zero um não:0.3 autorizado até Magé.", ("não",)),
        ("UG um zero:0.3 um, repetição correta.", ("zero",)),
        ("Aqui UG um zero um, pátio:0.2 de Magé.", ("pátio",)),
        ("UG um zero um [unk] autorizado até Magé.", ("[unk]",)),
        ("Trem:0.1 UG um zero um autorizado até Magé. Câmbio.:0.1", ()),
    ],
)
def test_a_faint_word_is_a_doubt_only_where_the_meaning_turns_on_it(hear, text, unsure):
    assert hear(text).unsure == unsure


def test_a_draft_that_is_borne_out_saves_the_careful_pass(hear, ear):
    heard = hear("", draft="Trém UG um zero um, autorizado até magé, Câmbio.")
    assert heard.text == "Trem UG um zero um, autorizado até Magé, câmbio."
    assert not ear.recogniser.reconsidered


def test_a_draft_is_checked_as_the_checker_would_write_it(hear):
    heard = hear("", draft="O G, um, zero, um, chegou insuruí. Cambio.")
    assert heard.text == "UG, um zero um, chegou em Suruí. Câmbio."


def test_a_draft_that_lost_its_not_is_refused(hear):
    draft = "UG um zero um autorizado até Magé."
    heard = hear("UG um zero um não autorizado até Magé.", draft, draft.replace("autorizado", "autorizado:0.01"))
    assert [act.kind for act in heard.reading.acts] == ["hold"]


@pytest.mark.parametrize(("chance", "doubtful"), [(0.1, True), (0.001, False)])
def test_a_value_that_the_passes_dispute_is_a_doubt_unless_the_drafts_is_ruled_out(hear, chance, doubtful):
    call = "UG um {} um autorizado até Magé."
    heard = hear(call.format("seis"), call.format("três"), call.format(f"três:{chance}"))
    assert (value(heard, "train"), heard.doubtful) == ("UG161", doubtful)


@pytest.mark.parametrize(
    ("scores", "train"),
    [
        ({"zero um três": -4}, "UG013"),
        ({"zero três um": -4}, "UG031"),
        ({"zero um três": -4, "zero três um": -4.5}, None),
        ({"zero um três": -9}, None),
    ],
)
def test_a_swallowed_um_is_put_back_only_where_the_sound_has_it(hear, scores, train):
    heard = hear("UG, zero três, autorizado até Magé.", scores={"UG, zero três,": -3, **scores})
    assert (value(heard, "train"), heard.doubtful) == (train, train is None)


@pytest.mark.parametrize(
    ("text", "name", "meant"),
    [
        ("BO concedido na linha um de Suruí até Magé, até as quinze, zero cinco. Câmbio.", "until", "15:05"),
        ("UG, dois nove. Cinco, autorizado até Magé.", "train", "UG295"),
        ("UG. Dois nove cinco autorizado até Magé.", "train", "UG295"),
        ("Maquinista do G. dois nove cinco, autorizado até Magé.", "train", "UG295"),
        ("UG dois nove five, autorizado até Magé.", "train", "UG295"),
        ("UG dois nove cinco autorizado de Suruí a Teguapimirim.", "to", "Guapimirim"),
        ("Aqui o Gmeia nove cinco, autorizado até Magé.", "train", "UG695"),
        ("O G dois nove cinco, autorizado até Magé.", "train", "UG295"),
        ("UG dois nove cinco, restrição de dez por hora no quilômetro quarenta, vírgula um.", "km", 40.1),
        ("UG dois nove cinco, dez quilômetros por hora de restrição no quilômetro quarenta.", "speed", 10),
    ],
)
def test_no_value_turns_on_how_the_recogniser_punctuates_or_spells(hear, text, name, meant):
    heard = hear(text)
    assert (value(heard, name), heard.doubtful) == (meant, False)


@pytest.mark.parametrize(
    "text",
    [
        "Sink seis zero, proteja o trem. Sink seis zero.",
        "UG dois nove cinco, restrição de trinta, e cinco quilômetros por hora no quilômetro quarenta.",
        "UG dois nove cinco autorizado até Magé, ninha dois.",
    ],
)
def test_a_number_that_has_no_clear_place_is_a_doubt(hear, text):
    assert hear(text).doubtful


def test_the_two_models_share_no_sample_value_and_one_that_may_be_copied_is_a_doubt(hear, ear):
    call = "UG, dois {} oito, autorizado até Magé."
    assert "dois um oito" in ear.vocabulary.prompt
    assert "dois um oito" not in ear.vocabulary.draft_prompt
    copied = hear(call.format("um"), call.format("zero"), call.format("zero:0.001"))
    agreed = hear(call.format("um"), call.format("um"), call.format("um:0.01"))
    assert (copied.unsure, agreed.doubtful) == (("dois um oito",), False)


def test_a_draft_loses_its_echo_but_may_name_its_train_twice(hear):
    call = "UG, um zero um, aqui controlador. UG, um zero um, autorizado até Magé."
    assert hear("", draft=call).text == hear("", draft=f"{call} UG, um zero um, aqui contro").text == call


def test_ordinary_talk_gives_no_act_though_it_has_a_railway_word(hear):
    heard = hear("O incêndio destruiu ontem metade daquela fazenda antiga, segundo os vizinhos do prefeito.")
    assert (heard.reading.acts, heard.doubtful) == ((), True)


def test_the_grammar_has_every_digit_letter_and_place_of_the_line(ear):
    needed = {"zero", "uno", "meia", "nove", "golfe", "papa", "alfa", *find_line("guapimirim")[1].km_of}
    assert needed <= set(ear.vocabulary.phrases)


def test_with_no_hints_for_its_language_every_call_is_to_be_confirmed_and_the_trainee_is_told_why(home):
    path = home / "exercises" / "ro" / "hearing" / "en.yaml"
    path.parent.mkdir(parents=True)
    path.write_text("swallowed: []", encoding="utf-8")
    ear = Ear(*find_line("guapimirim"), "en", Preferences())
    ear.recogniser = Scripted("UG one zero one authorised to Magé.")
    heard = ear.hear(silence(1))
    assert (value(heard, "to"), heard.doubtful) == ("Magé", True)
    assert "not tuned for this rulebook" in ear.account(heard, "en")[-1]


def test_a_rulebook_with_no_hints_gets_a_prompt_from_its_line_and_phraseology(ear):
    prompt = vocabulary_for(ear.radio, ear.catalogue, find_line("guapimirim")[1], Hints()).prompt
    assert prompt.startswith("Saracuruna, Parque Estrela")
    assert "Câmbio." in prompt
