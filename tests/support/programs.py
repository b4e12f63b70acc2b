"""What every helper that starts a real program needs."""

import os
import pwd
import shutil
import socket
import time
from pathlib import Path


class MissingProgram(Exception):
    """A program that some tests need is not installed. The text says what to install."""


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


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


def wait_until(condition, what, seconds=60):
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        if time.monotonic() > deadline:
            raise TimeoutError(f"Waited {seconds} s for {what}.")
        time.sleep(0.1)
    return result
