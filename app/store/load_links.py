"""Links that wait for the end of their load, and the names that loads know records by."""

from collections.abc import Collection, Iterable, Sequence

import sqlalchemy as sa

from app.store.load_tables import load_copies, load_links, load_numbers
from app.store.tables import upsert


def add_wanted(connection: sa.Connection, load: int, wanted: Sequence[bytes]) -> None:
    if wanted:
        connection.execute(sa.insert(load_links), [{"load": load, "wanted": e} for e in wanted])


def next_wanted(connection: sa.Connection, load: int, limit: int) -> dict[int, bytes]:
    query = sa.select(load_links.c.number, load_links.c.wanted).where(load_links.c.load == load)
    return dict(connection.execute(query.order_by(load_links.c.number).limit(limit)).all())


def count_wanted(connection: sa.Connection, load: int) -> int:
    query = sa.select(sa.func.count()).where(load_links.c.load == load)
    return connection.execute(query).scalar_one()


def remove_wanted(connection: sa.Connection, numbers: Collection[int]) -> None:
    connection.execute(sa.delete(load_links).where(load_links.c.number.in_(numbers)))


def add_numbers(connection: sa.Connection, load: int, named: Iterable[tuple[int, int]]) -> None:
    """Digests of the numbers that records have in their file, each with the record's key."""
    if rows := [{"load": load, "digest": digest, "record_key": key} for digest, key in named]:
        connection.execute(upsert(connection, load_numbers).on_conflict_do_nothing(), rows)


def numbered(connection: sa.Connection, load: int, digest: int) -> list[int]:
    its = load_numbers.c.load == load, load_numbers.c.digest == digest
    return sorted(connection.scalars(sa.select(load_numbers.c.record_key).where(*its)))


def count_copy(connection: sa.Connection, load: int, digest: int) -> int:
    """Notes one more item with no barcode, and gives how many such the load has met."""
    statement = upsert(connection, load_copies).values(load=load, digest=digest, copies=1)
    counting = statement.on_conflict_do_update(
        index_elements=["load", "digest"], set_={"copies": load_copies.c.copies + 1}
    )
    return int(connection.execute(counting.returning(load_copies.c.copies)).scalar_one())


def forget_links(connection: sa.Connection, load: int) -> None:
    for table in (load_links, load_numbers, load_copies):
        connection.execute(sa.delete(table).where(table.c.load == load))
