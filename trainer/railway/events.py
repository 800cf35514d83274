"""What people do to the railway, and what happens on it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, final

EVERYONE = "*"


@dataclass(frozen=True, slots=True)
class Action:
    """Something done with the hands: `/go Magé` is the name `go` with the argument `Magé`."""

    time: int
    who: str
    name: str
    argument: str = ""
    model: str | None = None
    """For the trainee's own inputs: what the role's machine would have entered then; empty when it would wait."""

    @property
    def text(self) -> str:
        return f"/{self.name} {self.argument}".rstrip()


@final
@dataclass(frozen=True, slots=True)
class Happening:
    """Something true: a movement, a signal change, a fault. Only the parties in `seen_by` know of it."""

    time: int
    kind: str
    subject: str = ""
    facts: Mapping[str, Any] = field(default_factory=dict)
    seen_by: tuple[str, ...] = ()

    def get(self, name: str, default: Any = None) -> Any:
        return self.facts.get(name, default)

    def is_seen_by(self, who: str) -> bool:
        return who in self.seen_by or EVERYONE in self.seen_by
