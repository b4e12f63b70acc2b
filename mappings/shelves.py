"""Where items stand: terms that put the shelfmarks of each location in order."""

from collections.abc import Sequence

from analyzers.analyzer import Analyzer
from mappings.headings import filing_keys
from mappings.items import Item
from mappings.layout import AnalyzedField, Layout
from mappings.selectors import ITEM_PREFIX

SHELF = "shelf"
"""One term an item, so that its location and its shelfmark are matched together."""

_SHELFMARK = f"{ITEM_PREFIX}shelfmark"


def reads_items(field: AnalyzedField, database: int) -> bool:
    return any(each.tag == _SHELFMARK for each in field.sources.get(database, ()))


def shelf_prefix(field: AnalyzedField, place: str) -> str:
    """What the terms of one location start with. The filing key follows."""
    return f"{field.name}\t{place}\t"


def shelf_key(analyzer: Analyzer, shelfmark: str) -> str:
    return next(iter(filing_keys(analyzer, shelfmark)), "")


def shelf_terms(layout: Layout, database: int, items: Sequence[Item]) -> list[str]:
    terms = (
        shelf_prefix(field, item.place) + key
        for field in layout.browse_fields.values()
        if items and reads_items(field, database)
        for item in items
        if (key := shelf_key(field.analyzer(), item.shelfmark))
    )
    return list(dict.fromkeys(terms))
