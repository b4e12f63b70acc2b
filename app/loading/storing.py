"""Stores a batch of incoming records, with its part of the report, in one transaction."""

from collections.abc import Sequence

import sqlalchemy as sa

from app.catalogue.checking import unique_faults
from app.catalogue.deriving import content_of
from app.catalogue.writing import count, number_refusal, update_with_versions
from app.loading.preparing import Incoming, Rejected
from app.store import loads, records
from app.store.items import barcode_holders
from app.store.loads import Counts, Message
from app.store.records import Content, Match
from app.store.tables import now
from mappings.dictionary.model import Database, Dictionary
from mappings.items import read_items
from mappings.record import Record
from mappings.record_ids import format_id
from mappings.record_view import RecordView
from mappings.tallies import Tally, tallies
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
    refusals: dict[int, str] = {}
    for database in dictionary.databases.values():
        if incoming := [
            e for e in batch if isinstance(e, Incoming) and e.database == database.number
        ]:
            refusals |= _Storing(connection, dictionary, database, load, counts).store(incoming)
    messages = []
    for each in batch:
        number, offset, data = each.frame
        if isinstance(each, Rejected) or number in refusals:
            cause = each.cause if isinstance(each, Rejected) else refusals[number]
            messages.append(Message(file, "rejected", number, offset, cause, data))
            counts.rejected += 1
        else:
            messages += [Message(file, "warning", number, offset, text) for text in each.warnings]
            messages += [Message(file, "violation", number, offset, t) for t in each.violations]
            counts.warnings += len(each.warnings) + len(each.violations)
    loads.record_batch(connection, load, counts, messages)


class _Storing:
    """A batch's records for one database."""

    def __init__(
        self,
        connection: sa.Connection,
        dictionary: Dictionary,
        database: Database,
        load: int,
        counts: Counts,
    ) -> None:
        self._connection, self._dictionary, self._database = connection, dictionary, database
        self._format = dictionary.formats[database.format]
        self._load, self._counts = load, counts
        self._next_key = records.next_key(connection, database.number, database.counter)
        self._known: dict[bytes, Match] = {}
        self._created: dict[int, tuple[Content, TechnicalData]] = {}
        self._updated: dict[int, tuple[Content, TechnicalData]] = {}
        self._saved: dict[int, Incoming] = {}
        self._tallies: list[Tally] = []

    def store(self, batch: Sequence[Incoming]) -> dict[int, str]:
        """Gives why records were refused, by their number in the file."""
        connection, refusals = self._connection, {}
        self._known = records.find_matches(
            connection, self._database.number, {e.content.match_key for e in batch}
        )
        for each in batch:
            match = self._known.get(each.content.match_key)
            if why := self._replace(each, match) if match else self._create(each):
                refusals[each.frame.number] = why
        actor = f"(load {self._load})"
        records.insert_records(connection, self._created, actor, self._load)
        update_with_versions(connection, self._database, self._updated, actor, self._load)
        count(connection, self._dictionary, self._tallies)
        if self._dictionary.items.barcodes.unique:
            self._warn_of_shared_barcodes()
        for key, each in self._saved.items() if self._format.definitions.unique else ():
            view = RecordView(records.decode_record(each.content.data), self._format)
            each.violations.extend(
                fault.text for fault in unique_faults(connection, self._database, view, key)
            )
        return refusals

    def _create(self, incoming: Incoming) -> str | None:
        key = self._next_key
        if not self._database.creation_allowed:
            return f"It is new, and the database {self._database.wording.en} takes no new records."
        if why := number_refusal(self._dictionary, self._database, key):
            return why
        self._next_key += 1
        self._created[key] = (
            incoming.content,
            TechnicalData(now())._replace(**incoming.stated, **incoming.placing),
        )
        self._tallies += incoming.tallies
        self._counts.created += 1
        self._note(key, incoming, incoming.content)
        return None

    def _replace(self, incoming: Incoming, match: Match) -> str | None:
        key, content = match.key, incoming.content
        changes = self._created if key in self._created else self._updated
        is_same = content.digest == match.digest
        if not is_same or incoming.placing:
            if key in changes:
                record, technical = records.decode_record(changes[key][0].data), changes[key][1]
            else:
                [stored] = records.read_records(self._connection, [key])
                record, technical = stored.record, stored.technical
            before = RecordView(record, self._format)
            after = self._with_items_of(before, incoming, key)
            content, placed = content_of(after), technical._replace(**incoming.placing)
            is_same = content.digest == match.digest and placed == technical
        if is_same:
            self._counts.skipped += 1
            return None
        if not self._database.changes_allowed:
            return f"It would replace {format_id(key)}, and the database allows no changes."
        if technical.shared != incoming.placing.get("shared", False):
            whose = "shared: load it with --shared" if technical.shared else "local"
            return f"It would replace {format_id(key)}, which is {whose}."
        changes[key] = content, restated(placed, before, after)
        self._tallies += tallies(self._dictionary, self._database, "update", before, after)
        self._counts.updated += 1
        if match.load == self._load:
            incoming.warnings.append(
                f"It replaces {format_id(key)}, "
                "which came earlier in this load with the same control number."
            )
        self._note(key, incoming, content)
        return None

    def _note(self, key: int, incoming: Incoming, content: Content) -> None:
        self._saved[key] = incoming
        self._known[content.match_key] = Match(key, content.digest, self._load)

    def _with_items_of(self, before: RecordView, incoming: Incoming, key: int) -> RecordView:
        """A better description from a supplier must not cost the library its copies."""
        after = RecordView(records.decode_record(incoming.content.data), self._format)
        if after.items or not before.items:
            return after
        fields = before.record.fields
        of_items = {
            id(field) for _, group in read_items(fields, self._format.items) for field in group
        }
        kept = [field for field in fields if id(field) in of_items]
        incoming.warnings.append(f"It has no items, so those of {format_id(key)} are kept.")
        return RecordView(Record(after.record.leader, [*after.record.fields, *kept]), self._format)

    def _warn_of_shared_barcodes(self) -> None:
        saved = self._saved
        barcodes = {item.barcode for each in saved.values() for item in each.content.items} - {""}
        for barcode, keys in barcode_holders(self._connection, barcodes).items():
            if not keys[1:]:
                continue
            # One warning a record, for all but the first holder, unless only that one is new.
            later = [key for key in dict.fromkeys(keys[1:]) if key in saved]
            for key, other in [(key, keys[0]) for key in later] or [(keys[0], keys[1])]:
                if key in saved:
                    message = f"Another item, of {format_id(other)}, has the barcode {barcode} too."
                    saved[key].warnings.append(message)
