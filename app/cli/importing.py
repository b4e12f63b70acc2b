"""import, harvest and change."""

from collections.abc import Callable
from contextlib import ExitStack
from math import inf
from pathlib import Path
from typing import Any, TypeVar

import click

from app.cli.load_reports import say_outcomes, say_report
from app.cli.options import selection_options, syntax_option
from app.cli.searching import catch_up_visibly
from app.cli.terminal import json_option, open_catalogue, progress_bars
from app.context import Catalogue
from app.loading.reports import LoadReport
from app.loading.service import Order, carry_out, change_order, harvest_order, import_order, tried
from app.search.requests import SearchRequest

Command = TypeVar("Command", bound=Callable[..., Any])

FILE = click.Path(exists=True, dir_okay=False, path_type=Path)
COUNT = click.IntRange(1, 10**9)

profile_option = click.option("--profile", help="A load profile or a conversion.")
encoding_option = click.option(
    "--encoding", help="Overrides what the file claims: marc-8, utf-8, cp1252, ..."
)


def _report_options(command: Command) -> Command:
    dry_run = click.option(
        "--dry-run", is_flag=True, help="Write nothing, and say what would come of each record."
    )
    show = click.option("--show", is_flag=True, help="With --dry-run, show each record in full.")
    return dry_run(show(json_option(command)))


@click.command("import")
@click.argument("files", type=FILE, nargs=-1, required=True)
@profile_option
@click.option("--database", help="A name or number. Default: the first in each record's format.")
@encoding_option
@click.option("--vocabulary", help="The one that its authorities join. Default: as each shows.")
@click.option(
    "--shared", is_flag=True, help="Its authorities are read-only, and yield to local ones."
)
@click.option("--first", type=COUNT, help="The first record of each file to load.")
@click.option("--last", type=COUNT, help="The last one.")
@click.option("--location", help="For new items of a conversion that name none, such as BIB/A.")
@click.option("--flip-headings", is_flag=True, help="Give its headings their preferred form.")
@click.option("--skip-indexing", is_flag=True, help="Leave that to a worker or the next search.")
@click.option("--stop-at", metavar="HH:MM", help="Stop then; 'panizzi loads resume' goes on.")
@_report_options
def import_command(
    files: tuple[Path, ...], dry_run: bool, show: bool, as_json: bool, **options: Any
) -> None:
    """Load MARC in any usual form, Dublin Core, PICA or spreadsheets; zipped or gzipped too.

    A bad record is set aside and the rest load. The exit status is 1 where a file could not be
    read to its end, every record was rejected, or indexing is pending.
    """
    catalogue = open_catalogue()
    _run(catalogue, import_order(catalogue, files, **options), dry_run, show, as_json)


@click.command()
@click.argument("profile")
@click.option("--all", "whole", is_flag=True, help="Ask for every record again.")
@_report_options
def harvest(profile: str, whole: bool, dry_run: bool, show: bool, as_json: bool) -> None:
    """Load what has changed in the OAI-PMH repository of a load profile."""
    catalogue = open_catalogue()
    _run(catalogue, harvest_order(catalogue, profile, from_the_start=whole), dry_run, show, as_json)


@click.command()
@click.argument("conversion")
@click.argument("words", metavar="[QUERY]", nargs=-1)
@syntax_option
@selection_options
@_report_options
def change(
    conversion: str,
    words: tuple[str, ...],
    dry_run: bool,
    show: bool,
    as_json: bool,
    **options: Any,
) -> None:
    """Run a conversion over every record, or those that match QUERY.

    It is listed among the loads, and 'panizzi loads undo' takes it back.
    """
    catalogue = open_catalogue()
    catch_up_visibly(catalogue, patience=inf)
    request = SearchRequest(query=" ".join(words), **options)
    _run(catalogue, change_order(catalogue, request, conversion), dry_run, show, as_json)


def run_order(catalogue: Catalogue, order: Order, *, as_json: bool = False) -> LoadReport:
    with progress_bars() as progress:
        report = carry_out(catalogue, order, progress)
    say_report(catalogue, report, as_json=as_json)
    return report


def exit_by(report: LoadReport) -> None:
    counts = report.load.counts
    if not report.is_complete or 0 < counts.rejected == counts.read:
        raise click.exceptions.Exit(1)


def _run(catalogue: Catalogue, order: Order, dry_run: bool, show: bool, as_json: bool) -> None:
    if show and not dry_run:
        raise click.UsageError("--show goes with --dry-run.")
    if not dry_run:
        exit_by(run_order(catalogue, order, as_json=as_json))
        return
    with ExitStack() as stack:
        with progress_bars() as progress:
            scratch, report = stack.enter_context(tried(catalogue, order, progress))
        say_outcomes(scratch, report, in_full=show, as_json=as_json, number=None)
    exit_by(report)
