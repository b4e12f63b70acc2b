"""A real PostgreSQL server on loopback."""

import secrets
import shutil
import signal
import subprocess
import tempfile
from contextlib import closing
from functools import cached_property
from itertools import count
from pathlib import Path

import psycopg
from psycopg.rows import dict_row

from app.settings import Settings
from app.store.connection import POSTGRESQL_WRITE_LOCK, Store
from app.store.upgrading import upgrade
from tests.support.programs import MissingProgram, free_port, unprivileged, wait_until

_ONLY_IN_TURN = f"""
CREATE FUNCTION only_in_turn() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    IF NOT EXISTS (
        SELECT FROM pg_locks
        WHERE pid = pg_backend_pid() AND locktype = 'advisory' AND granted
        AND (classid::bigint << 32) + objid::bigint = {POSTGRESQL_WRITE_LOCK}
    ) THEN
        RAISE 'The change log was written without the write lock.';
    END IF;
    RETURN NULL;
END $$;
CREATE TRIGGER only_in_turn BEFORE INSERT OR UPDATE OR DELETE ON changes
    EXECUTE FUNCTION only_in_turn();
"""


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

    def new_database(self, *, empty=False):
        """Unless `empty`, it has the tables, and refuses a change that is logged out of turn."""
        name = f"catalogue_{next(self._numbers)}"
        self.run(f"CREATE DATABASE {name}" + ("" if empty else f" TEMPLATE {self._template}"))
        if not empty:
            self._give_new_identity(self._url(name))
        return self._url(name)

    def drop_database(self, url):
        self.run(f"DROP DATABASE {url.rpartition('/')[2]} WITH (FORCE)")

    def run(self, statement, values=None, url=None):
        with psycopg.connect(url or self._url("postgres"), autocommit=True) as connection:
            cursor = connection.execute(statement, values)
            return None if cursor.description is None else cursor.fetchall()

    def cut_connections(self, url):
        """As a restart of the server does."""
        ending = "SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = %s"
        self.run(ending, [url.rpartition("/")[2]])

    def _give_new_identity(self, url):
        with psycopg.connect(url, row_factory=dict_row) as connection:
            for column, value in connection.execute("SELECT * FROM catalogue").fetchone().items():
                if isinstance(value, str):
                    new = secrets.token_hex(len(value) // 2)
                    connection.execute(f"UPDATE catalogue SET {column} = %s", [new])

    @cached_property
    def _template(self):
        url = self.new_database(empty=True)
        with closing(Store(Settings(self._folder, url))) as store:
            upgrade(store)
        self.run(_ONLY_IN_TURN, url=url)
        return url.rpartition("/")[2]

    def _url(self, name):
        return f"postgresql://panizzi@127.0.0.1:{self._port}/{name}"

    def _is_ready(self):
        try:
            psycopg.connect(self._url("postgres")).close()
        except psycopg.OperationalError:
            return False
        return True
