"""Creates, updates or skips a batch's records for one database, in the caller's transaction."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import sqlalchemy as sa

from app.catalogue.databases import has_right
from app.catalogue.deriving import content_of
from app.catalogue.writing import number_refusal
from app.loading.incoming import Incoming
from app.loading.matching import Matching
from app.loading.pending import Pending, Refused, Written
from app.loading.shelving import Shelves
from app.loading.workspace import Workspace
from app.store.load_outcomes import Outcome
from app.store.records import decode_record
from app.store.tables import now
from importers.conversions import Chain
from mappings.conversions.copies import copies_of, without_copies
from mappings.conversions.loading import CONTROL_NUMBER
from mappings.conversions.merging import merged, overlaying
from mappings.dictionary.model import Database
from mappings.record import Record
from mappings.record_ids import format_id
from mappings.record_view import RecordView
from mappings.tallies import tallies
from mappings.technical_data import TechnicalData, restated

UNCHANGED = "It is stored like this already."
_EDITED = "It was loaded like this before, and has been edited since."


class Storing:
    def __init__(
        self,
        space: Workspace,
        connection: sa.Connection,
        database: Database,
        batch: Sequence[Incoming],
        chain: Chain | None,
    ) -> None:
        self._space, self._database, profile = space, database, space.plan.profile
        self._pending = pending = Pending(space, connection, database)
        self._matching, self._shelves = Matching(pending, batch), Shelves(pending, batch, chain)
        self._is_brief = bool(chain and chain.is_brief)
        combines = chain and chain.makes_items and not profile.items
        self._profile = replace(profile, items="combine") if combines else profile
        self._next_key = space.next_key(connection, database)
        self._met: set[int] = set()
        self.unlisted = self._shelves.unlisted

    def store(self, incoming: Incoming, outcome: Outcome, known_as: int | None) -> None:
        """Says in `outcome` what came of it. `known_as` is a key that needs no matching."""
        outcome.warnings, outcome.violations = incoming.warnings, incoming.violations
        try:
            self._store(incoming, outcome, known_as)
        except Refused as why:
            outcome.action, outcome.reason = "rejected", str(why)
            outcome.warnings, outcome.violations = [], []
            return
        for code in sorted(incoming.unlisted_codes):
            self.unlisted.setdefault(code, outcome)
        if self._space.is_test and outcome.key:
            outcome.after = self._pending.present(outcome.key).record

    def finish(self) -> None:
        self._pending.save()
        if self._profile.flip_headings:
            self._pending.queue_for_flipping(self._met)

    def _store(self, incoming: Incoming, outcome: Outcome, known_as: int | None) -> None:
        key, rule = (known_as, "id") if known_as else self._matching.by_rules(incoming)
        made = self._matching.by_content(incoming, key)
        # Only a full record that matches by a rule replaces what was edited since.
        is_as_given = bool(made and not (made.is_edited and key and not self._is_brief))
        if made:
            key, rule = made.key, rule or "content"
        outcome.key, outcome.matched_by = key, rule
        if key and self._space.is_test:
            outcome.before = self._pending.present(key).record
        if (self._profile.when_matched if key else self._profile.when_new) == "skip":
            which = "that are stored already" if key else "that are new"
            outcome.action, outcome.reason = "skipped", f"The profile skips records {which}."
            return
        if not key:
            key = outcome.key = self._create(incoming, outcome)
            outcome.action = "created"
        elif self._update(key, incoming, outcome, is_as_given=is_as_given):
            outcome.action = "updated"
        else:
            was_edited = made and made.is_edited and is_as_given
            outcome.action, outcome.reason = "skipped", _EDITED if was_edited else UNCHANGED
        self._met.add(key)

    def _create(self, incoming: Incoming, outcome: Outcome) -> int:
        key, database, dictionary = self._next_key, self._database, self._space.dictionary
        if not database.creation_allowed:
            raise Refused(
                f"It is new, and the database {database.wording.en} takes no new records."
            )
        self._require("add")
        if incoming.holdings and all(each.mode == "delete" for each in incoming.holdings):
            raise Refused("It deletes items, and matches no stored record.")
        if why := number_refusal(dictionary, database, key):
            raise Refused(why)
        content, counted = incoming.content, incoming.tallies
        if incoming.holdings:
            view = self._shelves.apply(key, decode_record(content.data), incoming, outcome)
            content = content_of(view)
            counted = list(tallies(dictionary, database, "create", None, view))
        self._next_key += 1
        technical = TechnicalData(now())._replace(**incoming.stated, **incoming.placing)
        self._pending.write(key, Written(content, technical, incoming.given, outcome))
        self._pending.tallies += counted
        self._matching.note(key, content)
        return key

    def _update(self, key: int, incoming: Incoming, outcome: Outcome, *, is_as_given: bool) -> bool:
        """`is_as_given` leaves the description alone: only its HLD fields may have news."""
        is_same = incoming.content.digest == self._matching.digests.get(key)
        if ((is_same and not incoming.placing) or is_as_given) and not incoming.holdings:
            return False
        pending, present = self._pending, self._pending.present(key)
        record = decode_record(incoming.content.data)
        if not incoming.version:
            record = (
                present.record if is_as_given else self._merged(present.record, record, outcome)
            )
        elif incoming.version != present.version:
            raise Refused("It was edited meanwhile. Run the change again for it.")
        before = RecordView(present.record, pending.format)
        shelved = incoming._replace(holdings=()) if self._profile.items == "keep" else incoming
        after = self._shelves.apply(key, record, shelved, outcome)
        placed = present.technical._replace(**incoming.placing)
        if after.record == present.record and placed == present.technical:
            return False
        self._require_change(key, present.technical, incoming)
        outcome.warnings += self._losses(key, before, after, incoming, outcome.matched_by)
        content, technical = content_of(after), restated(placed, before, after)
        pending.write(key, Written(content, technical, incoming.given, outcome))
        pending.tallies += tallies(self._space.dictionary, self._database, "update", before, after)
        self._matching.note(key, content, content_of(before))
        return True

    def _merged(self, stored: Record, incoming: Record, outcome: Outcome) -> Record:
        profile = self._profile
        if self._is_brief and profile.when_matched == "replace":
            is_its_own = outcome.matched_by == CONTROL_NUMBER
            adding = replace(profile, when_matched="merge")
            profile = overlaying(profile, incoming) if is_its_own else adding
        return merged(stored, incoming, self._pending.format, profile)

    def _losses(
        self, key: int, before: RecordView, after: RecordView, incoming: Incoming, rule: str
    ) -> Iterator[str]:
        is_plain = self._profile.when_matched == "replace" and not self._profile.items
        lost = {e.barcode for e in before.items} - {e.barcode for e in after.items} - {""}
        if lost and not incoming.holdings:
            yield f"It takes items from {format_id(key)}: '{', '.join(sorted(lost)[:10])}'"
        if is_plain and before.items and after.items and not incoming.content.items:
            yield f"It has no items, so those of {format_id(key)} are kept."
        old, new = (
            without_copies(e.record, copies_of(e.record, e.format)) for e in (before, after)
        )
        if key in self._matching.of_this_load and (is_plain or old != new):
            yield (
                f"It replaces {format_id(key)}, which came earlier in this load with the same "
                f"{rule.replace('_', ' ')}."
            )

    def _require_change(self, key: int, technical: TechnicalData, incoming: Incoming) -> None:
        if not self._database.changes_allowed:
            raise Refused(f"It would replace {format_id(key)}, and the database allows no changes.")
        self._require("update")
        if technical.shared != incoming.placing.get("shared", False):
            advice = "" if incoming.version else ": load it with --shared"
            whose = f"shared{advice}" if technical.shared else "local"
            raise Refused(f"It would replace {format_id(key)}, which is {whose}.")

    def _require(self, right: str) -> None:
        if not has_right(self._database, right, self._space.plan.account.binding_groups):
            where = self._database.wording.en
            raise Refused(f"You are in no group that may {right} records in {where}.")
