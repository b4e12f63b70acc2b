"""What every helper that starts a real program needs."""

import os
import pwd
import secrets
import shutil
import socket
import time
from contextlib import suppress
from pathlib import Path


class MissingProgram(Exception):
    """A program that some tests need is not installed. The text says what to install."""


def free_port():
    """Below those that connections get, or one might take it while its server is down."""
    while True:
        with socket.socket() as probe, suppress(OSError):
            probe.bind(("127.0.0.1", port := 10_000 + secrets.randbelow(22_000)))
            return port


def is_root():
    return os.geteuid() == 0


def unprivileged(folder):
    """Popen arguments for a server that refuses to run as root, which then owns `folder`."""
    if not is_root():
        return {}
    nobody = pwd.getpwnam("nobody")
    for path in [folder, *Path(folder).rglob("*")]:
        shutil.chown(path, nobody.pw_uid, nobody.pw_gid)
    return {"user": nobody.pw_uid, "group": nobody.pw_gid, "extra_groups": []}


def wait_until(condition, what, seconds=60, pause=0.1):
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        if time.monotonic() > deadline:
            raise TimeoutError(f"Waited {seconds} s for {what}.")
        time.sleep(pause)
    return result


def children(pid):
    statuses = ((path.parent.name, _status(path)) for path in Path("/proc").glob("[0-9]*/stat"))
    return [int(name) for name, status in statuses if status[1:2] == [str(pid)]]


def is_alive(pid):
    """One that has ended and was not yet waited for is not."""
    return _status(Path(f"/proc/{pid}/stat"))[:1] not in ([], ["Z"])


def _status(path):
    try:
        return path.read_text().rpartition(")")[2].split()
    except OSError:
        return []
