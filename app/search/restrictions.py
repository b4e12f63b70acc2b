"""The thirteen restrictions: from the values that callers give to conditions."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from datetime import date, datetime

from analyzers.options import suggest
from analyzers.phrasing import gettext, labelled
from analyzers.queries import as_typed
from app.errors import InvalidRequest
from app.search import ranges
from app.search.conditions import NOTHING, Between, Condition, any_of, one_of
from app.search.holdings import holding_condition
from app.search.labels import code_label
from app.search.languages import language_codes
from app.search.limits import MOST_PATTERNS
from app.search.requests import Pair
from app.search.scope import Scope
from app.search.tree import Fact
from mappings.definitions.values import LANGUAGE_CODES
from mappings.dictionary.model import BIBLIOGRAPHIC_TYPES, STATUSES
from mappings.measures import number_of
from mappings.restriction_values import HOLDING, code_field, number_field

ON_AN_ITEM = ("location", "sublocation", "material_type")
CODE_LISTS = {
    "language": LANGUAGE_CODES,
    "location": "locations",
    "sublocation": "sublocations",
    "material_type": "material_types",
    "bibliographic_type": BIBLIOGRAPHIC_TYPES,
    "status": STATUSES,
}
DATE_RANGES = ("added", "calendar_date")
RANGES = ("pages", "price", *DATE_RANGES)

_YES_OR_NO = {"yes": "yes", "true": "yes", "1": "yes", "no": "no", "false": "no", "0": "no"}
# Inside these, every day has a local midnight that can be computed.
_FIRST_DAY, _LAST_DAY = date(2, 1, 1).toordinal(), date(9998, 12, 31).toordinal()


def restriction_facts(scope: Scope, given: Sequence[Pair]) -> Iterator[Fact]:
    """Those on an item are one fact, as they hold on one item."""
    by_name: dict[str, list[str]] = {}
    for name, value in given:
        _check_in_use(scope, name)
        by_name.setdefault(name, []).append(value.strip())
    for name, values in by_name.items():
        if name not in ON_AN_ITEM:
            try:
                condition = any_of(_condition(scope, name, as_typed(value)) for value in values)
            except InvalidRequest as error:
                wording = scope.dictionary.restrictions[name].wording.text(scope.language)
                raise InvalidRequest(labelled(wording, error)) from None
            field = number_field(name) if name in _OF_NUMBERS else code_field(name)
            yield Fact(restriction_wording(scope, name, values), condition, field)
    _check_years(by_name)
    if on_item := {name: by_name[name] for name in ON_AN_ITEM if name in by_name}:
        wording = "; ".join(restriction_wording(scope, *each) for each in on_item.items())
        # A code may have a comma in it, so each value counts whole too.
        patterns = {name: list({*values, *_parts(values)}) for name, values in on_item.items()}
        if sum(map(len, patterns.values())) > MOST_PATTERNS:
            raise InvalidRequest(
                gettext("A search can name at most %(most)s codes of items.", most=MOST_PATTERNS)
            )
        yield Fact(wording, holding_condition(scope.holdings(), patterns), HOLDING)


def restriction_wording(scope: Scope, name: str, values: Sequence[str]) -> str:
    dictionary, language = scope.dictionary, scope.language
    labels = (code_label(dictionary, CODE_LISTS.get(name), value, language) for value in values)
    return as_typed(
        labelled(dictionary.restrictions[name].wording.text(language), ", ".join(labels))
    )


def _check_in_use(scope: Scope, name: str) -> None:
    restrictions = scope.dictionary.restrictions
    if name in restrictions and not restrictions[name].in_use:
        raise InvalidRequest(
            gettext("The restriction '%(name)s' is not in use in this catalogue.", name=name)
        )
    scope.named("restriction", name, restrictions)


def _parts(values: Sequence[str]) -> list[str]:
    return [part.strip() for value in values for part in value.split(",") if part.strip()]


def _condition(scope: Scope, name: str, value: str) -> Condition:
    if name in _OF_NUMBERS:
        return _OF_NUMBERS[name](number_field(name), value)
    codes = _parts([value])
    if name == "opac_visible":
        if value.lower() not in _YES_OR_NO:
            raise InvalidRequest(gettext("'%(value)s' is neither yes nor no.", value=value))
        codes = [_YES_OR_NO[value.lower()]]
    elif name == "language":
        codes = [each for code in codes or [value] for each in language_codes(code)]
    else:
        codes = [each for code in codes or [value] for each in _listed_codes(scope, name, code)]
    return one_of(code_field(name), codes)


def _listed_codes(scope: Scope, name: str, code: str) -> list[str]:
    known = scope.dictionary.code_lists[CODE_LISTS[name]]
    listed = [each for each in known if each.lower() == code.lower()]
    # An import keeps a code that is in no list.
    if not listed and not scope.has_term(code_field(name), code):
        raise InvalidRequest(
            gettext("There is no code '%(code)s'. %(fix)s", code=code, fix=suggest(code, known))
        )
    return [code, *listed]


def _check_years(by_name: Mapping[str, Sequence[str]]) -> None:
    starts, ends = (by_name.get(name) for name in ("published_from", "published_to"))
    if starts and ends and (start := min(map(int, starts))) > (end := max(map(int, ends))):
        raise InvalidRequest(
            gettext(
                "The years of publication run backwards, from %(start)s to %(end)s. "
                "Put the earlier first.",
                start=start,
                end=end,
            )
        )


def _days(value: str) -> tuple[date, date] | None:
    low, high = ranges.read_range(value, ranges.days)
    low, high = max(low or 0, _FIRST_DAY), min(_LAST_DAY if high is None else high, _LAST_DAY)
    return (date.fromordinal(low), date.fromordinal(high)) if low <= high else None


def _added(field: str, value: str) -> Condition:
    if not (period := _days(value)):
        return NOTHING
    first = datetime.combine(period[0], datetime.min.time())
    last = datetime.combine(period[1], datetime.max.time()).replace(microsecond=0)
    return Between(field, int(first.timestamp()), int(last.timestamp()))


def _calendar_date(field: str, value: str) -> Condition:
    if not (period := _days(value)):
        return NOTHING
    low, high = map(number_of, period)
    # A date with no day, or no month, overlaps a period that starts within it.
    overlapping = (low // unit * unit for unit in (100, 10_000))
    return any_of([Between(field, low, high), *(Between(field, n, n) for n in overlapping)])


_OF_NUMBERS: Mapping[str, Callable[[str, str], Condition]] = {
    "published_from": lambda field, value: Between(field, ranges.year(value)[0], None),
    "published_to": lambda field, value: Between(field, None, ranges.year(value)[0]),
    "pages": lambda field, value: Between(field, *ranges.read_range(value, ranges.whole_number)),
    "price": lambda field, value: Between(field, *ranges.read_range(value, ranges.cents)),
    "added": _added,
    "calendar_date": _calendar_date,
}
