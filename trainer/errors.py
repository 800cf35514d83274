"""The one error that is the user's to mend, and the suggestion that goes with a wrong name."""

from collections.abc import Iterable
from difflib import get_close_matches
from os import PathLike


class BadInput(Exception):
    """Input that cannot be used. Commands print it as one message and exit with status 2."""

    def __init__(self, cause: str, file: str | PathLike[str] | None = None, line: int | None = None) -> None:
        self.cause, self.file, self.line = cause, file, line
        where = ":".join(str(part) for part in (file, line) if part is not None)
        super().__init__(f"{where}: {cause}" if where else cause)


def nearest(name: str, valid: Iterable[str], most: int = 5) -> list[str]:
    """The valid names most like `name`; all of them when they are few."""
    by_folded = {choice.casefold(): choice for choice in valid}
    return [by_folded[match] for match in get_close_matches(name.casefold()[:80], by_folded, n=most, cutoff=0)]
