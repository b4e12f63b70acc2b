"""backup and restore."""

import signal
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO

import click

from app.cli.terminal import counted, progress_bars, say, warn
from app.errors import PanizziError
from app.operations import backups
from app.settings import Settings


@click.command()
@click.argument("file", type=click.Path(allow_dash=True, readable=False))
@click.option("--overwrite", is_flag=True, help="Replace FILE, once the new backup is whole.")
def backup(file: str, overwrite: bool) -> None:
    """Write the whole catalogue to FILE, or with - to standard output. Others can go on working."""
    settings = Settings.from_environment()
    if file == "-" and sys.stdout.isatty():
        raise click.UsageError("A backup is no text. Send it to a pipe, or name a file.")
    with progress_bars() as progress, _ended_like_ctrl_c():
        if file == "-":
            header = backups.back_up(settings, sys.stdout.buffer, progress)
            sys.stdout.buffer.flush()
        else:
            header = backups.back_up_to_file(settings, Path(file), progress, overwrite=overwrite)
    done = f"Backed up {counted(header.records, 'record')}"
    if file != "-":
        say(f"{done} to {file}.")
    else:
        warn(f"{done}.")


@click.command()
@click.argument("file", type=click.File("rb"))
@click.option("--replace", is_flag=True, help="Lose all that the catalogue holds now.")
def restore(file: IO[bytes], replace: bool) -> None:
    """Make the catalogue what the backup FILE holds, and build its index. - is standard input.

    The store and the engine need not be those that the backup came from.
    """
    with progress_bars() as progress, _ended_like_ctrl_c():
        header, error = backups.restore(
            Settings.from_environment(), file, progress, replace=replace
        )
    say(f"Restored {counted(header.records, 'record')}, as of {header.made_at:%Y-%m-%d %H:%M} UTC.")
    if error:
        raise PanizziError(f"Indexing is pending, and a worker will do it. {error}")


@contextmanager
def _ended_like_ctrl_c() -> Iterator[None]:
    """So that SIGTERM leaves no temporary file behind."""
    before = signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        yield
    finally:
        signal.signal(signal.SIGTERM, before)
