import subprocess
import sys

from tests.support.serving import clean_environment

# Each process of the pool imports this file, and gets its Ctrl-C just then.
INTERRUPTED_WHILE_IMPORTING = """
import os, signal
from app import parallel

signal.signal(signal.SIGINT, signal.default_int_handler)

def make_work():
    return abs

if __name__ == "__main__":
    parallel.cores = lambda: 2
    print(sum(parallel.map_on_all_cores(make_work, range(10))))
    try:
        with parallel._interrupts_held():
            signal.raise_signal(signal.SIGINT)
            print("held")
    except KeyboardInterrupt:
        print("then raised")
else:
    os.kill(os.getpid(), signal.SIGINT)
"""


def test_ctrl_c_reaches_only_the_parent(tmp_path):
    script = tmp_path / "script.py"
    script.write_text(INTERRUPTED_WHILE_IMPORTING)
    done = subprocess.run(
        [sys.executable, script], env=clean_environment(), capture_output=True, text=True
    )
    assert (done.stdout, done.stderr) == ("45\nheld\nthen raised\n", "")


def test_ctrl_c_while_the_command_starts_prints_no_traceback():
    program = "import app.cli; raise KeyboardInterrupt"
    done = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True)
    assert (bool(done.returncode), done.stderr) == (True, "")
