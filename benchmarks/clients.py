"""Callers over HTTP, each with a connection of its own and one request at a time."""

import statistics
import time
from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from http.client import HTTPConnection, RemoteDisconnected
from typing import NamedTuple, TypeVar
from urllib.parse import urlencode

Task = TypeVar("Task")


class Client:
    def __init__(self, port: int) -> None:
        self._connection = HTTPConnection("127.0.0.1", port, timeout=300)

    def get(self, path: str, arguments: Mapping[str, object]) -> bytes:
        return self.send("GET", f"{path}?{urlencode(arguments)}")

    def send(
        self, method: str, path: str, body: bytes | None = None, headers: Mapping[str, str] = {}
    ) -> bytes:
        try:
            self._connection.request(method, path, body, headers)
            response = self._connection.getresponse()
        except (RemoteDisconnected, BrokenPipeError):
            # The server may close a connection that has been idle.
            self._connection.close()
            self._connection.request(method, path, body, headers)
            response = self._connection.getresponse()
        answer = response.read()
        if response.status >= 300:
            raise RuntimeError(f"{path} gave {response.status}: {answer[:300]!r}")
        return answer


class Run(NamedTuple):
    seconds: float
    times: list[float]
    """In milliseconds, in the order of the tasks."""
    results: list[int]

    @property
    def rate(self) -> float:
        return len(self.times) / self.seconds


def run(port: int, clients: int, tasks: Sequence[Task], do: Callable[[Client, Task], int]) -> Run:
    waiting = iter(enumerate(tasks))
    times, results = [0.0] * len(tasks), [0] * len(tasks)

    def work(client: Client) -> None:
        for position, task in waiting:
            began = time.perf_counter()
            results[position] = do(client, task)
            times[position] = 1000 * (time.perf_counter() - began)

    started = time.perf_counter()
    with ThreadPoolExecutor(clients) as pool:
        list(pool.map(work, [Client(port) for _ in range(clients)]))
    return Run(time.perf_counter() - started, times, results)


def spread(times: Sequence[float]) -> dict[str, float]:
    return {"median": statistics.median(times), "p95": statistics.quantiles(times, n=20)[-1]}
