"""searchRetrieve."""

from dataclasses import replace
from typing import NamedTuple

from app.api.current import current_catalogue
from app.catalogue.export_forms import ExportForm
from app.catalogue.publishing import published_form
from app.errors import InvalidRequest
from app.protocols.markup import Markup
from app.protocols.sru.asking import Asked
from app.protocols.sru.diagnostics import Diagnostic
from app.protocols.sru.sorting import sort_of
from app.search.live import LiveIndex
from app.search.requests import SearchRequest, Selection
from app.search.service import search
from app.search.syntax import parse_request
from app.store.records import StoredRecord
from importers import RecordError
from mappings.dictionary.model import RELEVANCE, Dictionary
from mappings.record_ids import database_of

DEFAULT_RECORDS, MOST_RECORDS = 10, 200


class Schema(NamedTuple):
    identifier: str
    title: str


SCHEMAS = {
    "marcxml": Schema("info:srw/schema/1/marcxml-v1.1", "MARCXML"),
    "dc": Schema("info:srw/schema/1/dc-v1.1", "Dublin Core"),
}
_DIAGNOSTICS = "info:srw/schema/1/diagnostics-v1.1"
_SYNTAXES = {"cql": "cql", "searchTerms": "simple"}
_DC_OPENING = (
    '<srw_dc:dc xmlns:srw_dc="info:srw/schema/1/dc-schema" '
    'xmlns:dc="http://purl.org/dc/elements/1.1/">'
)


def search_retrieve(asked: Asked, selection: Selection) -> list[Markup | None]:
    query, query_type = asked.required("query"), asked.given.get("queryType", "cql")
    if query_type not in _SYNTAXES:
        raise Diagnostic(11, f"The query types are {' and '.join(_SYNTAXES)}.", query_type)
    wanted = asked.given.get("recordSchema", "marcxml")
    if not (schema := next((n for n, e in SCHEMAS.items() if wanted in (n, e.identifier)), None)):
        raise Diagnostic(66, f"The schemas are {' and '.join(SCHEMAS)}.", wanted)
    start = asked.number("startRecord", 1, 1)
    limit = min(asked.number("maximumRecords", DEFAULT_RECORDS, 0), MOST_RECORDS)
    request = SearchRequest(
        **selection.selection(),
        query=query,
        syntax=_SYNTAXES[query_type],
        limit=limit,
        offset=start - 1,
        with_facets=False,
    )
    found = search(current_catalogue(), _sorted(asked, request))
    total = asked.element("numberOfRecords", found.total)
    if limit and start > max(found.total, 1):
        beyond = Diagnostic(61, f"There are {found.total:,} records.", str(start))
        return [total, asked.element("diagnostics", asked.diagnostic(beyond))]
    forms: dict[int, ExportForm] = {}
    records = [
        _record(asked, found.scope.dictionary, forms, schema, each, position)
        for position, each in enumerate(found.records, start)
    ]
    has_more = records and start + limit <= found.total
    return [
        total,
        asked.element("records", records) if records else None,
        asked.element("nextRecordPosition", start + limit) if has_more else None,
    ]


def _sorted(asked: Asked, request: SearchRequest) -> SearchRequest:
    if not (keys := asked.given.get("sortKeys", "").strip()):
        return request
    scope = LiveIndex(current_catalogue(), request).scope
    if parse_request(scope, request)[1] != RELEVANCE:
        raise Diagnostic(96, "Sort with sortBy in the query or with sortKeys, not both.")
    return replace(request, sort=sort_of(scope, keys))


def _record(
    asked: Asked,
    dictionary: Dictionary,
    forms: dict[int, ExportForm],
    schema: str,
    stored: StoredRecord,
    position: int,
) -> Markup:
    try:
        if (number := database_of(stored.key)) not in forms:
            its = (each for each in dictionary.databases.values() if each.number == number)
            forms[number] = published_form(dictionary, next(its), schema)
        data = forms[number].write(stored).data.decode()
    except (InvalidRequest, RecordError):
        failure = Diagnostic(67, f"This record cannot be had as {SCHEMAS[schema].title}.", schema)
        return asked.record(_DIAGNOSTICS, asked.diagnostic(failure), position)
    if schema == "dc":
        data = _DC_OPENING + data[data.index(">") + 1 : data.rindex("<")] + "</srw_dc:dc>"
    return asked.record(SCHEMAS[schema].identifier, Markup(data), position)
