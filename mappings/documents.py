"""Record and dictionary to document."""

from collections.abc import Iterator
from typing import NamedTuple

from analyzers.mechanisms.collecting import filing_text, plain_text
from analyzers.mechanisms.lengths import LONGEST_TERM
from mappings.authorities.variants import Variants
from mappings.dictionary.model import ADDED
from mappings.headings import filing_keys, variant_headings
from mappings.layout import UNLINKED, Layout, Linked, SearchField, sort_field
from mappings.record import Record
from mappings.record_ids import database_of
from mappings.record_view import RecordView
from mappings.restriction_values import code_values, number_values
from mappings.selectors import Selector
from mappings.shelves import SHELF, shelf_terms
from mappings.technical_data import TechnicalData

_Values = dict[str, list[str]]
_MOST_KEPT = 5000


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
        self._lent_before: dict[object, tuple[_Values, _Values, _Values]] = {}

    def build(
        self, key: int, record: Record, technical: TechnicalData, linked: Linked = UNLINKED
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
        own = *self._search_values(view, database), self._browse_keys(view, database, language)
        for variants in view.variants:
            for values, lent in zip(own, self._lent(database, language, variants), strict=True):
                values |= {name: [*values.get(name, ()), *lent[name]] for name in lent}
        search, whole, browse = map(_distinct, own) if view.variants else own
        codes = code_values(view, technical)
        if on_shelves := shelf_terms(self.layout, database, view.items):
            codes[SHELF] = on_shelves
        return Document(
            key,
            language,
            search,
            whole,
            sort,
            dict(self._facet_values(view, database, language)),
            browse,
            codes,
            number_values(view, technical, self._restriction_sources.get(database, {})),
        )

    def _lent(
        self, database: int, language: str, variants: Variants
    ) -> tuple[_Values, _Values, _Values]:
        """What an authority adds to the search values, whole headings and browse keys."""
        place = database, language, variants.authority, variants.is_full, variants.revision
        if place not in self._lent_before:
            if len(self._lent_before) > _MOST_KEPT:
                self._lent_before.clear()
            lent: tuple[_Values, _Values, _Values] = {}, {}, {}
            for field in variants.fields:
                view = self.layout.variant_view(database, field)
                for values, more in zip(lent, self._search_values(view, database), strict=False):
                    for name in more.keys() - {
                        n for f in self._first_only for n in (f.name, f.whole)
                    }:
                        values.setdefault(name, []).extend(more[name])
            for name, browsed in self.layout.browse_fields.items():
                if keys := [
                    key
                    for key, _ in variant_headings(
                        self.layout, database, browsed, language, variants
                    )
                ]:
                    lent[2][name] = keys
            self._lent_before[place] = lent
        return self._lent_before[place]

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
