"""Searching: one service for the command line, the API and the pages."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial

from app.catalogue.reading import as_seen_by
from app.context import Catalogue
from app.search.conditions import AllOf, Condition, one_of
from app.search.engines.interface import EngineQuery
from app.search.facets import MOST_VALUES, FacetValue, facet_fields, labelled_facets
from app.search.highlighting import Highlighter
from app.search.histograms import Histogram, chosen_years, histogram
from app.search.hits import Hit, make_hit
from app.search.live import LiveIndex
from app.search.paging import find_page
from app.search.planning import plan
from app.search.readings import QueryReader
from app.search.requests import SearchRequest
from app.search.scope import Scope
from app.search.sorting import order_of
from app.search.spelling import Correction, correction_for
from app.search.syntax import parse_request
from app.search.years import Years, values_within
from app.store.records import StoredRecord, read_records
from mappings.layout import Layout

_ATTEMPTS = 3


@dataclass(frozen=True)
class SearchResult:
    scope: Scope
    total: int
    offset: int
    sort: str
    hits: Sequence[Hit]
    records: Sequence[StoredRecord]
    """Those of the hits, as the caller may see them."""
    facets: Mapping[str, Sequence[FacetValue]]
    histograms: Mapping[str, Histogram]
    cursor: str | None
    """For the next page, if there is one."""
    up_to_date: bool
    """False while stored changes wait to be indexed."""
    correction: Correction | None


def search(
    catalogue: Catalogue, request: SearchRequest, proposed: Layout | None = None
) -> SearchResult:
    """`proposed` stands in for the newest dictionary, here and below."""
    # A hit may be deleted or hidden between the engine's answer and the store's.
    for _ in range(_ATTEMPTS):
        result, is_whole = _attempt(LiveIndex(catalogue, request, proposed), request)
        if is_whole:
            break
    return result


def matching_keys(
    catalogue: Catalogue, request: SearchRequest, proposed: Layout | None = None
) -> Iterator[int]:
    """The key of every record that matches, lowest first."""
    index = LiveIndex(catalogue, request, proposed)
    reader = QueryReader(index.scope, parse_request(index.scope, request)[0])
    return catalogue.engine.keys(index.target, index.narrowed(plan(reader, ranked=False)))


def ordered_keys(catalogue: Catalogue, request: SearchRequest) -> tuple[int, Sequence[int]]:
    """The total, and the keys at the request's offset, with no record read."""
    index = LiveIndex(catalogue, request)
    tree, sort = parse_request(index.scope, request)
    reader = QueryReader(index.scope, tree)
    order = order_of(index.scope, sort, has_words=Highlighter(reader).has_words)
    condition = plan(reader, ranked=order.field is None)
    found = index.search(EngineQuery(condition, order, request.limit, request.offset))
    return found.total, found.keys


def _attempt(index: LiveIndex, request: SearchRequest) -> tuple[SearchResult, bool]:
    scope = index.scope
    tree, sort = parse_request(scope, request)
    reader = QueryReader(scope, tree)
    highlighter = Highlighter(reader)
    order = order_of(scope, sort, has_words=highlighter.has_words)
    facets = facet_fields(scope) if request.with_facets else {}
    of_years = {
        name: field
        for name, field in facets.items()
        if request.with_histograms and scope.dictionary.facets[name].histogram
    }
    query = EngineQuery(
        plan(reader, ranked=order.field is None),
        order,
        request.limit,
        facets=list(facets.values()),
        facet_size=MOST_VALUES,
        whole_facets=list(of_years.values()),
    )
    found, offset, cursor = find_page(index, request, query)
    with index.catalogue.store.reading() as connection:
        stored = read_records(connection, found.keys)
        records = list(as_seen_by(connection, scope.audience, scope.dictionary, stored))
    is_misspelt = request.with_correction and not found.total
    result = SearchResult(
        scope=scope,
        total=found.total,
        offset=offset,
        sort=sort,
        hits=[
            make_hit(scope, each, highlighter, with_cells=request.with_cells) for each in records
        ],
        records=records,
        facets=labelled_facets(scope, found.facets, request.language),
        histograms={
            name: histogram(
                found.facets[field],
                found.total,
                chosen_years(name, request.filters),
                None
                if scope.built.facet_fields[field].first_only
                else partial(_count_in, index, query.condition, field),
            )
            for name, field in of_years.items()
        },
        cursor=cursor,
        up_to_date=index.up_to_date,
        correction=correction_for(index, request, reader) if is_misspelt else None,
    )
    return result, len(records) == len(found.keys)


def _count_in(index: LiveIndex, query: Condition, field: str, ranges: Sequence[Years]) -> int:
    values = (value for years in ranges for value in values_within(years))
    return index.count(AllOf(filters=(query, one_of(field, values))))
