"""Who is on the channel, and whom a name means."""

from collections.abc import Iterable

from trainer.files.text import fold
from trainer.radio.calls import Name, Party
from trainer.radio.exchange import same

DRIVER = "driver"
"""The role that is named by its train's prefix, in every rulebook."""


class Directory:
    def __init__(self, parties: Iterable[Party]) -> None:
        self.parties = {party.id: party for party in parties}
        self._by_role: dict[str, list[Party]] = {}
        for party in self.parties.values():
            self._by_role.setdefault(party.role, []).append(party)
        self._drivers = {party.name: party for party in self.of_role(DRIVER)}

    def of_role(self, role: str) -> list[Party]:
        return self._by_role.get(role, [])

    def first(self, role: str) -> Party | None:
        return next(iter(self.of_role(role)), None)

    def driver(self, prefix: str) -> Party:
        """The driver of a train. One who is not on the channel is made up, so that an order to him is on record."""
        if prefix.isdigit():
            alike = [party for name, party in self._drivers.items() if prefix in name and same("train", prefix, name)]
            prefix = alike[0].name if len(alike) == 1 else prefix
        return self._drivers.get(prefix) or Party(prefix, DRIVER, prefix)

    def find(self, name: Name) -> Party | None:
        """Whom `name` means; None when it could be several people, or nobody."""
        if name.role == DRIVER and name.name:
            return self.driver(name.name)
        if not name.role:
            return next((party for party in self.parties.values() if self.means(name, party)), None)
        holders = self.of_role(name.role)
        if len(holders) == 1:
            return holders[0]
        return next((party for party in holders if name.name and self.means(name, party)), None)

    def means(self, name: Name, party: Party) -> bool:
        """Whether saying `name` identifies `party`. A driver is identified only by his prefix."""
        if not name.role:  # a person's name alone
            return party.role != DRIVER and fold(name.name) in fold(party.name).split()
        if name.role != party.role:
            return False
        if party.role == DRIVER:
            return bool(name.name) and same("train", name.name, party.name)
        if not name.name or not party.name or len(self.of_role(party.role)) == 1:
            return True
        return name.name.casefold() in party.name.casefold() or party.name.casefold() in name.name.casefold()
