"""Earlier searches as sets of records, joined by AND, OR and NOT."""

from collections.abc import Iterator

from analyzers.phrasing import gettext
from app.errors import InvalidRequest
from app.search.conditions import AllOf, Condition, any_of
from app.search.limits import LONGEST_QUERY, MOST_COMBINED
from app.search.narrowing import narrowings
from app.search.planning import plan
from app.search.readings import QueryReader
from app.search.requests import SearchRequest
from app.search.scope import Scope
from app.search.syntax import parse_request
from app.search.syntax.rows import OPERATORS
from app.search.tree import Fact


def combination(scope: Scope, request: SearchRequest) -> Fact:
    """They join from left to right, each with all that narrowed it."""
    if scope.audience != "staff":
        raise InvalidRequest(gettext("Only staff can combine searches."))
    searches = list(_searches_in(request))
    length = sum(len(s.query) + sum(len(row.text) for row in s.rows) for s in searches)
    if len(searches) > MOST_COMBINED or length > LONGEST_QUERY:
        raise too_many_combined()
    joined: Condition = AllOf()
    for number, (operator, part) in enumerate(request.combined):
        if operator not in OPERATORS:
            raise InvalidRequest(gettext("Searches are combined with AND, OR or NOT."))
        found = _records_of(scope, part)
        if operator == "not":
            joined = AllOf(filters=(joined,), excluded=(found,))
        elif operator == "or" and number:
            joined = any_of([joined, found])
        else:
            joined = AllOf(filters=(joined, found))
    return Fact(gettext("the combined searches"), joined)


def too_many_combined() -> InvalidRequest:
    return InvalidRequest(
        gettext(
            "A combination can hold at most %(most)s searches, and they must be short enough "
            "for one address. Combine fewer.",
            most=MOST_COMBINED,
        )
    )


def _searches_in(request: SearchRequest) -> Iterator[SearchRequest]:
    for _, part in request.combined:
        yield part
        yield from _searches_in(part)


def _records_of(scope: Scope, part: SearchRequest) -> Condition:
    own = Scope(scope.built, scope.newest, part, scope.holdings, scope.has_term)
    if own.is_part_by_links:
        raise InvalidRequest(
            gettext("A search of the authorities of a partial index cannot be combined.")
        )
    if set(own.databases).isdisjoint(scope.databases):
        raise InvalidRequest(gettext("Searches of different databases cannot be combined."))
    query = plan(QueryReader(own, parse_request(own, part)[0]), ranked=False)
    return AllOf(filters=(query, *(each.condition for each in narrowings(own, part, ()))))
