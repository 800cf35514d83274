"""Files that the user names for output: written whole or not at all."""

import os
import shutil
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from trainer.errors import BadInput
from trainer.files.text import STDIN
from trainer.home import home
from trainer.messages import tr


def write_bytes(path: Path, data: bytes) -> None:
    """`-` is standard output."""
    if str(path) == STDIN:
        sys.stdout.buffer.write(data)
        return
    with replacing(path) as draft:
        draft.write_bytes(data)


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """A draft that takes the place of `path` once it is complete. A device or a pipe is written to as it is."""
    try:
        if path.exists() and not path.is_file():
            yield path
        else:
            yield from _draft_of(Path(os.path.realpath(path)))
    except OSError as error:
        raise BadInput(tr("data.cannot_save", problem=error.strerror), path) from error


def _draft_of(target: Path) -> Iterator[Path]:
    if earlier := target.exists():
        if any(target.samefile(each) for each in home().glob("cambio.db*")):
            raise BadInput(tr("files.own_records"), target)
        target.open("ab").close()  # a file that is marked read-only stays as it is
    draft = target.with_name(f".cambio-{os.getpid()}.tmp")
    try:
        yield draft
        with draft.open("ab") as written:
            os.fsync(written.fileno())  # or a power cut could leave an empty file in place of the earlier one
        if earlier:
            shutil.copymode(target, draft)
        draft.replace(target)
    finally:
        with suppress(OSError):
            draft.unlink()
