"""Scripts: playing one, and writing the faultless one that a role's own machine would play."""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass

from trainer.errors import BadInput
from trainer.messages import tr
from trainer.roles.moves import Move, Urgency
from trainer.session.session import Session

WAIT_NAMES = ("/wait", "/aguardar", "/esperar")
LONGEST_WAIT = 36_000
_DELAY = re.compile(r"\+(\d{1,5})(?:\s+(.*))?")


@dataclass(frozen=True, slots=True)
class ScriptLine:
    number: int
    text: str
    delay: int | None
    """Seconds after the line before; None to be entered when the trainee is next called upon."""


def read_script(text: str) -> list[ScriptLine]:
    lines = []
    for number, line in enumerate(map(str.strip, text.splitlines()), 1):
        if line and not line.startswith("#"):
            delayed = _DELAY.fullmatch(line)
            lines.append(
                ScriptLine(number, delayed[2] or "", int(delayed[1])) if delayed else ScriptLine(number, line, None)
            )
    return lines


def waiting_time(text: str) -> int | None:
    """The seconds that `/wait 60` asks for; None for any other input."""
    name, _, argument = text.strip().partition(" ")
    if name.casefold() not in WAIT_NAMES:
        return None
    if argument and not re.fullmatch(r"[0-9]{1,9}", argument.strip()):
        raise BadInput(tr("session.bad_wait", argument=argument[:40]))
    return min(int(argument or 900), LONGEST_WAIT)


def settle(session: Session, sooner: Callable[[], object] = lambda: False) -> bool:
    """Run until the trainee is addressed, has something new to see, or all is quiet.

    Returns False when `sooner()` came true before any of those.
    """

    def settled() -> bool:
        return session.calls_for_trainee() or (session.quiet and not session.attention)

    session.run(LONGEST_WAIT, lambda: settled() or sooner())
    return session.over or settled()


def play(
    session: Session, lines: Iterable[ScriptLine], source: str = "-", enter: Callable[[str], None] | None = None
) -> None:
    """Play a script to its end, which ends the session. `enter` replaces `session.enter`."""
    entered, settled = session.now, False
    for position, line in enumerate(lines):
        if line.delay is not None:
            session.run(entered + line.delay - session.now)
        elif not settled:
            settle(session) if position else _open(session)
        if session.over:
            break
        entered = session.now
        try:
            seconds = waiting_time(line.text)
            session.wait(seconds) if seconds is not None else (enter or session.enter)(line.text)
        except BadInput as error:
            raise (error if error.file else BadInput(error.cause, source, line.number)) from None
        settled = seconds is not None
    if not settled:
        settle(session)
    session.run(30, lambda: session.quiet)
    session.end("left")


def _open(session: Session) -> None:
    """The first line is entered as soon as the trainee is due to begin, though nobody has called him."""
    session.attention = False
    session.step()
    if not ready_move(session):
        settle(session, sooner=lambda: ready_move(session))


def ready_move(session: Session) -> Move | None:
    """The trainee's due move, if a person with good radio manners would make it now."""
    move = session.due_at_last_look()
    if move is None or (move.urgency >= Urgency.SAFETY and move.command):
        return move
    breaks_in = move.urgency == Urgency.EMERGENCY and session.now >= session.channel.heard_out
    listening = session.channel.busy(session.now) and not breaks_in
    return None if listening or (move.urgency < Urgency.REPLY and session.colleagues.answering(session.now)) else move


def demonstrate(session: Session) -> Iterator[str]:
    """Play the trainee's seat by its own machine, yielding each script line as it is entered."""
    _open(session)
    entered, on_cue = session.setup.start, True
    while not session.over:
        if move := ready_move(session):
            text = session.model_input(move)
            yield text if on_cue else f"+{session.now - entered} {text}"
            entered = session.now
            session.enter(text)
            on_cue = settle(session, sooner=lambda: ready_move(session))
        elif session.due_at_last_look():
            session.step()
            on_cue = False
        else:
            entered = session.now
            session.wait(900)
            if not session.over or session.now - entered > 20:
                yield "/wait 900"
            on_cue = True
