"""Which data folders keep an embedded index for one PostgreSQL store, at this moment."""

import zlib
from contextlib import suppress
from pathlib import Path

import sqlalchemy as sa

_POSTGRESQL_LOCK_CLASS = 0x50414F
_MARKS = sa.text(
    "SELECT count(*) FROM pg_locks JOIN pg_database ON pg_database.oid = pg_locks.database "
    "WHERE datname = current_database() AND locktype = 'advisory' AND objsubid = 2 "
    f"AND classid = {_POSTGRESQL_LOCK_CLASS} AND objid::bigint <> :ours"
)


def marking(data: Path) -> str:
    """A statement after which others can see that its connection works for this folder."""
    return f"SELECT pg_advisory_lock_shared({_POSTGRESQL_LOCK_CLASS}, {_number_of(data)})"


def is_used_elsewhere(connection: sa.Connection, data: Path) -> bool:
    return bool(connection.scalar(_MARKS, {"ours": _number_of(data)}))


def _number_of(data: Path) -> int:
    """Not from its path: hosts may use the same one, and containers different ones."""
    (locks := data / "locks").mkdir(exist_ok=True)
    with suppress(FileExistsError):
        (locks / "this-folder").touch(exist_ok=False)
    status = (locks / "this-folder").stat()
    return zlib.crc32(f"{status.st_ino} {status.st_mtime_ns}".encode()) >> 1
