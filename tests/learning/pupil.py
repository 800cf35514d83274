"""A trainee with a record."""

from datetime import UTC, datetime, timedelta

from tests.playing import follow
from trainer.learning.advice import advise
from trainer.learning.progress import Progress
from trainer.records.rows import stamp
from trainer.records.sitting import Sitting
from trainer.records.store import Store
from trainer.session import library

BEGINNING = datetime(2026, 3, 2, 9, tzinfo=UTC)


def never_reads_back(session):
    while follow(session, until=lambda move: move.repeating):
        session.enter(f"Control, this is {session.setup.trainee}. Understood. Over.")
        session.run(20)
        if move := follow(session, until=lambda move: move.repeating):
            session.enter(f"/go {move.acts[0].get('to')}")
            session.run(60)
        session.end()


def confirms_anything(session):
    if follow(session, until=lambda move: any(act.kind == "correct" for act in move.acts)):
        session.enter(f"{next(iter(session.world.trains))}, Control here. Read-back correct. Over.")
        session.run(120)


def takes_a_hint(session):
    session.mark("hint", step=1)
    follow(session)


class Pupil:
    """Each session is put a quarter of an hour after the last."""

    def __init__(self, name="Ana", role="driver"):
        self.store, self.name, self.role, self.now = Store.open(), name, role, BEGINNING

    def play(self, exercise, manner=follow, role=None, scripted=False):
        setup = library.prepare(library.find(exercise), role or self.role, self.store.count() + 1, "en")
        sitting = Sitting.start(self.store, setup, self.name, scripted=scripted)
        manner(sitting.session)
        grade = sitting.finish()
        self.store.change(sitting.id, started=stamp(self.now), finished=stamp(self.now))
        self.now += timedelta(minutes=15)
        return grade

    def progress(self, book=None, role=None):
        return Progress.of(self.store, self.name, book, role, self.now)

    @property
    def advice(self):
        return advise(self.progress(), "en")
