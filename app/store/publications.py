"""Which records the public has been able to see. A harvester has to hear when one is withdrawn."""

from collections.abc import Iterable
from datetime import UTC, date, datetime, timedelta
from typing import NamedTuple

import sqlalchemy as sa

from app.store.tables import (
    TECHNICAL_COLUMNS,
    dictionary_versions,
    in_chunks,
    now,
    once_public,
    records,
    upsert,
)
from mappings.technical_data import TechnicalData


class Standing(NamedTuple):
    key: int
    technical: TechnicalData | None
    changed_at: datetime | None
    left_at: datetime | None
    """When a version that the public could see was last replaced by a hidden one, or deleted."""

    @property
    def is_public(self) -> bool:
        return bool(self.technical and not self.technical.why_hidden(date.today()))


def has_been_public(technical: TechnicalData, changed_at: datetime) -> bool:
    """On any day since that version was stored."""
    stored_on = changed_at.replace(tzinfo=UTC).astimezone().date()
    first_day = max(stored_on, technical.opac_from or date.min)
    return first_day <= date.today() and not technical.why_hidden(first_day)


def note_leaving(connection: sa.Connection, keys: Iterable[int]) -> None:
    """For records that are about to be hidden or deleted."""
    query = sa.select(records.c.key, records.c.changed_at, *TECHNICAL_COLUMNS)
    for chunk in in_chunks(keys):
        rows = [
            {"record_key": row.key, "left_at": now()}
            for row in connection.execute(query.where(records.c.key.in_(chunk)))
            if has_been_public(TechnicalData._make(row[2:]), row.changed_at)
        ]
        if rows:
            statement = upsert(connection, once_public)
            changes = {"left_at": statement.excluded.left_at}
            connection.execute(
                statement.on_conflict_do_update(index_elements=["record_key"], set_=changes), rows
            )


def standings(
    connection: sa.Connection, keys: range, since: datetime | None, limit: int
) -> list[Standing]:
    """The first in that range, among which are all that may have changed for the public since."""
    present = sa.select(records.c.key).where(records.c.key.between(keys.start, keys.stop - 1))
    left = sa.select(once_public.c.record_key).where(
        once_public.c.record_key.between(keys.start, keys.stop - 1)
    )
    if since:
        # An OPAC date changes a record for the public with no write.
        day = max(since.date(), date.min + timedelta(days=2)) - timedelta(days=2)
        dated = records.c.opac_from >= day, records.c.opac_until >= day
        present = present.where(sa.or_(records.c.changed_at >= since, *dated))
        left = left.where(once_public.c.left_at >= since)
    chosen = sorted(
        {
            *connection.scalars(present.order_by(records.c.key).limit(limit)),
            *connection.scalars(left.order_by(once_public.c.record_key).limit(limit)),
        }
    )[:limit]
    query = sa.select(records.c.key, records.c.changed_at, *TECHNICAL_COLUMNS)
    rows = connection.execute(query.where(records.c.key.in_(chosen)))
    stored = {row.key: (TechnicalData._make(row[2:]), row.changed_at) for row in rows}
    left_at = dict[int, datetime](
        connection.execute(sa.select(once_public).where(once_public.c.record_key.in_(chosen))).all()
    )
    both = ((key, stored.get(key, (None, None))) for key in chosen)
    return [Standing(key, own, changed_at, left_at.get(key)) for key, (own, changed_at) in both]


def start_of_the_catalogue(connection: sa.Connection) -> datetime:
    started: datetime = connection.execute(
        sa.select(sa.func.min(dictionary_versions.c.applied_at))
    ).scalar_one()
    return started
