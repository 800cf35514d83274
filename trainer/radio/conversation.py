"""Follows the channel: works out whom each call is for, and moves the exchanges on."""

from collections.abc import Callable, Iterable

from trainer.radio.acts import Act, Catalogue
from trainer.radio.calls import Party, Transmission
from trainer.radio.directory import Directory
from trainer.radio.exchange import Exchange
from trainer.radio.following.call import Call
from trainer.radio.following.completing import Completing
from trainer.radio.turns import Turn
from trainer.railway.line import Line

MEMORY = 600
"""Seconds for which an exchange can still be answered or put right."""


class Conversation:
    def __init__(self, catalogue: Catalogue, parties: Iterable[Party], line: Line) -> None:
        self.catalogue, self.directory = catalogue, Directory(parties)
        self.recent: list[Exchange] = []
        """Exchanges that can still be spoken of, oldest first."""
        self.last_turns: dict[str, list[Turn]] = {}
        """Each party's latest call."""
        self.settled: set[int] = set()
        """Calls that the reader was unsure of, and whose meaning a later call has made plain."""
        self.implied = {"line": 1} if line.lines == 1 else {}
        self.places = line.km_of
        self._sent: dict[str, dict[str, list[Exchange]]] = {}
        self._received: dict[str, dict[str, list[Exchange]]] = {}
        """By party, then by act."""
        self.partner: dict[str, Party] = {}
        self.stands_for_others = {kind for spec in catalogue.acts.values() for kind in spec.meant_by}
        self.is_informal: Callable[[Act, Party], bool] = lambda _act, _to: False
        """Whether an order permits nothing that its receiver could not do anyway, so that it needs no form."""
        self.out_of_use: tuple[str, ...] = ()
        """Acts of a way of working that this line does not have: no other act is taken to mean one."""
        self._times: list[int] = []

    def received(self, who: str, kind: str) -> list[Exchange]:
        """Every exchange of this act addressed to `who`, oldest first."""
        return self._received.get(who, {}).get(kind, [])

    def last(self, *kinds: str, to: str | None = None, by: str | None = None, since: int = -1) -> Exchange | None:
        """The latest live exchange of these acts for a receiver or from a sender, begun at or after `since`."""
        history, latest = self._sent.get(by or "") if to is None else self._received.get(to), None
        for kind in kinds:
            if history is None or kind not in history:
                continue
            for exchange in reversed(history[kind]):
                if exchange.time < since:
                    break
                if exchange.live and by in (None, exchange.sender.id):
                    latest = exchange if latest is None or exchange.id > latest.id else latest
                    break
        return latest

    def hear(self, index: int, call: Transmission) -> list[Turn]:
        if call.lost:
            return []
        self.recent = [each for each in self.recent[-60:] if call.time - each.touched <= (MEMORY if each.open else 120)]
        turns = []
        if earlier := Completing(self, index, call).borne_out():
            self.settled.add(earlier[0])
            turns = self._follow(*earlier)
        return turns + self._follow(index, Completing(self, index, call).completed())

    def _follow(self, index: int, call: Transmission) -> list[Turn]:
        turns = Call(self, index, call, self.directory.parties[call.who]).turns()
        for turn in turns:
            if turn.exchange:
                turn.exchange.touched = call.time
            if turn.to:
                self.partner[turn.speaker.id], self.partner[turn.to.id] = turn.to, turn.speaker
        self.last_turns[call.who] = turns
        return turns

    def time_of(self, exchange_id: int) -> int:
        """When an exchange was opened; 0 for no exchange."""
        return self._times[exchange_id] if exchange_id >= 0 else 0

    def is_unread(self, call: Transmission) -> bool:
        """Whether the call just heard was not understood, wholly or in a part that may have mattered."""
        return not call.lost and any(t.kind == "unread" or t.call.reading.unread for t in self.last_turns[call.who])

    def add(self, exchange: Exchange) -> None:
        exchange.id = len(self._times)
        self._times.append(exchange.time)
        self.recent.append(exchange)
        self._sent.setdefault(exchange.sender.id, {}).setdefault(exchange.act.kind, []).append(exchange)
        if exchange.receiver:
            self._received.setdefault(exchange.receiver.id, {}).setdefault(exchange.act.kind, []).append(exchange)
