"""Explain: the search's own conditions, matched against one record and put into words."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date

from analyzers.phrasing import either, gettext, gettext_noop
from app.catalogue.reading import FoundRecord, find_record
from app.context import Catalogue
from app.search.conditions import OneOf, all_of
from app.search.explaining.findings import Finding
from app.search.explaining.indexed import IndexedRecord
from app.search.explaining.query import QueryExplainer
from app.search.explaining.values import what_it_has
from app.search.headings import views_of
from app.search.linked import linked_records
from app.search.live import LiveIndex
from app.search.narrowing import Narrowing
from app.search.planning import plan
from app.search.readings import QueryReader
from app.search.requests import SearchRequest
from app.search.scope import Scope
from app.search.syntax import parse_request
from mappings.dictionary.model import PartialIndex
from mappings.display import summarize
from mappings.documents import DocumentBuilder
from mappings.layout import KEY
from mappings.staleness import stale_parts

_MEETING = {
    "restriction": (
        gettext_noop("It meets the restriction “%(name)s”."),
        gettext_noop("It does not meet the restriction “%(name)s”."),
    ),
    "filter": (
        gettext_noop("It meets the filter “%(name)s”."),
        gettext_noop("It does not meet the filter “%(name)s”."),
    ),
    "heading": (
        gettext_noop("It meets the heading “%(name)s”."),
        gettext_noop("It does not meet the heading “%(name)s”."),
    ),
}


@dataclass(frozen=True)
class Explanation:
    id: str
    title: str | None
    matches: bool
    """Worked out from the stored record, with no engine."""
    found_by_engine: bool
    findings: Sequence[Finding]
    """The record matches where none of these fails."""
    notes: Sequence[str]


def explain(catalogue: Catalogue, request: SearchRequest, record_id: str) -> Explanation:
    """It shows hidden records too, so it is for staff. `request` may be one of the public's."""
    found = find_record(catalogue, record_id, "staff", request.groups)
    index = LiveIndex(catalogue, request)
    scope = index.scope
    reader = QueryReader(scope, parse_request(scope, request)[0])
    key = found.stored.key
    with catalogue.store.reading() as connection:
        linked = linked_records(connection, scope.built, [key])[key]
    record = IndexedRecord(DocumentBuilder(scope.built), found.stored, linked)
    condition = plan(reader, ranked=False)
    findings = [_narrowing(scope, each, record, found) for each in index.narrowings]
    if findings[0].holds:
        findings[1:1] = QueryExplainer(
            reader, record, views_of(index, [key]).get(key, found.view)
        ).findings()
    matches = record.holds(index.narrowed(condition))
    found_by_engine = bool(index.count(all_of([condition, OneOf(KEY, (key,))])))
    notes = []
    if matches != found_by_engine:
        notes.append(
            gettext("The index gives the opposite answer for now: it may be damaged; rebuild it.")
            if index.up_to_date
            else gettext("The index gives the opposite answer for now: changes wait to be indexed.")
        )
    if stale := stale_parts(scope.built, scope.newest):
        notes.append(
            gettext(
                "This is the index as it was built. A rebuild is due: %(reasons)s.",
                reasons="; ".join(map(str, stale)),
            )
        )
    return Explanation(
        found.id, summarize(found.view).title, matches, found_by_engine, findings, notes
    )


def _narrowing(
    scope: Scope, narrowing: Narrowing, record: IndexedRecord, found: FoundRecord
) -> Finding:
    holds, name = record.holds(narrowing.condition), narrowing.wording
    has = what_it_has(scope, record, narrowing.field)
    if narrowing.kind == "database":
        text = _in_database(found.database.wording.text(scope.language), name, holds=holds)
    elif narrowing.kind == "visibility":
        why = found.stored.technical.why_hidden(date.today()) or gettext(
            "its last change waits to be indexed"
        )
        text = (
            gettext("The caller may see it.")
            if holds
            else gettext("The caller cannot see it: %(why)s.", why=why)
        )
    elif narrowing.kind == "virtual_file" and scope.virtual_file:
        names = {"name": name, "query": scope.virtual_file.query}
        text = (
            gettext("It is in the virtual file %(name)s, whose query is: %(query)s", **names)
            if holds
            else gettext(
                "It is not in the virtual file %(name)s, whose query is: %(query)s", **names
            )
        )
    elif narrowing.kind == "partial_index" and not scope.dictionary.uses_partial_indexes:
        text = (
            gettext(
                "It is in the partial index %(name)s: partial indexes are switched off, "
                "so each holds its whole database.",
                name=name,
            )
            if holds
            else gettext(
                "It is not in the partial index %(name)s: partial indexes are switched off, "
                "so each holds its whole database.",
                name=name,
            )
        )
    elif narrowing.kind == "partial_index" and scope.partial_index:
        text = f"{_in_partial_index(scope.partial_index, name, holds=holds)} {has}"
    else:
        meets, fails = _MEETING[narrowing.kind]
        text = f"{gettext(meets if holds else fails, name=name)} {has}"
    return Finding(holds, text)


def _in_database(own: str, covered: str, *, holds: bool) -> str:
    if holds:
        return gettext("It is in the database %(own)s, which the search covers.", own=own)
    if covered:
        return gettext(
            "It is in the database %(own)s, and the search covers %(others)s.",
            own=own,
            others=covered,
        )
    return gettext("It is in the database %(own)s, and the search covers none.", own=own)


def _in_partial_index(partial: PartialIndex, name: str, *, holds: bool) -> str:
    kinds, places = either(partial.material_types), either(partial.locations)
    names = {
        "name": name,
        "items": gettext("any items") if kinds == "*" else gettext("%(kinds)s items", kinds=kinds),
        "places": gettext("any location") if places == "*" else places,
    }
    if holds:
        return gettext(
            "It is in the partial index %(name)s, which takes %(items)s at %(places)s.", **names
        )
    return gettext(
        "It is not in the partial index %(name)s, which takes %(items)s at %(places)s.", **names
    )
