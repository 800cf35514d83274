"""What becomes of a mistake in a railway's own files that no check foresaw."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from trainer.errors import BadInput
from trainer.messages import tr
from trainer.session import folders


@contextmanager
def blaming(path: Path) -> Iterator[None]:
    """Turns a failure while `path` is in use into a message. With only shipped data it is a bug, and is let through."""
    try:
        yield
    except (BadInput, OSError):
        raise
    except Exception as error:
        if folders.roots() == [folders.SHIPPED]:
            raise
        problem = f"{type(error).__name__}: {error}".partition("\n")[0][:200]
        raise BadInput(tr("authoring.unplayable", problem=problem), path, 1) from error
