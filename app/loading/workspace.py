"""Where a load writes: the store, or for a test a scratch store that borrows what it touches."""

from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import sqlalchemy as sa

from app.catalogue.deriving import content_of
from app.loading.incoming import Incoming
from app.loading.key_index import KeyIndex
from app.loading.plan import Plan
from app.store import load_journal, records
from app.store.connection import Store
from app.store.harvested import Harvested, find_harvested
from app.store.items import barcode_holders
from app.store.links import holders, name_digest
from mappings.dictionary.model import Database, Dictionary
from mappings.record_ids import database_of
from mappings.record_view import RecordView


@dataclass
class Workspace:
    number: int
    dictionary: Dictionary
    plan: Plan
    real: Store
    target: Store
    """For the records."""
    ledger: Store
    """For the report."""
    folder: Path
    """The data folder that goes with the ledger."""

    @property
    def is_test(self) -> bool:
        return self.target is not self.real

    @property
    def actor(self) -> str:
        return f"(load {self.number})"

    @cached_property
    def index(self) -> KeyIndex:
        return KeyIndex(self.dictionary, list(dict.fromkeys([self.real, self.target])))

    @contextmanager
    def writing(self) -> Iterator[tuple[sa.Connection, "Ledger"]]:
        """But in a test, the records and their report commit together."""
        with self.target.writing() as connection:
            self.index.follow(connection)
            yield (
                connection,
                Ledger(self.ledger, connection if self.ledger is self.target else None),
            )
            self.index.has_all(connection)

    @contextmanager
    def reading_the_real(self, connection: sa.Connection) -> Iterator[sa.Connection]:
        if not self.is_test:
            yield connection
            return
        with self.real.reading() as real:
            yield real

    def next_key(self, connection: sa.Connection, database: Database) -> int:
        with self.reading_the_real(connection) as real:
            return max(
                records.next_key(each, database.number, database.counter)
                for each in (connection, real)
            )

    def made_of(self, connection: sa.Connection, given: set[int]) -> dict[int, load_journal.Made]:
        found = load_journal.made_of(connection, given)
        if self.is_test:
            with self.real.reading() as real:
                earlier = load_journal.made_of(real, given)
            written = load_journal.written_by(
                connection, self.number, (e.key for e in earlier.values())
            )
            found |= {digest: each for digest, each in earlier.items() if each.key not in written}
            self.borrow(connection, [each.key for each in found.values()])
        return found

    def harvested(self, connection: sa.Connection, digests: set[int]) -> dict[int, Harvested]:
        if not digests:
            return {}
        known = {}
        if self.is_test:
            with self.real.reading() as real:
                known = find_harvested(real, digests)
            self.borrow(connection, {each.record_key for each in known.values()})
        return known | find_harvested(connection, digests)

    def borrow_for(
        self, connection: sa.Connection, database: int, batch: Sequence[Incoming]
    ) -> None:
        """The records that share a control number, a barcode or a unique value with these."""
        if not self.is_test:
            return
        names = (n for e in batch for n in e.content.names if n.startswith("unique "))
        with self.real.reading() as real:
            matches = records.find_matches(real, database, {e.content.match_key for e in batch})
            sharing = [
                *barcode_holders(real, barcodes_in(batch)).values(),
                *holders(real, (name_digest(database, name) for name in names)).values(),
            ]
        self.borrow(
            connection, [*(m.key for m in matches.values()), *(k for e in sharing for k in e)]
        )

    def borrow(self, connection: sa.Connection, keys: Collection[int]) -> None:
        if not self.is_test or not keys:
            return
        present = records.read_technical_data(connection, keys).keys()
        gone = load_journal.written_by(connection, self.number, keys)
        with self.real.reading() as real:
            found = records.read_records(real, sorted(set(keys) - present - gone))
        for version in {each.version for each in found}:
            saving = {
                e.key: (
                    content_of(RecordView(e.record, self.dictionary.format_of(database_of(e.key)))),
                    e.technical,
                )
                for e in found
                if e.version == version
            }
            records.insert_records(connection, saving, self.actor, version=version)


class Ledger:
    """Gives a connection for the report, as late as it can: in a test it locks the real store."""

    def __init__(self, store: Store, held: sa.Connection | None) -> None:
        self._store, self._held = store, held

    @contextmanager
    def writing(self) -> Iterator[sa.Connection]:
        if self._held:
            yield self._held
            return
        with self._store.writing() as connection:
            yield connection


def barcodes_in(batch: Sequence[Incoming]) -> set[str]:
    own = {item.barcode for each in batch for item in each.content.items}
    return (own | {h.parts.get("barcode", "") for each in batch for h in each.holdings}) - {""}
