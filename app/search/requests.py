"""What callers ask for."""

from collections.abc import Sequence, Set
from dataclasses import dataclass, fields
from typing import Any

from analyzers.phrasing import gettext, gettext_noop
from app.errors import InvalidRequest
from mappings.dictionary.model import RELEVANCE, Audience

Pair = tuple[str, str]
"""The name of a facet, restriction or browse index, and a value of it."""

_HOW_TO_WRITE = {
    "filter": gettext_noop("Write the filter '%(text)s' as facet=value, such as language=eng."),
    "restriction": gettext_noop(
        "Write the restriction '%(text)s' as name=value, such as published_from=1990."
    ),
    "heading": gettext_noop("Write the heading '%(text)s' as index=heading, such as subject=Bees."),
}


@dataclass(frozen=True, kw_only=True)
class Selection:
    """The records among which a caller searches or browses."""

    audience: Audience = "opac"
    groups: Set[str] | None = None
    """Those of a member of staff whom the databases' rights bind."""
    database: str | None = None
    """A name or number, or a virtual file; without one, every bibliographic database."""
    partial: str | None = None
    restrictions: Sequence[Pair] = ()
    """A record needs one of the values of each restriction."""
    filters: Sequence[Pair] = ()
    headings: Sequence[Pair] = ()
    language: str = "en"
    """The language of wordings."""

    def selection(self) -> dict[str, Any]:
        """As arguments for another request."""
        return {field.name: getattr(self, field.name) for field in fields(Selection)}


@dataclass(frozen=True)
class Row:
    """A line of the advanced search form."""

    text: str = ""
    index: str = ""
    match: str = "all"
    operator: str = "and"
    """How it joins all that is above it."""


@dataclass(frozen=True, kw_only=True)
class SearchRequest(Selection):
    query: str = ""
    syntax: str = "simple"
    index: str | None = None
    """The index for words with none before them, in place of the dictionary's default."""
    rows: Sequence[Row] = ()
    combined: Sequence[tuple[str, "SearchRequest"]] = ()
    """Other searches, each after the operator that joins it to those before it."""
    sort: str = RELEVANCE
    limit: int = 20
    offset: int = 0
    cursor: str | None = None
    with_facets: bool = True
    with_histograms: bool = False
    with_cells: bool = False
    """Whether hits get their values for the sorts that are columns."""
    with_correction: bool = False
    """Whether to look for another spelling where there are no hits."""


def parse_pairs(kind: str, texts: Sequence[str]) -> tuple[Pair, ...]:
    pairs = []
    for text in texts:
        name, equals, value = text.partition("=")
        if not equals or not value:
            raise InvalidRequest(gettext(_HOW_TO_WRITE[kind], text=text))
        pairs.append((name.strip(), value))
    return tuple(dict.fromkeys(pairs))
