"""Rebuilds that nobody notices, on both engines."""

import signal
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from itertools import count

import pytest

from app.catalogue.deleting import delete_record
from app.errors import Conflict
from app.jobs import rebuilds
from app.jobs.rebuilds import Cancelled, cancel_job, rebuild, request_job, run_open_job
from app.jobs.status import index_status, job_in_words
from app.jobs.worker import run_worker
from app.search.generations import generations_in
from tests.support.programs import wait_until
from tests.support.records import book
from tests.support.serving import clean_environment

KILLED_HALF_WAY = """
import os, signal
from app.context import Catalogue
from app.jobs import rebuilds
from app.search import indexing
from app.settings import Settings

def progress(task, done, total):
    if done >= 1000:
        os.kill(os.getpid(), signal.SIGKILL)

indexing._FIRST_COMMIT_SECONDS = rebuilds._SECONDS_BETWEEN_REPORTS = 0
rebuilds.rebuild(Catalogue(Settings.from_environment()), progress)
"""


def stock(library, size):
    library.add(*(book(f"Stock {n}", f"001 {n}", "003 X") for n in range(size)))


@contextmanager
def a_worker(library):
    stop = threading.Event()
    thread = threading.Thread(
        target=run_worker, args=(library.catalogue, lambda: not stop.is_set())
    )
    thread.start()
    try:
        yield
    finally:
        stop.set()
        thread.join()


def last_job(library):
    return index_status(library.catalogue).jobs[0]


@pytest.mark.parametrize("store", ["sqlite", "postgresql"])
def test_searching_and_saving_go_on_through_rebuilds(open_library, engine, store, request):
    url = request.getfixturevalue("postgresql").new_database() if store == "postgresql" else None
    with open_library(engine, database_url=url) as library:
        stock(library, 1200)
        finished, kept, deleted = threading.Event(), {}, set()

        def save():
            for n in count():
                if finished.is_set() and n > 6:
                    return
                library.add(book(f"Fresh v{n}", f"001 f{n // 2}", "003 X"))
                [record_id] = library.ids(f"v{n}")
                kept[record_id] = f"Fresh v{n}"
                if n % 4 == 3:
                    del kept[record_id]
                    delete_record(library.catalogue, record_id)
                    deleted.add(record_id)

        def search():
            while not finished.is_set():
                gone, saved = set(deleted), {each for each in list(kept) if int(each[2:]) % 2}
                result = library.search("stock", offset=1190)
                assert (result.total, len(result.hits)) == (1200, 10)
                fresh = library.search("fresh", limit=1000)
                ids = {hit.id for hit in fresh.hits}
                assert (len(ids), ids & gone, saved - ids) == (fresh.total, set(), set())
                assert library.headings("title", "stock 7", limit=1) == [("Stock 7", 1)]

        with ThreadPoolExecutor() as pool:
            others = [pool.submit(save), pool.submit(search)]
            try:
                wait_until(lambda: deleted or others[0].done(), "the first saves")
                saves = len(kept) + len(deleted)
                for kind in ("rebuild", "rollback", "rebuild"):
                    rebuild(library.catalogue, kind=kind)
                assert len(kept) + len(deleted) > saves
            finally:
                finished.set()
            for each in others:
                each.result()
        assert {
            hit.id: hit.summary.title for hit in library.search("fresh", limit=1000).hits
        } == kept
        assert library.search().total == 1200 + len(kept)


def test_a_killed_rebuild_leaves_the_live_index_and_a_worker_resumes_it(library):
    stock(library, 1400)
    library.apply(stopword_lists={"stopwords": {"words": {"all": ["stock"]}}})
    live = index_status(library.catalogue).live
    environment = clean_environment(**library.settings.as_environment())
    assert (
        subprocess.run([sys.executable, "-c", KILLED_HALF_WAY], env=environment).returncode
        == -signal.SIGKILL
    )
    [half] = generations_in(library.catalogue, "building")
    job = last_job(library)
    assert (half.indexed_change, job.state, job.total) == (1000, "interrupted", 1400)
    assert (index_status(library.catalogue).live, library.search("stock").total) == (live, 1400)
    delete_record(library.catalogue, "2.1")
    with a_worker(library):
        wait_until(lambda: not last_job(library).is_open, "the job")
    status = index_status(library.catalogue)
    assert (status.live.name, status.stale) == (half.name, [])
    assert [(each.number, each.state, each.done) for each in status.jobs] == [
        (job.number, "done", 1400)
    ]
    assert (library.search("stock").total, library.search().total) == (0, 1399)
    assert library.headings("title", limit=2) == [("Stock 1", 1), ("Stock 10", 1)]


def test_progress_time_left_and_cancelling(library, monkeypatch):
    monkeypatch.setattr(rebuilds, "_SECONDS_BETWEEN_REPORTS", 0)
    stock(library, 1100)
    live, seen = index_status(library.catalogue).live, []

    def watch(task, done, total):
        if done == 1000:
            seen.extend([last_job(library), *generations_in(library.catalogue, "building")])
            assert "Stopping." in library.run("rebuild", "--cancel").stdout

    with pytest.raises(Cancelled):
        rebuild(library.catalogue, watch)
    job, building = seen
    assert job_in_words(job).startswith("500 of 1,100 changes indexed; about ")
    assert (last_job(library).state, index_status(library.catalogue).live) == ("cancelled", live)
    assert not library.catalogue.engine.exists(building.name)
    assert rebuild(library.catalogue) == 1100


def test_a_rollback_has_the_old_terms_and_the_new_records(library):
    library.add(book("Annual report"), book("Gone"))
    assert "no previous index" in library.run("rebuild", "--rollback").stderr
    library.change(stopword_lists={"stopwords": {"words": {"all": ["report"]}}})
    library.add(book("Final report"))
    delete_record(library.catalogue, "2.2")
    assert (
        "The previous index is live, with 2 records." in library.run("rebuild", "--rollback").stdout
    )
    assert library.titles("report OR gone", sort="title") == ["Annual report", "Final report"]
    assert (
        "index title is changed: the stopwords gain REPORT"
        in library.run("rebuild", "--status").stdout
    )


def test_through_the_api(library):
    library.add(book("One"))
    client, token = library.client(), library.token("administrator")
    started = client.post("/api/v1/rebuild", headers=token)
    assert (started.status_code, started.json["state"]) == (202, "queued")
    assert client.post("/api/v1/rebuild", headers=token).status_code == 409
    assert client.post(f"{started.location}/cancel", headers=token).json["state"] == "cancelled"
    for kind in ("rebuild", "rollback"):
        address = client.post(f"/api/v1/{kind}", headers=token).location
        run_open_job(library.catalogue)
        assert client.get(address, headers=token).json["state"] == "done"
    jobs = client.get("/api/v1/indexes", headers=token).json["jobs"]
    assert [(job["kind"], job["requested_by"]) for job in jobs[:1]] == [
        ("rollback", "administrator")
    ]


def test_a_failure_is_recorded_and_blocks_nothing(embedded):
    embedded.add(book("One"))
    folder = embedded.settings.data / "indexes"
    folder.rename(folder.with_name("away"))
    folder.touch()
    assert embedded.run("rebuild").exit_code == 1
    assert (last_job(embedded).state, "Not a directory" in last_job(embedded).message) == (
        "failed",
        True,
    )
    folder.unlink()
    assert rebuild(embedded.catalogue) == 1
    with pytest.raises(Conflict, match="No rebuild is under way"):
        cancel_job(embedded.catalogue, "someone")


def test_the_command_takes_a_job_that_no_worker_has(embedded):
    number = request_job(embedded.catalogue, "rebuild", "someone")
    assert [(job["number"], job["state"]) for job in embedded.run_json("rebuild")["jobs"]] == [
        (number, "done")
    ]
