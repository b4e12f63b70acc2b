"""A real PostgreSQL server on loopback."""

import shutil
import signal
import subprocess
import tempfile
from itertools import count
from pathlib import Path

import psycopg

from tests.support.programs import MissingProgram, free_port, unprivileged, wait_until


class PostgreSQLServer:
    def __init__(self):
        found = [shutil.which("initdb"), *sorted(Path("/usr/lib/postgresql").glob("*/bin/initdb"))]
        if not any(found):
            raise MissingProgram("Install PostgreSQL (Debian: postgresql) to test with it.")
        self._programs = Path(next(filter(None, found))).parent
        self._port = free_port()
        self._numbers = count(1)

    def __enter__(self):
        self._folder = Path(tempfile.mkdtemp(prefix="panizzi-postgresql-"))
        quietly = {"cwd": self._folder, "stdout": subprocess.DEVNULL, **unprivileged(self._folder)}
        options = ["-U", "panizzi", "-A", "trust", "-E", "UTF8", "--no-locale", "--no-sync"]
        subprocess.run([self._programs / "initdb", "-D", "data", *options], check=True, **quietly)
        place = ["-h", "127.0.0.1", "-p", str(self._port), "-k", self._folder]
        command = [self._programs / "postgres", "-D", "data", "-F", *place]
        self._process = subprocess.Popen(command, stderr=subprocess.DEVNULL, **quietly)
        wait_until(self._is_ready, "PostgreSQL to start")
        return self

    def __exit__(self, *_):
        self._process.send_signal(signal.SIGINT)
        self._process.wait(60)
        shutil.rmtree(self._folder)

    def new_database(self):
        name = f"catalogue_{next(self._numbers)}"
        with psycopg.connect(self._url("postgres"), autocommit=True) as connection:
            connection.execute(f"CREATE DATABASE {name}")
        return self._url(name)

    def _url(self, name):
        return f"postgresql://panizzi@127.0.0.1:{self._port}/{name}"

    def _is_ready(self):
        try:
            psycopg.connect(self._url("postgres")).close()
        except psycopg.OperationalError:
            return False
        return True
