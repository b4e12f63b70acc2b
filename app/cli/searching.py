"""search."""

from typing import Any

import click

from app.cli.terminal import (
    counted,
    json_option,
    open_catalogue,
    printable,
    progress_bars,
    say,
    say_json,
    warn,
)
from app.context import Catalogue
from app.search.as_json import result_as_json
from app.search.facets import parse_filter
from app.search.highlighting import Highlighted
from app.search.hits import Hit
from app.search.rebuilding import catch_up
from app.search.service import SearchRequest, SearchResult, search
from mappings.dictionary.model import RELEVANCE

database_option = click.option(
    "--database", help="A name or number. Default: every bibliographic database."
)
filter_option = click.option(
    "--filter",
    "filters",
    multiple=True,
    metavar="FACET=VALUE",
    callback=lambda _, __, values: list(map(parse_filter, values)),
    help="Only records with this facet value, such as language=eng. Can be repeated.",
)
syntax_option = click.option(
    "--syntax",
    type=click.Choice(["simple"]),
    default="simple",
    expose_value=False,
    help="The language of the query.",
)

_VALUES_A_FACET = 5


def catch_up_visibly(catalogue: Catalogue, *, wait: bool) -> None:
    """So that a command finds what is stored, also where no worker runs."""
    with progress_bars() as progress:
        catch_up(catalogue, progress, wait=wait)


@click.command("search")
@click.argument("words", metavar="QUERY", nargs=-1)
@syntax_option
@database_option
@filter_option
@click.option("--sort", default=RELEVANCE, show_default=True, help="A leading - reverses it.")
@click.option("--limit", type=int, default=20, show_default=True, help="The most hits to show.")
@click.option("--offset", type=int, default=0, help="Hits to skip.")
@click.option("--cursor", help="The `next` of the page before, in place of an offset.")
@json_option
def search_command(words: tuple[str, ...], as_json: bool, **options: Any) -> None:
    """Search as staff.

    QUERY has words, "a phrase", trunc*, wom?n, title:(two words), AND, OR, NOT and brackets.
    An empty query matches everything.
    """
    catalogue = open_catalogue()
    catch_up_visibly(catalogue, wait=False)
    result = search(catalogue, SearchRequest(query=" ".join(words), audience="staff", **options))
    if not result.up_to_date:
        warn("Records are being indexed, so some may not be found yet.")
    if as_json:
        say_json(result_as_json(result))
    else:
        _say_result(result)


def _say_result(result: SearchResult) -> None:
    end = result.offset + len(result.hits)
    shown = f", {result.offset + 1:,} to {end:,}" if 0 < len(result.hits) < result.total else ""
    say(f"{counted(result.total, 'record')}{shown}")
    width = max((len(hit.id) for hit in result.hits), default=0)
    for hit in result.hits:
        first, *others = _lines(hit)
        click.echo(f"\n{hit.id:<{width}}  {first}")
        for line in others:
            click.echo(f"{'':<{width}}  {line}")
    facets = {name: values for name, values in result.facets.items() if values}
    if facets and result.total > 1:
        say()
        for name, values in facets.items():
            say(
                f"{name}: "
                + "; ".join(f"{v.value} ({v.count:,})" for v in values[:_VALUES_A_FACET])
            )
    if result.cursor:
        say(f"\nFor more: --offset {end}")


def _lines(hit: Hit) -> list[str]:
    byline = " · ".join(filter(None, [_styled(hit.author), hit.summary.year]))
    context = hit.context and f"{printable(hit.context[0].text())}: {_styled(hit.context[1])}"
    return [
        _styled(hit.title) or "[No title]",
        *filter(None, [_styled(hit.script_title), byline, context]),
    ]


def _styled(text: Highlighted) -> str:
    return "".join(
        click.style(printable(part), bold=True, fg="yellow") if marked else printable(part)
        for part, marked in text.segments()
    )
