"""search."""

from typing import Any

import click

from app.authorities.following import work_off
from app.cli.options import selection_options, syntax_option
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
from app.jobs.linking import open_linking
from app.search.as_json import result_as_json
from app.search.generations import catch_up
from app.search.highlighting import Highlighted
from app.search.hits import Hit
from app.search.requests import SearchRequest
from app.search.service import SearchResult, search
from mappings.dictionary.model import RELEVANCE

_VALUES_A_FACET = 5


def catch_up_visibly(catalogue: Catalogue, patience: float) -> None:
    with progress_bars() as progress:
        catch_up(catalogue, progress, patience=patience)


def searchable_catalogue() -> Catalogue:
    """Caught up, so that a command finds what is stored also where no worker runs."""
    catalogue = open_catalogue()
    if not open_linking(catalogue):
        with progress_bars() as progress:
            work_off(catalogue, progress)
    catch_up_visibly(catalogue, patience=0)
    return catalogue


def warn_if_behind(up_to_date: bool) -> None:
    if not up_to_date:
        warn("Records are being indexed, so some may not be found yet.")


@click.command("search")
@click.argument("words", metavar="QUERY", nargs=-1)
@syntax_option
@selection_options
@click.option("--sort", default=RELEVANCE, show_default=True, help="A leading - reverses it.")
@click.option("--limit", type=int, default=20, show_default=True, help="The most hits to show.")
@click.option("--offset", type=int, default=0, help="Hits to skip.")
@click.option("--cursor", help="The `next` of the page before, in place of an offset.")
@json_option
def search_command(words: tuple[str, ...], as_json: bool, **options: Any) -> None:
    """Search as staff.

    QUERY has words, "a phrase", trunc*, wom?n, title:(two words), AND, OR, NOT and brackets.
    An empty query matches everything. In CCL: TIT=water AND YEA=2000 < 2005. In CQL:
    dc.title all "water quality" sortBy dc.date.
    """
    request = SearchRequest(query=" ".join(words), with_correction=True, **options)
    result = search(searchable_catalogue(), request)
    warn_if_behind(result.up_to_date)
    if as_json:
        say_json(result_as_json(result))
    else:
        _say_result(result)


def _say_result(result: SearchResult) -> None:
    end = result.offset + len(result.hits)
    shown = f", {result.offset + 1:,} to {end:,}" if 0 < len(result.hits) < result.total else ""
    say(f"{counted(result.total, 'record')}{shown}")
    if better := result.correction:
        say(f"Did you mean: {better.query} ({counted(better.total, 'record')})")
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
