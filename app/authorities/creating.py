"""A new authority for a heading that has none."""

from collections.abc import Iterable
from functools import partial

import sqlalchemy as sa

from app.authorities.entries import renew_entries
from app.authorities.likeness import like_authorities
from app.catalogue.deriving import content_of
from app.catalogue.generating import generated
from app.catalogue.writing import count, number_refusal
from app.store import records
from app.store.tables import now
from mappings.authorities.composing import authority_from
from mappings.authorities.matching import Known, Matcher
from mappings.authorities.records import Authority, authority_of
from mappings.authorities.uses import Use
from mappings.definitions.completing import completed
from mappings.dictionary.model import Database, Dictionary
from mappings.record_ids import database_of
from mappings.record_view import RecordView
from mappings.tallies import tallies
from mappings.technical_data import TechnicalData, stated_technical_data


def database_for_new(
    dictionary: Dictionary, source: int, use: Use, among: Iterable[Database]
) -> Database | None:
    """`source` is the number of the field's own database."""
    own, named = (
        dictionary.format_of(source).control,
        dictionary.databases.get(use.rule.database or ""),
    )
    for database in among:
        its = dictionary.formats[database.format]
        fits = own and its.control and its.control.headings and its.control.family == own.family
        has_template = use.rule.profile in its.templates if use.rule.profile else its.templates
        if fits and has_template and database.creation_allowed and named in (None, database):
            return database
    return None


def create_authority(
    connection: sa.Connection, dictionary: Dictionary, source: int, use: Use, actor: str
) -> tuple[Authority, list[int]] | None:
    """For the heading without its subdivisions. Also gives the keys of near matches."""
    if not (
        database := database_for_new(
            dictionary, database_of(source), use, dictionary.authority_databases.values()
        )
    ):
        return None
    key, record_format = (
        records.next_key(connection, database.number, database.counter),
        dictionary.formats[database.format],
    )
    record = authority_from(use, record_format, with_subdivisions=False)
    record, _ = completed(
        record, record_format, partial(generated, connection, dictionary, key, actor, record)
    )
    view = RecordView(record, record_format)
    technical = TechnicalData(
        now(), vocabulary=use.likely_vocabulary(dictionary.authority_control)
    )._replace(**stated_technical_data(view))
    authority = authority_of(dictionary, key, record, technical)
    if not authority or number_refusal(dictionary, database, key):
        return None
    # One that does not match its own field would be made again and again.
    alone = Known({key: authority}, {form.heading.name(): [authority] for form in authority.forms})
    if not Matcher(dictionary, alone, source, use).match().authority:
        return None
    near = [each.key for each, _ in like_authorities(connection, dictionary, authority)]
    records.insert_records(connection, {key: (content_of(view), technical)}, actor)
    count(connection, dictionary, tallies(dictionary, database, "create", None, view))
    renew_entries(connection, dictionary, [key])
    return authority, near
