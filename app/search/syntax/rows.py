"""The rows of the advanced search form. They join from the top down."""

from collections.abc import Sequence

from analyzers.marks import ANY_RUN
from analyzers.options import suggest
from analyzers.phrasing import gettext, gettext_noop
from analyzers.queries import typed_words
from app.errors import InvalidRequest
from app.search.limits import MOST_ROWS
from app.search.requests import Row
from app.search.scope import Scope
from app.search.syntax.clauses import exact
from app.search.tree import Not, Or, Phrase, Query, Words, joined

MATCHES = {
    "all": gettext_noop("all these words"),
    "any": gettext_noop("any of these words"),
    "phrase": gettext_noop("this phrase"),
    "start": gettext_noop("starts with"),
    "exact": gettext_noop("is exactly"),
}
OPERATORS = ("and", "or", "not")


def parse_rows(scope: Scope, rows: Sequence[Row]) -> Query | None:
    if len(rows) > MOST_ROWS:
        raise InvalidRequest(gettext("A search can have at most %(most)s rows.", most=MOST_ROWS))
    query = None
    for row in rows:
        for value, known in ((row.match, MATCHES), (row.operator, OPERATORS)):
            if value not in known:
                raise InvalidRequest(
                    gettext(
                        "A row cannot have '%(value)s'. %(fix)s",
                        value=value,
                        fix=suggest(value, known),
                    )
                )
        if row.text.strip():
            part = _row(scope, scope.first_index(row.index), row)
            first = Not(part) if row.operator == "not" else part
            query = joined(query, row.operator, part) if query else first
    return query


def _row(scope: Scope, index: str, row: Row) -> Query:
    if row.match == "any":
        return Or(tuple(Words(index, word) for word in row.text.split()))
    if row.match in ("start", "exact"):
        text = " ".join(typed_words(row.text, wildcards=False))
        return exact(scope, index, text + ANY_RUN * (row.match == "start"))
    return Phrase(index, row.text) if row.match == "phrase" else Words(index, row.text)
