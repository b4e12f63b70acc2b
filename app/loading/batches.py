"""Stores a batch of prepared records, and says what came of each."""

from collections.abc import Sequence

import msgspec
import sqlalchemy as sa

from app.authorities.checking import corrected_record
from app.catalogue.databases import refusal
from app.catalogue.deleting import remove
from app.catalogue.reading import FoundRecord, view_of
from app.loading.incoming import Incoming, Prepared, Rejected, Withdrawn
from app.loading.relating import Waiting, number_digest
from app.loading.storing import UNCHANGED, Storing
from app.loading.workspace import Workspace
from app.store import load_journal, load_links
from app.store.harvested import Harvested, note_harvested
from app.store.heading_links import count_linked
from app.store.links import name_digest
from app.store.load_journal import Entry, Snapshot
from app.store.load_outcomes import Outcome
from app.store.records import read_records
from importers.conversions import Chain
from mappings.conversions.keys import rule_keyer
from mappings.record_ids import database_of, format_id


def get_ready_for(space: Workspace, batch: Sequence[Prepared]) -> None:
    """The slow part, which needs no lock."""
    numbers = {each.database for each in batch if isinstance(each, Incoming)}
    for database in (each for each in space.plan.databases if each.number in numbers):
        keyers = (
            rule_keyer(space.dictionary, n, database.format) for n in space.plan.profile.match
        )
        space.index.cover(database.number, filter(None, keyers), "keys")


class Batch:
    def __init__(
        self,
        space: Workspace,
        connection: sa.Connection,
        file: int,
        part: str,
        batch: Sequence[Prepared],
    ) -> None:
        self._space, self._connection = space, connection
        self._pairs = [(e, Outcome(file, part, e.frame.number, e.frame.offset)) for e in batch]
        self.outcomes = [outcome for _, outcome in self._pairs]
        self.unlisted: dict[tuple[str, str], Outcome] = {}
        named = (e.identifier for e in batch if not isinstance(e, Rejected) and e.identifier)
        self._harvested = space.harvested(connection, set(map(self._digest, named)))

    def store(self, chain: Chain | None) -> None:
        incoming = [(e, outcome) for e, outcome in self._pairs if isinstance(e, Incoming)]
        for database in self._space.plan.databases:
            if its := [pair for pair in incoming if pair[0].database == database.number]:
                storing = Storing(
                    self._space, self._connection, database, [e for e, _ in its], chain
                )
                for each, outcome in its:
                    storing.store(each, outcome, self._known_as(each))
                    if each.identifier and outcome.action != "rejected":
                        self._note_identifier(each.identifier, outcome)
                storing.finish()
                self.unlisted = storing.unlisted | self.unlisted
        taken = [(e, o) for e, o in incoming if o.action != "rejected" and o.key]
        self._note_links(taken)
        latest = {each.identifier: outcome.record_number for each, outcome in taken}
        for prepared, outcome in self._pairs:
            if isinstance(prepared, Rejected):
                outcome.reason = prepared.cause
            elif isinstance(prepared, Withdrawn):
                outcome.action, outcome.reason = "deleted", "It is not in the catalogue."
                if latest.get(prepared.identifier, 0) < outcome.record_number:
                    self._withdraw(prepared, outcome)
        note_harvested(self._connection, self._harvested.values())
        if self._space.is_test:
            self._show_corrections([o for _, o in taken if o.reason in ("", UNCHANGED)])

    def _known_as(self, incoming: Incoming) -> int | None:
        if incoming.version:
            return incoming.frame.offset
        known = (
            self._harvested.get(self._digest(incoming.identifier)) if incoming.identifier else None
        )
        is_there = known and database_of(known.record_key) == incoming.database
        return known.record_key if known and is_there else None

    def _note_identifier(self, identifier: str, outcome: Outcome) -> None:
        if key := outcome.key:
            known = self._harvested.get(digest := self._digest(identifier))
            was_its_origin = bool(known and known.record_key == key and known.is_its_origin)
            self._harvested[digest] = Harvested(
                digest, key, was_its_origin or outcome.action == "created"
            )

    def _digest(self, identifier: str) -> int:
        return name_digest(0, f"{self._space.plan.options.profile} {identifier}")

    def _note_links(self, taken: Sequence[tuple[Incoming, Outcome]]) -> None:
        number = self._space.number
        named = ((number_digest(o, text), o.key or 0) for each, o in taken for text in each.numbers)
        load_links.add_numbers(self._connection, number, named)
        waiting = [
            Waiting(
                e.wanted, Outcome(o.file, o.part, o.record_number, o.byte_offset, o.action, o.key)
            )
            for e, o in taken
            if e.wanted and o.reason in ("", UNCHANGED)
        ]
        load_links.add_wanted(self._connection, number, list(map(msgspec.json.encode, waiting)))

    def _withdraw(self, notice: Withdrawn, outcome: Outcome) -> None:
        space, connection = self._space, self._connection
        if not (known := self._harvested.get(self._digest(notice.identifier))):
            return
        self._harvested[known.digest] = known._replace(is_withdrawn=True)
        names = [each for each in self._harvested.values() if each.record_key == known.record_key]
        if not all(each.is_withdrawn for each in names):
            outcome.reason = "It still has the same record under another identifier."
            return
        for stored in read_records(connection, [known.record_key]):
            database = space.dictionary.database_numbered(database_of(stored.key))
            assert database
            view, record_id = view_of(space.dictionary, stored), format_id(stored.key)
            why = refusal(database, "delete", space.plan.account)
            if not (stored.technical.shared or any(each.is_its_origin for each in names)):
                why = "The library had it before the harvest did."
            if why := why or ("It has items." if view.items else None):
                outcome.reason = why
                outcome.warnings.append(
                    f"The repository has deleted {record_id}, which stays. {why}"
                )
                return
            account = space.plan.account._replace(name=space.actor)
            remove(
                connection,
                space.dictionary,
                FoundRecord(record_id, database, stored, view),
                account,
            )
            before = Snapshot(stored.record, stored.technical, stored.version)
            load_journal.note_entries(connection, space.number, {stored.key: Entry(before, None)})
            space.index.put(stored.key, None)
            outcome.key, outcome.before, outcome.reason = stored.key, stored.record, ""

    def _show_corrections(self, outcomes: Sequence[Outcome]) -> None:
        """By the authorities that are stored now."""
        space, dictionary = self._space, self._space.dictionary
        is_on = dictionary.authority_control.correction
        corrects = (is_on or space.plan.profile.flip_headings) and not space.plan.profile.shared
        with space.real.reading() as real:
            for each in outcomes:
                if not each.key or not each.after:
                    continue
                if corrects:
                    each.after = corrected_record(real, dictionary, each.key, each.after)
                is_an_authority = database_of(each.key) in dictionary.authority_databases
                if is_an_authority and each.action == "updated":
                    count = count_linked(real, each.key)
                    each.reason = f"Linked records, which may follow it: {count:,}." * bool(count)
