"""Loads, with what was said about their files and records."""

from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass
from datetime import datetime
from typing import Literal, NamedTuple

import sqlalchemy as sa

from app.store.tables import load_messages, loads, now


@dataclass
class Counts:
    created: int = 0
    updated: int = 0
    skipped: int = 0
    """Stored already, and unchanged."""
    rejected: int = 0
    warnings: int = 0

    @property
    def read(self) -> int:
        return self.created + self.updated + self.skipped + self.rejected


class Load(NamedTuple):
    number: int
    started_at: datetime
    finished_at: datetime | None
    files: list[str]
    counts: Counts


class Message(NamedTuple):
    file: int
    """A position in the load's files."""
    kind: Literal["warning", "violation", "rejected", "unreadable"]
    """A violation is a warning that a record breaks a rule of its format."""
    record_number: int | None
    byte_offset: int | None
    text: str
    data: bytes | None = None
    """The bytes of a rejected record."""


def start_load(connection: sa.Connection, files: Sequence[str]) -> int:
    row = {"started_at": now(), "files": list(files), "counts": asdict(Counts())}
    return int(
        connection.execute(sa.insert(loads).values(row).returning(loads.c.number)).scalar_one()
    )


def record_batch(
    connection: sa.Connection, load: int, counts: Counts, messages: Sequence[Message]
) -> None:
    connection.execute(sa.update(loads).where(loads.c.number == load).values(counts=asdict(counts)))
    if messages:
        rows = [{**m._asdict(), "load": load, "text": _printable(m.text)} for m in messages]
        connection.execute(sa.insert(load_messages), rows)


def _printable(text: str) -> str:
    # A message may quote a damaged record, and PostgreSQL stores no NUL in text.
    return text if text.isprintable() else "".join(c if c.isprintable() else "\ufffd" for c in text)


def finish_load(connection: sa.Connection, load: int) -> None:
    connection.execute(sa.update(loads).where(loads.c.number == load).values(finished_at=now()))


def read_loads(connection: sa.Connection, number: int | None = None) -> list[Load]:
    query = sa.select(loads).order_by(loads.c.number)
    if number is not None:
        query = query.where(loads.c.number == number)
    return [
        Load(row.number, row.started_at, row.finished_at, row.files, Counts(**row.counts))
        for row in connection.execute(query)
    ]


def read_messages(connection: sa.Connection, load: int) -> Iterator[Message]:
    """In the order in which they arose, without the rejected bytes."""
    columns = [load_messages.c[name] for name in Message._fields if name != "data"]
    query = sa.select(*columns).where(load_messages.c.load == load).order_by(load_messages.c.number)
    for row in connection.execute(query.execution_options(yield_per=1000)):
        yield Message(*row)


def read_rejected_bytes(connection: sa.Connection, load: int, file: int) -> Iterator[bytes]:
    query = (
        sa.select(load_messages.c.data)
        .where(load_messages.c.load == load, load_messages.c.file == file)
        .where(load_messages.c.kind == "rejected")
        .order_by(load_messages.c.number)
    )
    yield from connection.scalars(query.execution_options(yield_per=100))
