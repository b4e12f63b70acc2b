"""dictionary."""

from collections.abc import Sequence
from dataclasses import asdict
from pathlib import Path
from typing import Any

import click

from app.catalogue.dictionaries import apply_dictionary, check_dictionary, version_history
from app.cli.alephino import from_alephino
from app.cli.indexing import run_rebuild
from app.cli.options import syntax_option
from app.cli.previewing import say_preview
from app.cli.searching import searchable_catalogue
from app.cli.terminal import json_option, open_catalogue, say, say_json
from app.errors import InvalidRequest
from app.previewing.service import USUAL_SAMPLE, preview
from app.search.rebuilding import reasons_to_rebuild
from mappings.dictionary.folders import edited_files, read_dictionary, write_dictionary
from mappings.layout import Layout
from mappings.staleness import Stale

FOLDER = click.Path(exists=True, file_okay=False, path_type=Path)


@click.group()
def dictionary() -> None:
    """Export, check, preview and apply the data dictionary, a folder of YAML files."""


dictionary.add_command(from_alephino)


@dictionary.command()
@click.argument("folder", type=click.Path(file_okay=False, path_type=Path))
@click.option("--version", type=int, help="An earlier version. Default: the newest.")
@click.option("--force", is_flag=True, help="Overwrite edits that were never applied.")
def export(folder: Path, version: int | None, force: bool) -> None:
    """Write the dictionary to FOLDER."""
    catalogue = open_catalogue()
    version = catalogue.dictionary_version() if version is None else version
    files = catalogue.dictionary(version).files
    applied = [each.files for each in version_history(catalogue)]
    if not force and (edited := edited_files(folder, applied)):
        raise InvalidRequest(
            f"{folder} holds edits that were never applied, in {', '.join(edited)}. "
            "Choose another folder, or overwrite them with --force."
        )
    write_dictionary(files, folder)
    say(f"Wrote version {version} of the dictionary to {folder}.")


@dictionary.command()
@click.argument("folder", type=FOLDER)
def check(folder: Path) -> None:
    """Check the dictionary in FOLDER, and change nothing."""
    proposed = read_dictionary(folder)
    catalogue = open_catalogue()
    check_dictionary(catalogue, proposed)
    say(f"The dictionary in {folder} is valid.")
    _say_stale("Applying it will need a rebuild:", reasons_to_rebuild(catalogue, Layout(proposed)))


@dictionary.command("preview")
@click.argument("folder", type=FOLDER)
@click.option("--query", "queries", multiple=True, help="A query to compare. Can be repeated.")
@syntax_option
@click.option(
    "--sample",
    type=click.IntRange(1),
    default=USUAL_SAMPLE,
    show_default=True,
    help="How many records to compare.",
)
@json_option
def preview_command(folder: Path, as_json: bool, **options: Any) -> None:
    """Show which terms, headings and hits FOLDER would change, and change nothing."""
    proposed = read_dictionary(folder)
    result = preview(searchable_catalogue(), proposed, **options)
    if as_json:
        say_json(asdict(result))
    else:
        say_preview(result)


@dictionary.command()
@click.argument("folder", type=FOLDER)
@click.option("--rebuild", is_flag=True, help="Rebuild the index too, if that is needed.")
def apply(folder: Path, rebuild: bool) -> None:
    """Check the dictionary in FOLDER and store it as the newest version."""
    proposed = read_dictionary(folder)
    catalogue = open_catalogue()
    version = apply_dictionary(catalogue, proposed)
    say(f"Stored as version {version}." if version else "Nothing has changed.")
    if reasons := reasons_to_rebuild(catalogue):
        _say_stale("The index needs a rebuild:", reasons)
        if rebuild:
            say(run_rebuild(catalogue))
        else:
            say("Run 'panizzi rebuild'. Searches go on with the present index meanwhile.")
    elif version:
        say("It is in effect; no rebuild is needed.")


@dictionary.command()
def versions() -> None:
    """List the stored versions."""
    for each in version_history(open_catalogue()):
        changed = ", ".join(each.changed_files) or "as shipped"
        say(f"{each.number:>3}  {each.applied_at:%Y-%m-%d %H:%M} UTC  {changed}")


def _say_stale(opening: str, stale: Sequence[Stale]) -> None:
    if stale:
        say("\n  ".join([opening, *map(str, stale)]))
