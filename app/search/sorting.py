"""The `sort` of a search."""

from analyzers.options import suggest
from app.errors import InvalidRequest
from app.search.engines.interface import Order
from app.search.scope import Scope, waiting_for_rebuild
from mappings.dictionary.model import ADDED, RELEVANCE
from mappings.layout import KEY, sort_field
from mappings.wording import Wording

_RELEVANCE = Wording("Best match", "Beste overeenkomst", "Pertinence")
_ADDED = Wording("First added", "Eerst toegevoegd", "Premiers ajouts")
_ADDED_REVERSED = Wording("Last added", "Laatst toegevoegd", "Derniers ajouts")


def sort_choices(scope: Scope) -> dict[str, Wording]:
    """Every value that `sort` can have."""
    choices = {RELEVANCE: _RELEVANCE}
    for name, sort in scope.dictionary.sorts.items():
        if sort_field(name) in scope.built.sort_fields:
            choices |= {name: sort.wording, f"-{name}": sort.reverse_wording}
    return choices | {f"-{ADDED}": _ADDED_REVERSED, ADDED: _ADDED}


def order_of(scope: Scope, sort: str, *, has_words: bool) -> Order:
    name = sort.removeprefix("-")
    if sort == RELEVANCE:
        return Order(None if has_words else KEY)
    if sort in sort_choices(scope):
        return Order(sort_field(name), descending=name != sort)
    if name in scope.dictionary.sorts:
        raise waiting_for_rebuild("sort", name)
    if name == RELEVANCE:
        raise InvalidRequest("Relevance cannot be reversed. Leave out the minus sign.")
    raise InvalidRequest(f"There is no sort '{sort}'. {suggest(sort, sort_choices(scope))}")
