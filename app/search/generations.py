"""The life of index generations: starting one, keeping the live one up, and discarding."""

import time
from math import inf

from app.context import Catalogue
from app.progress import Progress, no_progress
from app.search.engines.interface import Target
from app.search.indexing import follow
from app.store import generations
from app.store.generations import Generation, State
from app.store.terms import remove_some_terms
from mappings.staleness import stale_parts

REBUILD_LOCK = "rebuild"


def catch_up(
    catalogue: Catalogue, progress: Progress = no_progress, *, patience: float = inf
) -> bool:
    """Makes every stored change searchable, starting an index where the engine has none.

    False where another process was still at it after `patience` seconds.
    """
    followed, is_done = None, True
    # A rebuild may have gone live meanwhile.
    while (name := ensure_index(catalogue).name) != followed:
        is_done = follow(catalogue, name, progress, patience=patience)
        followed = name
    return is_done


def ensure_index(catalogue: Catalogue) -> Generation:
    """The live generation. A new one is live at once and empty: there is none to keep serving."""
    while not (live := usable(catalogue, "live")):
        with catalogue.store.exclusively(REBUILD_LOCK) as ours:
            if ours and not usable(catalogue, "live"):
                generation = start_generation(catalogue)
                with catalogue.store.writing() as connection:
                    generations.make_live(connection, catalogue.engine.name, generation.name)
                after_going_live(catalogue, generation)
            elif not ours:
                time.sleep(0.1)
    return live


def usable(catalogue: Catalogue, state: State) -> Generation | None:
    found = generations_in(catalogue, state)
    return next((each for each in found if catalogue.engine.exists(each.name)), None)


def generations_in(catalogue: Catalogue, state: State) -> list[Generation]:
    engine = catalogue.engine.name
    with catalogue.store.reading() as connection:
        return generations.generations_in(connection, engine, state)


def start_generation(catalogue: Catalogue) -> Generation:
    """One for the newest dictionary: an unfinished one that still serves, or else a new one."""
    engine, version = catalogue.engine, catalogue.dictionary_version()
    layout = catalogue.layout(version)
    for generation in generations_in(catalogue, "building"):
        is_stale = stale_parts(catalogue.layout(generation.dictionary_version), layout)
        # One with no progress may not have been created whole.
        if generation.indexed_change and not is_stale and engine.exists(generation.name):
            return generation
        discard(catalogue, generation)
    with catalogue.store.writing() as connection:
        generation = generations.add_generation(connection, engine.name, version)
    engine.create(Target(generation.name, layout))
    return generation


def after_going_live(catalogue: Catalogue, generation: Generation) -> None:
    catalogue.engine.announce_live(generation.name)
    for each in generations_in(catalogue, "obsolete"):
        discard(catalogue, each)


def discard(catalogue: Catalogue, generation: Generation) -> None:
    # Marked first, so that what a crash or an outage leaves of it is never used.
    with catalogue.store.writing() as connection:
        generations.set_state(connection, generation.name, "obsolete")
    catalogue.engine.drop(generation.name)
    is_gone = False
    while not is_gone:
        with catalogue.store.writing() as connection:
            if is_gone := not remove_some_terms(connection, generation.number):
                generations.remove_generation(connection, generation.name)
    catalogue.store.forget_lock(generation.name)
