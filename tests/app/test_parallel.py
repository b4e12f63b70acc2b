import os
import signal
import subprocess
import sys
from functools import partial
from operator import call

import pytest

from app import parallel
from app.errors import QueryError, Unavailable
from tests.support.programs import children, is_alive, wait_until
from tests.support.serving import clean_environment

# More than a pipe or a socket holds, so that sending it waits for the reader.
LARGE = 4_000_000

HOLDS_A_LOCK_AND_WAITS = """
import signal, sys, time
from functools import partial
from pathlib import Path
from app import parallel
from app.store.locks import file_lock

signal.signal(signal.SIGINT, signal.default_int_handler)
parallel.cores = lambda: 2
try:
    with file_lock(Path(sys.argv[1]), "lock"):
        for _ in parallel.map_on_all_cores(partial(partial, time.sleep), [0, 600, 600, 600, 600]):
            print("at work", flush=True)
except KeyboardInterrupt:
    print("interrupted")
"""


@pytest.fixture(autouse=True)
def two_cores(monkeypatch):
    monkeypatch.setattr(parallel, "cores", lambda: 2)


def results(*calls, make_work=partial(partial, call)):  # noqa: B008
    return list(parallel.map_on_all_cores(make_work, calls))


def test_results_come_in_order_from_other_processes():
    *made, pid = results(*(partial(bytes, size) for size in (LARGE, 0, 1, LARGE, 2)), os.getpid)
    assert list(map(len, made)) == [LARGE, 0, 1, LARGE, 2]
    assert pid != os.getpid()
    assert not is_alive(pid)


def test_an_error_is_raised_in_the_parent_with_its_traceback():
    with pytest.raises(ValueError, match="In a helper process"):
        results(*[int] * 5, partial(int, "x"))
    hard_to_unpack = f"raise __import__('app.errors').errors.{QueryError.__name__}('cause', 1)"
    with pytest.raises(RuntimeError, match="At position 1"):
        results(*[int] * 5, partial(exec, hard_to_unpack))


def test_a_helper_that_dies_while_it_starts_hangs_nothing(tmp_path, monkeypatch):
    (tmp_path / "sitecustomize.py").write_text("import os; os.kill(os.getpid(), 9)")
    monkeypatch.syspath_prepend(tmp_path)
    with pytest.raises(Unavailable, match="helper process was ended"):
        results(*[int] * 5, make_work=partial(partial, max, bytes(LARGE)))


@pytest.mark.parametrize("said", [b"", LARGE.to_bytes(8) + b"half an answer"])
def test_a_helper_that_dies_at_work_or_while_it_answers_hangs_nothing(said):
    with pytest.raises(Unavailable, match="helper process was ended"):
        results(*[int] * 5, partial(exec, f"import os; os.write(0, {said}); os._exit(1)"))


@pytest.mark.parametrize(
    ("sent", "said"), [(signal.SIGINT, "interrupted\n"), (signal.SIGKILL, "")], ids=["int", "kill"]
)
def test_helpers_hold_no_lock_and_end_with_their_parent(tmp_path, sent, said):
    with subprocess.Popen(
        [sys.executable, "-c", HOLDS_A_LOCK_AND_WAITS, tmp_path],
        env=clean_environment(),
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        process_group=0,
    ) as parent:
        assert parent.stdout.readline() == "at work\n"
        helpers = children(parent.pid)
        held = [os.path.realpath(e) for pid in helpers for e in os.scandir(f"/proc/{pid}/fd")]
        # To the group, as a terminal sends Ctrl-C.
        os.killpg(parent.pid, sent)
        wait_until(lambda: not any(map(is_alive, helpers)), "the helpers to end", seconds=20)
        assert parent.stdout.read() == said
    assert len(helpers) == 2
    assert str(tmp_path / "lock") not in held


def test_ctrl_c_while_the_command_starts_prints_no_traceback():
    program = "import app.cli; raise KeyboardInterrupt"
    done = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True)
    assert (bool(done.returncode), done.stderr) == (True, "")
