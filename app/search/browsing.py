"""Browsing: a walk along the sorted keys of an index, with counts for just that stretch."""

from collections.abc import Sequence
from dataclasses import dataclass

from analyzers.options import is_plain
from analyzers.phrasing import gettext, thousands
from app.context import Catalogue
from app.errors import InvalidRequest
from app.search.articles import skips_articles, without_article
from app.search.headings import Entry, entries_of
from app.search.limits import LARGEST_BROWSE_PAGE, LONGEST_VALUE
from app.search.live import LiveIndex
from app.search.references import with_references
from app.search.requests import Selection
from app.search.scope import Scope
from app.search.walking import JUST_AFTER, Walk
from mappings.authorities.variants import split_see_key
from mappings.headings import filing_keys
from mappings.layout import AnalyzedField

_FROM_KEY, _UP_TO_KEY = ">=", "<="
_HEADINGS_COMPARED = 20


@dataclass(frozen=True, kw_only=True)
class BrowseRequest(Selection):
    index: str
    start: str = ""
    """A heading or its beginning, or the `previous` or `next` of a page."""
    limit: int = 20
    before: int = 0
    """How many of the entries are to come before the start."""


@dataclass(frozen=True)
class BrowseResult:
    scope: Scope
    entries: Sequence[Entry]
    position: int | None
    """How many entries come before the heading that was asked for; None where none was."""
    found: bool
    """Whether the entry at that position is that heading."""
    previous: str | None
    next: str | None
    up_to_date: bool
    skips_articles: bool
    """Whether headings of this index may file without their article."""
    shortened_start: str | None
    """The start without its article, where the page is at that."""


def browse(catalogue: Catalogue, request: BrowseRequest) -> BrowseResult:
    _check(request)
    index = LiveIndex(catalogue, request)
    field = index.scope.browse_field(request.index)
    start, limit, before = request.start, request.limit, request.before
    is_paging = start.startswith((_FROM_KEY, _UP_TO_KEY))
    walk, shortened = Walk(index, field.name), None
    if start.startswith(_UP_TO_KEY):
        key, before = start.removeprefix(_UP_TO_KEY) + JUST_AFTER, limit
    elif is_paging:
        key, before = start.removeprefix(_FROM_KEY), 0
    else:
        shortened = _shortened(index, walk, request)
        key = _key(field, shortened or start)
    earlier = walk.take(key, before + 1, backwards=True)
    shown_before = earlier[:before][::-1]
    # A page that ends at a key is not filled up, or paging back would show headings twice.
    room = 0 if start.startswith(_UP_TO_KEY) else limit - len(shown_before)
    later = walk.take(key, room + 1)
    return BrowseResult(
        scope=index.scope,
        entries=with_references(
            index, entries_of(index, request.index, dict(shown_before + later[:room]))
        ),
        position=len(shown_before) if key and not is_paging else None,
        found=not is_paging and bool(later) and split_see_key(later[0][0])[0] == key,
        previous=_UP_TO_KEY + earlier[before][0] if earlier[before:] else None,
        next=_FROM_KEY + later[room][0] if later[room:] else None,
        up_to_date=index.up_to_date,
        skips_articles=skips_articles(field),
        shortened_start=shortened,
    )


def _key(field: AnalyzedField, text: str) -> str:
    return next(iter(filing_keys(field.analyzer(), text)), "")


def _shortened(index: LiveIndex, walk: Walk, request: BrowseRequest) -> str | None:
    """The start without its article, where the heading that was meant files there."""
    field = index.scope.browse_field(request.index)
    rest = without_article(index.scope, field, request.start)
    if not rest or not (short := _key(field, rest)):
        return None
    whole = _key(field, request.start)
    as_typed = [key for key, _ in walk.take(whole, 1) if key.startswith(whole)]
    nearby = {key: n for key, n in walk.take(short, _HEADINGS_COMPARED) if key.startswith(short)}
    if whole in as_typed or not nearby:
        return None
    # Headings start both ways, as La Paz (Bolivia) and Paz do: only one with the article counts.
    shown = (_key(field, entry.heading) for entry in entries_of(index, request.index, nearby))
    return rest if not as_typed or any(key.startswith(whole) for key in shown) else None


def typed_start(start: str) -> str:
    """Empty for the `previous` or `next` of a page."""
    return "" if start.startswith((_FROM_KEY, _UP_TO_KEY)) else start


def _check(request: BrowseRequest) -> None:
    if not 1 <= request.limit <= LARGEST_BROWSE_PAGE:
        raise InvalidRequest(
            gettext("The limit must be from 1 to %(most)s.", most=thousands(LARGEST_BROWSE_PAGE))
        )
    if not 0 <= request.before < request.limit:
        raise InvalidRequest(gettext("'before' must be from 0 to one less than the limit."))
    if len(request.start) > LONGEST_VALUE:
        raise InvalidRequest(
            gettext("Browse from at most %(most)s characters.", most=LONGEST_VALUE)
        )
    if not typed_start(request.start) and not is_plain(request.start):
        raise InvalidRequest(gettext("That is not the 'previous' or 'next' of a page."))
