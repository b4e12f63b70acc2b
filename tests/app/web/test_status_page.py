"""The status page: the engine, the lag, the worker, jobs and counts."""

import shutil
import threading
from datetime import timedelta

from app.catalogue.deleting import delete_record
from app.jobs import overview
from app.jobs.linking import request_linking, run_open_linking
from app.jobs.loads import run_waiting_load
from app.jobs.presence import has_worker
from app.jobs.rebuilds import run_open_job
from app.jobs.worker import run_worker
from app.loading.service import import_order, place_order
from app.search.generations import catch_up
from app.store import changes, records
from app.store.tables import now
from mappings.record_ids import parse_id
from tests.support.library import submit
from tests.support.pages import Page
from tests.support.programs import wait_until
from tests.support.records import book, file_bytes, term
from tests.support.responses import main_of, rows_of, text_of


def test_the_engine_the_counts_and_the_lag(library, monkeypatch):
    library.add(
        book("Seals", "650 _0 $aSeals.", "952 __ $bA$p1", "952 __ $bA$p2"),
        *map(book, ("Two", "Three", "Gone")),
        *(term(f"150 __ $aSeals ({each})", "450 __ $aSeals") for each in ("Animals", "Stamps")),
    )
    delete_record(library.catalogue, "2.4")
    client, health = library.signed_in("administrator"), library.catalogue.engine.health()
    page = client.get("/admin/")
    assert rows_of(page) == [
        ["Catalogue", "3", "3", "2", "1", "1"],
        ["Authorities", "2", "2", "0", "0", "0"],
    ]
    assert all(each in text_of(page) for each in ("Up to date", health.version, health.place))
    assert (health.state, health.bytes_used > 1000) == ("green", True)
    assert health.nodes == (1 if library.settings.search_url else None)

    for record_id, minutes in (("2.2", 20), ("2.3", 5)):
        monkeypatch.setattr(changes, "now", lambda m=minutes: now() - timedelta(minutes=m))
        with library.catalogue.store.writing() as connection:
            records.remove_records(connection, [parse_id(record_id)])
    page = client.get("/admin/")
    assert "2 changes are waiting Age of the oldest20 minutes" in text_of(page)
    assert rows_of(page)[0][:3] == ["Catalogue", "1", "3"]
    catch_up(library.catalogue)
    assert overview.read_overview(library.catalogue).lag is None


def test_a_disk_with_no_room_for_a_rebuild(embedded, monkeypatch):
    assert embedded.catalogue.engine.health().bytes_used == 0
    embedded.add(book("One"))
    full = shutil.disk_usage(embedded.settings.data)._replace(free=100)
    monkeypatch.setattr(shutil, "disk_usage", lambda _: full)
    assert "Little room for a rebuild" in text_of(
        embedded.signed_in("administrator").get("/admin/")
    )


def test_jobs_of_every_kind_wait_for_a_worker_and_end(embedded):
    embedded.add(book("One"))
    catalogue, client = embedded.catalogue, embedded.signed_in("administrator")
    submit(client, "/admin/rebuild")
    request_linking(catalogue, "correct", "administrator")
    order = import_order(catalogue, [embedded.write(file_bytes([book("Two")]))])
    place_order(catalogue, order, in_background=True)
    for address in ("/admin/", "/admin/linking", "/staff/loads/2"):
        assert "No worker is running, so this waits" in text_of(client.get(address))
    assert len(main_of(client.get("/admin/")).findall(".//progress")) == 3
    assert client.get("/admin/work").text.count("Waiting for a worker.") == 3

    for run in (run_open_job, run_open_linking, run_waiting_load):
        run(catalogue)
    page = client.get("/admin/")
    assert "so this waits" not in text_of(page)
    titles = [each.find(".//b").text_content() for each in main_of(page).find_class("entry")]
    assert titles == ["Load 2", "Correction of all records", "Rebuild of the index", "Load 1"]
    assert "The new index went live with 1 record." in text_of(page)


def test_a_worker_is_seen_just_while_it_runs(stored):
    catalogue, stop = stored.catalogue, threading.Event()
    stored.add(book("One"))
    client = stored.signed_in("administrator")
    worker = threading.Thread(target=run_worker, args=(catalogue, lambda: not stop.is_set()))
    assert "No worker is running" in text_of(client.get("/admin/"))
    worker.start()
    try:
        wait_until(lambda: has_worker(catalogue), "the worker")
        page = client.get("/admin/")
    finally:
        stop.set()
        worker.join()
    assert "A worker is running" in text_of(page)
    assert rows_of(page)[0] == ["Catalogue", "1", "1", "0", "0", "0"]
    assert not has_worker(catalogue)


def test_a_broken_index_is_told_in_the_page_s_language_and_is_not_up_to_date(embedded):
    embedded.add(book("One"))
    next(embedded.settings.data.glob("indexes/*/meta.json")).write_text("damaged")
    client = embedded.signed_in("administrator")
    assert "Up to date" not in text_of(client.get("/admin/"))
    page = client.get("/search?q=one&lang=nl")
    assert "De zoekindex is niet bruikbaar." in text_of(page)
    assert 'href="?q=one&amp;lang=nl"' in page.text


def test_many_reasons_for_a_rebuild_are_folded(embedded):
    embedded.add(book("One"))
    embedded.apply(databases={"maps": {"number": 8, "wording": "Maps", "format": "marc21"}})
    page = Page(embedded.signed_in("administrator"), "/admin/")
    assert len(page.texts("//section/ul[@class='stale']/li")) == 5
    assert "The sort title" in page.texts("//main//details")[0]
