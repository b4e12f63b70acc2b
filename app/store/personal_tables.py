"""The tables of what a member of staff keeps for themselves. Its rows go with the user."""

from sqlalchemy import JSON, Column, DateTime, ForeignKey, Index, Integer, Table, Text

from app.store.tables import BIG, metadata

searches = Table(
    "searches",
    metadata,
    Column("user_name", ForeignKey("users.name", ondelete="CASCADE"), primary_key=True),
    Column("number", Integer, primary_key=True),
    Column("arguments", Text, nullable=False),
    Column("spellings", JSON, nullable=False),
    Column("total", BIG, nullable=False),
    Column("searched_at", DateTime, nullable=False),
)

saved_lists = Table(
    "saved_lists",
    metadata,
    Column("number", Integer, primary_key=True),
    Column("user_name", ForeignKey("users.name", ondelete="CASCADE"), nullable=False),
    Column("name", Text, nullable=False),
    Column("changed_at", DateTime, nullable=False),
    Index("saved_lists_by_user", "user_name"),
    sqlite_autoincrement=True,
)

# No foreign key to records: a list says that a record is gone, and has it back if it is restored.
saved_records = Table(
    "saved_records",
    metadata,
    Column("list", ForeignKey("saved_lists.number", ondelete="CASCADE"), primary_key=True),
    Column("record_key", BIG, primary_key=True),
    Column("position", Integer, nullable=False),
    sqlite_with_rowid=False,
)
