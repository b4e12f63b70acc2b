"""Pages of hits from one state of a Tantivy index."""

from typing import Any, cast

import tantivy
from tantivy import Occur, Query, Searcher

from app.search.engines.interface import Order
from mappings.layout import KEY


def page(
    searcher: Searcher, query: Query, order: Order, offset: int, limit: int
) -> tuple[int, list[int]]:
    """The total, and the keys on the page."""
    # Tantivy reserves memory for offset + limit hits, and takes no limit of 0.
    limit = min(limit, searcher.num_docs - offset)
    if limit <= 0:
        return _total(searcher.search(query, 1)), []
    direction = tantivy.Order.Desc if order.descending else tantivy.Order.Asc
    result = searcher.search(query, limit, True, order.field, offset, direction)
    total, hits = _total(result), result.hits
    addresses = [address for value, address in hits if value is not None]
    keys = cast(list[int], searcher.fast_field_values(KEY, addresses))
    if order.field and len(keys) < len(hits):
        has_value = (Occur.MustNot, Query.exists_query(order.field))
        without_value = Query.boolean_query([(Occur.Must, query), has_value])
        with_value = total - _total(searcher.search(without_value, 1))
        rest = max(0, offset - with_value), len(hits) - len(keys)
        keys += page(searcher, without_value, Order(KEY, order.descending), *rest)[1]
    return total, keys


def _total(result: Any) -> int:
    return int(result.count)
