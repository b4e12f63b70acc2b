"""export."""

import sys
from math import inf
from typing import Any

import click

from app.catalogue.export_forms import FILE_FORMATS
from app.catalogue.exporting import Export, needs_the_index
from app.cli.options import selection_options, syntax_option
from app.cli.searching import catch_up_visibly
from app.cli.terminal import counted, open_catalogue, warn
from app.search.requests import SearchRequest


@click.command()
@click.argument("words", metavar="[QUERY]", nargs=-1)
@click.option(
    "--as",
    "file_format",
    type=click.Choice(list(FILE_FORMATS)),
    default="iso2709",
    show_default=True,
)
@click.option("--profile", help="A conversion to put the records through.")
@syntax_option
@selection_options
def export(words: tuple[str, ...], file_format: str, profile: str | None, **options: Any) -> None:
    """Write every record, or those that match QUERY, to standard output in UTF-8.

    The exit status is 1 where the format cannot hold a record; the others are written.
    """
    if file_format == "iso2709" and sys.stdout.isatty():
        raise click.UsageError("ISO 2709 is not for reading. Add '> FILE', or use '--as mrk'.")
    catalogue = open_catalogue()
    request = SearchRequest(query=" ".join(words), **options)
    if needs_the_index(catalogue.dictionary(), request):
        catch_up_visibly(catalogue, patience=inf)
    output = sys.stdout.buffer
    report = Export(catalogue, request, file_format, profile)
    output.writelines(report.chunks(warn))
    output.flush()
    left_out = f"; {report.left_out:,} left out" if report.left_out else ""
    warn(f"{counted(report.written, 'record')} exported{left_out}.")
    for name, count in report.other_databases().items():
        warn(f"For the {counted(count, 'record')} in '{name}', add --database {name}.")
    if report.left_out:
        raise click.exceptions.Exit(1)
