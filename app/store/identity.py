"""What sets one catalogue apart from another."""

import sqlalchemy as sa

from app.store.tables import catalogue


def catalogue_identifier(connection: sa.Connection) -> str:
    return str(connection.execute(sa.select(catalogue.c.identifier)).scalar_one())


def signing_secret(connection: sa.Connection) -> str:
    """Signs cookies and forms. It is made with the store, so there is no default."""
    return str(connection.execute(sa.select(catalogue.c.secret)).scalar_one())
