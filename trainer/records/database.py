"""The SQLite file: connections, transactions, migration, and what to say when the disk lets us down."""

import sqlite3
import threading
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

from trainer.errors import BadInput
from trainer.messages import tr

if TYPE_CHECKING:
    import sqlite_utils

T = TypeVar("T")
SCHEMA = 1
"""How many migrations this release has. It is kept in the file as `user_version`."""
PATIENCE = 30
"""Seconds to wait for another process that is writing."""

_FAULTS = {
    sqlite3.SQLITE_FULL: "disk_full",
    sqlite3.SQLITE_IOERR: "disk_error",
    sqlite3.SQLITE_READONLY: "read_only",
    sqlite3.SQLITE_CANTOPEN: "read_only",
    sqlite3.SQLITE_PERM: "read_only",
    sqlite3.SQLITE_BUSY: "busy",
    sqlite3.SQLITE_LOCKED: "busy",
    sqlite3.SQLITE_CONSTRAINT: "changed_elsewhere",
}


class StorageError(BadInput):
    """The records cannot be read or written. What was committed before is intact."""


class Database:
    """Each thread gets a connection of its own."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._local = threading.local()
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise StorageError(tr("records.read_only", problem=error.strerror), path.parent) from error
        if self._schema() < SCHEMA:
            self._migrate()

    @property
    def connection(self) -> sqlite3.Connection:
        if not hasattr(self._local, "connection"):
            opened = sqlite3.connect(self.path, timeout=PATIENCE)
            for pragma in ("foreign_keys = ON", "synchronous = NORMAL", "secure_delete = ON"):
                opened.execute(f"PRAGMA {pragma}")
            self._local.connection = opened
        connection: sqlite3.Connection = self._local.connection
        return connection

    def close(self) -> None:
        if connection := vars(self._local).pop("connection", None):
            connection.close()

    def rows(self, sql: str, *values: Any) -> list[Any]:
        with self.guarded():
            return self.connection.execute(sql, values).fetchall()

    def value(self, sql: str, *values: Any) -> Any:
        """The first column of the first row, or None."""
        return next((row[0] for row in self.rows(sql, *values)), None)

    def objects(self, sql: str, *values: Any) -> list[dict[str, Any]]:
        with self.guarded():
            cursor = self.connection.execute(sql, values)
            return [dict(zip((each[0] for each in cursor.description), row, strict=True)) for row in cursor]

    def append(self, sql: str, rows: Sequence[Sequence[Any]]) -> None:
        """Commit rows with a prepared statement: the path that every event of a session takes."""
        with self.transaction():
            self.connection.executemany(sql, rows)

    @contextmanager
    def writing(self) -> Iterator["sqlite_utils.Database"]:
        """All or nothing; it nests. sqlite-utils loads NumPy, so a screen that only reads never imports it."""
        import sqlite_utils

        with self.transaction():
            yield sqlite_utils.Database(self.connection, recursive_triggers=False, execute_plugins=False)

    @contextmanager
    def transaction(self, lock: str = "IMMEDIATE") -> Iterator[None]:
        """The write lock is taken at the start, because SQLite does not wait for it once a transaction has read."""
        with self.guarded():
            connection = self.connection
            if connection.in_transaction:
                yield
                return
            connection.execute(f"BEGIN {lock}")
            try:
                yield
                connection.commit()
            except BaseException:
                connection.rollback()
                raise

    @contextmanager
    def guarded(self) -> Iterator[None]:
        try:
            yield
        except sqlite3.ProgrammingError:
            raise
        except (sqlite3.DatabaseError, UnicodeDecodeError) as error:
            fault = _FAULTS.get(getattr(error, "sqlite_errorcode", 0) & 0xFF, "damaged")
            raise StorageError(tr(f"records.{fault}", problem=str(error)), self.path) from error

    def decoded(self, read: Callable[[], T]) -> T:
        """What `read` makes of stored text. SQLite keeps no checksums, so damage may show only here."""
        try:
            return read()
        except (LookupError, TypeError, ValueError, AttributeError) as error:
            raise StorageError(tr("records.damaged", problem=str(error).partition("\n")[0]), self.path) from error

    def _schema(self) -> int:
        found: int = self.value("PRAGMA user_version")
        if found > SCHEMA:
            self.close()
            raise StorageError(tr("records.newer", found=found, known=SCHEMA), self.path)
        return found

    def _migrate(self) -> None:
        from trainer.records.schema import migrations

        self._use_wal()
        with self.writing() as db:
            if self._schema() < SCHEMA:
                migrations.apply(db)
                db.execute(f"PRAGMA user_version = {len(migrations.applied(db))}")

    def _use_wal(self) -> None:
        """SQLite does not wait for the lock that this change needs, so processes that start together take turns."""
        deadline = time.monotonic() + PATIENCE
        with self.guarded():
            while True:
                try:
                    self.connection.execute("PRAGMA journal_mode = WAL").fetchall()
                    return
                except sqlite3.OperationalError as error:
                    if error.sqlite_errorcode & 0xFF != sqlite3.SQLITE_BUSY or time.monotonic() > deadline:
                        raise
                    time.sleep(0.02)
