"""What else a value could be. "Quatro horas" is a length of time or a time of day, and "cinquenta e cinco a" may be
a signal: the model says which field a value belongs to, and this code says what it is worth there."""

from trainer.radio.acts import Value
from trainer.radio.reading import numerals
from trainer.radio.reading.context import NUMBER, Found
from trainer.radio.reading.tokens import Token, detail, tags_at

_COUNTS = (NUMBER, "integer", "km", "train", "signal")


def senses_of(found: Found, tokens: list[Token], index: int) -> dict[str, Value]:
    """By type, for the value that starts at `index`."""
    token, value = tokens[index], found.value
    senses: dict[str, Value] = {}
    if len(places := detail(token.tags, "place:")) == 1:
        senses["place"] = places[0]
    if found.type in _COUNTS and str(value).replace(".", "", 1).isdigit():
        senses |= _as_a_count(float(value), tags_at(tokens, found.end))
    elif found.type == "time" and token.digits and ":" not in token.digits:
        km, end = numerals.kilometre(tokens, index)
        senses |= _as_a_count(km, tags_at(tokens, end)) if end == found.end else {}
    if token.digits and value is not None:
        time = numerals.clock(tokens, index)
        if time and time.value and time.end >= found.end:
            senses["time"] = time.value
        if found.type == "time" and (length := numerals.duration(tokens, index)):
            senses["integer"] = length[0]
    return senses if value is None else senses | {found.type: value}


def _as_a_count(number: float, following: frozenset[str]) -> dict[str, Value]:
    if not number.is_integer():
        return {"km": number, "integer": number}
    digits, letter = str(int(number)), "".join(detail(following, "letter:")[:1])
    return {"km": number, "integer": int(number), "train": digits, "signal": digits + letter}
