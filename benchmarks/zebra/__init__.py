"""Zebra, the peer: Debian's idzebra-2.0, configured by the files beside this one."""

import os
import re
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from benchmarks.clients import Client
from benchmarks.processes import Usage, free_port, serving, timed
from benchmarks.queries import Query

_FACETS = ("type", "level", "authorfacet", "subjectfacet", "language", "year")
_FACET_SCHEMA = "zebra::facet::" + ",".join(f"{name}:p:10" for name in _FACETS)


class Zebra:
    def __init__(self, folder: Path) -> None:
        if not shutil.which("zebraidx"):
            raise SystemExit("The benchmark needs Zebra. On Debian: apt install idzebra-2.0")
        self._folder = folder
        shutil.copytree(
            Path(__file__).parent, folder, ignore=shutil.ignore_patterns("*.py*", "__*")
        )

    def load(self, file: Path, profile: str = "panizzi") -> Usage:
        """`marc21` is Zebra's stock profile."""
        command = ["zebraidx", "-c", "zebra.cfg", "-t", f"grs.marcxml.{profile}", "update"]
        return timed([*command, file], self._folder, os.environ)

    @contextmanager
    def serving(self) -> Iterator[int]:
        command = ["zebrasrv", "-f", "server.xml", "-v", "none,fatal"]
        port = free_port()
        with serving([*command, f"tcp:127.0.0.1:{port}"], port, self._folder, os.environ):
            yield port


def search(client: Client, query: Query) -> int:
    return sru_total(client, "/Default", query, maximumRecords=20)


def search_with_facets(client: Client, query: Query) -> int:
    """Zebra gives facets as a record of their own, so they take a second request."""
    if total := search(client, query):
        sru_total(client, "/Default", query, maximumRecords=1, recordSchema=_FACET_SCHEMA)
    return total


def sru_total(client: Client, path: str, query: Query, **arguments: object) -> int:
    asked = {"version": "1.2", "operation": "searchRetrieve", "query": query.cql, **arguments}
    answer = client.get(path, asked)
    if b"info:srw/diagnostic/" in answer or not (
        total := re.search(rb"numberOfRecords>(\d+)", answer)
    ):
        raise RuntimeError(f"{query.cql} gave {answer[:600]!r}")
    return int(total[1])
