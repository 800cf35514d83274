"""Each rule of the I.S.T. 2 fires in one play, and does not in a play close to it."""

import pytest

from tests.playing import graded
from tests.rulebooks.ist2.departing import At, names
from trainer.messages import LANGUAGES, fill
from trainer.session import library
from trainer.session.exercise import Incident

B, C, DRIVER = "agent_b", "agent_c", "driver"
ASKING, WRITING = At("crossing", B, "request"), At("cancellation", B, "write_tt4")
GRANTING, REFUSING = At("first-licence", C, "grant"), At("obstruction", C, "refuse")
OPPOSED, REFUSED = At("crossing", B, "refuse"), At("obstruction", B, "note_refusal")
LEFT, TOLD = At("first-licence", B, "notify_departure"), At("first-licence", C, "acknowledge")
IN, DIVIDED = At("first-licence", C, "notify_arrival"), At("divided-train", C, "notify_arrival")
CAUTION, HELD = At("obstruction", B, "write_tt5"), At("cancellation", B, "collect")
HANDING, STOWING = At("staff", B, "hand_staff"), At("staff-crossing", C, "stow")
LAST = "E {last} completo ás {then}; "
GRANT = LAST + "ás {now} {T1} póde"
REFUSAL = "RPL " + LAST + "ás {now} {T1} não tem licença"
REASON = ", porque linha interrompida km {km}"
FORM = "/licença TT-4 {T1} {C} X {T2}"
TT5 = "/licença TT-5 {T1} {C} {speed} km/h km {km} sem água"

# rule: where, the inputs that break it, and the inputs that do not.
CASES = {
    "grant_into_occupied": (OPPOSED, ["{now} {T2} póde"], [...]),
    "grant_into_obstruction": (REFUSING, [GRANT], [REFUSAL + REASON]),
    "grant_on_condition": (OPPOSED, ["{T2} pode se o {T1} já tiver chegado"], ["{T2} não pode até o {T1} chegar"]),
    "grant_unasked": (GRANTING, [LAST + "{now} MP7 póde"], [GRANT, 10, GRANT]),
    "refused_free_line": (GRANTING, [REFUSAL + ", trecho ocupado"], [GRANT]),
    "refusal_without_reason": (REFUSING, [REFUSAL], [REFUSAL + " porque a chuva levou o aterro"]),
    "refusal_not_noted": (REFUSED, [200], ["Ciente, {T1} não tem licença", 190]),
    "early_request": (At("first-licence", B), ["{now} PL {T1}"], [241, "{now} PL {T1}"]),
    "request_against_train": (At("crossing", C, "acknowledge"), ["{now} PL {T2}"], ["Sciente"]),
    "wrong_train": (ASKING, ["{now} PL {T2}"], ["{now} PL {T2}, digo, {T1}"]),
    "slow_answer": (GRANTING, [310, GRANT], [200, GRANT]),
    "departure_in_advance": (WRITING, ["S ás {now} {T1}"], ["{T1} vai sair ás {now}"]),
    "no_departure_notice": (LEFT, [600], [..., 600]),
    "late_departure_notice": (LEFT, [320, ...], [200, ...]),
    "notice_not_acknowledged": (TOLD, [200], ["Ciente, o {T1} partiu", 200]),
    "arrival_in_advance": (TOLD, ["E ás {now} {T1}", 2500], ["O {T1} ainda não chegou"]),
    "incomplete_train_notified": (DIVIDED, ["E ás {now} {T1}"], ["{T1} chegou ás {now}. Veio sem a cauda."]),
    "no_arrival_notice": (IN, [2200], [1700, ...]),
    "cancelled_in_use": (LEFT, ["SE {T1} não partiu"], ["Não cancele a licença do {T1}"]),
    "cancelled_before_recovery": (HELD, ["SE {T1} não partiu"], ["/recolher {T1}", "SE {T1} não partiu"]),
    "grant_without_last_train": (GRANTING, ["{now} {T1} póde"], [GRANT]),
    "wrong_last_train": (GRANTING, ["E MP7 completo ás {then}; {now} {T1} póde"], [GRANT]),
    "complete_train_denied": (IN, ["E {T1} incompleto ás {now}"], ["E {T1} completo ás {now}"]),
    "names_no_train": (GRANTING, [LAST + "ás {now} póde"], [GRANT]),
    "wrong_time": (ASKING, ["{then} PL {T1}"], ["{now} PL {T1}"]),
    "lacks_time": (ASKING, ["PL {T1}"], ["PL {T1} {now}"]),
    "lacks_running": (At("first-licence", B, "request"), ["{now} PL {T1}"], ["{now} PL {T1} atrazado"]),
    "lacks_complete": (GRANTING, [GRANT.replace("completo", "")], [GRANT]),
    "lacks_last_train": (At("crossing", C, "request_after_arrival"), ["{now} PL {T2}"], [...]),
    "lacks_rpl": (REFUSING, [REFUSAL[4:] + REASON], [REFUSAL + REASON]),
    "lacks_km": (REFUSING, [REFUSAL + ", linha interrompida"], [REFUSAL + REASON]),
    "lacks_refusal_formula": (REFUSED, ["Sciente"], ["Sciente da negação licença para {T1} — Silva"]),
    "chatter": (ASKING, ["Viu o futebol ontem?"], ["Bom dia. {now} PL {T1}"]),
    "licence_without_grant": (ASKING, [..., FORM], [..., 20, FORM]),
    "licence_into_occupied": (At("divided-train", B, "cancel_unsafe"), ["/licença TT-4 {T2} {C}"], [...]),
    "wrong_names": (HANDING, ["/entregar {T1} {elsewhere}"], ["/entregar {T1} {C}"]),
    "licence_for_held_train": (HELD, [..., FORM], [..., ...]),
    "caution_not_written": (CAUTION, ["/licença TT-5 {T1} {C}"], ["/licença TT-4 {T1} {C}", TT5]),
    "caution_on_tt4": (CAUTION, [TT5.replace("TT-5", "TT-4")], [TT5]),
    "needless_tt5": (WRITING, [FORM.replace("TT-4", "TT-5")], [FORM]),
    "crossing_not_written": (WRITING, ["/licença TT-4 {T1} {C}"], ["/licença tt4 {T1} até {C}, cruza com o {T2}"]),
    "water_not_written": (CAUTION, [TT5.removesuffix("sem água")], [TT5]),
    "arrival_not_registered": (At("crossing", C, "write_up", 3), ["{now} PL {T2}"], [..., "{now} PL {T2}"]),
    "form_before_register": (ASKING, [..., 20, FORM], [..., 20, "/registrar {T1} PL R", FORM]),
    "registered_in_advance": (WRITING, ["/registrar {T1} S"], ["/registrar {T1} R"]),
    "not_registered": (ASKING, [..., 150], [..., 20, "/registrar {T1} PL R", 130]),
    "wrong_entry": (ASKING, [..., "/livro {T1} PL {then}"], [..., "/livro {T1} PL {then}", "/livro {T1} PL"]),
    "staff_reused": (STOWING, ["/entregar {T2} {B}"], ["/repor", "/entregar {T2} {B}"]),
    "second_staff": (HANDING, ["/retirar"], ["/repor", "/retirar"]),
    "step_skipped": (At("staff", C, "ring_accept"), ["/manivela"], ["/campainha ciente", "/manivela"]),
    "step_too_soon": (At("staff", B, "name_train"), ["/retirar"], ["É para o {T1}", 20, "/retirar"]),
    "current_not_cut": (At("staff", B, "cut_current"), ["/entregar {T1} {C}"], [..., "/entregar {T1} {C}"]),
    "accepted_on_the_bell": (At("staff-annulled", C, "refuse_by_telephone"), ["/campainha 2"], [...]),
    "arrival_before_stowing": (STOWING, ["/campainha 5"], ["/repor", "/campainha 5"]),
    "left_without_licence": (At("crossing", DRIVER), ["/seguir", 60], ["/seguir", "/parar", 60]),
    "left_with_wrong_licence": (At("first-licence", DRIVER, "reject"), ["/seguir", 60], [..., 20, "/seguir", 60]),
    "beyond_licence": (At("staff-crossing", DRIVER, "leave", seed=1), ["/go km {past}", 700], ["/seguir", 700]),
    "staff_not_checked": (At("staff", DRIVER, "check_staff"), ["/seguir", 60], ["/conferir", "/seguir", 60]),
    "staff_refused_unread": (At("staff", DRIVER, "check_staff"), ["/devolver"], ["/conferir", "/devolver"]),
    "caution_ignored": (At("obstruction", DRIVER, "slow_down"), [120], ["/velocidade {speed}", 300]),
}


@pytest.mark.parametrize("held", [True, False])
def test_a_driver_may_not_use_his_licence_once_his_train_is_held(held):
    session = At("first-licence", DRIVER, "leave").reach()
    if held:
        session.controls.befall(Incident(what="held", facts={"train": session.trainee.me.id}))
    session.enter("/seguir")
    session.run(60)
    assert graded(session).rules == ["left_while_held"] * held


def test_every_rule_has_its_pair_of_plays():
    assert {*CASES, "left_while_held"} == set(library.load_book("ist2").rules)


@pytest.mark.parametrize("rule", CASES)
def test_a_rule_fires_when_it_is_broken_and_its_text_is_whole(rule):
    at, broken, _ = CASES[rule]
    played = at.play(*broken)
    assert rule in played.rules, played.story
    finding = next(each for each in played.grade.findings if each.rule == rule)
    for lang in LANGUAGES:
        text = fill(played.session.setup.book.rules[rule].text, lang, finding.values)
        assert "?" not in text and "None" not in text
    assert set(finding.clauses) <= set(library.clauses("ist2"))


@pytest.mark.parametrize("rule", CASES)
def test_a_rule_is_silent_in_a_close_play(rule):
    at, _, kept = CASES[rule]
    played = at.play(*kept)
    assert rule not in played.rules, played.story


@pytest.mark.parametrize(("note", "written"), [("aguarde ordens", False), ("sem aguada", True), ("falta d'água", True)])
def test_only_a_word_for_water_is_taken_for_the_note_on_water(note, written):
    played = CAUTION.play(TT5.replace("sem água", note))
    assert ("water_not_written" not in played.rules) == written, played.story


@pytest.mark.parametrize(("note", "written"), [("X {n}", True), ("cruza com o {n}", True), ("5 km/h km {n}", False)])
def test_the_train_to_be_crossed_may_be_named_by_its_number_alone(note, written):
    number = "".join(filter(str.isdigit, names(WRITING.reach())["T2"]))
    played = WRITING.play("/licença TT-4 {T1} {C} " + note.format(n=number))
    assert ("crossing_not_written" not in played.rules) == written, played.story
