"""Whether a worker is there. It holds a lock, which every host sees and which ends with it."""

import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, suppress

from app.context import Catalogue
from app.errors import Unavailable

_LOCK = "worker"
# Whoever looks holds the lock for a moment, and a worker lets go of it between two rounds.
_A_MOMENT = 0.03


def rounds(catalogue: Catalogue, keep_going: Callable[[], bool]) -> Iterator[None]:
    """A worker's loop. Each round takes the lock anew, as a restart of the database ends it."""
    while keep_going():
        with suppress(Unavailable), ExitStack() as held:
            with suppress(Unavailable):
                held.enter_context(catalogue.store.exclusively(_LOCK, _A_MOMENT))
            yield


def has_worker(catalogue: Catalogue) -> bool:
    for pause in (0, _A_MOMENT):
        time.sleep(pause)
        with catalogue.store.exclusively(_LOCK) as is_free:
            if not is_free:
                return True
    return False
