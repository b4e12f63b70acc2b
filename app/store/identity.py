"""What sets one catalogue apart from another."""

import sqlalchemy as sa

from app.store.tables import catalogue


def catalogue_identifier(connection: sa.Connection) -> str:
    """Harvesters know the records by it, so it goes wherever a backup is restored."""
    return str(connection.execute(sa.select(catalogue.c.identifier)).scalar_one())


def installation(connection: sa.Connection) -> str:
    """Names the indexes and the cookie. It stays behind, so a restored copy has its own."""
    return str(connection.execute(sa.select(catalogue.c.installation)).scalar_one())


def set_installation(connection: sa.Connection, name: str) -> None:
    connection.execute(sa.update(catalogue).values(installation=name))


def signing_secret(connection: sa.Connection) -> str:
    """Signs cookies and forms. It is made with the store, so there is no default."""
    return str(connection.execute(sa.select(catalogue.c.secret)).scalar_one())
