"""Deleted records, kept so that they can be put back."""

import sqlalchemy as sa

from app.store.changes import log_changes, mark_withdrawal
from app.store.items import remove_items
from app.store.records import StoredRecord, decode_record
from app.store.tables import TECHNICAL_COLUMNS, deleted_records, now, records
from mappings.technical_data import TechnicalData


def archive_record(connection: sa.Connection, key: int) -> None:
    """The record must exist."""
    query = sa.select(records.c.key, records.c.content, *TECHNICAL_COLUMNS)
    row = connection.execute(query.where(records.c.key == key)).one()
    connection.execute(sa.insert(deleted_records).values(deleted_at=now(), **row._asdict()))
    remove_items(connection, [key])
    connection.execute(sa.delete(records).where(records.c.key == key))
    mark_withdrawal(connection, log_changes(connection, [key])[0], from_staff=True)


def take_from_archive(connection: sa.Connection, key: int) -> StoredRecord | None:
    taking = sa.delete(deleted_records).where(deleted_records.c.key == key)
    if not (row := connection.execute(taking.returning(deleted_records)).first()):
        return None
    technical = TechnicalData._make(getattr(row, name) for name in TechnicalData._fields)
    return StoredRecord(key, decode_record(row.content), technical, row.deleted_at)
