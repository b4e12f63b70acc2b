"""Exact facet counts.

Each segment of an index reports only its most frequent values, so a merged count can be too low,
by at most a bound that Tantivy gives. The values that may be in the top are counted again.
"""

from collections.abc import Mapping, Sequence
from typing import Any

from tantivy import Query, Searcher

from app.search.engines.interface import MOST_TERMS_COUNTED

Counts = list[tuple[str, int]]

_FIRST_DEPTH = 200
_EVERY_VALUE = {"size": MOST_TERMS_COUNTED, "segment_size": MOST_TERMS_COUNTED}


def facet_counts(
    searcher: Searcher, query: Query, fields: Sequence[str], size: int, whole: Sequence[str] = ()
) -> dict[str, Counts]:
    exact: dict[str, Counts] = {}
    doubtful: dict[str, list[str]] = {}
    depth = max(_FIRST_DEPTH, 2 * size)
    while waiting := [field for field in fields if field not in exact and field not in doubtful]:
        options = {field: _EVERY_VALUE if field in whole else {} for field in waiting}
        for field, found in _count(searcher, query, options, depth).items():
            counts, error = _counts(found), found["doc_count_error_upper_bound"]
            if field in whole or not found["sum_other_doc_count"]:
                exact[field] = counts
            # A value that was not reported has at most the lowest count, and the error.
            elif (needed := counts[size - 1][1]) > counts[-1][1] + error:
                if error:
                    doubtful[field] = [value for value, n in counts if n + error >= needed]
                else:
                    exact[field] = counts
        depth *= 16
    if doubtful:
        only = {field: {"include": values} for field, values in doubtful.items()}
        exact |= {
            field: _counts(each) for field, each in _count(searcher, query, only, depth).items()
        }
    return {field: exact[field][: None if field in whole else size] for field in fields}


def _count(
    searcher: Searcher, query: Query, options: Mapping[str, Mapping[str, Any]], depth: int
) -> dict[str, Any]:
    sizes = {"size": depth, "segment_size": depth}
    request = {
        field: {"terms": {"field": field, **sizes, **each}} for field, each in options.items()
    }
    return searcher.aggregate(query, request)


def _counts(found: Mapping[str, Any]) -> Counts:
    counts = [(bucket["key"], bucket["doc_count"]) for bucket in found["buckets"]]
    return sorted(counts, key=lambda each: (-each[1], each[0]))
