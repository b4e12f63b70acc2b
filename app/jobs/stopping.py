"""A worker's process: it runs until it is signalled, and then gives its jobs time to stop."""

import logging
import os
import signal
import threading
import time

from app.context import Catalogue
from app.jobs.worker import run_worker

# Docker kills a process 10 seconds after it has asked it to stop.
SECONDS_TO_STOP = 8

_A_MOMENT = 0.1

log = logging.getLogger(__name__)


def work_until_signalled(catalogue: Catalogue, parent: int | None = None) -> bool:
    """Or until the process `parent` has ended. Gives False where it ended by a fault."""
    signals: list[int] = []
    for number in (signal.SIGTERM, signal.SIGINT):
        signal.signal(number, lambda received, _: signals.append(received))

    def keep_going() -> bool:
        return not signals and parent in (None, os.getppid())

    # This thread stays free, since that one may wait minutes for an engine.
    working = threading.Thread(target=run_worker, args=(catalogue, keep_going), daemon=True)
    working.start()
    log.info("The worker has started.")
    while working.is_alive() and keep_going():
        working.join(_A_MOMENT)
    if keep_going():
        return False
    deadline = time.monotonic() + SECONDS_TO_STOP
    while working.is_alive() and time.monotonic() < deadline and signals.count(signal.SIGINT) < 2:
        working.join(_A_MOMENT)
    if working.is_alive():
        log.warning("The worker has stopped in the middle of a batch, which will be done again.")
        os._exit(0)
    log.info("The worker has stopped.")
    return True
