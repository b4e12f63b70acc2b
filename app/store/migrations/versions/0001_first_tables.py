"""The first tables."""

import secrets

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None

_BIG = sa.BigInteger().with_variant(sa.Integer, "sqlite")


def upgrade() -> None:
    catalogue = op.create_table(
        "catalogue",
        sa.Column("identifier", sa.String(32), primary_key=True),
        sa.Column("last_change", _BIG, nullable=False),
    )
    op.bulk_insert(catalogue, [{"identifier": secrets.token_hex(6), "last_change": 0}])
    op.create_table(
        "dictionary_versions",
        sa.Column("version", sa.Integer, primary_key=True, autoincrement=False),
        sa.Column("applied_at", sa.DateTime, nullable=False),
        sa.Column("files", sa.JSON, nullable=False),
    )
    op.create_table(
        "record_counters",
        sa.Column("database", sa.Integer, primary_key=True, autoincrement=False),
        sa.Column("last_number", _BIG, nullable=False),
    )
    op.create_table(
        "records",
        sa.Column("key", _BIG, primary_key=True, autoincrement=False),
        sa.Column("database", sa.Integer, nullable=False),
        sa.Column("match_key", sa.LargeBinary, nullable=False),
        sa.Column("digest", sa.LargeBinary, nullable=False),
        sa.Column("added_at", sa.DateTime, nullable=False),
        sa.Column("changed_at", sa.DateTime, nullable=False),
        sa.Column("change", _BIG, nullable=False),
        sa.Column("load", sa.Integer),
        sa.Column("content", sa.LargeBinary, nullable=False),
    )
    op.create_index("records_by_match_key", "records", ["match_key", "database"])
    op.create_table(
        "changes",
        sa.Column("sequence", _BIG, primary_key=True, autoincrement=False),
        sa.Column("record_key", _BIG, nullable=False),
    )
    op.create_table(
        "generations",
        sa.Column("name", sa.String(64), primary_key=True),
        sa.Column("engine", sa.String(16), nullable=False),
        sa.Column("state", sa.String(16), nullable=False),
        sa.Column(
            "dictionary_version",
            sa.Integer,
            sa.ForeignKey("dictionary_versions.version"),
            nullable=False,
        ),
        sa.Column("indexed_change", _BIG, nullable=False),
        sa.Column("created_at", sa.DateTime, nullable=False),
    )
    op.create_table(
        "loads",
        sa.Column("number", sa.Integer, primary_key=True),
        sa.Column("started_at", sa.DateTime, nullable=False),
        sa.Column("finished_at", sa.DateTime),
        sa.Column("files", sa.JSON, nullable=False),
        sa.Column("counts", sa.JSON, nullable=False),
    )
    op.create_table(
        "load_messages",
        sa.Column("number", _BIG, primary_key=True),
        sa.Column("load", sa.Integer, sa.ForeignKey("loads.number"), nullable=False),
        sa.Column("file", sa.Integer, nullable=False),
        sa.Column("kind", sa.String(16), nullable=False),
        sa.Column("record_number", _BIG),
        sa.Column("byte_offset", _BIG),
        sa.Column("text", sa.Text, nullable=False),
        sa.Column("data", sa.LargeBinary),
    )
    op.create_index("load_messages_by_load", "load_messages", ["load", "number"])
