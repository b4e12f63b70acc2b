"""explain."""

from dataclasses import asdict
from typing import Any

import click

from app.cli.options import selection_options, syntax_option
from app.cli.searching import searchable_catalogue
from app.cli.terminal import json_option, say, say_json
from app.search.explaining.service import explain
from app.search.requests import SearchRequest

_MARKS = {True: "yes", False: "NO ", None: " - "}


@click.command("explain")
@click.argument("words", metavar="QUERY", nargs=-1)
@click.argument("record_id", metavar="ID")
@syntax_option
@selection_options
@json_option
def explain_command(words: tuple[str, ...], record_id: str, as_json: bool, **options: Any) -> None:
    """Say why the record ID matches QUERY, or does not."""
    request = SearchRequest(query=" ".join(words), **options)
    explanation = explain(searchable_catalogue(), request, record_id)
    if as_json:
        say_json(asdict(explanation))
        return
    verdict = "matches" if explanation.matches else "does not match"
    say(f"{explanation.id} “{explanation.title or '[No title]'}” {verdict}.\n")
    for finding in explanation.findings:
        for level, each in finding.flattened():
            say(f"{'    ' * level}{_MARKS[each.holds]} {each.text}")
    for note in explanation.notes:
        say(f"\n{note}")
