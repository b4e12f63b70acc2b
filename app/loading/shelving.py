"""A batch's HLD fields, against the barcodes and copies that are stored or have come before."""

from collections import Counter
from collections.abc import Sequence

from app.loading.incoming import Incoming
from app.loading.pending import Pending
from app.loading.workspace import barcodes_in
from app.store.items import barcode_holders
from app.store.links import name_digest
from app.store.load_links import count_copy
from app.store.load_outcomes import Outcome
from importers.conversions import Chain
from mappings.conversions.holdings import Shelving
from mappings.item_rules import codes_of
from mappings.record import Record
from mappings.record_ids import format_id
from mappings.record_view import RecordView


class Shelves:
    def __init__(self, pending: Pending, batch: Sequence[Incoming], chain: Chain | None) -> None:
        self._pending, location = pending, pending.space.plan.profile.location
        self._has_a_row_for_each = bool(chain and chain.is_brief)
        self._defaults = {**(chain.item_defaults if chain else {})}
        self._defaults |= {"location": location} if location else {}
        barcodes = barcodes_in([each for each in batch if each.holdings])
        self._holders = barcode_holders(pending.connection, barcodes)
        self.unlisted: dict[tuple[str, str], Outcome] = {}
        """Each list and code that it lacks, with the first record that has it."""

    def apply(self, key: int, record: Record, incoming: Incoming, outcome: Outcome) -> RecordView:
        pending, space, alike = self._pending, self._pending.space, Counter[str]()
        if not incoming.holdings:
            return RecordView(record, pending.format)

        def count_alike(item: str) -> int:
            alike[item] += 1
            if not self._has_a_row_for_each:
                return alike[item]
            digest = name_digest(outcome.file, f"{outcome.part} {key} {item}")
            return count_copy(pending.connection, space.number, digest)

        def elsewhere(barcode: str) -> str | None:
            return next((format_id(k) for k in self._holders.get(barcode, ()) if k != key), None)

        only_adds = space.plan.profile.items == "add"
        shelving = Shelving(
            space.dictionary, pending.format, self._defaults, elsewhere, count_alike, only_adds
        )
        view = RecordView(shelving.apply(record, incoming.holdings), pending.format)
        outcome.warnings += dict.fromkeys(shelving.errors + shelving.warnings)
        present = {item.barcode for item in view.items}
        for barcode in barcodes_in([incoming]):
            others = [each for each in self._holders.get(barcode, ()) if each != key]
            self._holders[barcode] = others + [key] * (barcode in present)
        for name, code in codes_of(view.items):
            if code not in space.dictionary.code_lists[name]:
                self.unlisted.setdefault((name, code), outcome)
        return view
