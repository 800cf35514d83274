"""Number words become figures, and figures are read as integers, kilometres, times and durations.

Each reader takes the index of a token and gives the value with the index after it, or None.
"""

import re
from itertools import groupby
from typing import NamedTuple

from trainer.radio.reading.spelling import BROKEN_NUMBER
from trainer.radio.reading.tokens import STOP, Token, detail, tags_at

_IN_A_NUMBER = frozenset({"NUMBER", "NUMBER_AND", "POINT", "PLUS", BROKEN_NUMBER})
_PERIODS = frozenset({"AM", "PM"})
_LONGEST = 9
"""Digits in a number that is worth reading."""


class Clock(NamedTuple):
    value: str | None
    """None for a time that no day has."""
    end: int
    plain: bool
    """Its form alone shows it to be a time of day."""


def join_numbers(tokens: list[Token]) -> list[Token]:
    """ "cento e quinze" becomes one token, 115. "um zero três" stays three: what they make depends on the field."""
    if any(BROKEN_NUMBER in token.tags for token in tokens):
        tokens = _without_broken_numbers(tokens)
    tokens = _without_stutters(tokens)
    joined, index = [], 0
    while index < len(tokens):
        token = tokens[index]
        start, index = index, index + 1
        if "NUMBER" in token.tags:
            value, index = _cardinal(tokens, start)
            token.digits, token.asked = str(value), tokens[index - 1].asked
            if index > start + 1:
                token.tags = frozenset({"NUMBER"})
        elif "DOUBLE" in token.tags and "NUMBER" in tags_at(tokens, index) and _worth(tokens[index]) < 10:
            token.digits = str(_worth(tokens[index]))
        joined.append(token)
    return joined


def _without_stutters(tokens: list[Token]) -> list[Token]:
    """ "sete e e trinta", "trinta e trinta e oito", "uma uma hora". With no unit, a digit said twice is two digits."""
    kept: list[Token] = []
    for index, token in enumerate(tokens):
        again = not token.pause and bool(kept) and kept[-1].word == token.word
        unit = tags_at(tokens, index + 1)
        counted = "NUMBER" in token.tags and ("HOURS" in unit or detail(unit, "after:"))
        if again and (counted or not token.tags.isdisjoint(("NUMBER_AND", "PREFIX"))):
            continue
        kept.append(token)
        words = [each.word for each in kept[-4:]]
        if "NUMBER_AND" in token.tags and words[:2] == words[2:] and "NUMBER" in kept[-2].tags:
            del kept[-2:]
    return kept


def _without_broken_numbers(tokens: list[Token]) -> list[Token]:
    """One mistyped word spoils the whole number: "quarnta e cinco" must not be read as 5."""
    kept: list[Token] = []
    for _, group in groupby(tokens, key=lambda token: token.tags.isdisjoint(_IN_A_NUMBER)):
        run = list(group)
        if any(BROKEN_NUMBER in token.tags for token in run):
            run[0].tags, run[0].exact = frozenset({BROKEN_NUMBER}), False
            del run[1:]
        kept += run
    return kept


def _worth(token: Token) -> int:
    return int(detail(token.tags, "number:")[0])


def _cardinal(tokens: list[Token], index: int) -> tuple[int, int]:
    total, value = 0, _worth(tokens[index])
    room = _room(value) if "DIGIT_ONLY" not in tokens[index].tags else 0
    index += 1
    while True:
        ahead = index + ("NUMBER_AND" in tags_at(tokens, index))
        tags = tags_at(tokens, ahead)
        if "NUMBER" not in tags or "DIGIT_ONLY" in tags:
            return total + value, index
        worth = _worth(tokens[ahead])
        if "TIMES" in tags and ahead == index and 0 < value < worth:
            value, room = value * worth, worth
            if worth >= 1000:
                total, value = total + value, 0
        elif 0 < worth < room:
            if value >= 1000:
                total, value = total + value, 0
            value, room = value + worth, _room(worth)
        else:
            return total + value, index
        index = ahead + 1


def _room(value: int) -> int:
    """What may still be added after this word: units after "vinte", tens after "cento"."""
    return next((size for size in (1000, 100, 10) if value >= max(size, 20) and value % size == 0), 0)


def whole(tokens: list[Token], index: int, pause: int = 0) -> str:
    """The digits of a token that is a whole number and follows no longer a pause than this."""
    if index < len(tokens) and tokens[index].pause <= pause and tokens[index].digits.isdigit():
        return tokens[index].digits[: _LONGEST + 1]
    return ""


def digit_run(tokens: list[Token], index: int) -> tuple[str, int]:
    """A number, or digits said one by one."""
    digits = whole(tokens, index, STOP)
    index += 1
    if len(digits) == 1:
        while len(following := whole(tokens, index)) == 1 and len(digits) < _LONGEST:
            article = "ARTICLE" in tokens[index].tags and _ordinary(tokens, index + 1)
            stutter = following == digits and "NUMBER_AND" in tags_at(tokens, index + 1)  # "duas duas e meia"
            if article or stutter or ("HOURS" in tags_at(tokens, index + 1) and tokens[index + 1].glued):
                break
            digits, index = digits + following, index + 1
    return digits, index


def _ordinary(tokens: list[Token], index: int) -> bool:
    """Whether a plain word comes next, which makes the "um" before it an article."""
    tags = tags_at(tokens, index)
    if index >= len(tokens) or tokens[index].pause or tokens[index].digits:
        return False
    return not tags or ("SERVICE" in tags and not detail(tags, "after:") and not detail(tags, "before:"))


def kilometre(tokens: list[Token], index: int) -> tuple[float, int]:
    """47, 47,5, "47 vírgula 5", "47 mais 500", "47 e 500" and "47 e meio"."""
    if not tokens[index].digits.isdigit():
        return float(re.sub("[,:]", ".", tokens[index].digits[: 2 * _LONGEST])), index + 1
    digits, index = digit_run(tokens, index)
    tags = tags_at(tokens, index)
    if "AND" in tags and "HALF" in tags_at(tokens, index + 1):
        return int(digits) + 0.5, index + 2
    if whole(tokens, index + 1):
        part, end = digit_run(tokens, index + 1)
        if "POINT" in tags:
            if part.strip("0") == "" and (more := whole(tokens, end)):
                part, end = part + more, end + 1
            return float(f"{digits}.{part}"), end
        if "PLUS" in tags or ("AND" in tags and len(part) == 3 and part.endswith("0")):
            return round(int(digits) + int(part) / 1000, 3), end + ("METRES" in tags_at(tokens, end))
    if len(metres := whole(tokens, index)) == 3 and metres.endswith("00"):
        return round(int(digits) + int(metres) / 1000, 3), index + 1
    return float(digits), index


def duration(tokens: list[Token], index: int) -> tuple[int, int] | None:
    """Minutes that are said with hours: "uma hora e meia", "2h", "1h30", "two and a half hours"."""
    figure = tokens[index].digits
    if not figure.isdigit():
        hours, rest = re.split("[.,:]", figure[:_LONGEST] + ".0")[:2]
        if ":" in figure:
            return int(hours) * 60 + int(rest or 0), index + 1 + ("HOURS" in tags_at(tokens, index + 1))
        return (round(float(f"{hours}.{rest}") * 60), index + 2) if "HOURS" in tags_at(tokens, index + 1) else None
    minutes, index = int(figure[:_LONGEST]) * 60, index + 1
    if "AND" in tags_at(tokens, index) and "HALF" in tags_at(tokens, index + 1):
        minutes, index = minutes + 30, index + 2
    if "HOURS" not in tags_at(tokens, index):
        return None
    extra, index = _minutes_after(tokens, index + 1)
    return minutes + extra, index


def _minutes_after(tokens: list[Token], index: int) -> tuple[int, int]:
    """The minutes that follow an hour, or 0 where there are none."""
    ahead = index + ("AND" in tags_at(tokens, index))
    if "HALF" in tags_at(tokens, ahead) and (ahead > index or not whole(tokens, ahead + 1)):
        return 30, ahead + 1
    if whole(tokens, ahead):
        digits, end = digit_run(tokens, ahead)
        unit = tags_at(tokens, end)
        article = "ARTICLE" in tokens[ahead].tags and _ordinary(tokens, end)
        if len(digits) <= 2 and not article and ("MINUTES" in unit or not detail(unit, "after:")):
            return int(digits), end + ("MINUTES" in unit)
    return 0, index


def clock(tokens: list[Token], index: int) -> Clock | None:
    figure = tokens[index].digits
    plain = False
    if not figure.isdigit():
        hours, minutes = re.split("[.,:]", figure)
        if len(hours) > 2 or len(minutes) != 2:
            return None
        hour, minute, end, plain = int(hours), int(minutes), index + 1, ":" in figure
    elif relative := from_the_hour(tokens, index):
        (hour, minute, end), plain = relative, True
    else:
        digits, end = digit_run(tokens, index)
        if digits.strip("0") == "" and len(following := whole(tokens, end)) == 3:
            digits, end = digits + following, end + 1
        elif "TIMES" in tags_at(tokens, end):
            digits, end = digits + "00", end + 1
        if len(digits) > 4:
            return None
        if len(digits) > 2 and not (len(digits) == 3 and digits[0] == "0"):
            hour, minute = divmod(int(digits), 100)
        else:
            if len(digits) == 3:
                digits, end = digits[:2], end - 1
            said_hours = "HOURS" in tags_at(tokens, end)
            plain = "NAMED_HOUR" in tokens[index].tags or (said_hours and tokens[end].glued)
            minute, after = _minutes_after(tokens, end + said_hours)
            hour, end = int(digits), after
    end += "HOURS" in tags_at(tokens, end)
    if not tags_at(tokens, end).isdisjoint(_PERIODS):
        hour, end, plain = _in_period(hour, tokens[end]), end + 1, True
    elif period := next((each for each in tokens[max(0, index - 2) : index] if each.tags & _PERIODS), None):
        hour = _in_period(hour, period)  # "de tarde, às quatro"
    if hour > 24 or minute > 59:
        return Clock(None, end, plain)
    total = (hour * 60 + minute) % (24 * 60)
    return Clock(f"{total // 60:02}:{total % 60:02}", end, plain)


def _in_period(hour: int, period: Token) -> int:
    night = "NIGHT" in period.tags and (hour == 12 or hour < 5)
    return hour if hour > 12 else hour % 12 + 12 * ("PM" in period.tags and not night)


def is_lone(tokens: list[Token], index: int) -> bool:
    """Whether nothing but a preposition suggests a time: "at 10" may as well be a speed."""
    time = clock(tokens, index)
    return time is not None and time.end == index + 1 and not time.plain and len(tokens[index].digits) <= 2


def from_the_hour(tokens: list[Token], index: int) -> tuple[int, int, int] | None:
    """ "quinze pras duas", "ten past nine", "half nine": the hour, the minutes to add to it, and the end."""
    minutes = int(whole(tokens, index, STOP))
    if "HALF" in tokens[index].tags and minutes == 30 and 0 < int(whole(tokens, index + 1) or 0) <= 12:
        return int(whole(tokens, index + 1)), minutes, index + 2
    link = index + 1 + ("MINUTES" in tags_at(tokens, index + 1))
    tags = tags_at(tokens, link)
    ahead = link + 1 + ("FILLER" in tags_at(tokens, link + 1) and not whole(tokens, link + 1))
    hour = whole(tokens, ahead)
    if not hour or int(hour) > 24 or not 0 < minutes <= 30 or detail(tags_at(tokens, ahead + 1), "after:"):
        return None
    spoken = minutes % 5 == 0 and "NUMBER" in tokens[index].tags
    if "PAST_HOUR" in tags:
        return int(hour), minutes, ahead + 1
    if "TO_HOUR" in tags and (link > index + 1 or spoken) and not whole(tokens, ahead + 1):
        return int(hour), -minutes, ahead + 1
    return None
