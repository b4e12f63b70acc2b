"""Stored records. Every write logs its change in the same transaction."""

import hashlib
from collections.abc import Collection, Mapping, Sequence
from datetime import datetime
from typing import Any, NamedTuple

import msgspec
import sqlalchemy as sa

from app.store.changes import log_changes, mark_withdrawal
from app.store.items import ItemCodes, add_items, remove_items
from app.store.tables import TECHNICAL_COLUMNS, in_chunks, now, record_counters, records
from mappings.record import Record
from mappings.record_ids import database_of, record_key
from mappings.technical_data import TechnicalData

_DECODER = msgspec.json.Decoder(Record)


class Content(NamedTuple):
    """A record ready to store."""

    data: bytes
    digest: bytes
    match_key: bytes
    items: Sequence[ItemCodes] = ()


Saving = Mapping[int, tuple[Content, TechnicalData]]
"""By key."""


class StoredRecord(NamedTuple):
    key: int
    record: Record
    technical: TechnicalData
    changed_at: datetime


class Match(NamedTuple):
    key: int
    digest: bytes
    load: int | None


def encode_record(record: Record) -> bytes:
    return msgspec.json.encode(record)


def decode_record(data: bytes) -> Record:
    return _DECODER.decode(data)


def digest_of(data: bytes) -> bytes:
    return hashlib.sha256(data).digest()[:16]


def allocate_keys(connection: sa.Connection, database: int, count: int) -> range:
    """Keys for new records. A number is never given out twice."""
    this_one = record_counters.c.database == database
    last = connection.scalar(sa.select(record_counters.c.last_number).where(this_one))
    if last is None:
        last = 0
        connection.execute(sa.insert(record_counters).values(database=database, last_number=0))
    connection.execute(sa.update(record_counters).where(this_one).values(last_number=last + count))
    return range(record_key(database, last + 1), record_key(database, last + count + 1))


def insert_records(connection: sa.Connection, new: Saving, load: int | None) -> None:
    if rows := _logged_rows(connection, new, load):
        for key, row in zip(new, rows, strict=True):
            row.update(key=key, database=database_of(key))
        connection.execute(sa.insert(records), rows)
        add_items(connection, {key: content.items for key, (content, _) in new.items()})


def update_records(connection: sa.Connection, new: Saving, load: int | None) -> None:
    if rows := _logged_rows(connection, new, load):
        for (key, (_, technical)), row in zip(new.items(), rows, strict=True):
            row["target"] = key
            if technical.why_hidden(datetime.now().date()):
                mark_withdrawal(connection, row["change"], from_staff=False)
        connection.execute(sa.update(records).where(records.c.key == sa.bindparam("target")), rows)
        _replace_items(connection, {key: content for key, (content, _) in new.items()})


def _logged_rows(connection: sa.Connection, new: Saving, load: int | None) -> list[dict[str, Any]]:
    changed_at = now()
    sequences = log_changes(connection, list(new))
    return [
        {
            "content": content.data,
            "digest": content.digest,
            "match_key": content.match_key,
            "changed_at": changed_at,
            "change": sequence,
            "load": load,
            **technical._asdict(),
        }
        for (content, technical), sequence in zip(new.values(), sequences, strict=True)
    ]


def renew_derived(connection: sa.Connection, contents: Mapping[int, Content]) -> None:
    """The match keys and items of records that are unchanged, but read by another format."""
    rows = [{"target": key, "match_key": content.match_key} for key, content in contents.items()]
    connection.execute(sa.update(records).where(records.c.key == sa.bindparam("target")), rows)
    _replace_items(connection, contents)


def _replace_items(connection: sa.Connection, contents: Mapping[int, Content]) -> None:
    remove_items(connection, contents)
    add_items(connection, {key: content.items for key, content in contents.items()})


def find_matches(
    connection: sa.Connection, database: int, match_keys: Collection[bytes]
) -> dict[bytes, Match]:
    """By match key; of several records with one key, the oldest."""
    query = sa.select(records.c.match_key, records.c.key, records.c.digest, records.c.load).where(
        records.c.match_key.in_(match_keys), records.c.database == database
    )
    rows = sorted(connection.execute(query), key=lambda row: -row.key)
    return {row.match_key: Match(row.key, row.digest, row.load) for row in rows}


_STORED = sa.select(records.c.key, records.c.content, records.c.changed_at, *TECHNICAL_COLUMNS)
_BY_KEYS = _STORED.where(records.c.key.in_(sa.bindparam("keys", expanding=True)))


def read_records(connection: sa.Connection, keys: Sequence[int]) -> list[StoredRecord]:
    """In the order of `keys`, leaving out those that do not exist."""
    chunks = (connection.execute(_BY_KEYS, {"keys": chunk}) for chunk in in_chunks(keys))
    found = {row.key: row for rows in chunks for row in rows}
    return [_stored(found[key]) for key in keys if key in found]


def read_database(
    connection: sa.Connection, database: int, after_key: int = 0, limit: int = 500
) -> list[StoredRecord]:
    """The next records of a database, in the order of their numbers."""
    query = _STORED.where(_in_database(database, after_key)).order_by(records.c.key).limit(limit)
    return list(map(_stored, connection.execute(query)))


def all_keys(connection: sa.Connection) -> list[int]:
    return sorted(connection.scalars(sa.select(records.c.key)))


def count_records(connection: sa.Connection, database: int | None = None) -> int:
    query = sa.select(sa.func.count()).select_from(records)
    if database is not None:
        query = query.where(records.c.database == database)
    return connection.execute(query).scalar_one()


def _in_database(database: int, after_key: int) -> sa.ColumnElement[bool]:
    # As a range of keys, which needs no further index.
    start = max(after_key, record_key(database, 0))
    return sa.and_(records.c.key > start, records.c.key < record_key(database + 1, 0))


def _stored(row: Any) -> StoredRecord:
    return StoredRecord(row[0], decode_record(row[1]), TechnicalData._make(row[3:]), row[2])
