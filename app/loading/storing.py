"""Stores a batch of incoming records, with its part of the report, in one transaction."""

from collections.abc import Sequence

import sqlalchemy as sa

from app.loading.matching import content_of
from app.loading.preparing import Incoming, Rejected
from app.store import loads, records
from app.store.items import shared_barcodes
from app.store.loads import Counts, Message
from app.store.records import Content, Match
from app.store.tables import now
from mappings.dictionary.model import Dictionary, Format
from mappings.items import read_items
from mappings.record import Record
from mappings.record_ids import format_id
from mappings.record_view import RecordView
from mappings.technical_data import TechnicalData, restated


def store_batch(
    connection: sa.Connection,
    dictionary: Dictionary,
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
        saved = _store(connection, load, dictionary.format_of(database), incoming, counts)
        if dictionary.items.barcodes.unique:
            _warn_of_shared_barcodes(connection, saved)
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
    connection: sa.Connection,
    load: int,
    record_format: Format,
    batch: Sequence[Incoming],
    counts: Counts,
) -> dict[int, Incoming]:
    """Gives those that were saved, by key."""
    database, match_keys = batch[0].database, {each.content.match_key for each in batch}
    known = records.find_matches(connection, database, match_keys)
    new_keys = iter(records.allocate_keys(connection, database, len(match_keys) - len(known)))
    created: dict[int, tuple[Content, TechnicalData]] = {}
    updated: dict[int, tuple[Content, TechnicalData]] = {}
    saved = {}
    for each in batch:
        content = each.content
        match = known.get(content.match_key)
        if match is None:
            key = next(new_keys)
            created[key] = content, TechnicalData(now())._replace(**each.stated)
            counts.created += 1
        else:
            key, changes = match.key, created if match.key in created else updated
            if content.digest != match.digest:
                content, technical = _replacing(
                    connection, record_format, each, key, changes.get(key)
                )
            if content.digest == match.digest:
                counts.skipped += 1
                continue
            changes[key] = content, technical
            counts.updated += 1
            if match.load == load:
                each.warnings.append(
                    f"It replaces {format_id(key)}, which came earlier in this load "
                    "with the same control number."
                )
        saved[key] = each
        known[content.match_key] = Match(key, content.digest, load)
    records.insert_records(connection, created, load)
    records.update_records(connection, updated, load)
    return saved


def _replacing(
    connection: sa.Connection,
    record_format: Format,
    incoming: Incoming,
    key: int,
    in_this_batch: tuple[Content, TechnicalData] | None,
) -> tuple[Content, TechnicalData]:
    if in_this_batch:
        record, technical = records.decode_record(in_this_batch[0].data), in_this_batch[1]
    else:
        [(_, record, technical, _)] = records.read_records(connection, [key])
    content = incoming.content
    before = RecordView(record, record_format)
    after = RecordView(records.decode_record(content.data), record_format)
    if before.items and not after.items:
        # A better description from a supplier must not cost the library its copies.
        groups = [group for _, group in read_items(record.fields, record_format.items)]
        of_items = {id(field) for group in groups for field in group}
        kept = [field for field in record.fields if id(field) in of_items]
        merged = Record(after.record.leader, [*after.record.fields, *kept])
        content = content_of(RecordView(merged, record_format))
        incoming.warnings.append(f"It has no items, so those of {format_id(key)} are kept.")
    return content, restated(technical, before, after)


def _warn_of_shared_barcodes(connection: sa.Connection, saved: dict[int, Incoming]) -> None:
    barcodes = {item.barcode for each in saved.values() for item in each.content.items} - {""}
    for barcode, keys in shared_barcodes(connection, barcodes).items():
        # One warning a record, for all but the first holder, unless only that one is new.
        later = [key for key in dict.fromkeys(keys[1:]) if key in saved]
        for key, other in [(key, keys[0]) for key in later] or [(keys[0], keys[1])]:
            if key in saved:
                message = f"Another item, of {format_id(other)}, has the barcode {barcode} too."
                saved[key].warnings.append(message)
