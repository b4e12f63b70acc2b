"""The change log: which record changed, in the order of the commits."""

from collections.abc import Sequence
from datetime import datetime
from typing import NamedTuple

import sqlalchemy as sa

from app.store.tables import catalogue, changes, records


class Change(NamedTuple):
    sequence: int
    key: int
    content: bytes | None
    """The record as it is now; None where it is gone."""
    added_at: datetime


def last_change(connection: sa.Connection) -> int:
    return int(connection.execute(sa.select(catalogue.c.last_change)).scalar_one())


def log_changes(connection: sa.Connection, keys: Sequence[int]) -> range:
    """Logs a change of each record, and gives their sequence numbers."""
    first = last_change(connection) + 1
    sequences = range(first, first + len(keys))
    if keys:
        rows = [{"sequence": s, "record_key": key} for s, key in zip(sequences, keys, strict=True)]
        connection.execute(sa.insert(changes), rows)
        connection.execute(sa.update(catalogue).values(last_change=sequences[-1]))
    return sequences


def read_changes(connection: sa.Connection, after: int, up_to: int) -> list[Change]:
    """The changes in that range, but for those that a later one has overtaken."""
    query = (
        sa.select(changes.c.sequence, changes.c.record_key, records.c.content, records.c.added_at)
        .outerjoin(records, records.c.key == changes.c.record_key)
        .where(changes.c.sequence > after, changes.c.sequence <= up_to)
        .where(sa.or_(records.c.change.is_(None), records.c.change == changes.c.sequence))
        .order_by(changes.c.sequence)
    )
    return list(map(Change._make, connection.execute(query)))
