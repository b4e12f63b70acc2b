"""Index generations: what each was built from, and how far it has followed the change log."""

import secrets
from datetime import datetime
from typing import Literal, NamedTuple

import sqlalchemy as sa

from app.store.dictionaries import NEWEST_VERSION
from app.store.tables import catalogue, generations, now

State = Literal["building", "live", "previous", "obsolete"]


class Generation(NamedTuple):
    number: int
    name: str
    state: State
    dictionary_version: int
    indexed_change: int
    created_at: datetime


class LiveState(NamedTuple):
    generation: Generation
    newest_dictionary: int
    last_change: int


_GENERATIONS = sa.select(*(generations.c[name] for name in Generation._fields))
_LIVE = _GENERATIONS.add_columns(
    NEWEST_VERSION.scalar_subquery(), sa.select(catalogue.c.last_change).scalar_subquery()
).where(generations.c.engine == sa.bindparam("engine"), generations.c.state == "live")


def live_state(connection: sa.Connection, engine: str) -> LiveState | None:
    row = connection.execute(_LIVE, {"engine": engine}).first()
    return LiveState(Generation._make(row[:-2]), row[-2], row[-1]) if row else None


def find_generation(connection: sa.Connection, name: str) -> Generation | None:
    row = connection.execute(_GENERATIONS.where(generations.c.name == name)).first()
    return Generation._make(row) if row else None


def generations_in(connection: sa.Connection, engine: str, state: State) -> list[Generation]:
    query = _GENERATIONS.where(generations.c.engine == engine, generations.c.state == state)
    return list(map(Generation._make, connection.execute(query)))


def add_generation(connection: sa.Connection, engine: str, dictionary_version: int) -> Generation:
    created_at = now()
    name = f"{created_at:%Y%m%d%H%M%S}-{secrets.token_hex(3)}"
    row = {"name": name, "engine": engine, "state": "building", "created_at": created_at}
    adding = sa.insert(generations).values(
        dictionary_version=dictionary_version, indexed_change=0, **row
    )
    return Generation._make(
        connection.execute(adding.returning(*_GENERATIONS.selected_columns)).one()
    )


def record_progress(connection: sa.Connection, name: str, indexed_change: int) -> None:
    behind = sa.and_(generations.c.name == name, generations.c.indexed_change < indexed_change)
    connection.execute(sa.update(generations).where(behind).values(indexed_change=indexed_change))


def make_live(connection: sa.Connection, engine: str, name: str) -> None:
    """The live generation becomes the previous one, and that one obsolete."""
    others = sa.update(generations).where(
        generations.c.engine == engine, generations.c.name != name
    )
    connection.execute(others.where(generations.c.state == "previous").values(state="obsolete"))
    connection.execute(others.where(generations.c.state == "live").values(state="previous"))
    set_state(connection, name, "live")


def set_state(connection: sa.Connection, name: str, state: State) -> None:
    connection.execute(sa.update(generations).where(generations.c.name == name).values(state=state))


def remove_generation(connection: sa.Connection, name: str) -> None:
    connection.execute(sa.delete(generations).where(generations.c.name == name))


def all_generations(connection: sa.Connection) -> list[tuple[str, str]]:
    """The engine and the name of each."""
    return [(row.engine, row.name) for row in connection.execute(sa.select(generations))]


def add_obsolete(connection: sa.Connection, engine: str, name: str) -> None:
    """So that the index of that name is removed when the next one goes live."""
    row = {"name": name, "engine": engine, "state": "obsolete", "created_at": now()}
    version = connection.scalar(NEWEST_VERSION)
    connection.execute(
        sa.insert(generations).values(dictionary_version=version, indexed_change=0, **row)
    )
