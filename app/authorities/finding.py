"""Reading authorities from the store."""

from collections.abc import Collection, Iterable, Iterator
from functools import lru_cache

import sqlalchemy as sa

from app.store import authorities
from app.store.heading_links import HeadingLink, references_of
from app.store.links import name_digest
from app.store.records import StoredRecord, read_records
from mappings.authorities.matching import Known
from mappings.authorities.records import Authority, authority_of
from mappings.authorities.uses import Use, UseReader
from mappings.dictionary.model import Dictionary
from mappings.record import Record
from mappings.record_ids import database_of

_readers: dict[int, tuple[Dictionary, UseReader]] = {}


@lru_cache(maxsize=50_000)
def digest(name: str) -> int:
    return name_digest(0, name)


def as_authority(dictionary: Dictionary, stored: StoredRecord) -> Authority | None:
    return authority_of(dictionary, stored.key, stored.record, stored.technical)


def read_authorities(
    connection: sa.Connection, dictionary: Dictionary, keys: Iterable[int]
) -> dict[int, Authority]:
    found = (as_authority(dictionary, each) for each in read_records(connection, list(keys)))
    return {each.key: each for each in found if each}


def uses_of(
    dictionary: Dictionary, key: int, record: Record, own: Authority | None = None
) -> list[Use]:
    """`own` is the record as an authority, if it is one."""
    reader = _reader(dictionary, database_of(key))
    return list(reader.uses(record, own.vocabulary.code if own else ""))


def _reader(dictionary: Dictionary, database: int) -> UseReader:
    kept = _readers.get(database)
    if not kept or kept[0] is not dictionary:
        reader = UseReader(dictionary.format_of(database), dictionary.authority_control)
        kept = _readers[database] = dictionary, reader
    return kept[1]


def known_for(
    connection: sa.Connection,
    dictionary: Dictionary,
    names: Iterable[str],
    keys: Collection[int] = (),
) -> Known:
    """The authorities with those names or keys, and those that they redirect to."""
    by_digest = {digest(name): name for name in names}
    holders = authorities.named(connection, by_digest)
    keys = {*keys, *(key for _, key in holders)}
    redirects = {
        source: target
        for source, target in redirects_in(references_of(connection, keys))
        if source in keys
    }
    known = Known(
        read_authorities(connection, dictionary, keys | {*redirects.values()}), {}, redirects
    )
    for held, key in holders:
        if key in known.by_key:
            known.by_name.setdefault(by_digest[held], []).append(known.by_key[key])
    return known


def redirects_in(links: Iterable[HeadingLink]) -> Iterator[tuple[int, int]]:
    """Reference records, each with its heading; either may state that."""
    for link in links:
        if link.reference == "see":
            yield link.record_key, link.authority_key
        elif link.reference == "see_from":
            yield link.authority_key, link.record_key
