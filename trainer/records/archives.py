"""The zip files that bundles and backups are: written whole or not at all, and read within limits."""

import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from trainer.errors import BadInput
from trainer.files.writing import replacing
from trainer.messages import tr

MOST_MEMBERS = 500_000
MOST_BYTES = 20_000_000_000
"""Unpacked, in all."""
MOST_SWELLING = 200
"""Records pack about ten to one. A file that swells much more than that is not one of ours."""
_SMALL = 5_000_000
_UNREADABLE = (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, UnicodeError, OverflowError)


@contextmanager
def packing(path: Path) -> Iterator[zipfile.ZipFile]:
    with (
        replacing(path) as draft,
        zipfile.ZipFile(draft, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as archive,
    ):
        yield archive


class Archive:
    """A zip file from anywhere. `what` is a term of `messages/bundles.yaml`."""

    def __init__(self, path: Path, what: str) -> None:
        self.path, self._what = path, what
        if not path.is_file():
            raise BadInput(tr("files.folder" if path.is_dir() else "files.missing"), path)
        with self._guarded():
            self._zip = zipfile.ZipFile(path)
        members = self._zip.infolist()
        unpacked = sum(member.file_size for member in members)
        if len(members) > MOST_MEMBERS or unpacked > min(MOST_BYTES, _SMALL + MOST_SWELLING * path.stat().st_size):
            self.close()
            raise self.too_big()
        self.names = [member.filename for member in members if not member.is_dir()]

    def close(self) -> None:
        self._zip.close()

    def read(self, name: str, limit: int) -> bytes:
        return b"".join(self.chunks(name, limit))

    def chunks(self, name: str, limit: int = MOST_BYTES) -> Iterator[bytes]:
        """The member's checksum is tested as the last one is read."""
        with self._guarded():
            member = self._zip.getinfo(name)
            if member.file_size > limit:
                raise self.too_big()
            if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise self.damaged(name)
            with self._zip.open(member) as file:
                yield from iter(lambda: file.read(1 << 20), b"")

    def extract(self, name: str, target: Path) -> None:
        with replacing(target) as draft:
            target.parent.mkdir(parents=True, exist_ok=True)
            with draft.open("wb") as file:
                file.writelines(self.chunks(name))

    def damaged(self, problem: object) -> BadInput:
        shown = "".join(filter(str.isprintable, str(problem)[:200]))
        return BadInput(tr("bundles.damaged", what=self._what, problem=shown), self.path)

    def too_big(self) -> BadInput:
        return BadInput(tr("bundles.too_big", what=self._what), self.path)

    @contextmanager
    def _guarded(self) -> Iterator[None]:
        try:
            yield
        except (*_UNREADABLE, KeyError, OSError, RuntimeError, ValueError) as error:
            raise self.damaged(error) from error
