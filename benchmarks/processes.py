"""Commands and servers as real processes, with their time and memory."""

import socket
import subprocess
import threading
import time
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

_SECONDS_TO_START = 120


@dataclass
class Usage:
    seconds: float = 0
    megabytes: float = 0
    """The most that the process and its descendants had at once, besides mapped files."""


def timed(command: Sequence[str | Path], folder: Path, environment: Mapping[str, str]) -> Usage:
    with _started(command, folder, environment) as (process, usage):
        if process.wait():
            raise RuntimeError(f"{command} failed: {(folder / 'log').read_text()[-2000:]}")
    return usage


@contextmanager
def serving(
    command: Sequence[str | Path], port: int, folder: Path, environment: Mapping[str, str]
) -> Iterator[Usage]:
    with _started(command, folder, environment) as (process, usage):
        deadline = time.monotonic() + _SECONDS_TO_START
        while not _is_listening(port):
            if process.poll() is not None or time.monotonic() > deadline:
                raise RuntimeError(f"{command} failed: {(folder / 'log').read_text()[-2000:]}")
            time.sleep(0.1)
        yield usage


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return int(probe.getsockname()[1])


@contextmanager
def _started(
    command: Sequence[str | Path], folder: Path, environment: Mapping[str, str]
) -> Iterator[tuple[subprocess.Popen[bytes], Usage]]:
    usage, ended, started = Usage(), threading.Event(), time.perf_counter()
    with (
        (folder / "log").open("ab") as log,
        subprocess.Popen(command, cwd=folder, env=environment, stdout=log, stderr=log) as process,
    ):

        def watch() -> None:
            while not ended.wait(0.5):
                usage.megabytes = max(usage.megabytes, _kilobytes(process.pid) * 1024 / 1e6)

        threading.Thread(target=watch, daemon=True).start()
        try:
            yield process, usage
        finally:
            usage.seconds = time.perf_counter() - started
            ended.set()
            process.terminate()


def _kilobytes(pid: int) -> int:
    with suppress(OSError, StopIteration):
        folder = Path(f"/proc/{pid}")
        lines = (folder / "status").read_text().splitlines()
        own = next(int(line.split()[1]) for line in lines if line.startswith("RssAnon:"))
        children = (each.read_text().split() for each in folder.glob("task/*/children"))
        return own + sum(_kilobytes(int(child)) for each in children for child in each)
    return 0


def _is_listening(port: int) -> bool:
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0
