"""A pair of electric token instruments, one at each end of a single-line section."""

from dataclasses import dataclass
from typing import Literal

Indication = Literal["in", "going", "coming"]
BELL = {"attention": 1, "acknowledge": 2, "request": 3, "departed": 4, "arrived": 5, "cancel": 6}
"""Each bell signal and its beats. The numbers are this project's own."""


@dataclass(slots=True, eq=False)
class Token:
    """A staff, engraved with the two ends of its section."""

    ends: tuple[str, str]
    carried: bool = False
    """It has been through the section on a train since it left the instrument."""


class TokenInstruments:
    """Current from one end frees one token at the other, and only while none is out."""

    def __init__(self, ends: tuple[str, str], stock: int) -> None:
        self.ends, self.stock = ends, dict.fromkeys(ends, stock)
        self.out: Token | None = None
        self.current_at: str | None = None
        """The end that current is being sent to. Both galvanometers show it until that end cuts it."""
        self._freed = False
        self._taken_at = ""

    def other(self, end: str) -> str:
        return self.ends[end == self.ends[0]]

    def send_current(self, sender: str) -> bool:
        """Whether it frees a token."""
        if self.out:
            return False
        self.current_at, self._freed = self.other(sender), True
        return True

    def cut_current(self, end: str) -> bool:
        if self.current_at != end:
            return False
        self.current_at, self._freed = None, False
        return True

    def withdraw(self, end: str) -> Token | None:
        if not (self._freed and self.current_at == end and self.stock[end]):
            return None
        self.stock[end] -= 1
        self.out, self._freed, self._taken_at = Token(self.ends), False, end
        return self.out

    def stow(self, end: str, token: Token) -> bool:
        """Either end takes the token back. One of another section does not fit."""
        if token is not self.out:
            return False
        self.stock[end] += 1
        self.out = self.current_at = None
        return True

    def indication(self, end: str) -> Indication:
        return "in" if self.out is None else "going" if end == self._taken_at else "coming"
