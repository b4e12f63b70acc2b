"""dictionary from-alephino."""

import re
import shlex
from pathlib import Path

import click

from app.cli.terminal import json_option, say, say_json
from app.errors import InvalidRequest
from app.search.virtual_files import virtual_file_problems
from importers import FileError
from importers.alephino.converting import convert
from importers.alephino.saving import REPORT_FILE, save


def _addresses(_: click.Context, __: click.Parameter, given: tuple[str, ...]) -> dict[str, str]:
    pairs = [re.fullmatch(r"([^\s=]+)=(https?://[^\s#]+)", each) for each in given]
    if not all(pairs):
        raise click.BadParameter("Write it like SFX=https://resolver.example.org/find.")
    return {pair[1].upper(): pair[2] for pair in pairs if pair}


@click.command("from-alephino")
@click.argument(
    "tables", metavar="DIR", type=click.Path(exists=True, file_okay=False, path_type=Path)
)
@click.option(
    "--into",
    type=click.Path(file_okay=False, path_type=Path),
    default="alephino-dictionary",
    show_default=True,
    help="The folder for the dictionary.",
)
@click.option(
    "--address",
    "addresses",
    multiple=True,
    metavar="NAME=URL",
    callback=_addresses,
    help="The address of a destination that LOCATE= names. Can be repeated.",
)
@click.option("--force", is_flag=True, help="Replace edited files there, keeping each as NAME.bak.")
@json_option
def from_alephino(
    tables: Path, into: Path, addresses: dict[str, str], force: bool, as_json: bool
) -> None:
    """Make a dictionary from the Alephino control tables in DIR, and change no catalogue."""
    try:
        converted = convert(tables, addresses, virtual_file_problems)
        save(converted, into, force=force)
    except FileError as error:
        raise InvalidRequest(str(error)) from None
    folder = shlex.quote(str(into))
    commands = [
        f"panizzi dictionary preview {folder}",
        f"panizzi dictionary apply {folder} --rebuild",
    ]
    if as_json:
        say_json({"folder": str(into), "next": commands, **converted.report.as_json()})
        return
    details = converted.report.text().partition("\n")
    say(f"{details[2].strip()}\n\n{details[0]}".strip())
    say(f"Wrote the dictionary to {into}, and this report to {into / REPORT_FILE}.")
    say("\n  ".join(["Next:", *commands]))
