"""The Folha de Licenciamento, which the Operador de Circulação hands to a driver under BLT (RO 1.2.4.12)."""

from trainer.roles.post import Member
from trainer.session.apparatus import Apparatus, Command, choose


class Tickets(Apparatus):
    COMMANDS = {"ticket": Command(("shunter",), "works.help_ticket", ("folha",))}

    def offers(self, who: Member, name: str) -> bool:
        return self.line.working == "ticket" and super().offers(who, name)

    def do_ticket(self, who: Member, argument: str) -> None:
        typed_train, _, typed_place = argument.partition(" ")
        train = choose(typed_train, self.world.trains, "party")
        to = choose(typed_place, (yard.name for yard in self.line.yards), "place")
        yard = self.line.yard_at(self.world.trains[train].km)
        if yard is None or yard.name != who.at:
            self.refuse(who, "train_not_here")
        else:
            self.world.note("ticket", who.id, (who.id, train), train=train, from_=yard.name, to=to)

    def arguments(self, who: Member, name: str) -> list[str]:
        return [f"{train} {yard.name}" for train in self.world.trains for yard in self.line.yards]
