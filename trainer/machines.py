"""The base of every state machine: a `transitions` table, built once for the class and shared by its instances."""

from functools import cache
from typing import Any, ClassVar

from transitions import Machine

Row = tuple[str, str | tuple[str, ...], str]
"""Trigger, source state or states ("*" for any), and destination."""


class StateMachine:
    STATES: ClassVar[tuple[str, ...]] = ("ready",)
    """The first is the initial state."""
    TRANSITIONS: ClassVar[tuple[Row, ...]] = ()

    def __init__(self) -> None:
        self.state = self.STATES[0]

    def fire(self, trigger: str) -> bool:
        """Follow `trigger` if the table allows it from here. People skip steps, so a refusal is no error;
        a trigger that the table does not have is one."""
        event = _machine(self.STATES, self.TRANSITIONS).events[trigger]
        return self.state in event.transitions and bool(event.trigger(self))

    @classmethod
    def diagram(cls) -> str:
        """The table as a Mermaid state diagram."""
        arrows: dict[tuple[str, str], list[str]] = {}
        for trigger, sources, destination in cls.TRANSITIONS:
            for source in (sources,) if isinstance(sources, str) else sources:
                arrows.setdefault(("any" if source == "*" else source, destination), []).append(trigger)
        rows = [f"    {source} --> {to}: {', '.join(triggers)}" for (source, to), triggers in arrows.items()]
        return "\n".join(["stateDiagram-v2", f"    [*] --> {cls.STATES[0]}", *rows])


@cache
def _machine(states: tuple[str, ...], table: tuple[Row, ...]) -> Machine:
    rows: list[Any] = [
        [trigger, source if isinstance(source, str) else list(source), to] for trigger, source, to in table
    ]
    return Machine(model=None, states=list(states), initial=states[0], transitions=rows, auto_transitions=False)
