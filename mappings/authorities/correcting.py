"""Giving a field its authority's preferred heading and present ids."""

import re
import unicodedata
from collections import Counter
from dataclasses import replace

from analyzers.mechanisms.references import without_closing_punctuation
from analyzers.mechanisms.text import CJK_RUN
from mappings.authorities.headings import normalised
from mappings.authorities.identifiers import Identifier
from mappings.authorities.model import ONLY_ITS_START, RECORD, Control, ControlledField
from mappings.authorities.punctuation import Subfields, following, punctuated, rule_for
from mappings.authorities.records import Authority, Form
from mappings.authorities.uses import Use
from mappings.record import Field
from mappings.selectors import Selector

_CLOSING_MARK = re.compile(r"(?:,|\.| ?[;:])\Z")
_TITLE = "t"


def preferred_forms(authority: Authority, use: Use, matched: Form | None) -> list[Form]:
    """Those in the field's language. Correction needs exactly one."""
    if authority.languages is None:
        return authority.preferred
    if use.language or matched:
        order = [use.language or (authority.language_of(matched) if matched else "")]
    else:
        order = [*authority.languages, *map(authority.language_of, authority.preferred)]
    by_language = (
        [f for f in authority.preferred if authority.language_of(f) == code] for code in order
    )
    forms = next(filter(None, by_language), [])
    return [matched] if matched in forms and matched else forms


def heading_subfields(rule: ControlledField, form: Form) -> Subfields:
    """With the codes of the controlled field."""
    subfields = form.field.subfields
    if rule.after:
        codes = [code for code, _ in subfields]
        subfields = subfields[codes.index(_TITLE) :] if _TITLE in codes else subfields
    return [(rule.codes.get(code, code), value.strip()) for code, value in subfields]


def first_uncovered(field: Field, rule: ControlledField, form: Form) -> int | None:
    """The place of the first title or subordinate unit that goes beyond the authority's heading."""
    own = Counter(code for code, _ in heading_subfields(rule, form))
    for place, (code, _) in enumerate(field.subfields):
        own[code] -= 1
        if code in rule.lower and own[code] < 0:
            return place
    return None


def has_a_title(form: Form) -> bool:
    return any(code == _TITLE for code, _ in form.field.subfields)


def is_for_the_script_field(use: Use, form: Form) -> bool:
    return use.script_place is not None and bool(CJK_RUN.search(form.heading.main))


def with_heading(field: Field, use: Use, control: Control, form: Form, depth: int) -> Field:
    """In place of its main heading and `depth` subdivisions; all else stays where it is."""
    old, selector = field.subfields, use.selector
    subdivisions = [n for n, (code, _) in enumerate(old) if code in selector.subdivisions]
    slots = [
        n
        for n, (code, _) in enumerate(old)
        if code in selector.codes and n not in subdivisions[depth:]
    ]
    if depth == ONLY_ITS_START:
        start = first_uncovered(field, use.rule, form)
        slots = [n for n in slots if n not in subdivisions and (start is None or n < start)]
    new = _within(selector, heading_subfields(use.rule, form), form)
    if not slots or not new or _bare([old[n] for n in slots]) == _bare(new):
        return field
    new[-1] = new[-1][0], new[-1][1].rstrip(" ,;:")
    own = set(map(normalised, form.heading.subdivisions))
    doubled = [n for n in subdivisions if n not in slots and normalised(old[n][1]) in own]
    placed: dict[int, Subfields] = {}
    at = slots[0]
    for number, (code, value) in enumerate(new):
        later = (n for n in slots if n > at and old[n][0] == code) if number else iter(())
        at = next(later, at)
        placed.setdefault(at, []).append((code, value))
    subfields: Subfields = []
    for n, each in enumerate(old):
        subfields += placed.get(n, []) if n in slots or n in doubled else [each]
        if n == at:
            last = len(subfields) - 1
    code, value = subfields[last]
    # Where the table has no rule, the mark that the cataloguer had there stays.
    after = following(subfields, last)
    if control.punctuation and not rule_for(control.punctuation, field.tag, code, after):
        mark = _CLOSING_MARK.search(old[slots[-1]][1].rstrip())
        # Before a subdivision, it was the full stop of an abbreviation.
        is_closing = mark and not (after and after in selector.subdivisions)
        if mark and is_closing and not value.endswith((mark[0][-1], "-", *")" * (mark[0] == "."))):
            subfields[last] = code, value + mark[0]
    return Field(
        field.tag,
        _indicators(field, use, form),
        punctuated(control.punctuation, use.field.tag, subfields),
    )


def with_language(field: Field, control: Control, language: str, replaced: str = "") -> Field:
    code = control.language_subfield
    if (
        not code
        or language == replaced
        or (control.language_is_script and not replaced and code in dict(field.subfields))
    ):
        return field
    kept = [
        (c, v)
        for c, v in field.subfields
        if c != code or not (control.language_is_script or v.strip() == replaced)
    ]
    return Field(field.tag, field.indicators, kept + [(code, language)] * bool(language))


def outdated_ids(use: Use, authority: Authority, *, has_moved: bool) -> list[Identifier]:
    return [
        each
        for each in use.ids
        if each.name in authority.old_ids
        or (has_moved and each.is_local and each.name not in authority.ids)
    ]


def with_present_ids(field: Field, authority: Authority, outdated: list[Identifier]) -> Field:
    replacing = {each[:2]: (each.code, present_id(authority, each)) for each in outdated}
    subfields: Subfields = []
    for each in field.subfields:
        if (new := replacing.get(each)) is None:
            subfields.append(each)
        elif new not in (*subfields, *field.subfields):
            subfields.append(new)
    return Field(field.tag, field.indicators, subfields)


def present_id(authority: Authority, old: Identifier) -> str:
    """Of the same agency, where the authority has one."""
    if old.code != authority.control.id_subfield:
        return authority.number if authority.number.isdigit() else ""
    agency = old.name.partition(")")[0] + ")"
    return next(
        (text for name, text in authority.ids.items() if name.startswith(agency)), authority.best_id
    )


def chosen(
    use: Use,
    control: Control,
    authority: Authority,
    form: Form,
    depth: int,
    is_of_its_vocabulary: bool,
) -> Field:
    """The field after a person has chosen that preferred form: it has the id, and no other's."""
    field = (
        with_heading(use.field, use, control, form, depth)
        if use.rule.corrected and not is_for_the_script_field(use, form)
        else use.field
    )
    field = (
        with_language(field, control, authority.language_of(form), use.language)
        if authority.languages is not None
        else field
    )
    foreign = {each[:2] for each in use.ids if each.name not in authority.ids}
    subfields = [each for each in field.subfields if each not in foreign]
    # Only a local id links across vocabularies.
    if not any(e.name in authority.ids and (e.is_local or is_of_its_vocabulary) for e in use.ids):
        subfields.append(
            (
                control.id_subfield,
                authority.best_id if is_of_its_vocabulary else authority.ids[RECORD + authority.id],
            )
        )
    return Field(field.tag, field.indicators, subfields)


def borrowed(use: Use, control: Control, other: Use) -> Field:
    """With the heading, ids and language of another record's field."""
    own = [each for each in other.field.subfields if each[0] in other.selector.codes]
    form = Form(
        other.rule.headings[0],
        True,
        other.heading,
        "",
        Field(other.field.tag, other.field.indicators, own),
        other.selector,
    )
    plain = use._replace(rule=replace(use.rule, codes={}, after=()))
    field = with_heading(use.field, plain, control, form, len(use.heading.subdivisions))
    taken = {control.id_subfield, control.number_subfield, control.language_subfield}
    subfields = [each for each in field.subfields if each[0] not in taken]
    return Field(
        field.tag, field.indicators, subfields + [e for e in other.field.subfields if e[0] in taken]
    )


def _within(selector: Selector, subfields: Subfields, form: Form) -> Subfields:
    """A subfield that the field does not have joins the one before it, as in 373 $a."""
    found: Subfields = []
    for code, value in subfields:
        if code in selector.codes:
            found.append((code, value))
        elif found:
            joint = "--" if code in form.selector.subdivisions else " "
            found[-1] = found[-1][0], found[-1][1] + joint + value
    return found


def _bare(subfields: Subfields) -> Subfields:
    return [
        (c, without_closing_punctuation(unicodedata.normalize("NFC", v)).strip(" ."))
        for c, v in subfields
    ]


def _indicators(field: Field, use: Use, form: Form) -> str:
    indicators, own = list(field.indicators.ljust(2)), form.field.indicators.ljust(2)
    if (
        use.rule.indicator
        and form.kind == use.rule.headings[0]
        and own[use.rule.indicator - 1].isdigit()
    ):
        indicators[use.rule.indicator - 1] = own[use.rule.indicator - 1]
    if use.selector.non_filing is not None:
        count = "0" if form.selector.non_filing is None else own[form.selector.non_filing]
        indicators[use.selector.non_filing] = count if count.isdigit() else "0"
    return "".join(indicators)
