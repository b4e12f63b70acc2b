"""The tables of loads."""

from sqlalchemy import (
    JSON,
    Boolean,
    Column,
    DateTime,
    ForeignKey,
    Index,
    Integer,
    LargeBinary,
    String,
    Table,
    Text,
)

from app.store.tables import BIG, metadata

loads = Table(
    "loads",
    metadata,
    Column("number", Integer, primary_key=True),
    Column("started_at", DateTime, nullable=False),
    Column("finished_at", DateTime),
    Column("state", String(16), nullable=False),
    Column("files", JSON, nullable=False),
    Column("counts", JSON, nullable=False),
    Column("options", JSON, nullable=False),
    Column("place", JSON, nullable=False),
    Column("progress", JSON, nullable=False),
    Column("in_background", Boolean, nullable=False),
    Column("is_stopping", Boolean, nullable=False),
    Column("message", Text, nullable=False),
    Index("loads_by_state", "state"),
)

load_messages = Table(
    "load_messages",
    metadata,
    Column("number", BIG, primary_key=True),
    Column("load", ForeignKey("loads.number"), nullable=False),
    Column("file", Integer, nullable=False),
    Column("part", Text, nullable=False),
    Column("kind", String(16), nullable=False),
    Column("record_number", BIG),
    Column("byte_offset", BIG),
    Column("text", Text, nullable=False),
    Column("data", LargeBinary),
    Index("load_messages_by_load", "load", "number"),
)

load_outcomes = Table(
    "load_outcomes",
    metadata,
    Column("number", BIG, primary_key=True),
    Column("load", ForeignKey("loads.number"), nullable=False),
    Column("record_key", BIG),
    Column("action", String(16), nullable=False),
    Column("outcome", LargeBinary, nullable=False),
    Index("load_outcomes_by_load", "load", "number"),
    Index("load_outcomes_by_record", "load", "record_key"),
)

# These have no foreign key to loads, as a test load keeps them in a store of its own.

load_journal = Table(
    "load_journal",
    metadata,
    Column("load", Integer, primary_key=True),
    Column("record_key", BIG, primary_key=True),
    Column("given", BIG),
    Column("before", LargeBinary),
    Column("after", BIG),
    Index("load_journal_by_given", "given"),
    Index("load_journal_by_record", "record_key"),
)

load_links = Table(
    "load_links",
    metadata,
    Column("number", BIG, primary_key=True),
    Column("load", Integer, nullable=False),
    Column("wanted", LargeBinary, nullable=False),
    Index("load_links_by_load", "load", "number"),
)

load_numbers = Table(
    "load_numbers",
    metadata,
    Column("load", Integer, primary_key=True),
    Column("digest", BIG, primary_key=True),
    Column("record_key", BIG, primary_key=True),
    sqlite_with_rowid=False,
)

load_copies = Table(
    "load_copies",
    metadata,
    Column("load", Integer, primary_key=True),
    Column("digest", BIG, primary_key=True),
    Column("copies", Integer, nullable=False),
    sqlite_with_rowid=False,
)

harvested = Table(
    "harvested",
    metadata,
    Column("digest", BIG, primary_key=True, autoincrement=False),
    Column("record_key", BIG, nullable=False),
    Column("is_its_origin", Boolean, nullable=False),
    Column("is_withdrawn", Boolean, nullable=False),
    Index("harvested_by_record", "record_key"),
)

shared_files = Table(
    "shared_files",
    metadata,
    Column("name", Text, primary_key=True),
    Column("piece", Integer, primary_key=True),
    Column("data", LargeBinary, nullable=False),
    Column("fingerprint", Text),
    Column("shared_at", DateTime, nullable=False),
)
