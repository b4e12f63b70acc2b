"""Facets: their counts, and the filters that narrow a search to a value."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache

from babel import Locale
from babel.core import get_global

from analyzers.options import is_plain, suggest
from app.errors import InvalidRequest
from app.search.conditions import OneOf
from app.search.limits import MOST_FILTERS
from app.search.scope import Scope, waiting_for_rebuild
from mappings.dictionary.model import LANGUAGE_CODES, Dictionary
from mappings.layout import facet_field

Filter = tuple[str, str]
"""A facet's name and one of its values."""


@dataclass(frozen=True)
class FacetValue:
    value: str
    label: str
    count: int


def parse_filter(text: str) -> Filter:
    name, equals, value = text.partition("=")
    if not equals or not value:
        raise InvalidRequest(f"Write the filter '{text}' as facet=value, such as language=eng.")
    return name, value


def facet_fields(scope: Scope) -> dict[str, str]:
    """The engine's field for each facet that can be counted."""
    fields = {name: facet_field(name) for name in scope.dictionary.facets}
    return {name: field for name, field in fields.items() if field in scope.built.facet_fields}


def filter_conditions(scope: Scope, filters: Sequence[Filter]) -> list[OneOf]:
    if len(filters) > MOST_FILTERS:
        raise InvalidRequest(f"A search can have at most {MOST_FILTERS} filters.")
    fields = facet_fields(scope)
    for name, value in filters:
        if name not in scope.dictionary.facets:
            raise InvalidRequest(f"There is no facet '{name}'. {suggest(name, fields)}")
        if name not in fields:
            raise waiting_for_rebuild("facet", name)
        if not is_plain(value):
            raise InvalidRequest(f"The value for the facet '{name}' holds a control character.")
    return [OneOf(fields[name], (value,)) for name, value in filters]


def labelled_facets(
    scope: Scope, counts: Mapping[str, Sequence[tuple[str, int]]], language: str
) -> dict[str, list[FacetValue]]:
    return {
        name: [
            FacetValue(value, value_label(scope.dictionary, name, value, language), count)
            for value, count in counts[field]
        ]
        for name, field in facet_fields(scope).items()
        if field in counts
    }


def value_label(dictionary: Dictionary, facet: str, value: str, language: str = "en") -> str:
    code_list = dictionary.facets[facet].code_list
    if wording := dictionary.code_lists.get(code_list or "", {}).get(value):
        return wording.text(language)
    return _language_name(value, language) if code_list == LANGUAGE_CODES else value


@lru_cache(maxsize=2048)
def _language_name(code: str, language: str) -> str:
    # CLDR's aliases lead from MARC's codes to its own.
    names = Locale(language).languages
    name = str(names.get(get_global("language_aliases").get(code, code)) or names.get(code, code))
    return name if name == code else name[0].upper() + name[1:]
