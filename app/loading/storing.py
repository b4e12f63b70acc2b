"""Stores a batch of incoming records, with its part of the report, in one transaction."""

from collections.abc import Sequence

import sqlalchemy as sa

from app.loading.preparing import Incoming, Rejected
from app.store import loads, records
from app.store.loads import Counts, Message
from app.store.records import Content, Match
from mappings.record_ids import format_id


def store_batch(
    connection: sa.Connection,
    load: int,
    file: int,
    batch: Sequence[Incoming | Rejected],
    counts: Counts,
) -> None:
    """Adds what it did to `counts`."""
    by_database: dict[int, list[Incoming]] = {}
    for each in batch:
        if isinstance(each, Incoming):
            by_database.setdefault(each.database, []).append(each)
    for database, incoming in by_database.items():
        _store(connection, load, database, incoming, counts)
    messages = []
    for each in batch:
        if isinstance(each, Rejected):
            number, offset, data = each.frame
            messages.append(Message(file, "rejected", number, offset, each.cause, data))
            counts.rejected += 1
        else:
            messages += [
                Message(file, "warning", each.number, each.offset, w) for w in each.warnings
            ]
            counts.warnings += len(each.warnings)
    loads.record_batch(connection, load, counts, messages)


def _store(
    connection: sa.Connection, load: int, database: int, batch: Sequence[Incoming], counts: Counts
) -> None:
    match_keys = {each.content.match_key for each in batch}
    known = records.find_matches(connection, database, match_keys)
    new_keys = iter(records.allocate_keys(connection, database, len(match_keys) - len(known)))
    created: dict[int, Content] = {}
    updated: dict[int, Content] = {}
    for each in batch:
        content = each.content
        match = known.get(content.match_key)
        if match is None:
            key = next(new_keys)
            created[key] = content
            counts.created += 1
        elif match.digest == content.digest:
            counts.skipped += 1
            continue
        else:
            key = match.key
            (created if key in created else updated)[key] = content
            counts.updated += 1
            if match.load == load:
                each.warnings.append(
                    f"It replaces {format_id(key)}, which came earlier in this load "
                    "with the same control number."
                )
        known[content.match_key] = Match(key, content.digest, load)
    records.insert_records(connection, created, load)
    records.update_records(connection, updated, load)
