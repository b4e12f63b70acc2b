"""`serve` and `worker` as real processes: what they share, what they log, and how they end."""

import json
import os
import re
import signal
import socket
import subprocess
import sys
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from pathlib import Path
from urllib.parse import urlsplit

import pytest
from prometheus_client.parser import text_string_to_metric_families

from app.jobs.loads import run_waiting_load
from app.jobs.presence import has_worker
from app.loading.reports import find_load
from app.loading.service import import_order, place_order
from app.operations.verifying import verify
from app.parallel import cores
from tests.support.programs import wait_until
from tests.support.records import book, file_bytes
from tests.support.serving import PANIZZI, clean_environment, get

SLOW_BATCHES = """
import sys, time
from app.cli.main import main
from app.jobs import stopping
from app.loading import running

def report(*arguments, real=running.Run._report):
    print("in a batch", flush=True)
    time.sleep(float(sys.argv[1]))
    real(*arguments)

running.Run._report, running._BATCH_RECORDS = report, 2
stopping.SECONDS_TO_STOP = float(sys.argv[2])
main(["worker"])
"""


@contextmanager
def started(library, *command, **settings):
    """In a session of its own, by which all that it starts can be found."""
    environment = clean_environment(**library.settings.as_environment() | settings)
    with (
        (library.settings.data / "log").open("w") as log,
        subprocess.Popen(
            command,
            stdout=subprocess.PIPE,
            stderr=log,
            text=True,
            env=environment,
            start_new_session=True,
        ) as process,
    ):
        try:
            yield process
        finally:
            for each in family_of(process):
                with suppress(ProcessLookupError):
                    os.kill(each, signal.SIGKILL)


def family_of(process):
    """The command line of each living process of its session."""
    found = {}
    for folder in Path("/proc").glob("[0-9]*"):
        with suppress(OSError):
            state, _, _, session = (folder / "stat").read_text().rpartition(")")[2].split()[:4]
            if int(session) == process.pid and state != "Z":
                found[int(folder.name)] = (folder / "cmdline").read_text()
    return found


def workers_of(process):
    return [number for number, command in family_of(process).items() if "\0worker\0" in command]


def address_of(server):
    return next(filter(None, (re.search(r"is at (http://\S+)/", line) for line in server.stdout)))[
        1
    ]


def connected(address):
    return socket.create_connection(("127.0.0.1", urlsplit(address).port), timeout=60)


def log_of(library):
    return (library.settings.data / "log").read_text()


def test_a_server_from_start_to_end(embedded):
    embedded.add(book("Hives"))
    token = embedded.token("cataloguer")
    with started(
        embedded, PANIZZI, "serve", "--port", "0", PANIZZI_REQUESTS_PER_MINUTE="6"
    ) as server:
        address = address_of(server)
        wait_until(lambda: json.loads(get(f"{address}/health")[1])["status"] == "ok", "the worker")
        check_that_processes_share_their_counts(embedded, address, token)
        with connected(address) as caller:
            caller.sendall(b"GET /search?q=divorce papers now HTTP/1.1\r\n\r\n")
            assert b" 400 " in caller.recv(100)
        check_that_a_request_in_flight_is_answered(server, address, token)
        assert (server.wait(30), family_of(server)) == (0, {})
    lines = [json.loads(line) for line in log_of(embedded).splitlines()]
    said = {(line["service"], line["logger"].split(".")[0], line["message"]) for line in lines}
    assert ("web", "gunicorn", "Invalid request.") in said
    assert ("worker", "app", "The worker has stopped.") in said
    assert {line.get("address") for line in lines if line.get("status") == 429} == {"127.0.0.1"}
    assert "divorce" not in log_of(embedded)


def check_that_processes_share_their_counts(library, address, token):
    def ask_until_all_have_answered():
        with ThreadPoolExecutor(8) as callers:
            statuses.extend(
                status for status, _ in callers.map(get, [f"{address}/api/v1/search"] * 16)
            )
        lines = map(json.loads, log_of(library).splitlines())
        processes = {line["process"] for line in lines if line.get("route") == "/api/v1/search"}
        return len(processes) >= min(2, cores())

    statuses, start = [], time.monotonic()
    wait_until(ask_until_all_have_answered, "two processes to answer")
    assert 6 <= statuses.count(200) <= 6 + (time.monotonic() - start) // 10
    counted = {
        int(sample.labels["status"]): sample.value
        for family in text_string_to_metric_families(get(f"{address}/metrics", token)[1])
        for sample in family.samples
        if sample.name == "panizzi_requests_total" and sample.labels["route"] == "/api/v1/search"
    }
    assert counted == Counter(statuses)


def check_that_a_request_in_flight_is_answered(server, address, token):
    body = b'{"record": ' + file_bytes([book("Late")], "json").strip() + b"}"
    headers = {**token, "Host": "here", "Content-Type": "application/json"}
    headers |= {"Content-Length": len(body), "Expect": "100-continue"}
    lines = (f"{name}: {value}" for name, value in headers.items())
    head = "\r\n".join(["POST /api/v1/records HTTP/1.1", *lines, "", ""])
    with connected(address) as caller:
        caller.sendall(head.encode())
        assert b"100 Continue" in caller.recv(100)
        server.terminate()
        time.sleep(0.5)
        caller.sendall(body)
        assert b"201" in caller.recv(100)


def test_a_dead_worker_is_replaced_and_none_outlives_a_killed_server(embedded):
    with started(embedded, PANIZZI, "serve", "--port", "0", PANIZZI_LOG_FORMAT="text") as server:
        [first] = wait_until(lambda: workers_of(server), "a worker")
        os.kill(first, signal.SIGKILL)
        wait_until(lambda: set(workers_of(server)) - {first}, "another worker")
        wait_until(lambda: has_worker(embedded.catalogue), "it to start work")
        server.kill()
        wait_until(lambda: not family_of(server), "all to end")
    assert re.search(r"(?m)^\S+ warning web The worker has ended\. Another", log_of(embedded))


@pytest.mark.parametrize(
    ("seconds_a_batch", "patience", "stored", "said"),
    [(1, 30, 2, "A job has stopped between two batches"), (60, 0.2, 0, "in the middle of a batch")],
)
def test_a_load_stops_where_it_can_go_on(embedded, seconds_a_batch, patience, stored, said):
    catalogue, books = embedded.catalogue, [book(f"Volume {n}") for n in range(6)]
    order = import_order(catalogue, [embedded.write(file_bytes(books))])
    place_order(catalogue, order, in_background=True)
    command = sys.executable, "-c", SLOW_BATCHES, str(seconds_a_batch), str(patience)
    with started(embedded, *command) as worker:
        worker.stdout.readline()
        worker.terminate()
        assert (worker.wait(30), family_of(worker)) == (0, {})
    assert said in log_of(embedded)
    assert find_load(catalogue, 1).counts.read == stored
    run_waiting_load(catalogue)
    assert (find_load(catalogue, 1).counts.created, verify(catalogue).faults) == (6, {})
