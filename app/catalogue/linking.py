"""Making and ending relations from the editor."""

from collections import Counter
from collections.abc import Mapping
from typing import NamedTuple

import sqlalchemy as sa

from analyzers.phrasing import gettext
from app.accounts.roles import Account
from app.catalogue.reading import FoundRecord, find_in, key_of
from app.catalogue.writing import rewrite
from app.context import Catalogue
from app.errors import InvalidRequest
from app.store.audit import log_action
from app.store.links import edges_of, holders, name_digest, stated_edges
from app.store.records import read_records
from mappings.dictionary.model import Database, Dictionary
from mappings.display import summarize
from mappings.record import Field, Record
from mappings.record_ids import database_of, format_id
from mappings.record_view import RecordView
from mappings.relations import (
    control_number,
    id_link,
    link_field,
    number_name,
    retyped,
    stated_links,
)

End = tuple[str, int]
"""The type of a relation, and the key of the record that it leads to."""


def new_link(
    catalogue: Catalogue,
    database: Database,
    own_id: str | None,
    relation: str,
    target_id: str,
    volume: str,
    by: Account,
) -> Field:
    """A field that relates a record of `database` to the record `target_id`."""
    dictionary = catalogue.dictionary()
    record_format = dictionary.formats[database.format]
    if relation not in record_format.relation_types:
        raise InvalidRequest(gettext("Choose the type of the relation."))
    with catalogue.store.reading() as connection:
        target = find_in(connection, dictionary, target_id, "staff", by.binding_groups)
        name = name_for_links(connection, target.stored.key, target.view)
    if target.database != database or target_id == own_id:
        raise InvalidRequest(
            gettext(
                "A relation leads to another record of the database %(database)s.",
                database=database.wording.text(),
            )
        )
    return link_field(record_format, relation, name, summarize(target.view).title or "", volume)


def name_for_links(connection: sa.Connection, key: int, view: RecordView) -> str:
    """A control number outlasts a move to another catalogue, and an id does not."""
    number = control_number(view)
    digest = name_digest(database_of(key), number_name(number))
    is_unique = holders(connection, [digest]).get(digest) == [key]
    return number if is_unique else id_link(view.format, format_id(key))


class Stated(NamedTuple):
    """What a record's own link fields say."""

    ends: set[End]
    unresolved: Counter[str]
    """By type, the links that lead to no record."""


def stated_by(connection: sa.Connection, key: int, view: RecordView) -> Stated:
    edges = stated_edges(connection, [key])
    resolved = {edge.field for edge in edges}
    unresolved = Counter(link.type for link in stated_links(view) if link.field not in resolved)
    return Stated({(edge.type, edge.target) for edge in edges}, unresolved)


def changed_ends(before: Stated, after: Stated) -> dict[End, str | None]:
    """The ends that are gone, each with the type that now leads to the same record."""
    new_types = {target: relation for relation, target in sorted(after.ends - before.ends)}
    # A link that now leads nowhere may be mistyped, and must not cost the other record its field.
    doubtful = after.unresolved - before.unresolved
    return {
        end: new_types.get(end[1]) for end in before.ends - after.ends if end[0] not in doubtful
    }


def follow_with_reciprocals(
    connection: sa.Connection,
    dictionary: Dictionary,
    found: FoundRecord,
    changes: Mapping[End, str | None],
    actor: str,
) -> list[str]:
    """Where the other record states such a relation too, its field changes or goes. Gives ids."""
    types, key = dictionary.relation_types, found.stored.key
    places: dict[int, dict[int, str | None]] = {}
    for edge in edges_of(connection, [key]) if changes else ():
        if edge.target == key and (end := (types[edge.type].reciprocal, edge.source)) in changes:
            new_type = changes[end]
            places.setdefault(edge.source, {})[edge.field] = new_type and types[new_type].reciprocal
    for stored in read_records(connection, list(places)):
        own, fields = places[stored.key], []
        for place, field in enumerate(stored.record.fields):
            if place not in own:
                fields.append(field)
            elif (relation := own[place]) and relation in found.view.format.relation_types:
                fields.append(retyped(found.view.format, field, relation))
        rewrite(
            connection,
            dictionary,
            stored,
            Record(stored.record.leader, fields),
            actor,
        )
        log_action(
            connection,
            actor,
            f"changed record {format_id(stored.key)}, by its relation to {found.id}",
        )
    return list(map(format_id, places))


def parse_end(text: str) -> End:
    relation, _, record_id = text.partition(" ")
    return relation, key_of(record_id)
