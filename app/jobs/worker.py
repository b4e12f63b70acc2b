"""The worker keeps the index up with the store, whatever fails in between."""

import logging
import time
from collections.abc import Callable
from pathlib import Path

from app.context import Catalogue
from app.errors import Unavailable
from app.search.rebuilding import catch_up

_SECONDS_BETWEEN_ROUNDS, _SECONDS_AFTER_A_FAILURE = 1, 3

log = logging.getLogger(__name__)


def heartbeat_file(catalogue: Catalogue) -> Path:
    """The worker touches it whenever it has caught up or come further."""
    return catalogue.settings.data / "worker-heartbeat"


def run_worker(catalogue: Catalogue, keep_going: Callable[[], bool] = lambda: True) -> None:
    def beat(task: str = "", done: int = 0, total: int | None = None) -> None:
        heartbeat_file(catalogue).touch()

    failure = None
    while keep_going():
        try:
            catch_up(catalogue, beat, wait=False)
        except Unavailable as error:
            if error.in_full() != failure:
                failure = error.in_full()
                log.warning("Indexing waits. %s", failure)
            time.sleep(_SECONDS_AFTER_A_FAILURE)
            continue
        if failure:
            log.info("Indexing has caught up.")
            failure = None
        beat()
        time.sleep(_SECONDS_BETWEEN_ROUNDS)
