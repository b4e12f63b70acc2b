"""The tables of authority control. Rows outlast their record until the queue reaches it."""

from sqlalchemy import (
    JSON,
    Boolean,
    Column,
    DateTime,
    Index,
    Integer,
    LargeBinary,
    String,
    Table,
    Text,
)

from app.store.tables import BIG, metadata

link_queue = Table(
    "link_queue",
    metadata,
    Column("record_key", BIG, primary_key=True, autoincrement=False),
    Column("stage", Integer, nullable=False),
    Column("is_needed", Boolean, nullable=False),
    Column("correct", Boolean),
    Column("failure", Text),
    Index("link_queue_by_stage", "stage", "record_key"),
)

authorities = Table(
    "authorities",
    metadata,
    Column("record_key", BIG, primary_key=True, autoincrement=False),
    Column("signature", BIG, nullable=False),
    Column("revision", Integer, nullable=False),
)

authority_names = Table(
    "authority_names",
    metadata,
    Column("record_key", BIG, primary_key=True),
    Column("digest", BIG, primary_key=True),
    Index("authority_names_by_digest", "digest"),
    sqlite_with_rowid=False,
)

authority_forms = Table(
    "authority_forms",
    metadata,
    Column("record_key", BIG, primary_key=True),
    Column("form", Integer, primary_key=True),
    Column("filing", LargeBinary, nullable=False),
    Column("kind", Text, nullable=False),
    Column("vocabulary", Text, nullable=False),
    Index("authority_forms_by_filing", "filing", "record_key", "form"),
    sqlite_with_rowid=False,
)

heading_wants = Table(
    "heading_wants",
    metadata,
    Column("record_key", BIG, primary_key=True),
    Column("digest", BIG, primary_key=True),
    Index("heading_wants_by_digest", "digest"),
    sqlite_with_rowid=False,
)

heading_links = Table(
    "heading_links",
    metadata,
    Column("record_key", BIG, primary_key=True),
    Column("field", Integer, primary_key=True),
    Column("tag", Text, nullable=False),
    Column("fingerprint", BIG, nullable=False),
    Column("authority_key", BIG, nullable=False),
    Column("revision", Integer, nullable=False),
    Column("depth", Integer, nullable=False),
    Column("is_full", Boolean, nullable=False),
    Column("how", String(16), nullable=False),
    Column("reference", String(16), nullable=False),
    Index("heading_links_by_authority", "authority_key", "reference"),
    sqlite_with_rowid=False,
)

authority_tasks = Table(
    "authority_tasks",
    metadata,
    Column("number", Integer, primary_key=True),
    Column("record_key", BIG, nullable=False),
    Column("kind", String(32), nullable=False),
    Column("fingerprint", BIG, nullable=False),
    Column("heading", Text, nullable=False),
    Column("detail", Text, nullable=False),
    Column("authorities", JSON, nullable=False),
    Column("raised_at", DateTime, nullable=False),
    Column("is_dismissed", Boolean, nullable=False),
    Index("authority_tasks_by_record", "record_key"),
    sqlite_autoincrement=True,
)
