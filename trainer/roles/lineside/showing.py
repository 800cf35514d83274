"""The commands that show a meaning, in the book's code and the light of the hour."""

from collections.abc import Iterator

from trainer.messages import tr
from trainer.railway.codes import Gesture, Signing
from trainer.roles.lineside.lookout import Lookout
from trainer.roles.moves import Move, Urgency, do


def portable(meaning: str, signing: Signing) -> str:
    """The flag or lamp, as it is typed. The book lists the regular signal first."""
    return signing.typed(signing.gestures_for(meaning)[0].gesture).split()[0]


def whistle(why: str, meaning: str, signing: Signing, urgency: Urgency = Urgency.ROUTINE) -> Iterator[Move]:
    if code := signing.codes.sound_for(meaning):
        yield do(why, code.clause, f"horn {code.sounded}", urgency=urgency)


def dressing(end: str, lookout: Lookout, signing: Signing) -> Move | None:
    """What puts one end of a standing train right."""
    if lookout.notice is None or (colours := lookout.colours_due(end)) == lookout.carried[end]:
        return None
    kind = "flag" if signing.light == "day" else "lamp"
    tools = [signing.typed(Gesture(f"{colour}_{kind}")).split()[0] for colour in colours]  # type: ignore[arg-type]
    lacking = lookout.unshown(end)
    why, clause = (f"lineside.why_{end}", lacking[-1].clause) if lacking else ("lineside.why_undress", "34")
    return do(why, clause, f"{end} {' '.join(tools) or tr('lineside.none', 'en')}")
