"""What these duties, and the rules that grade them, both ask of the radio traffic."""

from collections.abc import Iterator

from trainer.radio.acts import Act
from trainer.radio.conversation import Conversation
from trainer.radio.exchange import Exchange
from trainer.radio.turns import Turn
from trainer.railway.journeys import Journeys
from trainer.railway.line import Signal
from trainer.roles.moves import Move, say
from trainer.roles.post import Duty

HORN_LEAD = 30
"""Seconds before departure time at which a driver hoots at an exit signal still at stop (Annex 1, 3.2.1)."""


def orders_past(talk: Conversation, train: str, signal: Signal) -> list[Exchange]:
    """The authorities that a train holds to pass this signal at stop. A later order to stay takes them back."""
    stop = talk.last("hold", to=train)
    return [
        order
        for order in talk.received(train, "authorise_pass_signal")
        if order.live and order.act.get("signal") == signal.id and not (stop and stop.id > order.id)
    ]


def muddled(talk: Conversation, turn: Turn) -> bool:
    """A call with several acts that are not its speaker's to give. One may be a turn of phrase ("aguardo")."""
    specs = (talk.catalogue.acts[act.kind] for act in turn.call.reading.acts)
    return sum(bool(spec.by) and turn.speaker.role not in spec.by for spec in specs) > 1


def alerts(talk: Conversation, turn: Turn) -> Exchange | None:
    """A driver's call that tells a station that he is waiting. One incomplete or muddled is asked for again."""
    told = turn.sends("report_signal", "request_pass_signal", "request_departure", "report_position")
    if told and told.act.kind == "report_position" and told.act.get("motion") != "stopped":
        return None
    return told if told and not (told.spec.lacking(told.act) or muddled(talk, turn)) else None


def journeys_of(duty: Duty) -> Journeys:
    journeys: Journeys = duty.world.parts["journeys"]
    return journeys


def held(duty: Duty, train: str) -> Exchange | None:
    """The spoken stop that a train is under, unless whoever gave it has since signalled the train on."""
    stop = duty.register.is_held(train)
    return stop if stop and journeys_of(duty).trains[train].waved_on.get(stop.sender.id, -1) < stop.time else None


def release(duty: Duty, train: str) -> Iterator[Move]:
    """Whoever has stopped a train by word lets it go by word, unless a signal has still to do so."""
    stop = held(duty, train)
    if stop and stop.sender == duty.me and journeys_of(duty).trains[train].red is None:
        yield say("dispatch.release", "C.1", duty.post.party(train), Act.of("authorise_restart", train=train))
