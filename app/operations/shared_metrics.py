"""The folder in which a server's processes count. It imports nothing of prometheus-client."""

import fcntl
import os
import shutil
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

FOLDER_VARIABLE = "PROMETHEUS_MULTIPROC_DIR"

_IN_MEMORY, _PREFIX = "/dev/shm", "panizzi-metrics-"
_SECONDS_TO_START = 60


@contextmanager
def sharing_metrics() -> Iterator[None]:
    """It must begin before that library is imported."""
    # The files are mapped, and writing to a mapped file on a full disk kills a process.
    parent = Path(_IN_MEMORY if os.access(_IN_MEMORY, os.W_OK) else tempfile.gettempdir())
    _remove_those_of_killed_servers(parent)
    folder, owner = tempfile.mkdtemp(prefix=_PREFIX, dir=parent), os.getpid()
    os.environ[FOLDER_VARIABLE] = folder
    with _locked(Path(folder)):
        try:
            yield
        finally:
            # Forked processes leave through here too.
            if os.getpid() == owner:
                shutil.rmtree(os.environ.pop(FOLDER_VARIABLE), ignore_errors=True)


def _remove_those_of_killed_servers(parent: Path) -> None:
    for folder in parent.glob(f"{_PREFIX}*"):
        with suppress(OSError):
            # A new one may not be locked yet.
            if time.time() - folder.lstat().st_mtime > _SECONDS_TO_START:
                with _locked(folder):
                    shutil.rmtree(folder)


@contextmanager
def _locked(folder: Path) -> Iterator[None]:
    descriptor = os.open(folder, os.O_RDONLY | os.O_DIRECTORY)
    try:
        fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
        yield
    finally:
        os.close(descriptor)
