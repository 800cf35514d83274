"""What people work with their hands: one module for each kind of apparatus, named by a rulebook or an exercise."""

from collections.abc import Iterable
from dataclasses import dataclass
from string import ascii_lowercase
from typing import Any, ClassVar, TypeVar

from pydantic import ValidationError

from trainer.errors import BadInput
from trainer.files.documents import Model, unknown
from trainer.files.text import unaccented
from trainer.messages import tr
from trainer.railway.events import Happening
from trainer.railway.world import World
from trainer.roles.post import Member
from trainer.session.exercise import Setup

M = TypeVar("M", bound=Model)


@dataclass(frozen=True, slots=True)
class Command:
    roles: tuple[str, ...]
    help: str
    """Message key of a text such as "PLACE — run, and stop there": the argument, a dash, and what it does."""
    aliases: tuple[str, ...] = ()
    """Other names for it: the Portuguese one first."""


@dataclass(frozen=True, slots=True)
class Panel:
    """Something that a seat sees. Several frames make an animation."""

    title: str
    frames: tuple[tuple[str, ...], ...]
    """Each frame's rows, as plain text: at most 26 columns, and 9 rows."""
    colours: tuple[tuple[str, str], ...] = ()
    """Pairs of a piece of text and the colour that it is drawn in. Nothing may depend on colour alone."""
    description: str = ""
    """The same in words, for a screen reader, where the frames are a drawing."""
    last: bool = False
    """It goes below the seat's other panels, so it is the first to be cut off."""


class Apparatus:
    """A command `NAME` is carried out by `do_NAME(who, argument)`, and an incident by `on_NAME(**facts)`.

    A command that makes no sense raises BadInput before it changes anything. One that cannot be carried out
    just now is refused with a happening, and stays in the log.
    """

    COMMANDS: ClassVar[dict[str, Command]] = {}

    def __init__(self, world: World, setup: Setup, settings: dict[str, Any]) -> None:
        self.world, self.line, self.setup, self.settings = world, world.line, setup, settings
        self.cast = {member.id: member for member in setup.exercise.cast}

    @property
    def busy(self) -> bool:
        """Something is under way that will come to an end by itself."""
        return False

    @property
    def in_motion(self) -> bool:
        """Something is moving that people have to watch, so the desk's clock must not hurry."""
        return False

    def tick(self) -> None:
        """One second has passed."""

    def see(self, happening: Happening) -> None:
        """A happening has been logged; the roles see it next."""

    def offers(self, who: Member, name: str) -> bool:
        return who.role in self.COMMANDS[name].roles

    def arguments(self, who: Member, name: str) -> list[str]:
        """What can follow a command, for completion."""
        return []

    def localised(self, argument: str, lang: str) -> str:
        """A command's argument in the trainee's language, where it holds words as well as names."""
        return argument

    def panels(self, who: Member, lang: str) -> list[Panel]:
        return []

    def holders(self, *roles: str) -> tuple[str, ...]:
        return tuple(member.id for member in self.cast.values() if member.role in roles)

    def refuse(self, who: Member, reason: str) -> None:
        """`reason` is a term of `messages/happening.yaml`."""
        self.world.note("refused", who.id, (who.id,), reason=reason)


def settings_of(model: type[M], name: str, settings: dict[str, Any]) -> M:
    """The settings that an exercise gives the apparatus `name`."""
    try:
        return model.model_validate(settings)
    except ValidationError as error:
        first = error.errors()[0]
        key = ".".join(map(str, (name, *first["loc"])))
        raise BadInput(tr("data.bad_value", key=key, problem=first["msg"])) from None


def folded(text: str) -> str:
    """Without accents, capitals or spare spaces."""
    return " ".join(unaccented(text).split())


def choose(typed: str, options: Iterable[str], what: str) -> str:
    """The option that was typed, or the only one that starts so or has that number, as 101 is UG101.

    `what` is a term of `messages/data.yaml`.
    """
    by_folded, wanted = {folded(option): option for option in options}, folded(typed)
    starting = [option for key, option in by_folded.items() if len(wanted) > 2 and key.startswith(wanted)]
    if wanted.isdigit() and not starting:
        starting = [option for key, option in by_folded.items() if key.lstrip(ascii_lowercase) == wanted]
    if wanted in by_folded or len(starting) == 1:
        return by_folded.get(wanted) or starting[0]
    raise BadInput(unknown(what, typed, by_folded.values()))
