"""Duplicates and near matches of an authority's heading."""

import sqlalchemy as sa
from rapidfuzz.distance import OSA

from analyzers.phrasing import gettext
from app.authorities.finding import known_for, read_authorities
from app.store.authorities import filed_from
from mappings.authorities.filing import filing_key_of
from mappings.authorities.records import Authority
from mappings.dictionary.model import Dictionary

_NEIGHBOURS, _MOST_NEAR, _LETTERS_FOR_AN_EDIT, _MOST_EDITS = 200, 5, 8, 2


def like_authorities(
    connection: sa.Connection, dictionary: Dictionary, own: Authority
) -> list[tuple[Authority, str]]:
    """In its database and vocabulary, each with the reason. A local copy is no duplicate."""
    found: dict[int, tuple[Authority, str]] = {}

    def is_other(each: Authority) -> bool:
        is_copied = each.technical.shared and not own.ids.keys().isdisjoint(each.ids)
        is_beside = (each.database.number, each.vocabulary.code) == (
            own.database.number,
            own.vocabulary.code,
        )
        return each.key != own.key and is_beside and not is_copied and not each.is_retired

    known = known_for(connection, dictionary, [form.heading.name() for form in own.forms])
    for other in filter(is_other, known.by_key.values()):
        for form in own.forms:
            for theirs in other.forms:
                is_same = form.kind == theirs.kind and own.key_of(form.heading) == own.key_of(
                    theirs.heading
                )
                # Two may share a variant, and a reference record repeats its heading's variant.
                is_clash = (form.is_preferred and not own.is_reference) or (
                    theirs.is_preferred and not other.is_reference
                )
                if is_same and (is_clash or (form.is_preferred and theirs.is_preferred)):
                    shown = other.shown(theirs)
                    reason = (
                        gettext("the heading '%(heading)s'", heading=shown)
                        if theirs.is_preferred
                        else gettext("the variant '%(heading)s'", heading=shown)
                    )
                    found.setdefault(other.key, (other, reason))
    for form in own.preferred if own.database.near_matches else ():
        key = filing_key_of(dictionary, own, form)
        most, start = min(_MOST_EDITS, len(key) // _LETTERS_FOR_AN_EDIT), (key.encode(), 0, 0)
        near = [
            each.record_key
            for backwards in (False, True)
            for each in filed_from(
                connection,
                start,
                _NEIGHBOURS,
                [form.kind],
                [own.vocabulary.code],
                backwards=backwards,
            )
            if _is_near(key, each.filing.decode(), most)
        ]
        for other in list(
            filter(is_other, read_authorities(connection, dictionary, near).values())
        )[:_MOST_NEAR]:
            found.setdefault(other.key, (other, gettext("nearly the same heading")))
    return list(found.values())


def _is_near(one: str, other: str, most_edits: int) -> bool:
    """A few typing errors apart, or the same but for dates."""
    short, long = sorted((one, other), key=len)
    has_dates = long.startswith(f"{short} ") and long[len(short) :].replace(" ", "").isdigit()
    return one != other and (
        has_dates or OSA.distance(one, other, score_cutoff=most_edits) <= most_edits
    )
