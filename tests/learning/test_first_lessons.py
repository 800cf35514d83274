"""A newcomer makes a newcomer's mistake, and from then on has only the hints."""

import pytest

from tests.playing import graded, start
from trainer.learning.courses import course
from trainer.session.hints import hints
from trainer.session.script import ready_move


@pytest.mark.parametrize("mistake", ["Ciente, câmbio.", "E agora, o que eu faço? Câmbio."])
@pytest.mark.parametrize("number", range(3))
@pytest.mark.parametrize("role", ["controller", "driver", "shunter", "foreman"])
def test_the_first_lessons_hold_no_dead_end(role, number, mistake):
    """It is said in place of the first move, and of the first read-back."""
    session = start(course("ro", role).lessons[number].entry.id, role, seed=7)
    spoilt = set()
    while not session.over:
        if move := ready_move(session):
            session.enter(hints(session, "pt-BR")[-1] if bool(move.repeating) in spoilt else mistake)
            spoilt.add(bool(move.repeating))
        session.step()
    played = graded(session)
    assert played.grade.passed, played.story
