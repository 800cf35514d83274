"""A value followed by a word of correction and a value of the same kind: the last one counts."""

from trainer.radio.reading.context import NUMBER, label
from trainer.radio.reading.thresholds import CORRECTION_REACH, LOOK_AROUND
from trainer.radio.reading.tokens import Token

_SIGNS = frozenset({"CORRECTION", "APOLOGY"})
_SMALL = _SIGNS | {"FILLER", "HESITATION", "ROLE", "NO"}


def apply_corrections(tokens: list[Token]) -> list[Token]:
    done: list[Token] = []
    for token in tokens:
        start = len(done)
        while token.type and start > len(done) - CORRECTION_REACH and start and done[start - 1].tags & _SMALL:
            start -= 1
        sign = next((at for at in range(start, len(done)) if done[at].tags & _SIGNS), None)
        earlier = done[max(0, sign - LOOK_AROUND) : sign] if sign else []
        if old := next((each for each in reversed(earlier) if _stands_for(token, each)), None):
            letters = str(old.value or "").rstrip("0123456789") * (old.type == "train" and str(token.value).isdigit())
            label(old, old.type, old.field, f"{letters}{token.value}" if letters else token.value)
            del done[sign:]
        else:
            done.append(token)
    return done


def _stands_for(new: Token, old: Token) -> bool:
    if new.type == NUMBER:
        return old.type in ("integer", "km")
    return new.type == old.type and (new.field == old.field or not new.field or not old.field)
