"""What authorities are looked up and listed by."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import NamedTuple

import sqlalchemy as sa

from app.store.authority_tables import authorities, authority_forms, authority_names, heading_wants
from app.store.bulk import among
from app.store.tables import in_chunks, upsert


class Filed(NamedTuple):
    filing: bytes
    record_key: int
    form: int
    kind: str
    vocabulary: str


class Entries(NamedTuple):
    signature: int
    """Of all that its links depend on."""
    digests: Collection[int]
    forms: Sequence[Filed]


def is_in_use(connection: sa.Connection) -> bool:
    """Until a catalogue has an authority, nothing is kept about its headings."""
    return any(
        connection.scalar(sa.select(sa.exists().select_from(t)))
        for t in (authorities, heading_wants)
    )


def read_states(connection: sa.Connection, keys: Iterable[int]) -> dict[int, tuple[int, int]]:
    """Each authority's signature and revision."""
    chunks = (
        sa.select(authorities).where(among(authorities.c.record_key, c)) for c in in_chunks(keys)
    )
    return {
        row.record_key: (row.signature, row.revision)
        for each in chunks
        for row in connection.execute(each)
    }


def replace_entries(connection: sa.Connection, entries: Mapping[int, Entries | None]) -> None:
    """None for an authority that is gone."""
    present = {key: each for key, each in entries.items() if each}
    for table, keys in (
        (authority_names, entries),
        (authority_forms, entries),
        (authorities, entries.keys() - present),
    ):
        for chunk in in_chunks(keys):
            connection.execute(sa.delete(table).where(among(table.c.record_key, chunk)))
    if not present:
        return
    statement = upsert(connection, authorities)
    changes = {"signature": statement.excluded.signature, "revision": authorities.c.revision + 1}
    connection.execute(
        statement.on_conflict_do_update(index_elements=["record_key"], set_=changes),
        [
            {"record_key": key, "signature": each.signature, "revision": 1}
            for key, each in present.items()
        ],
    )
    names = [
        {"record_key": key, "digest": d} for key, each in present.items() for d in each.digests
    ]
    connection.execute(sa.insert(authority_names), names)
    if forms := [form._asdict() for each in present.values() for form in each.forms]:
        connection.execute(sa.insert(authority_forms), forms)


def revise(connection: sa.Connection, keys: Collection[int]) -> None:
    """Their linked records' documents are then made again."""
    revised = sa.update(authorities).values(revision=authorities.c.revision + 1)
    for chunk in in_chunks(keys):
        connection.execute(revised.where(among(authorities.c.record_key, chunk)))


def forget_signatures(connection: sa.Connection) -> list[int]:
    return list(
        connection.scalars(
            sa.update(authorities).values(signature=0).returning(authorities.c.record_key)
        )
    )


def named(connection: sa.Connection, digests: Iterable[int]) -> list[tuple[int, int]]:
    """Digests, each with an authority that has it."""
    query = sa.select(authority_names.c.digest, authority_names.c.record_key)
    query = query.where(authority_names.c.digest.in_(sa.bindparam("digests", expanding=True)))
    return [
        (d, key)
        for chunk in in_chunks(digests)
        for d, key in connection.execute(query, {"digests": chunk})
    ]


def filed_from(
    connection: sa.Connection,
    start: tuple[bytes, int, int],
    limit: int,
    kinds: Collection[str] | None,
    vocabularies: Collection[str] | None,
    *,
    backwards: bool = False,
) -> list[Filed]:
    """From a filing key, record and form on, or else those before it, nearest first."""
    columns = [authority_forms.c[name] for name in Filed._fields]
    place, at = (
        sa.tuple_(*columns[:3]),
        sa.tuple_(*(sa.literal(v, c.type) for v, c in zip(start, columns, strict=False))),
    )
    query = sa.select(*columns).where(place < at if backwards else place >= at)
    for column, values in (
        (authority_forms.c.kind, kinds),
        (authority_forms.c.vocabulary, vocabularies),
    ):
        query = query if values is None else query.where(column.in_(values))
    order = [each.desc() if backwards else each for each in columns[:3]]
    return list(map(Filed._make, connection.execute(query.order_by(*order).limit(limit))))


def count_by_vocabulary(connection: sa.Connection) -> dict[str, int]:
    query = sa.select(authority_forms.c.vocabulary, sa.func.count()).where(
        authority_forms.c.form == 0
    )
    return dict(connection.execute(query.group_by(authority_forms.c.vocabulary)).all())
