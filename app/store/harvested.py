"""Which record each identifier of a harvested repository stands for."""

from collections.abc import Collection, Iterable
from typing import NamedTuple

import sqlalchemy as sa

from app.store.load_tables import harvested
from app.store.tables import records, upsert


class Harvested(NamedTuple):
    digest: int
    record_key: int
    is_its_origin: bool
    """Whether the record was made of it, and not just matched."""
    is_withdrawn: bool = False


def find_harvested(connection: sa.Connection, digests: Collection[int]) -> dict[int, Harvested]:
    """By digest, with the other identifiers of the same records, where those still exist."""
    keys = sa.select(harvested.c.record_key).where(harvested.c.digest.in_(digests))
    query = sa.select(harvested).join(records, records.c.key == harvested.c.record_key)
    found = connection.execute(query.where(harvested.c.record_key.in_(keys.correlate(None))))
    return {row.digest: Harvested._make(row) for row in found}


def note_harvested(connection: sa.Connection, entries: Iterable[Harvested]) -> None:
    if rows := [each._asdict() for each in entries]:
        statement = upsert(connection, harvested)
        changes = {name: statement.excluded[name] for name in Harvested._fields[1:]}
        connection.execute(
            statement.on_conflict_do_update(index_elements=["digest"], set_=changes), rows
        )
