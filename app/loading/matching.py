"""Which stored record an incoming one stands for."""

from collections.abc import Sequence

from app.loading.incoming import Incoming
from app.loading.pending import Pending, Refused
from app.store.load_journal import Made
from app.store.records import Content, decode_record, find_matches
from mappings.conversions.keys import rule_keyer
from mappings.record_ids import format_id
from mappings.record_view import RecordView


class Matching:
    def __init__(self, pending: Pending, batch: Sequence[Incoming]) -> None:
        self._pending, space, database = pending, pending.space, pending.database
        rules = space.plan.profile.match
        self._keyers = {n: rule_keyer(space.dictionary, n, database.format) for n in rules}
        space.borrow_for(pending.connection, database.number, batch)
        numbers = {each.content.match_key for each in batch}
        found = find_matches(pending.connection, database.number, numbers)
        self._by_number = {match_key: match.key for match_key, match in found.items()}
        self._made_of = space.made_of(pending.connection, {each.given for each in batch})
        self.digests = {match.key: match.digest for match in found.values()}
        self.of_this_load = {match.key for match in found.values() if match.load == space.number}

    def by_rules(self, incoming: Incoming) -> tuple[int | None, str]:
        """The record, and the rule that found it."""
        index, database = self._pending.space.index, self._pending.database.number
        for rule, keyer in self._keyers.items():
            if keyer:
                keys = index.find(database, keyer, incoming.keys[rule])
                keys = [each for each in keys if not self._is_told_apart(each, incoming)]
            else:
                keys = [key] if (key := self._by_number.get(incoming.content.match_key)) else []
            if keys[1:]:
                ids = ", ".join(map(format_id, keys[:5]))
                raise Refused(f"By the rule '{rule}' it matches {len(keys)} records: {ids}.")
            if keys:
                return keys[0], rule
        return None, ""

    def by_content(self, incoming: Incoming, matched: int | None) -> Made | None:
        """What its latest load made of the same input, unless the rules chose another record."""
        made = self._made_of.get(incoming.given) if self._keyers and not incoming.version else None
        if not made or matched not in (None, made.key):
            return None
        written = self._pending.written.get(made.key)
        return None if written and written.given != incoming.given else made

    def note(self, key: int, content: Content, replaced: Content | None = None) -> None:
        """Later records of the batch find what has been written."""
        if replaced:
            self._by_number.pop(replaced.match_key, None)
        self._by_number[content.match_key], self.digests[key] = key, content.digest
        self.of_this_load.add(key)

    def _is_told_apart(self, key: int, incoming: Incoming) -> bool:
        """An agency that gives two records two numbers means two, such as the volumes of a set."""
        own = self._pending.format
        both = self._pending.present(key).record, decode_record(incoming.content.data)
        agencies, numbers = (
            {RecordView(record, own).first(sources).strip() for record in both}
            for sources in (own.matching.agency, own.matching.number)
        )
        return len(agencies) == 1 and len(numbers) == 2 and "" not in agencies | numbers
