"""What a trainee chooses before a session, for the full screen and the plain mode alike."""

import secrets
from typing import TYPE_CHECKING

from trainer.messages import pick
from trainer.records.rows import Filter, SessionRecord

if TYPE_CHECKING:
    from trainer.records.store import Store
    from trainer.session.library import Entry


def new_seed() -> int:
    return secrets.randbelow(99_999) + 1


def best_results(store: "Store", trainee: str) -> dict[tuple[str, str], SessionRecord]:
    """By exercise and role. A pass beats a higher score that failed; scripts are nobody's result."""
    graded = [each for each in own_sessions(store, trainee) if each.finished and not each.scripted]
    return {(each.exercise, each.role): each for each in sorted(graded, key=merit)}


def merit(record: SessionRecord) -> tuple[bool, int]:
    return bool(record.passed), record.score or 0


def own_sessions(store: "Store", trainee: str, most: int = -1) -> list[SessionRecord]:
    """Newest first. The papers of an exam are held back until the whole exam is over."""
    under_way = store.open_exams()
    return [each for each in store.sessions(Filter(trainee=trainee), most) if each.exam not in under_way]


def seat_names(entry: "Entry", lang: str) -> dict[str, str]:
    from trainer.session.library import book_heading

    roles = book_heading(entry.book).roles
    return {seat: pick(roles[seat].name, lang) if seat in roles else seat for seat in entry.heading.seats}


def describe(store: "Store", record: SessionRecord, lang: str) -> tuple[str, str]:
    """The exercise's title and the seat's name, as the session was played."""
    setup = store.setup_json(record.id)
    return pick(setup["exercise"]["title"], lang), pick(setup["book"]["roles"][record.role]["name"], lang)
