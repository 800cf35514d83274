"""A faultless play of a V.F.R.G.S. drill, with one departure from it."""

from dataclasses import dataclass
from functools import cache

from tests.playing import follow, graded
from trainer.session import library
from trainer.session.script import ready_move
from trainer.session.session import Session


@cache
def drawn(seat, *has, lang="en"):
    """`seat` is `DRILL/ROLE`. The first draw whose settings and incidents hold each of these texts, with no slips."""
    exercise, role = seat.split("/")
    for seed in range(1, 400):
        setup = library.prepare(library.find(f"vfrgs-{exercise}"), role, seed, lang)
        if all(text in setup.exercise.model_dump_json(include={"apparatus", "incidents"}) for text in has):
            return setup
    raise AssertionError(f"no draw of {seat} has {has}")


def session_of(seat, *has, slips=(), settings=None, lang="en"):
    """Only the slips that are named happen, and they do. `settings` replace those of an apparatus."""
    setup = drawn(seat, *has, lang=lang)
    certain = tuple(slip.model_copy(update={"chance": 1}) for slip in setup.exercise.slips if slip.kind in slips)
    apparatus = {name: {**each, **(settings or {}).get(name, {})} for name, each in setup.exercise.apparatus.items()}
    exercise = setup.exercise.model_copy(update={"slips": certain, "apparatus": apparatus})
    return Session(setup.model_copy(update={"exercise": exercise}))


@dataclass
class Play:
    """Follow the hints until the one whose reason ends in `at`, or not at all if it is empty. Enter `inputs`, where a
    number lets seconds pass. Then follow the hints for `then` seconds, but for those whose reasons end as in `never`.

    In an input, {model} is the hint's own text, and {A} and {B} are the first train's origin and destination.
    """

    seat: str
    at: str
    inputs: tuple
    has: tuple = ()
    never: tuple = ()
    slips: tuple = ()
    settings: dict | None = None
    then: int = 120

    def __call__(self):
        session = session_of(self.seat, *self.has, slips=self.slips, settings=self.settings)
        move = follow(session, until=lambda move: move.why.endswith(self.at)) if self.at else None
        assert move or not self.at, f"{self.at} never fell due"
        train = next(member for member in session.setup.exercise.cast if member.role == "driver")
        names = {"model": session.model_input(move), "A": train.at, "B": train.to}
        for each in self.inputs:
            session.run(each) if isinstance(each, int) else session.enter(each.format(**names))
        for _ in range(self.then):
            if move := ready_move(session):
                due = (each for each in (move, *session.trainee.moves()) if each.at <= session.now)
                if move := next((each for each in due if not each.why.endswith(self.never)), None):
                    session.enter(session.model_input(move))
            session.step()
        return graded(session)


def play(seat, at, *inputs, **options):
    return Play(seat, at, inputs, **options)
