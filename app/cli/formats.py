"""formats and profiles."""

from pathlib import Path

import click

from app.catalogue.copying import copy_format, copy_profile, format_named, profile_name
from app.catalogue.reading import find_record, view_of
from app.cli.dictionary import FOLDER
from app.cli.terminal import json_option, open_catalogue, say, say_json
from app.errors import InvalidRequest
from mappings.dictionary.folders import read_dictionary
from mappings.display import shown_lines
from mappings.profiles.model import SYSTEM_PROFILES


@click.group()
def formats() -> None:
    """List and copy formats."""


@formats.command("list")
def list_formats() -> None:
    """List the formats, with their databases."""
    dictionary = open_catalogue().dictionary()
    for name, each in dictionary.formats.items():
        users = ", ".join(
            n for n, database in dictionary.databases.items() if database.format == name
        )
        notes = f"  [{users}]" * bool(users) + "  (not in use)" * (not each.in_use)
        say(f"{name:<20} {each.wording.text()}{notes}")


@formats.command("copy")
@click.argument("source")
@click.argument("name")
def copy_format_command(source: str, name: str) -> None:
    """Add the format NAME, based on SOURCE."""
    say(f"Stored as version {copy_format(open_catalogue(), source, name)} of the dictionary.")
    say(f"Its own fields go in fields_{name}.yaml. A database uses it with 'format: {name}'.")


@click.group()
def profiles() -> None:
    """List, copy and test element and group profiles."""


@profiles.command("list")
@click.argument("format_name", metavar="FORMAT")
def list_profiles(format_name: str) -> None:
    """List a format's profiles; ! marks a system profile."""
    record_format = format_named(open_catalogue().dictionary(), format_name)
    for name, each in record_format.profiles.items():
        mark = "!" if name in SYSTEM_PROFILES.get(record_format.kind, ()) else " "
        say(f"{mark}{name:<20} {'group' if each.elements else 'element':<8} {each.wording.text()}")


@profiles.command("copy")
@click.argument("format_name", metavar="FORMAT")
@click.argument("source")
@click.argument("name")
def copy_profile_command(format_name: str, source: str, name: str) -> None:
    """Add the profile NAME, as a copy of SOURCE."""
    version = copy_profile(open_catalogue(), format_name, source, name)
    say(f"Stored as version {version} of the dictionary.")


@profiles.command("test")
@click.argument("name")
@click.argument("record_id", metavar="ID")
@click.option("--dictionary", "folder", type=FOLDER, help="Use this folder's dictionary.")
@json_option
def try_profile(name: str, record_id: str, folder: Path | None, as_json: bool) -> None:
    """Show the lines that the profile NAME makes of a record."""
    found = find_record(open_catalogue(), record_id, "staff")
    view = found.view
    if folder:
        if not (dictionary := read_dictionary(folder)).database_numbered(found.database.number):
            raise InvalidRequest(
                f"The dictionary in {folder} has no database {found.database.number}."
            )
        view = view_of(dictionary, found.stored)
    lines = shown_lines(view, view.format.profiles[profile_name(view.format, name)])
    if as_json:
        say_json({"lines": lines})
    elif lines:
        say("\n".join(lines))
