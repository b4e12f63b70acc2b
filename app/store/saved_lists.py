"""Named lists of records, each of one user."""

from collections.abc import Iterable, Sequence
from datetime import datetime
from typing import NamedTuple

import sqlalchemy as sa

from app.store.personal_tables import saved_lists, saved_records
from app.store.tables import in_chunks, now


class SavedList(NamedTuple):
    number: int
    name: str
    changed_at: datetime
    size: int


def read_lists(connection: sa.Connection, user: str) -> list[SavedList]:
    """The one that was changed last comes first."""
    lists = saved_lists.c
    size = sa.select(sa.func.count()).where(saved_records.c.list == lists.number).scalar_subquery()
    query = sa.select(lists.number, lists.name, lists.changed_at, size)
    query = query.where(lists.user_name == user).order_by(lists.changed_at.desc())
    return list(map(SavedList._make, connection.execute(query)))


def add_list(connection: sa.Connection, user: str, name: str) -> SavedList:
    statement = sa.insert(saved_lists).values(user_name=user, name=name, changed_at=(at := now()))
    number = connection.execute(statement.returning(saved_lists.c.number)).scalar_one()
    return SavedList(number, name, at, 0)


def update_list(connection: sa.Connection, number: int, **changes: str) -> None:
    statement = sa.update(saved_lists).where(saved_lists.c.number == number)
    connection.execute(statement.values(changed_at=now(), **changes))


def remove_list(connection: sa.Connection, number: int) -> None:
    connection.execute(sa.delete(saved_lists).where(saved_lists.c.number == number))


def read_keys(connection: sa.Connection, number: int) -> list[int]:
    """In the order in which they were added."""
    query = sa.select(saved_records.c.record_key).where(saved_records.c.list == number)
    return list(connection.scalars(query.order_by(saved_records.c.position)))


def add_keys(connection: sa.Connection, number: int, keys: Sequence[int]) -> None:
    last = sa.select(sa.func.max(saved_records.c.position)).where(saved_records.c.list == number)
    numbered = enumerate(keys, (connection.scalar(last) or 0) + 1)
    if rows := [{"list": number, "record_key": key, "position": n} for n, key in numbered]:
        connection.execute(sa.insert(saved_records), rows)
    update_list(connection, number)


def remove_keys(connection: sa.Connection, number: int, keys: Iterable[int]) -> int:
    statement = sa.delete(saved_records).where(saved_records.c.list == number)
    update_list(connection, number)
    return sum(
        connection.execute(statement.where(saved_records.c.record_key.in_(chunk))).rowcount
        for chunk in in_chunks(keys)
    )
