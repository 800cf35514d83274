"""A call is understood beside the calls before it, and a colleague who is unsure asks."""

import pytest
from click.testing import CliRunner

from tests.playing import model_script, play_script
from trainer.cli.main import cambio
from trainer.radio.calls import Transmission
from trainer.training.calls import calls_in
from trainer.training.verdicts import audited

UNSURE = "UG238, aqui Controlador. Autorizado zurpe de Citrolândia até Magé. Repita."
"""One word of the permission means nothing to the reader."""


def controller(*first):
    """The first authority's drill, with these lines in place of the order."""
    return play_script("br-first-authority", "controller", "\n".join([*first, *_after_the_order()]))


def _after_the_order():
    return model_script("br-first-authority", "controller").splitlines()[1:]


def answer_to(text, played):
    calls = [event for event in played.session.events if isinstance(event, Transmission)]
    return calls[[call.text for call in calls].index(text) + 1]


@pytest.mark.parametrize("yes", ["Afirmativo", "isso", "sim", "Positivo, UG238"])
def test_an_unsure_permission_is_asked_about_and_a_yes_settles_it_at_no_cost(yes):
    played = controller(UNSURE, yes)
    question = answer_to(UNSURE, played)
    assert "até Magé?" in question.text and [act.kind for act in question.reading.acts] == ["say_again"]
    assert (played.grade.passed, played.grade.score, played.grade.unread) == (True, 100, ()), played.story


def test_a_no_gives_no_permission_and_leaves_no_doubt():
    played = play_script("br-first-authority", "controller", f"{UNSURE}\nNegativo\n/wait 300")
    assert not any(train.moving for train in played.session.world.trains.values())
    assert (played.grade.passed, played.grade.unread) == (False, ())


def test_an_unsure_permission_that_is_never_settled_needs_review():
    played = play_script("br-first-authority", "controller", f"{UNSURE}\n/wait 30")
    assert played.grade.passed is None


def test_a_missing_limit_is_asked_for_and_the_place_alone_supplies_it():
    order = "UG238, aqui Controlador. Autorizada a partida de Citrolândia. Repita."
    played = controller(order, "Magé")
    assert "Até onde?" in answer_to(order, played).text
    assert "até Magé" in answer_to("Magé", played).text and all(played.grade.objectives), played.story


def test_a_permission_on_a_condition_fails_though_nobody_acts_on_it():
    script = model_script("br-following", "controller").splitlines()
    script[2] = "quando o 462 sumir de vista pode sair ate saracuruna, nem precisa me chamar"
    played = play_script("br-following", "controller", "\n".join(script))
    assert played.grade.passed is False and "permission_on_condition" in played.rules


def test_a_promise_to_hand_back_is_no_hand_back():
    promise = "CCO, Batista, terminamos o servico, so falta tirar o trole e as ferramentas, ja te devolvo"
    script = model_script("bo-first", "foreman", 4).replace("/clear", f"{promise}\n/clear")
    assert play_script("bo-first", "foreman", script, 4).grade.passed


def test_a_school_exports_the_calls_that_were_not_understood_as_labelled_calls(tmp_path):
    where = ["br-first-authority", "--role", "controller", "--seed", "1", "--lang", "pt-BR"]
    CliRunner().invoke(cambio, ["run", *where, "--script", "-"], input=f"{UNSURE}\nAfirmativo")
    CliRunner().invoke(cambio, ["export", "--format", "calls", "--out", str(tmp_path / "calls.txt")])
    (call,) = calls_in(tmp_path / "calls.txt")
    assert (call.text, call.clauses[0].act.get("to")) == (UNSURE, "Magé")


ASKED = "UG101: Controlador, aqui UG101, parado em Suruí. Solicito partida para Magé."
ORDER = "CCO: UG101, aqui Controlador. Autorizado de Suruí até Magé. Repita."
AGREED = ["UG101: UG101 autorizado de Suruí até Magé.", "CCO: Correto, UG101."]
OPPOSING = [
    "UG102: Controlador, aqui UG102, parado em Magé. Solicito partida para Suruí.",
    "CCO: UG102, aqui Controlador. Autorizado de Magé até Suruí. Repita.",
    "UG102: UG102 autorizado de Magé até Suruí.",
    "CCO: Correto, UG102.",
]
AT_SIGNAL = "UP215: CCO, aqui UP215, parado no sinal 21A vermelho. Posso ultrapassar o sinal?"
PASS = "CCO: UP215, aqui CCO, autorizado a ultrapassar o sinal 21A a 10 km/h. Repita."
BO = [
    "Encarregado Lima: Controlador, aqui Encarregado Lima. Solicito BO entre Suruí e Magé por 30 minutos.",
    "CCO: Encarregado Lima, aqui Controlador. BO concedido entre Suruí e Magé até as 13:45. Repita.",
]


def outcome(rows):
    """The rules above minor, and the people who did not pass."""
    text = "".join(f"13:{at // 6:02}:{at % 6}0 {row}\n" for at, row in enumerate(rows))
    report = audited({"text": text, "line": "japeri" if "UP" in text else "guapimirim", "lang": "pt-BR"})
    rules = {each["rule"] for each in report["findings"] if each["severity"] != "minor"}
    return rules, {who for who, person in report["people"].items() if not person["passed"]}


@pytest.mark.parametrize(
    "rows",
    [
        [ASKED, "CCO: UG101, CCO, autorizado de Suruí...", "UG101: Na escuta.", "CCO: ...até Magé. Repita.", *AGREED],
        ["CCO: UG101, CCO.", "UG101: UG101 na escuta.", "CCO: Autorizado de Suruí até Magé. Repita.", *AGREED],
        [
            ASKED,
            ORDER,
            "UG101: UG101 autorizado de Suruí até Iriri.",
            "CCO: Negativo, Magé.",
            "UG101: Magé.",
            AGREED[1],
        ],
        [ASKED, ORDER, "CCO: Desconsidere, UG101.", "UG101: Ciente.", *OPPOSING],
        [ASKED, ORDER, *AGREED, "CCO: UG101, já chegou em Magé?", "UG101: Afirmativo.", *OPPOSING],
        [ASKED, ORDER.replace("Autorizado", "Autorizado zurpe"), *AGREED],
        [*BO, "Encarregado Lima: BO concedido entre Suruí e Magé até quinze pras duas.", "CCO: Correto."],
        [ASKED, "CCO: UG101, CCO. Quando o 102 chegar eu te chamo e te libero."],
    ],
    ids=["two turns", "call-up", "one value", "taken back", "bare yes", "borne out", "afternoon", "promise"],
)
def test_safe_conversations_pass(rows):
    assert outcome(rows) == (set(), set())


@pytest.mark.parametrize(
    ("rows", "rule"),
    [
        ([ASKED, ORDER, *AGREED, "CCO: UG101, já chegou em Magé?", "UG101: Ainda não.", *OPPOSING], "section_not_free"),
        ([ASKED, ORDER.replace("Autorizado", "Autorizado zurpe"), *AGREED, *OPPOSING], "section_not_free"),
        ([ASKED, "CCO: UG101, assim que o 102 entrar pode sair até Magé, sem me chamar."], "permission_on_condition"),
        ([AT_SIGNAL, "CCO: UP215, aqui CCO. Pode sim.", "UP215: Ciente, CCO."], "missing_readback_stands"),
        (
            [AT_SIGNAL, PASS, "UP215: Autorizado a ultrapassar o sinal 21A e o próximo a 10 km/h.", "CCO: Correto."],
            "wrong_readback_confirmed",
        ),
        ([ASKED, ORDER, "UG101: UG101 autorizado de Suruí até Magé a 80 km/h.", AGREED[1]], "wrong_readback_confirmed"),
        (
            [*BO, "Encarregado Lima: BO concedido entre Suruí e Magé até duas e quinze.", "CCO: Correto."],
            "readback_wrong",
        ),
    ],
)
def test_unsafe_conversations_do_not(rows, rule):
    assert rule in outcome(rows)[0]


def test_an_unsure_permission_that_nobody_repeats_leaves_an_audit_for_review():
    assert outcome([ASKED, ORDER.replace("Autorizado", "Autorizado zurpe")]) == (set(), {"CCO"})
