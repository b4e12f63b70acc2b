"""How the whole catalogue stands: its engine, its index and what it holds."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import timedelta

from app.context import Catalogue
from app.errors import Unavailable
from app.jobs.status import IndexStatus, index_status
from app.search.conditions import one_of
from app.search.engines.interface import EngineHealth, EngineQuery, Order, Target
from app.store import totals
from app.store.archive import count_deleted
from app.store.changes import time_of_change_after
from app.store.tables import now
from mappings.dictionary.model import Database
from mappings.layout import DATABASE, KEY


@dataclass(frozen=True)
class DatabaseCounts:
    database: Database
    stored: int
    indexed: int | None
    """None where the index cannot be asked."""
    items: int
    open_tasks: int
    deleted: int


@dataclass(frozen=True)
class Overview:
    engine: EngineHealth | None
    """None where it is down; the index's `failure` then says why."""
    index: IndexStatus
    lag: timedelta | None
    """The age of the oldest change that is not indexed."""
    counts: Sequence[DatabaseCounts]


def read_overview(catalogue: Catalogue) -> Overview:
    """An engine that is down is asked only once."""
    health, failure = None, None
    try:
        health = catalogue.engine.health()
    except Unavailable as error:
        failure = error.in_full()
    index = index_status(catalogue, failure)
    databases = list(catalogue.dictionary().databases.values())
    indexed = _indexed(catalogue, index, databases)
    with catalogue.store.reading() as connection:
        oldest = time_of_change_after(connection, index.live.indexed_change if index.live else 0)
        stored = totals.records_by_database(connection)
        counts = [
            DatabaseCounts(
                each,
                stored.get(each.number, 0),
                indexed.get(each.number),
                totals.count_items(connection, each.number),
                totals.count_open_tasks(connection, each.number),
                count_deleted(connection, each.number),
            )
            for each in databases
        ]
    return Overview(health, index, now() - oldest if oldest else None, counts)


def _indexed(
    catalogue: Catalogue, index: IndexStatus, databases: Sequence[Database]
) -> dict[int, int]:
    found = {}
    if index.live and not index.failure:
        target = Target(index.live.name, catalogue.layout(index.live.dictionary_version))
        with suppress(Unavailable):
            for each in databases:
                counting = EngineQuery(one_of(DATABASE, [str(each.number)]), Order(KEY), limit=0)
                found[each.number] = catalogue.engine.search(target, counting).total
    return found
