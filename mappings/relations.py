"""The links that a record states, and the names by which links find a record."""

import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from analyzers.mechanisms.collecting import plain_text
from analyzers.mechanisms.numbers import StandardNumber
from analyzers.mechanisms.references import without_closing_punctuation
from mappings.dictionary.cataloguing import LinkSettings
from mappings.dictionary.model import Format
from mappings.record import Field
from mappings.record_ids import parse_id
from mappings.record_view import RecordView

_AGENCY = re.compile(r"\(([^()]*)\)(.*)")
_OCLC_PADDING = re.compile(r"\A(?:ocm|ocn|on)?0*")
_EMBEDDED_NUMBER = "001"
_STANDARD_NUMBER = StandardNumber()


class Link(NamedTuple):
    field: int
    """Its place among the record's fields."""
    type: str
    names: tuple[str, ...]
    """Of its target, the surest first."""
    title: str
    volume: str
    form_indication: str


def id_name(record_id: str) -> str:
    return f"id {record_id}"


def names_of(view: RecordView) -> set[str]:
    """All that the record answers to, but for its id."""
    if not (settings := view.format.relations):
        return set()
    numbers = [text for s in settings.numbers for f in view.fields_of(s) for text in s.values(f)]
    numbers += [control_number(view)]
    for agency, selector in settings.agency_numbers.items():
        numbers += [f"({agency}){text}" for text in view.texts([selector])]
    standard = (
        t for s in settings.standard_numbers for f in view.fields_of(s) for t in s.values(f)
    )
    return {
        *map(number_name, numbers),
        *(n for text in standard for n in _standard_names(text)),
    } - {""}


def control_number(view: RecordView) -> str:
    """With its agency, where the record names one."""
    sources = view.format.matching
    number, agency = view.first(sources.number).strip(), view.first(sources.agency).strip()
    return f"({agency}){number}" if agency and number else number


def stated_links(view: RecordView) -> Iterator[Link]:
    record_format, settings = view.format, view.format.relations
    if not settings or not view.has_any(record_format.link_tags.keys()):
        return
    fields = view.record.fields

    def states(name: str, field: Field) -> bool:
        is_possible = name in record_format.link_tags.get(field.tag, ())
        return is_possible and record_format.relation_types[name].holds(view, field)

    for place, field in enumerate(fields):
        for name in record_format.link_tags.get(field.tag, ()):
            if states(name, field) and (
                name not in record_format.relations_but_last
                or any(states(name, later) for later in fields[place + 1 :])
            ):
                names = tuple(dict.fromkeys(filter(None, _target_names(record_format, field))))
                volume, form = _text(field, settings.volume), _text(field, settings.form_indication)
                yield Link(place, name, names, _described(field, settings), volume, form)
                break


def link_field(record_format: Format, relation: str, target: str, title: str, volume: str) -> Field:
    """A field that states the relation. `target` is a control number, or what `id_link` gives."""
    settings, clause = record_format.relations, record_format.relation_types[relation].options[0][0]
    assert settings
    selector, defined = clause.selector, record_format.definitions.by_tag.get(clause.selector.tag)
    usual = [next(iter(each)) for each in (defined.ind1, defined.ind2)] if defined else "  "
    indicators = "".join(
        own if own != "*" else other for own, other in zip(selector.indicators, usual, strict=True)
    )

    def code_among(codes: str) -> str:
        return next((c for c in codes if not defined or defined.subfield(c)), codes[:1])

    # A criterion such as 830a shows where that tag has its title.
    titles = "".join(code for code in settings.title if code in selector.codes) or settings.title
    subfields = [(code_among(titles), title), (code_among(settings.volume), volume)]
    subfields += [(min(selector.codes), value) for value in clause.values[:1]]
    subfields.append((settings.target[0], target))
    return Field(
        selector.tag, indicators.replace("*", " "), [each for each in subfields if all(each)]
    )


def retyped(record_format: Format, field: Field, relation: str) -> Field:
    """The same link, as another type."""
    bare = link_field(record_format, relation, "", "", "")
    selecting = dict(bare.subfields)
    kept = [each for each in field.subfields if each[0] not in selecting]
    return Field(bare.tag, bare.indicators, [*kept, *bare.subfields])


def id_link(record_format: Format, record_id: str) -> str:
    database, _, number = record_id.partition(".")
    form = record_format.relations.id_form if record_format.relations else ""
    return form.replace("DATABASE", database).replace("NUMBER", number)


def _target_names(record_format: Format, field: Field) -> Iterator[str]:
    settings = record_format.relations
    assert settings
    for code, value in field.subfields:
        if code == settings.embedded and value.startswith(_EMBEDDED_NUMBER):
            yield number_name(value.removeprefix(_EMBEDDED_NUMBER))
        elif code and code in settings.target:
            match = _id_pattern(settings.id_form).fullmatch(value.strip())
            record_id = ".".join(match.groups()) if match else ""
            # A record that came from another catalogue keeps its old id as its control number.
            yield number_name(record_id or value)
            yield id_name(record_id) if parse_id(record_id) else ""
    for code, value in field.subfields:
        if code and code in settings.standard_number:
            yield from _standard_names(value)


@cache
def _id_pattern(form: str) -> re.Pattern[str]:
    return re.compile(re.escape(form).replace("DATABASE", "([0-9]+)").replace("NUMBER", "([0-9]+)"))


def number_name(text: str) -> str:
    text = "".join(text.split()).casefold()
    if (match := _AGENCY.fullmatch(text)) and match[1] == "ocolc":
        text = f"(ocolc){_OCLC_PADDING.sub('', match[2])}"
    return f"number {text}" if text and not text.endswith(")") else ""


def _standard_names(text: str) -> list[str]:
    return [f"standard {number}" for number in _STANDARD_NUMBER.prepare(text)[:1]]


def _described(field: Field, settings: LinkSettings) -> str:
    codes = set(settings.title + settings.description)
    parts = [plain_text(value).strip() for code, value in field.subfields if code in codes]
    closed = (part + "." * part[-1:].isalnum() for part in parts[:-1])
    return without_closing_punctuation(" ".join([*closed, *parts[-1:]]))


def _text(field: Field, codes: str) -> str:
    """Of the first of these subfields that the field has."""
    found = (value for wanted in codes for code, value in field.subfields if code == wanted)
    return without_closing_punctuation(plain_text(next(found, "")).strip())
