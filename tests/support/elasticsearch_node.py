"""Real Elasticsearch nodes on loopback: one with a password, or a cluster with TLS too."""

import os
import secrets
import shutil
import signal
import subprocess
import tempfile
from contextlib import ExitStack
from pathlib import Path

import bcrypt
from elasticsearch import ApiError, Elasticsearch, TransportError

from tests.support.certificates import Authority
from tests.support.elasticsearch_distribution import find_distribution, find_java
from tests.support.programs import children, free_port, is_alive, unprivileged, wait_until

# For a node that does little: on two cores, the second compiler takes most of the start.
QUICK_TO_START = "-Xms512m -Xmx512m -XX:TieredStopAtLevel=1 -XX:-AlwaysPreTouch"


class ElasticsearchNode:
    user = "panizzi"

    def __init__(self, announce=print, java_options="-Xms1g -Xmx1g", password=None, authority=None):
        self._java, self._java_options = find_java(), java_options
        self._home = find_distribution(announce)
        self._authority = authority
        self.port = free_port()
        self.url = f"http{'s' * bool(authority)}://127.0.0.1:{self.port}"
        self.password = password or secrets.token_hex(12)
        self.settings = {"transport.port": free_port(), "discovery.type": "single-node"}
        trust = {"ca_certs": authority.file} if authority else {}
        self.client = Elasticsearch(
            self.url, basic_auth=(self.user, self.password), request_timeout=120, **trust
        )
        self._folder = self._process = None

    @property
    def access(self):
        """As Panizzi's settings."""
        return {"search_url": self.url, "search_user": self.user, "search_password": self.password}

    def __enter__(self):
        try:
            self.start()
            self.wait_until_ready()
        except BaseException:
            self.__exit__()
            raise
        return self

    def __exit__(self, *_):
        self.client.close()
        self.kill()
        if self._folder:
            shutil.rmtree(self._folder)

    def start(self):
        """With the data that it had, if it has run before."""
        if self._process:
            return
        if not self._folder:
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

    def wait_until_ready(self):
        try:
            wait_until(self._is_ready, "Elasticsearch to start", seconds=600)
        except TimeoutError as error:
            error.add_note(self._last_output())
            raise

    def signal(self, number):
        """To the server, which is the launcher's child."""
        for server in (servers := children(self._process.pid)):
            os.kill(server, number)
        return servers

    def kill(self):
        if self._process:
            servers = self.signal(signal.SIGKILL)
            self._process.kill()
            self._process.wait()
            self._process = None
            wait_until(lambda: not any(map(is_alive, servers)), "Elasticsearch to end")

    def _configure(self):
        config = self._folder / "config"
        shutil.copytree(self._home / "config", config)
        for name in ("data", "logs", "tmp"):
            (self._folder / name).mkdir()
        hashed = bcrypt.hashpw(self.password.encode(), bcrypt.gensalt(4, b"2a")).decode()
        (config / "users").write_text(f"{self.user}:{hashed}\n")
        (config / "users_roles").write_text(f"superuser:{self.user}\n")
        if self._authority:
            self._authority.issue(config / "node.crt", config / "node.key")
            self.settings |= {
                "xpack.security.http.ssl.enabled": "true",
                "xpack.security.http.ssl.certificate": "node.crt",
                "xpack.security.http.ssl.key": "node.key",
            }

    def _command(self):
        settings = {
            "network.host": "127.0.0.1",
            "http.port": self.port,
            "path.data": self._folder / "data",
            "path.logs": self._folder / "logs",
            "xpack.security.enabled": "true",
            "xpack.security.autoconfiguration.enabled": "false",
            "cluster.routing.allocation.disk.threshold_enabled": "false",
            **self.settings,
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
            "ES_JAVA_OPTS": self._java_options,
        }

    def _last_output(self):
        return (self._folder / "output.log").read_text(errors="replace")[-4000:]

    def _is_ready(self):
        if self._process.poll() is not None:
            raise RuntimeError(f"Elasticsearch stopped while starting:\n{self._last_output()}")
        try:
            return self.client.cluster.health(wait_for_status="yellow")
        except (ApiError, TransportError):
            return False


class ElasticsearchCluster:
    """Three nodes, with so little room for writes that they really refuse some."""

    def __init__(self, folder, announce=print):
        self.authority = Authority(folder)
        password = secrets.token_hex(12)
        self.nodes = [
            ElasticsearchNode(announce, QUICK_TO_START, password, self.authority) for _ in range(3)
        ]
        seeds = ",".join(f"127.0.0.1:{node.settings['transport.port']}" for node in self.nodes)
        for number, node in enumerate(self.nodes):
            node.settings |= {
                "node.name": number,
                "discovery.type": "multi-node",
                "discovery.seed_hosts": seeds,
                "cluster.initial_master_nodes": "0,1,2",
                "thread_pool.write.size": 1,
                "thread_pool.write.queue_size": 2,
                "indexing_pressure.memory.limit": "2mb",
            }
        urls = [node.url for node in self.nodes]
        self.client = Elasticsearch(
            urls,
            basic_auth=(ElasticsearchNode.user, password),
            ca_certs=self.authority.file,
            request_timeout=120,
        )
        self.access = self.nodes[0].access | {
            "search_url": ",".join(urls),
            "search_ca_file": str(self.authority.file),
        }

    def __enter__(self):
        with ExitStack() as stack:
            stack.callback(self.client.close)
            for node in self.nodes:
                stack.push(node)
            self.make_whole()
            self._stack = stack.pop_all()
        return self

    def __exit__(self, *_):
        self._stack.close()

    def make_whole(self):
        for node in self.nodes:
            node.start()
        for node in self.nodes:
            node.wait_until_ready()
        self.settle()

    def settle(self):
        """Until every shard and replica is in its place."""
        self.client.cluster.health(
            wait_for_nodes="3",
            wait_for_status="green",
            wait_for_no_relocating_shards=True,
            timeout="110s",
        )
