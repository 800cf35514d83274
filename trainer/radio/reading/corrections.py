"""Stage 5: where speakers correct a value the last one counts, and a value that they deny does not count at all."""

from itertools import pairwise

from trainer.radio.reading.context import NUMBER, NUMERIC, label
from trainer.radio.reading.thresholds import APOLOGY_WORDS, CORRECTION_REACH, LOOK_AROUND
from trainer.radio.reading.tokens import STOP, Token

DENIED = "denied"
"""The type of a value that the speaker says is not the one."""

_NUMERIC = (*NUMERIC, NUMBER)
_SIGNS = frozenset({"CORRECTION", "APOLOGY", "NO", "NOT", "INSTEAD_OF", "OWNING_UP"})
_SMALL = frozenset({"FILLER", "HESITATION", "ROLE"})


def apply_corrections(tokens: list[Token]) -> list[Token]:
    if all(token.tags.isdisjoint(_SIGNS) for token in tokens):
        return tokens
    tokens = _without_quoted_slips(tokens)
    done: list[Token] = []
    index = 0
    while index < len(tokens):
        token = tokens[index]
        end = index if token.tags.isdisjoint(_SIGNS) else _correct(tokens, index, done)
        if end == index:
            done.append(token)
        index = max(end, index + 1)
    return done


def _without_quoted_slips(tokens: list[Token]) -> list[Token]:
    """ "até Suruí. Suruí não, Magé": a value said again only to be disowned gives way to the one that follows it."""
    values = [index for index, token in enumerate(tokens) if token.type]
    dropped: set[int] = set()
    for order, (quoted, after) in enumerate(pairwise(values)):
        slip, new = tokens[quoted], tokens[after]
        earlier = (index for index in reversed(values[max(0, order - LOOK_AROUND) : order]) if index not in dropped)
        old = next((tokens[index] for index in earlier if _same_value(tokens[index], slip)), None)
        if old is None or not _alike(slip, new) or new.value == slip.value or after - quoted > CORRECTION_REACH:
            continue
        start = next(index for index in range(quoted, -1, -1) if tokens[index].pause or index == values[order - 1] + 1)
        parted = next((index for index in range(quoted + 1, after + 1) if tokens[index].pause), after)
        words = [token for token in tokens[start:parted] if not token.type and token.tags.isdisjoint(_SMALL)]
        disowned = words and all(token.tags & (_SIGNS | {"MODAL"}) for token in words) and words[0].tags & _SIGNS
        if disowned and not any("NOT" in token.tags for token in tokens[parted:after]):
            if new.field == old.field or "MARKER" not in tokens[after - 1].tags:
                _replace(old, new)
                dropped.update(range(start, after + 1))
    return [token for index, token in enumerate(tokens) if index not in dropped]


def _alike(one: Token, other: Token) -> bool:
    return one.type == other.type or (NUMBER in (one.type, other.type) and {one.type, other.type} <= set(_NUMERIC))


def _same_value(one: Token, other: Token) -> bool:
    return _alike(one, other) and one.value is not None and one.value == other.value


def _correct(tokens: list[Token], start: int, done: list[Token]) -> int:
    """Apply the correction that starts here; the index at which the text goes on, which is `start` if it is none."""
    end = start
    while end < min(len(tokens), start + CORRECTION_REACH) and _goes_on_correcting(tokens, end):
        end += 1
    signs = [token for token in tokens[start:end] if not token.tags.isdisjoint(_SIGNS)]
    explicit = any("CORRECTION" in token.tags for token in signs)
    paused = bool(done) and "PAUSING" in done[-1].tags and done[-1].pause > 0 and tokens[start].pause > 0
    worded = explicit or paused or any(token.tags & {"APOLOGY", "PAUSING"} for token in tokens[start:end])
    ahead = _next_value(tokens, end, explicit)
    if explicit and (ahead is None or tokens[start + 1].pause == STOP) and _corrected_before(done):
        return end
    if ahead is None or all(token.tags & _SIGNS == {"OWNING_UP"} for token in signs):
        return start
    new, first = tokens[ahead], tokens[start]
    if not worded and len(signs) == 1:
        instead = "INSTEAD_OF" in first.tags or ("NOT" in first.tags and "AND" in tokens[max(start - 1, 0)].tags)
        if not tokens[start + 1].pause and (instead or first.pause or "NO" not in first.tags):
            old = _replaced(done, new, LOOK_AROUND)
            if old or instead or new.type != "train":
                return _deny(tokens, start, ahead, bool(old))
        if not tokens[start + 1].pause and "NOT" in first.tags:
            # With no comma, "até Magé não até Suruí" may mean either place: both stay, and make a doubt.
            return start
    old = _replaced(done, new, LOOK_AROUND if explicit else APOLOGY_WORDS if worded else 1)
    if old is None:
        if explicit and new.type in _NUMERIC:  # some number was wrong, and it cannot be told which
            last = next((each for each in done[: -LOOK_AROUND - 1 : -1] if each.type), None)
            if last and last.type in _NUMERIC and last.type != "train":
                last.value = None
        return start
    _replace(old, new)
    if paused:
        done.pop()
    if any(token.tags.isdisjoint(_SMALL) for token in tokens[end:ahead]):
        del tokens[ahead]
        return end
    while (more := _next_value(tokens, ahead + 1, False)) is not None and tokens[ahead + 1].pause != STOP:
        other = _replaced(done, tokens[more], LOOK_AROUND) if tokens[more].field else None
        if other is None or other is old or other.field != tokens[more].field:
            break
        _replace(other, tokens[more])
        ahead = more
    return ahead + 1


def _corrected_before(done: list[Token]) -> bool:
    """ "UG177, er, UG179 rather": the word that corrects comes after both values."""
    if not done or not done[-1].type or (old := _replaced(done[-LOOK_AROUND:-1], done[-1], 1)) is None:
        return False
    if old.field != done[-1].field or not any(each.pause for each in done[-2:]):
        return False
    _replace(old, done.pop())
    return True


def _goes_on_correcting(tokens: list[Token], index: int) -> bool:
    aside = "PAUSING" in tokens[index].tags and any(token.pause for token in tokens[index + 1 : index + 2])
    return aside or not tokens[index].tags.isdisjoint(_SIGNS | {"HESITATION"})


def _deny(tokens: list[Token], start: int, ahead: int, contrasted: bool) -> int:
    """ "até Suruí, não até Magé": the negation is spent on the value only where it has a rival."""
    label(tokens[ahead], DENIED, "", "")
    return ahead if contrasted else start


def _next_value(tokens: list[Token], start: int, past_words: bool) -> int | None:
    for index in range(start, min(len(tokens), start + CORRECTION_REACH)):
        if tokens[index].type:
            return index
        if tokens[index].tags.isdisjoint(_SMALL) and (not past_words or "NOT" in tokens[index].tags):
            break
    return None


def _replaced(done: list[Token], new: Token, reach: int) -> Token | None:
    """The earlier value that `new` stands in for, with fewer than `reach` words of substance after it."""
    alike = None
    for old in done[: -LOOK_AROUND - 1 : -1]:
        if old.type:
            if new.field and old.field == new.field:
                return old
            if alike is None and _alike(old, new):
                if not new.field or not old.field or new.type == "km":
                    return old
                alike = old if new.type != "integer" and old is done[-1] else None
        elif old.tags.isdisjoint(_SMALL) and (reach := reach - 1) <= 0:
            break
    return alike


def _replace(old: Token, new: Token) -> None:
    if old.type == new.type == "train" and old.value and str(new.value).isdigit():
        label(old, old.type, old.field, old.value.rstrip("0123456789") + new.value)
    elif new.type != NUMBER:
        label(old, new.type, old.field or new.field if old.type == new.type else new.field, new.value)
    elif old.type == "km" and old.value and isinstance(new.value, int) and new.value >= 100:
        label(old, old.type, old.field, int(old.value) + new.value / 1000)  # "47 mais 200, digo, mais 700"
    elif old.type in ("integer", "km", NUMBER):
        label(old, old.type, old.field, float(new.value) if old.type == "km" and new.value is not None else new.value)
    elif old.type == "time" and isinstance(new.value, int) and 24 < new.value < 60 and old.value:
        label(old, old.type, old.field, f"{old.value[:3]}{new.value}")
    else:
        label(old, old.type, old.field, None)
    old.asked = old.asked or new.asked
