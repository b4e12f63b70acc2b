"""What each load did to each record, so that it can be undone."""

from collections.abc import Collection, Iterable, Mapping
from typing import NamedTuple

import msgspec
import sqlalchemy as sa

from app.store.bulk import among, execute_many
from app.store.load_tables import load_journal, loads
from app.store.records import digest_of, encode_record, read_records
from app.store.tables import TECHNICAL_COLUMNS, in_chunks, records, upsert
from mappings.record import Record
from mappings.technical_data import TechnicalData


class Snapshot(msgspec.Struct):
    record: Record
    technical: TechnicalData
    version: int

    @property
    def state(self) -> int:
        return state_of(digest_of(encode_record(self.record)), self.technical)


class Entry(NamedTuple):
    before: Snapshot | None
    """None where the load made the record."""
    after: int | None
    """The state that the load left it in; None where it deleted the record."""
    given: int | None = None
    """A digest of what came in."""


class Made(NamedTuple):
    key: int
    is_edited: bool


_DECODER = msgspec.json.Decoder(Snapshot)


def state_of(digest: bytes, technical: TechnicalData) -> int:
    """The same for as long as nobody changes the fields or the technical data."""
    return int.from_bytes(digest_of(digest + msgspec.json.encode(technical))[:8], signed=True)


def snapshots(connection: sa.Connection, keys: Iterable[int]) -> dict[int, Snapshot]:
    found = read_records(connection, list(keys))
    return {each.key: Snapshot(each.record, each.technical, each.version) for each in found}


def note_entries(connection: sa.Connection, load: int, entries: Mapping[int, Entry]) -> None:
    """A record's first `before` stays, unless somebody else has changed it in between."""
    earlier = _entries(connection, load, [key for key, each in entries.items() if each.before])
    rows = []
    for key, (before, after, given) in entries.items():
        if before and key in earlier and earlier[key].after == before.state:
            before, given = earlier[key].before, given or earlier[key].given
        encoded = before and msgspec.json.encode(before)
        rows.append(
            {"load": load, "record_key": key, "before": encoded, "after": after, "given": given}
        )
    if rows:
        statement = upsert(connection, load_journal)
        changes = {name: statement.excluded[name] for name in Entry._fields}
        execute_many(
            connection,
            statement.on_conflict_do_update(index_elements=["load", "record_key"], set_=changes),
            rows,
        )


def note_written(
    connection: sa.Connection, by_load: Mapping[int, int], before: Mapping[int, Snapshot]
) -> None:
    """For records that have just been written, each with its load."""
    after = snapshots(connection, by_load)
    for load in set(by_load.values()):
        its = (key for key, number in by_load.items() if number == load)
        note_entries(connection, load, {k: Entry(before.get(k), after[k].state) for k in its})


def open_loads_of(connection: sa.Connection, keys: Collection[int]) -> dict[int, int]:
    """By record, the unfinished load that has written it."""
    unfinished = sa.select(loads.c.number).where(
        loads.c.state.in_(("queued", "running", "stopped"))
    )
    numbers = list(connection.scalars(unfinished)) if keys else []
    query = sa.select(load_journal.c.record_key, load_journal.c.load).where(
        load_journal.c.load.in_(numbers)
    )
    chunks = (query.where(among(load_journal.c.record_key, chunk)) for chunk in in_chunks(keys))
    return dict(sorted((k, n) for e in chunks if numbers for k, n in connection.execute(e)))


def written_by(connection: sa.Connection, load: int, keys: Iterable[int]) -> set[int]:
    query = sa.select(load_journal.c.record_key).where(load_journal.c.load == load)
    chunks = (query.where(among(load_journal.c.record_key, chunk)) for chunk in in_chunks(keys))
    return {key for each in chunks for key in connection.scalars(each)}


def made_of(connection: sa.Connection, given: Collection[int]) -> dict[int, Made]:
    """By digest, the records whose latest load brought just that."""
    later = load_journal.alias()
    is_superseded = sa.exists().where(
        later.c.record_key == load_journal.c.record_key,
        later.c.load > load_journal.c.load,
        later.c.given.is_not(None),
    )
    columns = load_journal.c.given, load_journal.c.after, records.c.key, records.c.digest
    query = sa.select(*columns, *TECHNICAL_COLUMNS).join(
        records, records.c.key == load_journal.c.record_key
    )
    return {
        row.given: Made(row.key, row.after != state_of(row.digest, TechnicalData._make(row[4:])))
        for row in connection.execute(
            query.where(among(load_journal.c.given, given), ~is_superseded)
        )
    }


def next_entries(connection: sa.Connection, load: int, keys: range, limit: int) -> dict[int, Entry]:
    within = load_journal.c.record_key.between(keys.start, keys.stop - 1)
    query = sa.select(load_journal.c.record_key).where(load_journal.c.load == load, within)
    found = connection.scalars(query.order_by(load_journal.c.record_key).limit(limit))
    return _entries(connection, load, list(found))


def count_entries(connection: sa.Connection, load: int, keys: range | None = None) -> int:
    query = sa.select(sa.func.count()).where(load_journal.c.load == load)
    if keys:
        query = query.where(load_journal.c.record_key.between(keys.start, keys.stop - 1))
    return connection.execute(query).scalar_one()


def remove_entries(connection: sa.Connection, load: int, keys: Collection[int]) -> None:
    its = load_journal.c.load == load, load_journal.c.record_key.in_(keys)
    connection.execute(sa.delete(load_journal).where(*its))


def _entries(connection: sa.Connection, load: int, keys: Collection[int]) -> dict[int, Entry]:
    query = sa.select(load_journal).where(load_journal.c.load == load)
    chunks = (query.where(among(load_journal.c.record_key, chunk)) for chunk in in_chunks(keys))
    return {
        row.record_key: Entry(row.before and _DECODER.decode(row.before), row.after, row.given)
        for each in chunks
        for row in connection.execute(each)
    }
