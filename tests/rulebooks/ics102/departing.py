"""Departing from the model at one step of an ICS 102 exercise."""

from dataclasses import dataclass
from functools import cache

from tests.playing import follow, graded, start
from trainer.session.script import ready_move


@dataclass(frozen=True)
class At:
    """A seat, and the reason of the step at which the trainee takes over, if not at once.

    It is played at the first seed where that step comes and the draw has each of `having`, as in `A=Bemposta`.
    """

    exercise: str
    role: str
    why: str = ""
    having: str = ""

    def reach(self, lang="pt-BR"):
        return _reach(self, _seed(self), lang)

    def play(self, *inputs, never="", lang="pt-BR", finish=True):
        """An input is a text with `{names}`, seconds to let pass, `...` for the model's next input, or `>kind` to
        wait for a happening. Then the hints are followed, but for the reasons in `never`."""
        session = self.reach(lang)
        for each in inputs:
            if isinstance(each, int):
                session.run(each)
            elif each is ...:
                session.enter(session.model_input(follow(session, until=lambda move: True)))
            elif each.startswith(">"):
                _wait_for(session, each[1:])
            else:
                session.enter(each.format(**names(session)))
        while finish and not session.over:
            session.step()
            if (move := ready_move(session)) and not move.why.endswith(tuple(never.split())):
                session.enter(session.model_input(move))
        return graded(session)


def _wait_for(session, kind):
    seen = len(session.events)
    session.run(900, lambda: any(getattr(event, "kind", "").endswith(kind) for event in session.events[seen:]))


def _reach(at, seed, lang):
    session = start(f"ics-{at.exercise}", at.role, seed, lang)
    drawn = names(session)
    if any(str(drawn.get(name)) != value for name, value in (each.split("=") for each in at.having.split())):
        return None
    return session if not at.why or follow(session, until=lambda move: move.why.endswith(at.why)) else None


@cache
def _seed(at):
    return next(seed for seed in range(1, 300) if _reach(at, seed, "pt-BR"))


def names(session):
    exercise, journeys = session.setup.exercise, session.world.parts["journeys"]
    facts = {}
    for incident in reversed(exercise.incidents):
        facts |= {**incident.facts, "first": incident.what}
    if limit := journeys.limit:
        facts |= {"low": limit.km, "high": limit.to_km, "faster": limit.speed + 10, "slower": limit.speed - 5}
    for driver in (member for member in exercise.cast if member.role == "driver"):
        red, me = journeys.trains[driver.id].red, session.posts[driver.id].me
        facts |= {"T": driver.id, "other": int(driver.id) + 2, "A": driver.at, "end": driver.to, **driver.plan}
        facts |= {"red": red and red.id, "deaf": bool(session.trainee.slips.armed("misses_cancellation", me))}
    for station in session.talk.directory.of_role("station_controller"):
        facts["indoors"] = bool(session.trainee.slips.armed("stays_indoors", station))
    return facts
