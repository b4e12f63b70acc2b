"""What a Tantivy index holds, for comparing it with the store."""

from typing import cast

from tantivy import FieldType, Order, Query, Schema, Searcher

from mappings.layout import DIGEST, KEY

_LAST_KEY = 2**63 - 1


def digests(
    searcher: Searcher, schema: Schema, after_key: int, limit: int
) -> list[tuple[int, int]]:
    later = Query.range_query(schema, KEY, FieldType.Integer, after_key + 1, _LAST_KEY)
    addresses = [
        address for _, address in searcher.search(later, limit, False, KEY, 0, Order.Asc).hits
    ]
    keys, values = (
        cast(list[int], searcher.fast_field_values(field, addresses)) for field in (KEY, DIGEST)
    )
    return list(zip(keys, values, strict=True))
