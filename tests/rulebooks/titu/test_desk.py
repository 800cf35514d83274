"""The commands and panels of the Titu book, as a person meets them."""

from random import Random

import pytest

from grading.explanation import explain
from tests.playing import follow, graded, seats, start
from trainer.errors import BadInput
from trainer.messages import LANGUAGES
from trainer.session.hints import hints
from trainer.session.narration import row
from trainer.session.script import ready_move
from trainer.tui.commands import Commands


@pytest.mark.parametrize(("exercise", "role"), seats("titu"))
def test_a_slow_trainee_who_types_the_portuguese_hints_is_faultless_and_his_panels_fit(exercise, role):
    session = start(exercise, role, 3)
    commands = Commands(session, "pt-BR")
    while follow(session, until=lambda move: True):
        session.run(12)
        if ready_move(session):
            session.enter(commands.localised(hints(session, "pt-BR")[-1]))
        for lang in LANGUAGES:
            panels = session.controls.panels(session.trainee.member, lang)
            assert max(len(line) for panel in panels for line in (panel.title, *panel.frames[0])) <= 26
            assert sum(len(panel.frames[0]) + 1 for panel in panels) <= 16
    played = graded(session)
    assert (played.grade.passed, played.rules) == (True, []), played.story


@pytest.mark.parametrize(("exercise", "role"), seats("titu"))
def test_working_the_apparatus_at_random_fails_and_every_finding_is_explained(exercise, role):
    session, rng = start(exercise, role, 2), Random(f"{exercise}/{role}")
    member = session.trainee.member
    inputs = [
        f"/{name} {each}"
        for name in session.controls.commands(member)
        for each in session.controls.arguments(member, name)
    ]
    for _ in range(150):
        session.enter(rng.choice(inputs))
        session.run(rng.randrange(12))
    grade, setup = graded(session).grade, session.setup
    assert grade.passed is False
    for lang in LANGUAGES:
        told = [explain(finding, session.events, setup.book, setup.line, lang) for finding in grade.findings]
        rows = filter(None, (row(event, setup, lang, truth=True) for event in session.events))
        for text in (*(f"{each.text} {each.outcome}" for each in told), *(each.text for each in rows)):
            assert "?" not in text and "None" not in text and "_" not in text, text


@pytest.mark.parametrize(
    ("role", "text", "cause"),
    [
        ("impiegat", "/block București", "entry|exit DIRECTION LINE"),
        ("impiegat", "/block entry Paris II", "Paris"),
        ("impiegat", "/block entry Târgoviște I", "no crank between Târgoviște and line I"),
        ("impiegat", "/release", "DIRECTION"),
        ("impiegat", "/lever 3", "/lever"),
        ("acar", "/lever 3 99", "no “99” here"),
        ("acar", "/lever 3 reverse normal", "LEVERS"),
        ("acar", "/lever E", "no “E” here"),
        ("acar", "/route P1", "P1 goes: up, down, normal"),
        ("acar", "/route P1 forward", "P1 goes: up, down, normal"),
        ("acar", "/barrier N2 close", "There are: N1"),
        ("acar", "/repair", "LEVER"),
    ],
)
def test_a_command_that_makes_no_sense_says_why_and_changes_nothing(role, text, cause):
    session = start("titu-first-train", role, lang="en")
    before = len(session.events)
    with pytest.raises(BadInput) as error:
        session.enter(text)
    assert cause in str(error.value)
    assert len(session.events) == before and not session.world.pending


@pytest.mark.parametrize(
    "text",
    ["/block entry București II", "/comandar entrada de bucuresti na linha 2", "/bloc intrare de la Buc pe linia ii"],
)
def test_a_command_is_taken_in_any_of_the_three_languages(text):
    session = start("titu-first-train", "impiegat")
    session.enter(text)
    assert "entry, București, line II (P1 down)" in graded(session).story


def test_the_portuguese_and_between_two_levers_is_not_signal_e():
    session = start("titu-early-release", "acar")
    session.enter("/alavanca 10 e 13 invertida")
    assert session.world.parts["station"].frames["II"].reversed == {10, 13}
    assert not graded(session).rules
