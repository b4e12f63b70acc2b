"""Versions of the dictionary, each as the text of its files."""

from collections.abc import Mapping
from datetime import datetime

import sqlalchemy as sa

from app.store.tables import dictionary_versions, now

NEWEST_VERSION = sa.select(sa.func.max(dictionary_versions.c.version))


def newest_version(connection: sa.Connection) -> int:
    """0 where there is none yet."""
    return connection.scalar(NEWEST_VERSION) or 0


def add_version(connection: sa.Connection, files: Mapping[str, str]) -> int:
    version = newest_version(connection) + 1
    row = {"version": version, "applied_at": now(), "files": dict(files)}
    connection.execute(sa.insert(dictionary_versions).values(row))
    return version


def read_files(connection: sa.Connection, version: int) -> dict[str, str] | None:
    query = sa.select(dictionary_versions.c.files).where(dictionary_versions.c.version == version)
    files: dict[str, str] | None = connection.scalar(query)
    return files


def list_versions(connection: sa.Connection) -> list[tuple[int, datetime, dict[str, str]]]:
    query = sa.select(dictionary_versions).order_by(dictionary_versions.c.version)
    return [(row.version, row.applied_at, row.files) for row in connection.execute(query)]
