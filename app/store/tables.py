"""The tables as they are now. A change here needs a revision in migrations/versions."""

from datetime import UTC, datetime

from sqlalchemy import (
    JSON,
    BigInteger,
    Column,
    DateTime,
    ForeignKey,
    Index,
    Integer,
    LargeBinary,
    MetaData,
    String,
    Table,
    Text,
)

metadata = MetaData()

# SQLite's INTEGER has 64 bits, and only under that name is a key the row's address.
_BIG = BigInteger().with_variant(Integer, "sqlite")


def now() -> datetime:
    """Times are stored in UTC, without a zone."""
    return datetime.now(UTC).replace(tzinfo=None)


catalogue = Table(
    "catalogue",
    metadata,
    Column("identifier", String(32), primary_key=True),
    Column("last_change", _BIG, nullable=False),
)

dictionary_versions = Table(
    "dictionary_versions",
    metadata,
    Column("version", Integer, primary_key=True, autoincrement=False),
    Column("applied_at", DateTime, nullable=False),
    Column("files", JSON, nullable=False),
)

record_counters = Table(
    "record_counters",
    metadata,
    Column("database", Integer, primary_key=True, autoincrement=False),
    Column("last_number", _BIG, nullable=False),
)

records = Table(
    "records",
    metadata,
    Column("key", _BIG, primary_key=True, autoincrement=False),
    Column("database", Integer, nullable=False),
    Column("match_key", LargeBinary, nullable=False),
    Column("digest", LargeBinary, nullable=False),
    Column("added_at", DateTime, nullable=False),
    Column("changed_at", DateTime, nullable=False),
    Column("change", _BIG, nullable=False),
    Column("load", Integer),
    Column("content", LargeBinary, nullable=False),
    Index("records_by_match_key", "match_key", "database"),
)

changes = Table(
    "changes",
    metadata,
    Column("sequence", _BIG, primary_key=True, autoincrement=False),
    Column("record_key", _BIG, nullable=False),
)

generations = Table(
    "generations",
    metadata,
    Column("name", String(64), primary_key=True),
    Column("engine", String(16), nullable=False),
    Column("state", String(16), nullable=False),
    Column("dictionary_version", ForeignKey("dictionary_versions.version"), nullable=False),
    Column("indexed_change", _BIG, nullable=False),
    Column("created_at", DateTime, nullable=False),
)

loads = Table(
    "loads",
    metadata,
    Column("number", Integer, primary_key=True),
    Column("started_at", DateTime, nullable=False),
    Column("finished_at", DateTime),
    Column("files", JSON, nullable=False),
    Column("counts", JSON, nullable=False),
)

load_messages = Table(
    "load_messages",
    metadata,
    Column("number", _BIG, primary_key=True),
    Column("load", ForeignKey("loads.number"), nullable=False),
    Column("file", Integer, nullable=False),
    Column("kind", String(16), nullable=False),
    Column("record_number", _BIG),
    Column("byte_offset", _BIG),
    Column("text", Text, nullable=False),
    Column("data", LargeBinary),
    Index("load_messages_by_load", "load", "number"),
)
