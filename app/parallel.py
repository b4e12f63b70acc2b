"""Batches of work on all cores."""

import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager
from itertools import chain, islice
from typing import Any, TypeVar

from app.errors import Unavailable

Batch = TypeVar("Batch")
Result = TypeVar("Result")

# Starting processes costs more than this many batches.
_FEW_BATCHES = 3

_work_of_this_process: Any = None


def cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def map_on_all_cores(
    make_work: Callable[[], Callable[[Batch], Result]], batches: Iterable[Batch]
) -> Generator[Result, None, None]:
    """Results in order, reading only a little ahead. Each process calls `make_work` once."""
    batches = iter(batches)
    first = list(islice(batches, _FEW_BATCHES + 1))
    if len(first) <= _FEW_BATCHES or cores() == 1:
        yield from map(make_work(), chain(first, batches))
        return
    # Not forked: this process may have an engine's threads running.
    pool = ProcessPoolExecutor(cores(), multiprocessing.get_context("spawn"), _start, (make_work,))
    running: deque[Future[Result]] = deque()
    try:
        for batch in chain(first, batches):
            with _interrupts_held():
                running.append(pool.submit(_work, batch))
            if len(running) > 2 * cores():
                yield running.popleft().result()
        while running:
            yield running.popleft().result()
    except BrokenProcessPool as error:
        raise Unavailable(
            "A helper process was ended, perhaps for lack of memory. Run the command again."
        ) from error
    finally:
        pool.shutdown(cancel_futures=True)


@contextmanager
def _interrupts_held() -> Iterator[None]:
    """A process started meanwhile inherits the mask, so Ctrl-C cannot reach it while it imports."""
    held: list[int] = []
    # Another thread may take the signal, and its handler would leave a process half started.
    is_main = threading.current_thread() is threading.main_thread()
    handler = signal.signal(signal.SIGINT, lambda n, _: held.append(n)) if is_main else None
    mask = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, mask)
        if is_main:
            signal.signal(signal.SIGINT, handler)
        if held:
            signal.raise_signal(signal.SIGINT)


def _start(make_work: Callable[[], Any]) -> None:
    global _work_of_this_process
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    # Searches on this host go first.
    os.nice(10)
    threading.Thread(target=_end_with_parent, daemon=True).start()
    _work_of_this_process = make_work()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _work(batch: Any) -> Any:
    return _work_of_this_process(batch)
