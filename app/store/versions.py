"""Earlier versions of records."""

from collections.abc import Collection

import sqlalchemy as sa

from app.store.records import StoredRecord, as_stored, stored_columns
from app.store.tables import in_chunks, record_versions, records


def keep_versions(connection: sa.Connection, keys: Collection[int], most: int) -> None:
    """Keeps the records as they are now, and forgets all but the latest `most` versions."""
    names = [column.name for column in stored_columns(records)]
    newest = (
        sa.select(records.c.version).where(records.c.key == record_versions.c.key).scalar_subquery()
    )
    for chunk in in_chunks(keys):
        present = sa.select(*stored_columns(records)).where(records.c.key.in_(chunk))
        connection.execute(sa.insert(record_versions).from_select(names, present))
        too_old = sa.and_(
            record_versions.c.key.in_(chunk), record_versions.c.version <= newest - most
        )
        connection.execute(sa.delete(record_versions).where(too_old))


def read_versions(connection: sa.Connection, key: int) -> list[StoredRecord]:
    """The oldest first."""
    query = sa.select(*stored_columns(record_versions)).where(record_versions.c.key == key)
    return list(map(as_stored, connection.execute(query.order_by(record_versions.c.version))))


def forget_versions(connection: sa.Connection, keys: Collection[int]) -> None:
    for chunk in in_chunks(keys):
        connection.execute(sa.delete(record_versions).where(record_versions.c.key.in_(chunk)))
