"""init, demo, serve and worker."""

import logging
import os
import signal
from dataclasses import replace
from importlib.resources import as_file, files
from pathlib import Path

import click

from app.cli.accounts import announce_first_administrator
from app.cli.importing import FILE, run_import
from app.cli.terminal import open_catalogue, say, warn
from app.context import Catalogue
from app.errors import Unavailable
from app.jobs.worker import run_worker
from app.search.generations import ensure_index
from app.settings import Settings
from app.store.records import count_records

_host = click.option("--host", default="127.0.0.1", show_default=True, help="The address to use.")
_port = click.option(
    "--port",
    type=click.IntRange(0, 65535),
    default=8000,
    show_default=True,
    help="0: any free one.",
)


@click.command()
@click.option(
    "--format",
    "record_format",
    type=click.Choice(["marc21"]),
    default="marc21",
    help="The format of the records.",
)
def init(record_format: str) -> None:
    """Start a catalogue. Other commands do so too where there is none."""
    catalogue = open_catalogue()
    if catalogue.is_new:
        name = catalogue.dictionary().formats[record_format].wording.text()
        say(f"Started a {name} catalogue in {catalogue.settings.data}. Next: panizzi import FILE")
    else:
        say(f"There is a catalogue in {catalogue.settings.data} already. It is left as it is.")
    announce_first_administrator(catalogue)


@click.command()
@click.argument("file", type=FILE, required=False)
@_host
@_port
def demo(file: Path | None, host: str, port: int) -> None:
    """Load FILE, or a small sample catalogue, and serve it.

    Unless PANIZZI_DATA is set, it is kept under ./demo-data, apart from any real catalogue.
    """
    settings = Settings.from_environment()
    if not os.environ.get("PANIZZI_DATA"):
        folder = Path("demo-data", file.name if file else "sample")
        settings = replace(settings, data=folder.absolute())
        say(f"To use other commands on this catalogue, set PANIZZI_DATA={folder}")
    with Catalogue(settings) as catalogue:
        with catalogue.store.reading() as connection:
            is_empty = not count_records(connection)
        if file:
            if not run_import(catalogue, [file]).load.counts.read:
                raise click.exceptions.Exit(1)
        elif is_empty:
            with as_file(files("app.cli") / "sample-catalogue.xml") as sample:
                run_import(catalogue, [sample])
    _serve(settings, host, port, with_worker=True)


@click.command()
@_host
@_port
@click.option("--no-worker", is_flag=True, help="Start no worker, because one runs elsewhere.")
def serve(host: str, port: int, no_worker: bool) -> None:
    """Serve the pages and the API, with a worker."""
    _serve(Settings.from_environment(), host, port, with_worker=not no_worker)


def _serve(settings: Settings, host: str, port: int, *, with_worker: bool) -> None:
    # Imported late: Flask and gunicorn would slow the start of every command.
    from app.web import server

    with Catalogue(settings) as catalogue:
        announce_first_administrator(catalogue)
        try:
            ensure_index(catalogue)
        except Unavailable as error:
            warn(f"{error.in_full()} Searches will work as soon as it does.")
    server.serve(
        settings,
        host,
        port,
        with_worker=with_worker,
        on_ready=lambda address: say(f"The catalogue is at {address} (Ctrl-C stops it)."),
    )


@click.command()
@click.option("--with-parent", is_flag=True, hidden=True)
def worker(with_parent: bool) -> None:
    """Keep the search index up with the stored records, and run the rebuilds asked for."""
    logging.basicConfig(format="%(asctime)s %(levelname)s %(message)s")
    logging.getLogger("app").setLevel(logging.INFO)
    # What was indexed but not committed is done again later, so it can stop at any moment.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    signal.signal(signal.SIGTERM, lambda *_: os._exit(0))
    parent = os.getppid()
    run_worker(open_catalogue(), lambda: not with_parent or os.getppid() == parent)
