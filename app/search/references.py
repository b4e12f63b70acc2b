"""See and see-also references of a page of headings. Each leads to records within the scope."""

from collections.abc import Sequence
from dataclasses import replace

from app.authorities.finding import read_authorities
from app.authorities.references import references_by_authority
from app.search.headings import Entry, Reference
from app.search.live import LiveIndex
from mappings.authorities.variants import split_see_key
from mappings.record_ids import parse_id
from mappings.restriction_values import AUTHORITY

_RELATED = ("see_also", "broader", "narrower")
_MOST_RELATED = 50


def with_references(index: LiveIndex, entries: Sequence[Entry]) -> list[Entry]:
    if not (keys := {key for each in entries if (key := parse_id(each.authority or ""))}):
        return list(entries)
    dictionary = index.scope.dictionary
    with index.catalogue.store.reading() as connection:
        own = read_authorities(connection, dictionary, keys)
        references = references_by_authority(connection, dictionary, keys)
    related = {
        key: [r for r in each if r.kind in _RELATED and r.authority.technical.is_always_public][
            :_MOST_RELATED
        ]
        for key, each in references.items()
    }
    counts = (
        index.count_terms(
            AUTHORITY, list({r.authority.id for each in related.values() for r in each})
        )
        or {}
    )
    found = []
    for entry in entries:
        if not (authority := own.get(parse_id(entry.authority or "") or 0)):
            found.append(entry)
        elif split_see_key(entry.key)[1]:
            found.append(
                replace(
                    entry,
                    references=[Reference("see", authority.heading, authority.id, entry.count)],
                )
            )
        else:
            leading = [
                Reference(kind, each.heading, each.id, counts[each.id].records)
                for kind, each in related[authority.key]
                if each.id in counts
            ]
            found.append(replace(entry, references=leading))
    return found
