"""The `limit`, `offset` and `cursor` of a search."""

import base64
from typing import Annotated, Self

import msgspec

from app.errors import InvalidRequest
from app.search.engines.interface import Order
from app.search.limits import LARGEST_PAGE
from mappings.layout import KEY

LARGEST_OFFSET = 10**9

_Key = Annotated[int, msgspec.Meta(ge=0, le=2**62)]


class Position(msgspec.Struct, array_like=True):
    """Where a page starts. As text it is the cursor, which callers treat as opaque."""

    offset: Annotated[int, msgspec.Meta(ge=0, le=LARGEST_OFFSET)]
    sort: str
    after: list[_Key | float | str | None] | None = None

    def as_cursor(self) -> str:
        return base64.urlsafe_b64encode(msgspec.json.encode(self)).decode().rstrip("=")

    @classmethod
    def from_cursor(cls, cursor: str, sort: str, order: Order) -> Self:
        try:
            position = msgspec.json.decode(base64.urlsafe_b64decode(cursor + "=="), type=cls)
            if position.sort == sort and position._fits(order):
                return position
        except (ValueError, msgspec.DecodeError):
            pass
        raise InvalidRequest("The cursor does not belong to this search. Start without one.")

    def _fits(self, order: Order) -> bool:
        if self.after is None:
            return True
        first = (float,) if order.field is None else (str, type(None))
        kinds = [(int,)] if order.field == KEY else [first, (int,)]
        return len(self.after) == len(kinds) and all(map(isinstance, self.after, kinds))


def start_of_page(limit: int, offset: int, cursor: str | None, sort: str, order: Order) -> Position:
    if not 0 <= limit <= LARGEST_PAGE:
        raise InvalidRequest(f"The limit must be from 0 to {LARGEST_PAGE:,}. Page for more hits.")
    if not 0 <= offset <= LARGEST_OFFSET:
        raise InvalidRequest(f"The offset must be from 0 to {LARGEST_OFFSET:,}.")
    if cursor and offset:
        raise InvalidRequest("Give a cursor or an offset, not both.")
    return Position.from_cursor(cursor, sort, order) if cursor else Position(offset, sort)
