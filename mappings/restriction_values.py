"""What restrictions and visibility are matched against in a document."""

from collections.abc import Callable, Mapping, Sequence
from datetime import UTC

from analyzers.memo import Memo
from mappings import measures
from mappings.extents import page_count
from mappings.items import Item
from mappings.record_view import RecordView
from mappings.selectors import Selector
from mappings.technical_data import TechnicalData

HOLDING = "code-holding"
"""One term an item, so that its location and material type are matched together."""
AUTHORITY = "code-authority"
"""The ids of the authorities that a record is linked to; an authority has its own."""
OPAC_FROM, OPAC_UNTIL = "number-opac_from", "number-opac_until"

_BETWEEN_CODES = "\t"
_BEFORE_ALL_DAYS = 0


def _year(end: int) -> Callable[[str], int | None]:
    return lambda text: span[end] if (span := measures.year_span(text)) else None


# An uncertain date is in every range that it overlaps, so each limit is held against its far end.
_MEASURES: Mapping[str, Callable[[str], int | None]] = {
    "published_from": _year(1),
    "published_to": _year(0),
    "pages": page_count,
    "price": measures.price_in_cents,
    "calendar_date": measures.date_number,
}
_MEASURED = {name: Memo(measure) for name, measure in _MEASURES.items()}
WITH_SOURCES = ("language", *_MEASURES)


def code_field(restriction: str) -> str:
    return f"code-{restriction}"


def number_field(restriction: str) -> str:
    return f"number-{restriction}"


CODE_FIELDS = (
    HOLDING,
    AUTHORITY,
    *map(code_field, ("language", "bibliographic_type", "status", "opac_visible")),
)
NUMBER_FIELDS = (OPAC_FROM, OPAC_UNTIL, *map(number_field, ("added", *_MEASURES)))


def holding_term(item: Item) -> str:
    codes = item.institution, item.location, item.sublocation, item.material_type
    return _BETWEEN_CODES.join(codes)


def item_of_holding(term: str) -> Item:
    institution, location, sublocation, material_type = term.split(_BETWEEN_CODES)
    return Item("", institution, location, sublocation, material_type)


def code_values(view: RecordView, technical: TechnicalData) -> dict[str, list[str]]:
    values = {
        HOLDING: list(map(holding_term, view.items)),
        AUTHORITY: [each.authority for each in view.variants],
        code_field("language"): list(view.languages()),
        code_field("bibliographic_type"): [technical.bibliographic_type],
        code_field("status"): [technical.status],
        code_field("opac_visible"): ["yes" if technical.opac_visible else "no"],
    }
    return {field: list(dict.fromkeys(codes)) for field, codes in values.items() if any(codes)}


def number_values(
    view: RecordView, technical: TechnicalData, sources: Mapping[str, Sequence[Selector]]
) -> dict[str, list[int]]:
    """`sources` are those of the record's format, by restriction."""
    values = {number_field("added"): [int(technical.added_at.replace(tzinfo=UTC).timestamp())]}
    for name, measured in _MEASURED.items():
        for selector in sources.get(name, ()):
            if not view.fields_of(selector):
                continue
            if found := [n for text in view.texts([selector]) if (n := measured[text]) is not None]:
                # A record has one year of publication, but may have several prices or dates.
                values[number_field(name)] = found[:1] if name.startswith("published") else found
                break
    if technical.opac_from:
        values[OPAC_FROM] = [measures.number_of(technical.opac_from)]
    if not technical.opac_visible:
        values[OPAC_UNTIL] = [_BEFORE_ALL_DAYS]
    elif technical.opac_until:
        values[OPAC_UNTIL] = [measures.number_of(technical.opac_until)]
    return values
