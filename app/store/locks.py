"""Named locks for long work. A lock ends with its process, so a crash leaves none behind."""

import fcntl
import threading
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

import sqlalchemy as sa
from sqlalchemy.exc import DBAPIError

_POSTGRESQL_LOCK_CLASS = 0x50414E


class LockFailure(Exception):
    pass


@contextmanager
def file_lock(folder: Path, name: str) -> Iterator[bool]:
    try:
        folder.mkdir(exist_ok=True)
        file = (folder / name).open("a")
    except OSError as error:
        raise LockFailure(f"No lock can be made in {folder}: {error.strerror}") from error
    with file:
        try:
            fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            yield False
        else:
            yield True


class PostgreSQLLocks(threading.local):
    """A thread's advisory locks, all on one connection.

    The server frees them when that connection breaks, and another process may then take over the
    work. So the thread writes on the same connection: once its locks are gone, it cannot write.
    """

    def __init__(self, engine: sa.Engine) -> None:
        self._engine = engine
        self._connection: sa.Connection | None = None
        self._names: set[str] = set()

    @contextmanager
    def connection(self) -> Iterator[sa.Connection]:
        if self._connection:
            # SQLAlchemy would connect again by itself.
            if self._connection.invalidated:
                raise LockFailure("The connection that held this work's lock was lost.")
            yield self._connection
            return
        try:
            with self._engine.connect() as self._connection:
                yield self._connection
        finally:
            self._connection = None

    @contextmanager
    def lock(self, name: str) -> Iterator[bool]:
        with self.connection() as connection:
            # PostgreSQL would give a connection the same lock twice.
            if name in self._names or not _call(connection, "pg_try_advisory_lock", name):
                yield False
                return
            self._names.add(name)
            try:
                yield True
            finally:
                self._names.remove(name)
                _release(connection, name)


def _call(connection: sa.Connection, function: str, name: str) -> bool:
    statement = f"SELECT {function}({_POSTGRESQL_LOCK_CLASS}, {zlib.crc32(name.encode()) >> 1})"
    if connection.in_transaction():
        return bool(connection.exec_driver_sql(statement).scalar())
    with connection.begin():
        return bool(connection.exec_driver_sql(statement).scalar())


def _release(connection: sa.Connection, name: str) -> None:
    with suppress(DBAPIError):
        if connection.invalidated or _call(connection, "pg_advisory_unlock", name):
            return
    # Closing it frees the lock too; back in the pool, it would keep it.
    connection.invalidate()
