"""Prometheus metrics. Those of requests are counted; the others are read at each scrape."""

import os
from collections.abc import Iterator

from prometheus_client import CollectorRegistry, Counter, Histogram, generate_latest
from prometheus_client.metrics_core import GaugeMetricFamily, Metric
from prometheus_client.multiprocess import MultiProcessCollector
from prometheus_client.registry import Collector

from app.context import Catalogue
from app.operations.health import read_health
from app.operations.shared_metrics import FOLDER_VARIABLE
from app.store import totals
from app.store.link_queue import count_queued
from app.store.records import count_records

MEDIA_TYPE = "text/plain; version=0.0.4; charset=utf-8"

_METHODS = {"GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS"}
_SECONDS = 0.002, 0.005, 0.01, 0.025, 0.05, 0.1, 0.15, 0.25, 0.5, 1, 2.5, 10


class Metrics:
    def __init__(self, catalogue: Catalogue) -> None:
        self._registry = CollectorRegistry()
        # With several processes, each counts in a file of its own and a scrape adds them up.
        is_shared = FOLDER_VARIABLE in os.environ
        own = None if is_shared else self._registry
        if is_shared:
            MultiProcessCollector(self._registry)  # type: ignore[no-untyped-call]
        self._registry.register(_Standing(catalogue))
        self._requests = Counter(
            "panizzi_requests", "Requests answered.", ["route", "method", "status"], registry=own
        )
        self._seconds, self._engine_seconds = (
            Histogram(name, text, ["route"], buckets=_SECONDS, registry=own)
            for name, text in (
                ("panizzi_request_seconds", "Time until the answer begins."),
                ("panizzi_engine_seconds", "Time in the search engine, of requests that used it."),
            )
        )

    def count(self, route: str, method: str, status: int, seconds: float, in_engine: float) -> None:
        """`route` is a pattern, never a path, so that callers cannot add labels."""
        self._requests.labels(route, method if method in _METHODS else "other", status).inc()
        self._seconds.labels(route).observe(seconds)
        if in_engine:
            self._engine_seconds.labels(route).observe(in_engine)

    def exposition(self) -> bytes:
        return generate_latest(self._registry)


class _Standing(Collector):
    def __init__(self, catalogue: Catalogue) -> None:
        self._catalogue = catalogue

    def collect(self) -> Iterator[Metric]:
        health = read_health(self._catalogue)
        if health.failure and not health.has_store:
            raise health.failure
        with self._catalogue.store.reading() as connection:
            records, linking = count_records(connection), count_queued(connection)
            jobs = totals.work_by_state(connection)
        for name, text, value in (
            ("engine_up", "Whether a search works.", health.has_engine),
            ("worker_up", "Whether a worker runs, on any host.", health.has_worker),
            ("records", "Records in all databases.", records),
            ("indexing_lag_changes", "Changes that are not indexed.", health.lag_changes),
            ("indexing_lag_seconds", "The age of the oldest of those.", health.lag_seconds),
            ("linking_lag_records", "Records that wait for authority linking.", linking),
        ):
            yield GaugeMetricFamily(f"panizzi_{name}", text, float(value or 0))
        work = GaugeMetricFamily("panizzi_jobs", "Jobs and loads.", labels=["kind", "state"])
        for labels, count in sorted(jobs.items()):
            work.add_metric(labels, count)
        yield work
