"""Whether another process has the store open."""

import sqlite3
import time
from contextlib import closing

from app.store.connection import Store

# PostgreSQL takes a moment to notice that a connection was closed.
_PAUSES = 0, 0.05, 0.2, 0.5
_OTHER_CONNECTIONS = (
    "SELECT count(*) FROM pg_stat_activity WHERE datname = current_database() "
    "AND usename = session_user AND backend_type = 'client backend' AND pid <> pg_backend_pid()"
)


def is_open_elsewhere(store: Store) -> bool:
    """The caller has no transaction under way."""
    for pause in _PAUSES:
        time.sleep(pause)
        if not _has_others(store):
            return False
    return True


def _has_others(store: Store) -> bool:
    store.close()
    with store.reading() as connection:
        if connection.dialect.name != "sqlite":
            return bool(connection.exec_driver_sql(_OTHER_CONNECTIONS).scalar())
        path = connection.engine.url.database or ""
    store.close()
    # Every connection to a file with a write-ahead log keeps a shared lock on it.
    with closing(sqlite3.connect(path, timeout=0, isolation_level=None)) as alone:
        try:
            alone.execute("PRAGMA locking_mode=EXCLUSIVE")
            alone.execute("BEGIN EXCLUSIVE")
        except sqlite3.OperationalError as error:
            return error.sqlite_errorcode == sqlite3.SQLITE_BUSY
    return False
