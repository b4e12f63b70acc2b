"""gunicorn, with a worker beside it."""

import os
import socket
import subprocess
import sys
from collections.abc import Callable

from flask import Flask
from gunicorn.app.base import BaseApplication

from app.context import Catalogue
from app.errors import PanizziError
from app.parallel import cores
from app.settings import Settings
from app.web.application import create_app

_MOST_PROCESSES = 8


class _Gunicorn(BaseApplication):  # type: ignore[misc]
    def __init__(self, settings: Settings, options: dict[str, object]) -> None:
        self._settings = settings
        self._options = options
        super().__init__()

    def load_config(self) -> None:
        for name, value in self._options.items():
            if name in self.cfg.settings:
                self.cfg.set(name, value)

    def load(self) -> Flask:
        return create_app(Catalogue(self._settings))


def serve(
    settings: Settings, host: str, port: int, *, with_worker: bool, on_ready: Callable[[str], None]
) -> None:
    """Runs until it is interrupted. `on_ready` gets the address."""
    listener = _listen(host, port)
    shown_host = f"[{host}]" if ":" in host else host
    address = f"http://{shown_host}:{listener.getsockname()[1]}/"
    options: dict[str, object] = {
        "bind": f"fd://{listener.detach()}",
        "workers": min(cores(), _MOST_PROCESSES),
        "threads": 4,
        "loglevel": "warning",
        "graceful_timeout": 10,
        # The most that gunicorn takes; a long query in Arabic is 6 bytes a letter.
        "limit_request_line": 8190,
        # Or newer versions put a control socket in the home folder.
        "control_socket_disable": True,
        "when_ready": lambda _: on_ready(address),
    }
    worker = _start_worker(settings) if with_worker else None
    master = os.getpid()
    try:
        _Gunicorn(settings, options).run()
    finally:
        # gunicorn's forked processes leave through here too.
        if worker and os.getpid() == master:
            worker.terminate()


def _listen(host: str, port: int) -> socket.socket:
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        return socket.create_server((host, port), family=family)
    except OSError as error:
        cause = os.strerror(error.errno) if error.errno and error.errno > 0 else "Unknown host"
        raise PanizziError(
            f"Panizzi cannot listen on {host}, port {port}: {cause}. "
            "Choose another with --port or --host."
        ) from error


def _start_worker(settings: Settings) -> subprocess.Popen[bytes]:
    # -P keeps the working folder off the path, where an app.py would hide this package.
    command = [sys.executable, "-P", "-m", "app.cli", "worker", "--with-parent"]
    return subprocess.Popen(command, env={**os.environ, **settings.as_environment()})
