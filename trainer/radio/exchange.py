"""Order, read-back, confirmation (RO 1.4.1.2, 1.4.1.6): the one small machine that all roles share."""

from collections.abc import Mapping
from typing import Any, final

from trainer.machines import StateMachine
from trainer.radio.acts import Act, ActSpec
from trainer.radio.calls import Party

FAULTY = ("misread", "incomplete", "intruded")
_ANSWERABLE = ("sent", "repeated", *FAULTY, "let_stand", "queried", "unclear")


@final
class Exchange(StateMachine):
    """One order, request or report, from its sending until both sides are done with it."""

    STATES = (
        "sent",
        "queried",
        "repeated",
        *FAULTY,
        "unclear",
        "agreed",
        "let_stand",
        "answered",
        "challenged",
        "withdrawn",
    )
    TRANSITIONS = (
        ("ask_again", ("sent", "unclear"), "queried"),
        ("read_back", _ANSWERABLE, "repeated"),
        ("read_back_wrongly", (*_ANSWERABLE, "agreed"), "misread"),
        ("read_back_in_part", ("sent", "queried", "unclear", "incomplete", "intruded"), "incomplete"),
        ("another_reads_back", ("sent", "queried"), "intruded"),
        ("garble", ("sent", "misread", "incomplete"), "unclear"),
        ("confirm", ("repeated", "unclear"), "agreed"),
        ("confirm", FAULTY, "let_stand"),
        ("send_again", _ANSWERABLE, "sent"),
        ("answer", ("sent", "queried", "unclear"), "answered"),
        ("challenge", (*_ANSWERABLE, "agreed"), "challenged"),
        ("withdraw", _ANSWERABLE, "withdrawn"),
    )

    def __init__(self, index: int, time: int, act: Act, spec: ActSpec, sender: Party, receiver: Party | None) -> None:
        super().__init__()
        self.index, self.time, self.act, self.spec = index, time, act, spec
        """`index` is the call's place in the log."""
        self.id = -1
        self.sender, self.receiver = sender, receiver
        self.touched = time
        """When either side last spoke of it."""
        self.calls = 1
        """Times sent in a row with no reply."""
        self.replied = False
        self.repeat_asked = False
        self.relayed = False
        self.beside: Mapping[str, Any] = {}
        """Values said with it that it has no field for."""
        self.confirmed = False
        """The sender has accepted a reply, rightly or not, so the receiver may have acted on it."""
        self.retracted = False
        """The sender took it back before anybody had replied."""
        self.echo: dict[str, Any] = {}
        """What the receiver has repeated; a later value replaces an earlier one."""
        self.echoed_at: int | None = None
        self.wrong: tuple[str, ...] = ()
        self.missing: tuple[str, ...] = ()
        self.intruder: Party | None = None
        """Another train that took the order for its own and has not been stopped."""

    @property
    def is_order(self) -> bool:
        return self.spec.kind == "order"

    @property
    def live(self) -> bool:
        return self.state not in ("challenged", "withdrawn")

    @property
    def open(self) -> bool:
        """Somebody still owes a word."""
        return self.state in ("sent", "queried", "repeated", "unclear", *FAULTY)

    @property
    def understood(self) -> bool:
        """The receiver has repeated it rightly."""
        return self.state in ("repeated", "agreed")

    @property
    def heard(self) -> Act:
        """The order as its receiver believes it to be."""
        return Act(self.act.kind, {**self.act.fields, **{name: self.echo[name] for name in self.wrong}})

    def confirm(self) -> None:
        """The sender accepts the reply. Where a read-back is only advised, an acknowledgement is enough."""
        if self.state == "incomplete" and self.spec.readback == "advised":
            self.fire("read_back")
        self.confirmed |= self.fire("confirm")

    def compare(self, values: Mapping[str, Any], mentioned: set[Any], implied: Mapping[str, Any]) -> None:
        """Take in a repeat. `mentioned` are places said elsewhere in the call; `implied` values go without saying."""
        self.echo.update(values)
        due, echo = self.act.fields, self.echo
        if len(self.spec.unordered) == 2:
            one, other = self.spec.unordered
            crossed = any(a in echo and echo[a] == due.get(b) != due.get(a) for a, b in ((one, other), (other, one)))
            if crossed and echo.get(one) != echo.get(other):
                swapped = {one: echo.pop(other, None), other: echo.pop(one, None)}
                echo.update({name: value for name, value in swapped.items() if value is not None})
        for name, value in due.items():
            if name not in echo and (value in mentioned or implied.get(name) == value):
                echo[name] = value
        self.wrong = tuple(name for name in due if name in echo and not same(name, due[name], echo[name]))
        alternatives = [need.split("|") for need in self.spec.needs if "|" in need]
        self.missing = tuple(
            name
            for name in due
            if name not in echo
            and name != "train"
            and not any(name in group and any(each in echo for each in group) for group in alternatives)
        )


def same(name: str, one: Any, other: Any) -> bool:
    """Whether two values of a field agree. A prefix may be said by its digits alone."""
    if name in ("train", "other") and (str(one).isdigit() or str(other).isdigit()):
        return _digits(one) == _digits(other)
    return bool(one == other)


def _digits(prefix: object) -> str:
    return "".join(filter(str.isdigit, str(prefix)))
