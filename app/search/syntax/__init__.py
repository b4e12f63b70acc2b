"""The query languages and the advanced form, which all give one tree."""

from analyzers.options import suggest
from analyzers.phrasing import gettext, thousands
from app.errors import InvalidRequest
from app.search.limits import LONGEST_QUERY
from app.search.requests import SearchRequest
from app.search.scope import Scope
from app.search.syntax.rows import parse_rows
from app.search.syntax.simple import parse_simple
from app.search.tree import And, Query
from mappings.dictionary.model import RELEVANCE, SYNTAXES


def parse_request(scope: Scope, request: SearchRequest) -> tuple[Query, str]:
    """The tree and the sort. A CQL query can name the sort, where the request names none."""
    length = len(request.query) + sum(len(row.text) for row in request.rows)
    if length > LONGEST_QUERY:
        raise InvalidRequest(
            gettext(
                "The query has %(length)s characters. Shorten it to at most %(most)s.",
                length=thousands(length),
                most=thousands(LONGEST_QUERY),
            ),
            fault="length",
        )
    query, sort = _parse(scope, request.query, request.syntax, scope.first_index(request.index))
    if rows := parse_rows(scope, request.rows):
        query = rows if query == And(()) else And((query, rows))
    if request.combined:
        # Imported late, as it parses the searches that it combines with this function.
        from app.search.combining import combination

        query = And((query, combination(scope, request)))
    return query, sort if sort and request.sort == RELEVANCE else request.sort


def _parse(scope: Scope, text: str, syntax: str, index: str) -> tuple[Query, str | None]:
    if syntax not in SYNTAXES:
        raise InvalidRequest(
            gettext(
                "There is no syntax '%(syntax)s'. %(fix)s",
                syntax=syntax,
                fix=suggest(syntax, SYNTAXES),
            )
        )
    if syntax == "simple" or not text.strip():
        indexes = scope.dictionary.indexes.items()
        names = {alias: name for name, entry in indexes for alias in (name, *entry.aliases)}
        return parse_simple(text, names, index), None
    # Imported late: the parser generator would slow the start of every command.
    from app.search.syntax import ccl, cql

    return (
        (ccl.parse_ccl(scope, text, index), None)
        if syntax == "ccl"
        else cql.parse_cql(scope, text, index)
    )
