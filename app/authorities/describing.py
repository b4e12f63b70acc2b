"""A record's part in authority control, for its page and the API."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from app.authorities.finding import as_authority, read_authorities
from app.authorities.references import Reference, references_by_authority
from app.catalogue.databases import Groups, visible_databases
from app.catalogue.reading import FoundRecord
from app.context import Catalogue
from app.store.heading_links import HeadingLink, links_from
from mappings.authorities.records import Authority
from mappings.dictionary.model import Audience


@dataclass(frozen=True)
class Controlled:
    own: Authority | None
    references: Sequence[Reference]
    links: Sequence[tuple[HeadingLink, Authority]]
    browse_indexes: Sequence[str]
    """Those in which records may have its heading."""


def control_of(
    catalogue: Catalogue, found: FoundRecord, audience: Audience, groups: Groups = None
) -> Controlled:
    """Only with the authorities that the caller may see."""
    dictionary, key = catalogue.dictionary(), found.stored.key
    visible = {each.number for each in visible_databases(dictionary, audience, groups).values()}

    def is_seen(each: Authority) -> bool:
        return each.database.number in visible and (
            audience == "staff" or each.technical.is_always_public
        )

    own = as_authority(dictionary, found.stored)
    with catalogue.store.reading() as connection:
        links = [each for each in links_from(connection, [key]).get(key, []) if not each.reference]
        linked = read_authorities(connection, dictionary, {each.authority_key for each in links})
        references = references_by_authority(connection, dictionary, [key])[key] if own else []
    controls = (dictionary.formats[each.format].control for each in dictionary.databases.values())
    rules = (rule for each in controls if each for rule in each.controlled.values())
    indexes = dict.fromkeys(
        r.browse for r in rules if own and r.browse and own.kind in r.headings[:1] and not r.after
    )
    return Controlled(
        own,
        [each for each in references if is_seen(each.authority)],
        [
            (e, linked[e.authority_key])
            for e in links
            if e.authority_key in linked and is_seen(linked[e.authority_key])
        ],
        list(indexes),
    )


def control_as_json(controlled: Controlled) -> dict[str, Any]:
    links = [
        {
            "tag": link.tag,
            "link": "full" if link.is_full else "partial",
            "id": each.id,
            "heading": each.heading,
        }
        for link, each in controlled.links
    ]
    if not (own := controlled.own):
        return {"authority_links": links}
    references = [
        {"kind": kind, "id": each.id, "heading": each.heading}
        for kind, each in controlled.references
    ]
    about = {
        "vocabulary": own.vocabulary.code,
        "shared": own.technical.shared,
        "references": references,
    }
    return {"authority_links": links, "authority": about}
