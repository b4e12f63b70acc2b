"""How many matching records have each of some terms."""

import time
from collections.abc import Sequence
from typing import Any

import tantivy
from tantivy import Occur, Query, Schema, Searcher

from app.search.engines.interface import FIRST_KEY, MOST_TERMS_COUNTED, TermCount, term_counts
from mappings.layout import KEY

# An aggregation reads all the field's terms, so a query for each of a few is far quicker, unless
# the query itself is slow.
_FEW_TERMS, _SECONDS_FOR_A_FEW = 300, 0.05


def count_terms(
    searcher: Searcher, schema: Schema, query: Query, field: str, terms: Sequence[str] | None
) -> dict[str, TermCount] | None:
    if terms is None:
        return _aggregated(searcher, query, field, {})
    counts, rest = {}, list(terms)
    deadline = time.monotonic() + _SECONDS_FOR_A_FEW
    while 0 < len(rest) <= _FEW_TERMS and time.monotonic() < deadline:
        having = _both(Query.term_query(schema, field, term := rest.pop(), "basic"), query)
        found: Any = searcher.search(having, 1, True, KEY, 0, tantivy.Order.Asc)
        if found.count:
            counts[term] = TermCount(found.count, found.hits[0][0])
    if rest:
        having = _both(Query.term_set_query(schema, field, rest), query)
        counts |= _aggregated(searcher, having, field, {"include": rest}) or {}
    return counts


def _both(one: Query, other: Query) -> Query:
    return Query.boolean_query([(Occur.Must, one), (Occur.Must, other)])


def _aggregated(
    searcher: Searcher, query: Query, field: str, options: dict[str, Any]
) -> dict[str, TermCount] | None:
    sizes = {"size": MOST_TERMS_COUNTED, "segment_size": MOST_TERMS_COUNTED}
    request = {field: {"terms": {"field": field, **sizes, **options}, "aggs": FIRST_KEY}}
    return term_counts(searcher.aggregate(query, request)[field])
