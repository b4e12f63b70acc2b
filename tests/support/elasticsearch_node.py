"""A real Elasticsearch node on loopback, with a password."""

import os
import secrets
import shutil
import subprocess
import tempfile
from pathlib import Path

import bcrypt
from elasticsearch import ApiError, Elasticsearch, TransportError

from tests.support.elasticsearch_distribution import find_distribution, find_java
from tests.support.programs import free_port, unprivileged, wait_until


class ElasticsearchNode:
    user = "panizzi"

    def __init__(self, announce=print):
        self._java = find_java()
        self._home = find_distribution(announce)
        self.port = free_port()
        self.url = f"http://127.0.0.1:{self.port}"
        self.password = secrets.token_hex(12)
        self.client = Elasticsearch(
            self.url, basic_auth=(self.user, self.password), request_timeout=120
        )

    def __enter__(self):
        self._folder = Path(tempfile.mkdtemp(prefix="panizzi-node-"))
        self._configure()
        with (self._folder / "output.log").open("wb") as log:
            self._process = subprocess.Popen(
                self._command(),
                env=self._environment(),
                cwd=self._home,
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=subprocess.STDOUT,
                **unprivileged(self._folder),
            )
        try:
            wait_until(self._is_ready, "Elasticsearch to start", seconds=240)
        except BaseException:
            self.__exit__()
            raise
        return self

    def __exit__(self, *_):
        self.client.close()
        self._process.terminate()
        self._process.wait(120)
        shutil.rmtree(self._folder)

    def _configure(self):
        config = self._folder / "config"
        shutil.copytree(self._home / "config", config)
        for name in ("data", "logs", "tmp"):
            (self._folder / name).mkdir()
        hashed = bcrypt.hashpw(self.password.encode(), bcrypt.gensalt(4, b"2a")).decode()
        (config / "users").write_text(f"{self.user}:{hashed}\n")
        (config / "users_roles").write_text(f"superuser:{self.user}\n")

    def _command(self):
        settings = {
            "network.host": "127.0.0.1",
            "http.port": self.port,
            "transport.port": free_port(),
            "discovery.type": "single-node",
            "path.data": self._folder / "data",
            "path.logs": self._folder / "logs",
            "xpack.security.enabled": "true",
            "xpack.security.autoconfiguration.enabled": "false",
            "cluster.routing.allocation.disk.threshold_enabled": "false",
        }
        return [
            self._java,
            "-cp",
            f"{self._home}/lib/tools/server-launcher/*",
            "org.elasticsearch.server.launcher.ServerLauncher",
            *(f"-E{name}={value}" for name, value in settings.items()),
        ]

    def _environment(self):
        return {
            "PATH": os.environ["PATH"],
            "JAVA": str(self._java),
            "JAVA_TYPE": "ES_JAVA_HOME",
            "ES_HOME": str(self._home),
            "ES_PATH_CONF": str(self._folder / "config"),
            "ES_DISTRIBUTION_TYPE": "zip",
            "ES_TMPDIR": str(self._folder / "tmp"),
            "ES_JAVA_OPTS": "-Xms1g -Xmx1g",
        }

    def _is_ready(self):
        if self._process.poll() is not None:
            output = (self._folder / "output.log").read_text(errors="replace")
            raise RuntimeError(f"Elasticsearch stopped while starting:\n{output[-4000:]}")
        try:
            return self.client.cluster.health(wait_for_status="yellow")
        except (ApiError, TransportError):
            return False
