"""conversions."""

from pathlib import Path
from typing import Any

import click
from rich.console import Console
from rich.table import Column, Table
from rich.text import Text

from app.cli.importing import COUNT, FILE, encoding_option, profile_option
from app.cli.terminal import json_option, open_catalogue, printable, say, say_json
from app.loading.trying import Tried, side_by_side, try_conversion
from importers import marc_in_json
from mappings.dictionary.folders import read_dictionary
from mappings.field_text import line_of


@click.group()
def conversions() -> None:
    """See and test conversions and load profiles."""


@conversions.command("list")
def list_command() -> None:
    """List what --profile can name."""
    dictionary = open_catalogue().dictionary()
    width = max(map(len, [*dictionary.conversions, *dictionary.load_profiles]), default=0)
    say("Conversions:")
    for name, each in dictionary.conversions.items():
        say(f"  {name:{width}}  {each.wording.en}{' (automatic)' * each.automatic}")
    say("Load profiles:")
    for name, profile in dictionary.load_profiles.items():
        say(f"  {name:{width}}  {profile.wording.en}")


@conversions.command("test")
@click.argument("file", type=FILE)
@profile_option
@encoding_option
@click.option("--first", type=COUNT, help="The record to start from.")
@click.option("--count", type=int, default=3, show_default=True, help="How many records.")
@click.option(
    "--dictionary",
    "folder",
    type=click.Path(exists=True, file_okay=False, path_type=Path),
    help="A folder with a dictionary that is not applied yet.",
)
@json_option
def test_command(
    file: Path, count: int, folder: Path | None, as_json: bool, **options: Any
) -> None:
    """Show records of FILE beside what a conversion makes of them, and by which rule."""
    catalogue = open_catalogue()
    dictionary = read_dictionary(folder) if folder else catalogue.dictionary()
    found = try_conversion(dictionary, file, count, **options)
    if as_json:
        say_json(list(map(_as_json, found)))
        return
    for each in found:
        used = f"by {', '.join(each.conversions)}" if each.conversions else "is not converted"
        say(
            f"{each.part}{', ' * bool(each.part)}Record {each.number} {used}"
            if each.number
            else each.part
        )
        for message in each.messages:
            say(f"  ! {message}")
        if each.source:
            table = Table(*(Column(name, overflow="fold") for name in ("In", "Out", "Made by")))
            for row in side_by_side(each):
                given = [line + " (not used)" * row.is_unused for line in row.given]
                cells = "\n".join(given), row.made, row.made_by
                table.add_row(*(Text(printable(cell)) for cell in cells))
            Console(width=None if Console().is_terminal else 200).print(table)
    if not found:
        say("The file has no record there.")


def _as_json(tried: Tried) -> dict[str, Any]:
    converted = tried.converted
    return {
        "part": tried.part,
        "record": tried.number or None,
        "conversions": tried.conversions,
        "messages": tried.messages,
        "input": tried.source and marc_in_json(tried.source),
        "output": converted and marc_in_json(converted.record),
        "fields": [{"field": line_of(m.field), "made_by": m.origins} for m in converted.made]
        if converted
        else [],
        "unused": list(map(line_of, converted.unused)) if converted else [],
    }
