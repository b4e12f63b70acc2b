"""An authority's references, from both ends, and the forms that it lends to its records."""

from collections.abc import Collection
from typing import NamedTuple

import sqlalchemy as sa

from app.authorities.finding import read_authorities, redirects_in
from app.store import heading_links
from mappings.authorities.correcting import heading_subfields
from mappings.authorities.model import RECIPROCALS
from mappings.authorities.records import Authority, Form
from mappings.authorities.variants import Variants
from mappings.dictionary.model import Dictionary
from mappings.record import Field
from mappings.record_ids import database_of

MOST_VARIANTS = 200


class Reference(NamedTuple):
    kind: str
    authority: Authority


def references_by_authority(
    connection: sa.Connection, dictionary: Dictionary, keys: Collection[int]
) -> dict[int, list[Reference]]:
    ends = set()
    for link in heading_links.references_of(connection, keys):
        ends |= {
            (link.record_key, link.reference, link.authority_key),
            (link.authority_key, RECIPROCALS[link.reference], link.record_key),
        }
    ends = {each for each in ends if each[0] in keys}
    others = read_authorities(connection, dictionary, {other for _, _, other in ends})
    found: dict[int, list[Reference]] = {key: [] for key in keys}
    for key, kind, other in ends:
        if other in others:
            found[key].append(Reference(kind, others[other]))
    order = list(RECIPROCALS)
    return {
        key: sorted(each, key=lambda r: (order.index(r.kind), r.authority.heading))
        for key, each in found.items()
    }


def variants_of(
    connection: sa.Connection, dictionary: Dictionary, keys: Collection[int]
) -> dict[int, list[Variants]]:
    """By record. An authority has its own; one that is hidden, or has OPAC dates, lends none."""
    own = [key for key in keys if database_of(key) in dictionary.authority_databases]
    links = heading_links.links_from(connection, set(keys) - set(own))
    linked = {link.authority_key for each in links.values() for link in each}
    if not (wanted := {*own, *linked}):
        return {}
    redirects = list(redirects_in(heading_links.references_of(connection, linked)))
    found = read_authorities(connection, dictionary, wanted | {source for source, _ in redirects})
    forms = {
        key: list(each.forms) if each.technical.is_always_public else []
        for key, each in found.items()
    }
    for source, target in redirects:
        if forms.get(target):
            forms[target] += forms.get(source, [])
    made: dict[tuple[int, int, str, bool], Variants] = {}

    def variants(record: int, authority: int, tag: str, is_full: bool) -> Variants:
        place = database_of(record), authority, tag, is_full
        if place not in made:
            fields = _as_fields(
                dictionary,
                record,
                tag,
                found[record].forms if record == authority else forms[authority],
            )
            made[place] = Variants(found[authority].id, fields, is_full, hash(repr(fields)))
        return made[place]

    by_record = {key: [variants(key, key, found[key].kind, False)] for key in own if key in found}
    for key, its in links.items():
        if dictionary.database_numbered(database_of(key)):
            by_record[key] = [
                variants(key, e.authority_key, e.tag, e.is_full)
                for e in its
                if e.authority_key in found
            ]
    return by_record


def _as_fields(
    dictionary: Dictionary, record: int, tag: str, forms: list[Form]
) -> tuple[Field, ...]:
    control = dictionary.format_of(database_of(record)).control
    if control and control.headings:
        return tuple(Field(tag, "  ", form.field.subfields) for form in forms[:MOST_VARIANTS])
    rules = control.rules_for(tag)[:1] if control else []
    return tuple(
        Field(tag, "  ", heading_subfields(rule, f))
        for rule, _ in rules
        for f in forms[:MOST_VARIANTS]
    )
