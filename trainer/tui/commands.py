"""A seat's `/commands` in the trainee's language: their names, their help and their completion."""

from collections.abc import Iterable
from dataclasses import dataclass

from trainer.errors import BadInput
from trainer.files.documents import unknown
from trainer.messages import tr
from trainer.session.apparatus import Command, folded
from trainer.session.script import WAIT_NAMES
from trainer.session.session import Session

WAIT = Command((), "desk.help_wait", tuple(name[1:] for name in WAIT_NAMES[1:]))


@dataclass(frozen=True, slots=True)
class Offer:
    """Something that can be entered, or begun."""

    text: str
    argument: str = ""
    """What is still to be typed after it, as the help writes it."""
    help: str = ""

    @property
    def usage(self) -> str:
        return f"{self.text} {self.argument}".rstrip()


class Commands:
    def __init__(self, session: Session, lang: str) -> None:
        self._controls, self._member, self._lang = session.controls, session.trainee.member, lang

    def _table(self) -> dict[str, Command]:
        return {**self._controls.commands(self._member), "wait": WAIT}

    def _spelt(self, name: str, command: Command) -> str:
        return f"/{command.aliases[0] if self._lang == 'pt-BR' and command.aliases else name}"

    def _offer(self, name: str, command: Command) -> Offer:
        argument, _, words = tr(command.help, self._lang).partition("—")
        return Offer(self._spelt(name, command), argument.strip(), words.strip())

    def _arguments(self, name: str) -> list[str]:
        return [] if name == "wait" else self._controls.arguments(self._member, name)

    def offers(self) -> list[Offer]:
        return [self._offer(name, command) for name, command in self._table().items()]

    def check(self, text: str, others: Iterable[str] = ()) -> None:
        """Refuses a command that the seat lacks, naming the nearest as the trainee would spell them."""
        word, table = text.strip().partition(" ")[0], self._table()
        known = {folded(f"/{alias}") for name, command in table.items() for alias in (name, *command.aliases)}
        if word.startswith("/") and folded(word) not in known:
            raise BadInput(unknown("command", word, [*(self._spelt(*each) for each in table.items()), *others]))

    def localised(self, text: str) -> str:
        """`/go Magé` as the trainee would type it. Any other text is left as it is."""
        name, space, rest = text.partition(" ")
        command = self._table().get(name[1:]) if name.startswith("/") else None
        if command is None:
            return text
        return (
            self._spelt(name[1:], command) + space + self._controls.localised(self._member, name[1:], rest, self._lang)
        )

    def complete(self, typed: str) -> list[Offer]:
        """The commands that start so; after a space, the arguments that do, or failing those the command's help."""
        if not typed.startswith("/"):
            return []
        word, space, rest = typed[1:].partition(" ")
        word, words, found = folded(word), folded(rest).split(), []
        for name, command in self._table().items():
            offer, names = self._offer(name, command), [folded(each) for each in (name, *command.aliases)]
            if not space and any(each.startswith(word) for each in names):
                found.append(offer)
            elif space and word in names:
                fitting = [each for each in self._arguments(name) if _fits(words, folded(each).split())]
                return [Offer(f"{offer.text} {each}") for each in fitting] or [offer]
        return found

    def about(self, thing: str) -> list[Offer]:
        """What this seat can do with a signal, a set of points or a place."""
        return [
            Offer(f"{offer.text} {argument}", help=offer.help)
            for name, command in self._table().items()
            for offer in [self._offer(name, command)]
            for argument in self._arguments(name)
            if argument == thing or argument.startswith(f"{thing} ")
        ]


def _fits(typed: list[str], words: list[str]) -> bool:
    """Each typed word starts one of the words, in order."""
    rest = iter(words)
    return all(any(word.startswith(start) for word in rest) for start in typed)
