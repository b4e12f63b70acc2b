"""Files of the data folder that other hosts need too, in pieces."""

from datetime import datetime
from typing import Any

import sqlalchemy as sa

from app.store.load_tables import shared_files
from app.store.tables import now


def add_piece(
    connection: sa.Connection, name: str, piece: int, data: bytes, fingerprint: str | None = None
) -> None:
    """The last piece has the fingerprint. Until it is there, the file is not."""
    row = {"name": name, "piece": piece, "data": data, "fingerprint": fingerprint}
    connection.execute(sa.insert(shared_files).values(shared_at=now(), **row))


def whole_files(connection: sa.Connection, prefix: str) -> dict[str, tuple[int, str]]:
    """By name, how many pieces each has, and its fingerprint."""
    columns = shared_files.c.name, shared_files.c.piece, shared_files.c.fingerprint
    query = sa.select(*columns).where(_under(prefix), shared_files.c.fingerprint.is_not(None))
    return {name: (last + 1, known) for name, last, known in connection.execute(query)}


def read_piece(connection: sa.Connection, name: str, piece: int) -> bytes:
    query = sa.select(shared_files.c.data).filter_by(name=name, piece=piece)
    return bytes(connection.execute(query).scalar_one())


def names_from_before(connection: sa.Connection, prefix: str, moment: datetime) -> list[str]:
    query = sa.select(shared_files.c.name).where(_under(prefix), shared_files.c.shared_at < moment)
    return list(connection.scalars(query.distinct()))


def remove_file(connection: sa.Connection, name: str) -> None:
    connection.execute(sa.delete(shared_files).filter_by(name=name))


def _under(prefix: str) -> Any:
    return shared_files.c.name.startswith(prefix, autoescape=True)
