"""Brings a store's tables up to this release."""

import sqlalchemy as sa

from app.errors import PanizziError
from app.store.connection import Store

NEWEST_REVISION = "0001"


def upgrade(store: Store) -> None:
    with store.reading() as connection:
        revision = revision_of(connection)
    if revision == NEWEST_REVISION:
        return
    if revision and revision > NEWEST_REVISION:
        raise PanizziError(
            f"A newer Panizzi wrote this catalogue (store revision {revision}; this one knows "
            f"up to {NEWEST_REVISION}). Upgrade Panizzi."
        )
    with store.writing() as connection:
        migrate(connection)


def migrate(connection: sa.Connection, revision: str = "head") -> None:
    # Imported late: it would slow the start of every command.
    from alembic import command, config

    settings = config.Config()
    settings.set_main_option("script_location", "app.store:migrations")
    settings.attributes["connection"] = connection
    command.upgrade(settings, revision)


def revision_of(connection: sa.Connection) -> str | None:
    """None where no catalogue has been started."""
    if not sa.inspect(connection).has_table("alembic_version"):
        return None
    return connection.exec_driver_sql("SELECT version_num FROM alembic_version").scalar()
