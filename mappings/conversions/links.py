"""What the virtual LNK and 000 fields ask for."""

import re
from collections.abc import Sequence

from mappings.authorities.model import Control
from mappings.conversions.copies import in_tag_order
from mappings.dictionary.model import Format
from mappings.record import Field, Record, control_field
from mappings.selectors import LEADER

_PLACE = r"\s*(\w{3})/?\$(\w)\s*"
_COPY = re.compile(rf"{_PLACE}=(?:%(.*)|{_PLACE})", re.S)
# A fixed text may hold a colon itself.
_SEPARATOR = re.compile(r":(?=\s*\w{3}/?\$\w\s*=)")
_FIXED_LENGTH = 40


def relation_named(record_format: Format, given: str) -> str | None:
    """By its name, or by the code that a format such as Smart states it with."""
    given = given.strip().casefold()
    types = record_format.relation_types
    coded = (name for name, each in types.items() if given in each.options[0][0].values)
    return given if given in types else next(coded, None)


def with_copied(record: Record, source: Record, instructions: str) -> Record:
    """By a text such as 910/$a=900/$t:910/$c=%CD. Raises ValueError where that is malformed."""
    made: dict[str, Field] = {}
    for each in _SEPARATOR.split(instructions):
        if not (match := _COPY.fullmatch(each)) or match[1].startswith("00"):
            raise ValueError(f"'{each}' is not like 910/$a=900/$t or 910/$c=%text.")
        tag, code, fixed, source_tag, source_code = match.groups()
        found = (
            v
            for f in source.fields
            if f.tag == source_tag
            for c, v in f.subfields
            if c == source_code
        )
        if text := next(found, "") if fixed is None else fixed:
            made.setdefault(tag, Field(tag, "  ", [])).subfields.append((code, text))
    return with_fields(record, list(made.values()))


def with_fields(record: Record, fields: Sequence[Field]) -> Record:
    """Those that it has already are not added again."""
    new = [each for each in fields if each not in record.fields]
    return Record(record.leader, in_tag_order(record.fields, new))


def see_references(control: Control, fields: Sequence[Field]) -> list[Field]:
    return [f for f in fields if any(r.reference == "see" for r, _ in control.rules_for(f.tag))]


def as_reference_record(record: Record, record_format: Format) -> Record:
    """With the code that says so, where its format has one, such as MARC 21's 008/09."""
    headings = record_format.control and record_format.control.headings
    if not headings or not headings.reference_if:
        return record
    clause = headings.reference_if.options[0][0]
    if not clause.selector.positions or not clause.values:
        return record
    tag, (first, last) = clause.selector.tag, clause.selector.positions

    def coded(data: str) -> str:
        if data[first : last + 1] in clause.values:
            return data
        return data[:first].ljust(first) + clause.values[0] + data[last + 1 :]

    if tag == LEADER:
        return Record(coded(record.leader), record.fields)
    if all(each.tag != tag for each in record.fields):
        record = with_fields(record, [control_field(tag, "|" * _FIXED_LENGTH)])
    fields = [control_field(tag, coded(f.data or "")) if f.tag == tag else f for f in record.fields]
    return Record(record.leader, fields)
