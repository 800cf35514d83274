"""Text is read as the acts that it holds, and as nothing else."""

import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.radio.radios import brief, line_of, radio
from trainer.radio.calls import Name
from trainer.radio.reading import Reader
from trainer.railway.line import Place
from trainer.session.language import catalogue_of

PERMISSIONS = {kind for kind, spec in catalogue_of("ro").acts.items() if spec.risk == "permission"}


def read(text):
    """A text that starts with `en:` is English."""
    line = "japeri" if re.search("UP|Austin", text) else "guapimirim"
    return radio(line, "en" if text.startswith("en:") else "pt-BR").reader.read(text.removeprefix("en:"))


@pytest.mark.parametrize(
    ("text", "acts"),
    [
        ("posso ir?", "request_departure"),
        ("o UG101 pode partir de Suruí?", "request_departure train=UG101 from=Suruí"),
        ("Não é isso não", "correct"),
        ("UG101, prossiga", "go_ahead"),
        ("en:go ahead", "go_ahead"),
        ("UG101, prossiga até Magé", "authorise_departure train=UG101 to=Magé"),
        ("UG101, Controlador na escuta. Pode seguir.", "authorise_departure train=UG101"),
        ("não posso partir, tem trem no trecho", "challenge"),
        ("o trecho está ocupado, confirma?", "challenge"),
        ("repita a autorização, por favor", "say_again"),
        ("Repita", "say_again"),
        ("Isso, agora sim", "confirm"),
        ("Ciente da chegada em Magé", "acknowledge; report_arrival at=Magé"),
        ("recebi o seu SOS, linha 1 em Magé", "answer_sos line=1 at=Magé"),
        ("Chegada em Magé, trem completo e parado", "report_arrival at=Magé"),
        ("chegada em Magé, ainda rodando", "report_arrival at=Magé; report_position motion=moving"),
        ("chegando em Magé, ainda em movimento", "report_position motion=moving at=Magé"),
        ("UG101, partida não autorizada", "hold train=UG101"),
        ("UG101 autorizado não", "hold train=UG101"),
        ("UG101 desautorizado", "hold train=UG101"),
        ("incorreto", "correct"),
        ("UG101, o correto é até Suruí", "correct"),
        ("en:the correct limit is Suruí", "correct"),
        ("UG101 autorizado até Magé, aguarde em Magé", "authorise_departure train=UG101 to=Magé"),
        ("UG101 autorizado até Magé. Aguarde em Suruí.", "authorise_departure train=UG101 to=Magé; hold train=UG101"),
        (
            "UG101 autorizado até Magé. UG104, aguarde em Magé.",
            "authorise_departure train=UG101 to=Magé; hold train=UG104",
        ),
        ("en:UG101, UG104 has arrived, you may go", "report_arrival train=UG104; authorise_departure train=UG101"),
        ("UG101 aguarde a chegada do UG104", "hold train=UG101"),
        ("aqui UG103, UG130 autorizado até Magé", "authorise_departure train=UG130 to=Magé"),
        ("UG101 autorizado até Magé, quando chegar me avise", "authorise_departure train=UG101 to=Magé"),
        ("UG101 autorizado até Magé, copiou?", "authorise_departure train=UG101 to=Magé"),
        ("UG101 autorizado até Suruí, não até Magé", "authorise_departure train=UG101 to=Suruí"),
        ("UG cento e um, digo, cento e três, autorizado", "authorise_departure train=UG103"),
        ("UG101 autorizado, digo, permaneça parado", "hold train=UG101"),
        ("UG101 saindo de Suruí rumo a Magé", "report_departure train=UG101 from=Suruí"),
        ("UG101 partindo de Suruí até Magé", "authorise_departure train=UG101 from=Suruí to=Magé"),
        ("BO concedido das 9h às 10h30", "grant_occupation until=10:30"),
        ("BO concedido até as dez e meia, digo, dez e quarenta", "grant_occupation until=10:40"),
        ("UP201, passe o 35A em marcha restrita de 10 km/h", "authorise_pass_signal train=UP201 signal=35A speed=10"),
        ("SOS! Trem sem freio no km 50", "sos km=50.0; report_hazard cause=collision km=50.0"),
        ("en:SOS. No accident, nobody hurt, just a breakdown", "sos; report_failure"),
        ("S.O.S., S.O.S., S.O.S., trem prefixo UG 103", "sos train=UG103"),
    ],
)
def test_calls_mean_what_a_railwayman_would_take_them_to(text, acts):
    assert brief(read(text).acts) == acts


@pytest.mark.parametrize("prefix", ["UG-103", "U.G. 103", "U G, 1, 0, 3", "u gê, um zero três", "uniforme golfe 103"])
def test_a_prefix_is_read_however_a_recogniser_writes_it(prefix):
    assert brief(read(f"{prefix}, autorizado até Magé.").acts) == "authorise_departure train=UG103 to=Magé"


@pytest.mark.parametrize(
    ("text", "mark"),
    [
        ("UG101 ainda não chegou em Magé", "denial"),
        ("não tem restrição de 20 km/h no km 50", "denial"),
        ("não sei se está correto", "question"),
        ("UG101 autorizado até Magé, correto?", "question"),
        ("en:is UG101 authorised to Magé", "question"),
        ("UG101 autorizado até Magé assim que o UG104 chegar", "condition"),
        ("en:once UG104 arrives you are authorised to Magé", "condition"),
        ("me disseram que o BO foi concedido", "condition"),
        ("talvez eu precise de socorro", "condition"),
    ],
)
def test_an_act_that_is_withheld_says_why_and_leaves_no_values(text, mark):
    reading = read(text)
    assert (reading.acts, reading.loose, reading.unread) == ((), {}, False)
    assert mark in reading.marks


@pytest.mark.parametrize(
    ("text", "field"),
    [
        ("UG10 autorizado até Magé", "train"),
        ("UG1033 autorizado até Magé", "train"),
        ("UG101 UG103 UG105 autorizado até Magé", "train"),
        ("u gê cento e trrinta e oito autorizado até Magé", "train"),
        ("UG103 autorizado até Magé pela linha", "line"),
        ("UG103 autorizado até Magé pela linha 1 ou 2", "line"),
        ("UG103 autorizado até Parada", "to"),
        ("UG103 autorizado até Petrópolis", "to"),
        ("UG103 autorizado até Magé, Suruí, Citrolândia", "to"),
        ("UG103 autorizado até Magé. Autorizado até Suruí.", "to"),
        ("solicito BO por quarnta e cinco minutos", "minutes"),
        ("BO concedido até as 27:80", "until"),
    ],
)
def test_a_value_that_cannot_be_trusted_is_a_doubt_and_never_a_pick(text, field):
    reading = read(text)
    assert field in reading.doubts
    assert [field in act.fields for act in reading.acts] == [False]


@pytest.mark.parametrize(
    ("text", "acts"),
    [
        ("BO concedido até quinze pras duas", "grant_occupation until=01:45"),
        ("UP215 chegou em Austin hoje de tarde, às quatro e dez", "report_arrival train=UP215 at=Austin time=16:10"),
        ("en:UP215 arrived at Austin at half past nine", "report_arrival train=UP215 at=Austin time=09:30"),
        ("en:UP215 arrived at Austin at 7:56 pm", "report_arrival train=UP215 at=Austin time=19:56"),
        ("UG101 chegou em Magé, pátio doze", "report_arrival train=UG101 at=Magé"),
        ("UG101 autorizado até Guapimirim não, Parada Modelo", "authorise_departure train=UG101 to=Parada Modelo"),
    ],
)
def test_values_are_read_as_people_say_them(text, acts):
    assert brief(read(text).acts) == acts


def test_half_a_wagon_is_not_a_whole_one():
    assert brief(radio("saracuruna-yard").reader.read("falta meio vagão").acts) == "count_down wagons=0.5"


@pytest.mark.parametrize("text", ["UG101 autorizado zurpe até Magé", "en:UG101 is blorfed authorised to Magé"])
def test_a_permission_with_a_word_that_is_not_accounted_for_is_unsure(text):
    reading = read(text)
    assert (reading.acts, reading.unread) == ((), True)
    assert brief(reading.unsure) == "authorise_departure train=UG101 to=Magé"


def test_a_stop_errs_the_other_way():
    assert brief(read("UG101 pare zurpe o trem").acts) == "hold train=UG101"


def test_a_licence_with_a_reservation_is_no_licence():
    reading = radio("sao-paulo").reader.read("SP86 póde mas aguarde o CP44")
    assert [act.kind for act in reading.acts] == ["grant_on_condition"]


def test_a_slip_between_two_alike_places_is_a_doubt():
    places = (Place(name="Marinha", km=1, tracks=2), Place(name="Matinha", km=9, tracks=2))
    line = line_of("guapimirim").model_copy(update={"places": places})
    reader = Reader(radio().phraseology, catalogue_of("ro"), line)
    assert reader.read("autorizado até Matinha").acts[0].get("to") == "Matinha"
    assert reader.read("autorizado até Mainha").doubts == ("to",)


def test_values_outside_any_act_are_loose():
    assert read("Negativo, até Suruí").loose == {"to": "Suruí"}
    assert read("UG101, de Suruí até Magé").loose == {"train": "UG101", "from": "Suruí", "to": "Magé"}
    assert read("Correto, UG101").loose == {}


@pytest.mark.parametrize(
    ("text", "speaker", "other"),
    [
        ("Controlador, aqui é o maquinista do UG101", Name("driver", "UG101"), Name("controller")),
        ("Controlador, é o UG101", Name("driver", "UG101"), Name("controller")),
        ("ug101 aqui controlador", Name("controller"), Name("driver", "UG101")),
        ("cco aqui encarregado batista", Name("foreman", "Batista"), Name("controller")),
        ("en:Control, Foreman Rocha here", Name("foreman", "Rocha"), Name("controller")),
        ("Controlador, UG101", None, Name("driver", "UG101")),
    ],
)
def test_a_call_up_names_people_and_holds_no_act(text, speaker, other):
    reading = read(text)
    assert (reading.speaker, reading.acts, reading.unread) == (speaker, (), False)
    assert other in reading.names


@pytest.mark.parametrize(
    ("text", "marks"),
    [
        ("UG101, autorizado até Magé. Repita. Câmbio.", {"asks_readback", "over"}),
        ("UG101, passa pro UG103: autorizado até Magé", {"relayed"}),
        ("em nome do encarregado Pires, solicito BO", {"relayed"}),
        ("SOS, SOS, descarrilamos", {"urgent_2"}),
        ("Que jogo do Flamengo", {"chatter"}),
        ("Bom dia, obrigado", set()),
        ("pode sim", {"consent"}),
        ("solicito BO antes do almoço", set()),
    ],
)
def test_marks_say_how_it_was_said(text, marks):
    assert read(text).marks == marks


def test_a_relayed_order_is_for_the_train_that_it_is_passed_to():
    assert read("UG101, avise o UG103 que está autorizado até Magé").acts[0].get("train") == "UG103"
    assert read("UG101, passa pro UG103: autorizado até Magé").acts[0].get("train") == "UG103"


@pytest.mark.parametrize(
    "text",
    [
        "asdf qwer zxcv",
        "[inaudível]",
        "(chiado)",
        "???",
        "🚂",
        "UG101 blá Magé trubisco 20",
        "autorizado cancelado chegada partida sos correto negativo bo concedido restrição",
    ],
)
def test_noise_and_heaps_of_keywords_are_unread(text):
    reading = read(text)
    assert reading.unread and not reading.acts


@pytest.mark.parametrize("text", ["", "Bombeiros acionados", "trecho livre, sinais fechados", "boa viagem"])
def test_a_service_remark_is_understood_though_it_holds_no_act(text):
    reading = read(text)
    assert not reading.unread and not reading.acts


PIECES = [*"0123456789,.:?+-/'", "UG101", "Magé", "9h", "47,5", "10:30", "35A", "9" * 40, "²", "٣", "ß", "...", "??"]


@settings(max_examples=300)
@given(st.data(), st.sampled_from(["pt-BR", "en"]))
def test_no_text_crashes_the_reader_or_gives_a_field_that_the_act_lacks(data, lang):
    words = st.sampled_from(radio(lang=lang).vocabulary()) | st.sampled_from(PIECES) | st.text(max_size=4)
    text = data.draw(st.sampled_from([" ", "", ", "])).join(data.draw(st.lists(words, max_size=25)))
    for act in radio(lang=lang).reader.read(text).acts:
        assert set(act.fields) <= set(catalogue_of("ro").acts[act.kind].fields)


DENIALS = {
    "pt-BR": (
        ("", "aguarde e", "entendeu errado e", "ciente mas", "calma que", "então", "por enquanto", "olha só", "pois é"),
        ("não siga até Magé", "não está autorizado a partir", "nem pense em seguir até Magé", "não devolvo a linha"),
    ),
    "en": (
        ("", "wait and", "is standing and", "roger but", "so", "sorry", "right now", "well", "you are"),
        ("not authorised to depart", "do not proceed to Magé", "not handing back the line", "never cleared to Magé"),
    ),
}


@pytest.mark.parametrize("lang", DENIALS)
def test_no_words_before_a_negation_make_it_get_lost(lang):
    openings, denials = DENIALS[lang]
    texts = [f"UG101 {opening} {denial}" for opening in openings for denial in denials]
    reader = radio("guapimirim", lang).reader
    assert [text for text in texts if PERMISSIONS & {act.kind for act in reader.read(text).acts}] == []
