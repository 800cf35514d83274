"""A session on record: each event is committed before anybody else hears of it."""

from collections.abc import Sequence
from typing import Any, Self

from grading.grader import Grader
from grading.scene import Scene
from grading.score import Grade, grade_session
from trainer import __version__
from trainer.errors import BadInput
from trainer.messages import tr
from trainer.railway.events import Happening
from trainer.records.database import StorageError
from trainer.records.limits import check_file_names
from trainer.records.rows import Mode, SessionRecord, dumps, new_id, stamp
from trainer.records.store import Store
from trainer.session.exercise import Setup
from trainer.session.log import Event, to_json
from trainer.session.session import Session


class CannotReplay(BadInput):
    """This release's engine does not reproduce a stored log. The session stays on record as it stands."""


class Sitting:
    """Drive `session`, and append to `session.listeners` to follow it; `session.events` holds what came before.

    When an event cannot be saved, the call that caused it raises StorageError and the session stops. It stays on
    record as unfinished, with all that had been shown, and can be resumed.
    """

    def __init__(self, store: Store, session_id: str, session: Session) -> None:
        self.store, self.id, self.session = store, session_id, session
        self.record: SessionRecord = store.session(session_id)
        self.grader = Grader(Scene.of(session.setup))
        self._grade: Grade | None = None
        self._fault: StorageError | None = None
        for index, event in enumerate(session.events):
            self.grader.feed(index, event)
        session.listeners.insert(0, self._keep)

    @classmethod
    def start(
        cls,
        store: Store,
        setup: Setup,
        trainee: str | None,
        mode: Mode = "practice",
        scripted: bool = False,
        *,
        voice: bool = False,
        listening: bool = False,
        exam: str | None = None,
        paper: int | None = None,
    ) -> Self:
        """A trainee who is not on the roll is added to it."""
        check_file_names(setup.book.id, setup.id)
        row = {"mode": mode, "scripted": scripted, "voice": voice, "listening": listening, "exam": exam, "paper": paper}
        return cls._begin(store, Session(setup), trainee or "", row)

    @classmethod
    def resume(cls, store: Store, session_id: str) -> Self:
        """Go on from the last event on record. The session may turn out to be over: then just `finish` it."""
        record = store.session(session_id)
        if record.finished:
            raise BadInput(tr("records.already_finished", id=record.id))
        stored = store.events(record.id)
        session = reproduce(store.setup(record.id), stored)
        store.add_events(record.id, len(stored), map(to_json, session.events[len(stored) :]))
        sitting = cls(store, record.id, session)
        if not session.over:
            session.mark("resumed", at=stamp())
        return sitting

    @classmethod
    def retry_from(cls, store: Store, session_id: str, event_index: int) -> Self:
        """A new practice session that stands just before the trainee's input that led to that event."""
        record, setup, events = store.session(session_id), store.setup(session_id), store.events(session_id)
        if record.exam in store.open_exams():
            raise BadInput(tr("records.no_rewind"))
        inputs = (
            index
            for index, event in enumerate(events[: event_index + 1])
            if not isinstance(event, Happening) and event.who == setup.trainee
        )
        session = reproduce(setup, events[: max(inputs, default=0)])
        kept = {name: getattr(record, name) for name in ("scripted", "voice", "listening")}
        return cls._begin(store, session, record.trainee, {**kept, "mode": "practice", "retry_of": record.id})

    @property
    def setup(self) -> Setup:
        return self.session.setup

    @property
    def mode(self) -> Mode:
        return self.record.mode

    @property
    def seconds_left(self) -> int:
        """Until the session is called off. A paper's setup holds the extra time that was granted before it began."""
        return max(self.setup.start + 60 * self.setup.exercise.minutes - self.session.now, 0)

    def finish(self) -> Grade:
        """End the session if it is still going, and put its grade on record. Asking again gives the same grade."""
        if self._fault:
            raise self._fault
        if self._grade is None:
            self.session.end("left")
            self._grade = _conclude(self.store, self.id, self.setup, self.session.events, self.grader)
            self.record = self.store.session(self.id)
        return self._grade

    @classmethod
    def _begin(cls, store: Store, session: Session, trainee: str, row: dict[str, Any]) -> Self:
        session_id = new_id()
        with store.writing():
            head = {"id": session_id, "trainee": store.enrol(trainee).id, "started": stamp(), "version": __version__}
            store.add_session(head | row, session.setup.model_dump(mode="json"))
            store.add_events(session_id, 0, map(to_json, session.events))
            return cls(store, session_id, session)

    def _keep(self, index: int, event: Event) -> None:
        try:
            if self._fault:
                raise self._fault
            self.store.add_events(self.id, index, [to_json(event)])
        except StorageError as fault:
            del self.session.events[index:]
            self._fault, self.session.over = fault, True
            raise
        self.grader.feed(index, event)


def reproduce(setup: Setup, stored: Sequence[Event], trusted: bool = True) -> Session:
    """A session that has lived through `stored`. It may hold a little more, where the log broke off mid-second."""
    session = Session(setup)
    try:
        session.replay(stored, trusted)
    except BadInput as error:
        raise CannotReplay(tr("records.cannot_replay", number=len(session.events) + 1)) from error
    if stored and _ending(stored[-1]) in ("left", "time"):
        session.end(_ending(stored[-1]))
    for index, event in enumerate(stored):
        if index >= len(session.events) or dumps(to_json(event)) != dumps(to_json(session.events[index])):
            raise CannotReplay(tr("records.cannot_replay", number=index + 1))
    return session


def close_as_it_stands(store: Store, session_id: str) -> Grade:
    """Grade an unfinished session that will not be resumed, from its log as far as that goes."""
    with store.writing():
        record = store.session(session_id)
        if grade := store.grade(record.id):
            return grade
        setup, events = store.setup(record.id), store.events(record.id)
        if not any(map(_ending, events)):
            events.append(Happening(events[-1].time if events else setup.start, "ended", "", {"reason": "left"}))
            store.add_events(record.id, len(events) - 1, [to_json(events[-1])])
        return _conclude(store, record.id, setup, events)


def summary(setup: Setup, events: Sequence[Event]) -> dict[str, Any]:
    """The columns of the session list that are read off the log."""
    kinds = [event.kind for event in events if isinstance(event, Happening)]
    return {
        "ending": next(filter(None, map(_ending, reversed(events))), ""),
        "seconds": events[-1].time - setup.start if events else 0,
        "hints": kinds.count("hint"),
        "resumed": kinds.count("resumed"),
    }


def _conclude(
    store: Store, session_id: str, setup: Setup, events: Sequence[Event], grader: Grader | None = None
) -> Grade:
    grade = grade_session(setup, events, grader)
    with store.writing():
        if given := store.grade(session_id):
            return given
        store.add_grade(session_id, "first", grade, setup.exercise.clauses)
        store.change(session_id, finished=stamp(), pending=len(set(grade.unread)), **summary(setup, events))
    return grade


def _ending(event: Event) -> str:
    return str(event.get("reason")) if isinstance(event, Happening) and event.kind == "ended" else ""
