"""SIGKILL at a random moment loses nothing that was acknowledged, and doubles nothing."""

import os
import signal
import time
from functools import partial
from pathlib import Path

import pytest

from app.authorities.following import waiting
from app.jobs.linking import request_linking
from app.jobs.rebuilds import request_job
from app.jobs.status import index_status, read_job
from app.loading.reports import list_loads
from app.search.generations import ensure_index, generations_in
from app.store import loads
from app.store.records import count_records
from tests.support.cataloguers import Cataloguers
from tests.support.faults import assert_sound, kill, moments, shelves, wait_for_the_index
from tests.support.loads import with_profile
from tests.support.programs import children, wait_until
from tests.support.records import book, file_bytes, term

# Enough for helper processes to be started.
TO_IMPORT, TO_INDEX, TO_LINK = 4100, 2100, 2100


@pytest.fixture(
    params=[
        pytest.param(("embedded", None), id="embedded"),
        pytest.param(("elasticsearch", "postgresql"), id="servers", marks=pytest.mark.slow_fault),
    ]
)
def library(request, open_library):
    engine, store = request.param
    with open_library(engine, store=store) as opened:
        ensure_index(opened.catalogue)
        yield opened


def stored(library):
    with library.catalogue.store.reading() as connection:
        return count_records(connection)


def kill_at(moment, process, is_at_work):
    wait_until(is_at_work, "the work to start", 120, pause=0.01)
    time.sleep(moment)
    kill(process)


def test_the_importer(library, processes, chance):
    # No match rule covers for a record that is read twice.
    with_profile(library, match=[])
    files = (library.write(file_bytes(each)) for each in shelves(TO_IMPORT))

    def has_started(number):
        with library.catalogue.store.reading() as connection:
            return loads.find_load(connection, number)

    for number, moment in enumerate(moments(chance, 3), 1):
        importer = processes.start(library.settings, "import", next(files), "--profile", "mine")
        kill_at(moment, importer, partial(has_started, number))
        wait_until(lambda: not list_loads(library.catalogue)[-1].is_at_work, "its lock to end")
        if (load := list_loads(library.catalogue)[-1]).state == "interrupted":
            break
    assert stored(library) == (number - 1) * TO_IMPORT + load.counts.created
    resumed = library.run_json("loads", "resume", number)
    assert resumed["read"] == resumed["created"] == TO_IMPORT
    assert_sound(library, number * TO_IMPORT)
    word = f"t{chance.randrange(number * TO_IMPORT)}"
    assert library.titles(word) == [f"Loaded {word}"]


@pytest.mark.slow_fault
def test_the_worker_while_it_indexes(library, processes, chance):
    catalogue, books = library.catalogue, shelves(TO_INDEX)

    def has_started():
        with catalogue.store.exclusively(ensure_index(catalogue).name) as is_free:
            return not is_free or not index_status(catalogue).pending_changes

    total = 0
    for moment in moments(chance, 2):
        total += library.add(*next(books), skip_indexing=True).load.counts.created
        kill_at(moment, processes.start(library.settings, "worker"), has_started)
        if index_status(catalogue).pending_changes:
            break
    processes.start(library.settings, "worker")
    wait_for_the_index(library)
    assert_sound(library, total)
    assert library.search("loaded").total == total


def kill_in_a_job(library, processes, moment, number):
    """Gives whether the job was left unfinished."""
    catalogue, worker = library.catalogue, processes.start(library.settings, "worker")
    kill_at(moment, worker, lambda: read_job(catalogue, number).state != "queued")
    wait_until(lambda: read_job(catalogue, number).state != "running", "its lock to end")
    return read_job(catalogue, number).state == "interrupted"


def finish_job(library, processes, number):
    processes.start(library.settings, "worker")
    wait_until(lambda: not read_job(library.catalogue, number).is_open, "the job to end", 180)
    wait_for_the_index(library)
    job = read_job(library.catalogue, number)
    assert job.state == "done", job.message
    return job


@pytest.mark.slow_fault
def test_the_worker_while_it_rebuilds(library, processes, chance):
    catalogue = library.catalogue
    library.add(*next(shelves(TO_INDEX)))
    for moment in moments(chance, 2):
        before, number = ensure_index(catalogue), request_job(catalogue, "rebuild", "a test")
        if kill_in_a_job(library, processes, moment, number):
            break
    assert library.search("loaded").total == TO_INDEX
    library.replace("2.1", book("Meanwhile"))
    assert library.run("records", "delete", "2.2").exit_code == 0
    finish_job(library, processes, number)
    assert ensure_index(catalogue).name != before.name
    assert generations_in(catalogue, "building") == generations_in(catalogue, "obsolete") == []
    assert_sound(library, TO_INDEX - 1)
    assert library.ids("meanwhile OR t0 OR t1") == ["2.1"]


@pytest.mark.slow_fault
def test_the_worker_while_it_corrects_headings(library, processes, chance):
    catalogue, books = library.catalogue, shelves(TO_LINK, "650 _0 $aApoidea.")
    library.add(term("150 __ $aBees", "450 __ $aApoidea"))
    total = 0
    for moment in moments(chance, 1):
        total += library.add(*next(books), skip_indexing=True).load.counts.created
        number = request_linking(catalogue, "correct", "a test")
        if kill_in_a_job(library, processes, moment, number):
            break
    job = finish_job(library, processes, number)
    assert (job.report["corrected"], waiting(catalogue)) == (TO_LINK, 0)
    assert_sound(library, total + 1)
    assert library.headings("subject", "bees") == [("Bees", total)]
    assert library.found(f"2.{chance.randint(1, total)}").stored.version == 2


def test_web_processes_while_records_are_saved(library, processes, chance):
    server = processes.serve(library.settings)
    with Cataloguers(library, [processes.address_of(server)], chance, 4) as cataloguers:
        # Until three saves have been cut off half-way.
        while cataloguers.outcomes["unanswered"] < 3:
            cataloguers.wait_for("searchable", chance.randint(3, 10))
            time.sleep(chance.uniform(0, 0.2))
            os.kill(chance.choice(web_processes(server)), signal.SIGKILL)
        cataloguers.wait_for("searchable", 3)
    wait_for_the_index(library)
    kill(server)
    assert_sound(library)
    cataloguers.check()
    assert not cataloguers.refusals


def web_processes(server):
    """They are forked, so they have its command line."""
    ours = Path(f"/proc/{server.pid}/cmdline").read_bytes()
    return [
        pid for pid in children(server.pid) if Path(f"/proc/{pid}/cmdline").read_bytes() == ours
    ]
