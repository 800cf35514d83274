"""Which course a trainee is following: the one last chosen or played."""

from trainer.learning.courses import roles_of
from trainer.records.rows import Filter, name_key, stamp
from trainer.records.store import Store
from trainer.session import library
from trainer.settings import read_settings, save_settings

FIRST_ROLE = "driver"
"""For someone who has not chosen: the seat that is told what to do, and has only to repeat it and obey."""


def choose_course(trainee: str, book: str, role: str) -> None:
    save_settings(courses={**_chosen(), name_key(trainee): [stamp(), book, role]})


def followed(store: Store, trainee: str, book: str | None = None, role: str | None = None) -> tuple[str, str] | None:
    """Book and role, among those that fit what is given. None for someone who has neither chosen nor played."""
    seats = [[each.started, each.book, each.role] for each in store.sessions(Filter(trainee, book=book, role=role), 1)]
    seats.append(_chosen().get(name_key(trainee), ["", "", ""]))
    for _, its_book, its_role in sorted(seats, reverse=True):
        if book in (None, its_book) and role in (None, its_role):
            if its_book in library.book_ids() and its_role in roles_of(its_book):
                return its_book, its_role
    return None


def seat_of(store: Store, trainee: str, book: str | None = None, role: str | None = None) -> tuple[str, str]:
    """The course followed, else the usual first one."""
    if found := followed(store, trainee, book, role):
        return found
    books = library.book_ids()
    book = book or next((each for each in books if role in (None, *library.book_heading(each).roles)), books[0])
    roles = roles_of(book)
    return book, role or next((each for each in (FIRST_ROLE, *roles) if each in roles), "")


def _chosen() -> dict[str, list[str]]:
    """By trainee: when, book and role. An entry of any other form is dropped."""
    saved = read_settings().get("courses")
    entries = saved.items() if isinstance(saved, dict) else ()
    return {who: list(map(str, seat)) for who, seat in entries if isinstance(seat, list) and len(seat) == 3}
