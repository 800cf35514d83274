"""How fast the simulated clock runs at the desk."""

from trainer.radio.calls import Transmission
from trainer.session.script import ready_move
from trainer.session.session import Session

REAL = 1.0
BRISK = 0.06
"""Real seconds to a simulated one while the trainee waits for an answer that he will read rather than hear."""
OVERHEARD = 0.3
"""The same while other people talk: slow enough to follow."""


def is_his_turn(session: Session) -> bool:
    move = session.due()
    return move is not None and not move.reminder and (session.attention or ready_move(session) is not None)


def waits_for_trainee(session: Session) -> bool:
    """He has been called, or has seen something, and it is his turn."""
    return session.calls_for_trainee() and session.due() is not None


def second_length(session: Session, exam: bool, sound: bool) -> float:
    """The real seconds that the next simulated second takes. Hurrying never eats into time that he needs."""
    talking = session.channel.busy(session.now) or session.colleagues.answering(session.now)
    if sound or not talking or any(each.in_motion for each in session.controls.apparatus):
        return REAL
    me = session.setup.trainee
    moving = {prefix for prefix, train in session.world.trains.items() if train.moving}
    if me in moving or (moving and (exam or session.setup.line.working == "local")):
        return REAL
    last = next((event for event in reversed(session.events) if isinstance(event, Transmission)), None)
    if last and last.who == me:
        return BRISK
    return REAL if exam else BRISK if session.attention else OVERHEARD
