"""The fields of an engine's index, as a dictionary defines them."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from analyzers.analyzer import Analyzer
from mappings.authorities.variants import Variants
from mappings.dictionary.model import ADDED, BrowseIndex, Dictionary, Facet, Index, Sort, Sources
from mappings.dictionary.parsing import checked_dictionary
from mappings.profiles.model import Profile
from mappings.profiles.rendering import lines_of
from mappings.record import Field, Record, control_field
from mappings.record_view import RecordView
from mappings.restriction_values import WITH_SOURCES
from mappings.selectors import PROFILE_PREFIX, Selector

KEY = "key"
DIGEST = "digest"
DATABASE = "database"
LANGUAGE = "language"
OTHER_LANGUAGES = "other"

SourcesByDatabase = Mapping[int, Sequence[Selector]]
_Entry = Index | BrowseIndex | Sort | Facet


class Linked(NamedTuple):
    records: Sequence[tuple[str, Record]] = ()
    """Related records, each after the type of the relation that leads to it."""
    variants: Sequence[Variants] = ()


UNLINKED = Linked()


# Names in a dictionary hold no hyphen, so these cannot collide.
def search_field(index: str) -> str:
    return f"search-{index}"


def whole_field(index: str) -> str:
    return f"whole-{index}"


def browse_field(index: str) -> str:
    return f"browse-{index}"


def sort_field(sort: str) -> str:
    return f"sort-{sort}"


def facet_field(facet: str) -> str:
    return f"facet-{facet}"


@dataclass(frozen=True)
class AnalyzedField:
    name: str
    mechanism_set: str = field(compare=False)
    analyzers: Mapping[str, Analyzer]
    """By language; a language that is analysed like the others is left out."""
    sources: SourcesByDatabase

    def variant(self, language: str) -> str:
        return language if language in self.analyzers else OTHER_LANGUAGES

    def analyzer(self, language: str = OTHER_LANGUAGES) -> Analyzer:
        return self.analyzers.get(language) or self.analyzers[OTHER_LANGUAGES]

    @cached_property
    def splits(self) -> bool:
        return self.analyzer().split is not None


@dataclass(frozen=True)
class SearchField(AnalyzedField):
    combine_subfields: bool
    first_only: bool
    whole: str | None
    """The field that holds its whole headings."""


@dataclass(frozen=True)
class SortField(AnalyzedField):
    @cached_property
    def has_normalizer(self) -> bool:
        """A sort is one field for all languages, and a normalizer gives one term.

        Any other key is made beforehand.
        """
        return len(self.analyzers) == 1 and not self.splits


@dataclass(frozen=True)
class FacetField(AnalyzedField):
    first_only: bool


class Layout:
    def __init__(self, dictionary: Dictionary) -> None:
        self.dictionary = dictionary
        indexes = {name: index for name, index in dictionary.indexes.items() if not index.members}
        self.search_fields = {
            search_field(name): SearchField(
                *self._analyzed(search_field(name), index),
                combine_subfields=index.combine_subfields,
                first_only=index.first_only,
                whole=whole_field(name) if index.whole_headings else None,
            )
            for name, index in indexes.items()
        }
        self.whole_fields = {
            field.whole: field.analyzer().whole
            for field in self.search_fields.values()
            if field.whole
        }
        self.sort_fields = {
            sort_field(name): SortField(*self._analyzed(sort_field(name), sort))
            for name, sort in dictionary.sorts.items()
        }
        self.sort_names = [*self.sort_fields, sort_field(ADDED)]
        self.facet_fields = {
            facet_field(name): FacetField(
                *self._analyzed(facet_field(name), facet), facet.first_only
            )
            for name, facet in dictionary.facets.items()
        }
        self.browse_fields = {
            browse_field(name): AnalyzedField(*self._analyzed(browse_field(name), index))
            for name, index in dictionary.browse_indexes.items()
        }
        self.restriction_sources = {
            name: self._by_database(dictionary.restrictions[name].sources) for name in WITH_SOURCES
        }
        self.fields_by_kind: Mapping[str, Mapping[str, AnalyzedField]] = {
            "index": self.search_fields,
            "browse index": self.browse_fields,
            "sort": self.sort_fields,
            "facet": self.facet_fields,
        }
        sets = [
            dictionary.mechanism_sets[field.mechanism_set]
            for fields in self.fields_by_kind.values()
            for field in fields.values()
        ]
        self.languages = (*sorted({c for each in sets for c in each.languages}), OTHER_LANGUAGES)
        """The languages that documents are told apart by."""

    @cached_property
    def profiles(self) -> dict[int, dict[str, Profile]]:
        """Those that are sources, by database."""
        found: dict[int, dict[str, Profile]] = {}
        for database, selector in self._selectors():
            name = selector.tag.removeprefix(PROFILE_PREFIX)
            if name != selector.tag:
                found.setdefault(database, {})[name] = self.dictionary.format_of(database).profiles[
                    name
                ]
        return found

    @cached_property
    def relations(self) -> set[str]:
        """The types through which sources read other records."""
        return {selector.relation for _, selector in self._selectors()} - {""}

    def read_by(self, field: AnalyzedField, database: int) -> list[Selector]:
        """The field's sources, with a profile's own in its place."""
        profiles = {
            PROFILE_PREFIX + n: p.sources for n, p in self.profiles.get(database, {}).items()
        }
        return [
            s for each in field.sources.get(database, ()) for s in profiles.get(each.tag, [each])
        ]

    def view(self, database: int, record: Record, linked: Linked = UNLINKED) -> RecordView:
        """With all that this layout's sources read."""
        view = RecordView(record, self.dictionary.format_of(database))
        added = [
            control_field(PROFILE_PREFIX + name, line)
            for name, profile in self.profiles.get(database, {}).items()
            for line in lines_of(view, profile)
        ]
        for relation, other in linked.records:
            added += [
                Field(f"{relation}>{f.tag}", f.indicators, f.subfields, f.data)
                for f in other.fields
            ]
        view.add_fields(added)
        view.variants = linked.variants
        return view

    def variant_view(self, database: int, variant: Field) -> RecordView:
        """Sources read a variant as they would read the heading itself."""
        return self.view(database, Record("", [variant]))

    def _selectors(self) -> Iterator[tuple[int, Selector]]:
        of_fields = (
            field.sources for kind in self.fields_by_kind.values() for field in kind.values()
        )
        for sources in (*of_fields, *self.restriction_sources.values()):
            yield from ((database, each) for database in sources for each in sources[database])

    def __reduce__(self) -> tuple[object, ...]:
        """Another process compiles it anew from the dictionary's text."""
        return _layout_of, (self.dictionary.files,)

    def language_of(self, code: str | None) -> str:
        return code if code and code in self.languages else OTHER_LANGUAGES

    def _analyzed(
        self, name: str, entry: _Entry
    ) -> tuple[str, str, dict[str, Analyzer], SourcesByDatabase]:
        mechanism_set = self.dictionary.mechanism_sets[entry.mechanism_set]
        analyzers = {OTHER_LANGUAGES: mechanism_set.analyzer()}
        for language in sorted(mechanism_set.languages):
            if mechanism_set.analyzer(language) != mechanism_set.analyzer():
                analyzers[language] = mechanism_set.analyzer(language)
        only = entry.databases if isinstance(entry, Index | BrowseIndex) else None
        return name, entry.mechanism_set, analyzers, self._by_database(entry.sources, only)

    def _by_database(
        self, sources: Sources, only: Sequence[str] | None = None
    ) -> SourcesByDatabase:
        return {
            database.number: sources[database.format]
            for name, database in self.dictionary.databases.items()
            if database.format in sources and (only is None or name in only)
        }


def _layout_of(files: Mapping[str, str]) -> Layout:
    return Layout(checked_dictionary(files))
