"""The life of index generations: the first, catching up, and rebuilds."""

import time

from app.context import Catalogue
from app.errors import InvalidRequest, Unavailable
from app.progress import Progress, no_progress
from app.search.conditions import EVERYTHING
from app.search.engines.interface import EngineQuery, Order, Target
from app.search.indexing import exclusively, follow
from app.store import generations
from app.store.changes import last_change
from app.store.generations import Generation
from app.store.records import count_records
from mappings.dictionary.model import Dictionary
from mappings.layout import KEY, Layout

_LOCK = "rebuild"


def catch_up(catalogue: Catalogue, progress: Progress = no_progress, *, wait: bool = True) -> None:
    """Makes every stored change searchable, starting an index where the engine has none."""
    followed = None
    # A rebuild may have gone live meanwhile.
    while (name := ensure_index(catalogue).name) != followed:
        follow(catalogue, name, progress, wait=wait)
        followed = name


def ensure_index(catalogue: Catalogue) -> Generation:
    """The live generation. A new one is live at once and empty: there is none to keep serving."""
    while not (live := _usable_live(catalogue)):
        with exclusively(catalogue, _LOCK) as ours:
            if ours and not _usable_live(catalogue):
                _go_live(catalogue, _start(catalogue))
            elif not ours:
                time.sleep(0.1)
    return live


def rebuild(catalogue: Catalogue, progress: Progress = no_progress) -> int:
    """Fills a generation from the newest dictionary and swaps it in. Gives its record count.

    One that was interrupted goes on where it stopped.
    """
    with exclusively(catalogue, _LOCK) as ours:
        if not ours:
            raise InvalidRequest("A rebuild is running already. Wait for it to finish.")
        generation = _start(catalogue)
        count = _fill(catalogue, generation, progress)
        _go_live(catalogue, generation)
    follow(catalogue, generation.name)
    return count


def reasons_to_rebuild(catalogue: Catalogue, dictionary: Dictionary) -> list[str]:
    """How the live index differs from what `dictionary` needs."""
    with catalogue.store.reading() as connection:
        live = generations.live_state(connection, catalogue.engine.name)
    if not live:
        return []
    built = catalogue.layout(live.generation.dictionary_version)
    return Layout(dictionary).differences(built)


def _usable_live(catalogue: Catalogue) -> Generation | None:
    engine = catalogue.engine
    with catalogue.store.reading() as connection:
        live = generations.live_state(connection, engine.name)
    return live.generation if live and engine.exists(live.generation.name) else None


def _start(catalogue: Catalogue) -> Generation:
    engine, version = catalogue.engine, catalogue.dictionary_version()
    with catalogue.store.reading() as connection:
        unfinished = generations.generations_in(connection, engine.name, "building")
    for generation in unfinished:
        if generation.dictionary_version == version and engine.exists(generation.name):
            return generation
        _discard(catalogue, generation)
    with catalogue.store.writing() as connection:
        generation = generations.add_generation(connection, engine.name, version)
    engine.create(Target(generation.name, catalogue.layout(version)))
    return generation


def _fill(catalogue: Catalogue, generation: Generation, progress: Progress) -> int:
    while True:
        follow(catalogue, generation.name, progress)
        with catalogue.store.reading() as connection:
            reached = generations.find_generation(connection, generation.name)
            if not reached or reached.indexed_change == last_change(connection):
                stored = count_records(connection)
                break
    target = Target(generation.name, catalogue.layout(generation.dictionary_version))
    indexed = catalogue.engine.search(target, EngineQuery(EVERYTHING, Order(KEY), limit=0)).total
    if indexed != stored:
        _discard(catalogue, generation)
        raise Unavailable(
            f"The new index held {indexed:,} records and the store {stored:,}, so it was not "
            "used. The old index is untouched; run the rebuild again."
        )
    return indexed


def _go_live(catalogue: Catalogue, generation: Generation) -> None:
    engine = catalogue.engine
    engine.announce_live(generation.name)
    with catalogue.store.writing() as connection:
        generations.make_live(connection, engine.name, generation.name)
        obsolete = generations.generations_in(connection, engine.name, "obsolete")
    for each in obsolete:
        _discard(catalogue, each)


def _discard(catalogue: Catalogue, generation: Generation) -> None:
    catalogue.engine.drop(generation.name)
    with catalogue.store.writing() as connection:
        generations.remove_generation(connection, generation.name)
    (catalogue.settings.data / "locks" / generation.name).unlink(missing_ok=True)
