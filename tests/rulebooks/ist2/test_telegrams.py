"""Reading telegrams: the book's own, as printed, and people's own words."""

import pytest

from tests.playing import follow, start
from trainer.messages import LANGUAGES


def act(kind, **fields):
    return {"act": kind, **fields}


def read(text, lang):
    return [each.to_json() for each in start("ist2-first-licence", "agent_b", 1, lang).read(text).acts]


PRINTED = {
    "Ás 13.05 — PL — S.1?": [act("request_licence", train="S1", time="13:05")],
    "Ás 22.36 — PL — N.5 atrazado?": [act("request_licence", train="N5", time="22:36", running="late")],
    "6.32 — PL — MEW-51 — ás 6.40": [act("request_licence", train="MEW51", time="06:32", expected="06:40")],
    "10.20 — PL — PMK 14.28 aqui": [act("request_licence", train="PMK1428", time="10:20", running="here")],
    "Ás 2.05 PL DP.1": [act("request_licence", train="DP1", time="02:05")],
    "E NP-3 completo á 1.30 á hora; ás 2.16 DP.1 póde": [
        act("report_arrival", train="NP3", state="complete", time="01:30"),
        act("grant_licence", train="DP1", time="02:16"),
    ],
    "S ás 23.50 NP.2": [act("report_departure", train="NP2", time="23:50")],
    "E ás 20.30 N.2": [act("report_arrival", train="N2", time="20:30")],
    "Sciente": [act("acknowledge")],
    # The two formulas that have no example, with their blanks filled.
    "sciente da negação licença para DP.1 — Silva": [act("acknowledge_refusal", train="DP1")],
    "RPL — Entrou NP-3 ás 1.30; ás 2.16 DP.1 não tem licença, porque linha interrompida kilometro 118, "
    "aviso do feitor da 5ª turma": [
        act("refusal_prefix"),
        act("report_arrival", train="NP3", time="01:30"),
        act("refuse_licence", train="DP1", time="02:16", reason="obstruction", km=118),
    ],
}


@pytest.mark.parametrize("lang", LANGUAGES)
@pytest.mark.parametrize("text", PRINTED)
def test_the_books_telegrams_are_read_as_printed(text, lang):
    assert read(text, lang) == PRINTED[text]


@pytest.mark.parametrize(
    ("lang", "text", "meant"),
    [
        ("pt-BR", "Bom dia, posso mandar o SP41? 10:20", "request_licence SP41"),
        ("pt-BR", "Entrou SP53 completo ás 14.46. Ás 14.46 — PL — SP90?", "report_arrival SP53 request_licence SP90"),
        ("pt-BR", "e cp69 completo 13:47 14:34 sp53 pode", "report_arrival CP69 grant_licence SP53"),
        ("pt-BR", "SP53 não pode, o SP90 ainda está no trecho", "refuse_licence SP53"),
        ("pt-BR", "A linha não está livre para o SP53", "refuse_licence SP53"),
        ("pt-BR", "SP53 chegou?", "ask_arrival SP53"),
        ("pt-BR", "SP53 ainda não chegou", ""),
        ("pt-BR", "SP53 vai sair às 14:38", ""),
        ("en", "CP69 came in complete at 13:47. You can send SP53", "report_arrival CP69 grant_licence SP53"),
        ("en", "You cannot send SP41", "refuse_licence SP41"),
        ("en", "Hold SP41, line blocked", "refuse_licence SP41"),
        ("pt-BR", "Segura o SP41, linha interrompida", "refuse_licence SP41"),
        ("en", "Is the line clear for SP41?", "request_licence SP41"),
        ("en", "SP41 is in the section", ""),
        ("en", "SP53 has not arrived", ""),
    ],
)
def test_plain_words_mean_what_they_say_and_no_more(lang, text, meant):
    assert " ".join(f"{each['act']} {each['train']}" for each in read(text, lang)) == meant


@pytest.mark.parametrize(
    ("lang", "text"), [("pt-BR", "SP53 chegou, mas veio partido"), ("en", "SP53 arrived in two parts")]
)
def test_a_divided_train_is_not_taken_for_a_whole_one(lang, text):
    assert read(text, lang) == [act("report_arrival", train="SP53", state="incomplete")]


@pytest.mark.parametrize(("text", "granted"), [("PL {0}", True), ("PL {0}. {0} póde. Sciente da negação {0}", False)])
def test_a_telegram_that_contradicts_itself_asks_for_nothing(text, granted):
    session = start("ist2-first-licence", "agent_b", 1, "pt-BR")
    request = follow(session, until=lambda move: move.acts).acts[0]
    session.enter(f"Ás {request.get('time')} {text.format(request.get('train'))}")
    before = len(session.events)
    session.run(60)
    heard = [act.kind for event in session.events[before:] if hasattr(event, "reading") for act in event.reading.acts]
    assert ("grant_licence" in heard) == granted
