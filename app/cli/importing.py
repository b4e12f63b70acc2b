"""import and loads."""

from collections.abc import Sequence
from dataclasses import asdict
from pathlib import Path
from typing import Any

import click

from app.authorities.tasks import list_tasks
from app.cli.terminal import (
    counted,
    json_option,
    open_catalogue,
    progress_bars,
    say,
    say_json,
    warn,
)
from app.context import Catalogue
from app.loading.reports import LoadReport, all_messages, list_loads, read_report
from app.loading.service import import_files
from app.store.loads import Load, Message

FILE = click.Path(exists=True, dir_okay=False, path_type=Path)

_MOST_GROUPS = 15


@click.command("import")
@click.argument("files", type=FILE, nargs=-1, required=True)
@click.option("--database", help="A name or number. Default: the first in each record's format.")
@click.option("--encoding", help="Overrides what the file claims: marc-8, utf-8, cp1252, ...")
@click.option("--vocabulary", help="The one that its authorities join. Default: as each shows.")
@click.option(
    "--shared", is_flag=True, help="Its authorities are read-only, and yield to local ones."
)
@json_option
def import_command(files: tuple[Path, ...], **options: Any) -> None:
    """Load ISO 2709 or MARCXML files, gzipped or not.

    A bad record is set aside and the rest load. The exit status is 1 where a file could not be
    read to its end, every record was rejected, or indexing is pending.
    """
    report = run_import(open_catalogue(), files, **options)
    counts = report.load.counts
    if not report.is_complete or 0 < counts.rejected == counts.read:
        raise click.exceptions.Exit(1)


def run_import(
    catalogue: Catalogue,
    files: Sequence[Path],
    *,
    as_json: bool = False,
    **options: Any,
) -> LoadReport:
    with progress_bars() as progress:
        report = import_files(catalogue, files, progress=progress, **options)
    if as_json:
        say_json(_as_json(report, report.messages) | {"indexed": not report.indexing_error})
    else:
        _say_summary(report)
        if total := list_tasks(catalogue, limit=0).total:
            say(f"Open in the task list: {total:,}. See 'panizzi authorities tasks'.")
    for message in report.messages:
        if message.kind == "unreadable":
            warn(f"Error: {_line(report.load, message)}")
    if report.indexing_error:
        warn(f"Error: the records are stored, but indexing is pending. {report.indexing_error}")
    return report


@click.group()
def loads() -> None:
    """See earlier imports."""


@loads.command("list")
def list_command() -> None:
    """List the loads."""
    found = list_loads(open_catalogue())
    for load in found:
        say(f"{_headline(load)}\n  {load.started_at:%Y-%m-%d %H:%M} UTC, {', '.join(load.files)}")
    if not found:
        say("Nothing has been imported yet.")


@loads.command("report")
@click.argument("number", type=int)
@json_option
def report_command(number: int, as_json: bool) -> None:
    """Show every message of a load."""
    catalogue = open_catalogue()
    report = read_report(catalogue, number)
    if as_json:
        say_json(_as_json(report, list(all_messages(catalogue, number))))
        return
    say(_headline(report.load))
    for message in all_messages(catalogue, number):
        say(f"  {message.kind}: {_line(report.load, message)}")
    _say_reject_files(report)


def _say_summary(report: LoadReport) -> None:
    say(_headline(report.load))
    groups = [group for group in report.groups if group.first.kind != "unreadable"]
    for group in groups[:_MOST_GROUPS]:
        more = f" (and {group.count - 1:,} like it)" if group.count > 1 else ""
        say(f"  {group.first.kind}: {_line(report.load, group.first)}{more}")
    if len(groups) > _MOST_GROUPS or any(group.count > 1 for group in groups):
        say(f"For every message: panizzi loads report {report.load.number}")
    if added := [f"{name} {count:,}" for name, count in report.listed_codes.items()]:
        say(f"Codes added to the dictionary's items.yaml: {', '.join(added)}.")
    _say_reject_files(report)


def _say_reject_files(report: LoadReport) -> None:
    for path in report.reject_files:
        say(f"Rejected records are kept in {path}")


def _headline(load: Load) -> str:
    counts = load.counts
    return (
        f"Load {load.number}{'' if load.finished_at else ' (not finished)'}: "
        f"{counted(counts.read, 'record')} read; {counts.created:,} created, "
        f"{counts.updated:,} updated, {counts.skipped:,} skipped as unchanged, "
        f"{counts.rejected:,} rejected; {counted(counts.warnings, 'warning')}."
    )


def _line(load: Load, message: Message) -> str:
    place = Path(load.files[message.file]).name
    if message.record_number:
        place += f", record {message.record_number} at byte {message.byte_offset}"
    return f"{place}: {message.text}"


def _as_json(report: LoadReport, messages: Sequence[Message]) -> dict[str, Any]:
    load = report.load
    return {
        "load": load.number,
        "read": load.counts.read,
        **asdict(load.counts),
        "messages": [
            {
                "kind": message.kind,
                "file": load.files[message.file],
                "record": message.record_number,
                "offset": message.byte_offset,
                "text": message.text,
            }
            for message in messages
        ],
        "reject_files": list(map(str, report.reject_files)),
    }
