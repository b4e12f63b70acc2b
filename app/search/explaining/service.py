"""Explain: the search's own conditions, matched against one record and put into words."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date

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
from mappings.display import summarize
from mappings.documents import DocumentBuilder
from mappings.layout import KEY
from mappings.staleness import stale_parts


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
        cause = (
            "it may be damaged; rebuild it" if index.up_to_date else "changes wait to be indexed"
        )
        notes.append(f"The index gives the opposite answer for now: {cause}.")
    if stale := stale_parts(scope.built, scope.newest):
        notes.append(
            f"This is the index as it was built. A rebuild is due: {'; '.join(map(str, stale))}."
        )
    return Explanation(
        found.id, summarize(found.view).title, matches, found_by_engine, findings, notes
    )


def _narrowing(
    scope: Scope, narrowing: Narrowing, record: IndexedRecord, found: FoundRecord
) -> Finding:
    holds, wording = record.holds(narrowing.condition), narrowing.wording
    is_in, has = "is in" if holds else "is not in", what_it_has(scope, record, narrowing.field)
    if narrowing.kind == "database":
        own = found.database.wording.text(scope.language)
        covered = (
            "which the search covers" if holds else f"and the search covers {wording or 'none'}"
        )
        text = f"It is in the database {own}, {covered}."
    elif narrowing.kind == "visibility":
        why = (
            found.stored.technical.why_hidden(date.today()) or "its last change waits to be indexed"
        )
        text = "The caller may see it." if holds else f"The caller cannot see it: {why}."
    elif narrowing.kind == "virtual_file" and scope.virtual_file:
        text = f"It {is_in} the virtual file {wording}, whose query is: {scope.virtual_file.query}"
    elif narrowing.kind == "partial_index" and (partial := scope.partial_index):
        kinds, places = (" or ".join(each) for each in (partial.material_types, partial.locations))
        kinds, places = (
            "any" if kinds == "*" else kinds,
            "any location" if places == "*" else places,
        )
        why = f", which takes {kinds} items at {places}. {has}"
        if not scope.dictionary.uses_partial_indexes:
            why = ": partial indexes are switched off, so each holds its whole database."
        text = f"It {is_in} the partial index {wording}{why}"
    else:
        text = f"It {'meets' if holds else 'does not meet'} the {narrowing.kind} “{wording}”. {has}"
    return Finding(holds, text)
