"""Departing from the model at one step of an I.S.T. 2 exercise."""

from dataclasses import dataclass

from tests.playing import follow, graded, start
from trainer.clock import hhmm

SEED = 2


@dataclass(frozen=True)
class At:
    """A seat, and the reason of the step at which the trainee takes over, if not at once. `skip` passes such steps."""

    exercise: str
    role: str
    why: str = ""
    skip: int = 0
    seed: int = SEED

    def reach(self, lang="pt-BR"):
        session = start(f"ist2-{self.exercise}", self.role, self.seed, lang)
        for passed in range(self.skip + 1 if self.why else 0):
            move = follow(session, until=lambda move: move.why == f"licensing.{self.why}")
            assert move, f"{self} never comes"
            if passed < self.skip:
                session.enter(session.model_input(move))
                session.step()
        return session

    def play(self, *inputs, lang="pt-BR", finish=False):
        """An input is a text with `{names}`, seconds to let pass, or `...` for the model's next input."""
        session = self.reach(lang)
        for each in inputs:
            if isinstance(each, int):
                session.run(each)
                continue
            session.enter(session.model_input(session.due()) if each is ... else each.format(**names(session)))
            session.run(1)
        if finish:
            follow(session)
        return graded(session)


def names(session):
    exercise = session.setup.exercise
    b, c, *drivers = exercise.cast
    last = exercise.apparatus["stations"]["last"]
    facts = {key: value for incident in exercise.incidents for key, value in incident.facts.items()}
    strays = exercise.apparatus.get("token_instrument", {}).get("strays", {})
    elsewhere = (name for name in (*strays.values(), *session.setup.line.km_of) if name not in (b.at, c.at))
    km_of = session.setup.line.km_of
    return {
        "B": b.at,
        "C": c.at,
        "elsewhere": next(elsewhere),
        "past": 2 * km_of[b.at] - km_of[c.at],
        "T1": drivers[0].id,
        "T2": drivers[-1].id,
        "last": last[0]["train"],
        "then": hhmm(session.setup.start - 60 * last[0]["minutes"]),
        "now": hhmm(session.now),
        "km": facts.get("km"),
        "speed": facts.get("speed"),
    }
