"""How a shunter puts an order: by radio while it works, else by whistle or by hand, as the book's code has it."""

from dataclasses import replace

from trainer.radio.acts import Act
from trainer.radio.calls import Party
from trainer.railway.codes import Gesture, Signing
from trainer.roles.moves import Move, Urgency, do
from trainer.roles.post import Post

_ODD = (Gesture("arm", "side", "swing"), Gesture("white_lamp", "side", "swing"))
"""What a careless shunter makes in place of a signal, by day and by night."""


def by_radio(meaning: str, driver: Party, left: float, urgency: Urgency) -> Move:
    metres = round(left) if left < 10 else round(left) // 5 * 5
    act = {
        "proceed": Act.of("shunt_forward", train=driver.name),
        "reverse": Act.of("shunt_back", train=driver.name, metres=metres),
        "slow": Act.of("shunt_slow", metres=metres),
        "count": Act.of("count_down", metres=metres),
        "stop": Act("shunt_stop"),
    }[meaning]
    clause = "4.3.1.15" if meaning in ("slow", "count") else "4.3.1.7"
    return Move(
        f"shunting.why_call_{meaning}", clause, (act,), driver, urgency=urgency, brief="train" not in act.fields
    )


def by_sign(meaning: str, post: Post, signing: Signing, variant: int, urgency: Urgency, danger: bool) -> Move | None:
    """`variant` picks among the book's ways to give it. None where the book has no sign for it."""
    why = f"shunting.why_sign_{meaning}"
    if post.member.plan.get("whistles") and (sound := signing.codes.sound_for(meaning, "shunter")):
        return do(why, sound.clause, f"whistle {sound.sounded}", urgency=urgency)
    ways = signing.gestures_for(meaning) or (signing.gestures_for("caution") if meaning == "slow" else [])
    if not (ways := [code for code in ways if code.urgent == danger] or ways):
        return None
    code = ways[variant % len(ways)]
    move = do(why, code.clause, f"gesture {signing.typed(code.gesture)}", urgency=urgency)
    odd = _ODD[signing.light == "night"]
    if meaning in ("proceed", "reverse") and post.slips.armed("odd_signal", post.me) and not signing.read(odd):
        return replace(move, command=f"gesture {signing.typed(odd)}", slip="odd_signal")
    return move
