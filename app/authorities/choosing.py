"""The headings that the editor offers for a field, and what choosing one does to it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import NamedTuple

import sqlalchemy as sa

from analyzers.phrasing import gettext
from app.accounts.roles import Account
from app.authorities.finding import known_for
from app.catalogue.databases import visible_databases
from app.catalogue.reading import find_in
from app.errors import InvalidRequest
from app.store.authorities import Filed, filed_from
from mappings.authorities import correcting
from mappings.authorities.filing import filing_key
from mappings.authorities.matching import Matcher
from mappings.authorities.records import Authority
from mappings.authorities.uses import Use
from mappings.dictionary.model import Dictionary
from mappings.record import Field
from mappings.record_ids import database_of

PAGE, BEFORE = 10, 2

_WINDOW, _MOST_WINDOWS = 100, 20


class Choice(NamedTuple):
    authority: Authority
    form: int
    heading: str
    is_preferred: bool
    language: str
    entry: Authority
    """The one that it leads to, if it is a reference record."""


@dataclass(frozen=True)
class Choices:
    listed: Sequence[Choice]
    position: int | None = None
    """Where the field's own heading would be, if none of them is it."""
    can_page: bool = False
    found: int | None = None
    """Which of them the field's heading is."""


class SeveralPreferred(InvalidRequest):
    def __init__(self, authority: Authority, forms: Sequence[int]) -> None:
        super().__init__(
            gettext("%(id)s has several preferred headings. Choose one of them.", id=authority.id)
        )
        self.choices = Choices([_choice(authority, number) for number in forms])


def choices_for(
    connection: sa.Connection,
    dictionary: Dictionary,
    key: int,
    use: Use,
    by: Account,
    page: int = 0,
) -> Choices:
    """`key` may be that of a new record. A field with an id gets just that authority."""
    known = known_for(connection, dictionary, use.names)
    visible = {d.number for d in visible_databases(dictionary, "staff", by.binding_groups).values()}
    match = Matcher(dictionary, known, key, use).match()
    if (
        match.authority
        and match.how == "id"
        and match.form
        and match.authority.database.number in visible
    ):
        return Choices([_choice(match.authority, n) for n in range(len(match.authority.forms))])
    settings = dictionary.authority_control
    vocabulary = settings.vocabulary(use.likely_vocabulary(settings))
    texts = (value for code, value in use.field.subfields if code in use.selector.codes)
    start = filing_key(
        dictionary, vocabulary, use.heading, [use.heading.main] if use.rule.after else texts
    ).encode()

    def walk(*, backwards: bool) -> Iterator[tuple[Filed, Choice]]:
        kinds = None if {"any", "same"} & set(use.rule.headings) else use.rule.headings
        at = start, 0, 0
        for _ in range(_MOST_WINDOWS):
            rows = filed_from(connection, at, _WINDOW, kinds, use.vocabularies, backwards=backwards)
            nearby = known_for(connection, dictionary, (), [each.record_key for each in rows])
            matcher = Matcher(dictionary, nearby, key, use)
            for row in rows:
                each = nearby.by_key.get(row.record_key)
                if (
                    each
                    and each.forms[row.form :]
                    and not each.is_retired
                    and each.database.number in visible
                    and matcher.is_possible(each)
                    and (entry := matcher.entry(each))
                ):
                    choice = _choice(each, row.form, entry)
                    if (
                        not use.language
                        or each.languages is None
                        or choice.language == use.language
                    ):
                        yield row, choice
            if len(rows) < _WINDOW:
                return
            at = rows[-1].filing, rows[-1].record_key, rows[-1].form + (not backwards)

    first = page * PAGE - BEFORE
    earlier = list(islice(walk(backwards=True), max(0, -first - PAGE), max(0, -first)))[::-1]
    later = list(islice(walk(backwards=False), max(0, first), max(0, first + PAGE)))
    is_there = bool(later) and later[0][0].filing == start
    return Choices(
        [choice for _, choice in earlier + later],
        None if page or is_there else len(earlier),
        can_page=True,
        found=len(earlier) if is_there and not page else None,
    )


def chosen_field(
    connection: sa.Connection,
    dictionary: Dictionary,
    key: int,
    use: Use,
    authority_id: str,
    form: int | None,
    by: Account,
) -> Field:
    """A variant, or a reference record, gives its preferred heading."""
    found = find_in(connection, dictionary, authority_id, "staff", by.binding_groups)
    known = known_for(connection, dictionary, (), [found.stored.key])
    picked = known.by_key.get(found.stored.key)
    matcher, control = (
        Matcher(dictionary, known, key, use),
        dictionary.format_of(database_of(key)).control,
    )
    authority = picked and matcher.entry(picked)
    if (
        not control
        or not picked
        or not authority
        or authority.is_retired
        or not matcher.fits(authority.kind)
        or not matcher.is_possible(authority, by_local_id=True)
    ):
        raise InvalidRequest(
            gettext(
                "%(id)s is no authority that %(tag)s can link to.",
                id=authority_id,
                tag=use.field.tag,
            )
        )
    if form is not None and not 0 <= form < len(picked.forms):
        raise InvalidRequest(
            gettext("Authority %(id)s has changed meanwhile. Choose again.", id=authority_id)
        )
    own = picked.forms[form] if form is not None and authority is picked else None
    forms = (
        correcting.preferred_forms(authority, use._replace(language="") if own else use, own)
        or authority.preferred
    )
    if forms[1:]:
        raise SeveralPreferred(authority, [authority.forms.index(each) for each in forms])
    return correcting.chosen(
        use,
        control,
        authority,
        forms[0],
        matcher.depth_for(authority),
        matcher.is_possible(authority),
    )


def _choice(authority: Authority, number: int, entry: Authority | None = None) -> Choice:
    form, entry = authority.forms[number], entry or authority
    return Choice(
        authority,
        number,
        authority.shown(form),
        form.is_preferred and entry is authority,
        authority.language_of(form),
        entry,
    )
