import signal
import subprocess
import sys
from datetime import timedelta

from app.authorities.following import FEW, waiting
from app.jobs import linking
from app.jobs.linking import (
    cancel_linking,
    latest_linking,
    plan_linking,
    request_linking,
    run_linking,
    run_open_linking,
)
from app.jobs.status import read_job
from app.search.generations import catch_up
from tests.support.programs import wait_until
from tests.support.records import book, term
from tests.support.serving import clean_environment

KILLED_HALF_WAY = """
import os, signal
from app.authorities import following
from app.context import Catalogue
from app.jobs.linking import run_open_linking
from app.settings import Settings

def progress(task, done, total):
    if done >= total / 2:
        os.kill(os.getpid(), signal.SIGKILL)

following._BATCH = 60
run_open_linking(Catalogue(Settings.from_environment()), progress)
"""


def test_a_much_used_heading_changes_as_a_job_that_outlasts_a_kill(stored):
    count = FEW + 40
    stored.add(
        term("150 __ $aBees"), *(book(f"T {n}", "650 _0 $aBees$zPeru.") for n in range(count))
    )
    stored.apply(authority_control={"correction": True})
    assert not stored.replace("3.1", term("150 __ $aApoidea")).is_linked
    assert (stored.ids("apoidea"), plan_linking(stored.catalogue)) == ([], True)
    environment = clean_environment(**stored.settings.as_environment())
    assert (
        subprocess.run([sys.executable, "-c", KILLED_HALF_WAY], env=environment).returncode
        == -signal.SIGKILL
    )
    # PostgreSQL takes a moment to free the locks of a connection that has died.
    wait_until(lambda: read_job(stored.catalogue, 1).state != "running", "the lock to be freed")
    assert (read_job(stored.catalogue, 1).state, waiting(stored.catalogue)) == (
        "interrupted",
        count // 2,
    )
    run_open_linking(stored.catalogue)
    catch_up(stored.catalogue)
    assert read_job(stored.catalogue, 1).report["corrected"] == count
    assert stored.headings("subject") == [("Apoidea -- Peru", count)]


def test_tasks_lists_and_cancelling_on_each_database(stored):
    stored.add(*(term("150 __ $aBees", f"001 {n}") for n in "12"), book("One", "650 _0 $aBEES"))
    assert stored.run_json("authorities", "tasks", "--text", "bees")["counts"] == {"ambiguous": 1}
    assert "the heading" in stored.run("records", "check", "3.1").stdout
    stored.run("authorities", "merge", "3.2", "3.1")
    request_linking(stored.catalogue, "correct", "somebody")
    cancel_linking(stored.catalogue, "somebody")
    assert (plan_linking(stored.catalogue), stored.lines("2.1", "650")) == (
        False,
        ["650 _0 $a BEES"],
    )


def test_jobs_recur_and_retry_what_failed(embedded, monkeypatch):
    catalogue = embedded.catalogue
    embedded.add(term("150 __ $aBees", "450 __ $aApoidea"), book("One", "650 _0 $aApoidea."))
    embedded.apply(
        databases={"catalogue": {"changes_allowed": False}}, authority_control={"correct_every": 24}
    )
    assert plan_linking(catalogue)
    run_open_linking(catalogue)
    assert latest_linking(catalogue, 1)[0].report["failed"] == 1
    assert "allows no changes" in embedded.signed_in("administrator").get("/admin/linking").text
    embedded.apply(databases={"catalogue": {"changes_allowed": True}})
    assert not plan_linking(catalogue)
    later = linking.now() + timedelta(hours=25)
    monkeypatch.setattr(linking, "now", lambda: later)
    assert plan_linking(catalogue)
    assert run_linking(catalogue, "correct").number == 2
    assert (embedded.lines("2.1", "650"), linking.failed_records(catalogue)) == (
        ["650 _0 $a Bees."],
        {},
    )


def test_a_save_leaves_a_waiting_job_its_records(embedded):
    embedded.add(term("150 __ $aBees", "450 __ $aApoidea"), book("Old", "650 _0 $aApoidea."))
    number = request_linking(embedded.catalogue, "correct", "desk")
    embedded.create(book("Wasps"))
    run_open_linking(embedded.catalogue)
    assert read_job(embedded.catalogue, number).report["corrected"] == 1
