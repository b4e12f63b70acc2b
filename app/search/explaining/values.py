"""What a record has in a field that narrows searches, in words."""

from datetime import date

from analyzers.phrasing import gettext
from app.search.explaining.findings import listed
from app.search.explaining.indexed import IndexedRecord
from app.search.facets import facet_fields, value_label
from app.search.labels import code_label
from app.search.restrictions import CODE_LISTS
from app.search.scope import Scope
from app.search.syntax.clauses import holds_languages
from mappings.languages import language_name
from mappings.restriction_values import HOLDING, code_field, item_of_holding, number_field


def what_it_has(scope: Scope, record: IndexedRecord, field: str) -> str:
    if not field:
        return ""
    terms = sorted(record.terms.get(field, ()))
    if field == HOLDING:
        items = listed((_holding(scope, term) for term in terms), "; ")
        return (
            gettext("Its items: %(items)s.", items=items) if terms else gettext("It has no items.")
        )
    values = [_label(scope, field, term) for term in terms]
    values = values or [_number(field, each) for each in record.numbers.get(field, ())]
    return (
        gettext("It has: %(values)s.", values=listed(values, "; "))
        if values
        else gettext("It has no value for this.")
    )


def _label(scope: Scope, field: str, term: str) -> str:
    """As the filter or restriction itself is worded."""
    for name, its_field in facet_fields(scope).items():
        if field == its_field:
            return value_label(scope.dictionary, name, term, scope.language)
    for name, code_list in CODE_LISTS.items():
        if field == code_field(name):
            return code_label(scope.dictionary, code_list, term, scope.language)
    if (index := scope.built.search_fields.get(field)) and holds_languages(scope, index):
        return language_name(term.lower(), scope.language)
    return term


def _holding(scope: Scope, term: str) -> str:
    """With codes and labels, as patterns name the one and restrictions are worded in the other."""

    def worded(part: str, code: str) -> str:
        label = code_label(scope.dictionary, CODE_LISTS[part], code, scope.language)
        return code if label == code else f"{label} [{code}]"

    item = item_of_holding(term)
    kind = worded("material_type", item.material_type) or gettext("no material type")
    sublocation = f" ({worded('sublocation', item.sublocation)})" if item.sublocation else ""
    place = worded("location", item.place) or gettext("no location")
    return gettext("%(kind)s at %(place)s", kind=kind, place=place + sublocation)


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
