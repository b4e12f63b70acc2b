"""What a record has in a field that narrows searches, in words."""

from datetime import date

from app.search.explaining.findings import listed
from app.search.explaining.indexed import IndexedRecord
from mappings.restriction_values import HOLDING, item_of_holding, number_field


def what_it_has(record: IndexedRecord, field: str) -> str:
    if not field:
        return ""
    terms = sorted(record.terms.get(field, ()))
    if field == HOLDING:
        return f"Its items: {listed(map(_holding, terms), '; ')}." if terms else "It has no items."
    values = terms or [_number(field, each) for each in record.numbers.get(field, ())]
    return f"It has: {listed(values, '; ')}." if values else "It has no value for this."


def _holding(term: str) -> str:
    item = item_of_holding(term)
    sublocation = f" ({item.sublocation})" if item.sublocation else ""
    return (
        f"{item.material_type or 'no material type'} at {item.place or 'no location'}{sublocation}"
    )


def _number(field: str, number: int) -> str:
    if field == number_field("added"):
        return date.fromtimestamp(number).isoformat()
    if field == number_field("price"):
        return f"{number // 100}.{number % 100:02}"
    if field == number_field("calendar_date"):
        return f"{number // 10_000:04}-{number // 100 % 100:02}-{number % 100:02}".replace(
            "-00", ""
        )
    return str(number)
