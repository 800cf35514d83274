"""The limits on what goes on record. A bundle is read under the same ones, so that our own always import."""

from trainer.errors import BadInput
from trainer.messages import tr
from trainer.records.rows import tidy

LONGEST_NAME = 200
LONGEST_TEXT = 2000
"""Characters, counted as they are stored: tidying a text can lengthen it."""
MOST_REVIEWS = 1000
"""Of one session."""


def fitting(text: str, limit: int = LONGEST_NAME) -> str:
    """The text as it is stored, unless that is too long."""
    if len(stored := tidy(text)) > limit:
        raise BadInput(tr("records.too_long", limit=limit))
    return stored


def is_file_name(name: str) -> bool:
    """An exercise, a rulebook and a programme are known by the name of a file, which is never a path."""
    return 0 < len(name) <= LONGEST_NAME and name.isprintable() and name[0] != "." and not {"/", "\\"} & set(name)


def check_file_names(*names: str) -> None:
    for name in names:
        if not is_file_name(name):
            raise BadInput(tr("records.bad_file_name", name=tidy(name)[:40], limit=LONGEST_NAME))
