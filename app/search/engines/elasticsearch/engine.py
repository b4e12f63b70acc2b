"""Generations as Elasticsearch indexes."""

from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager, nullcontext, suppress
from typing import Any

from elasticsearch import AuthorizationException

from app.search.conditions import AllOf, Condition, OneOf
from app.search.engines.elasticsearch import writing
from app.search.engines.elasticsearch.connection import Connection
from app.search.engines.elasticsearch.queries import Translator
from app.search.engines.interface import (
    FIRST_KEY,
    MOST_TERMS_COUNTED,
    Engine,
    EngineHealth,
    EngineQuery,
    EngineResult,
    IndexWriter,
    Order,
    SortValues,
    Target,
    TermCount,
    term_counts,
)
from app.settings import Settings
from mappings.elasticsearch_mapping import compile_index
from mappings.layout import KEY

# Elasticsearch's limit on from + size.
_WINDOW = 10_000
_SECONDS_FOR_HEALTH = 3

_OPERATING_SETTINGS = {
    # One shard keeps facet counts exact.
    "number_of_shards": 1,
    "auto_expand_replicas": "0-1",
    # Every commit refreshes.
    "refresh_interval": "-1",
}


class ElasticsearchEngine(Engine):
    name = "elasticsearch"

    def __init__(self, settings: Settings, catalogue_identifier: str) -> None:
        self.encode = writing.encode
        self.live_alias = f"panizzi-{catalogue_identifier}"
        self._connection = Connection(settings)

    def create(self, target: Target) -> None:
        body = compile_index(target.layout)
        with self._connection.failures():
            self._connection.patient_client.indices.create(
                index=self._index(target.name),
                settings={**body["settings"], **_OPERATING_SETTINGS},
                mappings=body["mappings"],
                aliases={self._write_alias(target.name): {}},
            )

    def exists(self, name: str) -> bool:
        with self._connection.failures():
            return bool(self._connection.client.indices.exists(index=self._index(name)))

    def drop(self, name: str) -> None:
        with self._connection.failures():
            indices = self._connection.patient_client.indices
            indices.delete(index=self._index(name), ignore_unavailable=True)

    def announce_live(self, name: str) -> None:
        everywhere = {"index": self._index("*"), "alias": self.live_alias, "must_exist": False}
        here = {"index": self._index(name), "alias": self.live_alias}
        with self._connection.failures():
            indices = self._connection.patient_client.indices
            indices.update_aliases(actions=[{"remove": everywhere}, {"add": here}])

    def writer(self, target: Target) -> AbstractContextManager[IndexWriter]:
        return nullcontext(writing.BulkWriter(self._connection, self._write_alias(target.name)))

    def search(self, target: Target, query: EngineQuery) -> EngineResult:
        request = _request(target, query.condition, query.order)
        offset, after = (0, query.after) if query.after else (query.offset, None)
        while offset and (after or offset + query.limit > _WINDOW):
            step = min(offset, _WINDOW)
            passed = self._hits(target, request, step, after)
            offset = offset - step if len(passed) == step else 0
            after = passed[-1] if passed else after
        terms = {
            field: {
                "field": field,
                "size": MOST_TERMS_COUNTED if field in query.whole_facets else query.facet_size,
                "order": [{"_count": "desc"}, {"_key": "asc"}],
            }
            for field in query.facets
        }
        response = self._search(
            target,
            {
                **request,
                "from": offset,
                "size": query.limit,
                "track_total_hits": True,
                "aggs": {field: {"terms": each} for field, each in terms.items()},
            },
            after,
        )
        hits = [hit["sort"] for hit in response["hits"].get("hits", [])]
        facets = {
            field: [(bucket["key"], bucket["doc_count"]) for bucket in counted["buckets"]]
            for field, counted in response.get("aggregations", {}).items()
        }
        total = response["hits"]["total"]["value"]
        return EngineResult(total, [hit[-1] for hit in hits], facets, hits)

    def keys(self, target: Target, condition: Condition) -> Iterator[int]:
        request = _request(target, condition, Order(KEY))
        after = None
        while hits := self._hits(target, request, _WINDOW, after):
            yield from (hit[-1] for hit in hits)
            after = hits[-1]

    def count_terms(
        self, target: Target, condition: Condition, field: str, terms: Sequence[str] | None
    ) -> dict[str, TermCount] | None:
        # `map` spares ordinals for all the field's terms, which every refresh would void.
        counting: dict[str, Any] = {"field": field, "execution_hint": "map"}
        counting |= (
            {"size": len(terms), "include": terms} if terms else {"size": MOST_TERMS_COUNTED}
        )
        if terms:
            condition = AllOf(filters=(condition, OneOf(field, tuple(terms))))
        request = {
            "query": Translator(target.layout).query(condition),
            "size": 0,
            "track_total_hits": False,
            "aggs": {field: {"terms": counting, "aggs": FIRST_KEY}},
        }
        return term_counts(self._search(target, request, None)["aggregations"][field])

    def health(self) -> EngineHealth:
        client = self._connection.client.options(request_timeout=_SECONDS_FOR_HEALTH, max_retries=0)
        told: dict[str, Any] = {}
        # A user who may search need not have the privilege `monitor`.
        with self._connection.failures(), suppress(AuthorizationException):
            cluster = client.cluster.health()
            told |= {"state": cluster["status"], "nodes": cluster["number_of_nodes"]}
            told["version"] = client.info()["version"]["number"]
            sizes = client.indices.stats(index=self._index("*"), metric="store")["_all"]["total"]
            told["bytes_used"] = sizes.get("store", {}).get("size_in_bytes", 0)
        return EngineHealth(self._connection.address, **told)

    def close(self) -> None:
        self._connection.client.close()

    def _hits(
        self, target: Target, request: dict[str, Any], size: int, after: SortValues | None
    ) -> list[Any]:
        response = self._search(target, {**request, "size": size, "track_total_hits": False}, after)
        return [hit["sort"] for hit in response.get("hits", {}).get("hits", [])]

    def _search(self, target: Target, body: dict[str, Any], after: SortValues | None) -> Any:
        with self._connection.failures():
            return self._connection.client.search(
                index=self._index(target.name),
                body={**body, "search_after": after} if after else body,
                allow_partial_search_results=False,
                filter_path="hits.total,hits.hits.sort,aggregations",
            ).body

    def _index(self, name: str) -> str:
        return f"{self.live_alias}-{name}"

    def _write_alias(self, name: str) -> str:
        return f"{self._index(name)}-write"


def _request(target: Target, condition: Condition, order: Order) -> dict[str, Any]:
    direction = "desc" if order.descending else "asc"
    sort: list[dict[str, Any]] = [{KEY: direction}]
    if order.field is None:
        sort = [{"_score": "desc"}, {KEY: "asc"}]
    elif order.field != KEY:
        sort.insert(0, {order.field: {"order": direction, "missing": "_last"}})
    # The key is the last sort value, so nothing else needs fetching.
    return {
        "query": Translator(target.layout).query(condition),
        "sort": sort,
        "stored_fields": "_none_",
    }
