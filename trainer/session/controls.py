"""All the apparatus of a session, as one set of commands."""

from trainer.errors import BadInput
from trainer.files.documents import unknown
from trainer.plugins import plugin
from trainer.railway.world import World
from trainer.roles.post import Member
from trainer.session.apparatus import Apparatus, Command, Panel, folded
from trainer.session.exercise import Incident, Setup


class Controls:
    def __init__(self, world: World, setup: Setup) -> None:
        settings = setup.exercise.apparatus
        names = dict.fromkeys((*setup.book.apparatus, *settings))
        self.apparatus = [
            plugin("trainer.session.apparatus", name, Apparatus)(world, setup, settings.get(name, {})) for name in names
        ]

    @property
    def busy(self) -> bool:
        return any(each.busy for each in self.apparatus)

    def tick(self) -> None:
        for each in self.apparatus:
            each.tick()

    def commands(self, who: Member) -> dict[str, Command]:
        return {name: apparatus.COMMANDS[name] for name, apparatus in self._offered(who).items()}

    def arguments(self, who: Member, name: str) -> list[str]:
        return self._offered(who)[name].arguments(who, name)

    def localised(self, who: Member, name: str, argument: str, lang: str) -> str:
        apparatus = self._offered(who).get(name)
        return apparatus.localised(argument, lang) if apparatus else argument

    def panels(self, who: Member, lang: str) -> list[Panel]:
        return sorted((panel for each in self.apparatus for panel in each.panels(who, lang)), key=lambda p: p.last)

    def operate(self, who: Member, command: str) -> tuple[str, str]:
        """Carry out `go Magé`; returns the command's own name and its argument."""
        typed, _, argument = command.strip().partition(" ")
        names = {folded(alias): name for name, each in self.commands(who).items() for alias in (name, *each.aliases)}
        if folded(typed) not in names:
            raise BadInput(unknown("command", f"/{typed}", (f"/{name}" for name in (*names, "wait"))))
        name = names[folded(typed)]
        getattr(self._offered(who)[name], f"do_{name}")(who, argument.strip())
        return name, argument.strip()

    def befall(self, incident: Incident) -> None:
        handlers = {
            name[3:]: getattr(each, name) for each in self.apparatus for name in dir(each) if name.startswith("on_")
        }
        if incident.what not in handlers:
            raise BadInput(unknown("incident", incident.what, (*handlers, "radio_failure", "radio_restored")))
        handlers[incident.what](**{("from_" if key == "from" else key): value for key, value in incident.facts.items()})

    def _offered(self, who: Member) -> dict[str, Apparatus]:
        """Where two pieces of apparatus have a command of one name, the one named later has it."""
        return {name: each for each in self.apparatus for name in each.COMMANDS if each.offers(who, name)}
