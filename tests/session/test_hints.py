import re

import pytest

from tests.playing import graded, seats, start
from trainer.session.hints import hints
from trainer.session.script import ready_move


def by_hints(session, lang, mistake=None):
    """Enter the last hint whenever there is one. `mistake` is said once, before the first call."""
    while not session.over:
        if move := ready_move(session):
            steps = hints(session, lang)
            assert not any(re.search(r"[{}]|hints\.", step) for step in steps), steps
            if mistake and move.acts:
                session.enter(mistake)
                mistake = None
            elif len(steps) == 3:
                session.enter(steps[2])
        session.step()
    return graded(session)


@pytest.mark.parametrize(("exercise", "role"), seats())
def test_the_hints_alone_finish_the_exercise_after_a_call_that_nobody_understands(exercise, role):
    played = by_hints(start(exercise, role, seed=51), "pt-BR", mistake="xuxu beleza parafuseta rebimboca")
    assert played.grade.passed, played.story


def test_hints_go_from_what_is_due_to_its_values_to_the_whole_call():
    session = start("br-first-authority", "driver", seed=2, lang="en")
    due, values, call = hints(session, "en")
    train = session.setup.trainee
    assert "3.5" in due or "3.2" in due
    assert train in values
    assert [act.kind for act in session.read(call).acts] == ["request_departure"]


def test_with_nothing_due_the_only_hint_is_to_wait():
    session = start("br-first-authority", "controller", lang="en")
    assert len(hints(session, "en")) == 1
