"""Reading records: one by its id, or all for an export."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import islice

import sqlalchemy as sa

from app.catalogue.databases import visible_databases
from app.context import Catalogue
from app.errors import NotFound
from app.store.records import StoredRecord, read_database, read_records
from mappings.dictionary.model import Audience, Database
from mappings.record_ids import database_of, parse_id
from mappings.record_view import RecordView


@dataclass(frozen=True)
class FoundRecord:
    id: str
    database: Database
    stored: StoredRecord
    view: RecordView


def find_record(catalogue: Catalogue, record_id: str, audience: Audience) -> FoundRecord:
    """A record that `audience` may not see is reported as one that does not exist."""
    dictionary = catalogue.dictionary()
    key = parse_id(record_id)
    if key is None:
        raise NotFound(f"'{record_id}' is not a record id. An id is like 2.195.")
    for database in visible_databases(dictionary, audience).values():
        if database.number == database_of(key):
            with catalogue.store.reading() as connection:
                for stored in read_records(connection, [key]):
                    view = RecordView(stored.record, dictionary.formats[database.format])
                    return FoundRecord(record_id, database, stored, view)
    raise NotFound(f"There is no record {record_id}.")


def records_of_database(connection: sa.Connection, database: int) -> Iterator[StoredRecord]:
    after = 0
    while batch := read_database(connection, database, after):
        yield from batch
        after = batch[-1].key


def records_with_keys(connection: sa.Connection, keys: Iterable[int]) -> Iterator[StoredRecord]:
    keys = iter(keys)
    while batch := list(islice(keys, 500)):
        yield from read_records(connection, batch)
