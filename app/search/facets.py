"""Facets: their counts, and the filters that narrow a search to a value."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass

from analyzers.options import suggest
from analyzers.phrasing import gettext
from app.errors import InvalidRequest
from app.search.conditions import OneOf
from app.search.labels import code_label
from app.search.scope import Scope, waiting_for_rebuild
from app.search.years import read_years, values_within
from mappings.dictionary.model import Dictionary
from mappings.layout import facet_field

MOST_VALUES = 10


@dataclass(frozen=True)
class FacetValue:
    value: str
    label: str
    count: int


def facet_fields(scope: Scope) -> dict[str, str]:
    """The engine's field for each facet that can be counted."""
    fields = {name: facet_field(name) for name in scope.dictionary.facets}
    return {name: field for name, field in fields.items() if field in scope.built.facet_fields}


def filter_condition(scope: Scope, name: str, value: str) -> OneOf:
    fields = facet_fields(scope)
    if name not in scope.dictionary.facets:
        raise InvalidRequest(
            gettext("There is no facet '%(name)s'. %(fix)s", name=name, fix=suggest(name, fields))
        )
    if name not in fields:
        raise waiting_for_rebuild("facet", name)
    if scope.dictionary.facets[name].histogram and (years := read_years(value)):
        return OneOf(fields[name], tuple(values_within(years)) or (value,))
    return OneOf(fields[name], (value,))


def labelled_facets(
    scope: Scope, counts: Mapping[str, Sequence[tuple[str, int]]], language: str
) -> dict[str, list[FacetValue]]:
    return {
        name: [
            FacetValue(value, value_label(scope.dictionary, name, value, language), count)
            for value, count in counts[field][:MOST_VALUES]
        ]
        for name, field in facet_fields(scope).items()
        if field in counts
    }


def value_label(dictionary: Dictionary, facet: str, value: str, language: str = "en") -> str:
    # A range with a fault is shown as it was typed, in the form where it can be taken away.
    with suppress(InvalidRequest):
        if dictionary.facets[facet].histogram and (years := read_years(value)):
            return str(years)
    return code_label(dictionary, dictionary.facets[facet].code_list, value, language)
