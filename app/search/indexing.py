"""Indexes follow the change log."""

import fcntl
import time
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from functools import partial

from app.context import Catalogue
from app.parallel import map_on_all_cores
from app.progress import Progress, no_progress
from app.search.engines.interface import IndexChange, Target
from app.store import generations
from app.store.changes import Change, last_change, read_changes
from app.store.records import decode_record
from mappings.dictionary.parsing import parse_dictionary
from mappings.documents import Document, DocumentBuilder
from mappings.layout import Layout

_BATCH = 500
_SECONDS_BETWEEN_COMMITS = 20
_TASK = "Indexing"

_Batch = tuple[int, list[Change]]
_Encoded = tuple[int, list[IndexChange]]
"""Both start with the last sequence number that they cover."""


@contextmanager
def exclusively(catalogue: Catalogue, name: str) -> Iterator[bool]:
    """Whether this process got the lock. It holds on one host, and ends with the process."""
    folder = catalogue.settings.data / "locks"
    folder.mkdir(exist_ok=True)
    with (folder / name).open("a") as file:
        try:
            fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            yield False
        else:
            yield True


def follow(
    catalogue: Catalogue, name: str, progress: Progress = no_progress, *, wait: bool = True
) -> None:
    """Brings a generation up to the last change there is now.

    Where another process is doing so, this waits for it, unless `wait` is false.
    """
    with catalogue.store.reading() as connection:
        goal = last_change(connection)
        generation = generations.find_generation(connection, name)
    start = generation.indexed_change if generation else goal

    def report(indexed: int) -> None:
        progress(_TASK, min(indexed, goal) - start, goal - start)

    while generation and generation.indexed_change < goal:
        report(generation.indexed_change)
        with exclusively(catalogue, name) as ours:
            if ours:
                return _index(catalogue, name, goal, report)
        if not wait:
            return None
        time.sleep(0.1)
        with catalogue.store.reading() as connection:
            generation = generations.find_generation(connection, name)
    return None


def _index(catalogue: Catalogue, name: str, goal: int, report: Callable[[int], None]) -> None:
    with catalogue.store.reading() as connection:
        generation = generations.find_generation(connection, name)
    if not generation or generation.indexed_change >= goal:
        return
    layout = catalogue.layout(generation.dictionary_version)
    make_encoder = partial(_Encoder, layout.dictionary.files, catalogue.engine.encode)
    batches = _batches(catalogue, generation.indexed_change, goal)
    committed_at = time.monotonic()
    with catalogue.engine.writer(Target(name, layout)) as writer:
        for reached, changes in map_on_all_cores(make_encoder, batches):
            writer.write(changes)
            if reached == goal or time.monotonic() - committed_at > _SECONDS_BETWEEN_COMMITS:
                writer.commit()
                with catalogue.store.writing() as connection:
                    generations.record_progress(connection, name, reached)
                committed_at = time.monotonic()
            report(reached)


def _batches(catalogue: Catalogue, after: int, goal: int) -> Iterator[_Batch]:
    for start in range(after, goal, _BATCH):
        end = min(start + _BATCH, goal)
        with catalogue.store.reading() as connection:
            changes = read_changes(connection, start, end)
        yield end, changes


class _Encoder:
    def __init__(
        self, files: Mapping[str, str], encode: Callable[[Layout, Document], bytes]
    ) -> None:
        layout = Layout(parse_dictionary(files))
        self._build = DocumentBuilder(layout).build
        self._encode = partial(encode, layout)

    def __call__(self, batch: _Batch) -> _Encoded:
        reached, changes = batch
        return reached, [IndexChange(c.key, c.sequence, self._encoded(c)) for c in changes]

    def _encoded(self, change: Change) -> bytes | None:
        if change.content is None:
            return None
        return self._encode(self._build(change.key, decode_record(change.content), change.added_at))
