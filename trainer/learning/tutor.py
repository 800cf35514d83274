"""The guide of a first exchange. It follows the role's own machine, so it is right whatever the trainee does."""

from typing import NamedTuple

from trainer.learning.courses import Lesson
from trainer.learning.levels import levels
from trainer.messages import tr
from trainer.radio.calls import Transmission
from trainer.railway.events import Happening
from trainer.records.sitting import Sitting
from trainer.records.store import Store
from trainer.roles.moves import Move
from trainer.session import library
from trainer.session.hints import hints
from trainer.session.session import Session


class Prompt(NamedTuple):
    topic: str
    words: str
    how: str = ""
    example: str = ""
    """A whole correct input; empty when it is time to wait."""
    kinds: frozenset[str] = frozenset()
    """The acts of that input that carry values."""


def guided_sitting(store: Store, trainee: str, lesson: Lesson, seed: int, lang: str) -> Sitting:
    """At the easiest level. The guide goes on record as a hint, so its pass is never taken for an unaided one."""
    setup = library.prepare(lesson.entry, lesson.role, seed, lang, next(iter(levels().values())).settings)
    sitting = Sitting.start(store, setup, trainee, "lesson")
    sitting.session.mark("hint", guided=True)
    return sitting


def is_guided(session: Session) -> bool:
    return any(isinstance(each, Happening) and each.kind == "hint" and each.get("guided") for each in session.events)


def prompt(session: Session, lang: str) -> Prompt:
    """The habit that the next move teaches, why the move is due, and a way to make it."""
    move = session.due()
    if move is None or move.reminder:
        return Prompt(tr("tutor.wait", lang), tr("tutor.wait_words", lang))
    topic = _topic(session, move)
    words = f"{hints(session, lang)[0]} {tr(f'tutor.{topic}_words', lang)}"
    how = tr("tutor.do" if move.command else "tutor.say", lang)
    kinds = frozenset(act.kind for act in move.acts if act.fields)
    return Prompt(tr(f"tutor.{topic}", lang), words, how, session.model_input(move), kinds)


def remarks(session: Session, call: Transmission, asked: Prompt | None, lang: str) -> list[tuple[bool, str]]:
    """What one of the trainee's calls did well, and what it left out. Faults are the grader's to tell."""
    reading, me = call.reading, session.trainee.me
    if not reading.acts and not reading.loose:
        return [(False, tr("tutor.nothing_said", lang))]
    if asked and asked.kinds and reading.acts and asked.kinds.isdisjoint(act.kind for act in reading.acts):
        return [(False, tr("tutor.something_else", lang))]
    checks = {"over": "over" in reading.marks}
    if sum(bool(each.reading.acts) for each in _own_calls(session)) <= 1:
        named = any(name.role == me.role or session.talk.directory.means(name, me) for name in reading.names)
        checks = {"named": named or any(act.get("train") == me.id for act in reading.acts), **checks}
    return [(good, tr(f"tutor.{name}_{'yes' if good else 'no'}", lang)) for name, good in checks.items()]


def _own_calls(session: Session) -> list[Transmission]:
    return [each for each in session.events if isinstance(each, Transmission) and each.who == session.setup.trainee]


def _topic(session: Session, move: Move) -> str:
    kinds = {act.kind for act in move.acts}
    if move.command:
        return "action"
    if kinds & {"confirm", "correct"}:
        return "checking"
    if move.repeating and any(session.setup.book.catalogue.acts[kind].kind == "order" for kind in kinds):
        return "readback"
    return "over" if any(each.reading.acts for each in _own_calls(session)) else "identification"
