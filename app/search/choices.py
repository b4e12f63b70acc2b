"""What a search form can offer."""

from collections.abc import Mapping
from typing import NamedTuple

from app.context import Catalogue
from app.search.conditions import EVERYTHING
from app.search.engines.interface import EngineQuery, Order
from app.search.facets import facet_fields
from app.search.labels import code_label
from app.search.live import LiveIndex
from app.search.requests import Selection
from app.search.restrictions import CODE_LISTS, ON_AN_ITEM
from app.search.scope import Scope
from app.search.sorting import sort_choices
from mappings.dictionary.model import Offered
from mappings.layout import KEY, browse_field, search_field
from mappings.restriction_values import HOLDING, code_field, item_of_holding
from mappings.wording import Wording

_MOST_CODES = 5000


class Choices(NamedTuple):
    databases: Mapping[str, Wording]
    """With the virtual files."""
    partial_indexes: Mapping[str, Wording]
    indexes: Mapping[str, Wording]
    browse_indexes: Mapping[str, Wording]
    restrictions: Mapping[str, Wording]
    sorts: Mapping[str, Wording]
    facets: Mapping[str, Wording]


def choices_of(scope: Scope) -> Choices:
    dictionary, built = scope.dictionary, scope.built

    def wordings(entries: Mapping[str, Offered]) -> dict[str, Wording]:
        return {name: entry.wording for name, entry in scope.offered(entries).items()}

    databases = {name: d.wording for name, d in scope.visible_databases.items()}
    return Choices(
        databases | wordings(scope.virtual_files),
        wordings(scope.partial_indexes),
        {
            name: wording
            for name, wording in wordings(dictionary.indexes).items()
            if dictionary.indexes[name].members or search_field(name) in built.search_fields
        },
        {
            name: wording
            for name, wording in wordings(dictionary.browse_indexes).items()
            if browse_field(name) in built.browse_fields
        },
        wordings(dictionary.restrictions),
        sort_choices(scope),
        {name: dictionary.facets[name].wording for name in facet_fields(scope)},
    )


def restriction_codes(catalogue: Catalogue, selection: Selection) -> dict[str, dict[str, str]]:
    """For each restriction that takes codes, those of the selection's records, with labels."""
    index = LiveIndex(catalogue, selection)
    dictionary = index.scope.dictionary
    names = [name for name in index.scope.offered(dictionary.restrictions) if name in CODE_LISTS]
    fields = {name: HOLDING if name in ON_AN_ITEM else code_field(name) for name in names}
    counting = EngineQuery(
        EVERYTHING, Order(KEY), 0, facets=list(set(fields.values())), facet_size=_MOST_CODES
    )
    counts = index.search(counting).facets
    found = {}
    for name, field in fields.items():
        codes = [term for term, _ in counts[field]]
        if field == HOLDING:
            codes = [code for term in codes for code in item_of_holding(term).texts(name)]
        labels = {c: code_label(dictionary, CODE_LISTS[name], c, selection.language) for c in codes}
        found[name] = dict(sorted(labels.items(), key=lambda each: each[1].casefold()))
    return found
