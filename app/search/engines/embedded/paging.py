"""Pages of hits from one state of a Tantivy index."""

from typing import Any, cast

import tantivy
from tantivy import Occur, Query, Searcher

from app.search.engines.interface import Order, SortValues
from mappings.layout import KEY

Hit = tuple[Any, int]
"""Its score or sort value, if it has one, and its key."""


def page(
    searcher: Searcher, query: Query, order: Order, offset: int, limit: int
) -> tuple[int, list[Hit]]:
    """The total, and the hits on the page."""
    # Tantivy reserves memory for offset + limit hits, and takes no limit of 0.
    limit = min(limit, searcher.num_docs - offset)
    if limit <= 0:
        return _total(searcher.search(query, 1)), []
    direction = tantivy.Order.Desc if order.descending else tantivy.Order.Asc
    result = searcher.search(query, limit, True, order.field, offset, direction)
    total, found = _total(result), result.hits
    valued = [hit for hit in found if hit[0] is not None]
    keys = cast(list[int], searcher.fast_field_values(KEY, [address for _, address in valued]))
    hits: list[Hit] = [(value, key) for (value, _), key in zip(valued, keys, strict=True)]
    if order.field and len(hits) < len(found):
        has_value = (Occur.MustNot, Query.exists_query(order.field))
        without_value = Query.boolean_query([(Occur.Must, query), has_value])
        with_value = total - _total(searcher.search(without_value, 1))
        rest = max(0, offset - with_value), len(found) - len(hits)
        others = page(searcher, without_value, Order(KEY, order.descending), *rest)[1]
        hits += [(None, key) for _, key in others]
    return total, hits


def sort_values(order: Order, hit: Hit) -> SortValues:
    return [hit[1]] if order.field == KEY else list(hit)


def place_after(
    searcher: Searcher, query: Query, order: Order, after: SortValues, guess: int
) -> int:
    """How many hits come up to those values. Tantivy cannot start there, so look around `guess`."""
    margin = 1
    while True:
        first = max(guess - margin, 0)
        total, hits = page(searcher, query, order, first, guess + margin - first)
        passed = sum(not _follows(sort_values(order, hit), after, order) for hit in hits)
        if (passed or not first) and (passed < len(hits) or first + len(hits) >= total):
            return first + passed
        margin *= 32


def _follows(values: list[Any], other: list[Any], order: Order) -> bool:
    if (values[0] is None) != (other[0] is None):
        return values[0] is None
    return values < other if order.descending else values > other


def _total(result: Any) -> int:
    return int(result.count)
