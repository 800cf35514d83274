"""Backing the records up, bringing a backup back, and erasing a trainee."""

import re
import shutil
import sqlite3
import tempfile
from contextlib import closing
from datetime import datetime
from pathlib import Path

from trainer.errors import BadInput
from trainer.messages import tr
from trainer.records import recordings
from trainer.records.archives import Archive, packing
from trainer.records.database import StorageError
from trainer.records.rows import Filter, name_key
from trainer.records.store import FILE_NAME, Store
from trainer.settings import read_settings, save_settings

_BESIDE = re.compile(rf"settings\.json|(?:{recordings.FOLDER}|exercises)(?:/\w[^/\\:*?\"<>|\x00-\x1f]*)+")
"""What a backup holds besides the database. Speech models are left out: they can be fetched again."""


def back_up(store: Store, path: Path) -> int:
    """A consistent copy, even while others write. It holds the school's sealed key. Returns how many sessions."""
    with packing(path) as archive, tempfile.TemporaryDirectory(dir=path.parent) as scratch:
        with store.guarded():
            if not _is_sound(store.connection):
                raise StorageError(tr("records.damaged", problem="integrity_check"), store.path)
        try:
            with closing(sqlite3.connect(snapshot := Path(scratch, FILE_NAME))) as copy:
                store.connection.backup(copy)
        except sqlite3.Error as error:  # the records have just been read through, so it is the copy's disk that fails
            raise BadInput(tr("data.cannot_save", problem=str(error)), path) from error
        archive.write(snapshot, FILE_NAME)
        for pattern in ("settings.json", f"{recordings.FOLDER}/**/*", "exercises/**/*"):
            for each in sorted(store.folder.glob(pattern)):
                if each.is_file() and _BESIDE.fullmatch(name := each.relative_to(store.folder).as_posix()):
                    archive.write(each, name)
    return store.count()


def restore(path: Path, folder: Path) -> Path | None:
    """Put a backup in place. Whatever it replaces, a damaged database too, moves to the folder that is returned."""
    with closing(Archive(path, "backup")) as archive:
        if FILE_NAME not in archive.names:
            raise archive.damaged(FILE_NAME)
        names = [FILE_NAME, *filter(_BESIDE.fullmatch, archive.names)]
        try:
            folder.mkdir(parents=True, exist_ok=True)
            with tempfile.TemporaryDirectory(dir=folder) as scratch:
                for name in names:
                    archive.extract(name, Path(scratch, name))
                _open_once(Path(scratch), path)
                return _swap(Path(scratch), folder, names)
        except OSError as error:
            raise BadInput(tr("bundles.cannot_restore", problem=error.strerror), folder) from error


def erase(store: Store, trainee: str) -> int:
    """Remove all that is held on a trainee, leaving nothing in the file's free space. Returns how many sessions."""
    who = store.trainee(trainee)
    with store.writing() as db:
        records = store.sessions(Filter(trainee=who.name))
        # Recordings first: were they left behind by a crash, nothing would say whose they are.
        for folder in (store.folder / recordings.FOLDER / record.id for record in records):
            try:
                if folder.exists():
                    shutil.rmtree(folder)
            except OSError as error:
                raise BadInput(tr("bundles.cannot_erase", problem=error.strerror), folder) from error
        db.table("trainees").delete(who.id)
    store.rows("PRAGMA wal_checkpoint(TRUNCATE)")
    _forget(name_key(who.name))
    return len(records)


def _forget(key: str) -> None:
    """The settings name who was last at the keyboard, and the course that each trainee chose."""
    settings = read_settings()
    if name_key(str(settings.get("trainee"))) == key:
        save_settings(trainee=None)
    if isinstance(courses := settings.get("courses"), dict) and courses.pop(key, None):
        save_settings(courses=courses)


def _open_once(scratch: Path, source: Path) -> None:
    try:
        with Store.open(scratch) as store, store.guarded():
            if not _is_sound(store.connection):
                raise StorageError(tr("records.damaged", problem="integrity_check"))
            store.count()
    except StorageError as error:
        raise BadInput(error.cause, source) from error


def _swap(scratch: Path, folder: Path, names: list[str]) -> Path | None:
    replaced = [name for name in (*names, f"{FILE_NAME}-wal", f"{FILE_NAME}-shm") if (folder / name).exists()]
    aside = Path(tempfile.mkdtemp(prefix=f"replaced-{datetime.now():%Y-%m-%d}-", dir=folder)) if replaced else None
    moves = [(folder / name, aside / name) for name in replaced] if aside else []
    for source, target in (*moves, *((scratch / name, folder / name) for name in names)):
        target.parent.mkdir(parents=True, exist_ok=True)
        source.replace(target)
    return aside


def _is_sound(connection: sqlite3.Connection) -> bool:
    return connection.execute("PRAGMA quick_check").fetchall() == [("ok",)]
