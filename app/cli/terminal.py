"""Writing to a terminal: progress, JSON, and users' text as plain text."""

import json
from collections.abc import Iterator
from contextlib import contextmanager

import click
from rich import progress as bars
from rich.console import Console
from rich.table import Column

from app.context import Catalogue
from app.progress import Progress
from app.settings import Settings
from mappings.dictionary.folders import FAMILIES

json_option = click.option("--json", "as_json", is_flag=True, help="Write JSON.")


def open_catalogue(family: str | None = None) -> Catalogue:
    """Closed when the command ends."""
    return click.get_current_context().with_resource(
        Catalogue(Settings.from_environment(), family or FAMILIES[0])
    )


def printable(text: str) -> str:
    """Without the control characters by which a record could steer the terminal."""
    return "".join(
        c if c == "\n" or not (c < " " or "\x7f" <= c <= "\x9f") else "\ufffd" for c in text
    )


def say(text: str = "") -> None:
    click.echo(printable(text))


def warn(text: str) -> None:
    click.echo(printable(text), err=True)


def say_json(value: object) -> None:
    click.echo(json.dumps(value, ensure_ascii=False, indent=2).encode(errors="replace"))


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


@contextmanager
def progress_bars() -> Iterator[Progress]:
    """On standard error, and only where that is a terminal."""
    console = Console(stderr=True)
    display = bars.Progress(
        bars.TextColumn("{task.description}", markup=False, table_column=Column(no_wrap=True)),
        bars.BarColumn(),
        bars.TaskProgressColumn(),
        bars.TimeRemainingColumn(elapsed_when_finished=True),
        console=console,
        disable=not console.is_terminal,
        redirect_stdout=False,
    )
    tasks: dict[str, bars.TaskID] = {}

    def report(task: str, done: int, total: int | None) -> None:
        if task not in tasks:
            display.start()
            tasks[task] = display.add_task(printable(task), total=total)
        display.update(tasks[task], completed=done, total=total)

    try:
        yield report
    finally:
        if tasks and console.is_terminal:
            display.stop()
