"""What a search form can offer."""

from collections.abc import Mapping
from typing import NamedTuple

from app.catalogue.databases import visible_databases
from app.search.facets import facet_fields
from app.search.scope import Scope
from app.search.sorting import sort_choices
from mappings.dictionary.model import Wording
from mappings.layout import search_field


class Choices(NamedTuple):
    databases: Mapping[str, Wording]
    indexes: Mapping[str, Wording]
    sorts: Mapping[str, Wording]
    facets: Mapping[str, Wording]


def choices_of(scope: Scope) -> Choices:
    dictionary = scope.dictionary
    return Choices(
        {name: d.wording for name, d in visible_databases(dictionary, scope.audience).items()},
        {
            name: index.wording
            for name, index in dictionary.indexes.items()
            if index.is_open_to(scope.audience)
            and (index.members or search_field(name) in scope.built.search_fields)
        },
        sort_choices(scope),
        {name: dictionary.facets[name].wording for name in facet_fields(scope)},
    )
