"""The `limit`, `offset` and `cursor` of a search.

A cursor goes on after the sort values of the last hit, so writes between two pages neither repeat
nor skip another record. Scores move with every write: by relevance, it goes on at a named record.
"""

import base64
import hashlib
from dataclasses import replace
from typing import Annotated, NamedTuple

import msgspec

from analyzers.phrasing import gettext, thousands
from app.errors import Conflict, InvalidRequest
from app.search.engines.interface import EngineQuery, EngineResult, Order
from app.search.limits import LARGEST_PAGE
from app.search.live import LiveIndex
from app.search.requests import SearchRequest
from mappings.layout import KEY

LARGEST_OFFSET = 10**9

_NEARBY = 4000
"""How many places a hit may move between two pages by relevance, and still be found."""
_CHECK_LENGTH = 6

_Key = Annotated[int, msgspec.Meta(ge=0, le=2**62)]
_Score = Annotated[float, msgspec.Meta(ge=0, le=1e30)]


class Position(msgspec.Struct, array_like=True, forbid_unknown_fields=True):
    """Where a page starts."""

    offset: Annotated[int, msgspec.Meta(ge=0, le=LARGEST_OFFSET)]
    index: str = ""
    """Which engine and dictionary made the sort values."""
    after: list[_Key | _Score | str | None] | None = None
    first_key: _Key = 0

    def fits(self, order: Order) -> bool:
        if self.after is None:
            return True
        first = (float,) if order.field is None else (str, type(None))
        kinds = [(int,)] if order.field == KEY else [first, (int,)]
        return len(self.after) == len(kinds) and all(map(isinstance, self.after, kinds))


class Page(NamedTuple):
    found: EngineResult
    offset: int
    cursor: str | None
    """For the next page, if there is one."""


def find_page(index: LiveIndex, request: SearchRequest, query: EngineQuery) -> Page:
    start, limit = _start(index, request, query.order), request.limit
    # One hit more tells whether a page follows; the total does not, once records have come or gone.
    query = replace(query, limit=limit and limit + 1, offset=start.offset, after=start.after)
    found = index.search(query)
    if query.order.field is None and start.first_key and start.first_key not in found.keys[:1]:
        query = replace(query, offset=_place_of(index, query, start.first_key), after=None)
        found = index.search(query)
    if len(found.keys) <= limit:
        return Page(found, query.offset, None)
    after = found.sort_values[limit - 1] if found.sort_values else None
    end = Position(query.offset + limit, index.sort_basis, after, found.keys[limit])
    return Page(replace(found, keys=found.keys[:limit]), query.offset, as_cursor(end, request))


def as_cursor(position: Position, request: SearchRequest) -> str:
    data = msgspec.json.encode(position)
    return base64.urlsafe_b64encode(_check(data, request) + data).decode().rstrip("=")


def _start(index: LiveIndex, request: SearchRequest, order: Order) -> Position:
    if not 0 <= request.limit <= LARGEST_PAGE:
        raise InvalidRequest(
            gettext(
                "The limit must be from 0 to %(most)s. Page for more hits.",
                most=thousands(LARGEST_PAGE),
            )
        )
    if not 0 <= request.offset <= LARGEST_OFFSET:
        raise InvalidRequest(
            gettext("The offset must be from 0 to %(most)s.", most=thousands(LARGEST_OFFSET))
        )
    if not request.cursor:
        return Position(request.offset)
    if request.offset:
        raise InvalidRequest(gettext("Give a cursor or an offset, not both."))
    position = _from_cursor(request.cursor, request)
    if position and position.index != index.sort_basis:
        raise Conflict(
            gettext("The index has been rebuilt with other rules. Start without a cursor.")
        )
    if not position or not position.fits(order):
        raise InvalidRequest(
            gettext("The cursor does not belong to this search. Start without one.")
        )
    return position


def _from_cursor(cursor: str, request: SearchRequest) -> Position | None:
    try:
        raw = base64.urlsafe_b64decode(cursor + "==")
        check, data = raw[:_CHECK_LENGTH], raw[_CHECK_LENGTH:]
        return msgspec.json.decode(data, type=Position) if check == _check(data, request) else None
    except (ValueError, msgspec.DecodeError):
        return None


def _check(data: bytes, request: SearchRequest) -> bytes:
    """Against mistakes. It needs no secret, for a forged cursor is only another place to start."""
    asked = request.query, request.syntax, request.index, request.sort
    narrowings = map(sorted, (request.restrictions, request.filters, request.headings))
    search = ascii([*asked, request.database, request.partial, *narrowings])
    return hashlib.sha256(data + search.encode()).digest()[:_CHECK_LENGTH]


def _place_of(index: LiveIndex, query: EngineQuery, key: int) -> int:
    """Where that hit is now; where it was, if it has gone."""
    first = max(query.offset - _NEARBY, 0)
    size = query.offset + _NEARBY - first
    keys = index.search(EngineQuery(query.condition, query.order, size, first)).keys
    return first + keys.index(key) if key in keys else query.offset
