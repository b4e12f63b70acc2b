"""The searches that a member of staff has made."""

from collections.abc import Mapping
from datetime import datetime
from typing import NamedTuple

import sqlalchemy as sa

from app.store.personal_tables import searches


class PastSearch(NamedTuple):
    number: int
    arguments: str
    """As its address has them."""
    spellings: Mapping[str, str]
    """Of the headings that narrowed it, which its address has as filing keys."""
    total: int
    searched_at: datetime


def read_searches(connection: sa.Connection, user: str, **having: object) -> list[PastSearch]:
    """The highest number first."""
    query = sa.select(*(searches.c[name] for name in PastSearch._fields))
    query = query.filter_by(user_name=user, **having).order_by(searches.c.number.desc())
    return list(map(PastSearch._make, connection.execute(query)))


def add_search(connection: sa.Connection, user: str, search: PastSearch) -> None:
    connection.execute(sa.insert(searches).values(user_name=user, **search._asdict()))


def remove_searches(connection: sa.Connection, user: str, **having: object) -> int:
    return connection.execute(sa.delete(searches).filter_by(user_name=user, **having)).rowcount
