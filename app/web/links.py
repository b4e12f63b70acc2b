"""The addresses that pages link to."""

import re
from collections.abc import Mapping
from contextlib import suppress
from typing import Any
from urllib.parse import urlencode

from flask import g, request, url_for

from app.api.access import STAFF_PAGES, current_account
from app.api.current import current_catalogue
from app.errors import PanizziError
from app.search.live import current_scope
from app.search.shelves import Side, Spot
from mappings.dictionary.model import PartialIndex

PARTIAL_PAGES = "partial"
"""The catalogue's pages are registered again under this name, at /in/NAME."""

_PAGES_AROUND = 2
_WEB_ADDRESS = re.compile(r"(?:https?|ftp)://\S+", re.IGNORECASE)


def is_for_staff() -> bool:
    return request.path.split("/")[1] in ("staff", "admin")


def page_url(name: str, /, **values: Any) -> str:
    """Of a page of the catalogue: staff stay on their own side.

    The public stays in its partial index, unless `partial` names another, or is None.
    """
    if current_account():
        return url_for(f"{STAFF_PAGES}.{name}", **values)
    partial = values.pop("partial", current_partial())
    if partial and partial.lower() in public_partial_indexes():
        return url_for(f"{PARTIAL_PAGES}.{name}", part=partial.lower(), **values)
    return url_for(f"pages.{name}", **values, partial=partial)


def partial_index_url(name: str) -> str:
    """The public's start page of a partial index."""
    return url_for(f"{PARTIAL_PAGES}.home", part=name)


def public_partial_indexes() -> Mapping[str, PartialIndex]:
    if "public_partial_indexes" not in g:
        g.public_partial_indexes = {}
        # The page that says that the store is down has links too.
        with suppress(PanizziError):
            g.public_partial_indexes = current_scope(current_catalogue(), "opac").partial_indexes
    found: Mapping[str, PartialIndex] = g.public_partial_indexes
    return found


def partial_in_path() -> str | None:
    name: str | None = g.get("partial_in_path")
    return name


def current_partial() -> str | None:
    """The partial index that is the reader's catalogue. For staff, it is a choice in a form."""
    name = (partial_in_path() or request.args.get("partial", "")).lower()
    return name if name and not current_account() and name in public_partial_indexes() else None


def part_of_catalogue() -> dict[str, str]:
    """The database and partial index of this page, which stay chosen from page to page."""
    partial = request.args.get("partial") if current_account() else current_partial()
    chosen = {"database": request.args.get("database"), "partial": partial}
    return {name: value for name, value in chosen.items() if value}


def whole_catalogue_url() -> str:
    """The way out of a partial index: this page without it."""
    name = (request.endpoint or "").rpartition(".")[2]
    if request.blueprint not in ("pages", PARTIAL_PAGES):
        return page_url("home", partial=None)
    # Nothing that a reader wrote may reach url_for as a name: some of its own start with _.
    kept = [p for p in request.args.items(multi=True) if p[0] not in ("partial", "page", "hit")]
    path = page_url(name, **(request.view_args or {}), partial=None)
    return f"{path}?{urlencode(kept)}" if kept else path


def page_numbers(page: int, last: int) -> list[int | None]:
    """The first page, the last and those around this one, with None for a gap."""
    near = range(max(1, page - _PAGES_AROUND), min(last, page + _PAGES_AROUND) + 1)
    numbers: list[int | None] = []
    previous = 0
    for number in sorted({1, last, *near}):
        numbers += [None, number] if number > previous + 1 else [number]
        previous = number
    return numbers


def heading_url(index: str, heading: str, part: Mapping[str, str | None]) -> str:
    phrase = re.sub('["“”„]', " ", heading)
    return page_url("results", q=f'"{phrase}"', index=index, **part)


def shelf_url(spot: Spot, side: Side = "around", /, **part: str | None) -> str:
    where = {"place": spot.place, "from": spot.shelfmark or None, "record": spot.record_id}
    return page_url(
        "shelf", browsed=spot.order, **where, side=None if side == "around" else side, **part
    )


def is_web_address(text: str) -> bool:
    return bool(_WEB_ADDRESS.fullmatch(text))
