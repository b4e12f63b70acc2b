"""A load that one host starts, another runs, and either shows. They share only the store."""

import io
import os
from dataclasses import replace

import pytest

from app.accounts.roles import OPERATOR
from app.errors import NotFound
from app.jobs.loads import run_waiting_load
from app.loading import running, sharing, uploads
from app.loading.reports import list_loads
from app.loading.service import (
    carry_out,
    change_order,
    harvest_order,
    place_order,
    resume_load,
    stop_load,
)
from app.loading.uploads import keep_upload, uploaded
from app.search.requests import SearchRequest
from tests.support.conversions import add_conversion
from tests.support.library import Library, submit
from tests.support.loads import with_profile
from tests.support.records import book, file_bytes
from tests.support.repository import Repository

DAMAGED = b"00099nam a2200037 i 4500245999900000\x1ex\x1ey\x1e\x1d"


@pytest.fixture(scope="module")
def hosts(open_library, tmp_path_factory):
    with open_library("elasticsearch", store="postgresql") as one:
        other = Library(replace(one.settings, data=tmp_path_factory.mktemp("other")))
        with other.catalogue:
            yield one, other


@pytest.fixture
def kept(hosts, postgresql):
    """The names of the files under a folder that the store has."""
    query, url = "SELECT DISTINCT name FROM shared_files", hosts[0].settings.database_url
    return lambda start: [n for (n,) in postgresql.run(query, url=url) if n.startswith(start)]


def test_an_upload_and_its_rejects(hosts, monkeypatch):
    monkeypatch.setattr(sharing, "_PIECE_BYTES", 50)
    here, there = (each.signed_in("cataloguer") for each in hosts)
    file = io.BytesIO(file_bytes([book("Uploaded")]) + DAMAGED), "mine.mrc"
    address = submit(here, "/staff/loads/uploads", file=file).location
    assert "Uploaded" in there.get(address).text
    report = submit(here, address).location
    next(hosts[0].settings.data.glob("uploads/*/mine.mrc")).unlink()
    run_waiting_load(hosts[1].catalogue)
    assert hosts[0].titles("uploaded") == ["Uploaded"]
    name = f"load-{report.rpartition('/')[2]}-file-1.mrc"
    with here.get(f"{report}/rejects/{name}") as rejects:
        assert rejects.data == DAMAGED


def test_a_global_change(hosts, kept):
    one, other = hosts
    changed = one.create(book("Changed", "500 __ $aA note"))
    add_conversion(one, "copy_all: true\nunits: {drop: {source: 500, target: none}}", "drop")
    order = change_order(one.catalogue, SearchRequest(query="changed"), "drop")
    number = place_order(one.catalogue, order, in_background=True)
    (one.settings.data / "loads" / str(number)).unlink()
    run_waiting_load(other.catalogue)
    assert (one.lines(changed, "500"), kept("loads/")) == ([], [])


def test_a_harvest_goes_on_in_what_was_fetched_and_not_in_a_later_answer(hosts, monkeypatch):
    one, other = hosts
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    monkeypatch.setattr(running, "_BATCH_RECORDS", 1)

    def progress(task, done, total):
        if task.startswith("Reading"):
            stop_load(one.catalogue, list_loads(one.catalogue)[-1].number)

    with Repository() as repository:
        repository.publish(**{name: book(f"Harvested {name}") for name in "xyz"})
        with_profile(one, harvest={"address": repository.address, "metadata_prefix": "marc21"})
        load = carry_out(one.catalogue, harvest_order(one.catalogue, "mine"), progress).load
        asked = list(repository.asked)
        assert (load.state, load.counts.created) == ("stopped", 1)
        assert resume_load(other.catalogue, load.number).load.counts.created == 3
        assert repository.asked == asked


def test_copies_go_after_a_day_and_uploads_after_a_week(hosts, kept, monkeypatch):
    one, other = (each.catalogue for each in hosts)

    def send(text):
        return keep_upload(one, "file", lambda path: path.write_text(text), OPERATOR)

    old, new = send("old"), send("new")
    os.utime(copy := uploaded(other, old, OPERATOR), (0, 0))
    assert uploaded(other, new, OPERATOR).read_text() == "new"
    assert not copy.exists()
    assert uploaded(other, old, OPERATOR).read_text() == "old"
    monkeypatch.setattr(uploads, "DAYS_KEPT", 0)
    assert [f"uploads/{send('newest')}/file"] == kept("uploads/")
    with pytest.raises(NotFound):
        uploaded(other, old, OPERATOR)
