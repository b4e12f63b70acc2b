"""Headings of a browse index as entries: counted by the engine, and spelt as a record has them."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace

from app.context import Catalogue
from app.search.engines.interface import TermCount
from app.search.linked import linked_records
from app.search.live import LiveIndex
from app.search.narrowing import EXACT_KEY, heading_keys
from app.search.requests import Pair, Selection
from app.store.records import read_records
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
    headings = headings_in(index, field, views_of(index, {c.first_key for c in counts.values()}))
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
        replace(selection, restrictions=(), filters=(), headings=()),
    )
    shown = {}
    for name, text in selection.headings:
        counts = index.count_terms(
            index.scope.browse_field(name).name, heading_keys(index.scope, name, text)
        )
        spellings = (entry.full_heading for entry in entries_of(index, name, counts or {}))
        shown[name, text] = next(spellings, text.removeprefix(EXACT_KEY))
    return shown


def views_of(index: LiveIndex, keys: Collection[int]) -> dict[int, RecordView]:
    """The records as the index reads them."""
    built = index.scope.built
    with index.catalogue.store.reading() as connection:
        records = read_records(connection, list(keys))
        linked = linked_records(connection, built, keys)
    return {
        each.key: built.view(database_of(each.key), each.record, linked.get(each.key, ()))
        for each in records
        if built.dictionary.database_numbered(database_of(each.key))
    }


def headings_in(
    index: LiveIndex, field: AnalyzedField, views: Mapping[int, RecordView]
) -> dict[int, dict[str, Heading]]:
    """By record and key; of several with one key, the first."""
    found = {}
    for key, view in views.items():
        analyzer = field.analyzer(index.scope.built.language_of(view.language()))
        sources = field.sources.get(database_of(key), ())
        found[key] = dict(reversed(list(headings_of(view, analyzer, sources))))
    return found
