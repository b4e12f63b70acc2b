"""Headings of a browse index as entries: counted by the engine, and spelt as a record has them."""

from collections.abc import Mapping
from dataclasses import dataclass

from app.context import Catalogue
from app.search.engines.interface import TermCount
from app.search.live import LiveIndex
from app.search.narrowing import EXACT_KEY, heading_keys
from app.search.requests import Pair, Selection
from app.store.records import StoredRecord, read_records
from mappings.headings import Heading, headings_of
from mappings.layout import AnalyzedField
from mappings.record_ids import database_of
from mappings.record_view import RecordView


@dataclass(frozen=True)
class Entry:
    index: str
    key: str
    heading: str
    full_heading: str
    """With its prefix, where a name files under a tail of that."""
    count: int

    @property
    def narrowing(self) -> tuple[str, str]:
        """The heading as a search takes it."""
        return self.index, EXACT_KEY + self.key


def entries_of(index: LiveIndex, name: str, counts: Mapping[str, TermCount]) -> list[Entry]:
    """In the order of `counts`. The oldest record that was counted gives the spelling."""
    field = index.scope.browse_field(name)
    with index.catalogue.store.reading() as connection:
        records = read_records(connection, list({count.first_key for count in counts.values()}))
    headings = {stored.key: headings_in(index, field, stored) for stored in records}
    entries = []
    for key, (count, first_key) in counts.items():
        # The key has to do while that record's change waits to be indexed.
        heading = headings.get(first_key, {}).get(key, Heading(key, key))
        entries.append(Entry(name, key, *heading, count))
    return entries


def shown_headings(catalogue: Catalogue, selection: Selection) -> dict[Pair, str]:
    """The headings that narrow a selection, as records spell them."""
    if not selection.headings:
        return {}
    index = LiveIndex(
        catalogue,
        Selection(
            audience=selection.audience, database=selection.database, partial=selection.partial
        ),
    )
    shown = {}
    for name, text in selection.headings:
        counts = index.count_terms(
            index.scope.browse_field(name).name, heading_keys(index.scope, name, text)
        )
        spellings = (entry.full_heading for entry in entries_of(index, name, counts or {}))
        shown[name, text] = next(spellings, text.removeprefix(EXACT_KEY))
    return shown


def headings_in(index: LiveIndex, field: AnalyzedField, stored: StoredRecord) -> dict[str, Heading]:
    """By key; of several with one key, the first."""
    built, database = index.scope.built, database_of(stored.key)
    if database not in field.sources:
        return {}
    view = RecordView(stored.record, built.dictionary.format_of(database))
    analyzer = field.analyzer(built.language_of(view.language()))
    return dict(reversed(list(headings_of(view, analyzer, field.sources[database]))))
