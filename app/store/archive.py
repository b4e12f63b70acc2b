"""Deleted records, kept so that they can be put back."""

from collections.abc import Collection

import sqlalchemy as sa

from app.store.records import StoredRecord, as_stored, stored_columns
from app.store.tables import deleted_records, now, records
from mappings.record_ids import database_of


def archive_record(connection: sa.Connection, key: int, actor: str) -> None:
    """Copies a record that is about to be deleted; its change is then that deletion."""
    row = connection.execute(sa.select(*stored_columns(records)).where(records.c.key == key)).one()
    deletion = {"changed_at": now(), "changed_by": actor, "database": database_of(key)}
    connection.execute(sa.insert(deleted_records).values({**row._asdict(), **deletion}))


def take_from_archive(connection: sa.Connection, key: int) -> StoredRecord | None:
    taking = sa.delete(deleted_records).where(deleted_records.c.key == key)
    row = connection.execute(taking.returning(*stored_columns(deleted_records))).first()
    return as_stored(row) if row else None


def count_deleted(connection: sa.Connection, database: int) -> int:
    query = sa.select(sa.func.count()).where(deleted_records.c.database == database)
    return connection.execute(query).scalar_one()


def latest_deleted(
    connection: sa.Connection, databases: Collection[int], limit: int
) -> list[StoredRecord]:
    query = sa.select(*stored_columns(deleted_records)).where(
        deleted_records.c.database.in_(databases)
    )
    query = query.order_by(deleted_records.c.changed_at.desc()).limit(limit)
    return list(map(as_stored, connection.execute(query)))
