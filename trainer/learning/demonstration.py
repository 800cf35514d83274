"""A lesson's model exchange: every seat played by its machine."""

from typing import NamedTuple

from trainer.learning.courses import Lesson
from trainer.learning.sound import Sound
from trainer.radio.calls import Transmission
from trainer.railway.events import Happening
from trainer.session import library, narration
from trainer.session.apparatus import Panel
from trainer.session.hints import hints
from trainer.session.log import Event
from trainer.session.picture import Painter, Picture
from trainer.session.script import demonstrate
from trainer.session.session import Session

SEED = 0
"""Practice draws its seeds from 1 up, so the model is not the answer sheet."""


class Step(NamedTuple):
    row: narration.Row
    why: str
    """For a move of the lesson's own seat, the reason for it."""
    sound: Sound | None
    picture: Picture
    drawing: Panel | None
    """What the seat has before its eyes, such as a hand signal."""


class Demonstration(NamedTuple):
    session: Session
    steps: list[Step]


def demonstration(lesson: Lesson, lang: str) -> Demonstration:
    setup = library.prepare(lesson.entry, lesson.role, SEED, lang)
    session, painter, steps, why = Session(setup), Painter(setup), [], ""

    def take(index: int, event: Event) -> None:
        painter.feed(index, event)
        if row := narration.row(event, setup, lang):
            panels = session.controls.panels(session.trainee.member, lang)
            drawing = next((panel for panel in panels if panel.description), None)
            steps.append(Step(row, why * row.own, _sound(session, event), painter.seen(event.time), drawing))

    for index, event in enumerate(session.events):
        take(index, event)
    session.listeners.append(take)
    for _ in demonstrate(session):
        why = hints(session, lang)[0]
    return Demonstration(session, steps)


def _sound(session: Session, event: Event) -> Sound | None:
    if isinstance(event, Transmission):
        radio = session.radio
        return Sound(radio.speaker.spoken(event.text), radio.lang, list(session.posts).index(event.who))
    return Sound(blasts=event.get("blasts")) if isinstance(event, Happening) and event.get("blasts") else None
