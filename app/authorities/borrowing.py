"""Headings from other records, for the editor."""

from typing import NamedTuple

from analyzers.phrasing import gettext
from app.accounts.roles import Account
from app.authorities.finding import uses_of
from app.catalogue.reading import find_record
from app.context import Catalogue
from app.errors import InvalidRequest
from app.search.browsing import BrowseRequest, browse
from app.store.heading_links import links_from
from app.store.records import read_records
from mappings.authorities.correcting import borrowed
from mappings.authorities.uses import Use
from mappings.headings import headings_of
from mappings.record import Field, Record
from mappings.record_ids import database_of, format_id

_SHOWN = 8


class Borrowable(NamedTuple):
    heading: str
    records: int
    record: str
    place: int
    link: str
    """full, partial, or empty."""


def headings_of_other_records(
    catalogue: Catalogue, key: int, use: Use, by: Account
) -> list[Borrowable]:
    """Those of like fields, from the field's own heading on."""
    if not use.rule.browse:
        return []
    database = database_of(key)
    asked = BrowseRequest(
        audience="staff",
        groups=by.binding_groups,
        database=str(database),
        index=use.rule.browse,
        start=str(use.heading)[:200],
        limit=4 * _SHOWN,
    )
    result = browse(catalogue, asked)
    entries = [e for e in result.entries if not e.see and (e.first_record != key or e.count > 1)]
    built, field = result.scope.built, result.scope.browse_field(use.rule.browse)
    with catalogue.store.reading() as connection:
        stored = {
            each.key: each for each in read_records(connection, [e.first_record for e in entries])
        }
        links = links_from(connection, stored)
    found = []
    for entry in (each for each in entries if each.first_record in stored):
        source = stored[entry.first_record]
        states = {e.field: "full" if e.is_full else "partial" for e in links.get(source.key, ())}
        for other in uses_of(result.scope.dictionary, source.key, source.record):
            view = built.view(database, Record(source.record.leader, [other.field]))
            keys = [
                k for k, _ in headings_of(view, field.analyzer(), field.sources.get(database, ()))
            ]
            if other.rule.headings == use.rule.headings and keys[:1] == [entry.key]:
                found.append(
                    Borrowable(
                        entry.heading,
                        entry.count,
                        format_id(source.key),
                        other.place,
                        states.get(other.place, ""),
                    )
                )
                break
    return found[:_SHOWN]


def borrowed_field(
    catalogue: Catalogue, use: Use, record_id: str, place: int, by: Account
) -> Field:
    found = find_record(catalogue, record_id, "staff", by.binding_groups)
    for other in uses_of(catalogue.dictionary(), found.stored.key, found.stored.record):
        if (
            other.place == place
            and other.rule.headings == use.rule.headings
            and found.view.format.control
        ):
            return borrowed(use, found.view.format.control, other)
    raise InvalidRequest(
        gettext("Record %(id)s has changed meanwhile. Choose again.", id=record_id)
    )
