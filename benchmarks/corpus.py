"""Loads files into a new catalogue, and measures the load, searches and a rebuild.

python -m benchmarks.corpus FILE...

PANIZZI_SEARCH_URL chooses the engine, as it does for the product.
"""

import re
import statistics
import sys
import tempfile
import time
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from itertools import cycle, takewhile
from pathlib import Path
from typing import TypeVar, get_args

from app.context import Catalogue
from app.jobs.rebuilds import rebuild
from app.loading.service import import_files
from app.search.browsing import BrowseRequest, browse
from app.search.generations import generations_in
from app.search.requests import SearchRequest
from app.search.service import search
from app.search.suggestions import SuggestRequest, suggest_headings
from app.settings import Settings
from app.store.generations import State
from benchmarks.sampling import drawn_queries, known_item_misses

Request = TypeVar("Request")

_QUERIES, _KNOWN_ITEMS = 500, 1000


def measure(catalogue: Catalogue, files: list[Path]) -> None:
    started = time.perf_counter()
    read = import_files(catalogue, files).load.counts.read
    seconds = time.perf_counter() - started
    print(f"{catalogue.engine.name}: {read:,} records in {seconds:.0f} s, {read / seconds:,.0f}/s")
    queries = drawn_queries(catalogue, _QUERIES)
    for with_facets in (True, False):
        requests = [SearchRequest(query=query, with_facets=with_facets) for query in queries]
        _report(f"search, facets {with_facets}", _timed(catalogue, search, requests))
    starts = [re.sub(r"\w+:|\W", " ", query).strip()[:6] for query in queries]
    indexes = cycle(["title", "author", "subject"])
    pages = [BrowseRequest(index=next(indexes), start=start, before=2) for start in starts]
    _report("browse", _timed(catalogue, browse, pages))
    _report(
        "suggest", _timed(catalogue, suggest_headings, [SuggestRequest(text=s) for s in starts])
    )
    for source in ("245abnp", "245a"):
        misses = known_item_misses(catalogue, _KNOWN_ITEMS, title_source=source)
        print(f"known items by {source}: {_KNOWN_ITEMS - len(misses)} of {_KNOWN_ITEMS}")
    with ThreadPoolExecutor() as pool:
        started, job = time.perf_counter(), pool.submit(rebuild, catalogue)
        meanwhile = takewhile(lambda _: not job.done(), cycle(queries))
        times = _timed(catalogue, search, (SearchRequest(query=query) for query in meanwhile))
    print(f"rebuild: {job.result():,} records in {time.perf_counter() - started:.0f} s")
    _report("search meanwhile", times)


def _timed(
    catalogue: Catalogue,
    service: Callable[[Catalogue, Request], object],
    requests: Iterable[Request],
) -> list[float]:
    times = []
    for request in requests:
        started = time.perf_counter()
        service(catalogue, request)
        times.append(1000 * (time.perf_counter() - started))
    return times


def _report(label: str, times: list[float]) -> None:
    median, p95 = statistics.median(times), statistics.quantiles(times, n=20)[-1]
    print(f"{label}: median {median:.0f} ms, p95 {p95:.0f} ms, of {len(times):,}")


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        settings = replace(Settings.from_environment(), data=Path(folder), database_url=None)
        with Catalogue(settings) as catalogue:
            try:
                measure(catalogue, list(map(Path, sys.argv[1:])))
            finally:
                for state in get_args(State):
                    for generation in generations_in(catalogue, state):
                        catalogue.engine.drop(generation.name)


if __name__ == "__main__":
    main()
