"""Rebuilds and rollbacks: another generation catches up, is counted, and goes live."""

from math import inf

from analyzers.phrasing import gettext
from app.context import Catalogue
from app.errors import Conflict, Unavailable
from app.progress import Progress, no_progress
from app.search.conditions import EVERYTHING
from app.search.engines.interface import EngineQuery, Order, Target
from app.search.generations import (
    after_going_live,
    discard,
    generations_in,
    start_generation,
    usable,
)
from app.search.indexing import BATCH, follow, index_changes
from app.store import generations
from app.store.changes import last_change
from app.store.connection import HeldTransaction
from app.store.generations import Generation
from app.store.records import count_records
from mappings.layout import KEY, Layout
from mappings.staleness import Stale, stale_parts


def build_new_index(catalogue: Catalogue, progress: Progress = no_progress) -> int:
    """Gives its record count. One that was interrupted goes on where it stopped.

    Like `return_to_previous_index`, it runs as a job, which holds the rebuild lock.
    """
    return _bring_live(catalogue, start_generation(catalogue), progress)


def return_to_previous_index(catalogue: Catalogue, progress: Progress = no_progress) -> int:
    return _bring_live(catalogue, previous_index(catalogue), progress)


def previous_index(catalogue: Catalogue) -> Generation:
    if not (previous := usable(catalogue, "previous")):
        raise Conflict(gettext("There is no previous index to go back to. A rebuild leaves one."))
    return previous


def reasons_to_rebuild(catalogue: Catalogue, wanted: Layout | None = None) -> list[Stale]:
    """How the live index differs from what `wanted`, or the newest dictionary, needs."""
    for live in generations_in(catalogue, "live"):
        return stale_parts(catalogue.layout(live.dictionary_version), wanted or catalogue.layout())
    return []


def _bring_live(catalogue: Catalogue, generation: Generation, progress: Progress) -> int:
    store, name = catalogue.store, generation.name
    target = Target(name, catalogue.layout(generation.dictionary_version))
    while True:
        follow(catalogue, name, progress)
        if _behind(catalogue, name) <= BATCH:
            break
    # Saves wait for these last few changes, so that the swap shows no record that is gone, and
    # loses none that could be found.
    with store.exclusively(name, patience=inf), store.writing() as connection:
        index_changes(catalogue, HeldTransaction(connection), name, last_change(connection))
        stored = count_records(connection)
        indexed = catalogue.engine.search(
            target, EngineQuery(EVERYTHING, Order(KEY), limit=0)
        ).total
        if indexed == stored:
            generations.make_live(connection, catalogue.engine.name, name)
    if indexed != stored:
        discard(catalogue, generation)
        raise Unavailable(
            f"The new index held {indexed:,} records and the store {stored:,}, so it was not "
            "used. The old index is untouched; run the rebuild again."
        )
    after_going_live(catalogue, generation)
    return indexed


def _behind(catalogue: Catalogue, name: str) -> int:
    with catalogue.store.reading() as connection:
        generation = generations.find_generation(connection, name)
        return last_change(connection) - generation.indexed_change if generation else 0
