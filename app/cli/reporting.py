"""print and statistics."""

from itertools import zip_longest
from textwrap import wrap
from typing import Any

import click

from app.catalogue.printing import print_list
from app.catalogue.statistics import read_statistics
from app.cli.options import selection_options, syntax_option
from app.cli.searching import searchable_catalogue
from app.cli.terminal import json_option, open_catalogue, say, say_json
from app.search.requests import SearchRequest
from mappings.dictionary.model import RELEVANCE

_LINE, _NARROWEST, _LONGEST_BAR = 100, 8, 40


@click.command("print")
@click.argument("name", metavar="LIST")
@click.argument("words", metavar="[QUERY]", nargs=-1)
@syntax_option
@selection_options
@click.option("--sort", default=RELEVANCE, help="Default: the list's own order.")
def print_command(name: str, words: tuple[str, ...], **options: Any) -> None:
    """Write the records that match QUERY as one of the dictionary's print lists."""
    printed = print_list(
        searchable_catalogue(), name, SearchRequest(query=" ".join(words), **options)
    )
    shares = [width for _, width in printed.columns]
    rest = (100 - sum(filter(None, shares))) // max(1, shares.count(None))
    widths = [max(_NARROWEST, (share or rest) * _LINE // 100 - 2) for share in shares]
    say("\n".join(filter(None, [printed.title, printed.header])) + "\n")
    for row in ([[heading] for heading, _ in printed.columns], *printed.rows):
        cells = (
            [part for line in cell for part in wrap(line, width)]
            for cell, width in zip(row, widths, strict=True)
        )
        for parts in zip_longest(*cells, fillvalue=""):
            say("  ".join(map(str.ljust, parts, widths)).rstrip())
    if printed.footer:
        say(f"\n{printed.footer}")


@click.command()
@click.argument("counters", metavar="[COUNTER]...", nargs=-1)
@click.option("--since", default="", help="The first period, such as 2024 or 2024-05.")
@click.option("--until", default="", help="The last period.")
@json_option
def statistics(counters: tuple[str, ...], since: str, until: str, as_json: bool) -> None:
    """Show what the counters have counted, by period and location."""
    catalogue = open_catalogue()
    found = [
        read_statistics(catalogue, name, since, until)
        for name in counters or catalogue.dictionary().counters
    ]
    if as_json:
        say_json({each.name: [count._asdict() for count in each.counts] for each in found})
        return
    for each in found:
        say(f"{each.name}: {each.counter.wording.text()}")
        rows = [
            (p, label, totals[p])
            for p in each.periods
            for label, totals in each.series.items()
            if totals[p]
        ]
        highest = max((total for _, _, total in rows), default=0)
        for period, label, total in rows:
            say(
                f"  {period}  {label:<20} {total:>9,}  "
                f"{'#' * max(1, _LONGEST_BAR * total // highest)}"
            )
