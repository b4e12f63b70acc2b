"""Loads files into a new catalogue, and measures the load and searches on it.

python -m benchmarks.corpus FILE...

PANIZZI_SEARCH_URL chooses the engine, as it does for the product.
"""

import statistics
import sys
import tempfile
import time
from dataclasses import replace
from pathlib import Path

from app.context import Catalogue
from app.loading.service import import_files
from app.search.rebuilding import ensure_index
from app.search.service import SearchRequest, search
from app.settings import Settings
from benchmarks.sampling import drawn_queries, known_item_misses

_QUERIES, _KNOWN_ITEMS = 500, 1000


def measure(catalogue: Catalogue, files: list[Path]) -> None:
    started = time.perf_counter()
    read = import_files(catalogue, files).load.counts.read
    seconds = time.perf_counter() - started
    print(f"{catalogue.engine.name}: {read:,} records in {seconds:.0f} s, {read / seconds:,.0f}/s")
    queries = drawn_queries(catalogue, _QUERIES)
    for with_facets in (True, False):
        times = []
        for query in queries:
            started = time.perf_counter()
            search(catalogue, SearchRequest(query=query, with_facets=with_facets))
            times.append(1000 * (time.perf_counter() - started))
        median, p95 = statistics.median(times), statistics.quantiles(times, n=20)[-1]
        print(f"search, facets {with_facets}: median {median:.0f} ms, p95 {p95:.0f} ms")
    for source in ("245abnp", "245a"):
        misses = known_item_misses(catalogue, _KNOWN_ITEMS, title_source=source)
        print(f"known items by {source}: {_KNOWN_ITEMS - len(misses)} of {_KNOWN_ITEMS}")


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        settings = replace(Settings.from_environment(), data=Path(folder), database_url=None)
        with Catalogue(settings) as catalogue:
            try:
                measure(catalogue, list(map(Path, sys.argv[1:])))
            finally:
                catalogue.engine.drop(ensure_index(catalogue).name)


if __name__ == "__main__":
    main()
