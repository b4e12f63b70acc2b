"""The first tables."""

import secrets
from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None

_BIG = sa.BigInteger().with_variant(sa.Integer, "sqlite")


def upgrade() -> None:
    _authority_control()
    _catalogue()
    _records()
    _look_ups()
    _indexes()
    _loads()
    _records_of_loads()
    _accounts()
    _searches_and_lists()


def _catalogue() -> None:
    catalogue = op.create_table(
        "catalogue",
        sa.Column("identifier", sa.String(32), primary_key=True),
        sa.Column("installation", sa.String(32), nullable=False),
        sa.Column("secret", sa.String(64), nullable=False),
        sa.Column("last_change", _BIG, nullable=False),
    )
    identity = {"identifier": secrets.token_hex(6), "installation": secrets.token_hex(6)}
    op.bulk_insert(catalogue, [{**identity, "secret": secrets.token_hex(32), "last_change": 0}])
    op.create_table(
        "dictionary_versions",
        sa.Column("version", sa.Integer, primary_key=True, autoincrement=False),
        sa.Column("applied_at", sa.DateTime, nullable=False),
        sa.Column("applied_by", sa.Text),
        sa.Column("files", sa.JSON, nullable=False),
    )
    op.create_table(
        "dictionary_draft",
        sa.Column(
            "based_on", sa.Integer, sa.ForeignKey("dictionary_versions.version"), primary_key=True
        ),
        sa.Column("files", sa.JSON, nullable=False),
        sa.Column("clashes", sa.JSON, nullable=False),
        sa.Column("changed_by", sa.Text, nullable=False),
        sa.Column("changed_at", sa.DateTime, nullable=False),
    )


def _records() -> None:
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
        sa.Column("change", _BIG, nullable=False),
        sa.Column("load", sa.Integer),
        sa.Column("version", sa.Integer, nullable=False),
        *_a_version(),
    )
    op.create_index("records_by_match_key", "records", ["match_key", "database"])
    op.create_table(
        "deleted_records",
        sa.Column("key", _BIG, primary_key=True, autoincrement=False),
        sa.Column("database", sa.Integer, nullable=False),
        sa.Column("version", sa.Integer, nullable=False),
        *_a_version(),
    )
    op.create_table(
        "record_versions",
        sa.Column("key", _BIG, primary_key=True),
        sa.Column("version", sa.Integer, primary_key=True),
        *_a_version(),
    )
    op.create_table(
        "changes",
        sa.Column("sequence", _BIG, primary_key=True, autoincrement=False),
        sa.Column("record_key", _BIG, nullable=False),
        sa.Column("logged_at", sa.DateTime, nullable=False),
    )
    op.create_table(
        "once_public",
        sa.Column("record_key", _BIG, primary_key=True, autoincrement=False),
        sa.Column("left_at", sa.DateTime, nullable=False),
    )
    op.create_table(
        "withdrawals",
        sa.Column("sequence", _BIG, sa.ForeignKey("changes.sequence"), primary_key=True),
        sa.Column("from_staff", sa.Boolean, nullable=False),
    )


def _look_ups() -> None:
    op.create_table(
        "items",
        sa.Column("record_key", _BIG, sa.ForeignKey("records.key"), primary_key=True),
        sa.Column("position", sa.Integer, primary_key=True),
        sa.Column("barcode", sa.Text, nullable=False),
        sa.Column("institution", sa.Text, nullable=False),
        sa.Column("location", sa.Text, nullable=False),
        sa.Column("sublocation", sa.Text, nullable=False),
        sa.Column("material_type", sa.Text, nullable=False),
        sqlite_with_rowid=False,
    )
    op.create_index("items_by_barcode", "items", ["barcode"])
    op.create_table(
        "record_names",
        sa.Column("record_key", _BIG, sa.ForeignKey("records.key"), primary_key=True),
        sa.Column("digest", _BIG, primary_key=True),
        sqlite_with_rowid=False,
    )
    op.create_index("record_names_by_digest", "record_names", ["digest"])
    op.create_table(
        "links",
        sa.Column("record_key", _BIG, sa.ForeignKey("records.key"), primary_key=True),
        sa.Column("field", sa.Integer, primary_key=True),
        sa.Column("rank", sa.Integer, primary_key=True),
        sa.Column("digest", _BIG, nullable=False),
        sa.Column("type", sa.Text, nullable=False),
        sa.Column("volume", sa.Text, nullable=False),
        sa.Column("form_indication", sa.Text, nullable=False),
        sqlite_with_rowid=False,
    )
    op.create_index("links_by_digest", "links", ["digest"])
    op.create_table(
        "sequences",
        sa.Column("name", sa.String(64), primary_key=True),
        sa.Column("last_number", _BIG, nullable=False),
    )
    op.create_table(
        "counts",
        sa.Column("counter", sa.String(64), primary_key=True),
        sa.Column("period", sa.String(16), primary_key=True),
        sa.Column("database", sa.Integer, primary_key=True),
        sa.Column("location", sa.Text, primary_key=True),
        sa.Column("key", sa.Text, primary_key=True),
        sa.Column("total", _BIG, nullable=False),
    )


def _indexes() -> None:
    op.create_table(
        "generations",
        sa.Column("number", sa.Integer, primary_key=True),
        sa.Column("name", sa.String(64), nullable=False),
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
        sqlite_autoincrement=True,
    )
    op.create_table(
        "index_terms",
        sa.Column("generation", sa.Integer, primary_key=True),
        sa.Column("field", sa.String(64), primary_key=True),
        sa.Column("term", sa.LargeBinary, primary_key=True),
        sqlite_with_rowid=False,
    )
    op.create_table(
        "jobs",
        sa.Column("number", sa.Integer, primary_key=True),
        sa.Column("lane", sa.String(16), nullable=False),
        sa.Column("kind", sa.String(16), nullable=False),
        sa.Column("state", sa.String(16), nullable=False),
        sa.Column("requested_by", sa.Text, nullable=False),
        sa.Column("requested_at", sa.DateTime, nullable=False),
        sa.Column("finished_at", sa.DateTime),
        sa.Column("is_cancelling", sa.Boolean, nullable=False),
        sa.Column("done", _BIG, nullable=False),
        sa.Column("total", _BIG),
        sa.Column("seconds_left", sa.Integer),
        sa.Column("message", sa.Text, nullable=False),
        sa.Column("report", sa.JSON, nullable=False),
    )


def _loads() -> None:
    op.create_table(
        "loads",
        sa.Column("number", sa.Integer, primary_key=True),
        sa.Column("started_at", sa.DateTime, nullable=False),
        sa.Column("finished_at", sa.DateTime),
        sa.Column("state", sa.String(16), nullable=False),
        sa.Column("files", sa.JSON, nullable=False),
        sa.Column("counts", sa.JSON, nullable=False),
        sa.Column("options", sa.JSON, nullable=False),
        sa.Column("place", sa.JSON, nullable=False),
        sa.Column("progress", sa.JSON, nullable=False),
        sa.Column("in_background", sa.Boolean, nullable=False),
        sa.Column("is_stopping", sa.Boolean, nullable=False),
        sa.Column("message", sa.Text, nullable=False),
    )
    op.create_index("loads_by_state", "loads", ["state"])
    op.create_table(
        "load_messages",
        sa.Column("number", _BIG, primary_key=True),
        sa.Column("load", sa.Integer, sa.ForeignKey("loads.number"), nullable=False),
        sa.Column("file", sa.Integer, nullable=False),
        sa.Column("part", sa.Text, nullable=False),
        sa.Column("kind", sa.String(16), nullable=False),
        sa.Column("record_number", _BIG),
        sa.Column("byte_offset", _BIG),
        sa.Column("text", sa.Text, nullable=False),
        sa.Column("data", sa.LargeBinary),
    )
    op.create_index("load_messages_by_load", "load_messages", ["load", "number"])
    op.create_table(
        "load_outcomes",
        sa.Column("number", _BIG, primary_key=True),
        sa.Column("load", sa.Integer, sa.ForeignKey("loads.number"), nullable=False),
        sa.Column("record_key", _BIG),
        sa.Column("action", sa.String(16), nullable=False),
        sa.Column("outcome", sa.LargeBinary, nullable=False),
    )
    op.create_index("load_outcomes_by_load", "load_outcomes", ["load", "number"])
    op.create_index("load_outcomes_by_record", "load_outcomes", ["load", "record_key"])


def _records_of_loads() -> None:
    op.create_table(
        "load_journal",
        sa.Column("load", sa.Integer, primary_key=True),
        sa.Column("record_key", _BIG, primary_key=True),
        sa.Column("given", _BIG),
        sa.Column("before", sa.LargeBinary),
        sa.Column("after", _BIG),
    )
    op.create_index("load_journal_by_given", "load_journal", ["given"])
    op.create_index("load_journal_by_record", "load_journal", ["record_key"])
    op.create_table(
        "load_links",
        sa.Column("number", _BIG, primary_key=True),
        sa.Column("load", sa.Integer, nullable=False),
        sa.Column("wanted", sa.LargeBinary, nullable=False),
    )
    op.create_index("load_links_by_load", "load_links", ["load", "number"])
    op.create_table(
        "load_numbers",
        sa.Column("load", sa.Integer, primary_key=True),
        sa.Column("digest", _BIG, primary_key=True),
        sa.Column("record_key", _BIG, primary_key=True),
        sqlite_with_rowid=False,
    )
    op.create_table(
        "load_copies",
        sa.Column("load", sa.Integer, primary_key=True),
        sa.Column("digest", _BIG, primary_key=True),
        sa.Column("copies", sa.Integer, nullable=False),
        sqlite_with_rowid=False,
    )
    op.create_table(
        "harvested",
        sa.Column("digest", _BIG, primary_key=True, autoincrement=False),
        sa.Column("record_key", _BIG, nullable=False),
        sa.Column("is_its_origin", sa.Boolean, nullable=False),
        sa.Column("is_withdrawn", sa.Boolean, nullable=False),
    )
    op.create_index("harvested_by_record", "harvested", ["record_key"])
    op.create_table(
        "shared_files",
        sa.Column("name", sa.Text, primary_key=True),
        sa.Column("piece", sa.Integer, primary_key=True),
        sa.Column("data", sa.LargeBinary, nullable=False),
        sa.Column("fingerprint", sa.Text),
        sa.Column("shared_at", sa.DateTime, nullable=False),
    )


def _searches_and_lists() -> None:
    def user() -> sa.ForeignKey:
        return sa.ForeignKey("users.name", ondelete="CASCADE")

    op.create_table(
        "searches",
        sa.Column("user_name", sa.String(64), user(), primary_key=True),
        sa.Column("number", sa.Integer, primary_key=True),
        sa.Column("arguments", sa.Text, nullable=False),
        sa.Column("spellings", sa.JSON, nullable=False),
        sa.Column("total", _BIG, nullable=False),
        sa.Column("searched_at", sa.DateTime, nullable=False),
    )
    op.create_table(
        "saved_lists",
        sa.Column("number", sa.Integer, primary_key=True),
        sa.Column("user_name", sa.String(64), user(), nullable=False),
        sa.Column("name", sa.Text, nullable=False),
        sa.Column("changed_at", sa.DateTime, nullable=False),
        sqlite_autoincrement=True,
    )
    op.create_index("saved_lists_by_user", "saved_lists", ["user_name"])
    its_list = sa.ForeignKey("saved_lists.number", ondelete="CASCADE")
    op.create_table(
        "saved_records",
        sa.Column("list", sa.Integer, its_list, primary_key=True),
        sa.Column("record_key", _BIG, primary_key=True),
        sa.Column("position", sa.Integer, nullable=False),
        sqlite_with_rowid=False,
    )


def _accounts() -> None:
    op.create_table(
        "users",
        sa.Column("name", sa.String(64), primary_key=True),
        sa.Column("role", sa.String(16), nullable=False),
        sa.Column("groups", sa.JSON, nullable=False),
        sa.Column("password_hash", sa.Text, nullable=False),
        sa.Column("created_at", sa.DateTime, nullable=False),
    )
    op.create_table(
        "credentials",
        sa.Column("number", sa.Integer, primary_key=True),
        sa.Column("kind", sa.String(16), nullable=False),
        sa.Column("digest", sa.LargeBinary, nullable=False),
        sa.Column("user_name", sa.String(64), sa.ForeignKey("users.name"), nullable=False),
        sa.Column("label", sa.Text, nullable=False),
        sa.Column("created_at", sa.DateTime, nullable=False),
        sa.Column("expires_at", sa.DateTime),
        sqlite_autoincrement=True,
    )
    op.create_index("credentials_by_digest", "credentials", ["digest"], unique=True)
    op.create_table(
        "sign_in_attempts",
        sa.Column("number", _BIG, primary_key=True),
        sa.Column("user_name", sa.Text, nullable=False),
        sa.Column("address", sa.Text, nullable=False),
        sa.Column("made_at", sa.DateTime, nullable=False),
    )
    op.create_table(
        "audit_log",
        sa.Column("number", _BIG, primary_key=True),
        sa.Column("done_at", sa.DateTime, nullable=False),
        sa.Column("actor", sa.Text, nullable=False),
        sa.Column("action", sa.Text, nullable=False),
    )


def _authority_control() -> None:
    op.create_table(
        "link_queue",
        sa.Column("record_key", _BIG, primary_key=True, autoincrement=False),
        sa.Column("stage", sa.Integer, nullable=False),
        sa.Column("is_needed", sa.Boolean, nullable=False),
        sa.Column("correct", sa.Boolean),
        sa.Column("failure", sa.Text),
    )
    op.create_index("link_queue_by_stage", "link_queue", ["stage", "record_key"])
    op.create_table(
        "authorities",
        sa.Column("record_key", _BIG, primary_key=True, autoincrement=False),
        sa.Column("signature", _BIG, nullable=False),
        sa.Column("revision", sa.Integer, nullable=False),
    )
    op.create_table(
        "authority_names",
        sa.Column("record_key", _BIG, primary_key=True),
        sa.Column("digest", _BIG, primary_key=True),
        sqlite_with_rowid=False,
    )
    op.create_index("authority_names_by_digest", "authority_names", ["digest"])
    op.create_table(
        "authority_forms",
        sa.Column("record_key", _BIG, primary_key=True),
        sa.Column("form", sa.Integer, primary_key=True),
        sa.Column("filing", sa.LargeBinary, nullable=False),
        sa.Column("kind", sa.Text, nullable=False),
        sa.Column("vocabulary", sa.Text, nullable=False),
        sqlite_with_rowid=False,
    )
    op.create_index(
        "authority_forms_by_filing", "authority_forms", ["filing", "record_key", "form"]
    )
    op.create_table(
        "heading_wants",
        sa.Column("record_key", _BIG, primary_key=True),
        sa.Column("digest", _BIG, primary_key=True),
        sqlite_with_rowid=False,
    )
    op.create_index("heading_wants_by_digest", "heading_wants", ["digest"])
    op.create_table(
        "heading_links",
        sa.Column("record_key", _BIG, primary_key=True),
        sa.Column("field", sa.Integer, primary_key=True),
        sa.Column("tag", sa.Text, nullable=False),
        sa.Column("fingerprint", _BIG, nullable=False),
        sa.Column("authority_key", _BIG, nullable=False),
        sa.Column("revision", sa.Integer, nullable=False),
        sa.Column("depth", sa.Integer, nullable=False),
        sa.Column("is_full", sa.Boolean, nullable=False),
        sa.Column("how", sa.String(16), nullable=False),
        sa.Column("reference", sa.String(16), nullable=False),
        sqlite_with_rowid=False,
    )
    op.create_index("heading_links_by_authority", "heading_links", ["authority_key", "reference"])
    op.create_table(
        "authority_tasks",
        sa.Column("number", sa.Integer, primary_key=True),
        sa.Column("record_key", _BIG, nullable=False),
        sa.Column("kind", sa.String(32), nullable=False),
        sa.Column("fingerprint", _BIG, nullable=False),
        sa.Column("heading", sa.Text, nullable=False),
        sa.Column("detail", sa.Text, nullable=False),
        sa.Column("authorities", sa.JSON, nullable=False),
        sa.Column("raised_at", sa.DateTime, nullable=False),
        sa.Column("is_dismissed", sa.Boolean, nullable=False),
        sqlite_autoincrement=True,
    )
    op.create_index("authority_tasks_by_record", "authority_tasks", ["record_key"])


def _a_version() -> list[sa.Column[Any]]:
    return [
        sa.Column("added_at", sa.DateTime, nullable=False),
        sa.Column("bibliographic_type", sa.Text, nullable=False),
        sa.Column("status", sa.Text, nullable=False),
        sa.Column("opac_visible", sa.Boolean, nullable=False),
        sa.Column("opac_from", sa.Date),
        sa.Column("opac_until", sa.Date),
        sa.Column("by_hand", sa.Text, nullable=False),
        sa.Column("vocabulary", sa.Text, nullable=False),
        sa.Column("shared", sa.Boolean, nullable=False),
        sa.Column("changed_at", sa.DateTime, nullable=False),
        sa.Column("changed_by", sa.Text, nullable=False),
        sa.Column("content", sa.LargeBinary, nullable=False),
    ]
