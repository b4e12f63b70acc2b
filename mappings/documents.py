"""Record and dictionary to document."""

from collections.abc import Iterator
from typing import NamedTuple

from analyzers.mechanisms.collecting import filing_text, plain_text
from analyzers.mechanisms.lengths import LONGEST_TERM
from mappings.dictionary.model import ADDED
from mappings.headings import filing_keys
from mappings.layout import Layout, Linked, SearchField, sort_field
from mappings.record import Record
from mappings.record_ids import database_of
from mappings.record_view import RecordView
from mappings.restriction_values import code_values, number_values
from mappings.selectors import Selector
from mappings.technical_data import TechnicalData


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
    browse: dict[str, list[str]]
    """Filing keys."""
    codes: dict[str, list[str]]
    numbers: dict[str, list[int]]

    @property
    def ready_made(self) -> dict[str, list[str] | list[int]]:
        """The fields that an engine takes as they are."""
        return {**self.facets, **self.browse, **self.codes, **self.numbers}


class DocumentBuilder:
    def __init__(self, layout: Layout) -> None:
        self.layout = layout
        dictionary = layout.dictionary
        self._formats = {
            d.number: dictionary.formats[d.format] for d in dictionary.databases.values()
        }
        self._restriction_sources = {
            number: {
                name: each.get(number, ()) for name, each in layout.restriction_sources.items()
            }
            for number in self._formats
        }
        self._first_only = [each for each in layout.search_fields.values() if each.first_only]
        self._rules: dict[tuple[int, str], list[tuple[SearchField, Selector]]] = {}

    def build(
        self, key: int, record: Record, technical: TechnicalData, linked: Linked = ()
    ) -> Document:
        database = database_of(key)
        sort = {sort_field(ADDED): technical.added_at.isoformat(timespec="microseconds")}
        if database not in self._formats:
            # A database newer than this layout: the rebuild that it needs will index the record.
            view = RecordView(Record("", []), next(iter(self._formats.values())))
        else:
            view = self.layout.view(database, record, linked)
        language = self.layout.language_of(view.language())
        sort.update(self._sort_values(view, database, language))
        return Document(
            key,
            language,
            *self._search_values(view, database),
            sort,
            dict(self._facet_values(view, database, language)),
            self._browse_keys(view, database, language),
            code_values(view, technical),
            number_values(view, technical, self._restriction_sources.get(database, {})),
        )

    def _browse_keys(self, view: RecordView, database: int, language: str) -> dict[str, list[str]]:
        keys = {}
        for name, field in self.layout.browse_fields.items():
            analyzer, texts = (
                field.analyzer(language),
                view.all_texts(field.sources.get(database, ())),
            )
            keys[name] = [key for text in texts for key in filing_keys(analyzer, text)]
        return _distinct(keys)

    def _search_values(
        self, view: RecordView, database: int
    ) -> tuple[dict[str, list[str]], dict[str, list[str]]]:
        search: dict[str, list[str]] = {}
        whole: dict[str, list[str]] = {}
        for source in (*view.fields, *view.script_fields):
            for field, selector in self._rules_for(database, source.tag):
                for values in selector.groups(source):
                    texts = [" ".join(values)] if field.combine_subfields else values
                    prepared, analyzer = search.setdefault(field.name, []), field.analyzer()
                    for text in texts:
                        prepared += analyzer.prepare(text)
                    if field.whole:
                        whole.setdefault(field.whole, []).extend(_headings([values[0], *texts]))
        for field in self._first_only:
            analyzer = field.analyzer()
            for text in view.all_texts(field.sources.get(database, ())):
                if analyzer.terms(text):
                    search[field.name] = analyzer.prepare(text)
                    whole |= {field.whole: list(_headings([text]))} if field.whole else {}
                    break
        return _distinct(search), _distinct(whole)

    def _rules_for(self, database: int, tag: str) -> list[tuple[SearchField, Selector]]:
        rules = self._rules.get((database, tag))
        if rules is None:
            rules = self._rules[database, tag] = [
                (field, selector)
                for field in self.layout.search_fields.values()
                for selector in field.sources.get(database, ())
                if selector.matches_tag(tag) and not field.first_only
            ]
        return rules

    def _sort_values(
        self, view: RecordView, database: int, language: str
    ) -> Iterator[tuple[str, str]]:
        for name, field in self.layout.sort_fields.items():
            analyzer = field.analyzer(language)
            texts = view.all_texts(field.sources.get(database, ()))
            for value in (value for text in texts for value in analyzer.prepare(text)):
                if key := analyzer.key(value):
                    yield name, value if field.has_normalizer else key
                    break

    def _facet_values(
        self, view: RecordView, database: int, language: str
    ) -> Iterator[tuple[str, list[str]]]:
        for name, field in self.layout.facet_fields.items():
            display = field.analyzer(language).display
            values: dict[str, None] = {}
            for text in view.texts(field.sources.get(database, ())):
                if value := display(text)[:LONGEST_TERM]:
                    values[value] = None
                    if field.first_only:
                        break
            if values:
                yield name, list(values)


def _headings(texts: list[str]) -> Iterator[str]:
    for text in dict.fromkeys(texts):
        yield (plain := plain_text(text))
        if plain != text:
            yield filing_text(text)


def _distinct(values: dict[str, list[str]]) -> dict[str, list[str]]:
    return {name: list(dict.fromkeys(each)) for name, each in values.items() if each}
