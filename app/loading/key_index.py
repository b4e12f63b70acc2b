"""Stored records by the keys of match rules and indexes, in a temporary file for one load.

The engine will not do: it may be down or behind, and it never sees a test load's records.
"""

import sqlite3
from collections.abc import Iterable, Sequence
from typing import Literal

import sqlalchemy as sa

from app.catalogue.reading import records_of_database
from app.store.changes import changed_keys, last_change
from app.store.connection import Store
from app.store.links import name_digest
from app.store.records import read_records
from app.store.tables import in_chunks
from mappings.conversions.keys import Keyer
from mappings.dictionary.model import Dictionary
from mappings.record import Record
from mappings.record_ids import database_of
from mappings.record_view import RecordView

Side = Literal["keys", "names"]


class KeyIndex:
    """The last of `stores` is the one that is written to, and goes before the others."""

    def __init__(self, dictionary: Dictionary, stores: Sequence[Store]) -> None:
        self._dictionary, self._stores = dictionary, stores
        self._kept: dict[int, dict[tuple[str, Side], Keyer]] = {}
        self._followed: int | None = None
        self._file = sqlite3.connect("", isolation_level=None)
        self._file.executescript(
            "PRAGMA journal_mode=OFF;"
            "CREATE TABLE keys (digest, record, PRIMARY KEY (digest, record)) WITHOUT ROWID;"
            "CREATE INDEX by_record ON keys (record);"
        )

    def cover(self, database: int, keyers: Iterable[Keyer], side: Side) -> None:
        """Reads the whole database where a keyer is new, so call it outside a transaction."""
        kept = self._kept.get(database, {})
        if not (new := {(k.name, side): k for k in keyers if (k.name, side) not in kept}):
            return
        self._kept[database] = kept | new
        for store in self._stores:
            with store.reading() as connection:
                if store is self._stores[-1] and self._followed is None:
                    self._followed = last_change(connection)
                for stored in records_of_database(connection, database):
                    self.put(stored.key, stored.record)

    def follow(self, connection: sa.Connection) -> None:
        """Takes in what others have written meanwhile."""
        keys = [] if self._followed is None else changed_keys(connection, self._followed)
        for chunk in in_chunks((key for key in keys if database_of(key) in self._kept), 500):
            present = {each.key: each.record for each in read_records(connection, chunk)}
            for key in chunk:
                self.put(key, present.get(key))
        self.has_all(connection)

    def has_all(self, connection: sa.Connection) -> None:
        """For a caller who has `put` all that it wrote since it last followed."""
        self._followed = None if self._followed is None else last_change(connection)

    def covers(self, database: int) -> bool:
        return database in self._kept

    def put(self, key: int, record: Record | None) -> None:
        if not (kept := self._kept.get(database := database_of(key))):
            return
        self._file.execute("DELETE FROM keys WHERE record = ?", (key,))
        if record:
            view = RecordView(record, self._dictionary.format_of(database))
            rows = (
                (name_digest(database, f"{name} {value}"), key)
                for (name, side), keyer in kept.items()
                for value in (keyer.keys(view) if side == "keys" else keyer.names(view))
            )
            self._file.executemany("INSERT OR IGNORE INTO keys VALUES (?, ?)", rows)

    def find(self, database: int, keyer: Keyer, values: Iterable[str]) -> list[int]:
        digests = (name_digest(database, f"{keyer.name} {value}") for value in values)
        query = "SELECT record FROM keys WHERE digest = ?"
        return sorted({key for each in digests for (key,) in self._file.execute(query, (each,))})

    def close(self) -> None:
        self._file.close()
