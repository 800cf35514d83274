"""Giving and taking an authority: only over a free section (RO 3.1.9, 3.5.1.2), with a limit (3.2.3), and
never an unsafe one unchallenged (1.1.5.1g)."""

from grading.scene import Scene, Watcher
from trainer.radio.acts import Act
from trainer.radio.exchange import Exchange
from trainer.radio.turns import Turn
from trainer.railway.block import Obstacle
from trainer.railway.events import Happening
from trainer.railway.line import YARD_REACH
from trainer.roles.ledger import AUTHORITIES, FREEING

BY_ORDER = {"authorise_pass_signal": "passing_into_occupied_route", "grant_line": "line_granted_not_free"}
BY_OBSTACLE = {"time_release": "gang_not_confirmed_clear", "hazard": "sent_towards_danger"}
DANGER_LASTS = 180
"""Seconds."""


class Authorities(Watcher):
    def __init__(self, scene: Scene) -> None:
        super().__init__(scene)
        self._unsafe: dict[int, tuple[Obstacle, bool]] = {}
        """For each unsafe authority: why, and whether its driver could know it when it was sent."""
        self._moved: set[int] = set()
        self._told_of_gang: dict[str, int] = {}
        """When each party last said, or was told, that people are on the line."""
        self._vague: dict[str, Exchange] = {}

    def hear(self, turn: Turn) -> None:
        exchange = turn.exchange
        cited = turn.kind == "remark" and turn.act and turn.act.kind == "grant_occupation"
        if (cited and turn.speaker.role == "controller") or any(
            act.kind == "report_not_clear" for act in turn.call.reading.acts
        ):
            self._told_of_gang.update({party.id: turn.time for party in (turn.speaker, turn.to) if party})
        if turn.kind == "unread" and turn.speaker.role == "controller" and self._may_permit(turn):
            self.doubt(turn.speaker.id, ("unread_order", turn.to), turn.index)
        if order := turn.sends(*AUTHORITIES):
            self.acquit(turn.speaker.id, ("unread_order", turn.to))
            self._check_free(order)
            if order.act.kind == "authorise_departure" and order.spec.teletexto:
                self._check_form(order, turn)
        elif turn.sends("report_departure"):
            self._moved |= {each.order for each in self.block.of(turn.speaker.id)}
        elif exchange and exchange.id in self._unsafe and exchange.receiver:
            who, key = exchange.receiver.id, ("unchallenged", exchange.id)
            obstacle, knowable = self._unsafe[exchange.id]
            knowable |= self._told_of_gang.get(who, -1) >= self.talk.time_of(obstacle.order)
            if turn.kind == "read_back" and knowable:
                self.fault(
                    "unsafe_order_taken",
                    who,
                    key,
                    due=[Act("challenge")],
                    order=exchange.act,
                    why=obstacle.kind,
                    train=who,
                )
            elif turn.kind == "challenged" and exchange.id not in self._moved:
                self.acquit(who, key)

    def _may_permit(self, turn: Turn) -> bool:
        reading, specs = turn.call.reading, self.talk.catalogue.acts
        perhaps = any(specs[act.kind].risk == "permission" for act in reading.unsure)
        on_a_condition = reading.unread and "condition" in reading.marks
        return perhaps or on_a_condition or bool({"to", "from"} & set(reading.loose))

    def see(self, happening: Happening) -> None:
        if happening.kind == "started":
            train = happening.subject
            self._moved |= {each.order for each in self.block.of(train)}
            if (order := self._vague.pop(train, None)) and order.live:
                self.fault(
                    "left_with_no_limit",
                    train,
                    ("readback", order.id),
                    index=self.scene.index,
                    due=[Act("say_again")],
                    train=train,
                )

    def _check_free(self, order: Exchange) -> None:
        obstacles = self.register.conflicts(order)
        if not obstacles:
            return
        obstacle, train = obstacles[0], self.register.train_of(order)
        rule = BY_ORDER.get(order.act.kind) or BY_OBSTACLE.get(obstacle.kind, "section_not_free")
        if obstacle.kind == "occupation":
            until = self.block.occupations[obstacle.holder].until
            rule = "occupation_ended_by_clock" if until is not None and order.time >= until else "sent_into_occupation"
        holder = self.talk.directory.parties.get(obstacle.holder)
        if not self.scene.drill and all(self._may_be_gone(each, order) for each in obstacles):
            self.doubt(order.sender.id, ("order", order.id, "free"), order.index)
            return
        self.fault(
            rule,
            order.sender.id,
            ("order", order.id, "free"),
            due=[Act.of("hold", train=order.act.get("train"))],
            unless_said=[each.holder for each in obstacles],
            since=self.talk.time_of(obstacle.order),
            about=FREEING,
            train=train,
            order=order.act,
            holder=holder.name if holder else obstacle.holder,
            why=obstacle.kind,
        )
        # In a drill everybody hears the whole channel. In a transcript a driver knows only what he was told.
        told = self.register.awaited_crossing(train) and obstacle.kind == "authority"
        if order.act.kind == "authorise_departure":
            self._unsafe[order.id] = obstacle, bool(told or self.scene.drill)

    def _may_be_gone(self, obstacle: Obstacle, order: Exchange) -> bool:
        """A transcript has no act for a danger that has been cleared, so an old one convicts nobody of a restart."""
        old = order.time - self.talk.time_of(obstacle.order) >= DANGER_LASTS
        return obstacle.kind == "hazard" and old and order.act.kind == "authorise_restart"

    def _check_form(self, order: Exchange, turn: Turn) -> None:
        act, who, train = order.act, order.sender.id, self.register.train_of(order)
        reading, known, held = turn.call.reading, self.block.where(train), self.block.of(train)
        self._vague.pop(train, None)
        if reading.unread or reading.doubts:
            if set(self.register.lacking(order)) - {"train"}:
                self.doubt(who, ("unread_order", turn.to), turn.index)
            return
        authority = self.register.authority(order)
        limit = authority and self.line.place_at(authority.limit)
        on_signals = (
            self.line.working == "automatic" and self.register.is_held(train) and not {"from", "line"} & set(act.fields)
        )
        by_km = not {"km", "to_km"}.isdisjoint(reading.loose)
        if "to" not in act.fields and not on_signals and not by_km and not (held and train in self.register.stranded):
            self.fault(
                "authority_without_limit", who, ("order", order.id, "form"), due=[act.but(to=limit and limit.name)]
            )
            self._vague[train] = order
        elif "to" in act.fields and "line" in self.register.lacking(order):
            self.fault("authority_without_line", who, ("order", order.id, "form"), due=[act.but(line=known.line or 1)])
        elif self.scene.drill and known.km is not None and not held and (here := self.line.yard_at(known.km)):
            start, end = self.line.km_of[act.get("from", here.name)], self.line.km_of[act.get("to", here.name)]
            backwards = "to" in act.fields and (end - here.km) * (known.direction or 1) <= YARD_REACH
            if start != here.km or backwards or act.get("line", known.line) != known.line:
                self.fault(
                    "authority_does_not_fit", who, ("order", order.id, "form"), order=act, train=train, place=here.name
                )
