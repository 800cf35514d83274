"""Times of day. The simulated clock counts seconds from the midnight before a session starts."""

DAY = 24 * 3600


def hhmm(seconds: float) -> str:
    return hhmmss(seconds)[:5]


def hhmmss(seconds: float) -> str:
    minutes, second = divmod(int(seconds) % DAY, 60)
    return f"{minutes // 60:02}:{minutes % 60:02}:{second:02}"


def seconds_of(clock: str, near: float | None = None) -> int:
    """`"09:30"` as seconds; with `near`, on whichever day puts it closest to that moment."""
    hours, minutes = clock.split(":")[:2]
    seconds = int(hours) * 3600 + int(minutes) * 60
    return seconds if near is None else seconds + DAY * round((near - seconds) / DAY)


def deadline(clock: str, said_at: int) -> int:
    """The moment that "until 09:30" means: up to eighteen hours ahead, or else one that has already passed."""
    return seconds_of(clock, near=said_at + DAY // 4)
