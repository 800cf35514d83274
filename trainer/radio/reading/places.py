"""Places as values: where from, where to, or where."""

from trainer.radio.reading.context import Fields, Found, earlier, label, spend
from trainer.radio.reading.spelling import TWO_PLACES
from trainer.radio.reading.tokens import Token, detail

HEADING = "heading"
"""The type of a place that only gives a direction: "sentido Japeri"."""


def read_place(tokens: list[Token], index: int, done: list[Token], fields: Fields) -> Found | None:
    token = tokens[index]
    markers, start = fields.marker(done, token, ("place",))
    field, names = markers.get("place", ""), detail(token.tags, "place:")
    if not names and TWO_PLACES not in token.tags and not (field and _unplaceable(token, done[start], field, fields)):
        return None
    spend(done, start)
    if any("HEADING" in each.tags for each in done[-2:]):
        return Found(HEADING, "", "", index + 1)
    before, joint = earlier(done, token)
    if before and before.type == "place":
        field = _second_place(before, joint, token, field, fields)
    return Found("place", field, names[0] if len(names) == 1 else None, index + 1)


def _unplaceable(token: Token, marker: Token, field: str, fields: Fields) -> bool:
    """Half a name ("até Parada") or one that is not on this line: a place was said, and it cannot be told which."""
    foreign = not token.tags and token.raw.istitle() and bool(fields.words[field].follows)
    return foreign or ("HALF_PLACE" in token.tags and "SURE" in marker.tags)


def _second_place(before: Token, joint: frozenset[str], token: Token, field: str, fields: Fields) -> str:
    """The field of a place that comes straight after another: the end of a range, or one more of a list."""
    if field and not fields.words[field].follows:
        return field
    closing = field or next((name for name in fields.closing.values() if fields.types[name] == "place"), "")
    if not closing or "OR" in joint:
        return field or before.field
    opening = fields.words[closing].follows
    side_by_side = not field and not token.pause
    bare_start = not before.field and (side_by_side or bool(field))
    if bare_start or (side_by_side and before.field != closing and "AND" not in joint):
        label(before, "place", opening, before.value)
    return closing if before.field == opening else field or before.field
