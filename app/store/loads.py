"""Loads, with what was said about their files and records."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from typing import Any, Literal, NamedTuple

import msgspec
import sqlalchemy as sa

from analyzers.phrasing import gettext, gettext_noop
from app.store.load_tables import load_messages, loads
from app.store.tables import now

State = Literal["queued", "running", "interrupted", "stopped", "finished", "undoing", "undone"]
"""`interrupted` is never stored: it is a load whose process has ended early."""

_TITLES = {
    "import": (gettext_noop("Load %(number)s"), gettext_noop("Test load %(number)s")),
    "harvest": (gettext_noop("Harvest %(number)s"), gettext_noop("Test harvest %(number)s")),
    "change": (
        gettext_noop("Global change %(number)s"),
        gettext_noop("Test global change %(number)s"),
    ),
}

Kind = Literal["warning", "violation", "rejected", "unreadable", "kept"]
"""A violation is a warning that a record breaks a rule of its format. Kept is by an undo."""


@dataclass
class Counts:
    created: int = 0
    updated: int = 0
    skipped: int = 0
    """Stored already and unchanged, or passed over by the profile."""
    rejected: int = 0
    warnings: int = 0
    deleted: int = 0
    """Withdrawn by a harvested repository. Such a notice is not a record that was read."""

    @property
    def read(self) -> int:
        return self.created + self.updated + self.skipped + self.rejected


@dataclass(frozen=True)
class Options:
    """What was asked, so that any process can go on with it."""

    kind: Literal["import", "change", "harvest"]
    actor: str
    role: str
    groups: list[str]
    is_test: bool = False
    profile: str | None = None
    settings: dict[str, Any] = field(default_factory=dict)
    """Those of a load profile that were given apart."""
    paths: list[bytes] = field(default_factory=list)
    fingerprints: list[str] = field(default_factory=list)
    """Of the files; empty for one that cannot be read again."""
    upload: str = ""
    from_the_start: bool = False
    """Whether a harvest asks for all records, and not just the changes."""


@dataclass
class Place:
    """How far a load has read. It is stored with each batch."""

    file: int = 0
    part: int = 0
    record: int = 0
    unused: list[str] = field(default_factory=list)
    """The tags or columns of this part that no unit has read."""
    harvested_until: str = ""


class Load(NamedTuple):
    number: int
    started_at: datetime
    finished_at: datetime | None
    state: State
    files: list[str]
    counts: Counts
    options: Options
    place: Place
    progress: tuple[str, int, int | None]
    in_background: bool
    is_stopping: bool
    message: str
    """Why it stopped."""

    @property
    def is_at_work(self) -> bool:
        return self.state in ("queued", "running") or (
            self.state == "undoing" and self.in_background
        )

    @property
    def title(self) -> str:
        real, test = _TITLES[self.options.kind]
        return gettext(test if self.options.is_test else real, number=self.number)


class Message(NamedTuple):
    file: int
    """A position in the load's files."""
    kind: Kind
    record_number: int | None
    byte_offset: int | None
    text: str
    data: bytes | None = None
    """The bytes of a rejected record."""
    part: str = ""
    """The member of an archive, or the sheet of a workbook."""


def add_load(
    connection: sa.Connection, files: Sequence[str], options: Options, *, in_background: bool
) -> int:
    parts = Counts(), options, Place(), ("", 0, None)
    load = Load(0, now(), None, "queued", list(files), *parts, in_background, False, "")
    row = _row({name: value for name, value in load._asdict().items() if name != "number"})
    return int(
        connection.execute(sa.insert(loads).values(row).returning(loads.c.number)).scalar_one()
    )


def update_load(connection: sa.Connection, load: int, **changes: Any) -> None:
    connection.execute(sa.update(loads).where(loads.c.number == load).values(_row(changes)))


def _row(values: dict[str, Any]) -> dict[str, Any]:
    return {
        name: msgspec.to_builtins(value) if isinstance(loads.c[name].type, sa.JSON) else value
        for name, value in values.items()
    }


def add_messages(connection: sa.Connection, load: int, messages: Sequence[Message]) -> None:
    rows = [
        {**m._asdict(), "load": load, "text": printable(m.text), "part": printable(m.part)}
        for m in messages
    ]
    if rows:
        connection.execute(sa.insert(load_messages), rows)


def remove_messages(connection: sa.Connection, load: int, kind: Kind | None = None) -> None:
    removing = sa.delete(load_messages).where(load_messages.c.load == load)
    connection.execute(removing.where(load_messages.c.kind == kind) if kind else removing)


def printable(text: str) -> str:
    # A message may quote a damaged record, and PostgreSQL stores no NUL in text.
    return text if text.isprintable() else "".join(c if c.isprintable() else "\ufffd" for c in text)


def find_load(connection: sa.Connection, number: int) -> Load | None:
    if not 0 < number < 2**31:
        return None
    row = connection.execute(sa.select(loads).where(loads.c.number == number)).first()
    return _as_load(row) if row else None


def read_loads(connection: sa.Connection, states: Collection[State] = ()) -> list[Load]:
    query = sa.select(loads).order_by(loads.c.number)
    return list(
        map(
            _as_load,
            connection.execute(query.where(loads.c.state.in_(states)) if states else query),
        )
    )


def latest_numbers(connection: sa.Connection, limit: int) -> list[int]:
    query = sa.select(loads.c.number).order_by(loads.c.number.desc()).limit(limit)
    return list(connection.scalars(query))


def harvests_of(connection: sa.Connection, profile: str) -> Iterator[Load]:
    """The latest first."""
    asked = loads.c.options
    query = sa.select(loads).where(
        asked["kind"].as_string() == "harvest", asked["profile"].as_string() == profile
    )
    return map(_as_load, connection.execute(query.order_by(loads.c.number.desc())).all())


def _as_load(row: Any) -> Load:
    return Load._make(row)._replace(
        counts=Counts(**row.counts),
        options=msgspec.convert(row.options, Options),
        place=Place(**row.place),
        progress=tuple(row.progress),
    )


def read_messages(connection: sa.Connection, load: int) -> Iterator[Message]:
    """In the order in which they arose, without the rejected bytes."""
    columns = [sa.null() if name == "data" else load_messages.c[name] for name in Message._fields]
    query = sa.select(*columns).where(load_messages.c.load == load).order_by(load_messages.c.number)
    for row in connection.execute(query.execution_options(yield_per=1000)):
        yield Message(*row)


def read_rejected_bytes(
    connection: sa.Connection, load: int, file: int, part: str
) -> Iterator[bytes]:
    query = (
        sa.select(load_messages.c.data)
        .where(load_messages.c.load == load, load_messages.c.file == file)
        .where(load_messages.c.kind == "rejected", load_messages.c.part == printable(part))
        .order_by(load_messages.c.number)
    )
    yield from connection.scalars(query.execution_options(yield_per=100))
