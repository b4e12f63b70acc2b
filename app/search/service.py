"""Searching: one service for the command line, the API and the pages."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from app.context import Catalogue
from app.search.conditions import AllOf, Condition, OneOf
from app.search.engines.interface import EngineQuery, IndexMissing, Target
from app.search.facets import FacetValue, Filter, facet_fields, filter_conditions, labelled_facets
from app.search.highlighting import Highlighter
from app.search.hits import Hit, make_hit
from app.search.paging import Position, start_of_page
from app.search.planning import plan
from app.search.readings import QueryReader
from app.search.scope import Scope
from app.search.simple_syntax import parse_simple
from app.search.sorting import order_of
from app.store.generations import LiveState, live_state
from app.store.records import read_records
from mappings.dictionary.model import RELEVANCE, Audience
from mappings.layout import DATABASE


@dataclass(frozen=True, kw_only=True)
class SearchRequest:
    query: str = ""
    audience: Audience = "opac"
    index: str | None = None
    """The index for words with none before them, in place of the dictionary's default."""
    database: str | None = None
    """A name or number; without one, every bibliographic database."""
    filters: Sequence[Filter] = ()
    sort: str = RELEVANCE
    limit: int = 20
    offset: int = 0
    cursor: str | None = None
    with_facets: bool = True
    language: str = "en"
    """The language of wordings."""

    @property
    def is_for_everything(self) -> bool:
        return not self.query.strip() and not self.filters


@dataclass(frozen=True)
class SearchResult:
    scope: Scope
    total: int
    offset: int
    hits: Sequence[Hit]
    facets: Mapping[str, Sequence[FacetValue]]
    cursor: str | None
    """For the next page, if there is one."""
    up_to_date: bool
    """False while stored changes wait to be indexed."""


class _Prepared(NamedTuple):
    target: Target
    reader: QueryReader
    up_to_date: bool


def search(catalogue: Catalogue, request: SearchRequest) -> SearchResult:
    target, reader, up_to_date = _prepare(catalogue, request)
    scope, highlighter = reader.scope, Highlighter(reader)
    order = order_of(scope, request.sort, has_words=highlighter.has_words)
    start = start_of_page(request.limit, request.offset, request.cursor, request.sort, order)
    query = EngineQuery(
        _condition(reader, request, ranked=order.field is None),
        order,
        request.limit,
        start.offset,
        start.after,
        facets=list(facet_fields(scope).values()) if request.with_facets else (),
    )
    found = catalogue.engine.search(target, query)
    with catalogue.store.reading() as connection:
        records = read_records(connection, found.keys)
    end = Position(start.offset + len(found.keys), request.sort, found.last)
    return SearchResult(
        scope=scope,
        total=found.total,
        offset=start.offset,
        hits=[make_hit(scope.dictionary, each, highlighter) for each in records],
        facets=labelled_facets(scope, found.facets, request.language),
        cursor=end.as_cursor() if found.keys and end.offset < found.total else None,
        up_to_date=up_to_date,
    )


def matching_keys(catalogue: Catalogue, request: SearchRequest) -> Iterator[int]:
    """The key of every record that matches, lowest first."""
    target, reader, _ = _prepare(catalogue, request)
    return catalogue.engine.keys(target, _condition(reader, request, ranked=False))


def current_scope(catalogue: Catalogue, audience: Audience) -> Scope:
    """What `audience` can search. It asks no engine, so forms show while that is down."""
    return _scope(catalogue, _live_state(catalogue), audience, None)


def _prepare(catalogue: Catalogue, request: SearchRequest) -> _Prepared:
    live = _live_state(catalogue)
    if not live:
        # Where the engine is down, that is the cause to report.
        catalogue.engine.exists("none")
        raise IndexMissing
    scope = _scope(catalogue, live, request.audience, request.database)
    query = parse_simple(request.query, scope.dictionary.indexes, scope.first_index(request.index))
    up_to_date = live.generation.indexed_change >= live.last_change
    target = Target(live.generation.name, scope.built)
    return _Prepared(target, QueryReader(scope, query), up_to_date)


def _live_state(catalogue: Catalogue) -> LiveState | None:
    engine = catalogue.engine.name
    with catalogue.store.reading() as connection:
        return live_state(connection, engine)


def _scope(
    catalogue: Catalogue, live: LiveState | None, audience: Audience, database: str | None
) -> Scope:
    newest = catalogue.layout(live.newest_dictionary if live else None)
    built = catalogue.layout(live.generation.dictionary_version) if live else newest
    return Scope(built, newest, audience, database)


def _condition(reader: QueryReader, request: SearchRequest, *, ranked: bool) -> Condition:
    databases = OneOf(DATABASE, tuple(map(str, reader.scope.databases)))
    filters = databases, *filter_conditions(reader.scope, request.filters)
    return AllOf((plan(reader, ranked=ranked),), filters=filters)
