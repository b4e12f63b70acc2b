"""Reading records: one by its id, or all for an export."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import date

import sqlalchemy as sa

from app.catalogue.databases import visible_databases
from app.context import Catalogue
from app.errors import NotFound
from app.store.records import StoredRecord, read_database, read_records
from app.store.tables import in_chunks
from mappings.dictionary.model import Audience, Database, Dictionary
from mappings.display import public_record
from mappings.record_ids import database_of, parse_id
from mappings.record_view import RecordView


@dataclass(frozen=True)
class FoundRecord:
    id: str
    database: Database
    stored: StoredRecord
    view: RecordView


def key_of(record_id: str) -> int:
    if (key := parse_id(record_id)) is None:
        raise NotFound(f"'{record_id}' is not a record id. An id is like 2.195.")
    return key


def find_record(catalogue: Catalogue, record_id: str, audience: Audience) -> FoundRecord:
    """A record that `audience` may not see is reported as one that does not exist."""
    dictionary, key = catalogue.dictionary(), key_of(record_id)
    for database in visible_databases(dictionary, audience).values():
        if database.number == database_of(key):
            with catalogue.store.reading() as connection:
                for stored in as_seen_by(audience, dictionary, read_records(connection, [key])):
                    view = RecordView(stored.record, dictionary.formats[database.format])
                    return FoundRecord(record_id, database, stored, view)
    raise NotFound(f"There is no record {record_id}.")


def as_seen_by(
    audience: Audience, dictionary: Dictionary, found: Iterable[StoredRecord]
) -> Iterator[StoredRecord]:
    """The public gets no hidden record, and no subfield that is for staff only."""
    today = date.today()
    for stored in found:
        if audience == "staff":
            yield stored
        elif not stored.technical.why_hidden(today):
            record_format = dictionary.format_of(database_of(stored.key))
            yield stored._replace(record=public_record(stored.record, record_format))


def records_of_database(connection: sa.Connection, database: int) -> Iterator[StoredRecord]:
    after = 0
    while batch := read_database(connection, database, after):
        yield from batch
        after = batch[-1].key


def records_with_keys(connection: sa.Connection, keys: Iterable[int]) -> Iterator[StoredRecord]:
    for batch in in_chunks(keys, 500):
        yield from read_records(connection, batch)
