"""What authority control refuses in a cataloguer's record."""

from collections.abc import Iterator

import sqlalchemy as sa

from analyzers.phrasing import gettext
from app.authorities.finding import known_for, uses_of
from app.authorities.planning import Plan, matches_of
from app.store.heading_links import links_from
from app.store.tables import now
from mappings.authorities.matching import Match
from mappings.authorities.records import Authority, authority_of
from mappings.authorities.uses import Use
from mappings.definitions.validation import Fault
from mappings.dictionary.model import Dictionary
from mappings.record import Record
from mappings.technical_data import TechnicalData


def matched_uses(
    connection: sa.Connection,
    dictionary: Dictionary,
    key: int,
    record: Record,
    own: Authority | None,
) -> list[tuple[Use, Match]]:
    """As a save would link them. `own` is the record as an authority, if it is one."""
    uses, had = uses_of(dictionary, key, record, own), links_from(connection, [key]).get(key, [])
    names = (name for use in uses for name in use.names)
    known = known_for(connection, dictionary, names, [link.authority_key for link in had])
    return list(zip(uses, matches_of(dictionary, known, key, uses, had), strict=True))


def corrected_record(
    connection: sa.Connection, dictionary: Dictionary, key: int, record: Record
) -> Record:
    """As correction would leave it."""
    plan = Plan(dictionary, key, record, True)
    own = authority_of(dictionary, key, record, TechnicalData(now()))
    for use, match in matched_uses(connection, dictionary, key, record, own):
        plan.add(use, match, None)
    plan.drop_twins()
    return plan.corrected_record()[0]


def heading_faults(
    connection: sa.Connection,
    dictionary: Dictionary,
    key: int,
    record: Record,
    own: Authority | None,
) -> Iterator[Fault]:
    for use, match in matched_uses(connection, dictionary, key, record, own):
        tag, is_see = use.field.tag, use.rule.reference == "see" and own and own.is_reference
        if not match.authority and (is_see or use.rule.unmatched == "refuse"):
            names = {"tag": tag, "heading": use.heading}
            text = (
                gettext(
                    "%(tag)s: '%(heading)s' fits several authorities. Choose one with F3.", **names
                )
                if match.candidates
                else gettext(
                    "%(tag)s: '%(heading)s' is the heading of no authority. Choose one with F3.",
                    **names,
                )
            )
            yield Fault(use.place, tag, text)
