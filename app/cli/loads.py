"""loads."""

import click

from app.cli.importing import exit_by
from app.cli.load_reports import (
    as_json_of,
    headline,
    line_of_message,
    say_outcomes,
    say_reject_files,
    say_report,
)
from app.cli.terminal import (
    counted,
    json_option,
    open_catalogue,
    progress_bars,
    say,
    say_json,
    warn,
)
from app.loading.reports import all_messages, list_loads, read_report
from app.loading.service import resume_load, stop_load
from app.loading.undoing import undo_load

_number = click.argument("number", type=int)


@click.group()
def loads() -> None:
    """See, resume and undo imports, harvests and global changes."""


@loads.command("list")
def list_command() -> None:
    """List the loads."""
    found = list_loads(open_catalogue())
    for load in found:
        say(f"{headline(load)}\n  {load.started_at:%Y-%m-%d %H:%M} UTC, {', '.join(load.files)}")
    if not found:
        say("Nothing has been imported yet.")


@loads.command("report")
@_number
@json_option
def report_command(number: int, as_json: bool) -> None:
    """Show every message of a load."""
    catalogue = open_catalogue()
    report = read_report(catalogue, number)
    if report.load.options.is_test:
        say_outcomes(catalogue, report, in_full=False, as_json=as_json, number=number)
    elif as_json:
        say_json(as_json_of(report, list(all_messages(catalogue, number))))
    else:
        say(headline(report.load))
        for message in all_messages(catalogue, number):
            say(f"  {message.kind}: {line_of_message(report.load, message)}")
        say_reject_files(report)


@loads.command()
@_number
@json_option
def resume(number: int, as_json: bool) -> None:
    """Go on with a load that was stopped or interrupted."""
    catalogue = open_catalogue()
    with progress_bars() as progress:
        report = resume_load(catalogue, number, progress)
    say_report(catalogue, report, as_json=as_json)
    exit_by(report)


@loads.command()
@_number
def stop(number: int) -> None:
    """Stop a running load after its present batch."""
    stop_load(open_catalogue(), number)
    say(f"Load {number} will stop. 'panizzi loads resume {number}' goes on with it.")


@loads.command()
@_number
@json_option
def undo(number: int, as_json: bool) -> None:
    """Take back what a load did. Records that were changed since are left alone, and listed."""
    catalogue = open_catalogue()
    with progress_bars() as progress:
        report = undo_load(catalogue, number, progress)
    kept = [each for each in all_messages(catalogue, number) if each.kind == "kept"]
    if as_json:
        listed = [{"id": each.text.split()[0], "text": each.text} for each in kept]
        say_json({"load": number, "kept": listed, "indexed": not report.indexing_error})
    else:
        say(
            f"Load {number} is undone"
            + (f", but for {counted(len(kept), 'record')}:" if kept else ".")
        )
        for each in kept:
            say(f"  {each.text}")
    if report.indexing_error:
        warn(f"Error: indexing is pending. {report.indexing_error}")
        raise click.exceptions.Exit(1)
