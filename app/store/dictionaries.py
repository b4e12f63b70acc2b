"""Versions of the dictionary, each as the text of its files."""

from collections.abc import Mapping
from datetime import datetime
from typing import NamedTuple

import sqlalchemy as sa

from app.store.tables import dictionary_versions, now

NEWEST_VERSION = sa.select(sa.func.max(dictionary_versions.c.version))


class StoredVersion(NamedTuple):
    version: int
    applied_at: datetime
    applied_by: str | None
    files: dict[str, str]


def newest_version(connection: sa.Connection) -> int:
    """0 where there is none yet."""
    return connection.scalar(NEWEST_VERSION) or 0


def add_version(
    connection: sa.Connection, files: Mapping[str, str], actor: str | None = None
) -> int:
    version = newest_version(connection) + 1
    row = {"version": version, "applied_at": now(), "applied_by": actor, "files": dict(files)}
    connection.execute(sa.insert(dictionary_versions).values(row))
    return version


def read_files(connection: sa.Connection, version: int) -> dict[str, str] | None:
    query = sa.select(dictionary_versions.c.files).where(dictionary_versions.c.version == version)
    files: dict[str, str] | None = connection.scalar(query)
    return files


def list_versions(
    connection: sa.Connection, first: int = 1, last: int | None = None
) -> list[StoredVersion]:
    number = dictionary_versions.c.version
    query = sa.select(dictionary_versions).where(
        number.between(first, last or NEWEST_VERSION.scalar_subquery())
    )
    return list(map(StoredVersion._make, connection.execute(query.order_by(number))))
