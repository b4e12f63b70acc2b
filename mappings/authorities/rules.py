"""The rules for an authority record that its format's fields cannot state."""

from collections import Counter
from collections.abc import Iterator

from analyzers.phrasing import gettext
from mappings.authorities.model import REFERENCES_BY_TYPE
from mappings.authorities.records import Authority
from mappings.authorities.uses import uses_in
from mappings.definitions.validation import Fault


def repeatable_tags(authority: Authority | None) -> set[str]:
    """A multilingual heading repeats, although its field is defined not to."""
    return (
        {f.kind for f in authority.preferred}
        if authority and authority.vocabulary.multilingual
        else set()
    )


def authority_faults(authority: Authority) -> Iterator[Fault]:
    preferred, vocabulary = authority.preferred, authority.vocabulary
    if not preferred:
        yield Fault(None, "", gettext("An authority needs a heading."))
    elif len({form.kind for form in preferred}) > 1:
        yield Fault(None, preferred[-1].kind, gettext("An authority has one kind of heading."))
    elif preferred[1:] and vocabulary.multilingual and not vocabulary.several_preferred:
        languages, code = (
            Counter(form.language for form in preferred),
            authority.control.language_subfield,
        )
        if max(languages.values()) > 1 or not languages.keys() <= set(vocabulary.languages) - {""}:
            named = ", ".join(filter(None, vocabulary.languages))
            yield Fault(
                None,
                authority.kind,
                gettext(
                    "Each preferred heading needs a language of its own in $%(code)s: %(named)s.",
                    code=code,
                    named=named,
                ),
            )
    uses = uses_in(authority.view.record, authority.view.format, authority.settings)
    references = [use for use in uses if use.rule.reference]
    database = authority.database
    for use in references if database.type else ():
        if use.rule.reference not in REFERENCES_BY_TYPE[database.type or ""] and (
            database.type == "list" or not use.rule.by_id_only
        ):
            names = {"tag": use.field.tag, "database": database.wording.text()}
            text = (
                gettext("%(tag)s: %(database)s takes no references.", **names)
                if database.type == "list"
                else gettext("%(tag)s: %(database)s takes no broader or narrower terms.", **names)
            )
            yield Fault(use.place, use.field.tag, text)
    if authority.is_reference and sum(use.rule.reference == "see" for use in references) != 1:
        yield Fault(None, "", gettext("A reference record points to exactly one heading."))
