"""browse and suggest."""

import shlex
from typing import Any

import click

from app.cli.options import selection_options
from app.cli.searching import searchable_catalogue, warn_if_behind
from app.cli.terminal import json_option, say, say_json
from app.search.as_json import browse_as_json, entry_as_json
from app.search.browsing import BrowseRequest, browse
from app.search.headings import Entry
from app.search.suggestions import SuggestRequest, suggest_headings


@click.command("browse")
@click.argument("index")
@click.argument("words", metavar="[FROM]", nargs=-1)
@selection_options
@click.option("--limit", type=int, default=20, show_default=True, help="The most headings.")
@click.option("--before", type=int, default=0, help="How many of them are to come before FROM.")
@json_option
def browse_command(words: tuple[str, ...], as_json: bool, **options: Any) -> None:
    """List the headings of INDEX in filing order, with their numbers of records.

    FROM is a heading or its beginning, or the `previous` or `next` of a page.
    """
    result = browse(searchable_catalogue(), BrowseRequest(start=" ".join(words), **options))
    warn_if_behind(result.up_to_date)
    if as_json:
        say_json(browse_as_json(result))
        return
    lines = list(map(_line, result.entries))
    if lines and result.position is not None and not result.found:
        lines.insert(result.position, f"{'>':>7}  Your entry would be here.")
    say("\n".join(lines) or "There are no headings from there on.")
    for label, start in (("Previous", result.previous), ("Next", result.next)):
        if start:
            say(f"{label} page: FROM {shlex.quote(start)}")


@click.command("suggest")
@click.argument("words", metavar="TEXT", nargs=-1)
@selection_options
@click.option("--index", help="The index that will be searched.")
@click.option("--limit", type=int, default=8, show_default=True, help="The most headings.")
@json_option
def suggest_command(words: tuple[str, ...], as_json: bool, **options: Any) -> None:
    """Show the headings that a search box suggests for TEXT."""
    entries = suggest_headings(
        searchable_catalogue(), SuggestRequest(text=" ".join(words), **options)
    )
    if as_json:
        say_json({"suggestions": list(map(entry_as_json, entries))})
    else:
        say("\n".join(f"{_line(each)}  [{each.index}]" for each in entries) or "No suggestions.")


def _line(entry: Entry) -> str:
    full = f"  ({entry.full_heading})" if entry.full_heading != entry.heading else ""
    references = "".join(
        f"\n{'':>11}{r.kind.replace('_', ' ')}: {r.heading} ({r.records:,})"
        for r in entry.references
    )
    return f"{'' if entry.see else f'{entry.count:,}':>7}  {entry.heading}{full}{references}"
