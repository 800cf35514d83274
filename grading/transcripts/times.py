"""Times as transcripts write them, and the one clock that they make."""

import re
from contextlib import suppress
from dataclasses import dataclass
from datetime import date

from trainer.clock import DAY

NEXT_DAY = 2 * 3600
"""A time this much earlier than the row before is on the next day. Less is a clock or a typist out of step."""

_DATE = (
    r"(?P<date>\d{1,4}[-/.]\d{1,2}[-/.]\d{1,4}|\d{1,2}/\d{1,2}"
    r"|(?:\d{1,2}(?:[-/ ]| de )[a-zç]{3,9}\.?|[a-z]{3,9}\.? \d{1,2},?)(?:[-/ ]| de )(?:\d{4}|\d\d(?= )))"
)
_STAMP = re.compile(
    rf"[\[(]? ?(?:{_DATE}(?:T|,? (?:- |[àa]s |at )?))?"
    r"(?P<hour>\d{1,2})(?:[:.]|\s?h\s?)(?P<minute>\d\d)(?:(?:[:.']|m(?:in)?)(?P<second>\d\d)(?:[.,]\d{1,9})?s?)?(?!\d)"
    r"(?:\s?(?:min|hs?|m)\b)?(?:\s?(?P<half>[ap])\.?\s?m\b\.?)?(?:Z\b|\s?[-+]\d\d:?\d\d\b|\s(?:UTC|BRT)\b)? ?[\])]?",
    re.IGNORECASE | re.ASCII,
)
_FULL_HOUR = re.compile(r"^([\[(]?\d{1,2})h(?=[\])]| [^\d]|$)", re.IGNORECASE)
_ONLY_DATE = re.compile(rf"\W{{0,20}}{_DATE}(?: 00:00:00)?\W{{0,20}}", re.IGNORECASE)
_SERIAL = re.compile(r"(0|[3-6][0-9]{4})[.,]([0-9]{3,20})")
_EXCEL_EPOCH = date(1899, 12, 30).toordinal()


@dataclass(frozen=True, slots=True)
class Stamp:
    seconds: int
    """From midnight."""
    days: tuple[int, ...] = ()
    """The days that its date could be, as ordinals: 01/02 is either of two."""


def leading_time(text: str) -> tuple[Stamp | None, str] | None:
    """The time that `text` opens with, and the rest. The stamp is None for an impossible time, such as 25:70."""
    text = _FULL_HOUR.sub(r"\1h00", text)
    if not (match := _STAMP.match(text)):
        return None
    hour, minute, second = int(match["hour"]), int(match["minute"]), int(match["second"] or 0)
    if match["half"] and hour <= 12:
        hour = hour % 12 + (12 if match["half"] in "pP" else 0)
    seconds = hour * 3600 + minute * 60 + second
    possible = minute < 60 and second < 60 and (hour < 24 or (hour, minute) == (24, 0))
    return Stamp(seconds % DAY, _days(match["date"] or "")) if possible else None, text[match.end() :]


def cell_time(text: str) -> Stamp | None:
    """A cell that holds a time and nothing else. A spreadsheet may have left it as a fraction of a day."""
    if serial := _SERIAL.fullmatch(text):
        days = (_EXCEL_EPOCH + int(serial[1]),) if serial[1] != "0" else ()
        return Stamp(round(float(f"0.{serial[2]}") * DAY) % DAY, days)
    found = leading_time(text.removeprefix("'"))
    return found[0] if found and not found[1].strip() else None


def only_date(text: str) -> tuple[int, ...] | None:
    """The days of a cell or a line that holds just a date."""
    match = _ONLY_DATE.fullmatch(text)
    return _days(match["date"]) if match else None


def _days(written: str) -> tuple[int, ...]:
    numbers = [int(each) for each in re.findall(r"[0-9]+", written)]
    if len(numbers) != 3:
        return ()
    one, two, three = numbers
    year = three + 2000 if three < 100 else three
    days = []
    for each in [(one, two, three)] if one > 31 else [(year, two, one), (year, one, two)]:
        with suppress(ValueError):
            days.append(date(*each).toordinal())
    return tuple(days)


class Clock:
    """Seconds from the midnight before the first row. It never runs backwards."""

    def __init__(self) -> None:
        self._now: int | None = None
        self._day = 0
        self._dated: tuple[tuple[int, ...], int] = (), 0

    def at(self, stamp: Stamp) -> int:
        """Only the gap between two dates matters, so they are read in the order that puts them closest."""
        days, day = self._dated
        if stamp.days and stamp.days != days:
            gaps = [new - old for new, old in zip(stamp.days * 2, days * 2, strict=False) if new >= old]
            self._day = max(self._day, day + min(gaps, default=0))
            self._dated = stamp.days, self._day
        time = self._day * DAY + stamp.seconds
        if self._now is not None and time <= self._now - NEXT_DAY:
            self._day, time = self._day + 1, time + DAY
        elif self._now is not None and not stamp.days and self._day and time > self._now + DAY - NEXT_DAY:
            time = self._now  # 23:59 written just after 00:00
        self._now = max(time, self._now or 0)
        return self._now
