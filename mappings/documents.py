"""Record and dictionary to document."""

from collections.abc import Iterator
from datetime import datetime
from typing import NamedTuple

from analyzers.mechanisms.collecting import filing_text, plain_text
from analyzers.mechanisms.lengths import LONGEST_TERM
from mappings.dictionary.model import ADDED
from mappings.layout import OTHER_LANGUAGES, Layout, SearchField, sort_field
from mappings.record import Record
from mappings.record_ids import database_of
from mappings.record_view import RecordView
from mappings.selectors import Selector


class Document(NamedTuple):
    """Source text by field name, prepared but not analysed."""

    key: int
    language: str
    """One of the layout's languages."""
    search: dict[str, list[str]]
    whole: dict[str, list[str]]
    sort: dict[str, str]
    """Source text where the field has a normalizer, else the key itself."""
    facets: dict[str, list[str]]


class DocumentBuilder:
    def __init__(self, layout: Layout) -> None:
        self._layout = layout
        dictionary = layout.dictionary
        self._formats = {
            d.number: dictionary.formats[d.format] for d in dictionary.databases.values()
        }
        self._rules: dict[tuple[int, str], list[tuple[SearchField, Selector]]] = {}

    def build(self, key: int, record: Record, added: datetime) -> Document:
        database = database_of(key)
        sort = {sort_field(ADDED): added.isoformat(timespec="microseconds")}
        if database not in self._formats:
            # A database newer than this layout: the rebuild that it needs will index the record.
            return Document(key, OTHER_LANGUAGES, {}, {}, sort, {})
        view = RecordView(record, self._formats[database])
        language = view.language() or OTHER_LANGUAGES
        if language not in self._layout.languages:
            language = OTHER_LANGUAGES
        sort.update(self._sort_values(view, database, language))
        facets = dict(self._facet_values(view, database, language))
        return Document(key, language, *self._search_values(view, database), sort, facets)

    def _search_values(
        self, view: RecordView, database: int
    ) -> tuple[dict[str, list[str]], dict[str, list[str]]]:
        search: dict[str, list[str]] = {}
        whole: dict[str, list[str]] = {}
        for source in (*view.fields, *view.script_fields):
            for field, selector in self._rules_for(database, source.tag):
                if not (values := selector.values(source)):
                    continue
                texts = [" ".join(values)] if field.combine_subfields else values
                prepared, analyzer = search.setdefault(field.name, []), field.analyzer()
                for text in texts:
                    prepared += analyzer.prepare(text)
                if field.whole:
                    headings = whole.setdefault(field.whole, [])
                    for text in {values[0]: None, **dict.fromkeys(texts)}:
                        headings.append(plain := plain_text(text))
                        if plain != text:
                            headings.append(filing_text(text))
        return _distinct(search), _distinct(whole)

    def _rules_for(self, database: int, tag: str) -> list[tuple[SearchField, Selector]]:
        rules = self._rules.get((database, tag))
        if rules is None:
            rules = self._rules[database, tag] = [
                (field, selector)
                for field in self._layout.search_fields.values()
                for selector in field.sources.get(database, ())
                if selector.matches_tag(tag)
            ]
        return rules

    def _sort_values(
        self, view: RecordView, database: int, language: str
    ) -> Iterator[tuple[str, str]]:
        for name, field in self._layout.sort_fields.items():
            analyzer = field.analyzer(language)
            texts = view.all_texts(field.sources.get(database, ()))
            for value in (value for text in texts for value in analyzer.prepare(text)):
                if key := analyzer.key(value):
                    yield name, value if field.has_normalizer else key
                    break

    def _facet_values(
        self, view: RecordView, database: int, language: str
    ) -> Iterator[tuple[str, list[str]]]:
        for name, field in self._layout.facet_fields.items():
            display = field.analyzer(language).display
            values: dict[str, None] = {}
            for text in view.texts(field.sources.get(database, ())):
                if value := display(text)[:LONGEST_TERM]:
                    values[value] = None
                    if field.first_only:
                        break
            if values:
                yield name, list(values)


def _distinct(values: dict[str, list[str]]) -> dict[str, list[str]]:
    return {name: list(dict.fromkeys(each)) for name, each in values.items() if each}
