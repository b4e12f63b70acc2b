"""The `panizzi` command as a server process."""

import json
import os
import re
import subprocess
import sys
import urllib.error
import urllib.request
from contextlib import closing, contextmanager
from http.client import HTTPConnection, HTTPMessage
from pathlib import Path
from typing import NamedTuple
from urllib.parse import urlsplit

PANIZZI = Path(sys.executable).with_name("panizzi")


def clean_environment(**settings):
    inherited = {k: v for k, v in os.environ.items() if not k.startswith("PANIZZI_")}
    return {**inherited, "PANIZZI_REQUESTS_PER_MINUTE": "0", **settings}


@contextmanager
def serving(command, **options):
    """Gives the address that the command announces, and ends it afterwards."""
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, **options) as process:
        try:
            said = (re.search(r"is at (http://\S+)/", line) for line in process.stdout)
            yield next(filter(None, said))[1]
        finally:
            process.terminate()
            process.wait(30)


class Answer(NamedTuple):
    status: int
    text: str
    headers: HTTPMessage

    @property
    def json(self):
        return json.loads(self.text)


def call(url, method="GET", body=None, headers=None):
    """A `body` that is not bytes goes as JSON. Redirects are not followed."""
    parts = urlsplit(url)
    if not isinstance(body, bytes | None):
        body, headers = json.dumps(body), {"Content-Type": "application/json", **(headers or {})}
    with closing(HTTPConnection(parts.netloc, timeout=180)) as connection:
        connection.request(method, url.partition(parts.netloc)[2], body, headers or {})
        response = connection.getresponse()
        return Answer(response.status, response.read().decode(), response.headers)


def get(url, headers=None):
    """The status and the text."""
    try:
        response = urllib.request.build_opener(urllib.request.ProxyHandler({})).open(
            urllib.request.Request(url, headers=headers or {}), timeout=60
        )
    except urllib.error.HTTPError as error:
        response = error
    with response:
        return response.status, response.read().decode()
