"""A faultless play, and the two ways of departing from it."""

from dataclasses import dataclass

from tests.playing import Played, follow, graded, start
from trainer.roles.moves import Move
from trainer.session.script import ready_move


@dataclass(frozen=True)
class Step:
    time: int
    move: Move
    text: str


class Baseline:
    """One seat of one exercise, played by its own machine."""

    def __init__(self, exercise, role, seed):
        self.key = exercise, role, seed, ("pt-BR", "en")[seed % 2]
        session = self.fresh()
        self.setup, self.radio, self.me, self.steps = session.setup, session.radio, session.trainee.me, []
        while move := follow(session, until=lambda move: True):
            self.steps.append(Step(session.now, move, session.model_input(move)))
            session.enter(self.steps[-1].text)
            session.step()
        self.played: Played = graded(session)

    def fresh(self):
        return start(*self.key)

    def upto(self, position):
        """A session just before the trainee's input number `position`."""
        session = self.fresh()
        enter_timed(session, [(step.time, step.text) for step in self.steps[:position]])
        session.run(self.steps[position].time - session.now)
        return session

    def then_by_hints(self, position, *texts, ignoring=lambda move: False):
        """Enter `texts` in place of one input, and from there on do what the hints say."""
        session = self.upto(position)
        for text in texts:
            session.enter(text)
            session.run(3)
        while not session.over:
            if (move := ready_move(session)) and ignoring(move):
                others = [each for each in session.trainee.moves() if each.at <= session.now and not ignoring(each)]
                move = (
                    None
                    if session.channel.busy(session.now)
                    else max(others, key=lambda each: each.urgency, default=None)
                )
                if move is None:
                    session.run(4)
            if move:
                session.enter(session.model_input(move))
            session.step()
        return graded(session)

    def by_the_clock(self, inputs):
        """Enter these (time, text) pairs whatever is said in between."""
        session = self.fresh()
        enter_timed(session, sorted(inputs, key=lambda each: each[0]))
        session.run(max(self.played.session.now - session.now, 0) + 240)
        return graded(session)

    @property
    def timed(self):
        return [(step.time, step.text) for step in self.steps]

    def word(self, move, variant=0):
        return self.played.session.channel.word(move, self.me, variant)


def enter_timed(session, inputs):
    for time, text in inputs:
        session.run(time - session.now)
        session.enter(text)
