"""Who is named, and who says that they are speaking."""

from collections.abc import Mapping

from trainer.radio.calls import Name
from trainer.radio.phraseology import RoleWords
from trainer.radio.reading.thresholds import MARKER_REACH
from trainer.radio.reading.tokens import Token, detail, tags_at

_NAME = frozenset({"NAME"})
_NOT_A_NAME = frozenset({"FILLER", "ROLE", "OVER", "SELF", "SELF_AFTER", "POLITE", "NOT", "VALUE", "MARKER"})


def read_names(tokens: list[Token], roles: Mapping[str, RoleWords], driver: str) -> tuple[list[Name], Name | None]:
    """Tags the names among the tokens: NAME for each, and SPEAKER for the speaker's own."""
    found: list[tuple[Name, int, int]] = []
    index = 0
    while index < len(tokens):
        token, start = tokens[index], index
        if "ROLE" in token.tags:
            role = detail(token.tags, "role:")[0]
            name, index = _whose(tokens, index, roles[role].named)
            found.append((Name(role, name), start, index))
        elif token.type == "train" and driver and token.field == "train":
            found.append((Name(driver, token.value or ""), start, index))
        elif _gives_own_name(tokens, index) and any(each.named == "person" for each in roles.values()):
            token.tags, token.word, token.exact = _NAME, "", True
            found.append((Name("", token.raw.title()), start, index))
        index += 1
    speaker = None
    for order, (who, start, end) in enumerate(found):
        for token in tokens[start : end + 1]:
            token.tags |= _NAME
        calls = order == 0 and len(found) > 1 and found[1][1] == end + 2 and "CALLING" in tags_at(tokens, end + 1)
        if speaker is None and (calls or _introduced(tokens, start) or _signs_off(tokens, end, found, order)):
            speaker = who
            tokens[end].tags |= {"SPEAKER"}
    names = list(dict.fromkeys(who for who, _, _ in found))
    return [who for who in names if who.name or sum(other.role == who.role for other in names[:9]) == 1], speaker


def _whose(tokens: list[Token], index: int, named: str) -> tuple[str, int]:
    """The name that follows the word for a role, and the index of the last token of the two."""
    if named == "person":
        if index + 1 < len(tokens) and _is_a_name(person := tokens[index + 1]):
            person.tags, person.word, person.exact = _NAME, "", True
            return person.raw if person.raw.istitle() else person.raw.title(), index + 1
    elif named != "no":
        for ahead in range(index + 1, min(len(tokens), index + 1 + MARKER_REACH)):
            if tokens[ahead].type == named and not tokens[ahead].pause:
                name = tokens[ahead].value or ""
                if named == "place":
                    tokens[ahead].type, tokens[ahead].tags = "", _NAME
                return name, ahead
            if "FILLER" not in tags_at(tokens, ahead):
                break
    return "", index


def _is_a_name(token: Token) -> bool:
    if token.pause or token.parts or not token.raw.isalpha() or len(token.raw) < 2:
        return False
    if token.exact and not token.tags.isdisjoint(_NOT_A_NAME):
        return False
    # A long lower-case word that is one slip from a known one is that word: "encarregado solicitnado".
    return token.raw.istitle() or "SURNAME" in token.tags or not (token.exact or (token.tags and len(token.raw) > 7))


def _gives_own_name(tokens: list[Token], index: int) -> bool:
    """ "Aqui é o Almeida", "Costa speaking": a person's name with no role before it."""
    token = tokens[index]
    like_a_name = "SURNAME" in token.tags or (token.raw.istitle() and not token.tags)
    if token.type or not like_a_name or not token.raw.isalpha():
        return False
    second = index == 1 and token.pause and ("ROLE" in tokens[0].tags or tokens[0].type == "train")
    first = index == 0 and any(each.pause and each.tags & {"ROLE", "SELF"} for each in tokens[1:2])
    if first or second:  # "Rocha, Control", "Control, Rocha, all done"
        return True
    return _introduced(tokens, index) or (
        "SELF_AFTER" in tags_at(tokens, index + 1)
        and not tokens[index + 1].pause
        and "SELF" not in tokens[index + 1].tags
    )


def _introduced(tokens: list[Token], start: int) -> bool:
    for index in range(start - 1, max(-1, start - 1 - MARKER_REACH), -1):
        tags = tokens[index].tags
        if "SELF" in tags:
            return not tokens[index + 1].pause or index == 0 or tokens[index].pause > 0
        if "IS" in tags and not tokens[index + 1].pause and (index == 0 or "ROLE" in tokens[index - 1].tags):
            return True
        if tokens[index + 1].pause or "FILLER" not in tags or "OF" in tags:
            break
    return False


def _signs_off(tokens: list[Token], end: int, found: list[tuple[Name, int, int]], order: int) -> bool:
    """ "Controlador na escuta", "Costa here"; but in "UG101 aqui Controlador" the word belongs to the next name."""
    if "SELF_AFTER" not in tags_at(tokens, end + 1):
        return False
    return order + 1 == len(found) or "SELF" not in tokens[end + 1].tags or not _introduced(tokens, found[order + 1][1])
