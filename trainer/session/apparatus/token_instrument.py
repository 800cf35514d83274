"""The electric staff instruments of a section: bell, magneto, switch, and the staffs themselves."""

from typing import Any

from trainer.errors import BadInput
from trainer.messages import LANGUAGES, tr
from trainer.railway.tokens import BELL, Token, TokenInstruments
from trainer.railway.world import World
from trainer.roles.licensing.traffic import AGENTS
from trainer.roles.post import Member
from trainer.session.apparatus import Command, Panel, choose, folded
from trainer.session.apparatus.handover import Handover, split_train
from trainer.session.exercise import Setup

STOCK = 15
"""Staffs in each instrument (I.S.T. 2, 229)."""


class TokenInstrument(Handover):
    """The setting `strays` maps an agent to the far end of another section whose staff lies on his desk."""

    COMMANDS = {
        "bell": Command(AGENTS, "licensing.help_bell", ("campainha", "tocar")),
        "crank": Command(AGENTS, "licensing.help_crank", ("manivela", "manivella")),
        "withdraw": Command(AGENTS, "licensing.help_withdraw", ("retirar",)),
        "switch": Command(AGENTS, "licensing.help_switch", ("interruptor",)),
        "hand": Command(AGENTS, "licensing.help_hand", ("entregar",)),
        "stow": Command(AGENTS, "licensing.help_stow", ("repor", "guardar")),
        "check": Command(("driver",), "licensing.help_check", ("conferir",)),
    } | Handover.COMMANDS

    def __init__(self, world: World, setup: Setup, settings: dict[str, Any]) -> None:
        super().__init__(world, setup, settings)
        self._agents = self.holders(*AGENTS)
        one, other = (str(self.cast[agent].at) for agent in self._agents)
        self._pair = TokenInstruments((one, other), settings.get("stock", STOCK))
        self._hands: dict[str, list[Token]] = {who: [] for who in self.cast}
        self._read: set[str] = set()
        for agent, far_end in settings.get("strays", {}).items():
            self._hands[agent].append(Token((str(self.cast[agent].at), far_end)))
        world.parts["tokens_in_hand"] = self._hands
        world.note("licensing.instruments")

    def _note(self, kind: str, who: Member, seen_by: tuple[str, ...] = (), **facts: Any) -> None:
        self.world.note(f"licensing.{kind}", who.id, seen_by or self._agents, at=who.at, **facts)

    def do_bell(self, who: Member, argument: str) -> None:
        """A signal is given by its beats, or by any word of its name."""
        names = {
            signal: folded(" ".join((str(beats), *(tr(f"licensing.term_{signal}", lang) for lang in LANGUAGES))))
            for signal, beats in BELL.items()
        }
        words = folded(argument).split()
        fitting = [signal for signal, name in names.items() if words and all(word in name for word in words)]
        if len(fitting) != 1:
            raise BadInput(tr("licensing.bad_bell", self.setup.lang, code="; ".join(self.arguments(who, "bell"))))
        self._note("bell", who, bell=fitting[0], beats=BELL[fitting[0]])

    def do_crank(self, who: Member, _argument: str) -> None:
        freed = self._pair.send_current(str(who.at))
        self._note("crank", who, () if freed else (who.id,), locked=not freed or None)

    def do_withdraw(self, who: Member, _argument: str) -> None:
        if token := self._pair.withdraw(str(who.at)):
            self._hands[who.id].append(token)
            self._note("withdrawn", who, (who.id,))
        else:
            self._note("locked", who, (who.id,))

    def do_switch(self, who: Member, _argument: str) -> None:
        if self._pair.cut_current(str(who.at)):
            self._note("current_cut", who)
        else:
            self.cannot(who, "no_current")

    def do_stow(self, who: Member, _argument: str) -> None:
        hand = self._hands[who.id]
        if token := next((each for each in hand if self._pair.stow(str(who.at), each)), None):
            hand.remove(token)
            self._note("stowed", who, (who.id,))
        else:
            self.cannot(who, "does_not_fit" if hand else "no_staff")

    def do_hand(self, who: Member, argument: str) -> None:
        train, typed = split_train(argument, self.world.trains)
        tokens = self._by_far_end(who)
        if len(tokens) > 1 and not typed:
            raise BadInput(tr("licensing.which_staff", self.setup.lang, train=train, ends=", ".join(tokens)))
        token = tokens.get(choose(typed, self.line.km_of, "place")) if typed else next(iter(tokens.values()), None)
        if token is None:
            self.cannot(who, "no_staff")
        elif self.agent_beside(train) != who.id:
            self.cannot(who, "not_at_station")
        elif self._hands[train]:
            self.cannot(who, "holds_one")
        else:
            self._hands[who.id].remove(token)
            self._hands[train].append(token)
            self._read.discard(train)
            facts = {"ends": list(token.ends), "reused": token.carried, "holder": self._holder(token, train)}
            self._note("staff_handed", who, (who.id, train), train=train, staff=True, **facts)

    def do_check(self, who: Member, _argument: str) -> None:
        if not self._hands[who.id]:
            self.cannot(who, "no_staff")
            return
        self._read.add(who.id)
        one, other = self._hands[who.id][0].ends
        self.world.note("licensing.checked", who.id, (who.id,), ends=[one, other], one=one, other=other)

    def take_from(self, train: str, agent: str) -> dict[str, Any] | None:
        if not self._hands[train]:
            return None
        token = self._hands[train].pop()
        token.carried = token.carried or self.cast[agent].at != self.cast[train].at
        self._hands[agent].append(token)
        return {"staff": True, "holder": self._holder(token, agent)}

    def _holder(self, token: Token, who: str) -> str | None:
        """For the log: who now has the section's own staff, if this is it."""
        return who if token is self._pair.out else None

    def _by_far_end(self, who: Member) -> dict[str, Token]:
        return {token.ends[token.ends[0] == who.at]: token for token in self._hands[who.id]}

    def arguments(self, who: Member, name: str) -> list[str]:
        if name == "bell":
            return [f"{beats} {tr(f'licensing.term_{signal}', self.setup.lang)}" for signal, beats in BELL.items()]
        if name == "hand":
            trains = [train for train in self.world.trains if self.agent_beside(train) == who.id]
            return [f"{train} {end}" for train in trains for end in self._by_far_end(who)]
        return super().arguments(who, name)

    def panels(self, who: Member, lang: str) -> list[Panel]:
        if who.id in self._agents:
            needle = "needle_current" if self._pair.current_at else "needle_upright"
            rows = [
                tr(f"licensing.indicator_{self._pair.indication(str(who.at))}", lang),
                tr(f"licensing.{needle}", lang),
            ]
            rows += [tr("licensing.in_hand", lang, place=end) for end in self._by_far_end(who)]
        elif not self._hands[who.id]:
            rows = [tr("licensing.no_licence", lang)]
        else:
            rows = list(self._hands[who.id][0].ends) if who.id in self._read else [tr("licensing.unread_staff", lang)]
        return [Panel(tr("licensing.staff_title", lang), (tuple(rows),))]
