"""A stored setup, as any release wrote it, made fit for today's engine."""

from typing import Any

from trainer.errors import BadInput
from trainer.session import library
from trainer.session.exercise import Setup
from trainer.session.overlay import laid_over


def read_setup(stored: dict[str, Any]) -> Setup:
    """All that was stored stands. Acts, fields, rules and tables that the rulebook has gained since are filled in,
    because today's colleagues, phraseology and grader may name them."""
    book = stored["book"]
    if today := _today(book["id"]):
        book = laid_over(today, book)
        for kind, act in today["catalogue"]["acts"].items():
            then = book["catalogue"]["acts"][kind]
            book["catalogue"]["acts"][kind] = then | {"fields": list(dict.fromkeys(then["fields"] + act["fields"]))}
    return Setup.model_validate(stored | {"book": book}, extra="ignore")


def _today(book_id: str) -> dict[str, Any] | None:
    """None for a rulebook that is not on this computer, or whose files have a mistake in them just now."""
    try:
        return library.load_book(book_id).model_dump(mode="json") if book_id in library.book_ids() else None
    except BadInput:
        return None
