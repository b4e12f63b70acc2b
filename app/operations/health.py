"""How the store, the engine, indexing and the worker stand."""

from dataclasses import dataclass
from typing import Literal

from app.context import Catalogue
from app.errors import Unavailable
from app.jobs.presence import has_worker
from app.search.health import try_a_search
from app.store.changes import last_change, time_of_change_after
from app.store.generations import live_state
from app.store.tables import now

SECONDS_OF_ORDINARY_LAG = 60


@dataclass
class Health:
    """None stands for what cannot be known while the store is down."""

    has_store: bool = False
    has_engine: bool | None = None
    has_worker: bool | None = None
    lag_changes: int | None = None
    lag_seconds: float | None = None
    """The age of the oldest change that is not indexed."""
    failure: Unavailable | None = None

    @property
    def status(self) -> Literal["ok", "degraded", "down"]:
        if self.failure:
            return "down"
        keeps_up = self.has_worker and (self.lag_seconds or 0) <= SECONDS_OF_ORDINARY_LAG
        return "ok" if keeps_up else "degraded"


def read_health(catalogue: Catalogue) -> Health:
    health = Health()
    try:
        engine = catalogue.engine.name
        with catalogue.store.reading() as connection:
            live = live_state(connection, engine)
            indexed = live.generation.indexed_change if live else 0
            health.lag_changes = last_change(connection) - indexed
            oldest = time_of_change_after(connection, indexed)
        health.lag_seconds = round(max(0, (now() - oldest).total_seconds()), 3) if oldest else 0
        health.has_store, health.has_worker, health.has_engine = True, has_worker(catalogue), False
        try_a_search(catalogue)
        health.has_engine = True
    except Unavailable as error:
        health.failure = error
    return health
