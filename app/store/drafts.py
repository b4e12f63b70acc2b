"""The draft of the dictionary. There is at most one, which all administrators share."""

from datetime import datetime
from typing import Any, NamedTuple

import sqlalchemy as sa

from app.store.tables import dictionary_draft


class StoredDraft(NamedTuple):
    based_on: int
    files: dict[str, str | None]
    """Those that differ from that version; None for one that is removed."""
    clashes: list[list[Any]]
    """Each is a file and a path in it, which a later version has changed too."""
    changed_by: str
    changed_at: datetime


def read_draft(connection: sa.Connection) -> StoredDraft | None:
    query = sa.select(*(dictionary_draft.c[name] for name in StoredDraft._fields))
    row = connection.execute(query).first()
    return StoredDraft._make(row) if row else None


def write_draft(connection: sa.Connection, draft: StoredDraft | None) -> None:
    connection.execute(sa.delete(dictionary_draft))
    if draft:
        connection.execute(sa.insert(dictionary_draft).values(draft._asdict()))
