"""One database's records as a batch sees them: stored, or waiting to be written with the rest."""

from collections.abc import Set
from typing import NamedTuple

import sqlalchemy as sa

from app.catalogue.checking import unique_faults
from app.catalogue.writing import count, update_with_versions
from app.loading.workspace import Workspace
from app.store import load_journal, records
from app.store.items import barcode_holders
from app.store.link_queue import queue_changed, update_queued
from app.store.load_journal import Entry, Snapshot, state_of
from app.store.load_outcomes import Outcome
from app.store.records import Content, decode_record
from mappings.dictionary.model import Database
from mappings.record_ids import format_id
from mappings.record_view import RecordView
from mappings.tallies import Tally
from mappings.technical_data import TechnicalData


class Refused(Exception):
    """The text says why a record is rejected."""


class Written(NamedTuple):
    content: Content
    technical: TechnicalData
    given: int
    outcome: Outcome


class Pending:
    def __init__(self, space: Workspace, connection: sa.Connection, database: Database) -> None:
        self.space, self.connection, self.database = space, connection, database
        self.format = space.dictionary.formats[database.format]
        self.written: dict[int, Written] = {}
        self.tallies: list[Tally] = []
        self._stored: dict[int, Snapshot] = {}

    def present(self, key: int) -> Snapshot:
        if own := self.written.get(key):
            return Snapshot(decode_record(own.content.data), own.technical, 0)
        if key not in self._stored:
            self.space.borrow(self.connection, [key])
            self._stored |= load_journal.snapshots(self.connection, [key])
        if key not in self._stored:
            raise Refused(f"Record {format_id(key)} was deleted meanwhile.")
        return self._stored[key]

    def write(self, key: int, written: Written) -> None:
        self.written[key] = written
        if self.space.index.covers(self.database.number):
            self.space.index.put(key, decode_record(written.content.data))

    def save(self) -> None:
        connection, space, stored = self.connection, self.space, self._stored
        saving = {key: (each.content, each.technical) for key, each in self.written.items()}
        created = {key: each for key, each in saving.items() if key not in stored}
        updated = {key: each for key, each in saving.items() if key in stored}
        records.insert_records(connection, created, space.actor, space.number)
        update_with_versions(connection, self.database, updated, space.actor, space.number)
        entries = {
            key: Entry(stored.get(key), state_of(each.content.digest, each.technical), each.given)
            for key, each in self.written.items()
        }
        load_journal.note_entries(connection, space.number, entries)
        count(connection, space.dictionary, self.tallies)
        if space.dictionary.items.barcodes.unique:
            self._warn_of_shared_barcodes()
        for key, each in self.written.items() if self.format.definitions.unique else ():
            view = RecordView(decode_record(each.content.data), self.format)
            faults = unique_faults(connection, self.database, view, key)
            each.outcome.violations.extend(fault.text for fault in faults)

    def queue_for_flipping(self, keys: Set[int]) -> None:
        """Unchanged ones are noted too, so that their corrections count as this load's."""
        others = load_journal.snapshots(self.connection, keys - self.written.keys())
        entries = {key: Entry(each, each.state) for key, each in others.items()}
        load_journal.note_entries(self.connection, self.space.number, entries)
        queue_changed(self.connection, others)
        update_queued(self.connection, keys, correct=True)

    def _warn_of_shared_barcodes(self) -> None:
        saved = self.written
        barcodes = {item.barcode for each in saved.values() for item in each.content.items}
        for barcode, keys in barcode_holders(self.connection, barcodes - {""}).items():
            if not keys[1:]:
                continue
            # One warning a record, for all but the first holder, unless only that one is new.
            later = [key for key in dict.fromkeys(keys[1:]) if key in saved]
            for key, other in [(key, keys[0]) for key in later] or [(keys[0], keys[1])]:
                if key in saved:
                    message = f"Another item, of {format_id(other)}, has the barcode {barcode} too."
                    saved[key].outcome.warnings.append(message)
