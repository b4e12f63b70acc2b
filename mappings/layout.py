"""The fields of an engine's index, as a dictionary defines them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from analyzers.analyzer import Analyzer
from mappings.dictionary.model import ADDED, Dictionary, Facet, Index, Sort
from mappings.selectors import Selector

KEY = "key"
DATABASE = "database"
LANGUAGE = "language"
OTHER_LANGUAGES = "other"

SourcesByDatabase = Mapping[int, Sequence[Selector]]


# Names in a dictionary hold no hyphen, so these cannot collide.
def search_field(index: str) -> str:
    return f"search-{index}"


def whole_field(index: str) -> str:
    return f"whole-{index}"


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
        entries: list[Index | Sort | Facet] = [
            *indexes.values(),
            *dictionary.sorts.values(),
            *dictionary.facets.values(),
        ]
        sets = [dictionary.mechanism_sets[entry.mechanism_set] for entry in entries]
        self.languages = (*sorted({c for each in sets for c in each.languages}), OTHER_LANGUAGES)
        """The languages that documents are told apart by."""

    def differences(self, other: "Layout") -> list[str]:
        """Why an index built with `other` does not serve this layout; empty where it does."""
        reasons = []
        kinds: list[tuple[str, Mapping[str, AnalyzedField], Mapping[str, AnalyzedField]]] = [
            ("index", self.search_fields, other.search_fields),
            ("sort", self.sort_fields, other.sort_fields),
            ("facet", self.facet_fields, other.facet_fields),
        ]
        for kind, ours, theirs in kinds:
            for name in {**ours, **theirs}:
                if ours.get(name) != theirs.get(name):
                    change = "changed" if name in ours else "removed"
                    label = name.partition("-")[2]
                    reasons.append(f"{kind} {label} is {change if name in theirs else 'new'}")
        if self.languages != other.languages:
            reasons.append("the lists name other languages")
        if self._record_reading() != other._record_reading():
            reasons.append("the databases or their formats changed")
        return reasons

    def _record_reading(self) -> dict[int, object]:
        formats = self.dictionary.formats
        return {
            each.number: (formats[each.format].language, formats[each.format].alternate_script)
            for each in self.dictionary.databases.values()
        }

    def _analyzed(
        self, name: str, entry: Index | Sort | Facet
    ) -> tuple[str, str, dict[str, Analyzer], SourcesByDatabase]:
        mechanism_set = self.dictionary.mechanism_sets[entry.mechanism_set]
        analyzers = {OTHER_LANGUAGES: mechanism_set.analyzer()}
        for language in sorted(mechanism_set.languages):
            if mechanism_set.analyzer(language) != mechanism_set.analyzer():
                analyzers[language] = mechanism_set.analyzer(language)
        only = entry.databases if isinstance(entry, Index) else None
        sources = {
            database.number: entry.sources[database.format]
            for database_name, database in self.dictionary.databases.items()
            if database.format in entry.sources and (only is None or database_name in only)
        }
        return name, entry.mechanism_set, analyzers, sources
