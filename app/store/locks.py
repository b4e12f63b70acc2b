"""Named locks for long work. A lock ends with its process, so a crash leaves none behind."""

import fcntl
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import sqlalchemy as sa

_POSTGRESQL_LOCK_CLASS = 0x50414E


@contextmanager
def file_lock(folder: Path, name: str) -> Iterator[bool]:
    folder.mkdir(exist_ok=True)
    with (folder / name).open("a") as file:
        try:
            fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            yield False
        else:
            yield True


@contextmanager
def postgresql_lock(engine: sa.Engine, name: str) -> Iterator[bool]:
    lock = f"({_POSTGRESQL_LOCK_CLASS}, {zlib.crc32(name.encode()) >> 1})"
    with engine.connect().execution_options(isolation_level="AUTOCOMMIT") as connection:
        ours = bool(connection.exec_driver_sql(f"SELECT pg_try_advisory_lock{lock}").scalar())
        try:
            yield ours
        finally:
            if ours:
                connection.exec_driver_sql(f"SELECT pg_advisory_unlock{lock}")
