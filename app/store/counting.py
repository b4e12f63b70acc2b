"""Automatic numbers and statistics counters."""

from collections.abc import Collection, Mapping
from typing import NamedTuple

import sqlalchemy as sa

from app.store.tables import counts, sequences, upsert


class Count(NamedTuple):
    period: str
    location: str
    key: str
    total: int


def last_number(connection: sa.Connection, name: str) -> int | None:
    query = sa.select(sequences.c.last_number).where(sequences.c.name == name)
    last: int | None = connection.scalar(query)
    return last


def use_number(connection: sa.Connection, name: str, number: int) -> None:
    statement = upsert(connection, sequences).values(name=name, last_number=number)
    connection.execute(
        statement.on_conflict_do_update(index_elements=["name"], set_={"last_number": number})
    )


def add_counts(connection: sa.Connection, added: Mapping[tuple[object, ...], int]) -> None:
    """By counter, period, database, location and key."""
    names = ["counter", "period", "database", "location", "key"]
    statement = upsert(connection, counts)
    adding = statement.on_conflict_do_update(
        index_elements=names, set_={"total": counts.c.total + statement.excluded.total}
    )
    if added:
        connection.execute(
            adding, [dict(zip(names, place, strict=True), total=n) for place, n in added.items()]
        )


def read_counts(connection: sa.Connection, counter: str, databases: Collection[int]) -> list[Count]:
    place = counts.c.period, counts.c.location, counts.c.key
    query = sa.select(*place, sa.cast(sa.func.sum(counts.c.total), sa.BigInteger)).group_by(*place)
    query = query.where(counts.c.counter == counter, counts.c.database.in_(databases))
    return sorted(map(Count._make, connection.execute(query)))
