"""A search in words.

It has not been run, so it may name what the dictionary no longer has, or what the reader may not
see. Such a name is shown as it was given.
"""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from markupsafe import Markup

from analyzers.phrasing import current_language, gettext
from app.search.facets import value_label
from app.search.narrowing import EXACT_KEY
from app.search.requests import Pair
from app.search.restrictions import restriction_wording
from app.search.scope import Scope
from app.search.syntax.rows import MATCHES
from app.web.state import SearchState
from mappings.authorities.variants import AUTHORITY_HEADING
from mappings.dictionary.model import Database, Facet, Offered

# What a reader typed may run from right to left, and must not take the words around it along.
_ISOLATED = Markup("<bdi>{}</bdi>")


class Narrower(NamedTuple):
    kind: str
    """The part of a SearchState that holds it."""
    pair: Pair
    text: Markup


def query_in_words(scope: Scope, state: SearchState) -> Markup:
    parts: list[str] = [_ISOLATED.format(state.query.strip())] if state.query.strip() else []
    indexes = scope.offered(scope.dictionary.indexes)
    for number, row in enumerate(state.rows):
        label = _wording(indexes, row.index or scope.dictionary.default_index)
        if row.match != "all":
            label += f", {gettext(MATCHES.get(row.match, row.match))}"
        if parts or row.operator == "not":
            parts.append(row.operator.upper() if number or row.operator == "not" else "AND")
        parts.append(_labelled(label, row.text))
    combined: list[str] = []
    for operator, each in state.combined:
        combined += [operator.upper()] if combined or operator == "not" else []
        combined.append(Markup("({})").format(search_in_words(scope, each, {})))
    return Markup(" ").join([*parts, *["AND"] * bool(parts and combined), *combined])


def narrowing_in_words(
    scope: Scope, state: SearchState, spellings: Mapping[Pair, str]
) -> Iterator[Narrower]:
    dictionary = scope.dictionary
    browse_indexes = scope.offered(dictionary.browse_indexes)
    for name, value in state.headings:
        is_a_link = name == AUTHORITY_HEADING
        label = gettext("Linked to") if is_a_link else _wording(browse_indexes, name)
        spelt = spellings.get((name, value), value.removeprefix(EXACT_KEY))
        yield Narrower("headings", (name, value), _labelled(label, spelt))
    for name, value in state.restrictions:
        is_offered = name in scope.offered(dictionary.restrictions)
        text = (
            Markup.escape(restriction_wording(scope, name, [value]))
            if is_offered
            else _labelled(name, value)
        )
        yield Narrower("restrictions", (name, value), text)
    for name, value in state.filters:
        is_known = name in dictionary.facets
        label = value_label(dictionary, name, value, current_language()) if is_known else value
        yield Narrower(
            "filters", (name, value), _labelled(_wording(dictionary.facets, name), label)
        )


def search_in_words(scope: Scope, state: SearchState, spellings: Mapping[Pair, str]) -> Markup:
    """The query with all that narrows it."""
    dictionary, query = scope.dictionary, query_in_words(scope, state)
    if state.index and state.query.strip():
        query = _labelled(_wording(scope.offered(dictionary.indexes), state.index), query)
    numbered = {str(each.number): each for each in scope.visible_databases.values()}
    databases: dict[str, Database | Offered] = {
        **numbered,
        **scope.visible_databases,
        **scope.virtual_files,
    }
    parts = [
        query,
        *(each.text for each in narrowing_in_words(scope, state, spellings)),
        state.database and _wording(databases, state.database),
        state.partial and _wording(scope.partial_indexes, state.partial.lower()),
    ]
    return Markup(" · ").join(filter(None, parts)) or Markup.escape(gettext("All records"))


def _wording(entries: Mapping[str, Offered | Facet | Database], name: str) -> str:
    return entries[name].wording.text() if name in entries else name


def _labelled(label: str, value: str) -> Markup:
    pattern = Markup.escape(gettext("%(label)s: %(value)s"))
    return pattern % {"label": label, "value": _ISOLATED.format(value)}
