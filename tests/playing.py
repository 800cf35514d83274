"""Playing drills in tests."""

from dataclasses import dataclass

from grading.score import Grade, grade_session
from trainer.session import library
from trainer.session.narration import row
from trainer.session.script import demonstrate, play, read_script, ready_move
from trainer.session.session import Session


@dataclass
class Played:
    session: Session
    grade: Grade

    @property
    def rules(self):
        return [finding.rule for finding in self.grade.findings]

    @property
    def story(self):
        """The true log, for an assertion's message."""
        rows = filter(None, (row(event, self.session.setup, "en", truth=True) for event in self.session.events))
        return "\n".join(f"{each.time - self.session.setup.start:5} {each.who}: {each.text}" for each in rows)


def start(exercise, role, seed=1, lang="pt-BR"):
    return Session(library.prepare(library.find(exercise), role, seed, lang))


def graded(session):
    session.end()
    return Played(session, grade_session(session.setup, session.events))


def model_script(exercise, role, seed=1, lang="pt-BR"):
    return "\n".join(demonstrate(start(exercise, role, seed, lang)))


def play_script(exercise, role, script, seed=1, lang="pt-BR"):
    session = start(exercise, role, seed, lang)
    play(session, read_script(script))
    return graded(session)


def follow(session, until=lambda move: False):
    """Play the trainee's seat by its own machine. Returns, unmade, the first move for which `until` holds."""
    while not session.over:
        move = ready_move(session)
        if move and until(move):
            return move
        if move:
            session.enter(session.model_input(move))
        session.step()
    return None


def seats(book=None):
    return [
        (entry.id, role) for entry in library.entries() if book in (None, entry.book) for role in entry.heading.seats
    ]
