"""The `panizzi` command as a server process."""

import os
import re
import subprocess
import sys
import urllib.error
import urllib.request
from contextlib import contextmanager
from pathlib import Path

PANIZZI = Path(sys.executable).with_name("panizzi")


def clean_environment(**settings):
    return {**{k: v for k, v in os.environ.items() if not k.startswith("PANIZZI_")}, **settings}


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


def get(url):
    """The status and the text."""
    try:
        response = urllib.request.build_opener(urllib.request.ProxyHandler({})).open(
            url, timeout=60
        )
    except urllib.error.HTTPError as error:
        response = error
    with response:
        return response.status, response.read().decode()
