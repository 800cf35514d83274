"""A faultless play with one departure from it, for tests of single rules."""

from tests.playing import follow, graded, start
from trainer.session.script import ready_move


def deviate(seat, at, *inputs, never=(), then="follow", seed=1, lang="en"):
    """Play `seat` (`EXERCISE/ROLE`) by its hints until the one whose reason ends in `at`; enter `inputs` in its
    place, where a number lets that many seconds pass; then follow the hints again, but for those in `never`, or
    `leave`. In an input, `{model}` is the hint's own text and `{train}` the first train's prefix."""
    session = start(*seat.split("/"), seed, lang)
    move = follow(session, until=lambda move: move.why.endswith(at))
    assert move, f"{at} never fell due"
    names = {"model": session.model_input(move), "train": next(iter(session.world.trains))}
    for each in inputs:
        session.run(each) if isinstance(each, int) else session.enter(each.format(**names))
    while then == "follow" and not session.over:
        if (move := ready_move(session)) and not move.why.endswith(never):
            session.enter(session.model_input(move))
        session.step()
    return graded(session)
