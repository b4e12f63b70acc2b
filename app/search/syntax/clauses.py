"""What the names in a CCL or CQL query stand for: indexes, restrictions and the record's id."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from analyzers.marks import has_wildcard
from analyzers.mechanisms.numbers import Year
from analyzers.options import suggest
from analyzers.phrasing import gettext, labelled
from analyzers.queries import as_typed
from app.errors import InvalidRequest
from app.search import ranges
from app.search.conditions import Condition, OneOf, all_of, any_of, one_of
from app.search.languages import language_codes
from app.search.restrictions import RANGES, restriction_facts
from app.search.scope import Scope
from app.search.tree import Exact, Fact
from mappings.languages import language_name
from mappings.layout import KEY, SearchField
from mappings.record_ids import parse_id

_ID_NAMES = ("id", "idn", "rec.id", "rec.identifier")
_LAST_YEAR = 2999


class Access(NamedTuple):
    """Where a clause searches."""

    kind: Literal["words", "years", "languages", "restriction", "id"]
    name: str


def access_named(scope: Scope, written: str) -> Access:
    """An index goes before a restriction of the same name."""
    indexes, name = scope.dictionary.indexes, written.lower()
    for wanted in (name, f"dc.{name}"):
        for index, entry in indexes.items():
            if wanted == index or wanted in entry.aliases:
                return access_to(scope, index)
    if name in scope.dictionary.restrictions:
        return Access("restriction", name)
    if name in _ID_NAMES:
        return Access("id", name)
    known = [n for index, e in scope.offered(indexes).items() for n in (index, *e.aliases)]
    raise InvalidRequest(
        gettext("There is no index '%(name)s'. %(fix)s", name=written, fix=suggest(name, known))
    )


def access_to(scope: Scope, index: str) -> Access:
    fields = [member.field for member in scope.members(index)]
    if fields and all(isinstance(each.analyzer().preparation, Year) for each in fields):
        return Access("years", index)
    is_of_languages = bool(fields) and all(holds_languages(scope, each) for each in fields)
    return Access("languages" if is_of_languages else "words", index)


def holds_languages(scope: Scope, field: SearchField) -> bool:
    """Whether the index has the sources of the restriction on language."""
    return bool(field.sources) and field.sources == scope.built.restriction_sources["language"]


def fact(scope: Scope, access: Access, text: str) -> Fact | None:
    """None where the text is to be searched as words."""
    if access.kind == "words" or (access.kind in ("years", "languages") and has_wildcard(text)):
        return None
    if access.kind == "restriction":
        return next(restriction_facts(scope, [(access.name, text)]))
    text = as_typed(text).strip()
    if access.kind == "years":
        return _years(scope, access.name, text)
    if access.kind == "languages":
        return _languages(scope, access.name, text)
    if (key := parse_id(text)) is None:
        raise InvalidRequest(
            gettext("'%(text)s' is not a record id. An id is like 2.195.", text=text)
        )
    return Fact(gettext("Record %(text)s", text=text), OneOf(KEY, (key,)))


def ranged(scope: Scope, access: Access, text: str) -> Fact:
    """`text` is a range as `app.search.ranges` reads it."""
    takes_a_range = access.kind == "years" or (
        access.kind == "restriction" and access.name in RANGES
    )
    if not takes_a_range or not (found := fact(scope, access, as_typed(text))):
        raise InvalidRequest(
            gettext(
                "'%(name)s' takes no range or comparison; years, dates, pages and prices do.",
                name=access.name,
            ),
            fault="relation_for_index",
        )
    return found


def exact(scope: Scope, index: str, text: str) -> Exact:
    members = scope.members(index)
    if members and all(each.field.splits and not each.field.whole for each in members):
        raise InvalidRequest(
            gettext("The index '%(index)s' holds words only. Search it for a phrase.", index=index),
            fault="relation_for_index",
        )
    return Exact(index, text)


def _years(scope: Scope, index: str, text: str) -> Fact:
    low, high = ranges.read_range(text, ranges.year)
    years = range(low or 0, min(_LAST_YEAR if high is None else high, _LAST_YEAR) + 1)
    terms = [f"{years[0]:04}"] if text.isdigit() and years else list(_overlapping(years))
    fields = [member.field.name for member in scope.members(index)]
    wording = scope.dictionary.indexes[index].wording.text(scope.language)
    return Fact(
        labelled(wording, text), any_of(one_of(field, terms) for field in fields), fields[0]
    )


def _languages(scope: Scope, index: str, text: str) -> Fact:
    """One of the parts between commas, with every code in that part."""
    fields = [member.field for member in scope.members(index)]

    def having(typed: str) -> Condition:
        codes = language_codes(typed)
        return any_of(one_of(f.name, f.analyzer().terms(code)) for f in fields for code in codes)

    parts = [part.split() for part in text.split(",") if part.strip()] or [[text]]
    condition = any_of(all_of(map(having, part)) for part in parts)
    names = (
        gettext(" and ").join(language_name(c.lower(), scope.language) for c in p) for p in parts
    )
    wording = scope.dictionary.indexes[index].wording.text(scope.language)
    return Fact(labelled(wording, ", ".join(names)), condition, fields[0].name)


def _overlapping(years: range) -> Iterator[str]:
    """Each year, and each uncertain date that it can be: 1987, 198-, 19-- and 1---."""
    for unknown, unit in enumerate((1, 10, 100, 1000)):
        for known in range(years.start // unit, years[-1] // unit + 1) if years else ():
            yield f"{known:0{4 - unknown}}" + "-" * unknown
