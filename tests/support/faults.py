"""Real `panizzi` processes that a test may kill, and what must hold afterwards."""

import os
import re
import signal
import subprocess
from contextlib import suppress
from itertools import count

from app.jobs.status import index_status
from tests.support.programs import children, is_alive, wait_until
from tests.support.records import book
from tests.support.serving import PANIZZI, clean_environment, get


class Processes:
    """Those that are left are killed at the end. None may have written a traceback."""

    def __init__(self, logs):
        self._logs, self._started = logs, {}

    def __enter__(self):
        return self

    def __exit__(self, failure, *_):
        for process in self._started:
            if process.poll() is None:
                for pid in (process.pid, *descendants(process.pid)):
                    with suppress(ProcessLookupError):
                        os.kill(pid, signal.SIGKILL)
                process.wait()
            print(*process.args[1:], "said:", self.output(process), sep=" ")
        assert failure or not any("Traceback" in self.output(each) for each in self._started)

    def start(self, settings, *arguments):
        path = self._logs / f"{len(self._started)}.log"
        with path.open("wb") as log:
            process = subprocess.Popen(
                [PANIZZI, *map(str, arguments)],
                env=clean_environment(**settings.as_environment()),
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=log,
            )
        self._started[process] = path
        return process

    def serve(self, settings, *options):
        return self.start(settings, "serve", "--port", 0, *options)

    def address_of(self, server):
        """Once it answers."""

        def said():
            assert server.poll() is None, self.output(server)
            return re.search(r"is at (http://\S+)/", self.output(server))

        address = wait_until(said, "the server to start", 120)[1]
        get(f"{address}/health")
        return address

    def output(self, process):
        return self._started[process].read_text()


def descendants(pid):
    return [each for child in children(pid) for each in (child, *descendants(child))]


def kill(process):
    """With SIGKILL, and it alone. What it had started must end by itself."""
    with suppress(ProcessLookupError):
        # So that it starts no more while they are counted.
        os.kill(process.pid, signal.SIGSTOP)
    started = descendants(process.pid)
    process.kill()
    process.wait()
    wait_until(lambda: not any(map(is_alive, started)), "its processes to end", pause=0.02)


def moments(chance, seconds):
    """Ever earlier ones, for a test that tries again where the work was over before the kill."""
    for attempt in range(8):
        yield chance.uniform(0, seconds) / 2**attempt
    raise AssertionError("The work was over each time, so nothing was interrupted.")


def shelves(size, *lines):
    """Lists of books with no end, all different."""
    numbers = count()
    while True:
        yield [
            book(f"Loaded t{n}", f"100 1_ $aAuthor a{n % 97}", *lines)
            for _, n in zip(range(size), numbers, strict=False)
        ]


def wait_for_the_index(library):
    """It does nothing to help: that is the worker's job."""

    def is_up_to_date():
        status = index_status(library.catalogue)
        return not (status.pending_changes or status.open_job or status.failure)

    wait_until(is_up_to_date, "the index to catch up", 180)


def assert_sound(library, records=None):
    verified = library.run_json("verify")
    assert (verified["faults"], verified["waiting"], verified["clean"]) == ({}, 0, True)
    assert records in (None, verified["records"])
