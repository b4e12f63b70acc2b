"""mapping and rebuild."""

import click

from app.cli.terminal import counted, open_catalogue, progress_bars, say, say_json
from app.context import Catalogue
from app.search.rebuilding import rebuild
from mappings.elasticsearch_mapping import compile_index


@click.command()
def mapping() -> None:
    """Write the Elasticsearch settings and mappings that the dictionary compiles to."""
    say_json(compile_index(open_catalogue().layout()))


@click.command("rebuild")
def rebuild_command() -> None:
    """Build a new index from the stored records, and swap it in when it is whole."""
    run_rebuild(open_catalogue())


def run_rebuild(catalogue: Catalogue) -> None:
    with progress_bars() as progress:
        count = rebuild(catalogue, progress)
    say(f"The new index is live, with {counted(count, 'record')}.")
