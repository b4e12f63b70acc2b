import io
import signal
import subprocess
import sys
import zipfile
from datetime import datetime, timedelta

import pytest

from app.errors import Conflict, InvalidRequest
from app.jobs.loads import holds_back_indexing, plan_loads, run_waiting_load
from app.loading import running
from app.loading.reports import find_load
from app.loading.service import import_order, place_order, resume_load, stop_load
from app.loading.undoing import undo_load
from tests.support.loads import counted, with_profile
from tests.support.records import book, file_bytes
from tests.support.serving import clean_environment

BOOKS = [book(f"T{n}", f"952 __ $bL{n}$p{n}") for n in range(1, 7)]
KILLED_IN_THE_THIRD_BATCH = """
import os, signal, sys
from app.cli.main import main
from app.loading import running
from app.store import loads

def update_load(connection, load, real=loads.update_load, **changes):
    if "counts" in changes and changes["counts"].read == 5:
        os.kill(os.getpid(), signal.SIGKILL)
    real(connection, load, **changes)

loads.update_load, running._BATCH_RECORDS = update_load, 2
main(sys.argv[1:])
"""


def killed(library, *arguments):
    command = [sys.executable, "-c", KILLED_IN_THE_THIRD_BATCH, *map(str, arguments)]
    environment = clean_environment(**library.settings.as_environment())
    assert subprocess.run(command, env=environment, timeout=60).returncode == -signal.SIGKILL


def zipped(**members):
    with zipfile.ZipFile(data := io.BytesIO(), "w") as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return data.getvalue()


def test_a_killed_load_goes_on_with_no_duplicates_even_where_nothing_matches(stored):
    with_profile(stored, match=[])
    archive = zipped(a=file_bytes(BOOKS[:1]), b=file_bytes(BOOKS[1:5]))
    paths = stored.write(archive), stored.write(file_bytes(BOOKS[5:]))
    killed(stored, "import", *paths, "--profile", "mine")
    load = find_load(stored.catalogue, 1)
    assert (load.state, load.counts.read) == ("interrupted", 3)
    assert stored.run_json("loads", "resume", 1)["created"] == 6
    assert stored.titles(sort="title") == [f"T{n}" for n in range(1, 7)]
    assert len(stored.catalogue.dictionary().code_lists["locations"]) == 6
    with pytest.raises(Conflict, match="nothing to resume"):
        resume_load(stored.catalogue, 1)


def test_the_next_worker_goes_on_with_a_killed_workers_load(embedded):
    with_profile(embedded, match=[])
    order = import_order(
        embedded.catalogue, [embedded.write(file_bytes(BOOKS[:5]))], profile="mine"
    )
    place_order(embedded.catalogue, order, in_background=True)
    killed(embedded, "worker")
    assert plan_loads(embedded.catalogue)
    run_waiting_load(embedded.catalogue)
    assert (embedded.search().total, plan_loads(embedded.catalogue)) == (5, False)


@pytest.fixture
def one_by_one(monkeypatch):
    monkeypatch.setattr(running, "_BATCH_RECORDS", 1)


def stopped_after_one(library):
    def progress(task, done, total):
        if task.startswith("Reading"):
            stop_load(library.catalogue, 1)

    return library.add(*BOOKS[:3], progress=progress)


def test_a_stopped_load_is_searchable_so_far_and_can_be_undone(embedded, one_by_one):
    assert stopped_after_one(embedded).load.state == "stopped"
    assert embedded.titles() == ["T1"]
    undo_load(embedded.catalogue, 1)
    assert embedded.titles() == []


def test_a_load_does_not_go_on_in_a_changed_file(embedded, one_by_one):
    stopped_after_one(embedded)
    (embedded.settings.data / "incoming-1").write_bytes(file_bytes(BOOKS[3:]))
    with pytest.raises(InvalidRequest, match="incoming-1 is gone, has changed"):
        resume_load(embedded.catalogue, 1)


def test_a_load_stops_at_the_next_such_time(embedded, one_by_one, monkeypatch):
    class Clock(datetime):
        moment = datetime(2026, 1, 1, 23, 0)

        @classmethod
        def now(cls):
            return cls.moment

    def progress(task, done, total):
        Clock.moment += timedelta(hours=4) * task.startswith("Reading")

    monkeypatch.setattr(running, "datetime", Clock)
    report = embedded.add(*BOOKS[:3], stop_at="6:30", progress=progress)
    assert (counted(report), report.load.message) == (
        {"created": 2},
        "It stopped at 06:30, as asked.",
    )
    assert counted(resume_load(embedded.catalogue, 1)) == {"created": 3}


def test_a_running_load_is_neither_resumed_nor_undone_and_may_hold_back_indexing(embedded):
    def progress(task, done, total):
        held.append(holds_back_indexing(embedded.catalogue))
        if len(held) == 1:
            for act in (resume_load, undo_load):
                with pytest.raises(Conflict, match="is running"):
                    act(embedded.catalogue, 1)

    held = []
    embedded.add(BOOKS[0], skip_indexing=True, progress=progress)
    assert (held[0], holds_back_indexing(embedded.catalogue)) == (True, False)


def test_a_workers_load_whose_file_is_gone_does_not_hold_up_the_next(embedded):
    for record in BOOKS[:2]:
        order = import_order(embedded.catalogue, [embedded.write(file_bytes([record]))])
        place_order(embedded.catalogue, order, in_background=True)
    (embedded.settings.data / "incoming-1").unlink()
    while plan_loads(embedded.catalogue):
        run_waiting_load(embedded.catalogue)
    assert "is gone" in find_load(embedded.catalogue, 1).message
    assert embedded.titles() == ["T2"]


def test_each_member_of_an_archive_has_its_own_messages_and_reject_file(embedded):
    damaged = file_bytes(BOOKS[:1]) + b"00099nam a2200037 i 4500245999900000\x1ex\x1ey\x1e\x1d"
    result = embedded.run("import", embedded.write(zipped(notes=b"%PDF-1.4", books=damaged)))
    assert "incoming-1, notes: " in result.stderr
    assert "rejected: incoming-1, books, record 2 at byte" in result.stdout
    assert (
        (embedded.settings.data / "rejects" / "load-1-file-1.2.mrc")
        .read_bytes()
        .startswith(b"00099")
    )
