"""The `sort` of a search."""

from analyzers.options import suggest
from analyzers.phrasing import gettext
from app.errors import InvalidRequest
from app.search.engines.interface import Order
from app.search.scope import Scope, waiting_for_rebuild
from mappings.dictionary.model import ADDED, RELEVANCE
from mappings.layout import KEY, sort_field
from mappings.wording import Wording

_RELEVANCE = Wording("Best match", "Beste overeenkomst", "Pertinence")
_ADDED = Wording("First added", "Eerst toegevoegd", "Premiers ajouts")
_ADDED_REVERSED = Wording("Last added", "Laatst toegevoegd", "Derniers ajouts")
_ADDED_COLUMN = Wording("Added", "Toegevoegd", "Ajout")


def sort_choices(scope: Scope) -> dict[str, Wording]:
    """Every value that `sort` can have."""
    choices = {RELEVANCE: _RELEVANCE}
    for name, sort in scope.dictionary.sorts.items():
        if sort_field(name) in scope.built.sort_fields:
            choices |= {name: sort.wording, f"-{name}": sort.reverse_wording}
    return choices | {f"-{ADDED}": _ADDED_REVERSED, ADDED: _ADDED}


def sort_columns(scope: Scope) -> dict[str, Wording]:
    """The headings of the sorts that are columns, for the databases that are searched."""
    return {
        name: sort.column
        for name, sort in scope.dictionary.sorts.items()
        if sort.column and scope.holds(scope.built.sort_fields.get(sort_field(name)))
    } | {ADDED: _ADDED_COLUMN}


def order_of(scope: Scope, sort: str, *, has_words: bool) -> Order:
    name = sort.removeprefix("-")
    if sort == RELEVANCE:
        return Order(None if has_words else KEY)
    if sort in sort_choices(scope):
        return Order(sort_field(name), descending=name != sort)
    if name in scope.dictionary.sorts:
        raise waiting_for_rebuild("sort", name)
    if name == RELEVANCE:
        raise InvalidRequest(gettext("Relevance cannot be reversed. Leave out the minus sign."))
    raise InvalidRequest(
        gettext(
            "There is no sort '%(name)s'. %(fix)s",
            name=sort,
            fix=suggest(sort, sort_choices(scope)),
        )
    )
